"""A house's roof, typed as an engineer would type it."""

import math

import pytest
from pytest import approx

from calc.core.checks import Verdict
from calc.core.data import read_data
from calc.core.errors import CalcError
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Bar, Frame, Uniform, portal
from calc.elements.timber import Timber, TimberPost, TimberRafter, TimberSection

C24 = Timber("C24", service_class=1)
G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
WEIGHT = Uniform(G, "1 kN/m")
SIN, COS = 0.6, 0.8


def rafter(loads=(WEIGHT,), **more):
    sizes = {} if "spans" in more else {"length": "4 m"}
    usual = {"incline": "75 %", "bearing": "100 mm", "own_weight": False, "shear": False, "k_h": False}
    return TimberRafter(
        "Par",
        section="100x200",
        timber=C24,
        loads=loads,
        combinations=Combinations([G, W]),
        **sizes,
        **usual | more,
    )


def couple(**changes):
    arguments = {
        "nodes": {"A": (0, 0), "B": ("4 m", "3 m"), "C": ("8 m", 0)},
        "bars": {"D1": ("A", "B"), "D2": ("B", "C")},
        "supports": {"A": "articulado", "C": "articulado"},
        "section": TimberSection("100x200", C24),
        "loads": [Uniform(G, "1 kN/m", on="D1")],
    }
    return Frame("Pares", combinations=Combinations([G]), **arguments | changes)


def named(member, key):
    return [check for check in member.checks if check.key == key]


def test_a_gradient_is_its_angle():
    assert rafter().analysis.incline.si == approx(math.asin(SIN))
    frame = portal(
        "Pórtico",
        span="8 m",
        height="3 m",
        pitch="75 %",
        bases="empotrado",
        section="HEB 200",
        loads=[Uniform(G, "1 kN/m", on="dinteles")],
        combinations=Combinations([G]),
    )
    assert frame.nodes["C"] == approx((4, 6))


def test_level_seats_share_the_weight_with_no_thrust():
    level, sloping = rafter(seat="horizontal"), rafter()
    for support in "AB":
        assert [load.value.si for load in level.as_loads(support, spacing="1 m")] == approx([2000])
        assert not level.reaction(support).has("V_z")
    assert sloping.reactions("B", "vertical")[G].si == approx(2000 * COS**2)
    axial = level.forces.column("N")
    assert (axial.min(), axial.max()) == approx((-1.35 * 2000 * SIN, 1.35 * 2000 * SIN))
    assert level.forces.column("M_y").max() == approx(1.35 * 1000 * COS * 4**2 / 8)


def test_level_seats_leave_the_winds_push_to_the_first_support():
    loads = [WEIGHT, Uniform(W, "1 kN/m", direction="normal")]
    member = rafter(loads, seat="horizontal", spans=["3 m", "3 m"])
    assert member.reactions("B")[G].si == approx(1.25 * 3000)
    assert member.reactions("A", "horizontal")[W].si == approx(-6000 * SIN)
    assert sum(member.reactions(support)[W].si for support in "ABC") == approx(6000 * COS)


def test_a_birdsmouth_under_the_eaves_is_checked_on_its_net_section():
    notched = {"left_overhang": "1 m", "notch": "50 mm", "notch_distance": "100 mm"}
    flat = rafter(incline="0°", **notched)
    moment = 1.35 * (0.5 + (2 + 0.5 / 4) * 0.1) * 1e6
    assert named(flat, "notch_bending")[0].utilisation == approx(
        moment / (100 * 150**2 / 6) / (0.6 * 24 / 1.3)
    )
    assert not named(flat, "notch_tension")
    lifted = [WEIGHT, Uniform(W, "-1 kN/m", direction="normal")]
    assert named(rafter(lifted, notch_slope=9, **notched), "notch_tension")[0].verdict is Verdict.NOT_CHECKED
    assert not named(rafter(lifted, notch_slope=10, **notched), "notch_tension")


def test_a_pushed_cantilever_does_not_pass_without_its_moment():
    def post(**forces):
        forces = {"N": "-5 kN", **forces}
        return TimberPost("Pilar", section="160x160", timber=C24, height="2 m", ends="ménsula", forces=forces)

    assert post().verdict is post(V_y="1 kN", M_z="2 kN·m").verdict is Verdict.PASS
    assert post(V_y="1 kN").verdict is post(V_z="1 kN", M_z="2 kN·m").verdict is Verdict.NOT_CHECKED


def test_a_group_may_come_from_the_data_and_repeat_its_section(tmp_path):
    (tmp_path / "datos.yml").write_text("grupo: pares\ndesplome: no\n", encoding="utf-8")
    data = read_data(tmp_path / "datos.yml")

    def section(other):
        first, second = TimberSection("100x200", C24), TimberSection("10x20 cm", other)
        bars = {"D1": Bar("A", "B", first, group=data.grupo), "D2": Bar("B", "C", second, group=data.grupo)}
        return couple(bars=bars, imperfection=data.desplome).section("pares")

    assert section(Timber("C24", service_class=1)).size == "100×200"
    for other in (Timber("C24", service_class=3), Timber("C24", service_class=1, f_m_k="20 MPa")):
        with pytest.raises(CalcError, match="misma sección"):
            section(other)


def test_a_nil_right_overhang_is_none():
    assert len(rafter(overhang="0 m").analysis.lengths) == 1


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (lambda: rafter([Uniform(G, "1 kN/m2")]), "ancho tributario"),
        (lambda: rafter(left_overhang="0 m"), "quite left_overhang"),
        (lambda: rafter(seat="horizontal", slope="10°"), "sin slope"),
        (lambda: rafter(top_restraint=True), "continuo"),
        (lambda: rafter(bearing=["10 cm", "15 cm"]), "dé la menor"),
        (lambda: couple(bars=[("A", "B")]), "con su nombre"),
        (lambda: couple().forces(["D1", "D2"]), "mismo group"),
        (lambda: Timber("GL30h", service_class=1), "dé product"),
    ],
)
def test_a_refusal_says_what_to_write(make, says):
    with pytest.raises(CalcError, match=says):
        make()
