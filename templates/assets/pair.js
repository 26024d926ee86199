// Two relations and their difference. The address has `a` and `b`, and `in` for the curves of a comparison's panel.
(() => {
  const { views, opening, components, lookup, tables, curves, plotting, controls } = window.ATLAS;
  const { make } = controls;
  const byId = (id) => document.getElementById(id);
  const [form, plot] = ["pair", "plot"].map(byId);
  if (!Object.keys(views).length) return form.replaceWith("This project has no relation to compare.");

  let state, scene, gap;
  const motionText = (x) => `${lookup.digits(10 ** x)} ${scene.unit.text}`;
  const optionsOf = (relations) => relations.map(({ id, name }) => [id, name]).sort((a, b) => a[1].localeCompare(b[1]));

  // The named relations first, and unverified ones only if nothing else is left.
  function likeliest(relations, other) {
    const rank = ({ id, evidence }) => opening.indexOf(id.split("/")[0]) + 1 || opening.length + (evidence === "unverified" ? 2 : 1);
    return relations.filter((relation) => relation !== other).sort((a, b) => rank(a) - rank(b))[0] ?? other;
  }

  // A may be of any measure, and B must be of the same.
  function choosePair() {
    const panel = Object.hasOwn(window.PANELS, state.get("in")) && window.PANELS[state.get("in")];
    const groups = panel ? { [panel.measure]: panel } : views;
    const withId = (relations, side) => relations.find(({ id }) => id === state.get(side));
    const groupOf = (side) => Object.keys(groups).find((name) => withId(groups[name].relations, side));
    const measure = groupOf("a") ?? groupOf("b") ?? Object.keys(groups)[0];
    const { relations } = groups[measure];
    const b = withId(relations, "b") ?? likeliest(relations, withId(relations, "a"));
    const a = withId(relations, "a") ?? likeliest(relations, b);
    const byMeasure = Object.entries(groups).map(([label, each]) =>
      make("optgroup", { label }, ...optionsOf(each.relations).map(([id, name]) => new Option(`${name}, ${label}`, id))));
    form.elements.a.replaceChildren(...byMeasure);
    form.elements.a.value = a.id;
    controls.fill(form.elements.b, optionsOf(relations), b.id);
    const unknown = ["a", "b"].filter((side) => state.has(side) && !withId(relations, side));
    const faults = unknown.map((side) => `There is no curve “${state.get(side)}” for ${measure} here, so another is shown.`);
    return { panel, view: views[measure], both: [a, b], faults };
  }

  function sentence([a, b]) {
    const [low, high] = gap.overlap;
    const size = `${Math.abs(gap.mean).toFixed(2)} degrees ${gap.mean > 0 ? "more" : "less"} than`;
    const lead = `At equal ${scene.view.measure}, ${a.name} gives on average ${Math.abs(gap.mean) < 0.005 ? "the same intensity as" : size} ${b.name}`;
    return `${lead}, from ${lookup.digits(10 ** low)} to ${motionText(high)}.`;
  }

  function statistics() {
    const crossings = gap.crossings.slice(0, 3).map(motionText).join(", ") + (gap.crossings.length > 3 ? ", …" : "");
    const cells = [lookup.signed(gap.mean), gap.rms.toFixed(2), `${gap.largest.toFixed(2)} at ${motionText(gap.largestAt)}`, crossings || "–"];
    return make("tr", {}, ...cells.map((text) => make("td", {}, text)));
  }

  function factsOf({ relation, curve }, letter) {
    const facts = [
      `scale ${relation.scaleWords}`,
      `range ${relation.valid}${relation.assumed && `, so ${relation.assumed} is assumed and the curve is pale`}`,
      `σ ${relation.sigma}`,
      relation.component !== "not stated" && relation.component,
      ...curve.settings,
      !curve.inside && "a setting is outside its range",
      ...relation.flags,
      relation.evidence === "unverified" ? "recalled by an AI language model, and never checked" : `evidence: ${relation.evidence}`,
    ];
    return [`${letter}: `, controls.sourceLink(relation, relation.name), `; ${facts.filter(Boolean).join("; ")}. ${relation.warning}`];
  }

  function remarksOn([a, b], panel) {
    const [larger] = components;
    const isConverted = a.relation.component !== b.relation.component && [a, b].every(({ relation }) => components.includes(relation.component) && relation.shifts[larger] !== null);
    const alike = isConverted && curves.difference(...[a, b].map(({ relation, curve }) => tables.onComponent(relation, curve, larger)));
    return [
      a.relation.scale !== b.relation.scale && ["The two scales are compared degree for degree."],
      alike && [`With both on the ${larger}, the mean is ${lookup.signed(alike.mean)} and the RMS ${alike.rms.toFixed(2)} degrees.`],
      panel && ["The curves are set as in ", make("a", { href: `comparisons/${panel.page}.html` }, panel.title), ". ", make("a", { href: "pair.html" }, "Choose among all relations"), "."],
    ].filter(Boolean);
  }

  function draw() {
    const { panel, view, both, faults } = choosePair();
    const scenario = controls.scenarioOf(form, state);
    const used = both.flatMap(({ varies, shiftedBy }) => [...varies, ...shiftedBy]);
    for (const name of ["M", "R", "site"]) form.elements[name].parentElement.hidden = !used.includes(name);
    const looks = plotting.looksOf(both);
    const asked = both.map((relation, index) => ({ relation, look: looks[index], curve: curves.curveOf(relation, { ...scenario.settings, region: relation.term }) }));
    const lines = asked.filter(({ curve }) => curve);
    gap = lines.length === 2 ? curves.difference(lines[0].curve, lines[1].curve) : null;
    const [, text, size] = view.units.find(([, , each]) => each === 1);
    scene = { view, unit: { text, size }, motionAcross: true, lines, gap: gap?.points };

    const lacking = asked.filter(({ curve }) => !curve).map(({ relation }) => `${relation.name}: ${controls.lackOf(relation)}.`);
    const result = gap ? [sentence(both)] : lacking.length ? [...lacking, ...scenario.faults] : [`${both[0].name} and ${both[1].name} have no motion in common.`];
    byId("answer").value = [...faults, ...result].join(" ");
    byId("statistics").hidden = !gap;
    byId("statistics").tBodies[0].replaceChildren(...(gap ? [statistics()] : []));
    const items = lacking.length ? [] : [factsOf(lines[0], "A"), factsOf(lines[1], "B"), ...remarksOn(lines, panel)];
    byId("facts").replaceChildren(...items.map((content) => make("li", {}, ...content)));
    plotting.draw(plot, scene);

    state.set("a", both[0].id);
    state.set("b", both[1].id);
    history.replaceState(null, "", `?${`${state}`.replaceAll("%2F", "/")}`);
    byId("address").value = location.href;
  }

  function downloadNumbers() {
    const [a, b] = scene.lines;
    const rows = (gap?.points ?? []).map(([x, degrees]) => {
      const numbers = [curves.intensityAt(a.curve, x), curves.intensityAt(b.curve, x), degrees].map((each) => Number(each.toFixed(3)));
      const about = [a, b].flatMap(({ relation, curve }) => [relation.id, relation.evidence, curve.settings.join("; ")]);
      return [Number((10 ** x).toPrecision(5)), scene.unit.text, ...numbers, ...about];
    });
    controls.saveCsv("gmice-pair", ["motion,unit,intensity_a,intensity_b,a_minus_b,a,evidence_a,settings_a,b,evidence_b,settings_b".split(","), ...rows]);
  }

  function load() {
    state = new URLSearchParams(location.search);
    draw();
  }

  form.addEventListener("input", ({ target: { name, value } }) => {
    state.set(name, value);
    // Under another measure, B becomes its source's relation for that.
    if (name === "a" && ![...form.elements.b.options].some((option) => option.value === value)) {
      const { relations } = Object.values(views).find((view) => view.relations.some(({ id }) => id === value));
      const same = relations.find(({ id }) => id !== value && id.split("/")[0] === state.get("b").split("/")[0]);
      same ? state.set("b", same.id) : state.delete("b");
    }
    draw();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("swap").addEventListener("click", () => {
    state.set("a", form.elements.b.value);
    state.set("b", form.elements.a.value);
    draw();
  });
  byId("address").addEventListener("focus", ({ target }) => target.select());
  byId("save-csv").addEventListener("click", downloadNumbers);
  for (const format of ["png", "svg"]) {
    const names = () => scene.lines.map(({ relation }, index) => `${"AB"[index]} is ${relation.name}.`).join(" ");
    byId(`save-${format}`).addEventListener("click", () => plotting.save(scene, format, "gmice-pair", names()));
  }
  window.addEventListener("pageshow", ({ persisted }) => persisted && load());
  window.addEventListener("resize", () => plotting.draw(plot, scene));
  load();
})();
