// The explorer. It holds no published equation: it looks up the values in explorer-data.js, which Python computed.
(() => {
  const { step, scenarios, defaults, views, opening, lookup } = window.ATLAS;
  const byId = (id) => document.getElementById(id);
  const [form, plot, slider, readout] = ["explorer", "plot", "at", "readout"].map(byId);
  const FILTERS = ["region", "scale", "evidence"];
  const TYPED = ["motion", "intensity", "a", "b"];
  const [HANDFUL, MOST_LABELLED, HEIGHT_OF_LABEL] = [5, 16, 16];
  if (!Object.keys(views).length) return plot.replaceChildren("This project has no relation to draw.");

  let state, view, chosen, listed, drawn, unit, reference;

  // Fill a menu and select the state's value, or the fallback if the address names none of the options.
  function menu(name, options, fallback = options[0]?.[0] ?? "") {
    const select = form.elements[name];
    select.replaceChildren(...options.map(([value, text]) => new Option(text ?? value, value)));
    select.value = options.some(([value]) => value === state.get(name)) ? state.get(name) : fallback;
    return select.value;
  }

  const curveOf = (relation) => relation.curves[relation.varies.map((name) => form.elements[name].value).join("|")];
  const valueAt = (relation, logMotion) => lookup.intensityAt(relation, curveOf(relation), logMotion);
  const motionOf = (logMotion) => 10 ** logMotion / unit.size;
  const motionText = (logMotion) => `${lookup.digits(motionOf(logMotion))} ${unit.text}`;
  // Plotly reads some HTML in names and hover labels.
  const asText = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");

  // The reader's own line, in the chosen unit, sampled like the others.
  function ownLine() {
    const [a, b] = ["a", "b"].map((name) => lookup.parseNumber(state.get(name) ?? ""));
    const [low, high] = view.roman ? [2, 10] : [1, 7];
    const [start, end] = [low, high].map((degree) => (degree - a) / b + Math.log10(unit.size));
    if (!(b > 0 && end - start < 30 && Math.abs(start) < 30)) return [];
    const first = Math.ceil(start / step);
    const values = Array.from({ length: Math.floor(end / step) - first + 1 }, (_, index) => low + b * ((first + index) * step - start));
    const curve = { first, values, ends: [[start, low], [end, high]], inside: true, atDegree: {} };
    const blank = { scaleWords: "–", valid: "–", evidence: "typed here", remarks: [], varies: [], component: "not stated" };
    return [{ ...blank, id: "own", name: "Your line", style: { colour: "#b2182b", dashes: [] }, curves: { "": curve } }];
  }

  function difference(relation, logMotion) {
    if (!reference || relation === reference) return reference ? "reference" : "–";
    const [own, other] = logMotion === null ? [null] : [valueAt(relation, logMotion), valueAt(reference, logMotion)];
    return own === null || other === null ? "no overlap" : (own >= other ? "+" : "−") + Math.abs(own - other).toFixed(2);
  }

  function caveats(relation) {
    const differs = (key) => reference && relation.id !== "own" && relation[key] !== reference[key];
    const known = (key) => ![relation[key], reference[key]].includes("not stated");
    return [
      ...relation.remarks,
      differs("scale") && known("scale") && "other scale",
      differs("component") && known("component") && "other component",
      curveOf(relation)?.inside === false && "scenario out of range",
    ].filter(Boolean).join(", ");
  }

  function traceOf(relation) {
    const curve = curveOf(relation);
    const points = lookup.pointsOf(curve);
    const { colour, dashes } = relation.style;
    const isHeavy = relation === reference || relation.id === "own";
    return {
      name: asText(relation.name),
      meta: relation.id,
      x: points.map(([logMotion]) => motionOf(logMotion)),
      y: points.map(([, degree]) => degree),
      customdata: points.map(([logMotion]) => Math.round(logMotion / step)),
      text: points.map(([logMotion]) => `difference: ${difference(relation, logMotion)}`),
      hovertemplate: `%{fullData.name}<br>%{y:.2f} at %{x:.3~r} ${unit.text}<br>%{text}<extra></extra>`,
      mode: "lines",
      opacity: curve.inside ? (relation.assumed ? 0.6 : 1) : 0.25,
      line: { color: colour, width: isHeavy ? 3.2 : 2, dash: dashes.map((d) => `${d * 2}px`).join(",") || "solid" },
    };
  }

  // Each name stands to the right of the plot, joined to its line's end, and no two overlap.
  function labelsOf(relations, xRange, yRange, size) {
    const ends = relations.map((relation) => {
      const [logMotion, degree] = curveOf(relation).ends[1];
      return { relation, x: Math.log10(motionOf(logMotion)), y: degree };
    });
    let free = 0;
    return ends.sort((a, b) => b.y - a.y || a.x - b.x).map(({ relation, x, y }, index) => {
      const top = (size.height * (yRange[1] - y)) / (yRange[1] - yRange[0]);
      const place = Math.min(Math.max(top, free), size.height - HEIGHT_OF_LABEL * (ends.length - index - 1));
      free = place + HEIGHT_OF_LABEL;
      const name = relation.name.length > 34 ? `${relation.name.slice(0, 33)}…` : relation.name;
      const ax = (size.width * (xRange[1] - x)) / (xRange[1] - xRange[0]) + 8;
      const arrow = { arrowhead: 0, arrowwidth: 0.6, arrowcolor: relation.style.colour, standoff: 3 };
      return { x, y, ax, ay: place - top, ...arrow, text: asText(name), xanchor: "left", font: { size: 12, color: "#1c2430" } };
    });
  }

  function layoutOf() {
    const ends = drawn.flatMap((relation) => curveOf(relation).ends);
    const span = (values, pad) => (values.length ? [Math.min(...values) - pad, Math.max(...values) + pad] : [0, 3]);
    const xRange = span(ends.map(([logMotion]) => Math.log10(motionOf(logMotion))), 0.05);
    const yRange = span(ends.map(([, degree]) => degree), 0.3);
    const isLabelled = plot.clientWidth > 600 && drawn.length <= MOST_LABELLED;
    const margin = { l: 55, r: isLabelled ? 240 : 10, t: 25, b: 55, autoexpand: !isLabelled };
    const size = { width: plot.clientWidth - margin.l - margin.r, height: plot.clientHeight - margin.t - margin.b };
    const degrees = view.roman ? { tickvals: lookup.NUMERALS.map((_, index) => index + 1), ticktext: lookup.NUMERALS } : { dtick: 1 };
    const dtick = size.width / (xRange[1] - xRange[0]) > 130 ? "D2" : 1;
    return {
      xaxis: { type: "log", range: xRange, dtick, minorloglabels: "complete", exponentformat: "none", title: { text: `${asText(view.measure)} (${asText(unit.text)})` } },
      yaxis: { ...degrees, range: yRange, zeroline: false, title: { text: "Intensity" } },
      annotations: isLabelled ? labelsOf(drawn, xRange, yRange, size) : [],
      // On a phone there is no room beside the plot, so a few names go into its empty corner.
      showlegend: !isLabelled && drawn.length <= HANDFUL + 1,
      legend: { x: 0, y: 1, font: { size: 10 }, bgcolor: "rgba(255,255,255,0.6)" },
      hovermode: "closest",
      margin,
    };
  }

  function rowOf(relation) {
    const row = document.createElement("tr");
    const checked = chosen.has(relation.id) || relation.id === "own";
    const box = Object.assign(document.createElement("input"), { type: "checkbox", value: relation.id, checked, disabled: relation.id === "own" });
    const label = document.createElement("label");
    const { colour, dashes } = relation.style;
    label.innerHTML = `<svg width="30" height="8" aria-hidden="true"><path d="M0 4H30" stroke-width="2"/></svg>`;
    label.querySelector("path").setAttribute("stroke", colour);
    label.querySelector("path").setAttribute("stroke-dasharray", dashes.join(" ") || "none");
    label.prepend(box);
    label.append(relation.name);
    for (const content of [label, "", "", relation.scaleWords, relation.valid, relation.evidence, caveats(relation)]) {
      row.insertCell().append(content);
    }
    return row;
  }

  // At a typed intensity, else at a typed motion, else at the slider.
  function read() {
    const degree = lookup.parseDegree(state.get("intensity") ?? "");
    const typed = Math.log10(lookup.parseNumber(state.get("motion") ?? "") * unit.size);
    const at = Number.isFinite(typed) ? typed : Number(slider.value) * step;
    const byDegree = Number.isFinite(degree);
    if (Number.isFinite(typed)) slider.value = Math.round(typed / step);
    byId("motion").value = byDegree ? `intensity ${state.get("intensity")}` : `${view.measure} ${motionText(at)}`;
    slider.setAttribute("aria-valuetext", motionText(at));
    readout.tHead.rows[0].cells[1].textContent = byDegree ? view.measure : "Intensity";
    listed.forEach((relation, index) => {
      const cells = readout.tBodies[0].rows[index].cells;
      const logMotion = byDegree ? lookup.logMotionAt(relation, curveOf(relation), degree) : at;
      const value = byDegree ? logMotion !== null && motionText(logMotion) : valueAt(relation, at)?.toFixed(2);
      const shown = relation.evidence !== "unverified" || chosen.has(relation.id);
      cells[1].textContent = shown ? value || "out of range" : "–";
      cells[2].textContent = shown ? difference(relation, logMotion) : "–";
    });
  }

  // The sources that the leading comparison names come first.
  function handful() {
    const rank = ({ id }) => opening.indexOf(id.split("/")[0]) + 1 || opening.length + 1;
    const plain = listed.filter((relation) => relation.plain).sort((a, b) => rank(a) - rank(b));
    const named = plain.filter((relation) => rank(relation) <= opening.length);
    return (named.length >= 3 ? named : plain).slice(0, HANDFUL);
  }

  function draw() {
    view = views[menu("measure", Object.keys(views).map((name) => [name]))];
    const unitName = menu("unit", view.units);
    const [, text, size] = view.units.find(([name]) => name === unitName);
    unit = { text, size };
    for (const [name, values] of Object.entries(scenarios)) menu(name, values.map((value) => [value]), defaults[name]);
    const wanted = FILTERS.map((key) => {
      const values = [...new Set(view.relations.map((relation) => relation[key]))].sort();
      return menu(key, [["", "all"], ...values.map((value) => [value, value === "not stated" ? "not known" : value])]);
    });
    const matching = view.relations.filter((relation) => FILTERS.every((key, index) => [relation[key], ""].includes(wanted[index])));
    listed = [...ownLine(), ...matching];
    // An address that names only a reference still shows it.
    const usual = [...handful().map((relation) => relation.id), state.get("reference")].filter(Boolean);
    chosen = new Set(state.has("relations") ? state.get("relations").split(",") : usual);
    drawn = listed.filter((relation) => (chosen.has(relation.id) || relation.id === "own") && curveOf(relation));
    const first = handful().find((relation) => drawn.includes(relation)) ?? drawn[0];
    const referenceId = menu("reference", drawn.map((relation) => [relation.id, relation.name]), first?.id ?? "");
    reference = drawn.find((relation) => relation.id === referenceId);
    // Rows keep their place while boxes are ticked.
    listed.sort((a, b) => [b, a].map(({ id }) => (id === "own") * 2 + usual.includes(id)).reduce((x, y) => x - y));

    const curves = listed.map(curveOf).filter(Boolean);
    slider.min = Math.min(...curves.map((curve) => curve.first), 1e3);
    slider.max = Math.max(...curves.map((curve) => curve.first + curve.values.length - 1), -1e3);
    const middle = curveOf(reference ?? view.relations[0]) ?? { first: 0, values: [] };
    slider.value = state.get("at") ?? middle.first + Math.round(middle.values.length * 0.7);
    const focused = readout.contains(document.activeElement) && document.activeElement.value;
    readout.tBodies[0].replaceChildren(...listed.map(rowOf));
    [...readout.querySelectorAll("input")].find((box) => box.value === focused)?.focus();
    read();
    return Plotly.react(plot, drawn.map(traceOf), layoutOf(), { responsive: true, displayModeBar: false });
  }

  function downloadNumbers() {
    // A leading apostrophe keeps a spreadsheet from running text as a formula.
    const cell = (text) => `"${text.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
    const rows = drawn.flatMap((relation) => {
      const texts = [relation.id, relation.name, view.measure, form.elements.unit.value].map(cell);
      const facts = [relation.valid, relation.evidence, relation.varies.map((name) => `${name}=${form.elements[name].value}`).join(" ")];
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
    for (const name of TYPED) if (byId(`typed-${name}`)) byId(`typed-${name}`).value = state.get(name) ?? "";
    return draw();
  }

  // A project's own copy of the page may lack the newer controls.
  const on = (id, event, action) => byId(id)?.addEventListener(event, action);
  on("explorer", "change", ({ target }) => {
    remember(target.name, target.value, ...(target.name === "measure" ? ["relations", "reference", "at", "motion", ...FILTERS] : []));
    draw();
  });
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
  window.addEventListener("resize", () => Plotly.relayout(plot, layoutOf()));
  load().then(() =>
    plot.on("plotly_hover", ({ points }) => {
      if (state.get("motion") || state.get("intensity")) return;
      slider.value = points[0].customdata;
      read();
    }));
})();
