// What the explorer, the converter and the page of a pair do alike with their controls.
(() => {
  const { scenarios, defaults, typedLimits, lookup, curves } = window.ATLAS;

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  // Options are [value, text]. It selects and returns the first of the wanted values that is among them.
  function fill(select, options, ...wanted) {
    select.replaceChildren(...options.map(([value, text]) => new Option(text ?? value, value)));
    select.value = wanted.find((value) => options.some(([each]) => each === value)) ?? options[0]?.[0] ?? "";
    return select.value;
  }

  // A field shows the state, but is not rewritten under the reader's fingers.
  function show(field, text) {
    if (document.activeElement !== field) field.value = text ?? "";
  }

  // The state's M, R and site, and a sentence on each that cannot be used.
  function scenarioOf(form, state) {
    const settings = { site: fill(form.elements.site, scenarios.site.map((name) => [name]), state.get("site"), defaults.site) };
    const faults = [];
    for (const [name, words] of [["M", "a magnitude"], ["R", "a distance in km"]]) {
      show(form.elements[name], state.get(name) ?? defaults[name]);
      settings[name] = lookup.parseNumber(state.get(name) ?? defaults[name]);
      if (!curves.isWithin(settings[name], typedLimits[name])) faults.push(`Type ${words} from ${typedLimits[name].join(" to ")}.`);
    }
    return { settings, faults };
  }

  // Why a relation has no curve.
  function lackOf({ varies }) {
    const listed = ["M", "R"].filter((name) => varies.includes(name)).map((name) => `${name} ${scenarios[name].join(", ")}`);
    return listed.length ? `tabulated only for ${listed.join(" and ")}` : "no curve under these settings";
  }

  const sourceLink = ({ id }, text) => make("a", { href: `sources/${id.split("/")[0]}.html` }, text);

  function saveCsv(name, rows) {
    // A leading apostrophe keeps a spreadsheet from running text as a formula.
    const cell = (value) => (typeof value === "string" ? `"${value.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"` : value);
    const lines = new Set([rows[0].join(), ...rows.slice(1).map((row) => row.map(cell).join())]);
    const href = URL.createObjectURL(new Blob([[...lines, ""].join("\n")], { type: "text/csv" }));
    make("a", { href, download: `${name}.csv` }).click();
  }

  window.ATLAS.controls = { make, fill, show, scenarioOf, lackOf, sourceLink, saveCsv };
})();
