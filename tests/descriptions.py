"""Seeded structures in each material, and other ways of describing the same one."""

import os
import random
from dataclasses import dataclass, field, replace

from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteBeam, ConcreteMaterials, gross_section
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.structure import Bar, Frame, Nodal, Uniform
from calc.elements.timber import Timber, TimberBeam, TimberMember, TimberPost, TimberSection

MATERIALS = ("steel", "timber", "concrete")
SEEDS = range(8) if os.environ.get("MEMORIA_SWEEP") else [1]
G = Action("G", "Peso", "permanente")
Q = Action("Q", "Uso", "uso", category="A1")
W = Action("W", "Viento", "viento")
CASES = Combinations([G, Q, W])
CONCRETE = ConcreteMaterials()
BEAM_BARS = {"bottom": "4Ø16", "top": "3Ø16", "links": "cØ8c/20"}
_SECTIONS = {
    "steel": {"beam": "IPE 300", "column": "HEB 200", "web": "SHS 80x4"},
    "timber": {"beam": "160x520", "column": "240x320", "web": "120x120"},
    "concrete": {"beam": ("30 cm", "50 cm"), "column": ("35 cm", "35 cm"), "web": ("25 cm", "25 cm")},
}


def metres(x):
    return f"{x:.6f} m"


def line(q):
    return f"{q:.4f} kN/m"


@dataclass(frozen=True)
class Part:
    """A straight length between two nodes, with its loads in kN/m: downwards, and wind to the right."""

    start: str
    end: str
    role: str
    dead: float = 0.0
    live: float = 0.0
    wind: float = 0.0
    design: dict = field(default_factory=dict)


@dataclass(frozen=True)
class Drawn:
    material: str
    nodes: dict
    parts: dict
    supports: dict
    hinges: tuple = ()
    weights: dict = field(default_factory=dict)
    """Permanent loads on nodes, in kN."""
    braced: tuple = ()


def _restraints(dice, material):
    if material == "concrete":
        return {}
    return dice.choice(
        [{}, {"top_restraint": "continuo"}, {"top_restraint": "1,5 m", "bottom_restraint": "3 m"}]
    )


def _loaded(dice, start, end, design):
    return Part(start, end, "beam", dice.uniform(3, 9), dice.uniform(2, 6), design=design)


def beam(dice, material):
    """One to three spans, perhaps with an overhang."""
    lengths = [round(dice.uniform(3.5, 6.5), 1) for _ in range(dice.randint(1, 3))]
    supports = {f"N{i}": "deslizante" if i else "articulado" for i in range(len(lengths) + 1)}
    lengths += [round(dice.uniform(1, 1.8), 1)] * dice.randint(0, 1)
    nodes = {f"N{i}": (sum(lengths[:i]), 0.0) for i in range(len(lengths) + 1)}
    same = _loaded(dice, "", "", _restraints(dice, material))
    parts = {f"V{i}": replace(same, start=f"N{i}", end=f"N{i + 1}") for i in range(len(lengths))}
    return Drawn(material, nodes, parts, supports)


def frame(dice, material):
    """One or two bays and storeys, perhaps with a balcony."""
    xs = [0.0, dice.uniform(4, 6), dice.uniform(9, 11)][: dice.randint(2, 3)]
    ys = [0.0, dice.uniform(3, 4), dice.uniform(6.5, 7)][: dice.randint(2, 3)]
    nodes = {f"N{i}{j}": (x, y) for i, x in enumerate(xs) for j, y in enumerate(ys)}
    parts, held = {}, _restraints(dice, material)
    for j in range(1, len(ys)):
        for i in range(len(xs)):
            parts[f"P{i}{j}"] = Part(
                f"N{i}{j - 1}", f"N{i}{j}", "column", wind=0 if i else dice.uniform(1, 3)
            )
            if i:
                parts[f"V{i}{j}"] = _loaded(dice, f"N{i - 1}{j}", f"N{i}{j}", held)
    if dice.random() < 0.5:
        nodes["K"] = (-dice.uniform(1, 1.6), ys[1])
        parts["B"] = _loaded(dice, "K", "N01", held)
    base = dice.choice(["empotrado", "articulado"])
    weights = {f"N{i}{len(ys) - 1}": dice.uniform(0, 90) for i in range(len(xs))}
    return Drawn(material, nodes, parts, {f"N{i}0": base for i in range(len(xs))}, weights=weights)


