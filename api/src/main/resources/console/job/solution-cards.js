// Shows a solution of any shape: lists of records and maps as tables, the rest as facts.
import { html } from "../lib/dom.js";
import { number, plain, words } from "../lib/format.js";
import { card, facts, tableCard, valueTable } from "../lib/parts.js";

const MOST_FACTS = 12;

const isRecord = (value) => value != null && typeof value === "object" && !Array.isArray(value);

const step = (key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;

/** `sizes` has the whole size of each part that the server cut short, by JSON pointer. */
export function solutionCards(solution, sizes) {
  const size = (value, pointer) => sizes[pointer] ?? Object.keys(value).length;
  const rest = (value, pointer) => size(value, pointer) - Object.keys(value).length;

  function inline(value, pointer) {
    if (value == null || typeof value !== "object") return value;
    const parts = Object.entries(value).map(
      ([key, each]) => (isRecord(value) ? `${key}: ` : "") + nested(each, pointer + step(key)),
    );
    return (
      parts.join(", ") + (rest(value, pointer) ? `, and ${number(rest(value, pointer))} more` : "")
    );
  }

  const nested = (value, pointer) =>
    value && typeof value === "object" ? `(${inline(value, pointer)})` : plain(value);

  function fact(value, pointer) {
    if (!Array.isArray(value)) return plain(inline(value, pointer)) || "none";
    if (value.length === 0) return "none";
    const more =
      rest(value, pointer) > 0 && html("small", `and ${number(rest(value, pointer))} more`);
    return html(
      "div.chips",
      value.map((each, index) =>
        html("span.chip.value", plain(inline(each, `${pointer}/${index}`))),
      ),
      more,
    );
  }

  function asTable(name, value, pointer) {
    const keys = isRecord(value) ? ["name", "value"] : [...new Set(value.flatMap(Object.keys))];
    const holdsRecords = (key) =>
      Array.isArray(value) &&
      value.every((row) => Array.isArray(row[key]) && row[key].every(isRecord)) &&
      value.some((row) => row[key].length > 0);
    const header = keys.filter((key) => !holdsRecords(key));
    const rows = isRecord(value)
      ? Object.entries(value).map(([key, each]) => [key, inline(each, pointer + step(key))])
      : value.map((row, index) =>
          header.map((key) => inline(row[key], `${pointer}/${index}${step(key)}`)),
        );
    const cut =
      rest(value, pointer) > 0 &&
      html(
        "p.muted",
        `The first ${rows.length} of ${number(size(value, pointer))}. The downloads have them all.`,
      );
    const element = tableCard(words(name), valueTable(header.map(words), rows), cut);
    element.classList.toggle("wide", header.length > 5);
    return [element, keys.filter(holdsRecords).map((key) => innerTable(name, value, pointer, key))];
  }

  /** The records inside each row of a table, which they name by its position. */
  function innerTable(outer, value, pointer, key) {
    const header = [...new Set(value.flatMap((row) => row[key].flatMap(Object.keys)))];
    const place = (index) => `${pointer}/${index}${step(key)}`;
    const rows = value.flatMap((row, index) =>
      row[key].map((inner, position) => [
        index + 1,
        ...header.map((each) => inline(inner[each], `${place(index)}/${position}${step(each)}`)),
      ]),
    );
    const isCut = rest(value, pointer) || value.some((row, index) => rest(row[key], place(index)));
    const element = tableCard(
      words(key),
      valueTable([`Row of ${outer}`, ...header.map(words)], rows),
      isCut > 0 && html("p.muted", "Only some are shown. The downloads have them all."),
    );
    element.classList.toggle("wide", header.length > 4);
    return element;
  }

  const isTable = (value) =>
    Array.isArray(value)
      ? value.length > 0 && value.every(isRecord)
      : isRecord(value) && Object.keys(value).length > 0;
  const isSpread = isRecord(solution) && size(solution, "/solution") <= MOST_FACTS;
  const parts = isSpread
    ? Object.entries(solution).map(([name, value]) => [name, value, `/solution${step(name)}`])
    : [["solution", solution, "/solution"]];
  const simple = parts.filter(([, value]) => !isTable(value));
  return [
    simple.length > 0 &&
      card(
        "Solution",
        facts(simple.map(([name, value, pointer]) => [words(name), fact(value, pointer)])),
      ),
    parts.filter(([, value]) => isTable(value)).map((part) => asTable(...part)),
  ];
}
