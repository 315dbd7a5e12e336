// How a job is named and summed up, the same on every page.
import { address } from "./address.js";
import { html } from "./dom.js";
import { words } from "./format.js";
import { badge } from "./parts.js";

export const isLive = (job) => job.state === "queued" || job.state === "running";

export const shortId = (id) => id.slice(0, 8);

const uploads = (job) => job.file_names?.filter((name) => !/^instance(\.json)?$/.test(name)) ?? [];

export const jobName = (job) =>
  job.name || uploads(job).join(", ") || `${job.model} ${shortId(job.id)}`;

export const jobLink = (job) => html("a.subject", { href: `/jobs/${job.id}` }, jobName(job));

export const MOST_COMPARED = 8;

export const comparison = (ids) => `/compare?${ids.map((id) => `job=${id}`).join("&")}`;

export function outcome(job) {
  if (job.state === "running") return badge("live", job.cancel_requested ? "Stopping" : "Running");
  if (job.state === "queued") return badge("plain", "Queued");
  if (job.state === "canceled") return badge("plain", "Stopped");
  if (job.state === "failed") return badge("bad", "Failed");
  if (!job.termination) return badge("good", "Finished");
  const reachedGoal = ["optimal", "gap_limit", "objective_limit"].includes(job.termination);
  return badge(reachedGoal ? "good" : "warn", words(job.termination));
}

export function labelChips(job) {
  return Object.entries(job.labels).map(([key, value]) =>
    html("a.chip", { href: address("/", { label: `${key}:${value}` }) }, `${key}:${value}`),
  );
}
