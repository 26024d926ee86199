// Reads what a reader types, and looks it up. It is published in explorer-data.js.
(() => {
  const { step, jump, tables } = window.ATLAS;
  const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

  // The curve as [log motion, intensity] pairs.
  const pointsOf = (curve) =>
    [curve.ends[0], ...curve.values.map((value, index) => [(curve.first + index) * step, value]), curve.ends[1]];

  // The reader's own line comes with its two ends alone.
  function tableOf(curve, name) {
    if (!curve || curve[name]) return curve?.[name];
    const [first, last] = curve.ends.map((end) => [...(name === "toMotion" ? [end[1], end[0]] : end), 1]);
    return [[first[0] - jump / 10, null, 0], first, last, [last[0] + jump / 10, null, 0]];
  }

  const intensityAt = (relation, curve, logMotion) => tables.comparedAt(tableOf(curve, "toIntensity"), logMotion);
  const logMotionAt = (relation, curve, degree) => tables.comparedAt(tableOf(curve, "toMotion"), degree);

  // Like 0.2 or 0,2. NaN for anything else, such as 1,000, which has two readings.
  function parseNumber(text) {
    const plain = text.trim().replace("−", "-");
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
  window.ATLAS.lookup = { NUMERALS, pointsOf, intensityAt, logMotionAt, parseNumber, parseDegree, digits };
})();
