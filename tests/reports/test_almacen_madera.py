"""The timber storehouse passes, and its portal's thrust cannot go missing."""

import json
from math import radians, tan

import pytest
from memorias import ROOT, memoria

from calc.elements.combinations import Action, Combinations
from calc.elements.steel_joints import Brace
from calc.elements.structure import Bar, Frame, Nodal
from calc.elements.timber import Timber, TimberMember, TimberPost, TimberSection


def test_it_passes_with_no_warning_and_the_roof_reaches_the_ground():
    result = memoria("check", ROOT / "reports" / "almacen-madera", "--json")
    assert result.exit_code == 0 and "Aviso" not in result.stderr
    results = json.loads(result.stdout)
    passed = {check["element"] for check in results["checks"] if check["verdict"] == "pass"}
    members = {"Cabio", "Limatesa", "Cumbrera", "Carrera de esquina", "Carrera central", "Par", "Tirante"}
    members |= {"Diagonal", "Pilar de pórtico", "Pilar de testero", "Pilar de esquina"}
    assert passed >= members | {f"{name}, R 30" for name in members}
    assert passed >= {
        *(
            "Panel de cubierta",
            "Cruz de fachada",
            "Unión del tirante",
            "Unión del par",
            "Cabio en la carrera",
        ),
        *("Pórtico en el pilar", "Pilar de pórtico: pie", "Pilar de pórtico: anclajes", "Zapata de pórtico"),
        *("Zapata de testero", "Zapata de esquina", "Viga de atado", "Pluviales", "Alumbrado"),
        *("Desplome", "Pórtico en el pilar opuesto"),
    }
    # Weight pushes the hips against the ridge and stretches the eaves; only suction does the opposite.
    notes = {check["id"]: check["note"] for check in results["checks"]}
    assert "W_s" in notes["cumbrera/bending_t-y"] and "W_s" not in notes["carrera-de-esquina/bending_t-y"]
    # An open door gives more suction inside than the -0,5 of DB SE-AE's table 3.6.
    assert min(step["si"] for step in results["steps"] if step["symbol"] == "c_pi") < -0.5
    steps = {step["id"]: step for step in results["steps"]}
    pending = [key for key in steps if key.startswith("zapata-de-pórtico")]
    reached = set(pending)
    while pending:
        found = set(steps[pending.pop()]["depends_on"]) - reached
        reached |= found
        pending += found
    assert {"g_c", "s_k", "q_b"} <= {steps[key]["symbol"] for key in reached}


# In the published memoria, a pair of rafters at 15°, lifted at the apex by 12,825 N, was analysed on
# immovable feet.
RISE, LIFT = 3.25 * tan(radians(15)), 12825


def portal(supports, *, more=None):
    wind, timber = Action("W", "Viento", "viento"), Timber("GL24h", service_class=2)
    sizes = {"D1": ("A", "C", "140x200"), "D2": ("C", "B", "140x200"), **(more or {})}
    nodes = {"A": (0, 0), "C": ("3,25 m", f"{RISE:.6f} m"), "B": ("6,5 m", 0)}
    return Frame(
        "Pórtico",
        nodes=nodes,
        bars={name: Bar(a, b, TimberSection(size, timber)) for name, (a, b, size) in sizes.items()},
        supports=supports,
        hinges=["A", "B"],
        loads=[Nodal(wind, "C", down=f"{-LIFT / 1.5:.0f} N")],
        combinations=Combinations([wind]),
    )


def test_m4_with_sliding_feet_the_apex_bends_and_the_rafters_fail():
    frame = portal({"A": "articulado", "B": "deslizante"})
    assert abs(frame.forces("D1").column("M_y")).max() == pytest.approx(LIFT * 6.5 / 4, rel=0.005)
    rafter = TimberMember("Par", frame=frame, bar="D1", k_h=False)
    assert rafter.verdict.value == "fail" and rafter.utilisation == pytest.approx(1.26, rel=0.04)


def test_m4_a_free_standing_post_cannot_hold_the_thrust():
    thrust = abs(portal({"A": "articulado", "B": "articulado"}).reaction("A").column("V_z")).max()
    assert thrust == pytest.approx(LIFT / 2 / tan(radians(15)), rel=0.03)
    post = TimberPost(
        "Pilar",
        section="180x180",
        timber=Timber("GL24h", service_class=2),
        height="4 m",
        ends="ménsula",
        k_h=False,
        forces=[{"M_y": f"{4 * thrust:.0f} N·m", "duration": "corta"}],
    )
    assert post.verdict.value == "fail" and post.utilisation == pytest.approx(92 / 16.8, rel=0.03)


def test_m4_under_uplift_a_timber_tie_works_and_a_cable_does_not():
    frame = portal({"A": "articulado", "B": "deslizante"}, more={"T": ("A", "B", "160x200")})
    assert frame.forces("T").column("N").min() == pytest.approx(-LIFT / 2 / tan(radians(15)), rel=0.06)
    assert TimberMember("Tirante", frame=frame, bar="T").verdict.value == "pass"
    cable = Brace("Cable", breaking_load="200 kN", length="6,5 m", forces=frame.forces("T"))
    assert not cable.verdict.acceptable
