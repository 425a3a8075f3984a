"""A reaction becomes a load unchanged: what reaches the ground is what was applied."""

from math import cos, radians, sin

import pytest
from pytest import approx

from calc import CalcError
from calc.elements.combinations import Action, Combinations
from calc.elements.loads import Imposed
from calc.elements.structure import Frame, Nodal, Point, Span, Uniform, portal

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")


def common():
    return {"section": "HEB 200", "own_weight": False, "combinations": Combinations([G, W])}


def mast(name, loads):
    return Frame(
        name,
        nodes={"A": (0, 0), "B": (0, "5 m")},
        bars={"P": ("A", "B")},
        supports={"A": "empotrado"},
        loads=loads,
        **common(),
    )


def at_foot(frame, support="A"):
    """Rightwards, downwards and anticlockwise."""
    found = (frame.reactions(support, part).get(W) for part in ("horizontal", "vertical", "momento"))
    return [
        sign * value.si if value is not None else 0.0 for sign, value in zip((-1, 1, -1), found, strict=True)
    ]


def test_a_frame_passes_every_component():
    upper = mast("S", Nodal(W, "B", right="2 kN", down="3 kN"))
    assert at_foot(mast("I", upper.as_loads("A", at="5 m", on="P"))) == approx([2000, 3000, -20_000])


@pytest.mark.parametrize(
    ("part", "direction", "expected"),
    [
        ("horizontal", None, [2000, 0]),
        ("horizontal", "horizontal", [2000, 0]),
        ("horizontal", "normal", [2000, 0]),
        ("vertical", "axial", [0, 3000]),
        ("vertical", "gravedad", [0, 3000]),
    ],
)
def test_one_part_keeps_its_sense(part, direction, expected):
    upper = mast("S", Nodal(W, "B", right="2 kN", down="3 kN"))
    loads = upper.as_loads("A", at="5 m", on="P", part=part, direction=direction)
    assert at_foot(mast("I", loads))[:2] == approx(expected)


@pytest.mark.parametrize(
    ("layout", "angle"),
    [
        ({"incline": "30°"}, 30),
        ({"incline": "30°", "seat": "horizontal"}, 30),
        ({"slope": "30°"}, 30),
        ({"slope": "90°"}, 90),
        ({"incline": "90°"}, 90),
    ],
)
def test_wind_is_normal_to_any_piece_and_reaches_the_ground(layout, angle):
    piece = Span("V", length="4 m", loads=Uniform(W, "1 kN/m"), **layout, **common())
    loads = [piece.as_loads(support, at="5 m", on="P") for support in "AB"]
    expected = [4000 * sin(radians(angle)), 4000 * cos(radians(angle))]
    assert at_foot(mast("I", loads))[:2] == approx(expected, abs=1e-6)


def test_a_post_passes_its_axial_force_downwards():
    post = Span("V", length="3 m", incline="90°", loads=Point(W, "2 kN", "3 m"), **common())
    assert post.loads[0].direction == "gravity"
    for n, direction in enumerate((None, "axial", "gravedad")):
        loads = post.as_loads("A", at="5 m", on="P", part="axial", direction=direction)
        assert at_foot(mast(f"I{n}", loads))[:2] == approx([0, 2000])
    free = Span(
        "L", length="3 m", incline="90°", supports="voladizo", loads=Point(W, "2 kN", "3 m"), **common()
    )
    assert at_foot(mast("J", free.as_loads("A", at="5 m", on="P"))) == approx([2000, 0, -16_000])


def test_purlins_press_on_both_slopes_of_a_portal():
    purlin = Span("C", length="4 m", slope="20°", loads=Uniform(W, "1 kN/m"), **common())
    shape = {
        "span": "10 m",
        "height": "4 m",
        "pitch": "20°",
        "column": "IPE 300",
        "rafter": "IPE 300",
        "bases": "articulado",
    }
    shape |= {"combinations": Combinations([G, W]), "own_weight": False}
    passed = portal("P", loads=purlin.as_loads("A", spacing="2 m", on="dinteles"), **shape)
    typed = portal("T", loads=Uniform(W, "1 kN/m", on="dinteles"), **shape)
    assert at_foot(passed) == approx(at_foot(typed))


def test_what_the_axes_do_not_determine_is_refused_by_name():
    upper = mast("S", Nodal(W, "B", right="2 kN"))
    for n, (part, said) in enumerate((("horizontal", "direction"), (None, "part"))):
        with pytest.raises(CalcError, match=said):
            Span(f"V{n}", length="4 m", loads=upper.as_loads("A", at="1 m", part=part), **common())
    with pytest.raises(CalcError, match="momento"):
        upper.as_loads("A", spacing="1 m")


def test_the_concentrated_load_is_on_one_joist_at_a_time():
    use = Imposed("Uso", "A1")
    floor = {"section": "IPE 200", "own_weight": False, "combinations": Combinations([use])}
    joist = Span("V", length="2 m", loads=use.loads("0,01 m"), **floor)
    spread = Span("J", length="4 m", loads=[joist.as_loads(s, spacing="0,5 m") for s in "AB"], **floor)
    seated = Span("K", length="4 m", loads=[joist.as_loads("A", at=f"{x} m") for x in (1, 2, 3)], **floor)
    for beam in (spread, seated):
        assert beam.forces().column("M_y").max() == approx(1.5 * 2000, rel=1e-4)
