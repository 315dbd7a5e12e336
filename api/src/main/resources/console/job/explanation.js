// Why a job has no optimum, and the ways out.
import { get, send } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { onPress } from "../lib/live.js";

const MOST_MEMBERS = 500;

function remedy(job, change, text, member) {
  const button = html("button.small", { "aria-label": `${text} ${member.name}` }, text);
  return onPress(button, async () => {
    const child = await send("POST", `/v1/jobs/${job.id}/rerun`, {
      changes: [{ [change]: member.name }],
    });
    location.assign(`/jobs/${child.id}`);
  });
}

function members(job, list) {
  const row = (member) =>
    html(
      "li",
      html("div", html("strong", member.name), html("div", html("code.muted", member.text))),
      member.kind === "constraint"
        ? html(
            "div.actions",
            remedy(job, "relax", "Relax", member),
            remedy(job, "omit", "Omit", member),
          )
        : html("small", member.kind === "bound" ? "a variable's own bound" : "variable"),
    );
  const more =
    list.length > MOST_MEMBERS &&
    html("li.muted", `And ${number(list.length - MOST_MEMBERS)} more.`);
  return html("ul.rows.scroll.short", list.slice(0, MOST_MEMBERS).map(row), more);
}

function content(job, explanation) {
  if (!explanation)
    return html(
      "p.muted",
      "No explanation was found in the time that was left. A rerun with a longer time limit may find one.",
    );
  if (job.termination === "unbounded") {
    return [
      html(
        "p.muted",
        "These variables can run off together, and improve the objective without end. One of them needs a limit.",
      ),
      members(job, explanation.unbounded),
    ];
  }
  const extent = explanation.minimal
    ? "Without any one of them, the others can."
    : "Fewer of them may conflict too.";
  return [
    html(
      "p.muted",
      `These cannot all hold. ${extent} Relax reruns the job and misses that constraint by as little as it can. Omit reruns it without.`,
    ),
    members(job, explanation.conflict),
  ];
}

export async function showExplanation(job) {
  const explanation = await get(`/v1/jobs/${job.id}/explanation`).catch((refusal) =>
    refusal.status === 404 ? null : Promise.reject(refusal),
  );
  fill(
    $("explanation"),
    html("h2", `Why it is ${job.termination}`),
    content(job, explanation),
  ).hidden = false;
}
