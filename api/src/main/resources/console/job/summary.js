// The top of a job's page: what it is, and how far it has come.
import { address } from "../lib/address.js";
import { $, html, refill, setTitle } from "../lib/dom.js";
import { count, duration, number, percent } from "../lib/format.js";
import { comparison, isLive, jobName, labelChips, outcome, shortId } from "../lib/jobs.js";
import { link, meter, notice, when } from "../lib/parts.js";
import { proofBadge, proofMeaning } from "../lib/proofs.js";
import { modelPath, versionName } from "../lib/versions.js";

export function showHeading(job) {
  const live = isLive(job);
  setTitle(jobName(job));
  refill($("name"), jobName(job));
  refill($("outcome"), outcome(job));
  refill(
    $("origin"),
    link(
      address(modelPath(job.model), { variant: job.variant, model_digest: job.model_digest }),
      `${job.model} / ${job.variant}`,
    ),
    job.model_digest && html("span", `version ${versionName(job.model_version, job.model_digest)}`),
    job.solver && html("span", job.solver),
    when(job.created_at),
    job.parent_id && link(`/jobs/${job.parent_id}`, `rerun of ${shortId(job.parent_id)}`),
    job.study_id && link(`/studies/${job.study_id}`, "part of a study"),
    labelChips(job),
  );
  $("stop").hidden = !live;
  $("stop").disabled = job.cancel_requested;
  refill($("stop"), job.solution_count ? "Stop and keep the best" : "Stop");
  $("rerun").hidden = $("delete").hidden = live;
  $("with-parent").hidden = !job.parent_id;
  $("with-parent").href = comparison([job.parent_id, job.id]);
  for (const download of document.querySelectorAll("[data-solution]"))
    download.hidden = !job.solution_count;
  refill(
    $("notices"),
    job.error && notice("bad", job.error),
    job.state === "queued" &&
      job.waiting_reason &&
      notice("plain", job.waiting_reason, " ", link("/workers", "See the workers")),
    job.warnings.map((warning) => notice("warn", warning)),
  );
  $("proof").hidden = !job.proof;
  refill(
    $("proof"),
    proofBadge(job),
    html("span", proofMeaning(job), " ", html("span.muted", job.proof_detail)),
  );
}

const figure = (name, value, ...remark) =>
  html("div", html("dt", name), html("dd", html("strong", value), html("small", remark)));

/** Objective, bound and gap come from the last event, so that they agree with the plot. */
export function showFigures(job, events, used) {
  const { objective, bound, relative_gap, found_by, bound_by } = isLive(job)
    ? (events.at(-1) ?? job)
    : job;
  const by = (done, who) => who && html("div", `${done} by ${who}`);
  const limit = job.options.time_limit;
  const goal =
    job.sense &&
    `${job.sense} ${job.objective_name ?? ""}${job.stage > 1 ? `, stage ${job.stage}` : ""}`;
  const solutions = isLive(job)
    ? events.filter((event) => event.type === "solution").length
    : job.solution_count;
  const found = solutions
    ? `${count(solutions, "solution")}${job.verified ? ", checked" : ""}`
    : isLive(job)
      ? "no solution yet"
      : "no solution";
  const wasWithdrawn = events.some(
    (event) => event.type === "bound_withdrawn" && event.stage === job.stage,
  );
  const noBound = wasWithdrawn ? "withdrawn: a solution beat it" : "none proved";
  const isVouchedFor = ["certified", "confirmed"].includes(job.proof);
  const meaning = isVouchedFor ? "no solution can be better" : "the solver says none is better";
  refill(
    $("figures"),
    figure(
      "Objective",
      number(objective),
      goal && html("div", goal),
      html("div", found),
      by("found", found_by),
    ),
    figure(
      "Bound",
      number(bound),
      html("div", bound == null ? noBound : meaning),
      by("reached", bound_by),
    ),
    figure("Gap", percent(relative_gap), `target ${percent(job.options.relative_gap)}`),
    isLive(job)
      ? figure(
          "Time left",
          duration(Math.ceil(Math.max(0, limit - used))),
          `of ${duration(limit)}`,
          meter(used / limit),
        )
      : figure("Time used", duration(used), `of ${duration(limit)}`),
  );
}