def truss(dice, material):
    """Four panels, with a parallel or a pitched top chord."""
    panel, depth, rise = dice.uniform(2, 3), dice.uniform(1.2, 1.8), dice.choice([0, dice.uniform(0.3, 0.6)])
    nodes = {f"I{i}": (i * panel, 0.0) for i in range(5)}
    nodes |= {f"S{i}": (i * panel, depth + rise * (2 - abs(i - 2))) for i in range(5)}
    held = _restraints(dice, material)
    parts = {f"CS{i}": _loaded(dice, f"S{i}", f"S{i + 1}", held) for i in range(4)}
    parts |= {f"CI{i}": Part(f"I{i}", f"I{i + 1}", "beam") for i in range(4)}
    parts |= {f"M{i}": Part(f"I{i}", f"S{i}", "web", wind=0 if i else 1.5) for i in range(5)}
    parts |= {f"D{i}": Part(f"S{i + (i > 1)}", f"I{i + (i < 2)}", "web") for i in range(4)}
    supports = {"I0": "articulado", "I4": "deslizante"}
    return Drawn(material, nodes, parts, supports, tuple(nodes), braced=dice.choice([(), ("S2", "I2")]))


SHAPES = {"beam": beam, "frame": frame, "truss": truss}


def drawn(shape, material, seed):
    return SHAPES[shape](random.Random(f"{shape} {material} {seed}"), material)


def mirrored(structure):
    nodes = {name: (-x, y) for name, (x, y) in structure.nodes.items()}
    parts = {name: replace(part, wind=-part.wind) for name, part in structure.parts.items()}
    return replace(structure, nodes=nodes, parts=parts)


def section(material, role):
    size = _SECTIONS[material][role]
    if material == "timber":
        return TimberSection(size, Timber("GL24h", service_class=1))
    return size if material == "steel" else gross_section(CONCRETE, width=size[0], depth=size[1])


def analysed(structure, dice=None):
    """And one bar of each part. With `dice`, parts are split, and bars reversed and reordered."""
    nodes, bars, loads, named = dict(structure.nodes), {}, [], {}
    sections = {role: section(structure.material, role) for role in ("beam", "column", "web")}
    for name, part in structure.parts.items():
        chain, (a, b) = [part.start], (structure.nodes[node] for node in (part.start, part.end))
        for share in dice.choice([[], [0.5], [0.3], [0.2, 0.65]]) if dice else []:
            chain.append(f"{name}n{len(chain)}")
            nodes[chain[-1]] = tuple(p + share * (q - p) for p, q in zip(a, b, strict=True))
        own = [f"{name}b{i}" for i in range(len(chain))]
        for bar, *ends in zip(own, chain, [*chain[1:], part.end], strict=True):
            bars[bar] = Bar(*ends[:: dice.choice([1, -1]) if dice else 1], sections[part.role])
        named[name] = dice.choice(own) if dice else own[0]
        loads += [Uniform(a, line(q), on=own) for a, q in ((G, part.dead), (Q, part.live)) if q]
        loads += [Uniform(W, line(part.wind), direction="horizontal", on=own)] * bool(part.wind)
    loads += [Nodal(G, node, down=f"{weight:.4f} kN") for node, weight in structure.weights.items()]
    if dice:
        nodes, bars = (dict(dice.sample(list(each.items()), len(each))) for each in (nodes, bars))
    made = Frame(
        "Estructura",
        nodes={name: tuple(map(metres, place)) for name, place in nodes.items()},
        bars=bars,
        supports=structure.supports,
        hinges=structure.hinges,
        braced=structure.braced,
        shear=structure.material == "timber",
        loads=loads,
        combinations=CASES,
    )
    return made, named


def member(material, role, name, **arguments):
    if material == "steel":
        kind = {"beam": SteelBeam, "column": SteelColumn, "web": SteelMember}[role]
        return kind(name, steel="S275", **arguments)
    if material == "timber":
        return {"beam": TimberBeam, "column": TimberPost, "web": TimberMember}[role](name, **arguments)
    width, depth = _SECTIONS[material][role]
    arguments |= {"materials": CONCRETE, "width": width, "depth": depth}
    if role == "beam":
        return ConcreteBeam(name, **BEAM_BARS, **arguments)
    return ConcreteColumn(name, bars="4Ø16", links="cØ8c/20", end_links="cØ8c/10", **arguments)


def members(structure, dice=None):
    made, named = analysed(structure, dice)
    return {
        name: member(structure.material, part.role, name, frame=made, bar=named[name], **part.design)
        for name, part in structure.parts.items()
    }


def used(element):
    """Its utilisation without the detailing rules, which would hide the rest."""
    worked = (check for check in element.checks if check not in check.element.listed)
    return max((check.utilisation or 0.0 for check in worked), default=0.0)
