// The explorer's plot, as Plotly's traces and layout. It is published at the end of explorer-data.js.
// A scene is { plot, view, unit, component, drawn, reference, curveOf, difference, motionAcross }.
(() => {
  const { lookup } = window.ATLAS;
  const [MOST_LABELLED, MOST_IN_LEGEND, HEIGHT_OF_LABEL] = [16, 6, 16];

  // Plotly reads some HTML in names and hover labels.
  const asText = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const onAxes = (scene, motion, degree) => (scene.motionAcross ? [motion, degree] : [degree, motion]);

  // A curve's two ends as [x, y], with motion as its logarithm, which is how Plotly places things on a log axis.
  const endsOf = (scene, relation) =>
    scene.curveOf(relation).ends.map(([logMotion, degree]) => onAxes(scene, logMotion - Math.log10(scene.unit.size), degree));

  function traceOf(scene, relation) {
    const curve = scene.curveOf(relation);
    const points = lookup.pointsOf(curve);
    const { colour, dashes } = relation.style;
    const isHeavy = relation === scene.reference || relation.id === "own";
    const [x, y] = onAxes(scene, points.map(([logMotion]) => 10 ** logMotion / scene.unit.size), points.map(([, degree]) => degree));
    const [motion, degree] = onAxes(scene, "x", "y");
    return {
      name: asText(relation.name),
      meta: relation.id,
      x,
      y,
      text: points.map(([logMotion]) => `difference: ${scene.difference(relation, logMotion)}`),
      hovertemplate: `%{fullData.name}<br>%{${degree}:.2f} at %{${motion}:.3~r} ${scene.unit.text}<br>%{text}<extra></extra>`,
      mode: "lines",
      opacity: curve.inside ? (relation.assumed ? 0.6 : 1) : 0.25,
      line: { color: colour, width: isHeavy ? 3.2 : 2, dash: dashes.map((d) => `${d * 2}px`).join(",") || "solid" },
    };
  }

  // Each name stands to the right of the plot, joined to its line's end, and no two overlap.
  function labelsOf(scene, xRange, yRange, size) {
    const ends = scene.drawn.map((relation) => [relation, ...endsOf(scene, relation)[1]]);
    let free = 0;
    return ends.sort((a, b) => b[2] - a[2] || a[1] - b[1]).map(([relation, x, y], index) => {
      const top = (size.height * (yRange[1] - y)) / (yRange[1] - yRange[0]);
      const place = Math.min(Math.max(top, free), size.height - HEIGHT_OF_LABEL * (ends.length - index - 1));
      free = place + HEIGHT_OF_LABEL;
      const name = relation.name.length > 34 ? `${relation.name.slice(0, 33)}…` : relation.name;
      const ax = (size.width * (xRange[1] - x)) / (xRange[1] - xRange[0]) + 8;
      const arrow = { arrowhead: 0, arrowwidth: 0.6, arrowcolor: relation.style.colour, standoff: 3 };
      return { x, y, ax, ay: place - top, ...arrow, text: asText(name), xanchor: "left", font: { size: 12, color: "#1c2430" } };
    });
  }

  function layoutOf(scene) {
    const { plot, view, unit, drawn } = scene;
    const ends = drawn.flatMap((relation) => endsOf(scene, relation));
    const span = (values, pad) => (values.length ? [Math.min(...values) - pad, Math.max(...values) + pad] : [0, 3]);
    const [xRange, yRange] = onAxes(scene, 0.05, 0.3).map((pad, axis) => span(ends.map((end) => end[axis]), pad));
    const isLabelled = plot.clientWidth > 600 && drawn.length <= MOST_LABELLED;
    const margin = { l: 60, r: isLabelled ? 240 : 10, t: 25, b: 55, autoexpand: !isLabelled };
    const size = { width: plot.clientWidth - margin.l - margin.r, height: plot.clientHeight - margin.t - margin.b };
    const decade = scene.motionAcross ? size.width / (xRange[1] - xRange[0]) : size.height / (yRange[1] - yRange[0]);
    const title = { text: `${asText(view.measure)}${scene.component ? `, ${scene.component} where known` : ""} (${asText(unit.text)})` };
    const motion = { type: "log", dtick: decade > 130 ? "D2" : 1, minorloglabels: "complete", exponentformat: "none", title };
    const ticks = view.roman ? { tickvals: lookup.NUMERALS.map((_, index) => index + 1), ticktext: lookup.NUMERALS } : { dtick: 1 };
    const [xaxis, yaxis] = onAxes(scene, motion, { ...ticks, zeroline: false, title: { text: "Intensity" } });
    return {
      xaxis: { ...xaxis, range: xRange },
      yaxis: { ...yaxis, range: yRange },
      annotations: isLabelled ? labelsOf(scene, xRange, yRange, size) : [],
      // On a phone there is no room beside the plot, so a few names go into its empty corner.
      showlegend: !isLabelled && drawn.length <= MOST_IN_LEGEND,
      legend: { x: 0, y: 1, font: { size: 10 }, bgcolor: "rgba(255,255,255,0.6)" },
      hovermode: "closest",
      margin,
    };
  }

  window.ATLAS.plotting = { traceOf, layoutOf };
})();
