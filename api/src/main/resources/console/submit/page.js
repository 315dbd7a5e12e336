import { address, query, remember } from "../lib/address.js";
import { all, get, Refusal, send } from "../lib/api.js";
import { $, fill, html, setTitle } from "../lib/dom.js";
import { jobLink } from "../lib/jobs.js";
import { keepFresh, onPress } from "../lib/live.js";
import { link, notice } from "../lib/parts.js";
import { modelPath, versionName } from "../lib/versions.js";
import { clearFaults, showFaults } from "./faults.js";
import { parameterFields, prefill, readFields } from "./fields.js";
import { bodyOf, loadExample, offerParent, watchFiles } from "./instance.js";
import { offerStudies, studyFields } from "./study-fields.js";

const form = $("request");
let models;
let parent;
let sending = false;
let lastTry = {};

/** The chosen version of the chosen model, once it has been fetched. */
let build;

const listedModel = () => models.find((model) => model.name === $("model").value);
const chosenModel = () => (build?.name === $("model").value ? build : listedModel());

/** The current version has an empty value, so that a request for it names none. */
async function offerVersions(wanted) {
  const model = listedModel();
  const versions = model?.digest ? await all(`/v1${modelPath(model.name)}/versions`) : [];
  if (model !== listedModel()) return;
  const option = (each) =>
    html(
      "option",
      {
        value: each.current ? "" : each.digest,
        selected: wanted ? each.digest === wanted : each.current,
      },
      versionName(each.version, each.digest),
      each.current && ", current",
      each.digest === parent?.model_digest && ", the parent’s",
    );
  fill($("version"), versions.map(option));
  $("version-field").hidden = versions.length < 2;
}

function forgetVersion() {
  build = null;
  fill($("version"));
  $("version-field").hidden = true;
  remember({ model_digest: null });
}

async function loadVersion() {
  const model_digest = $("version").value;
  build = model_digest ? await get(`/v1${modelPath($("model").value)}`, { model_digest }) : null;
  remember({ model_digest });
}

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
  const path = modelPath(model?.name);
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
  $("workbook").href = address(`/v1${path}/example`, {
    format: "xlsx",
    model_digest: $("version").value,
  });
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
    model_digest: $("version").value || undefined,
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
$("version").addEventListener("change", async () => {
  await loadVersion();
  showModel($("variant").value);
  offerExample();
});
$("model").addEventListener("change", () => {
  forgetVersion();
  showModel();
  clearFaults(form);
  offerVersions();
  offerExample();
});
onPress($("example"), () => loadExample($("model").value, true));
watchFiles(() => {
  $("model").value = "";
  forgetVersion();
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
  const isListed = (name) => models.some((model) => model.name === name);
  const wanted = asked.get("model") || parent?.model || "knapsack";
  $("model").value = isListed(wanted) ? wanted : "";
  if (!isListed(wanted))
    fill($("verdict"), notice("warn", `The model ${wanted} is retired, or was never published.`));
  await offerVersions(asked.get("model_digest"));
  await loadVersion();
  showModel(asked.get("variant") ?? parent?.variant);
  if (!parent) return;
  setTitle("Rerun");
  fill(document.querySelector("h1"), "Rerun");
  const moved = parent.model_digest && parent.model_digest !== listedModel()?.digest;
  const kept = `. What you leave as it is stays as it was${moved ? ", but for the model’s version" : ""}.`;
  fill($("origin"), html("span", "A new job from ", jobLink(parent), kept));
  prefill(document.querySelector(".settings"), { ...parent, changes: null });
  offerParent();
}
