import { chart, padded, plane, tip } from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { number } from "../lib/format.js";

/** Each point links to its job. The steps between them bound what some point already beats. */
export function front({ objectives, results }, width) {
  const [first, second] = objectives.map(({ name, sense }) => ({
    title: `${name} (${sense === "maximize" ? "more" : "less"} is better)`,
    scale: d3.scaleLinear().domain(
      padded(
        results.map((result) => result.objectives[name]),
        0.04,
      ),
    ),
    name,
  }));
  const at = (axis) => (result) => axis.scale(result.objectives[axis.name]);
  const height = width < 500 ? 300 : 380;
  const { axes } = plane(width, height, first, second);
  const point = (result) => {
    const text = objectives
      .map(({ name }) => `${name} ${number(result.objectives[name])}`)
      .join(", ");
    const dot = svg("circle.dot", {
      cx: at(first)(result),
      cy: at(second)(result),
      r: results.length > width / 12 ? 3.5 : 5.5,
    });
    return svg(
      "a.series-0",
      { href: `/jobs/${result.job_id}`, "aria-label": text },
      tip(text),
      dot,
    );
  };
  // Results come best first by the first objective.
  const steps = d3.line(at(first), at(second)).curve(d3.curveStepAfter)(results);
  return chart(
    width,
    height,
    axes,
    svg("g.dim", svg("path.line", { d: steps })),
    results.map(point),
  );
}
