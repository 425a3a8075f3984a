"""What a frame's bars add up to. Expected lengths are those of the drawing."""

import math

import pytest
from pytest import approx

from calc.core.errors import InputError
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Frame, Nodal, Uniform, arch, portal, truss
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.restraints import Holding, Restraint

G = Action("G", "Peso", "permanente")
CASES = Combinations([G])


def drawn(nodes, bars, supports, **options):
    """A bar's name is its two nodes."""
    options.setdefault("loads", [])
    return Frame(
        "Pórtico",
        nodes={name: (f"{x:.4f} m", f"{y:.4f} m") for name, (x, y) in nodes.items()},
        bars={name: tuple(name) for name in bars.split()},
        supports=supports,
        section="HEB 200",
        combinations=CASES,
        **options,
    )


def lengths(bays):
    """A free end shows as a minus sign."""
    return [round(bay.length.si, 3) * (-1 if any(bay.free) else 1) for bay in bays]


def shape(frame, bar):
    piece = frame_piece(frame, bar)
    return lengths(piece.spans), lengths(piece.bays)


SIMPLE = {"A": "articulado", "C": "deslizante"}
PORTAL = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
FIXED = {"A": "empotrado", "D": "empotrado"}


@pytest.mark.parametrize("bars", ["AB BC", "BA BC", "CB AB"])
def test_a_bare_node_holds_nothing(bars):
    frame = drawn({"A": (0, 0), "B": (3, 0), "C": (8, 0)}, bars, SIMPLE)
    for bar in bars.split():
        assert shape(frame, bar) == ([8], [8])
        assert frame.deflections(bar).length.si == approx(8)


def test_a_column_holds_a_beam_and_its_overhang_is_a_cantilever():
    nodes = PORTAL | {"E": (8, 4), "F": (8, 4.6)}
    frame = drawn(nodes, "AB BC DC CE EF", FIXED)
    assert [shape(frame, bar) for bar in ("BC", "CE", "EF")] == [([6], [6]), ([-2], [-2]), ([-0.6], [-0.6])]
    assert shape(frame, "DC") == ([4], [4])


def test_an_arm_does_not_hold_the_post_that_it_hangs_from():
    nodes = {"A": (0, 0), "M": (0, 3), "B": (0, 4), "N": (1, 4), "C": (3, 4)}
    frame = drawn(nodes, "AM MB BN NC MN", {"A": "empotrado"})
    assert shape(frame, "AM") == ([-4], [-4])
    assert shape(frame, "NC")[1] == [-3]


def test_a_knee_brace_holds_neither_piece_out_of_the_plane():
    nodes = PORTAL | {"M": (0, 3), "N": (1, 4)}
    frame = drawn(nodes, "AM MB BN NC DC MN", FIXED)
    assert [shape(frame, bar)[1] for bar in ("AM", "NC", "MN")] == [[4], [6], [1.414]]


def test_a_step_in_a_beam_is_no_support():
    nodes = {"A": (0, 0), "M": (3, 0), "N": (3, 0.5), "C": (7, 0.5)}
    assert shape(drawn(nodes, "AM MN NC", SIMPLE), "AM") == ([7.5], [7.5])


def test_storeys_end_at_each_floor():
    nodes = PORTAL | {"E": (0, 7), "F": (6, 7)}
    frame = drawn(nodes, "AB BC DC BE EF FC", FIXED)
    assert [shape(frame, bar) for bar in ("AB", "FC")] == [([4], [4]), ([3], [3])]


def test_panel_points_hold_a_chord_only_in_its_plane():
    sizes = {"span": "12 m", "panels": 6, "pitch": "20°", "chord": "SHS 80x4", "web": "SHS 50x4"}
    frame = truss("Cercha", loads=[], combinations=CASES, **sizes)
    slope = 1 / math.cos(math.radians(20))
    assert shape(frame, "CI3") == ([2] * 6, [12])
    assert shape(frame, "CS1") == ([round(2 * slope, 3)] * 6, [round(12 * slope, 3)])
    assert all(len(set(map(tuple, shape(frame, bar)))) == 1 for bar in ("D2", "D3", "M3", "M1"))
    assert max(span.length.si for span in frame.all_deflections("CI3")) == approx(12)
    braced = truss("Otra", loads=[], combinations=CASES, braced=["I2", "I4"], **sizes)
    assert shape(braced, "CI3") == ([2, 2], [4])


