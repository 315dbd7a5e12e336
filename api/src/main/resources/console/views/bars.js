import { chart, fitted, label, rule, tip, widest } from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { brief, number } from "../lib/format.js";

const amount = (bar, format) =>
  format(bar.value) + (bar.limit == null ? "" : ` of ${format(bar.limit)}`);

export const bars = (view) => (width) => {
  const step = view.bars.length > 20 ? 18 : view.bars.length > 8 ? 22 : 30;
  const thickness = Math.round(step * 0.6);
  const left = Math.min(widest(view.bars.map((bar) => bar.label)), width * 0.35) + 10;
  const right = width - widest(view.bars.map((bar) => amount(bar, brief))) - 14;
  const [low, high] = d3.extent([0, ...view.bars.flatMap((bar) => [bar.value, bar.limit])]);
  const x = d3.scaleLinear([low, high > low ? high : 1], [left, right]);
  const rows = view.bars.map((bar, index) => {
    const y = step * (index + 0.5);
    const span = (value) => ({
      x: Math.min(x(0), x(value)),
      y: y - thickness / 2,
      width: Math.abs(x(value) - x(0)),
      height: thickness,
      rx: 2,
    });
    return svg(
      bar.value < 0 ? "g.series-1" : "g.series-0",
      tip(`${bar.label}: ${amount(bar, number)}`),
      label(left - 10, y, fitted(bar.label, left - 10), "end"),
      bar.limit != null && svg("rect.track", span(bar.limit)),
      svg("rect.solid", span(bar.value)),
      bar.limit != null &&
        rule(".mark", x(bar.limit), y - thickness / 2 - 3, x(bar.limit), y + thickness / 2 + 3),
      label(
        Math.max(x(0), x(bar.value), x(bar.limit ?? 0)) + 8,
        y,
        amount(bar, brief),
        "start",
        ".faint",
      ),
    );
  });
  return chart(width, step * rows.length, rule(".axis", x(0), 0, x(0), step * rows.length), rows);
};
