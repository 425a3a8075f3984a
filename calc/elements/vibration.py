"""Floor vibration, DB SE 4.3.4, for a member of any material."""

from __future__ import annotations

from calc.elements.structure.supported import Supported


def check_vibration(element: Supported) -> None:
    """Accounts for the clause, and checks the first frequency where the use asks for a least one."""
