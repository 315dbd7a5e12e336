import { address, query, remember } from "../lib/address.js";
import { all, get, Refusal, send } from "../lib/api.js";
import { $, fill, html, setTitle } from "../lib/dom.js";
import { jobLink } from "../lib/jobs.js";
import { keepFresh, onPress } from "../lib/live.js";
import { link, notice } from "../lib/parts.js";
import { clearFaults, showFaults } from "./faults.js";
import { parameterFields, prefill, readFields } from "./fields.js";
import { bodyOf, loadExample, offerParent, watchFiles } from "./instance.js";
import { offerStudies, studyFields } from "./study-fields.js";

const form = $("request");
let models;
let parent;
let sending = false;
let lastTry = {};

const chosenModel = () => models.find((model) => model.name === $("model").value);

function showVariant() {
  const variant = chosenModel()?.variants.find((each) => each.name === $("variant").value);
  fill($("about-variant"), variant?.description);
  fill($("parameters"), parameterFields(variant?.parameters));
  if (parent && parent.model === $("model").value && parent.variant === variant?.name)
    prefill($("parameters"), parent);
  remember({ model: $("model").value, variant: variant?.name });
}

function showModel(variant) {
  const model = chosenModel();
  const path = `/models/${encodeURIComponent(model?.name)}`;
  fill(
    $("about-model"),
    model
      ? [model.description, " ", link(path, "Specification")]
      : "A file in a model’s own format names that model, and so does a whole request.",
  );
  fill(
    $("variant"),
    model?.variants.map((each) => html("option", { selected: each.name === variant }, each.name)),
  );
  $("variant").disabled = $("example").disabled = !model;
  $("workbook").href = `/v1${path}/example?format=xlsx`;
  offerStudies(parent ? null : model);
  showVariant();
}

/** Pressing again after no answer must not make a second job, so an unchanged form keeps its key. */
function idempotencyKey() {
  lastTry.key ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
  return { "Idempotency-Key": lastTry.key };
}

async function submit(checkOnly) {
  const job = {
    ...readFields(form),
    model: $("model").value || undefined,
    variant: $("variant").value || undefined,
  };
  const study = studyFields();
  const list = study ? "studies" : "jobs";
  const path = parent ? `/v1/jobs/${parent.id}/rerun` : `/v1/${list}`;
  const answer = await send(
    "POST",
    address(path, { dry_run: checkOnly }),
    bodyOf(job, study),
    checkOnly ? {} : idempotencyKey(),
  );
  if (!checkOnly) return location.assign(`/${list}/${answer.id}`);
  fill(
    $("verdict"),
    notice("good", "The request is valid."),
    answer.warnings?.map((warning) => notice("warn", warning)),
  );
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (sending) return;
  sending = true;
  clearFaults(form);
  fill($("verdict"), html("p.muted", "Sending…"));
  try {
    await submit(event.submitter?.value === "check");
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) reportError(refusal);
    showFaults(form, refusal);
  }
  sending = false;
});

// Anything that can change the request, and coming back to the form, makes it a new one.
for (const type of ["input", "drop", "pageshow"]) addEventListener(type, () => (lastTry = {}));
form.addEventListener("click", (event) => event.target.matches("[type=button]") && (lastTry = {}));

$("variant").addEventListener("change", showVariant);
$("model").addEventListener("change", () => {
  showModel();
  clearFaults(form);
  offerExample();
});
onPress($("example"), () => loadExample($("model").value, true));
watchFiles(() => {
  $("model").value = "";
  showModel();
});

const offerExample = keepFresh(async () => {
  if (!models) await start();
  form.inert = false;
  if (chosenModel() && !parent) await loadExample($("model").value, false);
}, 2000);

async function start() {
  const asked = query();
  if (asked.has("parent"))
    parent = await get(`/v1/jobs/${encodeURIComponent(asked.get("parent"))}`);
  models = await all("/v1/models");
  const wanted = [asked.get("model"), parent?.model, "knapsack", models[0]?.name];
  $("model").value = wanted.find((name) => models.some((model) => model.name === name));
  showModel(asked.get("variant") ?? parent?.variant);
  if (!parent) return;
  setTitle("Rerun");
  fill(document.querySelector("h1"), "Rerun");
  fill(
    $("origin"),
    html("span", "A new job from ", jobLink(parent), ". What you leave as it is stays as it was."),
  );
  prefill(document.querySelector(".settings"), { ...parent, changes: null });
  offerParent();
}
