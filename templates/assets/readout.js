// The rows of the explorer's table.
// A `page` is { view, near, component, chosen, lines, reference, curveOf, settingsOf, motionText }.
(() => {
  const { lookup, tables, curves, choosing, controls } = window.ATLAS;
  const { make } = controls;
  const ROUNDING = 1e-4;

  // What a relation gives, as a log motion or a degree, by its source's fit for that direction.
  // An unverified one gives nothing until it is chosen.
  function resultOf(page, relation, { toMotion, given }) {
    const direction = toMotion ? "toMotion" : "toIntensity";
    const fit = page.view.relations.find(({ id }) => id === relation.fits?.[direction]) ?? relation;
    const isHidden = relation.evidence === "unverified" && !page.chosen.has(relation.id);
    if (isHidden || !Number.isFinite(given) || !page.curveOf(fit)) return { relation, fit, result: null, isHidden: true };
    const { result, isCompared } = tables.lookUp(page.curveOf(fit)[direction], given);
    const band = toMotion && choosing.openBandAt(relation, given, page.component);
    return { relation, fit, result, isAssumed: result !== null && !isCompared, band };
  }

  // The relation minus the reference at the first of these log motions where both hold; null if there is none.
  function differenceAt(page, relation, ...motions) {
    const degreesAt = (x) => [relation, page.reference].map((each) => tables.comparedAt(page.curveOf(each)?.toIntensity, x));
    // A motion at the very end of a range may have been rounded out of it.
    const both = motions.filter((x) => x !== null).flatMap((x) => [x, x - ROUNDING, x + ROUNDING]).map(degreesAt).find((degrees) => !degrees.includes(null));
    return both ? both[0] - both[1] : null;
  }

  function pairLink(page, relation, text) {
    const { reference, component } = page;
    const both = [relation, reference];
    // The page of a pair has each curve as published, with its usual regional term.
    if (component || both.some((each) => each.id === "own" || page.settingsOf(each).region !== each.term)) return text;
    const used = ["M", "R", "site"].filter((name) => both.some(({ varies, shiftedBy }) => [...varies, ...shiftedBy].includes(name)));
    const query = new URLSearchParams([["a", relation.id], ["b", reference.id], ...used.map((name) => [name, page.settingsOf(relation)[name]])]);
    return make("a", { href: `pair.html?${query}` }, text);
  }

  function differences(page, { relation, fit, result, isHidden }, { toMotion, given }) {
    const { reference, curveOf } = page;
    if (relation === reference) return ["reference", ""];
    if (!reference || isHidden) return ["–", "–"];
    const motions = toMotion ? [result, tables.comparedAt(curveOf(reference).toMotion, given)] : [given];
    const [here, overall] = [differenceAt(page, fit, ...motions), curveOf(relation) && curves.difference(curveOf(relation), curveOf(reference))];
    return [here === null ? "–" : lookup.signed(here), overall ? pairLink(page, relation, lookup.signed(overall.mean)) : "no overlap"];
  }

  // One σ to each side, in what was asked for; and below it, in the other quantity.
  function scatter(page, { fit, result }, { toMotion, given }) {
    const [x, degree] = toMotion ? [result, given] : [given, result];
    const sigma = result !== null && curves.scatterAt(fit, page.curveOf(fit), x);
    if (!sigma) return ["–"];
    const motions = Number.isFinite(sigma.ofLogMotion) && `${page.motionText(x - sigma.ofLogMotion).split(" ")[0]}–${page.motionText(x + sigma.ofLogMotion)}`;
    const degrees = toMotion ? `${sigma.degrees.toFixed(2)} degrees` : [-1, 1].map((side) => (degree + side * sigma.degrees).toFixed(1)).join("–");
    const [first, ...rest] = (toMotion ? [motions, degrees] : [degrees, motions]).filter(Boolean);
    return [first, make("small", {}, [...rest, ...(sigma.isAssumed ? ["assumed"] : [])].join(", "))];
  }

  function caveats(page, { relation, fit, flags, isAssumed }) {
    const { reference, component, near } = page;
    const differs = (key) => reference && relation[key] !== reference[key];
    const known = (key) => ![relation[key], reference[key]].includes("not stated");
    const isNamed = (each) => !["not stated", "horizontal"].includes(each.component);
    const shift = component ? relation.shifts?.[component] : 0;
    const words = [
      near && (near.get(relation.region) ?? "elsewhere") !== choosing.OWN && `(${near.get(relation.region) ?? "elsewhere"})`,
      !page.curveOf(relation) && controls.lackOf(relation),
      relation.term && `term for ${page.settingsOf(relation).region}`,
      fit !== relation && `by ${fit.name}`,
      shift && `× ${(10 ** shift).toFixed(2)} to ${relation.component}`,
      component && !isNamed(relation) && "component not known",
      ...flags,
      ...relation.remarks,
      isAssumed && "beyond the assumed range",
      differs("scale") && known("scale") && "other scale",
      (component ? shift === null : differs("component") && isNamed(relation) && isNamed(reference)) && "other component",
      page.curveOf(relation)?.inside === false && "scenario out of range",
    ];
    return [...new Set(words.filter(Boolean))].join("; ");
  }

  function factsOf(page, row) {
    const { relation } = row;
    const range = relation.valid.startsWith("not ") ? `range ${relation.valid}` : relation.valid;
    if (relation.id === "own") return [`${page.curveOf(relation).settings[0]}; ${range}`];
    const isKnown = (text) => !/^not (stated|seen)$/.test(text);
    const facts = [relation.scaleWords, range, isKnown(relation.sigma) ? `σ ${relation.sigma}` : "", relation.records, relation.region];
    const words = [...facts.filter(isKnown), caveats(page, row)].filter(Boolean).join("; ").replace("; (", " (");
    return [controls.sourceLink(relation, relation.evidence), `; ${words}`];
  }

  function labelOf(page, relation) {
    const isOwn = relation.id === "own";
    const box = make("input", { type: "checkbox", value: relation.id, checked: isOwn || page.chosen.has(relation.id), disabled: isOwn });
    const label = make("label", {}, box, relation.name);
    const look = page.lines.find((line) => line.relation === relation)?.look;
    if (look) {
      label.insertAdjacentHTML("beforeend", `<svg width="36" height="8" aria-hidden="true"><path d="M0 4H36" stroke-width="2"/></svg>`);
      label.querySelector("path").setAttribute("stroke", look.colour);
      label.querySelector("path").setAttribute("stroke-dasharray", look.dashes.map((each) => 2 * each).join(" ") || "none");
    }
    return label;
  }

  function rowOf(page, row, reading) {
    const { relation, result, band, isHidden } = row;
    const number = result === null ? "out of range" : reading.toMotion ? page.motionText(result) : result.toFixed(2);
    const value = isHidden ? "–" : band ? `${band.side} ${page.motionText(band.edge)}` : number;
    const name = [labelOf(page, relation), make("small", {}, ...factsOf(page, row))];
    const cells = [name, [value], ...differences(page, row, reading).map((each) => [each]), scatter(page, row, reading)];
    return make("tr", {}, ...cells.map((content) => make("td", {}, ...content)));
  }

  // The reader's own line comes first, and unverified relations stay last whether or not they are ticked.
  function rowsOf(page, relations, reading) {
    const part = ({ relation }) => (relation.id === "own" ? 0 : relation.evidence === "unverified" ? 2 : 1);
    const results = relations.map((relation) => resultOf(page, relation, reading));
    const ranked = choosing.ranked(results, { ...reading, given: Number.isFinite(reading.given) ? reading.given : 0 }, page.near);
    return ranked.sort((a, b) => part(a) - part(b)).map((row) => rowOf(page, row, reading));
  }

  window.ATLAS.readout = { rowsOf, differenceAt };
})();
