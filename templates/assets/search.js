// Filters the lists of the search page. Without this script they are complete, only static.
(() => {
  const box = document.querySelector("nav input[name=q]");
  const items = [...document.querySelectorAll("#results li")];
  // Sorensen finds Sørensen, and Diaz finds Díaz.
  const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ø", "o");
  // Figure 7 is not found by 277 cm/s.
  const has = (text, word) => (/^\d+$/.test(word) ? new RegExp(`(^|\\D)${word}`).test(text) : text.includes(word));
  function filter(query) {
    const words = folded(query).split(/\s+/);
    for (const item of items) item.hidden = !words.every((word) => has(folded(item.textContent), word));
    document.getElementById("count").value = `${items.filter((item) => !item.hidden).length} of ${items.length} found.`;
  }
  const query = new URLSearchParams(location.search).get("q") ?? "";
  filter(query);
  if (box) Object.assign(box, { value: query, oninput: () => filter(box.value) });
})();
