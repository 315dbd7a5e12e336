import { chart, fitted, label, tip, widest } from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { brief, number } from "../lib/format.js";

const MOST_CELLS = 20000;
const SMALLEST_CELL = 14;

function key(low, high, shade, hasMarks, left, y) {
  const start = left + widest([brief(low)]) + 6;
  const after = start + 86 + widest([brief(high)]) + 18;
  return [
    label(left, y, brief(low), "start", ".faint"),
    d3
      .quantize(d3.interpolate(low, high), 5)
      .map((value, index) =>
        shade(value, { x: start + 16 * index, y: y - 5, width: 16, height: 10 }),
      ),
    label(start + 86, y, brief(high), "start", ".faint"),
    hasMarks && [
      svg("rect.mark", { x: after, y: y - 5, width: 10, height: 10, rx: 2 }),
      label(after + 16, y, "chosen", "start", ".faint"),
    ],
  ];
}

export function heatMap(view) {
  const { rows } = view;
  const columns = view.columns.slice(0, MOST_CELLS / rows.length);
  const cells = d3.cross(d3.range(rows.length), d3.range(columns.length), (row, column) => ({
    row,
    column,
    value: view.values[row]?.[column],
  }));
  const [low = 0, high = 0] = d3.extent(cells, (cell) => cell.value);
  // With both signs, the colour gives the sign and its strength the size.
  const strength = (value) =>
    low < 0
      ? Math.abs(value) / Math.max(-low, high)
      : high > low
        ? (value - low) / (high - low)
        : 0.5;
  const shade = (value, box) =>
    svg(`rect.solid.series-${value < 0 ? 1 : 0}`, {
      ...box,
      "fill-opacity": 0.07 + 0.88 * strength(value),
    });
  const valueWidth = widest(cells.map((cell) => brief(cell.value)));
  return (width) => {
    const left = Math.min(widest(rows), width * 0.3) + 10;
    const across = Math.max(
      SMALLEST_CELL,
      Math.min(96, Math.floor((width - left - 2) / columns.length)),
    );
    const down = Math.max(SMALLEST_CELL + 2, Math.min(across, 34));
    const upright = widest(columns) > across - 4;
    const top = upright ? Math.min(widest(columns), 120) + 8 : 22;
    const box = ({ row, column }, inset) => ({
      x: left + column * across + inset,
      y: top + row * down + inset,
      width: across - 2 * inset,
      height: down - 2 * inset,
      rx: 3,
    });
    const heading = (name, column) => {
      const x = left + (column + 0.5) * across;
      return upright
        ? svg(
            "g",
            { transform: `translate(${x} ${top - 6}) rotate(-90)` },
            label(0, 0, fitted(name, 120)),
          )
        : label(x, 10, name, "middle");
    };
    const square = (cell) =>
      svg(
        "g",
        tip(`${rows[cell.row]}, ${columns[cell.column]}: ${number(cell.value)}`),
        shade(cell.value, box(cell, 1)),
        valueWidth < across - 5 &&
          label(
            left + (cell.column + 0.5) * across,
            top + (cell.row + 0.5) * down,
            brief(cell.value),
            "middle",
            strength(cell.value) > 0.6 ? ".inverse" : "",
          ),
      );
    const bottom = top + rows.length * down;
    const cut = columns.length < view.columns.length;
    return chart(
      Math.max(width, left + columns.length * across + 2),
      bottom + (cut ? 50 : 30),
      columns.map(heading),
      rows.map((name, row) =>
        label(left - 10, top + (row + 0.5) * down, fitted(name, left - 10), "end"),
      ),
      cells.filter((cell) => cell.value != null).map(square),
      view.marked
        .filter((cell) => cell.row < rows.length && cell.column < columns.length)
        .map((cell) => svg("rect.mark.caption", box(cell, 1))),
      key(low, high, shade, view.marked.length > 0, left, bottom + 20),
      cut &&
        label(
          left,
          bottom + 40,
          `The first ${columns.length} of ${number(view.columns.length)} columns`,
          "start",
          ".faint",
        ),
    );
  };
}
