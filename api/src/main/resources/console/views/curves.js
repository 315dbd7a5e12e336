import { chart, legend, padded, plane, series, tip } from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { number } from "../lib/format.js";

export const curves = (view) => (width) => {
  const height = width < 450 ? 240 : 300;
  const points = view.curves.flatMap((curve) => [...curve.points, ...curve.marked]);
  const x = d3.scaleLinear().domain(
    padded(
      points.map((point) => point.x),
      0.02,
    ),
  );
  const y = d3.scaleLinear().domain(padded(points.map((point) => point.y)));
  const { axes, area } = plane(
    width,
    height,
    { scale: x, title: view.horizontal },
    { scale: y, title: view.vertical },
  );
  const entries = view.curves.map((curve, index) => ({ name: curve.name, colour: series(index) }));
  const key = legend(entries.length > 1 ? entries : [], area.left, height + 4, width);
  const path = d3.line(
    (point) => x(point.x),
    (point) => y(point.y),
  );
  const dot = (curve) => (point) =>
    svg(
      "circle.dot",
      { cx: x(point.x), cy: y(point.y), r: 5.5 },
      tip(
        `${curve.name}: ${view.horizontal} ${number(point.x)}, ${view.vertical} ${number(point.y)}`,
      ),
    );
  return chart(
    width,
    height + 4 + key.height,
    axes,
    view.curves.map((curve, index) =>
      svg(`path.line.${series(index)}`, { d: path(curve.points) }, tip(curve.name)),
    ),
    view.curves.map((curve, index) => svg(`g.${series(index)}`, curve.marked.map(dot(curve)))),
    key.element,
  );
};
