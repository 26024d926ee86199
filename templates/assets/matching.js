// Finds items by what a reader types: in any case and order, without accents, and despite one slip in a word.
(() => {
  const { sources, places, inFull } = window.WORDS;
  const PLAIN = { ø: "o", ł: "l", đ: "d", ı: "i", ß: "ss", æ: "ae" };
  const IDLE = ["et", "al", "and", "the", "of"];
  const SHORTEST_WITH_A_SLIP = 4;

  const folded = (text) => text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replace(/[øłđıßæ]/g, (letter) => PLAIN[letter]);
  const wordsOf = (text) => folded(text).match(/\p{L}+|\d+(\.\d+)?/gu) ?? [];
  const joined = (text) => wordsOf(text).join("");

  // Whether one letter is changed, added, left out, or swapped with the next.
  function isOneSlip(a, b) {
    const at = [...a, ""].findIndex((letter, index) => letter !== b[index]);
    const restIsSame = (ofA, ofB) => a.slice(at + ofA) === b.slice(at + ofB);
    return restIsSame(1, 1) || restIsSame(1, 0) || restIsSame(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && restIsSame(2, 2));
  }

  // An item's own words and, if it links to a source, that one's authors, title and places.
  function entryOf(item) {
    const id = item.querySelector("a")?.getAttribute("href").match(/sources\/(.+)\.html/)?.[1];
    const source = Object.hasOwn(sources, id) ? sources[id] : { words: "", regions: [] };
    const words = wordsOf(`${[...(item.cells ?? [item])].map((part) => part.textContent).join(" ")} ${source.words}`);
    const spelt = Object.keys(inFull).filter((short) => words.includes(short)).flatMap((short) => wordsOf(inFull[short]));
    return { item, words: [...words, ...spelt], places: source.regions.flatMap((region) => places[region]).map(joined) };
  }

  function matching(entries, query) {
    const has = ({ words, places }, typed) => words.some((word) => word.startsWith(typed)) || places.includes(typed);
    const nearly = ({ words, places }, typed) =>
      typed.length >= SHORTEST_WITH_A_SLIP && !/\d/.test(typed) && [...words, ...places].some((word) => isOneSlip(typed, word));
    // A slip is looked for only in a word that finds nothing as it is.
    const tests = wordsOf(query)
      .filter((typed) => !IDLE.includes(typed))
      .map((typed) => [typed, entries.some((entry) => has(entry, typed)) ? has : nearly]);
    return entries.filter((entry) => entry.places.includes(joined(query)) || tests.every(([typed, test]) => test(entry, typed)));
  }

  // Hides the items that the box does not find. The address keeps its text, so that Back shows the same.
  function filterBy(box, items, count) {
    const entries = items.map(entryOf);
    function apply() {
      const found = matching(entries, box.value);
      for (const entry of entries) entry.item.hidden = !found.includes(entry);
      count.value = `${found.length} of ${items.length} found.`;
    }
    function load() {
      box.value = new URLSearchParams(location.search).get("q") ?? "";
      apply();
    }
    box.addEventListener("input", () => {
      history.replaceState(null, "", `?${new URLSearchParams({ q: box.value })}`);
      apply();
    });
    window.addEventListener("pageshow", load);
    load();
  }

  window.WORDS.filterBy = filterBy;
})();
