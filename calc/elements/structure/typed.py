"""Design forces that the engineer types, or brings from another program."""

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis import forces as analysis
from calc.analysis.forces import COMPONENTS, Case, Forces
from calc.core.data import choice, is_mapping, listed
from calc.core.errors import InputError, suggestion
from calc.core.kinds import Force, Moment
from calc.core.programs import as_program
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import DURATION_NAMES
from calc.elements.combinations.cases import SITUATIONS
from calc.elements.structure.common import t

_KEYS = {name: name for name in (*COMPONENTS, "name", "duration", "situation")}
_KEYS |= {"nombre": "name", "duracion": "duration", "situacion": "situation"}
_KEYS |= {"duración": "duration", "situación": "situation"}


def as_forces(raw: Any) -> Forces:
    """Those of an analysis, or the sets typed."""
    return raw if isinstance(raw, Forces) else design_forces(raw)


def top_up(forces: Forces) -> Forces:
    """A frame's local forces, signed so that a positive M_y compresses the upper or outer face."""
    if forces.feed is None or forces.feed.support:
        return forces
    top = forces.columns.get("top", forces.feed.top)
    if np.all(top > 0):
        return forces
    kept = {name: column for name, column in forces.columns.items() if name != "top"}
    turned = {name: top * forces.column(name) for name in ("M_y", "V_z")}
    return replace(forces, columns=kept | turned, feed=replace(forces.feed, top=1.0))


def refuse_tilted(forces: Forces) -> None:
    """For what takes N as a vertical load."""
    if forces.tilted:
        raise InputError(t("tilted_reaction", source=forces.source))


def design_forces(
    sets: Any = None,
    *,
    source: Any = "",
    duration: Any = "permanente",
    situation: Any = "persistente",
    **components: Any,
) -> Forces:
    """`design_forces(N="-120 kN", M_y="35 kN·m")`, or a list of such sets, each with an optional `name`.

    The forces are already factored, and N is positive in tension. `source` is the `Program` that gave them.
    """
    raws = listed(sets)
    if bool(raws) == bool(components):
        raise InputError(t("sets_or_forces"))
    program = as_program(source)
    origin: Words = program or ""
    cases, typed = [], []
    for number, fields in enumerate(map(_fields, raws or [components]), start=1):
        name = str(fields["name"]) if "name" in fields else t("set", number=number) if raws else t("only_set")
        when = choice(fields.get("situation", situation), SITUATIONS, t("situation"))
        lasts = choice(fields.get("duration", duration), DURATION_NAMES, t("duration"))
        cases.append(Case(name, "", when, lasts, anonymous=not raws[1:] and "name" not in fields))
        among = name if raws[1:] else None
        typed.append({key: _read(key, fields[key], origin, among) for key in COMPONENTS if key in fields})
        if not typed[-1]:
            raise InputError(t("sets_or_forces"))

    def derive(forces: Forces, index: int, key: str) -> Value | None:
        name = "N" if key in ("compression", "tension") else key.removeprefix("signed ")
        value = typed[int(forces.case[index])].get(name)
        if value is None or value.si != forces.column(name)[index]:
            return None
        if name == "N" and key in ("compression", "tension"):
            if (value.si < 0) != (key == "compression"):
                return None
            size = abs(value) if value.si < 0 else value
            return define(f"N_{key[0]},Ed", size, value.unit.text, analysis.t(f"force_{key}"))
        if key.startswith("signed") or value.si >= 0:
            return value
        return define(
            f"{value.symbol},abs", abs(value), value.unit.text, t("size_of", name=value.description)
        )

    columns = {
        name: np.array([row[name].si if name in row else 0.0 for row in typed])
        for name in COMPONENTS
        if any(name in row for row in typed)
    }
    inputs = [value for row in typed for value in row.values()]
    return Forces(cases, np.arange(len(cases)), columns, inputs, program.label if program else "", derive)


def _fields(raw: Any) -> dict[str, Any]:
    if not is_mapping(raw):
        raise InputError(t("sets_or_forces"))
    fields = dict(raw.items())
    for key in fields:
        if key not in _KEYS:
            raise InputError(
                t("unknown_force", name=key, known=list(COMPONENTS), hint=suggestion(key, _KEYS))
            )
    return {_KEYS[key]: value for key, value in fields.items() if value is not None}


def _read(name: str, raw: Any, source: Words, case: Words | None) -> Value:
    """`case` names the set, where there are several with the same symbols."""
    symbol, kind = analysis.force_symbol(name), Force if COMPONENTS[name] == "kN" else Moment
    force = analysis.t(f"force_{name}")
    description = force if case is None else t("force_in_set", force=force, case=case)
    return given(symbol, raw, description, kind=kind, source=source)
