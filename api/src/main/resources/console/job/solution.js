import { address } from "../lib/address.js";
import { get, request } from "../lib/api.js";
import { fill, html } from "../lib/dom.js";
import { bytes, count, duration, number } from "../lib/format.js";
import { isLive } from "../lib/jobs.js";
import { onPress } from "../lib/live.js";
import { card, empty, facts, notice, table, tableCard } from "../lib/parts.js";
import { picture } from "../views/views.js";
import { solutionCards } from "./solution-cards.js";

const LARGE_VIEWS_BYTES = 4e6;

export function noSolution(job) {
  const text = isLive(job)
    ? "The first one appears here as soon as it has passed the check."
    : ["infeasible", "unbounded"].includes(job.termination)
      ? `The solver found the problem ${job.termination}.`
      : "The job ended before it found one. The log may say why.";
  return html("div.card", empty(isLive(job) ? "No solution yet" : "No solution", text));
}

function checkCard({ check, objectives, expressions, number: position, solve_time }) {
  const named = Object.entries({ ...objectives, ...expressions }).map(([name, value]) => [
    name,
    number(value),
  ]);
  return card(
    "Objectives and check",
    facts([
      ...named,
      ["Found", `as solution ${number(position)}, after ${duration(solve_time)}`],
      [
        "Checked",
        `${count(check.variables, "variable")} and ${count(check.constraints, "constraint")}`,
      ],
      [
        "Largest miss",
        `${number(Number(check.max_violation.toPrecision(2)))}, with ${number(check.feasibility_tolerance)} allowed`,
      ],
    ]),
  );
}

function filesCard(job, { files }) {
  const download = (file) =>
    html("a.button", { download: true, href: address(`/v1/jobs/${job.id}/solution`, { file }) }, file);
  return files.length > 0 && card("Files", html("div.actions", files.map(download)));
}

function violationsCard({ violations }, sizes) {
  const columns = [
    ["Constraint", (each) => html("code", each.name), ".term"],
    ["Asks", (each) => html("code", each.text), ".prose"],
    ["Missed by", (each) => number(each.amount), ".number"],
  ];
  const total = sizes["/violations"] ?? violations.length;
  return (
    total > 0 &&
    tableCard(
      `This solution breaks ${count(total, "original constraint")}`,
      table(columns, violations),
    )
  );
}

async function showPictures(container, job, evenIfLarge) {
  const response = await request(`/v1/jobs/${job.id}/solution?format=views`);
  const size = Number(response.headers.get("Content-Length"));
  if (size > LARGE_VIEWS_BYTES && !evenIfLarge) {
    const draw = onPress(html("button.small", "Draw them"), () =>
      showPictures(container, job, true),
    );
    fill(
      container,
      notice("plain", `This solution's pictures hold ${bytes(size)} of data. `, draw),
    );
    return response.body.cancel();
  }
  const pictures = (await response.json()).map(picture);
  fill(
    container,
    pictures.map((each) => each.element),
  );
  pictures.forEach((each) => each.fit());
}

export function solutionTab(panel) {
  const [broken, pictures, data] = [html("div.stack"), html("div.pairs"), html("div.pairs")];
  let shown = 0;
  return async (job) => {
    if (job.solution_count === 0) return fill(panel, noSolution(job));
    if (job.solution_count === shown) return;
    if (!data.isConnected)
      fill(
        panel,
        broken,
        fill(pictures, html("div.card.wide", empty("Drawing the pictures…", "A large one takes a moment."))),
        fill(data, html("p.muted", "Loading the solution…")),
      );
    const drawing = showPictures(pictures, job, false).catch((failure) => {
      fill(pictures, notice("warn", `The pictures could not be drawn. ${failure.message}`));
    });
    const { start, sizes } = await get(`/jobs/${job.id}/outline`);
    fill(broken, violationsCard(start, sizes));
    fill(data, checkCard(start), filesCard(job, start), solutionCards(start.solution, sizes));
    await drawing;
    shown = job.solution_count;
  };
}
