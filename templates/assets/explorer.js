// The explorer. Its whole state is in the address. It holds no published equation: Python made the tables that it reads.
(() => {
  const { components, nearness, views, opening, lookup, curves, choosing, plotting, controls, ownLine, readout } = window.ATLAS;
  const byId = (id) => document.getElementById(id);
  const [form, plot, slider, table] = ["explorer", "plot", "at", "readout"].map(byId);
  const FILTERS = ["scale", "evidence"];
  const HANDFUL = 5;
  if (!Object.keys(views).length) return plot.replaceChildren("This project has no relation to draw.");

  // `page` is what readout.js describes, and is also the scene of the plot.
  let state, page, listed, faults;

  const menu = (name, options, fallback) => controls.fill(form.elements[name], options, state.get(name), fallback);
  const place = () => (state.get("region") ?? "").trim();
  const ticks = () => state.get("relations").split(",").filter(Boolean);
  const sourceOf = (id) => id.split("/")[0];
  const keepInAddress = () => history.replaceState(null, "", `#${state}`);

  // At a typed intensity, else at a typed motion, else at the slider.
  function currentReading() {
    const { view, unit, component, motionText } = page;
    const toMotion = Boolean(state.get("intensity")?.trim());
    const typed = state.get("motion")?.trim() ? Math.log10(lookup.parseNumber(state.get("motion")) * unit.size) : null;
    const given = toMotion ? lookup.parseDegree(state.get("intensity"), view) : typed ?? Number(slider.value) * curves.STEP;
    return { view, toMotion, given, component, shown: toMotion ? motionText : (degree) => degree.toFixed(1) };
  }

  function answer(reading) {
    const { view, toMotion, given } = reading;
    if (!Number.isFinite(given)) return [toMotion ? "Type a degree, like VII or 6.5." : "Type a motion above zero, like 120 or 0.2."];
    const question = toMotion ? `${view.measure} at intensity ${state.get("intensity").trim()}.` : `Intensity at ${page.motionText(given)}.`;
    const pointers = choosing.ownScales(page.near, view).flatMap((name) => {
      const link = controls.make("a", { href: `#${new URLSearchParams({ measure: name, region: place() })}` }, name);
      return [`${place()} has a scale of its own: see `, link, ". "];
    });
    return [...pointers, `${question} ${choosing.answer(reading, place())}`];
  }

  function read() {
    const reading = currentReading();
    const { view, toMotion, given } = reading;
    const isValid = Number.isFinite(given);
    if (isValid && !toMotion) slider.value = Math.round(given / curves.STEP);
    for (const name of ["motion", "intensity"]) controls.show(byId(`typed-${name}`), state.get(name));
    byId("motion").value = !isValid ? "" : toMotion ? `intensity ${state.get("intensity")}` : `${view.measure} ${page.motionText(given)}`;
    slider.setAttribute("aria-valuetext", page.motionText(Number(slider.value) * curves.STEP));
    byId("answer").replaceChildren(...answer(reading));
    const sign = page.reference && `A difference is the relation's intensity minus that of ${page.reference.name}, at equal ${view.measure}.`;
    byId("sign").replaceChildren(controls.make("strong", {}, faults.map((fault) => `${fault} `).join("")), sign || "");
    table.tHead.rows[0].cells[1].textContent = toMotion ? view.measure : "Intensity";
    const focused = table.contains(document.activeElement) && document.activeElement.value;
    table.tBodies[0].replaceChildren(...readout.rowsOf(page, listed, reading));
    [...table.querySelectorAll("input")].find((box) => box.value === focused)?.focus();
  }

  // The nearest sources come first, and then those that the leading comparison names.
  function handful(offered, near) {
    const rank = ({ id }) => opening.indexOf(sourceOf(id)) + 1 || opening.length + 1;
    const distance = ({ region }) => nearness.indexOf(near?.get(region) ?? choosing.OWN);
    const plain = offered.filter((relation) => relation.plain).sort((a, b) => distance(a) - distance(b) || rank(a) - rank(b));
    const named = plain.filter((relation) => rank(relation) <= opening.length);
    return named.length >= 3 && !near ? named : (plain.length ? plain : offered.filter(({ candidate }) => candidate)).slice(0, HANDFUL);
  }

  // The controls that say what is shown. Each curve is made once.
  function readControls() {
    const view = views[menu("measure", Object.keys(views).map((name) => [name]))];
    const unitName = menu("unit", view.units);
    const [, text, size] = view.units.find(([name]) => name === unitName);
    const component = menu("component", [["", "each relation's own"], ...components.map((name) => [name])]);
    const regions = [...new Set(view.relations.map(({ region }) => region))].filter((name) => name !== "not stated").sort();
    form.elements.region.list.replaceChildren(new Option("all", ""), ...regions.map((name) => new Option(name)));
    controls.show(form.elements.region, place());
    const [scenario, terms, made] = [controls.scenarioOf(form, state), choosing.termsFor(place()), new Map()];
    faults = scenario.faults;
    const settingsOf = (relation) => ({ ...scenario.settings, region: terms[relation.id] ?? relation.term });
    const curveOf = (relation) => made.get(relation) ?? made.set(relation, curves.curveOf(relation, settingsOf(relation), component)).get(relation);
    const motionText = (x) => `${lookup.digits(10 ** x / size)} ${text}`;
    const motionAcross = menu("across", [["intensity"], ["motion"]]) === "motion";
    return { view, unit: { text, size }, component, motionAcross, near: choosing.offered(place(), view.measure), settingsOf, curveOf, motionText };
  }

  // The relations that pass the filters and are for the region.
  function offeredRelations({ view, near }) {
    const wanted = FILTERS.map((key) => {
      const values = [...new Set(view.relations.map((relation) => relation[key]))].sort();
      return menu(key, [["", "all"], ...values.map((value) => [value, value === "not stated" ? "not known" : value])]);
    });
    const passes = (relation) => FILTERS.every((key, index) => [relation[key], ""].includes(wanted[index]));
    return view.relations.filter((relation) => passes(relation) && (near?.has(relation.region) ?? true));
  }

  function placeSlider() {
    const ends = listed.flatMap((relation) => page.curveOf(relation)?.ends ?? []).map((x) => x / curves.STEP);
    [slider.min, slider.max] = [Math.floor(Math.min(...ends, 1e3)), Math.ceil(Math.max(...ends, -1e3))];
    const [low, high] = page.curveOf(page.reference ?? page.view.relations[0])?.ends ?? [0, 0];
    slider.value = state.get("at") ?? Math.round((0.3 * low + 0.7 * high) / curves.STEP);
  }

  function draw() {
    page = readControls();
    const { view, curveOf } = page;
    const [offered, own] = [offeredRelations(page), ownLine.read(form, state)];
    const usual = handful(offered, page.near);
    // An address that names only a reference still shows it.
    page.chosen = new Set(state.has("relations") ? ticks() : [...usual.map(({ id }) => id), state.get("reference")].filter(Boolean));
    // What the reader has ticked stays, whatever the region and the filters.
    listed = [own.relation, ...view.relations.filter((each) => offered.includes(each) || page.chosen.has(each.id))].filter(Boolean);
    const drawn = listed.filter((relation) => (page.chosen.has(relation.id) || relation.id === "own") && curveOf(relation));
    const referenceId = menu("reference", drawn.map(({ id, name }) => [id, name]), usual.find((each) => drawn.includes(each))?.id);
    page.reference = drawn.find(({ id }) => id === referenceId);
    const looks = plotting.looksOf(drawn);
    page.lines = drawn.map((relation, index) => {
      const hover = (x) => {
        const gap = relation === page.reference ? null : readout.differenceAt(page, relation, x);
        return gap === null ? "" : `difference: ${lookup.signed(gap)} degrees`;
      };
      return { relation, curve: curveOf(relation), look: looks[index], isHeavy: relation === page.reference || relation.id === "own", hover };
    });
    byId("own-answer").replaceChildren(...(own.relation ? ownLine.summary(page.lines, page.motionText) : [own.message ?? ""]));
    placeSlider();
    if (!["at", "motion", "intensity"].some((name) => state.has(name))) state.set("intensity", view.roman ? "VII" : "5");
    read();
    plotting.draw(plot, page);
  }

  function downloadNumbers() {
    const rows = page.lines.flatMap(({ relation, curve }) => {
      const about = [relation.id, relation.name, page.view.measure, form.elements.unit.value];
      const settings = [...curve.settings, ...(page.component ? [`component = ${page.component}`] : [])].join("; ");
      const used = [...relation.varies, ...relation.shiftedBy];
      const scenario = ["M", "R", "site"].map((name) => (used.includes(name) ? page.settingsOf(relation)[name] : ""));
      const point = ([x, degree]) => [Number((10 ** x / page.unit.size).toPrecision(5)), Number(degree.toFixed(3))];
      return curves.pointsOf(curve).map((each) => [...about, ...point(each), relation.valid, relation.evidence, settings, ...scenario]);
    });
    controls.saveCsv("gmice-explorer", ["relation,label,measure,unit,motion,intensity,valid,evidence,settings,M,R,site".split(","), ...rows]);
  }

  function change(name, value, forgotten, show) {
    state.set(name, value);
    for (const other of forgotten) state.delete(other);
    show();
    keepInAddress();
  }

  function choose(relations, isOn) {
    for (const id of relations) isOn ? page.chosen.add(id) : page.chosen.delete(id);
    change("relations", [...page.chosen].join(","), [], draw);
  }

  // The ticked sources are ticked under the new measure too, and the earlier ticks are kept for the way back.
  function changeMeasure(name) {
    const { relations, roman } = views[name];
    if (state.has("relations") && !relations.some(({ id }) => page.chosen.has(id))) {
      const same = relations.filter(({ id, plain }) => plain && ticks().map(sourceOf).includes(sourceOf(id)));
      state.set("relations", [...ticks(), ...(same.length ? same : handful(relations, null)).map(({ id }) => id)].join(","));
    }
    change("measure", name, ["at", "motion", ...(roman === page.view.roman ? [] : ["intensity"]), ...FILTERS], draw);
  }

  function load() {
    state = new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");
    // The home page's converter says what is known in `from` and `value`. Roman numerals can only be an intensity.
    if (state.has("value") || state.has("from")) {
      const isMotion = state.get("from") === "motion" && !/^\s*[IVX]/i.test(state.get("value") ?? "");
      state.set(isMotion ? "motion" : "intensity", state.get("value") ?? (isMotion ? "100" : "7"));
      for (const name of ["from", "value"]) state.delete(name);
    }
    byId("own").open ||= state.has("a") || state.has("b");
    document.activeElement?.blur();
    draw();
  }

  const on = (id, event, action) => byId(id).addEventListener(event, action);
  on("explorer", "input", ({ target: { name, value } }) => name && (name === "measure" ? changeMeasure(value) : change(name, value, [], draw)));
  on("explorer", "submit", (event) => event.preventDefault());
  on("readout", "change", ({ target }) => choose([target.value], target.checked));
  on("at", "input", () => change("at", slider.value, ["motion", "intensity"], read));
  on("typed-motion", "input", ({ target }) => change("motion", target.value, ["intensity"], read));
  on("typed-intensity", "input", ({ target }) => change("intensity", target.value, ["motion"], read));
  // An unverified relation is drawn only when it is chosen by itself.
  on("all", "click", () => choose(listed.filter(({ id, evidence }) => id !== "own" && evidence !== "unverified").map(({ id }) => id), true));
  on("none", "click", () => choose([...page.chosen], false));
  on("save-csv", "click", downloadNumbers);
  for (const format of ["png", "svg"]) on(`save-${format}`, "click", () => plotting.save(page, format, "gmice-explorer"));
  // A link to a place on the page, like the one that skips to the content, must not replace the state.
  document.addEventListener("click", (event) => {
    const target = byId(event.target.closest('a[href^="#"]')?.hash.slice(1));
    if (!target) return;
    event.preventDefault();
    target.tabIndex = -1;
    target.focus();
  });
  window.addEventListener("hashchange", load);
  // After Back, a browser may put its own memory of the fields over the state.
  window.addEventListener("pageshow", ({ persisted }) => persisted && load());
  window.addEventListener("resize", () => plotting.draw(plot, page));
  load();
})();
