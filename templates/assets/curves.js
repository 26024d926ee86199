// A relation's curve under the reader's settings, and the difference between two curves.
// A curve is { toIntensity, toMotion, scatter, ends, inside, settings }; `ends` are its first and last log motion.
(() => {
  const { jump, typedLimits, tables } = window.ATLAS;
  const { lookUp } = tables;
  // In log motion: between the points of a drawn line, and between the steps of the slider.
  const STEP = 0.02;
  const ascending = (values) => values.sort((a, b) => a - b);
  const neighbours = (items) => items.slice(1).map((item, index) => [items[index], item]);
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const isWithin = (value, [low, high]) => value >= low - 1e-9 && value <= high + 1e-9;
  const intensityAt = (curve, x) => lookUp(curve.toIntensity, x).result;

  // Where straight lines through these [given, result] points reach a level.
  const reaching = (points, level) =>
    neighbours(points)
      .filter(([a, b]) => a[1] !== null && b[1] !== null && a[1] < level !== b[1] < level)
      .map(([a, b]) => a[0] + ((level - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));

  // Tables without a range, cut to one: valid within `limits` and `logMotions`, and compared within `degrees`.
  function limited(whole, { limits, degrees, logMotions }) {
    function cut(table, givenEdges, resultEdges, asPoint) {
      const edges = [...givenEdges, ...resultEdges.flatMap((level) => reaching(table, level))];
      const given = [...table.map(([at]) => at), ...edges.flatMap((at) => [at - jump / 10, at, at + jump / 10])];
      return ascending(given).map((at) => {
        const { result } = lookUp(table, at);
        const [x, degree] = asPoint(at, result);
        const isValid = result !== null && isWithin(degree, limits) && isWithin(x, logMotions);
        return [at, isValid ? result : null, Number(isValid && isWithin(degree, degrees))];
      });
    }
    const toIntensity = cut(whole.toIntensity, logMotions, [...limits, ...degrees], (x, degree) => [x, degree]);
    const toMotion = cut(whole.toMotion, [...limits, ...degrees], logMotions, (degree, x) => [x, degree]);
    const compared = toIntensity.filter(([, , isCompared]) => isCompared).map(([x]) => x);
    return compared.length > 1 ? { ...whole, toIntensity, toMotion, ends: [compared[0], compared.at(-1)] } : undefined;
  }

  // Undefined if it has none under these settings: { M, R, site, region }.
  function curveOf(relation, settings, component) {
    const { varies, shiftedBy } = relation;
    const curve = relation.curves[varies.map((name) => settings[name]).join("|")];
    if (!curve || !shiftedBy.every((name) => isWithin(settings[name], typedLimits[name]))) return undefined;
    if (!shiftedBy.length) return tables.onComponent(relation, curve, component);
    const terms = shiftedBy.map((name) => lookUp(curve.shifts[name], name === "R" ? Math.log10(settings.R) : settings.M));
    if (terms.some(({ result }) => result === null)) return undefined;
    const shift = sum(terms.map(({ result }) => result));
    const moved = tables.shifted(curve, ...(curve.along === "motion" ? [shift, 0] : [0, shift]));
    const typed = shiftedBy.map((name) => `${name} = ${settings[name]}${name === "R" ? " km" : ""}`);
    const about = { inside: terms.every(({ isCompared }) => isCompared), settings: [...typed, ...curve.settings] };
    return tables.onComponent(relation, limited({ ...moved, ...about }, curve), component);
  }

  // The log motions at which all these curves hold: where any of them bends, and a grid between.
  function sharedMotions(...curves) {
    const low = Math.max(...curves.map(({ ends }) => ends[0])) + jump;
    const high = Math.min(...curves.map(({ ends }) => ends[1])) - jump;
    if (!(low < high)) return [];
    const grid = Array.from({ length: (high - low) / STEP + 2 }, (_, index) => (Math.floor(low / STEP) + index) * STEP);
    const inner = [...grid, ...curves.flatMap(({ toIntensity }) => toIntensity.map(([x]) => x))].filter((x) => x > low && x < high);
    return ascending([low, ...inner, high]).filter((x) => curves.every((curve) => intensityAt(curve, x) !== null));
  }

  const pointsOf = (curve) => sharedMotions(curve).map((x) => [x, intensityAt(curve, x)]);

  // A − B in degrees at equal motion, uniformly in log motion. Null if they have no motion in common.
  function difference(a, b) {
    const points = sharedMotions(a, b).map((x) => [x, intensityAt(a, x) - intensityAt(b, x)]);
    if (points.length < 2) return null;
    const overlap = [points[0][0], points.at(-1)[0]];
    const average = (of) => sum(neighbours(points).map(([p, q]) => (q[0] - p[0]) * of(p[1], q[1]))) / (overlap[1] - overlap[0]);
    const largest = Math.max(...points.map(([, gap]) => Math.abs(gap)));
    return {
      points,
      overlap,
      mean: average((p, q) => (p + q) / 2),
      rms: Math.sqrt(average((p, q) => (p * p + p * q + q * q) / 3)),
      largest,
      // Of equal peaks, the one at the lowest motion. Curves that only touch do not cross.
      largestAt: points.find(([, gap]) => Math.abs(gap) > largest - 1e-5)[0],
      crossings: reaching(points.filter(([, gap]) => Math.abs(gap) > 1e-5), 0),
    };
  }

  // At a log motion: σ in degrees, whether it is assumed, and the σ of log motion, as published or by the slope there.
  function scatterAt(relation, curve, x) {
    const { result: degrees, isCompared } = lookUp(curve.scatter, x);
    if (degrees === null) return null;
    const slopes = [-STEP, STEP].map((by) => ((intensityAt(curve, x + by) ?? NaN) - intensityAt(curve, x)) / by);
    const slope = relation.isStepped ? NaN : slopes.find((each) => each > 0);
    return { degrees, isAssumed: !isCompared, ofLogMotion: relation.sigmaOfLogMotion ?? degrees / slope };
  }

  window.ATLAS.curves = { STEP, isWithin, intensityAt, limited, curveOf, pointsOf, difference, scatterAt };
})();
