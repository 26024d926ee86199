// Looks values up in the curves that Python sampled. It is published at the end of explorer-data.js.
(() => {
  const { step } = window.ATLAS;
  const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

  // The curve as [log motion, intensity] pairs.
  const pointsOf = (curve) =>
    [curve.ends[0], ...curve.values.map((value, index) => [(curve.first + index) * step, value]), curve.ends[1]];

  // The first place where column `from` reaches `wanted`, in the other column; null beyond the curve.
  function interpolate(curve, from, wanted) {
    const points = pointsOf(curve).filter((point) => point[1] !== null);
    for (let index = 1; index < points.length; index++) {
      const [a, b] = [points[index - 1], points[index]];
      if (wanted < a[from] - 1e-3 || wanted > b[from] + 1e-3) continue;
      const share = b[from] > a[from] ? Math.min(1, Math.max(0, (wanted - a[from]) / (b[from] - a[from]))) : 0;
      return a[1 - from] + share * (b[1 - from] - a[1 - from]);
    }
    return null;
  }

  function intensityAt(relation, curve, logMotion) {
    const degree = curve ? interpolate(curve, 0, logMotion) : null;
    if (degree === null || !relation.stepped) return degree;
    // A band has one degree throughout.
    return pointsOf(curve).findLast(([x]) => x <= logMotion + step / 2)?.[1] ?? degree;
  }

  function logMotionAt(relation, curve, degree) {
    if (curve?.atDegree[degree]) return Math.log10(curve.atDegree[degree]);
    return curve && !relation.stepped ? interpolate(curve, 1, degree) : null;
  }

  function quantile(values, share) {
    const sorted = [...values].sort((a, b) => a - b);
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  }

  // The quartiles of [relation, value] pairs with one vote for each source; `quartiles` is null for fewer than three.
  function spreadOf(pairs) {
    const votes = new Map();
    for (const [{ voter }, value] of pairs) {
      if (voter && value !== null) votes.set(voter, [...(votes.get(voter) ?? []), value]);
    }
    const medians = [...votes.values()].map((values) => quantile(values, 0.5));
    const quartiles = medians.length >= 3 ? [0.25, 0.5, 0.75].map((share) => quantile(medians, share)) : null;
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
  window.ATLAS.lookup = { NUMERALS, pointsOf, intensityAt, logMotionAt, spreadOf, parseNumber, parseDegree, digits };
})();
