import { convergence } from "../charts/convergence.js";
import { series } from "../charts/marks.js";
import { query } from "../lib/address.js";
import { get } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";
import { catchUp, timeUsed } from "../lib/events.js";
import { duration, number, percent } from "../lib/format.js";
import { isLive, jobLink, jobName, MOST_COMPARED, outcome, shortId } from "../lib/jobs.js";
import { keepFresh } from "../lib/live.js";
import { button, empty, liveTable } from "../lib/parts.js";
import { proofBadge } from "../lib/proofs.js";
import { differences, MOST_ENTRIES } from "./differences.js";

const ids = [...new Set(query().getAll("job"))].map(encodeURIComponent);
const events = ids.map(() => []);
const plot = convergence();
let compared;

const swatch = (index) => html(`span.swatch.${series(index)}`);

const COLUMNS = [
  ["Job", (job, index) => [swatch(index), jobLink(job)], ".prose"],
  ["Model", (job) => [job.model, " ", html("span.muted", job.variant)], ".optional"],
  ["Solver", (job) => job.solver, ".optional"],
  ["State", outcome],
  ["Proof", proofBadge, ".optional"],
  ["Objective", (job) => number(job.objective), ".number"],
  ["Bound", (job) => number(job.bound), ".number.optional"],
  ["Gap", (job) => percent(job.relative_gap), ".number.optional"],
  ["Time", (job) => duration(job.solve_time), ".number.optional"],
];

/** A rerun keeps its parent's name, so a shared name gets the id beside it. */
function withDistinctNames(jobs) {
  const isShared = (job) => jobs.some((other) => other !== job && jobName(other) === jobName(job));
  return jobs.map((job) =>
    isShared(job) ? { ...job, name: `${jobName(job)} (${shortId(job.id)})` } : job,
  );
}

async function refresh() {
  const jobs = withDistinctNames(await Promise.all(ids.map((id) => get(`/v1/jobs/${id}`))));
  await Promise.all(ids.map((id, index) => catchUp(id, events[index])));
  liveTable($("jobs"), COLUMNS, jobs);
  if (!plot.element.isConnected) fill($("plot"), plot.element).hidden = false;
  plot.show(
    jobs.map((job, index) => ({
      name: jobName(job),
      events: events[index],
      end: timeUsed(job, events[index]),
    })),
  );
  const progress = jobs.map((job) => `${job.state} ${job.solution_count}`).join();
  if (progress !== compared) {
    const diffs = await Promise.all(
      ids.slice(1).map((id) => get(`/v1/jobs/${ids[0]}/diff/${id}`, { limit: MOST_ENTRIES })),
    );
    fill(
      $("differences"),
      differences(jobs, diffs, (index) => [swatch(index), jobName(jobs[index])]),
    );
    compared = progress;
  }
  return jobs.some(isLive);
}

if (ids.length < 2 || ids.length > MOST_COMPARED) {
  fill(
    $("jobs"),
    empty(
      `Pick 2 to ${MOST_COMPARED} jobs`,
      "Tick their boxes in the list of jobs, then press Compare.",
      button("/", "Go to the jobs"),
    ),
  );
} else {
  keepFresh(refresh, 1000);
}
