import { address } from "../lib/address.js";
import { html, refill } from "../lib/dom.js";
import { moment, plain, words } from "../lib/format.js";
import { badge, card, facts, link, table, tableCard } from "../lib/parts.js";

const TONES = { finished: "good", handed_back: "plain" };

const ATTEMPT_COLUMNS = [
  ["No.", (attempt) => attempt.number, ".tight"],
  ["Worker", (attempt) => attempt.worker, ".prose"],
  ["Started", (attempt) => moment(attempt.started_at), ".optional"],
  ["Ended", (attempt) => moment(attempt.ended_at), ".optional"],
  [
    "Outcome",
    (attempt) => [
      attempt.outcome
        ? badge(TONES[attempt.outcome] ?? "bad", words(attempt.outcome))
        : badge("live", "Running"),
      html("small", attempt.detail),
    ],
    ".prose",
  ],
];

const settings = (values) =>
  Object.entries(values)
    .filter(([, value]) => value != null)
    .map(([name, value]) => [words(name), plain(value)]);

function requestCard(job) {
  return card(
    "Request",
    facts([
      ["Id", html("code", job.id)],
      ["Model", `${job.model}, version ${job.model_version}`],
      ["Digest", job.model_digest && html("code", job.model_digest)],
      ["Variant", job.variant],
      ...settings(job.parameters),
      [
        "Changes",
        job.changes.length > 0 &&
          job.changes.map((change) => html("div", html("code", JSON.stringify(change)))),
      ],
      ["Encoding", job.encoding],
      ["Solver", job.solver && `${job.solver} ${job.solver_version ?? ""}`],
      ["Pool", `${job.pool}, at priority ${job.priority}`],
      ["Submitted", moment(job.created_at)],
      ["Finished", job.finished_at && moment(job.finished_at)],
      [
        "Related",
        [
          link(address("/", { instance_hash: job.instance_hash }), "Jobs on the same instance"),
          " · ",
          link(address("/", { parent_id: job.id }), "Reruns"),
        ],
      ],
    ]),
  );
}

export const detailsTab = (panel) => (job) =>
  refill(
    panel,
    tableCard(
      "Attempts",
      job.attempts.length
        ? table(ATTEMPT_COLUMNS, job.attempts)
        : html("p.muted", "No worker has taken this job."),
    ),
    html("div.pairs", requestCard(job), card("Options in force", facts(settings(job.options)))),
  );
