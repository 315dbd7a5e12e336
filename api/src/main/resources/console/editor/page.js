import { address, query, remember } from "../lib/address.js";
import { get, Refusal, request, send } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { isLive, outcome } from "../lib/jobs.js";
import { keepFresh, onPress } from "../lib/live.js";
import { button, link, notice, segments } from "../lib/parts.js";
import { modelPath } from "../lib/versions.js";
import { markFault, newDocument, newEditor } from "./highlighting.js";

const PAUSE_BEFORE_CHECK = 700;
const SECONDS_TO_TRY = 20;

const editor = newEditor($("text"));
/** Each has a name and a document. The core comes first. */
let files = [];
let open;
let marks = [];
let timer;
let edits = 0;
let saved = 0;

const isData = (file) => /\.(dat|csv)$/i.test(file.name);
const core = () => files.find((file) => !isData(file));
const isVariant = (file) => !isData(file) && file !== core();

/** The core and the data, with the variant that is open. */
const tried = () => files.filter((file) => !isVariant(file) || file === open);

function formOf(some, job) {
  const form = new FormData();
  if (job) form.append("request", JSON.stringify(job));
  for (const file of some.filter((each) => each.doc.getValue().trim() || !isData(each)))
    form.append("file", new Blob([file.doc.getValue()]), file.name);
  return form;
}

function show(file) {
  open = file;
  if (editor.getDoc() !== file.doc) editor.swapDoc(file.doc);
  const choose = (name) => {
    show(files.find((each) => each.name === name));
    checkSoon();
  };
  const options = files.map((each) => [each.name, each.name]);
  fill($("files"), segments("File", options, file.name, choose));
  $("remove").hidden = !isVariant(file);
}

function showVerdict(refusal, ...content) {
  marks.forEach((clear) => clear());
  const placed = (refusal?.faults ?? []).filter((fault) => fault.line);
  const fileOf = (fault) => files.find((file) => file.name === fault.file);
  marks = placed.filter(fileOf).map((fault) => markFault(fileOf(fault).doc, fault));
  const here = placed.find((fault) => fileOf(fault) === open);
  if (here && !editor.hasFocus()) editor.scrollIntoView({ line: here.line - 1, ch: 0 }, 80);
  fill($("verdict"), refusal ? notice("bad", refusal.message) : content);
}

/** Runs a request about the text, and shows its refusal unless the text has changed since. */
async function attempt(action) {
  const before = edits;
  try {
    await action(() => before === edits);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    if (before === edits) showVerdict(refusal);
  }
}

function checkSoon() {
  clearTimeout(timer);
  const check = async (isCurrent) => {
    await send("POST", "/v1/jobs?dry_run=true", formOf(tried(), { model: "mathprog" }));
    if (isCurrent()) showVerdict(null, html("p.muted", "No mistake found."));
  };
  timer = setTimeout(() => attempt(check), PAUSE_BEFORE_CHECK);
}

async function tryIt() {
  const asked = {
    model: "mathprog",
    name: `${$("name").value.trim() || "A model"}, tried in the editor`,
    options: { time_limit: SECONDS_TO_TRY },
  };
  const path = address("/v1/jobs", { wait: SECONDS_TO_TRY + 10 });
  const job = await send("POST", path, formOf(tried(), asked));
  const text = job.solution_count && (await request(`/v1/jobs/${job.id}/solution?format=text`));
  const objective = job.objective != null && ` ${job.objective_name} = ${number(job.objective)}.`;
  showVerdict(null);
  fill(
    $("result"),
    html("p", outcome(job), objective, " ", link(`/jobs/${job.id}`, "Open the job")),
    (job.error || isLive(job)) && notice("warn", job.error ?? job.waiting_reason ?? "It goes on."),
    text ? html("pre", await text.text()) : null,
  );
}

async function publish() {
  clearTimeout(timer);
  const name = $("name").value.trim();
  if (!name) throw new Refusal(422, "Give the model a name, such as depots.");
  const ordered = [core(), ...files.filter((file) => file !== core())];
  const model = await send("PUT", `/v1${modelPath(name)}`, formOf(ordered));
  saved = edits;
  remember({ model: name, model_digest: null });
  showVerdict(
    null,
    notice("good", `Version ${model.version} of ${name} is published.`),
    html(
      "div.actions",
      button(modelPath(name), "Its page"),
      button(`/v1${modelPath(name)}/example?format=xlsx`, "Its workbook"),
      button(address("/new", { model: name }), "Solve an instance"),
    ),
  );
}

async function sources() {
  const name = query().get("model");
  if (name) {
    $("name").value = name;
    const model_digest = query().get("model_digest");
    return (await get(`/v1${modelPath(name)}/source`, { model_digest })).items;
  }
  const [model, data] = (await get("/v1/models/mathprog/example")).instance.split("\ndata;\n");
  return [
    { name: "model.mod", text: model },
    { name: "example.dat", text: data },
  ];
}

keepFresh(async () => {
  files = (await sources()).map(({ name, text }) => ({ name, doc: newDocument(text) }));
  show(core());
}, 2000);

editor.on("change", () => {
  edits++;
  // It was the answer to another text.
  fill($("result"));
  checkSoon();
});
addEventListener("beforeunload", (event) => edits !== saved && event.preventDefault());
onPress($("try"), () => attempt(tryIt));
onPress($("publish"), () => attempt(publish));
onPress($("add"), () => {
  const name = `${$("variant-name").value.trim().toLowerCase()}.mod`;
  if (!/^[a-z][a-z0-9_-]*\.mod$/.test(name) || files.some((file) => file.name === name))
    throw new Refusal(422, "A variant needs a name of its own, of letters, digits, _ and -.");
  files.push({ name, doc: newDocument("# What this variant is for\n") });
  $("variant-name").value = "";
  show(files.at(-1));
  editor.focus();
});
onPress($("remove"), () => {
  if (!confirm(`Remove ${open.name}?`)) return;
  files = files.filter((file) => file !== open);
  edits++;
  show(core());
});
