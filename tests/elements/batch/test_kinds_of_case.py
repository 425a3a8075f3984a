"""Bare load cases, mode shapes and spectra among the rows of a list."""

import pytest

from calc.core.errors import InputError
from calc.elements.batch.reading import read_members

TYPED = "Frame;Output Case;Case Type;Step Type;M3 (kN·m)\n"


@pytest.fixture
def read(tmp_path):
    def reader(text, **options):
        (tmp_path / "b.csv").write_text(text, encoding="utf-8")
        return read_members(tmp_path / "b.csv", **options)

    return reader


def cases(title, *names):
    return f"Barra;{title};My (kN·m)\n" + "".join(f"V;{name};30\n" for name in names)


def said(rows):
    return " ".join(map(str, rows.notes))


BARE = (
    "Peso propio;Nieve;Viento +X;V(0°) H1;N(EI);CM 1;Qa;Q 1;G;SCU;Sismo X;DEAD;SDL;Live roof;WINDX;EQX;"
    "LC3;CC1;Q 1 (C);Nieve 0,8 kN/m2;"
    "Berezko pisua;Elurra;Haizea;Pes propi;Neu;Poids propre;Neige;PERM1;Eigengewicht;LF2;Schnee;"
    "ELS 1;W;D;2 : DL2"
)
COMBINED = "ELU_viento;E.L.U. 3;ULS-2;COMB1;CO2;3 (C);1,35·PP+1,5·Qa;1.2D+1.6L;0,8 G + 1,5 V;UDSTL2;C4"


@pytest.mark.parametrize("name", BARE.split(";"))
def test_one_bare_case_stops_the_list_until_the_author_speaks(read, name):
    with pytest.raises(InputError, match=r"b\.csv:3.*factored=True"):
        read(cases("Caso", "7", name))
    assert "declara el autor" in said(read(cases("Caso", "7", name), factored=True))


@pytest.mark.parametrize("title", ["Hipótesis", "Caso de carga", "Load Case", "Lastfall", "Cas de charge"])
def test_a_title_of_load_cases_yields_only_to_plain_combinations(read, title):
    with pytest.raises(InputError, match="título de la columna"):
        read(cases(title, "1", "2"))
    for name in COMBINED.split(";"):
        assert "supone" not in said(read(cases(title, name)))


@pytest.mark.parametrize("title", ["Caso", "Load Case/Combo", "Output Case"])
def test_with_no_sign_the_assumption_is_printed(read, title):
    assert "Se supone" in said(read(cases(title, "1", "2")))
    assert "supone" not in said(read(cases(title, *COMBINED.split(";"))))


def test_a_title_of_combinations_is_a_sign_and_an_unknown_one_hides_nothing(read):
    assert "supone" not in said(read(cases("Combinación", "1", "S2")))
    assert "Se supone" in said(read("Barra;My (kN·m)\nV;3\n"))
    with pytest.raises(InputError, match="hipótesis simple"):
        read(cases("Origen del esfuerzo", "Nieve", "Otra"))
    with pytest.raises(InputError, match="hipótesis simple"):
        read(cases("Lastfall", "Schnee"), columns={"combination": "Lastfall"})
    assert len(read(cases("Hipótesis", "Nieve"), columns={"combination": "Hipótesis"})) == 1


def test_bare_cases_are_harmless_only_beside_combinations_that_outdo_them(read):
    text = cases("Caso", "Nieve")
    assert "(Nieve)" in said(read(text + "V;ELU 1;45\n"))
    for other in ("V;ELU 1;25\n", "W;ELU 1;45\n"):
        with pytest.raises(InputError, match="Nieve"):
            read(text + other)


@pytest.mark.parametrize(
    "row",
    ["Modal;LinModEigen;Mode", "X;LinModal;", "X;LinBuckling;", "X;;Mode", "Modal 2;;", "Modo de pandeo 1;;"],
)
def test_mode_shapes_are_left_out_and_named(read, row):
    rows = read(f"{TYPED}1;U;Combination;;5\n1;{row};900\n")
    assert rows["M_y"].tolist() == [5000]
    assert "formas modales" in said(rows)
    with pytest.raises(InputError, match="«2» solo tiene formas modales"):
        read(f"{TYPED}1;U;Combination;;5\n2;{row};900\n", factored=True)


def test_a_spectrum_is_left_out_unless_no_combination_can_contain_it(read):
    text = TYPED + "1;U;Combination;;-50\n1;SX;LinRespSpec;Max;"
    rows = read(text + "40\n")
    assert rows["M_y"].tolist() == [-50000]
    assert "espectros" in said(rows)
    with pytest.raises(InputError, match="ninguna lo incluye"):
        read(text + "60\n")
