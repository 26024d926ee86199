// The converter of the home page. Values come from explorer-data.js.
(() => {
  const { views, components, lookup, tables, choosing } = window.ATLAS;
  const [form, answer] = ["converter", "answer"].map((id) => document.getElementById(id));
  if (!Object.keys(views).length) return form.replaceWith("This project has no relation to convert with.");
  // The region and the table are only in a project's own copy of an earlier page.
  const { measure, unit, from, value, component, region } = form.elements;
  const table = document.getElementById("candidates");

  const fill = (select, options) => select.replaceChildren(...options.map(([name, text]) => new Option(text ?? name, name)));

  function listCandidates(reading, place) {
    const near = choosing.offered(place, reading.view.measure);
    const rows = tables.candidatesAt(reading.view, reading.toMotion, reading.given, { terms: choosing.termsFor(place) }).filter(({ relation }) => near?.has(relation.region) ?? true);
    for (const { relation, result, status, flags } of choosing.ranked(rows, reading, near)) {
      const link = Object.assign(document.createElement("a"), { href: `sources/${relation.id.split("/")[0]}.html` });
      link.append(relation.name);
      const row = table.tBodies[0].insertRow();
      const facts = [relation.valid, relation.scaleWords, relation.sigma, relation.records, [relation.evidence, ...flags].join(", ")];
      for (const content of [link, result === null ? "–" : reading.shown(result), status, ...facts]) row.insertCell().append(content);
    }
  }

  function update() {
    const view = views[measure.value];
    const [, unitText, size] = view.units.find(([name]) => name === unit.value);
    // Roman numerals can only be an intensity.
    if (/^\s*[IVX]/i.test(value.value)) from.value = "intensity";
    const toMotion = from.value === "intensity";
    const given = toMotion ? lookup.parseDegree(value.value, view) : Math.log10(lookup.parseNumber(value.value) * size);
    table?.tBodies[0].replaceChildren();
    if (!Number.isFinite(given)) {
      answer.value = toMotion ? "Type a degree, like VII or 6.5." : "Type a motion above zero, like 120 or 0.2.";
      return;
    }
    const shown = (result) => (toMotion ? `${lookup.digits(10 ** result / size)} ${unitText}` : result.toFixed(1));
    const [reading, place] = [{ view, toMotion, given, component: component?.value, shown }, region?.value.trim() ?? ""];
    const question = toMotion ? `${view.measure} at intensity ${value.value.trim()}.` : `Intensity at ${value.value.trim()} ${unitText}.`;
    answer.value = `${question} ${choosing.answer(reading, place)}`;
    const state = new URLSearchParams(new FormData(form));
    if (!table) return void (document.getElementById("each").hash = state);
    listCandidates(reading, place);
    history.replaceState(null, "", `#${state}`);
  }

  const showMeasure = () => fill(unit, views[measure.value].units);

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
  if (component) fill(component, [["", "each relation's own"], ...components.map((name) => [name])]);
  form.addEventListener("input", ({ target }) => {
    if (target === measure) showMeasure();
    if (target === from) value.value = from.value === "intensity" ? "6" : "100";
    update();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", () => location.hash.includes("=") && load());
  load();
})();
