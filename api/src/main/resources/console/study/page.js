import { figure } from "../charts/figure.js";
import { get, send } from "../lib/api.js";
import { $, fill, html, refill, setTitle } from "../lib/dom.js";
import { count, duration, number, percent, words } from "../lib/format.js";
import { comparison, isLive, MOST_COMPARED, outcome } from "../lib/jobs.js";
import { keepFresh, onPress } from "../lib/live.js";
import { empty, link, liveTable, notice, when } from "../lib/parts.js";
import { proofBadge } from "../lib/proofs.js";
import { KIND_NAMES, studyName } from "../lib/studies.js";
import { modelPath } from "../lib/versions.js";
import { bars } from "../views/bars.js";
import { rowColumns, summaryCard } from "./benchmark.js";
import { front } from "./front.js";

const path = `/v1/studies/${$("study").dataset.id}`;
let study;
let plot;
let plotted;

function columns() {
  const named =
    study.kind === "pareto"
      ? study.objectives.map((objective) => objective.name)
      : [...new Set(study.results.flatMap((result) => Object.keys(result.objectives)))];
  const title = (result, index) => (study.kind === "pareto" ? `Point ${index + 1}` : result.label);
  return [
    [
      "Job",
      (result, index) => [
        link(`/jobs/${result.job_id}`, title(result, index)),
        html("small", result.error),
      ],
      ".prose",
    ],
    ["State", outcome],
    ["Proof", proofBadge, ".optional"],
    ...(named.length
      ? named.map((name) => [words(name), (result) => number(result.objectives[name]), ".number"])
      : [["Objective", (result) => number(result.objective), ".number"]]),
    ...(study.kind === "race"
      ? [["Bound", (result) => number(result.bound), ".number.optional"]]
      : []),
    ["Gap", (result) => percent(result.relative_gap), ".number.optional"],
    ["Solver", (result) => result.solver, ".number.optional.muted"],
    ["Time", (result) => duration(result.solve_time), ".number.optional"],
  ];
}

function verdict() {
  const { best } = study;
  if (best?.job_id) {
    const bound = best.bound_job_id && [
      " The best bound is ",
      link(`/jobs/${best.bound_job_id}`, number(best.bound)),
      `, a gap of ${percent(best.relative_gap)}.`,
    ];
    return notice(
      "plain",
      "The best solution is ",
      link(`/jobs/${best.job_id}`, number(best.objective)),
      ".",
      bound,
    );
  }
  if (study.kind !== "pareto" || isLive(study)) return null;
  const points = count(study.results.length, "point");
  return study.complete
    ? notice("good", `The front is complete, with ${points}.`)
    : notice("plain", `The search ended with ${points}. The front may have more.`);
}

function showHeading() {
  setTitle(studyName(study));
  refill($("name"), studyName(study));
  refill($("outcome"), outcome(study));
  refill(
    $("origin"),
    html("span", KIND_NAMES[study.kind]),
    link(modelPath(study.model), study.model),
    html("span", `${number(study.jobs.ended)} of ${count(study.jobs.total, "job")} ended`),
    when(study.created_at),
  );
  refill(
    $("notices"),
    study.error && notice("bad", study.error),
    study.warnings.map((warning) => notice("warn", warning)),
    verdict(),
  );
  $("stop").hidden = !isLive(study);
  $("stop").disabled = study.cancel_requested;
  $("compare").hidden = study.results.length < 2 || study.results.length > MOST_COMPARED;
  $("compare").href = comparison(
    study.results.slice(0, MOST_COMPARED).map((result) => result.job_id),
  );
}

const solved = () => study.results.filter((result) => result.objective != null);

function showPlot() {
  // Bars of different objectives would share an axis that means nothing.
  const comparable =
    study.kind === "sweep" && new Set(solved().map((result) => result.objective_name)).size === 1;
  $("plot").hidden = !(study.kind === "pareto" ? study.results.length : comparable);
  if ($("plot").hidden || plotted === JSON.stringify(study.results)) return;
  plotted = JSON.stringify(study.results);
  if (plot) return plot.redraw();
  const sweepBars = (width) =>
    bars({ bars: solved().map((result) => ({ label: result.label, value: result.objective })) })(
      width,
    );
  plot =
    study.kind === "pareto"
      ? figure("Pareto front", (width) => front(study, width))
      : figure(words(solved()[0].objective_name ?? "objective"), sweepBars);
  fill($("plot"), plot.element);
}

const refresh = keepFresh(async () => {
  study = await get(path);
  showHeading();
  showPlot();
  refill($("summary"), study.benchmark && summaryCard(study.benchmark));
  if (study.benchmark) liveTable($("results"), rowColumns(study.benchmark), study.benchmark.rows);
  else if (study.results.length) liveTable($("results"), columns(), study.results);
  else
    refill(
      $("results"),
      isLive(study)
        ? empty("No results yet", "They appear here as the jobs end.")
        : empty("No results", "None of its jobs found a solution."),
    );
  return isLive(study);
}, 1000);

onPress($("stop"), async () => {
  await send("POST", `${path}/cancel`);
  refresh();
});
