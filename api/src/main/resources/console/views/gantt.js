import {
  chart,
  fitted,
  label,
  legend,
  rule,
  series,
  ticksOf,
  tip,
  widest,
  widthOf,
} from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { number } from "../lib/format.js";

const positions = (names) => new Map([...new Set(names)].map((name, index) => [name, index]));

const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Gives each task a row, so that tasks that overlap in a lane lie side by side. */
function stacked(tasks) {
  const rowOf = new Map();
  const lanes = [];
  let rows = 0;
  for (const [name, own] of d3.group(tasks, (task) => task.lane)) {
    const ends = [];
    for (const task of d3.sort(
      own,
      (each) => each.start,
      (each) => each.end,
    )) {
      const free = ends.findIndex((end) => end <= task.start + 1e-9 * Math.max(1, Math.abs(end)));
      const row = free < 0 ? ends.length : free;
      ends[row] = task.end;
      rowOf.set(task, rows + row);
    }
    lanes.push({ name, first: rows, size: ends.length });
    rows += ends.length;
  }
  return { rowOf, lanes, rows };
}

export function gantt({ tasks }) {
  const { rowOf, lanes, rows } = stacked(tasks);
  const groups = positions(tasks.map((task) => task.group).sort(inNaturalOrder));
  const step = rows > 20 ? 20 : rows > 8 ? 26 : 32;
  const bottom = rows * step;
  return (width) => {
    const left = Math.min(widest(lanes.map((lane) => lane.name)), width * 0.25) + 10;
    const start = d3.min(tasks, (task) => task.start);
    const end = d3.max(tasks, (task) => task.end);
    const x = d3.scaleLinear(
      [start < end / 2 ? Math.min(0, start) : start, end > start ? end : start + 1],
      [left, width - 16],
    );
    const lengthOf = (task) => Math.max(1, x(task.end) - x(task.start) - 2.5);
    const fits = (task, text) => lengthOf(task) > 16 && widthOf(text) < lengthOf(task) - 4;
    // One kind of caption throughout: the tasks' own labels if most fit, or else their groups.
    const caption =
      d3.mean(tasks, (task) => Number(fits(task, task.label))) > 0.5 ? "label" : "group";
    const blocks = tasks.map((task) => {
      const length = lengthOf(task);
      const y = step * (rowOf.get(task) + 0.5);
      return svg(
        `g.${series(groups.get(task.group))}`,
        { "data-group": groups.get(task.group) },
        tip(`${task.label}\n${task.lane}, from ${number(task.start)} to ${number(task.end)}`),
        svg("rect.tinted", {
          x: x(task.start) + 1,
          y: y - step * 0.375,
          width: length,
          height: step * 0.75,
          rx: 2.5,
        }),
        fits(task, task[caption]) &&
          label(x(task.start) + 1 + length / 2, y, task[caption], "middle"),
      );
    });
    const key = legend(
      [...groups].map(([name, index]) => ({ name, colour: series(index) })),
      left,
      bottom + 30,
      width,
    );
    const element = chart(
      width,
      bottom + 30 + key.height,
      ticksOf(x, Math.max(2, Math.floor(width / 90))).map(([value, text]) => [
        rule(".grid", x(value), 0, x(value), bottom + 4),
        label(x(value), bottom + 15, text, "middle", ".faint"),
      ]),
      rule(".axis", left, bottom, width - 16, bottom),
      lanes.map((lane) =>
        label(left - 10, step * (lane.first + lane.size / 2), fitted(lane.name, left - 10), "end"),
      ),
      blocks,
      key.element,
    );
    // Colours repeat after ten groups, so the pointer picks one out.
    const single = (group) =>
      blocks.forEach((block) =>
        block.classList.toggle("faded", group != null && block.dataset.group !== group),
      );
    element.addEventListener("pointerover", (event) =>
      single(event.target.closest("[data-group]")?.dataset.group),
    );
    element.addEventListener("pointerleave", () => single(null));
    return element;
  };
}
