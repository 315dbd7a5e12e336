import { convergence } from "../charts/convergence.js";
import { get, send } from "../lib/api.js";
import { $, fill } from "../lib/dom.js";
import { catchUp, follow, timeUsed } from "../lib/events.js";
import { isLive, jobName } from "../lib/jobs.js";
import { keepFresh, onPress } from "../lib/live.js";
import { showExplanation } from "./explanation.js";
import { showFigures, showHeading } from "./summary.js";
import { openTabs } from "./tabs.js";

const REDRAW_MILLIS = 250;

const id = $("job").dataset.id;
const events = [];
const plot = convergence();
let job;
let refreshTab;
let drawn;

function showProgress() {
  const used = timeUsed(job, events);
  if (drawn === `${job.state} ${job.solution_count} ${events.length} ${used}` || document.hidden)
    return;
  drawn = `${job.state} ${job.solution_count} ${events.length} ${used}`;
  showFigures(job, events, used);
  if (!events.some((event) => event.objective != null || event.bound != null)) return;
  // One answer for each stage, found at once, has no convergence to show.
  const wasInstant = job.termination === "optimal" && job.solution_count <= job.stage && used < 1;
  if (!plot.element.isConnected && !wasInstant) fill($("plot"), plot.element);
  plot.show([{ name: jobName(job), events, end: used }]);
}

const refresh = keepFresh(async () => {
  const before = job;
  const latest = await get(`/v1/jobs/${id}`);
  if (!before) await catchUp(id, events);
  job = latest;
  if (!before) {
    follow(id, events, (event) => ["started", "finished"].includes(event.type) && refresh());
    setInterval(showProgress, REDRAW_MILLIS);
    refreshTab = openTabs(() => job);
  } else if (
    before.state !== job.state ||
    (before.solution_count === 0 && job.solution_count > 0)
  ) {
    refreshTab();
  }
  showHeading(job);
  showProgress();
  if (["infeasible", "unbounded"].includes(job.termination)) await showExplanation(job);
  return isLive(job);
}, 1000);

onPress($("stop"), async () => {
  await send("POST", `/v1/jobs/${id}/cancel`);
  refresh();
});

onPress($("delete"), async () => {
  if (!confirm("Delete this job with its solutions and its log? This cannot be undone.")) return;
  await send("DELETE", `/v1/jobs/${id}`);
  location.assign("/");
});

const downloads = document.querySelector(".menu");
document.addEventListener("click", (event) => {
  if (!event.target.closest(".menu summary")) downloads.open = false;
});
downloads.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  downloads.open = false;
  downloads.firstElementChild.focus();
});
