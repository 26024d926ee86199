// Which relations to offer for a place, in what order, and their median: what `convert MEASURE --region` prints.
// Python hands over the places, the thresholds and the sentences.
(() => {
  const { views, tables, lookup, places, nearness, inside, sentences } = window.ATLAS;
  const { fewestSources, fewestForQuartiles, farFactor, farDegrees } = window.ATLAS;
  const [OWN] = nearness;
  const say = (key, values) => sentences[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const folded = (name) => name.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim().replace(/\s+/g, " ");
  const viewsOf = (measure) => Object.entries(views).filter(([, view]) => view.measure === measure);

  const knownAs = (name) => places.find(({ names }) => names.split("|").includes(name));
  const termsFor = (place) => knownAs(folded(place))?.terms ?? {};

  // By region, how near it is to the place. Null if no place is named.
  function offered(place, measure) {
    const name = folded(place);
    if (!name) return null;
    const relations = viewsOf(measure).flatMap(([, view]) => view.relations);
    const known = knownAs(name)?.near;
    const isInWords = (region) => region === place || (region !== "not stated" && folded(region).includes(name));
    const near = (region) => (known ? Object.hasOwn(known, region) && known[region] : isInWords(region) && OWN);
    return new Map(relations.map(({ region }) => [region, near(region)]).filter(([, each]) => each));
  }

  // The names of the measure's other views that have a relation for the place itself.
  const ownScales = (near, view) =>
    viewsOf(view.measure)
      .filter(([, other]) => other !== view && !other.roman && other.relations.some(({ region }) => near?.get(region) === OWN))
      .map(([name]) => name);

  function quantile(sorted, share) {
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  }

  // Of [relation, value] pairs, with one vote for each source. `quartiles` is null for too few.
  function spreadOf(pairs) {
    const ascending = (values) => [...values].sort((a, b) => a - b);
    const cast = new Map();
    for (const [{ voter }, value] of pairs) {
      if (voter && value !== null) cast.set(voter, [...(cast.get(voter) ?? []), value]);
    }
    const votes = ascending([...cast.values()].map((values) => quantile(ascending(values), 0.5)));
    const quartiles = votes.length >= fewestSources ? [0.25, 0.5, 0.75].map((share) => quantile(votes, share)) : null;
    return { sources: votes.length, votes, quartiles };
  }

  // A reading is { view, toMotion, given, component, shown }: a degree or a log motion, and how a result is written.
  function spreadAt({ view, toMotion, given, component }, isWanted = () => true, terms = {}) {
    const rows = tables.candidatesAt(view, toMotion, given, { component, terms }).filter(({ relation }) => isWanted(relation));
    return spreadOf(rows.map(({ relation, vote }) => [relation, vote]));
  }

  function spreadSentence({ sources, votes, quartiles }, shown) {
    if (!quartiles) return say("tooFew", { sources: `${sources} ${sources === 1 ? "source" : "sources"}` });
    const isFew = sources < fewestForQuartiles;
    const [low, median, high] = (isFew ? [votes[0], quartiles[1], votes.at(-1)] : quartiles).map(shown);
    return say(isFew ? "medianOfFew" : "median", { sources, low, median, high });
  }

  function answer(reading, place) {
    const { view, shown } = reading;
    const [near, overall] = [offered(place, view.measure), spreadSentence(spreadAt(reading), shown)];
    if (!near) return overall;
    const relations = view.relations.filter(({ region, evidence }) => near.has(region) && evidence !== "unverified");
    const isOwn = ({ region }) => inside.includes(near.get(region));
    const warnings = relations.filter((each) => each.warning && isOwn(each)).map(({ name, warning }) => `${name.split(",")[0]}: ${warning}`);
    // The median is of the place's own sources if they are enough.
    const own = spreadAt(reading, isOwn, termsFor(place));
    const spread = own.quartiles ? own : spreadAt(reading, ({ region }) => near.has(region), termsFor(place));
    const lacking = relations.some(({ region }) => near.get(region) === OWN) || ownScales(near, view).length ? [] : [say("noneOfItsOwn", { place })];
    const regional = [...lacking, say(own.quartiles ? "ofItsOwn" : "withNeighbours", { place }), spreadSentence(spread, shown)];
    const isKnown = near.size || knownAs(folded(place));
    const none = isKnown ? `No relation on this scale is for ${place}, or near it.` : `“${place}” is not a place that the atlas knows; try its country.`;
    const lead = relations.length ? regional : [none];
    return [...lead, "For all regions:", overall, ...new Set(warnings)].join(" ");
  }

  // Rows of { relation, result }, with their flags, in the order in which they are offered.
  function ranked(rows, reading, near) {
    const middle = spreadAt(reading).quartiles?.[1];
    const isFar = (result) => result !== null && Math.abs(result - middle) > (reading.toMotion ? Math.log10(farFactor) : farDegrees);
    const flagged = rows.map((row) => ({ ...row, flags: [...row.relation.flags, ...(isFar(row.result) ? ["far from its peers"] : [])] }));
    const rank = ({ relation, result, band, flags }) =>
      [result === null && !band, nearness.indexOf(near?.get(relation.region) ?? OWN), flags.length > 0, result ?? 99];
    return flagged.sort((a, b) => rank(a).map((value, index) => value - rank(b)[index]).find(Boolean) ?? 0);
  }

  // A band with one edge has no middle: this gives its open side and its edge.
  function openBandAt(relation, degree, component) {
    const band = relation.openBands.find(([from, below]) => from <= degree && degree < below);
    return band && { side: band[2], edge: band[3] - (relation.shifts?.[component] ?? 0) };
  }

  window.ATLAS.choosing = { OWN, offered, termsFor, ownScales, answer, ranked, openBandAt };
})();
