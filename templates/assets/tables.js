// Reads the tables that Python made (lookup_tables.py). It is published in explorer-data.js, before lookup.js.
(() => {
  const { jump } = window.ATLAS;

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

  // Null where the curve is not compared.
  function comparedAt(table, given) {
    const { result, isCompared } = lookUp(table, given);
    return isCompared ? result : null;
  }

  // What `convert` gives for each candidate, in log motion or intensity, and its vote.
  const candidatesAt = (view, toMotion, given) =>
    view.relations.filter(({ candidate }) => candidate).map((relation) => {
      const table = relation.candidate[toMotion ? "toMotion" : "toIntensity"];
      const { result } = lookUp(table, given);
      const status = result === null ? "outside its range" : relation.candidate.status;
      return { relation, result, status, vote: comparedAt(table, given) };
    });

  window.ATLAS.tables = { lookUp, comparedAt, candidatesAt };
})();
