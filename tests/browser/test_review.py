"""Reviewing a memoria's HTML, opened as a file."""

import pytest
from memorias import FACADE, cell, memoria, write

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

BUCKLING = "#c-pilarillo-1-buckling"
WIND = "#v-datos-viento"
MARKUP = "</script><!--<img src=x onerror=alert(1)> <b>&amp;"
MIXED = (
    cell(f"""from calc import *
F = given("F", "95 kN", {MARKUP!r})
R = given("R", "100 kN")
aside = define("P", 3 * F, "kN", "Solo en el texto")
[check("Holgada", define("F_1", F / 2) <= R), check("Justa", F <= R),
 check("En el límite", given("G", "90 kN") <= R),
 check({MARKUP!r}, define("F_2", 2 * F) <= R), not_checked("Fuego", "Fuera de alcance")]""")
    + "\nEl triple es `{python} aside`.\n"
)


def built(report, out):
    done = memoria("build", report, "--to", "html", "--engine", "embedded", "--out", out)
    assert done.exit_code == 0, done.output
    return (out / "memoria.html").as_uri()


@pytest.fixture(scope="module")
def facade(browser, tmp_path_factory):
    return built(FACADE, tmp_path_factory.mktemp("facade"))


@pytest.fixture(scope="module")
def mixed(browser, tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("mixed"), MIXED)
    return built(folder, folder / "out")


def visible_checks(page):
    return page.locator(".check:visible > .lead strong").all_inner_texts()


def test_a_number_is_followed_from_a_posts_buckling_check_to_the_wind(page, facade):
    page.goto(facade + BUCKLING)
    card = page.get_by_role("dialog")
    page.locator(f"{BUCKLING} [data-value]").first.click()
    for name in ("pandeo", "Momento", "Viento"):
        expect(card.locator(".name")).to_contain_text(name, ignore_case=True)
        card.get_by_role("link", name="Ir a su definición").click()
        expect(page.locator(":target")).to_be_in_viewport()
        following = {"pandeo": "M_x", "Momento": "q_w", "Viento": "datos-viento"}[name]
        page.locator(f":target [data-value*='{following}']").first.click()
    expect(card).to_contain_text("42,55 kp/m²")
    expect(card).to_contain_text("clave «viento»")
    expect(card.get_by_role("link", name="Pilarillo 1 · Pandeo", exact=True)).to_be_visible()
    expect(card.get_by_role("link", name="Pilarillo 1 · Esbeltez máxima")).to_have_count(0)
    card.get_by_role("link", name="Ir a su definición").click()
    expect(page.locator(f"{WIND}:target")).to_be_in_viewport()


def test_every_substituted_number_has_its_own_value_and_every_link_arrives(page, facade):
    page.goto(facade + BUCKLING)
    found = page.evaluate("""() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const ids = all("[id]").map((node) => node.id);
        return {
            promised: all(".equation").flatMap((e) => e.dataset.numbers.split(" ")).filter((id) => id != "-"),
            marked: all("mtext[data-value]:not(.result)").map((node) => node.dataset.value),
            broken: all("a[href^='#']").map((a) => decodeURIComponent(a.hash.slice(1)))
                .filter((id) => !ids.includes(id)),
            repeated: ids.length - new Set(ids).size,
            unlinked: all("span.clause, .step[id]:not(:has(> .permalink))").length,
        };
    }""")
    assert len(found["promised"]) > 100
    assert found["marked"] == found["promised"]
    assert (found["broken"], found["repeated"], found["unlinked"]) == ([], 0, 0)


def test_filters_keep_the_checks_that_they_name(page, mixed):
    page.goto(mixed)
    page.get_by_label("Mostrar").select_option("failing")
    assert visible_checks(page) == [MARKUP, "Fuego"]
    expect(page.locator("#v-F_2")).to_be_visible()
    expect(page.locator("#v-F_1")).to_be_hidden()
    expect(page.get_by_role("status")).to_contain_text("2 de 5")
    page.get_by_label("Mostrar").select_option("near")
    assert visible_checks(page) == ["Justa", MARKUP]
    expect(page.locator("#review-tools .verdict")).to_have_text("NO CUMPLE")
    page.emulate_media(media="print")
    assert len(visible_checks(page)) == 5
    page.emulate_media(media="screen")
    page.get_by_role("button", name="Quitar filtros").click()
    assert len(visible_checks(page)) == 5


