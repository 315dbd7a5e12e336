import { address, onNavigate, query, remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { $, html, refill } from "../lib/dom.js";
import { duration, number, percent, words } from "../lib/format.js";
import { jobLink, labelChips, outcome } from "../lib/jobs.js";
import { debounced, keepFresh } from "../lib/live.js";
import { button, empty, liveTable, paging, when } from "../lib/parts.js";
import { pickBox } from "./picks.js";

const PAGE_SIZE = 25;
const controls = [...$("filters").elements];
const LINKED_FILTERS = [
  "label",
  "variant",
  "model_version",
  "model_digest",
  "pool",
  "instance_hash",
  "parent_id",
  "study_id",
  "id_prefix",
  "until",
];
const FILTERS = [...controls.map((control) => control.name), ...LINKED_FILTERS];

const COLUMNS = [
  [html("span.unseen", "Compare"), pickBox, ".tight"],
  ["Job", (job) => html("div.named", jobLink(job), labelChips(job)), ".prose"],
  ["Model", (job) => [job.model, " ", html("span.muted", job.variant)], ".optional"],
  ["State", outcome],
  ["Objective", (job) => number(job.objective), ".number"],
  ["Gap", (job) => percent(job.relative_gap), ".number.optional"],
  ["Time", (job) => (job.started_at ? duration(job.solve_time) : "–"), ".number.optional"],
  ["Submitted", (job) => when(job.created_at), ".number.optional.muted"],
];

const filters = () => new URLSearchParams([...query()].filter(([name]) => FILTERS.includes(name)));

function nothing() {
  return filters().size || query().has("cursor")
    ? empty("No job matches", "Try fewer words or fewer filters.", button("/", "Show all jobs"))
    : empty(
        "No jobs yet",
        "Every model comes with an example, so the first solve is two clicks away.",
        button("/new", "Solve an example"),
      );
}

/** A filter that came by a link and has no control, as a chip that takes it away. */
function removable([name, value]) {
  const others = filters();
  others.delete(name, value);
  return html(
    "a.chip.value",
    { href: address("/", {}, others), title: "Remove this filter" },
    `${words(name)} ${value} ×`,
  );
}

const refresh = keepFresh(async () => {
  const asked = location.search;
  refill(
    $("narrowed"),
    [...filters()].filter(([name]) => LINKED_FILTERS.includes(name)).map(removable),
  );
  $("export").href = address("/v1/jobs", { format: "csv" }, filters());
  const page = await get(
    address("/v1/jobs", { limit: PAGE_SIZE, cursor: query().get("cursor") }, filters()),
  );
  if (asked !== location.search) return true;
  if (page.items.length) liveTable($("jobs"), COLUMNS, page.items);
  else refill($("jobs"), nothing());
  paging($("paging"), page.next_cursor);
  return true;
}, 1500);

function applyFilters() {
  remember({ ...Object.fromEntries(new FormData($("filters"))), cursor: null });
  refresh();
}

$("filters").addEventListener("input", debounced(applyFilters));
$("filters").addEventListener("submit", (event) => event.preventDefault());
onNavigate([$("paging"), $("narrowed"), $("jobs")], () => {
  for (const control of controls) control.value = query().get(control.name) ?? "";
  refresh();
});
