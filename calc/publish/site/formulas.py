"""The methodology: a page for each module that has formulas."""

from collections.abc import Iterator, Sequence

from calc.core.formula import Formula
from calc.core.refs import Basis
from calc.present.closing import code_paragraph
from calc.present.methodology import formula_markdown
from calc.present.words import div, pipe_table, words
from calc.publish.site.library import Library, folder_of, readable
from calc.publish.site.pages import Block, Heading, Page, link, t

INDEX = "metodologia/index.md"


def formula_address(formula: Formula) -> str:
    return f"{_path(formula.body.__module__)}#{formula.body.__name__}"


def formula_title(formula: Formula) -> str:
    return str(formula.description) or readable(formula.body.__name__)


def _path(module: str) -> str:
    return f"metodologia/{folder_of(module)}.md"


def formula_pages(library: Library) -> Iterator[Page]:
    section = str(t("methodology"))
    packages: dict[str, dict[str, list[Formula]]] = {}
    for module, formulas in library.formulas().items():
        packages.setdefault(module.rpartition(".")[0], {})[module] = formulas
    index: list[Block] = [words(t("methodology_intro"))]
    for package, modules in packages.items():
        index += [package_heading(library, package), *code_facts(library, package), _list(library, modules)]
    yield Page(INDEX, section, (section,), index)
    for package, modules in packages.items():
        for module, formulas in modules.items():
            blocks = [*code_facts(library, package), *(b for f in formulas for b in _blocks(f))]
            yield Page(_path(module), library.title(module), (section, *library.trail(package)), blocks)


def package_heading(library: Library, package: str) -> Heading:
    return Heading(" · ".join(library.trail(package)), folder_of(package).replace("/", "-"))


def code_facts(library: Library, package: str) -> list[Block]:
    codes = library.codes(package)
    return [div(".notice" + " .warning" * (code.in_force is False), code_paragraph(code)) for code in codes]


def _list(library: Library, modules: dict[str, list[Formula]]) -> str:
    def unconfirmed(formulas: Sequence[Formula]) -> int:
        return sum(f.ref is None or f.ref.basis is Basis.UNCONFIRMED for f in formulas)

    rows = [
        [link(library.title(name), INDEX, _path(name)), str(len(formulas)), str(unconfirmed(formulas))]
        for name, formulas in modules.items()
    ]
    return pipe_table(
        [words(title) for title in (t("chapter"), t("formulas"), t("unconfirmed"))], "lrr", rows
    )


def _blocks(formula: Formula) -> list[Block]:
    call = f"{formula.name}({', '.join(parameter.name for parameter in formula.parameters)})"
    return [
        Heading(formula_title(formula), formula.body.__name__),
        formula_markdown(formula),
        div(".note", f"`{call}`"),
    ]
