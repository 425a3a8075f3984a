"""Recomputes the arithmetic printed in anyone's memoria. It parses, and never executes."""

from pathlib import Path

from calc.review.audit.documents import read_formulas, text_formulas
from calc.review.audit.lines import Audit, Remark, audit_formulas

__all__ = ["Audit", "Remark", "audit_file", "audit_text"]


def audit_file(path: Path) -> Audit:
    """Markdown, text, `.tex`, `.docx`, or a PDF with a text layer."""
    return audit_formulas(read_formulas(path))


def audit_text(text: str) -> Audit:
    return audit_formulas(text_formulas(text))
