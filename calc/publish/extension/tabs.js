// Folds each set of tabs, unless that would hide a check that does not pass. Without this, all are shown.
for (const set of document.querySelectorAll(".tabs")) {
  const tabs = [...set.querySelectorAll(":scope > .tab")];
  if (tabs.length < 2 || set.querySelector(".fail, .not_checked")) continue;
  const bar = Object.assign(document.createElement("div"), { className: "tab-bar" });
  const show = (shown) => tabs.forEach((tab, index) => {
    tab.classList.toggle("folded", tab !== shown);
    bar.children[index].setAttribute("aria-pressed", tab === shown);
  });
  for (const tab of tabs) {
    const button = bar.appendChild(document.createElement("button"));
    button.append(...tab.querySelector(".tab-title p").cloneNode(true).childNodes);
    button.addEventListener("click", () => show(tab));
  }
  const reveal = (hash) => {
    const target = document.getElementById(decodeURIComponent(hash.slice(1)));
    const tab = tabs.find((one) => one.contains(target));
    if (!tab?.classList.contains("folded")) return;
    show(tab);
    target.scrollIntoView();
  };
  tabs[0].before(bar);
  show(tabs[0]);
  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  addEventListener("click", (event) => reveal(event.target.closest?.('a[href^="#"]')?.hash ?? ""), true);
}
