"""The chapter that DB SE 2.1.1 asks of every memoria."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from calc.codes.cte_se.code import SE
from calc.core.checks import not_checked
from calc.core.data import Entry, is_list
from calc.core.display import Printable
from calc.core.element import Element, Listing, Paragraph
from calc.core.errors import InputError
from calc.core.refs import Basis
from calc.core.run import current_run
from calc.core.texts import Symbol, Text, Words
from calc.core.values import Value
from calc.elements.combinations.actions import t
from calc.elements.combinations.combinations import Combinations, free_name

_MATERIALS = ("steel", "concrete", "timber", "material")
"""The attributes in which elements keep theirs."""


class DesignBasis(Element):
    """Each argument is a text, a data entry, a value, a table, a drawing, or a list of them.

    What is neither given nor known from the `elements` (by default, those calculated so far) is printed as
    pending, and leaves the chapter NO COMPROBADO.
    """

    def __init__(
        self,
        name: str = "",
        *,
        needs: Any = None,
        service_life: Any = None,
        model: Any = None,
        materials: Any = None,
        ground: Any = None,
        geometry: Any = None,
        requirements: Any = None,
        actions: Any = None,
        combinations: Combinations | None = None,
        analysis: Any = None,
        quality: Any = None,
        programs: Any = None,
        alternatives: Any = None,
        elements: Iterable[Element] | None = None,
    ) -> None:
        super().__init__(name or free_name(t("page-basis")), t("basis_intro"))
        known = (
            [e for e in current_run().elements if e.parent is None] if elements is None else list(elements)
        )
        members = [element for element in known if element.checks and not isinstance(element, DesignBasis)]
        self.pending: list[str] = []
        """The arguments that the author has yet to give."""
        with self:
            self._section("needs", needs)
            life = [t("life_is", life=_with_years(part)) for part in _parts(service_life)]
            self._section("service_life", life, t("life_default"))
            self._section("geometry", geometry)
            self._section("model", model)
            if described := [(e.name, e.description) for e in members if e.description]:
                self.show(Listing([t("element"), t("description")], described, t("model_caption")))
            self._section("materials", materials, _materials(members))
            self._section("ground", ground)
            self._section("requirements", requirements, t("requirements_default"))
            self._section(
                "actions", actions, t("actions_below") if combinations is not None else _actions(known)
            )
            if combinations is not None:
                self.show(combinations)
            self._section("analysis", analysis)
            self.say(t("limit_states"))
            if rows := [(e.name, codes) for e in members if (codes := _codes(e))]:
                self.show(Listing([t("element"), t("codes")], rows, t("codes_caption")))
            self._section("quality", quality)
            self._section("programs", [t("programs_default"), programs])
            self._section("compliance", [t("compliance_default"), alternatives])
            if self.pending:
                subjects = [t(f"basis_{key}") for key in self.pending]
                ref = SE.ref("2.1.1", Basis.OFFICIAL)
                not_checked(t("check_basis"), t("still_pending", subjects=subjects), ref=ref)

    def _section(self, key: str, content: Any, default: Words = "") -> None:
        self.heading(t(f"basis_{key}"))
        parts = _parts(content) or _parts(default)
        if not parts:
            self.pending.append(key)
            self.say(t("pending", what=t(f"ask_{key}"), argument=key))
        for are_values, run in groupby(parts, lambda part: isinstance(part, Value)):
            if are_values:  # shown bare, they would move to the chapter's opening table
                rows = [(value.description, Symbol(value.symbol), value) for value in run]
                self.show(Listing([t("description"), t("symbol"), t("value")], rows))
            else:
                self.show(*(Paragraph(part) if isinstance(part, str | Text) else part for part in run))


def _parts(content: Any) -> list[Any]:
    if isinstance(content, Text | Printable | Value):
        return [content]
    if is_list(content):
        return [part for item in content for part in _parts(item)]
    if isinstance(content, bool | dict):
        raise InputError(t("not_a_text", found=str(content)))
    text = "" if content is None else content.text_or("") if isinstance(content, Entry) else str(content)
    return [paragraph.strip() for paragraph in text.split("\n\n") if paragraph.strip()]


def _with_years(life: Any) -> Any:
    return t("years", number=life) if isinstance(life, str) and life.isdigit() else life


def _materials(members: Sequence[Element]) -> Words:
    """Only if every member names its material: half a list would pass for the whole."""
    names = [
        [name for key in _MATERIALS if (name := getattr(getattr(element, key, None), "name", ""))]
        for element in members
    ]
    if not names or not all(names):
        return ""
    return t("materials_are", names=list(dict.fromkeys(name for own in names for name in own)))


def _actions(known: Sequence[Element]) -> Words:
    found = [element for element in known if isinstance(element, Combinations)]
    named = {a: t("named_action", name=a.name, symbol=Symbol(a.symbol)) for e in found for a in e.actions}
    return t("actions_are", actions=list(named.values()), where=[e.name for e in found]) if found else ""


def _codes(element: Element) -> list[Words]:
    return list(dict.fromkeys(check.ref.code.name for check in element.checks if check.ref))
