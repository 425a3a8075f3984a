"""The same structure gets the same verdict, however it is described. `make sweeps` runs more seeds, by
MEMORIA_SWEEP."""

import random
from dataclasses import replace
from itertools import pairwise

import pytest
from descriptions import (
    BEAM_BARS,
    CASES,
    CONCRETE,
    MATERIALS,
    SEEDS,
    SHAPES,
    G,
    Q,
    analysed,
    drawn,
    line,
    member,
    members,
    metres,
    mirrored,
    section,
    used,
)
from pytest import approx

from calc.core.checks import overall
from calc.core.run import Run
from calc.elements.batch import MemberList
from calc.elements.ledger import close_ledger
from calc.elements.structure import Uniform

pytestmark = [pytest.mark.parametrize("seed", SEEDS), pytest.mark.parametrize("material", MATERIALS)]
every_shape = pytest.mark.parametrize("shape", SHAPES)


def results(made):
    return {
        name: (element.verdict, approx(used(element), rel=0.01, abs=1e-3)) for name, element in made.items()
    }


def found(made):
    return {name: (element.verdict, used(element)) for name, element in made.items()}


@every_shape
def test_split_reversed_reordered_or_mirrored(shape, material, seed):
    structure = drawn(shape, material, seed)
    expected = results(members(structure))
    assert found(members(structure, random.Random(seed))) == expected
    assert found(members(mirrored(structure), random.Random(-seed - 1))) == expected


def own_analysis(structure):
    part = structure.parts["V0"]
    xs = [x for x, _ in structure.nodes.values()]
    lengths = [metres(b - a) for a, b in pairwise(xs)]
    layout = {"overhang": lengths.pop()} if len(xs) > len(structure.supports) else {}
    layout |= {"spans": lengths} if lengths[1:] else {"length": lengths[0]}
    layout |= {
        "steel": {"profile": section("steel", "beam")},
        "timber": {"section": section("timber", "beam"), "bearing": "herraje"},
        "concrete": {},
    }[structure.material]
    loads = [Uniform(G, line(part.dead)), Uniform(Q, line(part.live))]
    return member(
        structure.material, "beam", "Viga", loads=loads, combinations=CASES, **layout, **part.design
    )


def test_a_beam_as_a_frame_or_with_its_own_spans(material, seed):
    structure = drawn("beam", material, seed)
    whole, spans = own_analysis(structure), members(structure, random.Random(seed)).values()
    assert max(map(used, spans)) == approx(used(whole), rel=0.01)
    assert overall(check for span in spans for check in span.checks) is whole.verdict


def no_better(changed, original):
    worst = [max(map(used, each.values())) for each in (changed, original)]
    passes = [all(element.verdict.acceptable for element in each.values()) for each in (changed, original)]
    return (worst[0] >= worst[1] * (1 - 1e-6) or not passes[0]) and passes[0] <= passes[1]


@every_shape
def test_removing_the_restraints_never_helps(shape, material, seed):
    structure = drawn(shape, material, seed)
    held = {} if material == "concrete" else {"top_restraint": "1,2 m", "bottom_restraint": "2,4 m"}
    parts = {name: replace(p, design=held if p.role == "beam" else {}) for name, p in structure.parts.items()}
    restrained = members(replace(structure, parts=parts, braced=tuple(structure.nodes)))
    bare = members(replace(structure, parts={n: replace(p, design={}) for n, p in parts.items()}, braced=()))
    assert all(no_better({name: bare[name]}, {name: restrained[name]}) for name in parts)


@every_shape
def test_more_imposed_load_never_helps(shape, material, seed):
    structure = drawn(shape, material, seed)
    heavier = {name: replace(part, live=1.5 * part.live) for name, part in structure.parts.items()}
    assert no_better(members(replace(structure, parts=heavier)), members(structure))


@every_shape
def test_the_ledger_balances(shape, material, seed):
    structure = drawn(shape, material, seed)
    with Run() as run:
        analysed(structure, random.Random(seed))
        flows = {(flow.action, flow.component): flow for flow in close_ledger(run).flows}
    typed = {("Q", "vertical"): 0.0, ("W", "horizontal"): 0.0}
    for part in structure.parts.values():
        length = abs(complex(*structure.nodes[part.end]) - complex(*structure.nodes[part.start]))
        typed["Q", "vertical"] += 1e3 * part.live * length
        typed["W", "horizontal"] += 1e3 * part.wind * length
    assert {key: flows[key].applied if key in flows else 0 for key in typed} == approx(typed, rel=1e-3)
    for flow in flows.values():
        assert flow.passed + flow.grounded + flow.unfollowed == approx(flow.applied, abs=0.1)


def test_a_beam_as_a_list_of_its_forces(material, seed, tmp_path, monkeypatch):
    """A list knows no deflections and no diagrams, so the beam is held and only its strength is compared."""
    structure = drawn("beam", material, seed)
    held = {} if material == "concrete" else {"top_restraint": "continuo", "bottom_restraint": "continuo"}
    parts = {name: replace(part, design=held) for name, part in structure.parts.items()}
    span = members(replace(structure, parts=parts))["V0"]
    rows = span.forces.situations("persistent")
    lasts = {"permanent": "permanente", "medium": "media"}
    lines = ["Barra;Combinación;Duración;x (m);Vz (kN);My (kN·m)"]
    for case, *numbers in zip(rows.case, *map(rows.column, ("x", "V_z", "M_y")), strict=True):
        sizes = (f"{number / unit:.5f}" for number, unit in zip(numbers, (1, 1e3, 1e3), strict=True))
        lines.append(";".join(["V0", f"ELU{case}", lasts[rows.cases[case].duration], *sizes]))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "barras.csv").write_text("\n".join(lines), "utf-8")
    described = {
        "steel": {"material": "S275", "section": "IPE 300"},
        "timber": {"material": "GL24h", "section": "160x520", "service_class": 1},
        "concrete": {"material": "HA-25", "section": "30x50 cm", "materials": [CONCRETE], **BEAM_BARS},
    }[material]
    listed = MemberList("Vigas", "barras.csv", length=metres(span.length.si), **described, **held)

    def strength(element):
        return max(
            c.utilisation or 0 for c in element.checks if c.key.startswith(("bending", "shear", "v_z"))
        )

    assert strength(listed) == approx(strength(span), rel=0.01)