def test_users_text_stays_text_and_a_value_never_printed_as_a_step_has_its_card(page, mixed):
    page.goto(mixed + "#review-overview")
    expect(page.locator("#review-chart .ytick").last).to_contain_text(MARKUP[:30])
    page.locator(".value", has_text="285").hover()
    card = page.get_by_role("dialog")
    expect(card.locator(".name")).to_have_text("Solo en el texto")
    card.get_by_role("button", name="95").click()
    expect(card.locator(".name")).to_have_text(MARKUP)
    expect(card.locator(".check-list li")).to_have_count(3)
    expect(page.locator("img, b:not(svg *)")).to_have_count(0)


def test_element_and_detail_outlive_a_reload_and_give_way_to_a_link(page, facade):
    page.goto(facade + WIND)
    page.get_by_label("Elemento", exact=True).select_option(label="Pilarillo 1")
    assert page.locator("main :is(h1, h2):visible").all_inner_texts() == ["5 Pilarillos", "5.1 Pilarillo 1"]
    shown = {}
    for level in ("full", "verdicts", "checks"):
        page.get_by_label("Detalle").select_option(level)
        shown[level] = [page.locator(f"{kind}:visible").count() > 0 for kind in (".check", ".data", ".step")]
    assert shown == {"full": [True] * 3, "checks": [True, True, False], "verdicts": [True, False, False]}

    page.locator(BUCKLING).scroll_into_view_if_needed()
    before = page.locator(BUCKLING).bounding_box()["y"]
    page.reload()
    page.evaluate("document.fonts.ready.then(() => {})")
    expect(page.get_by_label("Detalle")).to_have_value("checks")
    expect(page.locator(".element:visible")).to_have_count(1)
    assert page.locator(BUCKLING).bounding_box()["y"] == pytest.approx(before, abs=2)

    page.evaluate("location.hash = 'v-p_c'")
    expect(page.locator("#v-p_c")).to_be_in_viewport()


def test_the_charts_lead_to_a_check_and_read_a_moment(page, facade):
    page.goto(facade + "#review-overview")
    expect(page.locator("#review-chart .bars .point")).to_have_count(8, timeout=20_000)
    page.locator("#review-chart .scatterlayer .point").first.click(force=True)
    expect(page.locator("#c-correa-tipo-bending:target")).to_be_in_viewport()
    diagrams = page.locator("#e-correa-tipo .diagrams")
    diagrams.locator("summary").click()
    # q = 1397,30 kp/m over 5 m: qL²/8 at midspan, nothing at the support.
    expect(diagrams.locator("output").first).to_have_text("x = 2,50 m · Mx* = 4.366,56 kp·m")
    diagrams.get_by_role("slider").first.press("Home")
    expect(diagrams.locator("output").first).to_have_text("x = 0,00 m · Mx* = 0,00 kp·m")
    expect(diagrams.locator(".js-fill").first).to_be_visible()


def test_the_keyboard_walks_the_numbers_and_comes_back_from_the_card(page, mixed):
    page.goto(mixed)
    numbers = page.locator("#c-justa [data-value]")
    numbers.first.focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_be_focused()
    expect(page.get_by_role("dialog")).to_contain_text("R = 100 kN")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()
    expect(numbers.nth(1)).to_be_focused()


def test_a_dark_phone_fits_the_page_and_opens_a_card_on_a_tap(new_page, facade):
    page = new_page(viewport={"width": 360, "height": 740}, has_touch=True, color_scheme="dark")
    page.goto(facade + BUCKLING)
    page.locator(f"{BUCKLING} [data-value]").first.tap()
    expect(page.get_by_role("dialog")).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"]
    assert page.evaluate("window.Plotly === undefined")  # no chart has come into view
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 24, 29)")


def test_without_javascript_it_all_reads_and_a_clause_leads_to_its_formula(new_page, facade):
    page = new_page(java_script_enabled=False)
    page.goto(facade)
    expect(page.locator(".check:visible, .checked:visible")).to_have_count(36)
    expect(page.locator(".step:not(:visible), select")).to_have_count(0)
    page.locator(f"{BUCKLING} .clause").click()
    expect(page.locator(".method:target h2")).to_have_text("Tensión de comprobación a pandeo")
    expect(page.locator(".method:target math").first).to_be_in_viewport()
