// Joins the differences between the first job and each other one into tables with a column a job.
import { html } from "../lib/dom.js";
import { number, plain } from "../lib/format.js";
import { table, tableCard } from "../lib/parts.js";

export const MOST_ENTRIES = 100;

const UNKNOWN = Symbol("past the end of a list that was cut short");

/** A job that has no entry for a name agrees with the first, unless its list was cut short. */
function rowsOf(diffs, part) {
  const rows = new Map();
  const isCut = (diff) =>
    ["variables", "instance"].includes(part) && diff[part].length >= MOST_ENTRIES;
  const isOpaque = (diff) =>
    part === "instance" && !diff.same_instance && diff.instance.length === 0;
  diffs.forEach((diff, index) => {
    for (const { name, a, b } of diff[part]) {
      if (!rows.has(name))
        rows.set(name, [
          a,
          ...diffs.map((other) => (isCut(other) || isOpaque(other) ? UNKNOWN : a)),
        ]);
      rows.get(name)[index + 1] = b;
    }
  });
  return [...rows];
}

function cell(values, index) {
  if (values[index] === UNKNOWN) return html("span.muted", "not compared");
  return html(
    index > 0 && plain(values[index]) !== plain(values[0]) ? "strong" : "span",
    plain(values[index]),
  );
}

export function differences(jobs, diffs, heading) {
  function section(title, part, whenNone, remark) {
    const rows = rowsOf(diffs, part);
    if (rows.length === 0) return tableCard(title, html("p.muted", whenNone));
    const columns = [
      [html("span.unseen", "What"), ([name]) => html("code", name.replace(/^\//, "")), ".term"],
      ...jobs.map((_, index) => [heading(index), ([, values]) => cell(values, index), ".share"]),
    ];
    const element = table(columns, rows);
    element.classList.add("short");
    return tableCard(title, remark && html("p.muted", remark), element);
  }

  const solved = jobs.every((job) => job.solution_count > 0);
  const sameInstance = diffs.every((diff) => diff.same_instance);
  const counts = diffs.map((diff) => number(diff.variable_count)).join(", ");
  const isCut = diffs.some((diff) => diff.variable_count > diff.variables.length);
  return [
    section("What differs in the request", "request", "Nothing."),
    section(
      "What differs in the instance",
      "instance",
      sameInstance
        ? "Nothing: it is the same instance."
        : "The files differ. Only small JSON and YAML instances are compared place by place.",
    ),
    section(
      "What differs in the named objectives",
      "objectives",
      solved ? "Nothing." : "No job has a solution.",
    ),
    solved &&
      section(
        "What differs in the variables",
        "variables",
        "Nothing: it is the same solution.",
        `Values that differ from the first job's: ${counts}.${isCut ? ` The first ${MOST_ENTRIES} are listed.` : ""}`,
      ),
  ];
}
