import pytest

from calc.core.data import is_list, is_mapping, listed, read_data
from calc.core.errors import CalcError
from calc.core.sizes import read_sizes

NAMES = {"a": "Largo", "b": "Ancho", "t": "Espesor"}


@pytest.fixture
def data(tmp_path):
    text = "texto: 45x40x2,5 cm\nlista: [45 cm, 40 cm, 25 mm]\ngrupo: {a: 45 cm, b: 40 cm, t: 25 mm}\n"
    (tmp_path / "datos.yml").write_text(text)
    return read_data(tmp_path / "datos.yml")


@pytest.mark.parametrize(
    "raw", ["45x40x2,5 cm", "450 × 400 × 25mm", "0,45 m X 40 cm x 25 mm", ("45 cm", "0,4 m", "25 mm")]
)
def test_sizes_as_people_type_them(raw):
    assert [size.si for size in read_sizes(raw, "plate", NAMES)] == pytest.approx([0.45, 0.4, 0.025])


@pytest.mark.parametrize(
    "raw",
    ["45x40x2,5", "45x40 cm", "45 cm x 40 x 25", "45x0x2 cm", "45x40x2 kN", "1.200x400x25 mm", "", 45, None],
)
def test_sizes_that_are_short_or_could_be_misread_are_refused(raw):
    with pytest.raises(CalcError):
        read_sizes(raw, "plate", NAMES)


def test_sizes_from_the_data_file_keep_their_origin(data):
    assert {str(size.source) for size in read_sizes(data.texto, "plate", NAMES)} == {"Proyecto"}
    assert read_sizes(data.lista, "plate", NAMES)[2].key == "lista.2"
    with pytest.raises(CalcError, match="plate") as refused:
        read_sizes(data.grupo, "plate", NAMES)
    assert refused.value.place.line == 3


def test_lists_and_mappings_are_alike_in_the_report_and_in_the_file(data):
    things = [data.lista, (1, 2), range(2), data.grupo, {"a": 1}, data.texto, "ab", 2]
    assert list(map(is_list, things)) == [True] * 3 + [False] * 5
    assert list(map(is_mapping, things)) == [False] * 3 + [True] * 2 + [False] * 3
    assert (listed(None), listed("ab"), listed((1, 2))) == ([], ["ab"], [1, 2])
