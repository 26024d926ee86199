// Curves as a figure for Plotly, on the page and in a download.
// A scene is { view, unit, component, motionAcross, lines, gap }. A line is { relation, curve, look, isHeavy, hover },
// and `gap` has the points of a difference to draw below them.
(() => {
  const { looks, lookup, curves } = window.ATLAS;
  // For more curves than the figures' colours and dashes can tell apart.
  const COLOURS = [...looks.colours, "#332288", "#882255", "#999933", "#117733", "#888888"];
  // In pixels.
  const [HEIGHT, LINE, LEGEND_WIDTH, NARROW, DOWNLOAD_WIDTH] = [400, 19, 320, 760, 1100];
  const CONFIG = { displayModeBar: false, doubleClick: false };

  // Plotly reads some HTML in names and hover labels, and wraps no text.
  const asText = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const wrapped = (text, characters) => text.match(new RegExp(`.{1,${characters}}(\\s+|$)|.{${characters}}`, "g")) ?? [];
  const asLines = (lines) => lines.map(asText).join("<br>");

  // A source keeps the look that it has in the figures, unless an earlier curve has taken that.
  function looksOf(relations) {
    const given = [];
    for (const { style, evidence } of relations) {
      const users = (colour) => given.filter((look) => look.colour === colour);
      const palette = relations.length > looks.colours.length ? COLOURS : looks.colours;
      const colour = [style.colour, ...palette].reduce((best, each) => (users(each).length < users(best).length ? each : best));
      const options = [style.dashes, ...(evidence === "unverified" ? looks.dots : looks.dashes)];
      const isFree = (dashes) => !users(colour).some((look) => `${look.dashes}` === `${dashes}`);
      given.push({ colour, dashes: options.find(isFree) ?? style.dashes });
    }
    return given;
  }

  function traceOf(scene, { relation, curve, look, isHeavy, hover }) {
    const points = curves.pointsOf(curve);
    const [motions, degrees] = [points.map(([x]) => 10 ** x / scene.unit.size), points.map(([, degree]) => degree)];
    const [motion, degree] = scene.motionAcross ? ["x", "y"] : ["y", "x"];
    return {
      name: asLines(wrapped(relation.name, 34)),
      meta: relation.id,
      [motion]: motions,
      [degree]: degrees,
      text: points.map(([x]) => hover?.(x) ?? ""),
      hovertemplate: `%{fullData.name}<br>%{${degree}:.2f} at %{${motion}:.3~r} ${asText(scene.unit.text)}<br>%{text}<extra></extra>`,
      mode: "lines",
      // The legend runs from the highest end to the lowest.
      legendrank: 1000 - (scene.motionAcross ? degrees.at(-1) : curve.ends[1]),
      opacity: curve.inside ? (relation.assumed ? 0.6 : 1) : 0.25,
      line: { color: look.colour, width: isHeavy ? 3.2 : 2, dash: look.dashes.map((each) => `${each * 2}px`).join(",") || "solid" },
    };
  }

  function gapTrace({ gap, unit }) {
    const [x, y] = [gap.map(([logMotion]) => 10 ** logMotion / unit.size), gap.map(([, degrees]) => degrees)];
    const hovertemplate = `%{y:+.2f} degrees at %{x:.3~r} ${asText(unit.text)}<extra></extra>`;
    return { meta: "difference", x, y, yaxis: "y2", mode: "lines", showlegend: false, hovertemplate, line: { color: "#1c2430", width: 2 } };
  }

  function axesOf(scene, isNarrow) {
    const { view, unit, component, lines, gap } = scene;
    const ends = lines.flatMap(({ curve }) => curve.ends);
    const decades = Math.max(...ends) - Math.min(...ends);
    const title = { text: asText(`${view.measure}${component ? `, ${component} where known` : ""} (${unit.text})`) };
    // With fixed ranges, a swipe scrolls the page.
    const motion = { type: "log", dtick: decades < (isNarrow && scene.motionAcross ? 1.8 : 3.2) ? "D2" : 1, minorloglabels: "complete", exponentformat: "none", title, fixedrange: true };
    const ticks = view.roman ? { tickvals: lookup.NUMERALS.map((_, index) => index + 1), ticktext: lookup.NUMERALS } : { dtick: 1 };
    const degrees = lines.flatMap(({ curve }) => curves.pointsOf(curve).map(([, degree]) => degree));
    const range = degrees.length ? [Math.min(...degrees) - 0.3, Math.max(...degrees) + 0.3] : [1, 10];
    const intensity = { ...ticks, range, zeroline: false, title: { text: "Intensity" }, fixedrange: true };
    if (!scene.motionAcross) return { xaxis: intensity, yaxis: motion };
    if (!gap) return { xaxis: motion, yaxis: intensity };
    const yaxis2 = { domain: [0, 0.3], rangemode: "tozero", title: { text: "A − B (degrees)" }, fixedrange: true };
    return { xaxis: { ...motion, anchor: "y2" }, yaxis: { ...intensity, domain: [0.36, 1] }, yaxis2 };
  }

  // The legend stands beside the plot, or on a phone below it. A `caption` goes below all.
  function figureOf(scene, width, caption = "") {
    const data = [...scene.lines.map((line) => traceOf(scene, line)), ...(scene.gap ? [gapTrace(scene)] : [])];
    const [isNarrow, captionLines] = [width < NARROW, wrapped(caption, 135)];
    const legendHeight = LINE * data.flatMap(({ name }) => name?.split("<br>") ?? []).length + 12;
    const height = Math.max(HEIGHT * (isNarrow ? 0.8 : 1) * (scene.gap ? 1.25 : 1), isNarrow ? 0 : legendHeight);
    const margin = { l: 60, r: isNarrow ? 10 : LEGEND_WIDTH, t: 20, b: 60 + LINE * captionLines.length + (isNarrow ? legendHeight : 0), autoexpand: false };
    const place = isNarrow ? { x: -55 / (width - 70), y: -60 / height } : { x: 1.02, y: 1 };
    const below = { xref: "paper", yref: "paper", x: 0, y: 0, yshift: -58, xanchor: "left", yanchor: "top", align: "left", showarrow: false };
    const layout = {
      ...axesOf(scene, isNarrow),
      width,
      height: height + margin.t + margin.b,
      margin,
      showlegend: true,
      legend: { ...place, xanchor: "left", yanchor: "top", maxheight: legendHeight + 40, itemwidth: 40, itemclick: false, itemdoubleclick: false },
      annotations: caption ? [{ ...below, text: asLines(captionLines) }] : [],
      hovermode: "closest",
      dragmode: false,
    };
    return { data, layout };
  }

  // What a figure must say away from its page: the settings, and what the marks mean.
  function captionOf({ lines }) {
    const having = (test) => lines.filter(test).length > 0;
    const windows = new Set(lines.map(({ relation }) => relation.assumed).filter(Boolean));
    const sentences = [
      ...lines.filter(({ curve }) => curve.settings.length).map(({ relation, curve }) => `${relation.name}: ${curve.settings.join(", ")}.`),
      windows.size && `Pale: the range is not known, and ${[...windows].join(" or ")} is assumed.`,
      having(({ curve }) => !curve.inside) && "Faint: a setting is outside the relation's range.",
      having(({ relation }) => relation.evidence === "unverified") && "Unverified: recalled by an AI language model, and never checked against the paper.",
      having(({ relation }) => relation.name.includes("†")) && "† The audit leaves the curve in doubt.",
    ];
    return sentences.filter(Boolean).join(" ");
  }

  function draw(plot, scene) {
    const { data, layout } = figureOf(scene, plot.clientWidth);
    Plotly.react(plot, data, layout, CONFIG);
  }

  function save(scene, format, filename, lead = "") {
    const figure = figureOf(scene, DOWNLOAD_WIDTH, `${lead} ${captionOf(scene)}`.trim());
    const { width, height } = figure.layout;
    Plotly.downloadImage(figure, { format, filename, width, height, scale: format === "png" ? 3 : 1 });
  }

  window.ATLAS.plotting = { looksOf, draw, save };
})();
