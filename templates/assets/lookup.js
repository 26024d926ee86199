// Reads what a reader types, and writes numbers.
(() => {
  const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

  // Like 0.2 or 0,2. NaN for anything else, such as 1,000, which has two readings.
  function parseNumber(text) {
    const plain = text.trim().replace(/^[−–—‐‑‒-]\s*/, "-");
    return !plain || /^-?[1-9]\d{0,2},\d{3}$/.test(plain) ? NaN : Number(plain.replace(",", "."));
  }

  // Like VII, VI-VII or 6.5; or the middle of a class like 5+, on a seven-degree scale.
  function parseDegree(text, view) {
    const half = !view.roman && text.trim().match(/^([56]) ?([-−–+])$/);
    if (half) return Number(half[1]) + (half[2] === "+" ? 0.25 : -0.25);
    const ends = text.toUpperCase().split(/[-–]/).map((part) => NUMERALS.indexOf(part.trim()) + 1 || parseNumber(part));
    const degree = ends.length === 1 || (ends.length === 2 && ends[1] - ends[0] === 1) ? (ends[0] + ends.at(-1)) / 2 : NaN;
    return degree >= 0 && degree <= 12 ? degree : NaN;
  }

  const digits = (value) => String(Number(value.toPrecision(3)));
  const signed = (degrees) => (degrees <= -0.005 ? "−" : "+") + Math.abs(degrees).toFixed(2);
  window.ATLAS.lookup = { NUMERALS, parseNumber, parseDegree, digits, signed };
})();
