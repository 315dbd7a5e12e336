// The jobs that are picked for a comparison. They stay picked across pages and filters.
import { $, fill, html } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { comparison, jobName, MOST_COMPARED } from "../lib/jobs.js";

const picked = new Set(JSON.parse(sessionStorage.picked ?? "[]"));

function showTray() {
  sessionStorage.picked = JSON.stringify([...picked]);
  $("picked").hidden = picked.size === 0;
  const advice =
    picked.size < 2
      ? "Pick another to compare."
      : picked.size > MOST_COMPARED && `Pick at most ${MOST_COMPARED}.`;
  fill(
    $("picked"),
    html("span", `${count(picked.size, "job")} picked`),
    advice
      ? html("span.muted", advice)
      : html(
          "a.button.primary",
          { href: comparison([...picked]), onclick: () => sessionStorage.removeItem("picked") },
          "Compare",
        ),
    html("button.quiet", { onclick: clear }, "Clear"),
  );
}

function clear() {
  picked.clear();
  for (const box of $("jobs").querySelectorAll(":checked")) box.checked = false;
  showTray();
}

export function pickBox(job) {
  const box = html("input", {
    type: "checkbox",
    value: job.id,
    "aria-label": `Pick ${jobName(job)}`,
  });
  box.checked = picked.has(job.id);
  box.addEventListener("change", () => {
    if (box.checked) picked.add(job.id);
    else picked.delete(job.id);
    showTray();
  });
  return box;
}

showTray();
