// Looks values up in the tables that Python made (lookup_tables.py). It is published at the end of explorer-data.js.
(() => {
  const { step, jump, fewestSources } = window.ATLAS;
  const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

  // The curve as [log motion, intensity] pairs.
  const pointsOf = (curve) =>
    [curve.ends[0], ...curve.values.map((value, index) => [(curve.first + index) * step, value]), curve.ends[1]];

  // The result, null outside the range, and whether it lies where the curve is compared.
  function lookUp(table, given) {
    if (!table) return { result: null, isCompared: false };
    const next = table.findIndex(([at]) => at > given);
    const [a, b] = next < 0 ? [table.at(-1), table.at(-1)] : [table[Math.max(next - 1, 0)], table[next]];
    const share = (given - a[0]) / (b[0] - a[0]);
    if (b[0] - a[0] > jump && a[1] !== null) return { result: a[1] + share * (b[1] - a[1]), isCompared: a[2] === 1 };
    const [, result, flag] = share < 0.5 ? a : b;
    return { result, isCompared: flag === 1 };
  }

  // The reader's own line comes with its two ends alone.
  function tableOf(curve, name) {
    if (!curve || curve[name]) return curve?.[name];
    const [first, last] = curve.ends.map((end) => [...(name === "toMotion" ? [end[1], end[0]] : end), 1]);
    return [[first[0] - jump / 10, null, 0], first, last, [last[0] + jump / 10, null, 0]];
  }

  // Null where the curve is not compared.
  const compared = ({ result, isCompared }) => (isCompared ? result : null);
  const intensityAt = (relation, curve, logMotion) => compared(lookUp(tableOf(curve, "toIntensity"), logMotion));
  const logMotionAt = (relation, curve, degree) => compared(lookUp(tableOf(curve, "toMotion"), degree));

  // What `convert` gives for each candidate, in log motion or intensity, and its vote.
  const candidatesAt = (view, toMotion, given) =>
    view.relations.filter(({ candidate }) => candidate).map((relation) => {
      const found = lookUp(relation.candidate[toMotion ? "toMotion" : "toIntensity"], given);
      const status = found.result === null ? "outside its range" : relation.candidate.status;
      return { relation, result: found.result, status, vote: compared(found) };
    });

  function quantile(values, share) {
    const sorted = [...values].sort((a, b) => a - b);
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  }

  // The quartiles of [relation, value] pairs with one vote for each source; `quartiles` is null for too few.
  function spreadOf(pairs) {
    const votes = new Map();
    for (const [{ voter }, value] of pairs) {
      if (voter && value !== null) votes.set(voter, [...(votes.get(voter) ?? []), value]);
    }
    const medians = [...votes.values()].map((values) => quantile(values, 0.5));
    const quartiles = medians.length >= fewestSources ? [0.25, 0.5, 0.75].map((share) => quantile(medians, share)) : null;
    return { sources: medians.length, quartiles };
  }

  // Like 0.2 or 0,2. NaN for anything else, such as 1,000, which has two readings.
  function parseNumber(text) {
    const plain = text.trim().replace("−", "-");
    return !plain || /^-?[1-9]\d{0,2},\d{3}$/.test(plain) ? NaN : Number(plain.replace(",", "."));
  }

  // Like VII, VI-VII or 6.5.
  function parseDegree(text) {
    const ends = text.toUpperCase().split(/[-–]/).map((part) => NUMERALS.indexOf(part.trim()) + 1 || parseNumber(part));
    const degree = ends.length === 1 || (ends.length === 2 && ends[1] - ends[0] === 1) ? (ends[0] + ends.at(-1)) / 2 : NaN;
    return degree >= 0 && degree <= 12 ? degree : NaN;
  }

  const digits = (value) => String(Number(value.toPrecision(3)));
  window.ATLAS.lookup = { NUMERALS, pointsOf, intensityAt, logMotionAt, candidatesAt, spreadOf, parseNumber, parseDegree, digits };
})();
