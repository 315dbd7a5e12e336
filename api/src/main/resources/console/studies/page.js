import { onNavigate, query } from "../lib/address.js";
import { get } from "../lib/api.js";
import { $, html, refill } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { outcome } from "../lib/jobs.js";
import { keepFresh } from "../lib/live.js";
import { button, empty, liveTable, paging, when } from "../lib/parts.js";
import { KIND_NAMES, studyName } from "../lib/studies.js";

const COLUMNS = [
  [
    "Study",
    (study) => html("a.subject", { href: `/studies/${study.id}` }, studyName(study)),
    ".prose",
  ],
  ["Kind", (study) => KIND_NAMES[study.kind], ".optional"],
  ["Model", (study) => study.model, ".optional"],
  ["State", outcome],
  ["Jobs ended", ({ jobs }) => `${number(jobs.ended)} of ${number(jobs.total)}`, ".number"],
  ["Submitted", (study) => when(study.created_at), ".number.optional.muted"],
];

const refresh = keepFresh(async () => {
  const page = await get("/v1/studies", { limit: 25, cursor: query().get("cursor") });
  if (page.items.length) liveTable($("studies"), COLUMNS, page.items);
  else {
    const text =
      "A study compares a model's variants, sweeps its parameters, races solvers, or finds every best trade-off between two objectives.";
    refill(
      $("studies"),
      empty(
        "No studies yet",
        text,
        button("/new?model=knapsack&study=pareto", "Find a Pareto front"),
      ),
    );
  }
  paging($("paging"), page.next_cursor);
  return true;
}, 2000);

onNavigate([$("paging")], refresh);
