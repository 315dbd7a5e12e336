// The pieces that several pages are made of.
import { here, query } from "./address.js";
import { fill, html, refill } from "./dom.js";
import { ago, moment, plain } from "./format.js";

export const notice = (tone, ...content) => html(`p.notice.${tone}`, content);

export const badge = (tone, text) => html(`span.badge.${tone}`, text);

export const link = (href, ...content) => html("a", { href }, content);

export const button = (href, text) => html("a.button", { href }, text);

export const when = (time) => html("time", { datetime: time, title: moment(time) }, ago(time));

export const card = (title, ...content) => html("section.card", html("h2", title), content);

export const tableCard = (title, ...content) =>
  html("section.card.flush", html("h2", title), content);

export const empty = (title, text, action) =>
  html("div.empty", html("h2", title), html("p", text), action);

/** Pairs of a name and its content. A pair with no content is left out. */
export function facts(pairs) {
  const present = pairs.filter(([, content]) => content != null && content !== false);
  return html(
    "dl.facts",
    present.map(([name, content]) => [html("dt", name), html("dd", content)]),
  );
}

export function meter(share) {
  const bar = html("div");
  bar.style.width = `${Math.round(1000 * Math.min(1, share || 0)) / 10}%`;
  return html("div.meter", bar);
}

/** A column is `[heading, cell of a row, classes]`. */
export function table(columns, rows) {
  const head = columns.map(([heading, , classes = ""]) =>
    html(`th${classes}`, { scope: "col" }, heading),
  );
  const line = (row, index) =>
    html(
      "tr",
      columns.map(([, cell, classes = ""]) => html(`td${classes}`, [cell(row, index)])),
    );
  return html(
    "div.scroll",
    html("table", html("thead", html("tr", head)), html("tbody", rows.map(line))),
  );
}

/** Shows a table in `container`, touching only the rows that have changed. */
export function liveTable(container, columns, rows) {
  const fresh = table(columns, rows);
  if (container.querySelector("thead")?.isEqualNode(fresh.querySelector("thead"))) {
    refill(container.querySelector("tbody"), [...fresh.querySelector("tbody").children]);
  } else {
    fill(container, fresh);
  }
}

/** A table of plain values, with the columns of numbers set to the right. */
export function valueTable(header, rows) {
  const isNumeric = (index) =>
    rows.every((row) => row[index] == null || typeof row[index] === "number");
  const columns = header.map((name, index) => [
    name,
    (row) => plain(row[index]),
    isNumeric(index) ? ".number" : "",
  ]);
  const element = table(columns, rows);
  element.classList.add("short");
  return element;
}

export function paging(container, nextCursor, [first, next] = ["← Newest", "Older →"]) {
  refill(
    container,
    query().has("cursor") && button(here({ cursor: null }), first),
    nextCursor && button(here({ cursor: nextCursor }), next),
  );
}

/** A choice among a few. Each option is `[value, text]`. */
export function segments(name, options, chosen, onChange) {
  const option = ([value, text]) =>
    html(
      "label",
      html("input", {
        type: "radio",
        name,
        value,
        checked: value === chosen,
        onchange: () => onChange(value),
      }),
      text,
    );
  return html("fieldset.segments", { "aria-label": name }, options.map(option));
}
