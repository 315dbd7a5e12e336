// The variables and the constraints. The server searches and pages them, so their number is no matter.
import { query, remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, html } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { debounced } from "../lib/live.js";
import { empty, liveTable, notice, paging } from "../lib/parts.js";
import { noSolution } from "./solution.js";

const PAGE_SIZE = 50;

const name = ["Name", (item) => html("code", item.name), ".term"];
const numeric = (heading, field, classes = "") => [
  heading,
  (item) => number(item[field]),
  `.number${classes}`,
];
const ifAny = (items, heading, field) =>
  items.some((item) => item[field] != null) ? [numeric(heading, field)] : [];

const variableColumns = (items) => [
  name,
  numeric("Value", "value"),
  ...ifAny(items, "Reduced cost", "reduced_cost"),
  numeric("Lower", "lower", ".optional.muted"),
  numeric("Upper", "upper", ".optional.muted"),
  ["Kind", (item) => item.kind, ".number.muted"],
];

const constraintColumns = (items) => [
  name,
  ["Asks", (item) => html("code.muted", item.text), ".prose.optional"],
  numeric("Activity", "activity"),
  numeric("Slack", "slack"),
  ...ifAny(items, "Dual", "dual"),
];

function valuesTab(noun, columns, panel, refresh) {
  const search = html("input", {
    type: "search",
    placeholder: `Search ${noun} by name`,
    "aria-label": `Search ${noun}`,
    value: query().get("q"),
  });
  const nonzero = html("input", { type: "checkbox", checked: query().has("nonzero") });
  const filters = html(
    "div.filters",
    search,
    noun === "variables" && html("label.inline", nonzero, "Only those that are not zero"),
  );
  const [list, pages] = [
    html("div.card.flush", empty("Loading…")),
    html("nav.paging", { "aria-label": "Pages" }),
  ];
  filters.addEventListener(
    "input",
    debounced(() => {
      remember({ q: search.value, nonzero: nonzero.checked, cursor: null });
      refresh();
    }),
  );
  const lost = html("div.stack");
  let shown;
  return async (job) => {
    if (job.solution_count === 0) return fill(panel, noSolution(job));
    if (!filters.isConnected) fill(panel, lost, filters, list, pages);
    const selection = {
      q: query().get("q"),
      nonzero: query().has("nonzero"),
      cursor: query().get("cursor"),
    };
    const wanted = JSON.stringify([selection, job.solution_count, job.state]);
    if (wanted === shown) return;
    list.ariaBusy = "true";
    const page = await get(`/v1/jobs/${job.id}/${noun}`, { ...selection, limit: PAGE_SIZE })
      .catch((refusal) => (refusal.status === 409 ? refusal : Promise.reject(refusal)))
      .finally(() => (list.ariaBusy = null));
    if (page.status) return fill(panel, notice("warn", page.message));
    fill(lost, page.notice && notice("warn", page.notice));
    if (page.items.length) liveTable(list, columns(page.items), page.items);
    else
      fill(
        list,
        empty(
          `No ${noun}`,
          selection.q || selection.nonzero
            ? "None matches this search."
            : "The formulation has none.",
        ),
      );
    paging(pages, page.next_cursor, ["← First", "Next →"]);
    shown = wanted;
  };
}

export const variablesTab = (panel, refresh) =>
  valuesTab("variables", variableColumns, panel, refresh);

export const constraintsTab = (panel, refresh) =>
  valuesTab("constraints", constraintColumns, panel, refresh);
