// Filters the lists of the search page. Without this script they are complete, only static.
(() => {
  const box = document.querySelector("nav input[name=q]");
  const items = [...document.querySelectorAll("#results li")];
  // Sorensen finds Sørensen, and Diaz finds Díaz.
  const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ø", "o");
  function filter(query) {
    const words = folded(query).split(/\s+/);
    for (const item of items) item.hidden = !words.every((word) => folded(item.textContent).includes(word));
    document.getElementById("count").value = `${items.filter((item) => !item.hidden).length} of ${items.length} found.`;
  }
  const query = new URLSearchParams(location.search).get("q") ?? "";
  filter(query);
  if (box) Object.assign(box, { value: query, oninput: () => filter(box.value) });
})();
