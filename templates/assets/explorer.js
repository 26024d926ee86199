// The explorer. It holds no equation: it looks up the values in explorer-data.js, which Python computed.
(() => {
  const { step, scenarios, defaults, views } = window.ATLAS;
  const [form, plot, slider, readout] = ["explorer", "plot", "at", "readout"].map((id) => document.getElementById(id));
  const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
  const FILTERS = ["region", "scale", "evidence"];
  const SYMBOLS = {
    o: "circle", s: "square", "^": "triangle-up", D: "diamond", v: "triangle-down", P: "cross", X: "x",
    "<": "triangle-left", ">": "triangle-right", "*": "star", p: "pentagon",
  };
  if (!Object.keys(views).length) return plot.replaceChildren("This project has no relation to draw.");

  let state, view, chosen, listed, unit, reference;

  // Fill a menu and select the state's value, or the fallback if the address names none of the options.
  function menu(name, options, fallback = options[0]?.[0] ?? "") {
    const select = form.elements[name];
    select.replaceChildren(...options.map(([value, text]) => new Option(text ?? value, value)));
    select.value = options.some(([value]) => value === state.get(name)) ? state.get(name) : fallback;
    return select.value;
  }

  const curveOf = (relation) => relation.curves[relation.varies.map((name) => form.elements[name].value).join("|")];
  const valueAt = (relation, node) => curveOf(relation)?.values[node - curveOf(relation).first] ?? null;
  const motionOf = (logMotion) => 10 ** logMotion / unit.size;
  const motionText = (node) => `${Number(motionOf(node * step).toPrecision(3))} ${unit.text}`;
  // Plotly reads some HTML in names and hover labels.
  const asText = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");

  function difference(relation, node) {
    if (!reference || relation === reference) return reference ? "reference" : "–";
    const [own, other] = [valueAt(relation, node), valueAt(reference, node)];
    return own === null || other === null ? "no overlap" : (own >= other ? "+" : "−") + Math.abs(own - other).toFixed(2);
  }

  function caveats(relation) {
    const differs = (key) => reference && relation[key] !== reference[key];
    const stated = (key) => ![relation[key], reference[key]].includes("not stated");
    return [
      ...relation.remarks,
      differs("scale") && "other scale",
      differs("component") && stated("component") && "other component",
      curveOf(relation)?.inside === false && "scenario out of range",
    ].filter(Boolean).join(", ");
  }

  function traceOf(relation, place) {
    const curve = curveOf(relation);
    const nodes = curve.values.map((_, index) => curve.first + index);
    const [start, end] = curve.ends;
    const { colour, dashes, marker, open } = relation.style;
    const marked = (index) => (index + 7 * place) % 25 === 0;
    return {
      name: asText(relation.name),
      meta: relation.id,
      x: [start[0], ...nodes.map((node) => node * step), end[0]].map(motionOf),
      y: [start[1], ...curve.values, end[1]],
      customdata: [null, ...nodes, null],
      text: ["end of range", ...nodes.map((node) => `difference: ${difference(relation, node)}`), "end of range"],
      hovertemplate: `%{fullData.name}<br>%{y:.2f} at %{x:.3~r} ${unit.text}<br>%{text}<extra></extra>`,
      mode: "lines+markers",
      opacity: curve.inside ? (relation.assumed ? 0.5 : 1) : 0.25,
      line: { color: colour, width: relation === reference ? 3 : 1.5, dash: dashes.map((d) => `${d * 1.5}px`).join(",") || "solid" },
      marker: {
        symbol: SYMBOLS[marker] + (open ? "-open" : ""),
        opacity: 1,
        line: { width: open ? 1.5 : 0 },
        size: [0, ...nodes.map((_, index) => (marked(index) ? 8 : 0)), 0],
      },
    };
  }

  function rowOf(relation) {
    const row = document.createElement("tr");
    const box = Object.assign(document.createElement("input"), { type: "checkbox", value: relation.id, checked: chosen.has(relation.id) });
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

  function read() {
    const node = Number(slider.value);
    document.getElementById("motion").value = `${view.measure} ${motionText(node)}`;
    slider.setAttribute("aria-valuetext", motionText(node));
    listed.forEach((relation, index) => {
      const cells = readout.tBodies[0].rows[index].cells;
      const shown = relation.evidence !== "unverified" || chosen.has(relation.id);
      cells[1].textContent = shown ? (valueAt(relation, node)?.toFixed(2) ?? "out of range") : "–";
      cells[2].textContent = shown ? difference(relation, node) : "–";
    });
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
    listed = view.relations.filter((relation) => FILTERS.every((key, index) => [relation[key], ""].includes(wanted[index])));
    const usual = view.relations.filter((relation) => relation.plain).map((relation) => relation.id);
    chosen = new Set(state.has("relations") ? state.get("relations").split(",") : usual);
    const drawn = listed.filter((relation) => chosen.has(relation.id) && curveOf(relation));
    const first = drawn.find((relation) => relation.evidence === "paper") ?? drawn[0];
    const referenceId = menu("reference", drawn.map((relation) => [relation.id, relation.name]), first?.id ?? "");
    reference = drawn.find((relation) => relation.id === referenceId);

    const curves = listed.map(curveOf).filter(Boolean);
    slider.min = Math.min(...curves.map((curve) => curve.first), 1e3);
    slider.max = Math.max(...curves.map((curve) => curve.first + curve.values.length - 1), -1e3);
    const middle = curveOf(reference ?? view.relations[0]) ?? { first: 0, values: [] };
    slider.value = state.get("at") ?? middle.first + Math.round(middle.values.length * 0.7);
    const focused = readout.contains(document.activeElement) && document.activeElement.value;
    readout.tBodies[0].replaceChildren(...listed.map(rowOf));
    [...readout.querySelectorAll("input")].find((box) => box.value === focused)?.focus();
    read();

    const degrees = view.roman ? { tickvals: NUMERALS.map((_, index) => index + 1), ticktext: NUMERALS } : { dtick: 1 };
    const layout = {
      xaxis: { type: "log", dtick: plot.clientWidth > 600 ? "D2" : 1, minorloglabels: "complete", exponentformat: "none", title: { text: `${view.measure} (${unit.text})` } },
      yaxis: { ...degrees, zeroline: false, title: { text: "Intensity" } },
      hovermode: "closest",
      showlegend: false,
      margin: { l: 55, r: 10, t: 25, b: 55 },
    };
    return Plotly.react(plot, drawn.map(traceOf), layout, { responsive: true, displayModeBar: false });
  }

  function remember(name, value) {
    state.set(name, value);
    history.replaceState(null, "", `#${state}`);
  }

  function choose(relations, on) {
    for (const id of relations) on ? chosen.add(id) : chosen.delete(id);
    remember("relations", [...chosen].join(","));
    draw();
  }

  function load() {
    state = new URLSearchParams(location.hash.slice(1));
    return draw();
  }

  form.addEventListener("change", ({ target }) => {
    if (target.name === "measure") ["relations", "reference", "at", ...FILTERS].forEach((name) => state.delete(name));
    remember(target.name, target.value);
    draw();
  });
  readout.addEventListener("change", ({ target }) => choose([target.value], target.checked));
  slider.addEventListener("input", read);
  slider.addEventListener("change", () => remember("at", slider.value));
  // An unverified relation is drawn only when it is chosen by itself.
  document.getElementById("all").addEventListener("click", () =>
    choose(listed.filter((relation) => relation.evidence !== "unverified").map((relation) => relation.id), true));
  document.getElementById("none").addEventListener("click", () => choose([...chosen], false));
  // An anchor such as #content is not a state.
  window.addEventListener("hashchange", () => (location.hash.includes("=") || !location.hash) && load());
  load().then(() =>
    plot.on("plotly_hover", ({ points }) => {
      if (typeof points[0].customdata !== "number") return;
      slider.value = points[0].customdata;
      read();
    }));
})();
