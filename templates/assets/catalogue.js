// Sorts and filters the catalogue table. Without this script the table is complete, only static.
(() => {
  const holder = document.getElementById("catalogue-table");
  const body = holder.querySelector("tbody");
  if (!body) return;
  const rows = [...body.rows];
  const headers = [...holder.querySelectorAll("thead th")];
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  const filter = make("input", { type: "search", id: "filter", placeholder: "PGV Italy", autocomplete: "off" });
  const count = make("output", { id: "count" });
  holder.prepend(make("div", { className: "controls" }, make("label", {}, "Filter", filter), count));
  window.WORDS.filterBy(filter, rows, count);

  const collator = new Intl.Collator("en", { numeric: true });
  const numerals = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
  const key = (cell) => cell.textContent.trim().replace(/\b[IVX]+\b/g, (word) => numerals.indexOf(word) + 1 || word);
  headers.forEach((header, column) => {
    const button = make("button", { type: "button" }, header.textContent);
    header.replaceChildren(button);
    button.addEventListener("click", () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      body.append(...rows.sort((a, b) => sign * collator.compare(key(a.cells[column]), key(b.cells[column]))));
    });
  });
})();
