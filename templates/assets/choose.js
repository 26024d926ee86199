// The converter of the home page, and the candidates for a region. Values come from explorer-data.js.
(() => {
  const { views, lookup, tables } = window.ATLAS;
  const [form, answer, table] = ["converter", "answer", "candidates"].map((id) => document.getElementById(id));
  if (!Object.keys(views).length) return form.replaceWith("This project has no relation to convert with.");
  const { measure, unit, from, value, region } = form.elements;
  const STATUSES = ["in range", "range not stated", "range not seen", "outside its range"];

  const fill = (select, options) => select.replaceChildren(...options.map(([name, text]) => new Option(text ?? name, name)));
  const isOfRegion = (relation) => relation.region.toLowerCase().includes(region?.value.trim().toLowerCase() ?? "");

  function summary(rows, shown, whose) {
    const { sources, quartiles } = lookup.spreadOf(rows.map(({ relation, vote }) => [relation, vote]));
    if (!quartiles) return `${sources || "No"} ${sources === 1 ? "source" : "sources"}${whose} can be used here, too few for a median.`;
    const [low, median, high] = quartiles.map(shown);
    return `The median of ${sources} sources${whose} is ${median}. Half of them lie between ${low} and ${high}.`;
  }

  function rowOf({ relation, result, status }, shown) {
    const link = Object.assign(document.createElement("a"), { href: `sources/${relation.id.split("/")[0]}.html` });
    link.append(relation.name);
    const row = document.createElement("tr");
    const facts = [relation.valid, relation.scaleWords, relation.sigma, relation.records, relation.evidence];
    for (const content of [link, result === null ? "–" : shown(result), status, ...facts]) row.insertCell().append(content);
    return row;
  }

  function update() {
    const view = views[measure.value];
    const [, unitText, size] = view.units.find(([name]) => name === unit.value);
    // Roman numerals can only be an intensity.
    if (/^\s*[IVX]/i.test(value.value)) from.value = "intensity";
    const toMotion = from.value === "intensity";
    const given = toMotion ? lookup.parseDegree(value.value) : Math.log10(lookup.parseNumber(value.value) * size);
    table?.tBodies[0].replaceChildren();
    if (!Number.isFinite(given)) {
      answer.value = toMotion ? "Type a degree, like VII or 6.5." : "Type a motion above zero, like 120 or 0.2.";
      return;
    }
    const shown = (result) => (toMotion ? `${lookup.digits(10 ** result / size)} ${unitText}` : result.toFixed(1));
    const every = tables.candidatesAt(view, toMotion, given);
    const rows = every.filter(({ relation }) => isOfRegion(relation));
    rows.sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || (a.result ?? 99) - (b.result ?? 99));
    const regional = region?.value.trim() ? [summary(rows, shown, ` for ${region.value.trim()}`)] : [];
    const warnings = rows.filter(({ relation }) => regional.length && relation.warning);
    answer.value = [
      toMotion ? `${view.measure} at intensity ${value.value.trim()}:` : `Intensity at ${value.value.trim()} ${unitText}:`,
      ...regional,
      summary(every, shown, regional.length ? " of all regions" : ""),
      ...new Set(warnings.map(({ relation }) => `${relation.name.split(",")[0]}: ${relation.warning}`)),
    ].join(" ");
    table?.tBodies[0].replaceChildren(...rows.map((row) => rowOf(row, shown)));
    const state = new URLSearchParams(new FormData(form));
    if (table) history.replaceState(null, "", `#${state}`);
    else document.getElementById("each").hash = state;
  }

  function showMeasure() {
    const { units, relations } = views[measure.value];
    fill(unit, units);
    const regions = [...new Set(relations.map((relation) => relation.region))].filter((name) => name !== "not stated");
    if (region) fill(region.list, regions.sort().map((name) => [name]));
  }

  function load() {
    const state = new URLSearchParams(table ? location.hash.slice(1) : "");
    for (const field of [measure, unit, from, value, region].filter(Boolean)) {
      const wanted = state.get(field.name);
      if (wanted !== null && (!field.options || [...field.options].some((option) => option.value === wanted))) field.value = wanted;
      if (field === measure) showMeasure();
    }
    update();
  }

  fill(measure, Object.keys(views).map((name) => [name]));
  form.addEventListener("input", ({ target }) => {
    if (target === measure) showMeasure();
    if (target === from) value.value = from.value === "intensity" ? "6" : "100";
    update();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", () => location.hash.includes("=") && load());
  load();
})();
