// The part of the form that turns a job into a study.
import { query, remember } from "../lib/address.js";
import { Refusal } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";

function showKind() {
  for (const part of document.querySelectorAll("[data-study]"))
    part.hidden = part.dataset.study !== $("kind").value;
}

/** With no model, as in a rerun, the form makes one job. */
export function offerStudies(model) {
  const objectives = model?.objectives ?? [];
  $("run-as").hidden = !model;
  $("kind").querySelector("[value=pareto]").disabled = objectives.length < 2;
  const wanted = [...$("kind").options].find(
    (option) => option.value === query().get("study") && !option.disabled,
  );
  $("kind").value = model && wanted ? wanted.value : "";
  [$("first-objective"), $("second-objective")].forEach((select, position) =>
    fill(
      select,
      objectives.map((objective, index) =>
        html("option", { selected: index === position }, objective.name),
      ),
    ),
  );
  showKind();
}

function json(control) {
  try {
    return JSON.parse(control.value.trim() || "null");
  } catch (error) {
    throw new Refusal(400, error.message, [
      { pointer: control.dataset.pointer, detail: error.message },
    ]);
  }
}

const FIELDS = {
  compare: () => ({}),
  sweep: () => ({ grid: json($("grid")) }),
  race: () => ({ entrants: json($("entrants")), ...($("share").checked && { share: true }) }),
  pareto: () => ({
    objectives: [$("first-objective").value, $("second-objective").value],
    max_points: json($("max-points")),
  }),
};

/** The study's own fields, or null for a single job. */
export function studyFields() {
  const kind = $("kind").value;
  return kind ? { kind, ...FIELDS[kind]() } : null;
}

$("kind").addEventListener("change", () => {
  remember({ study: $("kind").value });
  showKind();
});
