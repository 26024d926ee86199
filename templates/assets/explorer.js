// The explorer. It holds no published equation: it looks up the values in explorer-data.js, which Python computed.
(() => {
  const { step, scenarios, defaults, components, nearness, views, opening, lookup, tables, choosing, plotting } = window.ATLAS;
  const byId = (id) => document.getElementById(id);
  const [form, plot, slider, readout] = ["explorer", "plot", "at", "readout"].map(byId);
  const FILTERS = ["scale", "evidence"];
  const TYPED = ["motion", "intensity", "a", "b"];
  const HANDFUL = 5;
  if (!Object.keys(views).length) return plot.replaceChildren("This project has no relation to draw.");

  let state, view, near, terms, chosen, listed, drawn, unit, component, reference, scene;

  // Fill a menu and select the state's value, or the fallback if the address names none of the options.
  function menu(name, options, fallback = options[0]?.[0] ?? "") {
    const value = options.some(([each]) => each === state.get(name)) ? state.get(name) : fallback;
    const select = form.elements[name];
    select.replaceChildren(...options.map(([each, text]) => new Option(text ?? each, each)));
    select.value = value;
    return value;
  }

  const place = () => (state.get("region") ?? "").trim();
  const settingOf = (relation, name) => (name === "region" ? (terms[relation.id] ?? relation.term) : form.elements[name].value);
  const curveOf = (relation) =>
    tables.onComponent(relation, relation.curves[relation.varies.map((name) => settingOf(relation, name)).join("|")], component);
  const valueAt = (relation, logMotion) => lookup.intensityAt(relation, curveOf(relation), logMotion);
  const motionOf = (logMotion) => 10 ** logMotion / unit.size;
  const motionText = (logMotion) => `${lookup.digits(motionOf(logMotion))} ${unit.text}`;

  // The reader's own line, in the chosen unit, sampled like the others.
  function ownLine() {
    const [a, b] = ["a", "b"].map((name) => lookup.parseNumber(state.get(name) ?? ""));
    const [low, high] = view.roman ? [2, 10] : [1, 7];
    const [start, end] = [low, high].map((degree) => (degree - a) / b + Math.log10(unit.size));
    if (!(b > 0 && end - start < 30 && Math.abs(start) < 30)) return [];
    const first = Math.ceil(start / step);
    const values = Array.from({ length: Math.floor(end / step) - first + 1 }, (_, index) => low + b * ((first + index) * step - start));
    const curve = { first, values, ends: [[start, low], [end, high]], inside: true };
    const blank = { scaleWords: "–", valid: "–", region: "–", sigma: "–", records: "–", evidence: "typed here", component: "not stated" };
    return [{ ...blank, remarks: [], flags: [], varies: [], openBands: [], id: "own", name: "Your line", style: { colour: "#b2182b", dashes: [] }, curves: { "": curve } }];
  }

  function difference(relation, logMotion) {
    if (!reference || relation === reference) return reference ? "reference" : "–";
    const [own, other] = logMotion === null ? [null] : [valueAt(relation, logMotion), valueAt(reference, logMotion)];
    return own === null || other === null ? "no overlap" : (own >= other ? "+" : "−") + Math.abs(own - other).toFixed(2);
  }

  function caveats({ relation, fit = relation, flags, isAssumed }) {
    const differs = (key) => reference && relation.id !== "own" && relation[key] !== reference[key];
    const known = (key) => ![relation[key], reference[key]].includes("not stated");
    const isNamed = (each) => !["not stated", "horizontal"].includes(each.component);
    const shift = component ? relation.shifts?.[component] : 0;
    const howNear = near?.get(relation.region) ?? choosing.OWN;
    const words = [
      howNear !== choosing.OWN && `${relation.region} (${howNear})`,
      relation.term && `term for ${settingOf(relation, "region")}`,
      fit !== relation && `by ${fit.name}`,
      shift && `× ${(10 ** shift).toFixed(2)} to ${relation.component}`,
      component && relation.id !== "own" && !isNamed(relation) && "component not known",
      ...flags,
      ...relation.remarks,
      isAssumed && "beyond the assumed range",
      differs("scale") && known("scale") && "other scale",
      (component ? shift === null : differs("component") && isNamed(relation) && isNamed(reference)) && "other component",
      curveOf(relation)?.inside === false && "scenario out of range",
    ];
    return [...new Set(words.filter(Boolean))].join(", ");
  }

  function labelOf(relation) {
    const checked = chosen.has(relation.id) || relation.id === "own";
    const box = Object.assign(document.createElement("input"), { type: "checkbox", value: relation.id, checked, disabled: relation.id === "own" });
    const label = document.createElement("label");
    const { colour, dashes } = relation.style;
    label.innerHTML = `<svg width="30" height="8" aria-hidden="true"><path d="M0 4H30" stroke-width="2"/></svg>`;
    label.querySelector("path").setAttribute("stroke", colour);
    label.querySelector("path").setAttribute("stroke-dasharray", dashes.join(" ") || "none");
    label.prepend(box);
    label.append(relation.name);
    return label;
  }

  // What a relation gives, as a log motion or a degree, by its source's fit for that direction.
  // An unverified one gives nothing until it is chosen.
  function resultOf(relation, { toMotion, given }) {
    const direction = toMotion ? "toMotion" : "toIntensity";
    const fit = view.relations.find(({ id }) => id === relation.fits?.[direction]) ?? relation;
    const curve = curveOf(fit);
    if (relation.evidence === "unverified" && !chosen.has(relation.id)) return { relation, result: null, isHidden: true };
    if (relation.id === "own") return { relation, result: (toMotion ? lookup.logMotionAt : lookup.intensityAt)(relation, curve, given) };
    const { result, isCompared } = tables.lookUp(curve?.[direction], given);
    const band = toMotion && choosing.openBandAt(relation, given, component);
    return { relation, fit, result, isAssumed: result !== null && !isCompared, band };
  }

  function rowOf(found, { toMotion, given }) {
    const { relation, fit = relation, result, band, isHidden } = found;
    const number = result === null ? "out of range" : toMotion ? motionText(result) : result.toFixed(2);
    const values = isHidden ? ["–", "–"] : [band ? `${band.side} ${motionText(band.edge)}` : number, difference(fit, toMotion ? result : given)];
    const source = Object.assign(document.createElement("a"), { href: `sources/${relation.id.split("/")[0]}.html` });
    source.append(relation.evidence);
    const region = relation.region === "not stated" ? "not known" : relation.region;
    const facts = [relation.scaleWords, relation.valid, relation.id === "own" ? relation.evidence : source, caveats(found)];
    const cells = [labelOf(relation), ...values, ...facts, region, relation.sigma, relation.records];
    const row = document.createElement("tr");
    for (const content of cells.slice(0, readout.tHead.rows[0].cells.length)) row.insertCell().append(content);
    return row;
  }

  // At a typed intensity, else at a typed motion, else at the slider.
  function currentReading() {
    const toMotion = Boolean(state.get("intensity")?.trim());
    const typed = state.get("motion")?.trim() ? Math.log10(lookup.parseNumber(state.get("motion")) * unit.size) : null;
    const given = toMotion ? lookup.parseDegree(state.get("intensity"), view) : typed ?? Number(slider.value) * step;
    return { view, toMotion, given, component, shown: toMotion ? motionText : (degree) => degree.toFixed(1) };
  }

  function answer(reading) {
    const { toMotion, given } = reading;
    if (!Number.isFinite(given)) return [toMotion ? "Type a degree, like VII or 6.5." : "Type a motion above zero, like 120 or 0.2."];
    const question = toMotion ? `${view.measure} at intensity ${state.get("intensity").trim()}.` : `Intensity at ${motionText(given)}.`;
    const pointers = choosing.ownScales(near, view).flatMap((name) => {
      const link = Object.assign(document.createElement("a"), { href: `#${new URLSearchParams({ measure: name, region: place() })}` });
      link.append(name);
      return [`${place()} has a scale of its own: see `, link, ". "];
    });
    return [...pointers, `${question} ${choosing.answer(reading, place())}`];
  }

  function read() {
    const reading = currentReading();
    const { toMotion, given } = reading;
    const isValid = Number.isFinite(given);
    if (isValid && !toMotion) slider.value = Math.round(given / step);
    byId("motion").value = !isValid ? "" : toMotion ? `intensity ${state.get("intensity")}` : `${view.measure} ${motionText(given)}`;
    slider.setAttribute("aria-valuetext", motionText(Number(slider.value) * step));
    byId("answer").replaceChildren(...answer(reading));
    readout.tHead.rows[0].cells[1].textContent = toMotion ? view.measure : "Intensity";
    const found = listed.map((relation) => (isValid ? resultOf(relation, reading) : { relation, result: null, isHidden: true }));
    // The reader's own line comes first, and unverified relations stay last whether or not they are ticked.
    const part = ({ relation }) => (relation.id === "own" ? 0 : relation.evidence === "unverified" ? 2 : 1);
    const rows = choosing.ranked(found, { ...reading, given: isValid ? given : 0 }, near).sort((a, b) => part(a) - part(b));
    const focused = readout.contains(document.activeElement) && document.activeElement.value;
    readout.tBodies[0].replaceChildren(...rows.map((row) => rowOf(row, reading)));
    [...readout.querySelectorAll("input")].find((box) => box.value === focused)?.focus();
  }

  // The nearest sources come first, and then those that the leading comparison names.
  function handful() {
    const rank = ({ id }) => opening.indexOf(id.split("/")[0]) + 1 || opening.length + 1;
    const distance = ({ region }) => nearness.indexOf(near?.get(region) ?? choosing.OWN);
    const plain = listed.filter((relation) => relation.plain).sort((a, b) => distance(a) - distance(b) || rank(a) - rank(b));
    const named = plain.filter((relation) => rank(relation) <= opening.length);
    return (named.length >= 3 && !near ? named : plain.length ? plain : listed.filter(({ candidate }) => candidate)).slice(0, HANDFUL);
  }

  function showRegions() {
    const field = form.elements.region;
    const regions = [...new Set(view.relations.map(({ region }) => region))].filter((name) => name !== "not stated").sort();
    field.list.replaceChildren(new Option("all", ""), ...regions.map((name) => new Option(name)));
    if (field.value.trim() !== place()) field.value = place();
    near = choosing.offered(place(), view.measure);
    terms = choosing.termsFor(place());
  }

  function draw() {
    view = views[menu("measure", Object.keys(views).map((name) => [name]))];
    const unitName = menu("unit", view.units);
    const [, text, size] = view.units.find(([name]) => name === unitName);
    unit = { text, size };
    component = menu("component", [["", "each relation's own"], ...components.map((name) => [name])]);
    for (const [name, values] of Object.entries(scenarios)) menu(name, values.map((value) => [value]), defaults[name]);
    showRegions();
    const wanted = FILTERS.map((key) => {
      const values = [...new Set(view.relations.map((relation) => relation[key]))].sort();
      return menu(key, [["", "all"], ...values.map((value) => [value, value === "not stated" ? "not known" : value])]);
    });
    const matching = view.relations.filter((relation) => FILTERS.every((key, index) => [relation[key], ""].includes(wanted[index])));
    listed = [...ownLine(), ...matching.filter(({ region }) => near?.has(region) ?? true)];
    // An address that names only a reference still shows it.
    const usual = [...handful().map((relation) => relation.id), state.get("reference")].filter(Boolean);
    chosen = new Set(state.has("relations") ? state.get("relations").split(",") : usual);
    drawn = listed.filter((relation) => (chosen.has(relation.id) || relation.id === "own") && curveOf(relation));
    const first = handful().find((relation) => drawn.includes(relation)) ?? drawn[0];
    const referenceId = menu("reference", drawn.map((relation) => [relation.id, relation.name]), first?.id ?? "");
    reference = drawn.find((relation) => relation.id === referenceId);

    const curves = listed.map(curveOf).filter(Boolean);
    slider.min = Math.min(...curves.map((curve) => Math.floor(curve.first)), 1e3);
    slider.max = Math.max(...curves.map((curve) => Math.ceil(curve.first) + curve.values.length - 1), -1e3);
    const middle = curveOf(reference ?? view.relations[0]) ?? { first: 0, values: [] };
    slider.value = state.get("at") ?? middle.first + Math.round(middle.values.length * 0.7);
    if (!["at", "motion", "intensity"].some((name) => state.has(name))) state.set("intensity", view.roman ? "VII" : "5");
    for (const name of TYPED) if (document.activeElement !== byId(`typed-${name}`)) byId(`typed-${name}`).value = state.get(name) ?? "";
    read();
    const motionAcross = menu("across", [["intensity"], ["motion"]]) === "motion";
    scene = { plot, view, unit, component, drawn, reference, curveOf, difference, motionAcross };
    const traces = drawn.map((relation) => plotting.traceOf(scene, relation));
    Plotly.react(plot, traces, plotting.layoutOf(scene), { responsive: true, displayModeBar: false });
  }

  function downloadNumbers() {
    // A leading apostrophe keeps a spreadsheet from running text as a formula.
    const cell = (text) => `"${text.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
    const rows = drawn.flatMap((relation) => {
      const texts = [relation.id, relation.name, view.measure, form.elements.unit.value].map(cell);
      const settings = relation.varies.map((name) => `${name}=${settingOf(relation, name)}`);
      const facts = [relation.valid, relation.evidence, [...settings, ...(component ? [`component=${component}`] : [])].join(" ")];
      return lookup.pointsOf(curveOf(relation)).map(([x, degree]) => [...texts, motionOf(x).toPrecision(5), degree?.toFixed(3), ...facts.map(cell)].join());
    });
    const text = ["relation,label,measure,unit,motion,intensity,valid,evidence,settings", ...rows, ""].join("\n");
    const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
    Object.assign(document.createElement("a"), { href, download: "gmice-explorer.csv" }).click();
  }

  function remember(name, value, ...forgotten) {
    state.set(name, value);
    for (const other of forgotten) {
      state.delete(other);
      if (byId(`typed-${other}`)) byId(`typed-${other}`).value = "";
    }
    history.replaceState(null, "", `#${state}`);
  }

  function choose(relations, on) {
    for (const id of relations) on ? chosen.add(id) : chosen.delete(id);
    remember("relations", [...chosen].join(","));
    draw();
  }

  function load() {
    state = new URLSearchParams(location.hash.slice(1));
    // The home page's converter says what is known in `from` and `value`. Roman numerals can only be an intensity.
    if (state.has("value") || state.has("from")) {
      const isMotion = state.get("from") === "motion" && !/^\s*[IVX]/i.test(state.get("value") ?? "");
      state.set(isMotion ? "motion" : "intensity", state.get("value") ?? (isMotion ? "100" : "7"));
      for (const name of ["from", "value"]) state.delete(name);
    }
    document.activeElement?.blur();
    draw();
  }

  // What a new measure or region makes meaningless.
  function outdatedBy({ name, value }) {
    if (name === "region") return ["relations", "reference"];
    const scale = name === "measure" && views[value].roman !== view.roman ? ["intensity"] : [];
    return name === "measure" ? ["relations", "reference", "at", "motion", ...scale, ...FILTERS] : [];
  }

  const on = (id, event, action) => byId(id).addEventListener(event, action);
  on("explorer", "input", ({ target }) => target.name && (remember(target.name, target.value, ...outdatedBy(target)), draw()));
  on("explorer", "submit", (event) => event.preventDefault());
  on("readout", "change", ({ target }) => choose([target.value], target.checked));
  on("at", "input", () => (remember("at", slider.value, "motion", "intensity"), read()));
  on("typed-motion", "input", ({ target }) => (remember("motion", target.value, "intensity"), read()));
  on("typed-intensity", "input", ({ target }) => (remember("intensity", target.value, "motion"), read()));
  for (const name of ["a", "b"]) on(`typed-${name}`, "input", ({ target }) => (remember(name, target.value), draw()));
  // An unverified relation is drawn only when it is chosen by itself.
  on("all", "click", () => choose(listed.filter((relation) => relation.evidence !== "unverified").map((relation) => relation.id), true));
  on("none", "click", () => choose([...chosen], false));
  on("save-csv", "click", downloadNumbers);
  for (const format of ["png", "svg"]) {
    const size = () => ({ width: plot.clientWidth, height: plot.clientHeight, scale: format === "png" ? 3 : 1 });
    on(`save-${format}`, "click", () => Plotly.downloadImage(plot, { format, filename: "gmice-explorer", ...size() }));
  }
  // An anchor such as #content is not a state.
  window.addEventListener("hashchange", () => (location.hash.includes("=") || !location.hash) && load());
  window.addEventListener("resize", () => Plotly.relayout(plot, plotting.layoutOf(scene)));
  load();
})();