def test_a_restraint_on_one_face_holds_the_axis_only_where_the_twist_is_stopped_too():
    sizes = {"span": "12 m", "panels": 6, "depth": "1 m", "chord": "SHS 80x4", "web": "SHS 50x4"}
    chord = frame_piece(truss("Cercha", loads=[], combinations=CASES, **sizes), "CS2")
    beam = frame_piece(drawn({"A": (0, 0), "C": (12, 0)}, "AC", SIMPLE), "AC")

    def sideways(piece, **faces):
        read = {face: Restraint.read(faces.get(face), face, face, face, piece) for face in ("top", "bottom")}
        return Holding.read(piece, faces=read).euler_length("z")

    assert [sideways(chord, top=top) for top in (None, "continuo", "1 m", "3 m")] == approx([12, 2, 2, 3])
    assert sideways(beam, top="continuo") == approx(12)
    assert sideways(beam, top="1,5 m", bottom="3 m") == approx(3)
    assert sideways(beam, top=["5 m"], bottom=["5 m"]) == approx(7)
    assert sideways(beam, top=["4 m"], bottom=["8 m"]) == approx(12)


def test_a_ridge_and_the_nodes_of_an_arch_hold_nothing():
    common = {"loads": [], "combinations": CASES, "section": "IPE 300", "bases": "articulado"}
    frame = portal("Pórtico", span="12 m", height="4 m", pitch="75 %", **common)
    assert shape(frame, "D1") == shape(frame, "dinteles") == ([15], [15])
    vault = arch("Arco", span="10 m", rise="5 m", **common)
    assert shape(vault, "C1")[0] == [approx(5 * math.pi, rel=2e-3)]


@pytest.mark.parametrize("bars", ["AB BC CD", "BA CB DC", "AB CB CD"])
def test_up_and_outside_do_not_depend_on_how_a_bar_is_drawn(bars):
    left, beam, right = bars.split()
    frame = drawn(
        PORTAL, bars, {"A": "articulado", "D": "articulado"}, loads=[Uniform(G, "10 kN/m", on=beam)]
    )
    moments = [frame_piece(frame, bar).forces.column("M_y") for bar in (left, beam, right)]
    assert moments[1].max() > -moments[1].min() > 0
    # The knees stretch the outer face, and so compress the inner one.
    assert moments[0].min() == approx(moments[2].min()) == approx(moments[1].min())


@pytest.mark.filterwarnings("ignore:.*cara superior")
@pytest.mark.parametrize("bars", ["AB BC CD", "BA CB DC"])
def test_a_normal_load_presses_on_the_upper_or_outer_face(bars):
    for bar, expected in zip(bars.split(), [(4, 0), (0, -6), (-4, 0)], strict=True):
        loads = [Uniform(G, "1 kN/m", direction="normal", on=bar)]
        frame = drawn(PORTAL, bars, FIXED, loads=loads, own_weight=False)
        totals = [
            -sum(value.si for node in "AD" for value in frame.reactions(node, part).values()) / 1e3
            for part in ("horizontal", "vertical")
        ]
        assert totals == approx(expected, abs=1e-6)


def test_only_a_triangle_or_a_support_braces_a_column():
    def column(bars, supports=FIXED):
        return frame_piece(drawn(PORTAL, bars, supports), "AB").spans[0]

    assert column("AB BC DC").sways
    assert not column("AB BC DC AC").sways
    assert not column("AB BC DC", FIXED | {"C": "articulado"}).sways
    # EI/4 of the column over 2·EI/6, or 6·EI/6, of the beam.
    assert column("AB BC DC").flexibility == approx((0, 0.75))
    assert column("AB BC DC").sway_flexibility == approx((0, 0.25))


def test_an_unbraced_head_is_free_out_of_the_plane():
    assert shape(drawn(PORTAL, "AB BC DC", FIXED, unbraced=["B"]), "AB") == ([4], [-4])
    pinned = drawn(PORTAL, "AB BC DC", dict.fromkeys("AD", "articulado"), unbraced=["B"])
    assert pinned.toppling(["AB"]) == ["B"] and pinned.toppling(["DC"]) == []


@pytest.mark.parametrize(
    ("nodes", "bars", "named"),
    [
        ({}, "AB BC DC CB", "«BC» y «CB»"),
        ({"E": (6, 4)}, "AB BC DE", "«C» y «E»"),
        ({"E": (3, 4), "F": (3, 5)}, "AB BC DC EF", "«E» cae sobre la barra «BC»"),
    ],
)
def test_what_only_looks_joined_is_refused_by_name(nodes, bars, named):
    with pytest.raises(InputError, match=named):
        drawn(PORTAL | nodes, bars, FIXED, loads=[Nodal(G, "B", down="1 kN")])
