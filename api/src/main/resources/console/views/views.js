// Draws the views that a model gives as data.
import { figure } from "../charts/figure.js";
import { html } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { notice } from "../lib/parts.js";
import { bars } from "./bars.js";
import { curves } from "./curves.js";
import { gantt } from "./gantt.js";
import { MOST_VERTICES, graph } from "./graph.js";
import { grid } from "./grid.js";
import { heatMap } from "./heat-map.js";

/** `prepare(view)` gives a function of the width. Of `list`, only the first `most` are drawn. */
const KINDS = {
  table: { prepare: grid, list: "rows", most: 200, isWide: (view) => view.header.length > 5 },
  bars: { prepare: bars, list: "bars", most: 200, isWide: () => false },
  heat_map: {
    prepare: heatMap,
    list: "rows",
    most: 200,
    isWide: (view) => view.columns.length > 20,
  },
  gantt: { prepare: gantt, list: "tasks", most: 5000, isWide: () => true },
  graph: {
    prepare: graph,
    list: "edges",
    most: 20000,
    isWide: (view) => view.vertices.length > 30,
  },
  curve: { prepare: curves, list: "curves", most: 100, isWide: () => false },
};

const cutNotice = (size, most, what) =>
  size > most &&
  notice(
    "plain",
    `The first ${number(most)} of ${number(size)} ${what} are drawn. The downloads have the whole solution.`,
  );

/** A card with one picture. Call its `fit` once it is on the page. */
export function picture(view) {
  const kind = KINDS[view.kind];
  const entries = view[kind.list];
  if (entries.length === 0 && !view.vertices?.length) {
    return {
      element: html(
        "div.card",
        html("h2", view.title),
        html("p.muted", "This solution has nothing to draw here."),
      ),
      fit() {},
    };
  }
  const drawn = figure(
    view.title,
    kind.prepare({ ...view, [kind.list]: entries.slice(0, kind.most) }),
  );
  const cut = [
    cutNotice(entries.length, kind.most, kind.list),
    cutNotice(view.vertices?.length, MOST_VERTICES, "vertices"),
  ];
  return {
    element: html(
      kind.isWide(view) ? "div.card.wide" : "div.card",
      { "data-view": view.kind },
      drawn.element,
      cut,
    ),
    fit: drawn.fit,
  };
}
