// A table as a picture, so that it can be saved like the others.
import { chart, fitted, label, rule, widest } from "../charts/marks.js";
import { plain } from "../lib/format.js";

const STEP = 28;
const GUTTER = 24;
const WIDEST_COLUMN = 360;

export function grid({ header, rows }) {
  const columns = header.map((name, index) => {
    const texts = [name, ...rows.map((row) => plain(row[index]))];
    const numeric = rows.every((row) => row[index] == null || typeof row[index] === "number");
    return { texts, numeric, width: Math.min(WIDEST_COLUMN, widest(texts)) };
  });
  const needed = d3.sum(columns, (column) => column.width + GUTTER) - GUTTER;
  return (room) => {
    const width = Math.max(room, needed);
    const gutter = GUTTER + (width - needed) / Math.max(1, columns.length - 1);
    let left = 0;
    const cells = columns.map((column) => {
      const [x, anchor] = column.numeric ? [left + column.width, "end"] : [left, "start"];
      left += column.width + gutter;
      return column.texts.map((text, row) =>
        label(x, STEP * (row + 0.5), fitted(text, column.width), anchor, row ? "" : ".faint"),
      );
    });
    return chart(
      width,
      STEP * (rows.length + 1),
      rows.map((_, row) => rule(".grid", 0, STEP * (row + 1), width, STEP * (row + 1))),
      cells,
    );
  };
}
