// Reads the tables that Python made (lookup_tables.py).
(() => {
  const { jump } = window.ATLAS;

  // The result, null outside the range, and whether it lies where the curve is compared.
  function lookUp(table, given) {
    if (!table?.length) return { result: null, isCompared: false };
    const next = table.findIndex(([at]) => at > given);
    const [a, b] = next < 0 ? [table.at(-1), table.at(-1)] : [table[Math.max(next - 1, 0)], table[next]];
    const share = (given - a[0]) / (b[0] - a[0]);
    if (b[0] - a[0] > jump && a[1] !== null && b[1] !== null) return { result: a[1] + share * (b[1] - a[1]), isCompared: a[2] === 1 };
    const [, result, flag] = share < 0.5 ? a : b;
    return { result, isCompared: flag === 1 };
  }

  // Null where the curve is not compared.
  function comparedAt(table, given) {
    const { result, isCompared } = lookUp(table, given);
    return isCompared ? result : null;
  }

  const moved = (table, givenBy, resultBy) =>
    table?.map(([given, result, flag]) => [given + givenBy, result === null ? null : result + resultBy, flag]);

  // A curve at motions greater by `x` in their logarithm, and at intensities greater by `degrees`.
  const shifted = (curve, x, degrees) => ({
    ...curve,
    ends: curve.ends?.map((end) => end + x),
    toIntensity: moved(curve.toIntensity, x, degrees),
    toMotion: moved(curve.toMotion, degrees, x),
    scatter: moved(curve.scatter, x, 0),
  });

  // A curve, or its tables alone, for motion of the reader's component. Undefined if the relation cannot take that.
  function onComponent(relation, curve, component) {
    const shift = component && relation.shifts ? relation.shifts[component] : 0;
    if (shift === undefined) return undefined;
    return curve && shift ? shifted(curve, -shift, 0) : curve;
  }

  // What `convert` gives for each candidate, in log motion or intensity, and its vote.
  // `terms` has the regional term of each relation that has one for the reader's place.
  function candidatesAt(view, toMotion, given, { component, terms } = {}) {
    const direction = toMotion ? "toMotion" : "toIntensity";
    return view.relations.flatMap((relation) => {
      const own = relation.fits[direction] === relation.id && relation.candidate?.tables[terms?.[relation.id] ?? relation.term];
      const tables = own && onComponent(relation, own, component);
      if (!tables) return [];
      const { result } = lookUp(tables[direction], given);
      const status = result === null ? "outside its range" : relation.candidate.status;
      return { relation, result, status, vote: comparedAt(tables[direction], given) };
    });
  }

  window.ATLAS.tables = { lookUp, comparedAt, shifted, onComponent, candidatesAt };
})();
