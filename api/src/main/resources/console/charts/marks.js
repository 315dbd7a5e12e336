// The text, legends and axes that every chart shares.
import { svg, visible } from "../lib/dom.js";
import { number } from "../lib/format.js";

const COLOURS = 10;
const MOST_IN_LEGEND = 24;
const LINE_HEIGHT = 20;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `12px ${getComputedStyle(document.body).fontFamily}`;

export const widthOf = (text) => ruler.measureText(visible(text)).width;

export const widest = (texts) => Math.ceil(d3.max(texts, widthOf) ?? 0);

/** Cuts a text to fit, and shows that it did. */
export function fitted(text, room) {
  if (widthOf(text) <= room) return text;
  const characters = [...text].slice(0, room / 3);
  while (characters.length && widthOf(`${characters.join("")}…`) > room) characters.pop();
  return `${characters.join("")}…`;
}

/** The class that gives the n-th series its colour. */
export const series = (index) => `series-${index % COLOURS}`;

export const chart = (width, height, ...content) =>
  svg("svg.chart", { width, height, viewBox: `0 0 ${width} ${height}`, role: "group" }, content);

export const tip = (text) => svg("title", text);

/** Text that is centred on `y`. */
export const label = (x, y, text, anchor = "start", classes = "") =>
  svg(`text${classes}`, { x, y, dy: "0.35em", "text-anchor": anchor }, text);

export const rule = (classes, x1, y1, x2, y2) => svg(`line${classes}`, { x1, y1, x2, y2 });

/** Entries are `{name, colour, dashed}`. They wrap, so the legend also gives its height. */
export function legend(entries, left, top, width) {
  const more = entries.length - MOST_IN_LEGEND;
  const shown =
    more > 0
      ? [...entries.slice(0, MOST_IN_LEGEND), { name: `and ${number(more)} more` }]
      : entries;
  let x = left;
  let y = top + LINE_HEIGHT / 2;
  const items = shown.map(({ name, colour, dashed }) => {
    const text = fitted(name, Math.min(260, width - left - 20));
    if (x > left && x + 19 + widthOf(text) > width) [x, y] = [left, y + LINE_HEIGHT];
    const sample = dashed
      ? rule(".line.dashed", x, y, x + 14, y)
      : svg("rect.solid", { x, y: y - 2.5, width: 14, height: 5, rx: 2.5 });
    const item = svg("g", { class: colour }, colour && sample, label(x + 19, y, text));
    x += 19 + widthOf(text) + 16;
    return item;
  });
  return { element: svg("g", items), height: items.length ? y + LINE_HEIGHT / 2 - top : 0 };
}

/** The range of some values, with a margin. One value, or none, still gives a range. */
export function padded(values, share = 0.06) {
  const [low = 0, high = 1] = d3.extent(values);
  const margin = (high - low) * share || Math.abs(high) * 0.05 || 1;
  return [low === 0 && high > 0 ? 0 : low - margin, high + margin];
}

/** Ticks with as many digits as it takes to tell them apart. */
export function ticksOf(scale, count) {
  const largest = d3.max(scale.domain(), Math.abs);
  const format = scale.tickFormat(count, largest >= 1e12 || largest < 1e-4 ? "~e" : ",~f");
  return scale.ticks(count).map((value) => [value, format(value)]);
}

/**
 * Lays out two axes. Each is `{scale, title, ticks}`, and its scale gets its range here. Gives the
 * drawn axes, and the edges of the area between them.
 */
export function plane(width, height, horizontal, vertical) {
  const [x, y] = [horizontal.scale, vertical.scale];
  const yTicks = (vertical.ticks ?? ticksOf)(y, Math.round(height / 60));
  const left = widest(yTicks.map(([, text]) => text)) + 10;
  const area = {
    left,
    right: width - 12,
    top: vertical.title ? 26 : 8,
    bottom: height - (horizontal.title ? 42 : 24),
  };
  x.range([area.left, area.right]);
  y.range([area.bottom, area.top]);
  const xTicks = (horizontal.ticks ?? ticksOf)(x, Math.max(2, Math.floor(width / 110)));
  const anchor = (value, text) => (x(value) + widthOf(text) / 2 > width ? "end" : "middle");
  const axes = svg(
    "g",
    yTicks.map(([value, text]) => [
      rule(".grid", left, y(value), area.right, y(value)),
      label(left - 8, y(value), text, "end", ".faint"),
    ]),
    xTicks.map(([value, text]) => [
      rule(".axis", x(value), area.bottom, x(value), area.bottom + 4),
      label(x(value), area.bottom + 15, text, anchor(value, text), ".faint"),
    ]),
    rule(".axis", left, area.bottom, area.right, area.bottom),
    vertical.title && label(0, 8, vertical.title, "start", ".faint"),
    horizontal.title &&
      label((left + area.right) / 2, height - 8, horizontal.title, "middle", ".faint"),
  );
  return { axes, area };
}
