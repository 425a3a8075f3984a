// What changed since the previous revision (calc/publish/changes.py): its tables, and a mark on each thing.
function changeTable(section) {
  const linked = section.name === "verdicts" || section.name === "checks" || section.name === "steps" ? 1 : 0;
  const row = ({ cells, id }) => {
    const link = (text, column) => (column === linked && id && document.getElementById(id) ? make("a", { href: `#${id}` }, text) : text);
    return make("tr", {}, cells.map((text, column) => make("td", {}, link(text, column))));
  };
  const isLong = ["steps", "checks", "wording"].includes(section.name) || (section.name === "stated" && section.rows.length > 20);
  return make("details", { open: !isLong && "" },
    make("summary", {}, `${section.title} (${section.rows.length})`),
    make("div", {}, make("table", {},
      make("thead", {}, make("tr", {}, section.columns.map((title) => make("th", { scope: "col" }, title)))),
      make("tbody", {}, section.rows.map(row)))));
}

function markChange({ id, note }) {
  const target = id && document.getElementById(id);
  if (!target) return;
  const node = target.closest("tr") ?? target;
  node.classList.add("changed");
  if (node.matches("div")) node.append(make("p", { class: "change-note" }, note));
  else node.title = note;
}

function startChanges() {
  const { changes } = data;
  if (!changes) return;
  changes.sections.forEach((section) => section.rows.forEach(markChange));
  document.getElementById("review-overview").after(make("section", { id: "review-changes", "aria-label": changes.title },
    make("strong", {}, changes.title), changes.remarks.map((remark) => make("p", {}, remark)), changes.sections.map(changeTable)));
}
