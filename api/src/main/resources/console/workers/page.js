import { address } from "../lib/address.js";
import { all } from "../lib/api.js";
import { $, html, refill } from "../lib/dom.js";
import { ago, count, number } from "../lib/format.js";
import { shortId } from "../lib/jobs.js";
import { keepFresh } from "../lib/live.js";
import { badge, empty, link, liveTable, meter, when } from "../lib/parts.js";

function workerState(worker) {
  if (worker.draining) return badge("warn", "Draining");
  return worker.busy_slots ? badge("live", "Solving") : badge("plain", "Idle");
}

const COLUMNS = [
  ["Worker", (worker) => html("strong", worker.id), ".prose"],
  ["Pool", (worker) => worker.pool, ".optional"],
  ["State", workerState],
  [
    "Busy slots",
    (worker) => [
      `${worker.busy_slots} of ${worker.slots}`,
      meter(worker.busy_slots / worker.slots),
    ],
  ],
  [
    "Jobs",
    (worker) =>
      html(
        "div.chips",
        worker.jobs.map((id) => html("code", link(`/jobs/${id}`, shortId(id)))),
      ),
  ],
  ["Threads", (worker) => worker.threads, ".number.optional"],
  ["Memory", (worker) => `${number(worker.memory_mb)} MB`, ".number.optional"],
  ["Started", (worker) => when(worker.started_at), ".number.optional.muted"],
];

function poolTile(pool, workers) {
  const busy = workers
    .filter((worker) => worker.pool === pool.name)
    .reduce((sum, worker) => sum + worker.busy_slots, 0);
  const jobs = (state) => link(address("/", { pool: pool.name, state }), number(pool[state]));
  const figure = (name, value) => html("div", html("dt", name), html("dd", value));
  return html(
    "li.card",
    html(
      "div.heading",
      html("h2", pool.name),
      pool.workers ? html("small", count(pool.workers, "worker")) : badge("warn", "No worker"),
    ),
    html(
      "dl.counts",
      figure("Queued", jobs("queued")),
      figure("Running", jobs("running")),
      figure("Busy slots", `${busy} of ${pool.slots}`),
    ),
    meter(busy / pool.slots),
    html(
      "small",
      pool.oldest_queued_at
        ? `The oldest waiting job came ${ago(pool.oldest_queued_at)}.`
        : "No job waits.",
    ),
  );
}

keepFresh(async () => {
  const [pools, workers] = await Promise.all([all("/v1/pools"), all("/v1/workers")]);
  refill(
    $("pools"),
    pools.map((pool) => poolTile(pool, workers)),
  );
  if (workers.length) liveTable($("workers"), COLUMNS, workers);
  else
    refill(
      $("workers"),
      empty("No worker is running", [
        "Jobs are kept in the queue until one starts. Start one with ",
        html("code", "solveq worker"),
        ".",
      ]),
    );
  return true;
}, 2000);
