// Filters the lists of the search page. Without this script they are complete, only static.
(() => {
  const box = document.querySelector("nav input[name=q]") ?? document.createElement("input");
  window.WORDS.filterBy(box, [...document.querySelectorAll("#results li")], document.getElementById("count"));
})();
