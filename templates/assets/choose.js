// The converter of the home page. Values come from explorer-data.js.
(() => {
  const { views, components, lookup, choosing, controls } = window.ATLAS;
  const [form, answer] = ["converter", "answer"].map((id) => document.getElementById(id));
  if (!Object.keys(views).length) return form.replaceWith("This project has no relation to convert with.");
  const { measure, unit, from, value, component } = form.elements;
  const { fill } = controls;

  function update() {
    const view = views[measure.value];
    const [, unitText, size] = view.units.find(([name]) => name === unit.value);
    // Roman numerals can only be an intensity.
    if (/^\s*[IVX]/i.test(value.value)) from.value = "intensity";
    const toMotion = from.value === "intensity";
    const given = toMotion ? lookup.parseDegree(value.value, view) : Math.log10(lookup.parseNumber(value.value) * size);
    if (!Number.isFinite(given)) {
      answer.value = toMotion ? "Type a degree, like VII or 6.5." : "Type a motion above zero, like 120 or 0.2.";
      return;
    }
    const shown = (result) => (toMotion ? `${lookup.digits(10 ** result / size)} ${unitText}` : result.toFixed(1));
    const reading = { view, toMotion, given, component: component.value, shown };
    const question = toMotion ? `${view.measure} at intensity ${value.value.trim()}.` : `Intensity at ${value.value.trim()} ${unitText}.`;
    answer.value = `${question} ${choosing.answer(reading, "")}`;
    document.getElementById("each").hash = new URLSearchParams(new FormData(form));
  }

  const showMeasure = () => fill(unit, views[measure.value].units);

  fill(measure, Object.keys(views).map((name) => [name]));
  fill(component, [["", "each relation's own"], ...components.map((name) => [name])]);
  form.addEventListener("input", ({ target }) => {
    if (target === measure) showMeasure();
    if (target === from) value.value = from.value === "intensity" ? "6" : "100";
    update();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  showMeasure();
  update();
})();
