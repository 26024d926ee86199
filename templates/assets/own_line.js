// The reader's own line in the explorer. It has a measure and a unit of its own, whatever the page shows.
(() => {
  const { views, assumedRange, lookup, curves, controls } = window.ATLAS;
  const { make, fill, show } = controls;
  const TYPED = ["a", "b", "own-low", "own-high"];
  const [FAR, SEVEN_DEGREES] = [30, [1, 7]];

  function relationOf(a, b, [unitText, size], degrees, isAssumed) {
    const points = [-FAR, FAR].map((x) => [x, a + b * (x - Math.log10(size)), 1]);
    const whole = { toIntensity: points, toMotion: points.map(([x, degree]) => [degree, x, 1]), inside: true };
    const settings = [`I = ${a} + ${b} log₁₀(motion in ${unitText})`];
    const curve = curves.limited({ ...whole, settings }, { limits: degrees, degrees, logMotions: [-FAR / 2, FAR / 2] });
    const valid = degrees.join("–");
    const range = { valid: isAssumed ? `${valid}, assumed` : valid, assumed: isAssumed ? valid : "" };
    const blank = { remarks: [], flags: [], varies: [], shiftedBy: [], openBands: [], component: "not stated", scale: "not stated" };
    return curve && { ...blank, ...range, id: "own", name: "Your line", evidence: "typed here", style: { colour: "#6a00a8", dashes: [] }, curves: { "": curve } };
  }

  // The line as a relation, or else a `message` on why it is not drawn. Its measure and unit are put into the state.
  function read(form, state) {
    const text = (name) => (state.get(name) ?? "").trim();
    const shown = form.elements.measure.value;
    const measure = fill(form.elements["own-measure"], Object.keys(views).map((name) => [name]), state.get("own-measure"), shown);
    const view = views[measure];
    const unit = fill(form.elements["own-unit"], view.units, state.get("own-unit"), measure === shown && form.elements.unit.value);
    const usual = view.roman ? assumedRange : SEVEN_DEGREES;
    for (const name of TYPED) show(form.elements[name], state.get(name));
    ["own-low", "own-high"].forEach((name, end) => (form.elements[name].placeholder = usual[end]));
    if (!text("a") && !text("b")) return {};
    state.set("own-measure", measure);
    state.set("own-unit", unit);

    const [a, b] = ["a", "b"].map((name) => lookup.parseNumber(text(name)));
    const degrees = ["own-low", "own-high"].map((name, end) => (text(name) ? lookup.parseDegree(text(name), view) : usual[end]));
    if (!Number.isFinite(a)) return { message: "Type the intercept as a number, like −1.66." };
    if (!(b > 0 && b < Infinity)) return { message: "Type the slope as a number above zero, like 3.66." };
    if (!(degrees[0] < degrees[1])) return { message: "Type its range as two degrees, the lower first, like V and VIII." };
    if (measure !== shown) return { message: `Your line is for ${measure}, so it is not drawn with ${shown}.` };
    const relation = relationOf(a, b, view.units.find(([name]) => name === unit).slice(1), degrees, !(text("own-low") && text("own-high")));
    return relation ? { relation } : { message: "Your line reaches its range at no likely motion. Check its numbers and its unit." };
  }

  // Its differences from the other lines of the plot, the nearest first.
  function summary(lines, motionText) {
    const { curve } = lines.find(({ relation }) => relation.id === "own");
    const others = lines.filter(({ relation }) => relation.id !== "own");
    const gaps = others.map((other) => [other.relation.name, curves.difference(curve, other.curve)]);
    const words = (gap) =>
      gap ? `mean ${lookup.signed(gap.mean)}, RMS ${gap.rms.toFixed(2)}, largest ${gap.largest.toFixed(2)} at ${motionText(gap.largestAt)}` : "no motion in common";
    const items = gaps.sort(([, a], [, b]) => (a?.rms ?? 99) - (b?.rms ?? 99)).map(([name, gap]) => make("li", {}, `${name}: ${words(gap)}.`));
    return items.length ? ["Your line minus each ticked relation, in degrees at equal motion:", make("ul", {}, ...items)] : ["Tick a relation to compare your line with."];
  }

  window.ATLAS.ownLine = { read, summary };
})();
