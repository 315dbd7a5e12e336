// A text model as mathematics.

import { html } from "../lib/dom.js";
import { table, tableCard } from "../lib/parts.js";

const SECTIONS = {
  set: "Sets",
  parameter: "Data",
  variable: "Variables",
  objective: "Objectives",
  constraint: "Constraints",
};

function formula({ latex }) {
  const element = html("div.formula");
  // KaTeX builds elements and no markup, and without `trust` it makes no link or attribute.
  katex.render(`\\displaystyle ${latex}`, element, { throwOnError: false, strict: "ignore" });
  return element;
}

const COLUMNS = [
  ["Name", (line) => [html("code", line.name), html("small", line.description)], ".meaning"],
  ["In mathematics", formula],
];

export const typeset = (lines) =>
  Object.entries(SECTIONS).map(([kind, title]) => {
    const own = lines.filter((line) => line.kind === kind);
    return own.length > 0 && tableCard(title, table(COLUMNS, own));
  });
