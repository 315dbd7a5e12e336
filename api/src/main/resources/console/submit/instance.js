// The instance of a new job: text in the editor, files, or the parent's.
import { all, get, Refusal } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";
import { bytes } from "../lib/format.js";
import { modelPath } from "../lib/versions.js";
import { isJsonObject, readable } from "./json-text.js";

const EXTENSION = /\.([^.]+?)(\.(gz|bz2|zip))?$/;
const LARGEST_PEEK = 1e6;

const source = $("request").elements.source;
let files = [];
let example = "";

function useSource(value) {
  source.value = value;
  for (const part of document.querySelectorAll("[data-source]"))
    part.hidden = part.dataset.source !== value;
}

export const isInEditor = () => source.value === "text";

export function offerParent() {
  $("source").querySelector("[hidden]").hidden = false;
  useSource("parent");
}

/** Unless `overwrite` is set, text that someone has typed stays. */
export async function loadExample(model, overwrite) {
  const { instance } = await get(`/v1${modelPath(model)}/example`, {
    model_digest: $("version").value,
  });
  if (model !== $("model").value) return;
  $("workbook").hidden = typeof instance === "string";
  if (!overwrite && $("text").value.trim() && $("text").value !== example) return;
  $("text").value = typeof instance === "string" ? instance : readable(instance);
  example = $("text").value;
}

function setFiles(list) {
  files = list;
  const remove = (file) =>
    html(
      "button.quiet.small",
      {
        type: "button",
        "aria-label": `Remove ${file.name}`,
        onclick: () => setFiles(files.filter((other) => other !== file)),
      },
      "Remove",
    );
  fill(
    $("chosen"),
    files.map((file) =>
      html("li", html("span", file.name), html("small", bytes(file.size)), remove(file)),
    ),
  );
}

async function namesItsModel(file) {
  const extension = EXTENSION.exec(file.name.toLowerCase())?.[1];
  const formats = await all("/v1/formats");
  if (formats.some((format) => format.model && format.extensions.includes(extension))) return true;
  const text = file.name.endsWith(".json") && file.size < LARGEST_PEEK ? await file.text() : "";
  return isJsonObject(text) && ["model", "instance"].every((field) => field in JSON.parse(text));
}

/** Takes chosen and dropped files, and calls `onModelNamed` for one that says which model it is for. */
export function watchFiles(onModelNamed) {
  async function add(added) {
    setFiles([
      ...files.filter((file) => !added.some((other) => other.name === file.name)),
      ...added,
    ]);
    useSource("files");
    if (files.length === 1 && (await namesItsModel(files[0]))) onModelNamed();
  }
  const dragging = (isOver) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", isOver);
    if (event.type === "drop") add([...event.dataTransfer.files]);
  };
  addEventListener("dragover", dragging(true));
  addEventListener("dragleave", dragging(false));
  addEventListener("drop", dragging(false));
  $("source").addEventListener("change", () => useSource(source.value));
  $("files").addEventListener("change", () => {
    add([...$("files").files]);
    $("files").value = "";
  });
}

/**
 * The body of a job, or of a study around it. JSON from the editor goes in as typed, since parsing
 * would round long numbers and hide a repeated key. It starts on the body's first line, so the
 * service's line numbers are the editor's.
 */
export function bodyOf(job, study) {
  const withField = (name, json, others) =>
    `{"${name}":${json}${JSON.stringify(others)
      .replace(/^\{(?=")/, "{,")
      .slice(1)}`;
  const text = isInEditor() ? $("text").value : "";
  if (source.value !== "parent" && !(isInEditor() ? text.trim() : files.length)) {
    throw new Refusal(422, "The instance is empty.", [
      { pointer: "/instance", detail: "is empty. Type it, load the example, or choose files." },
    ]);
  }
  const jobJson = text
    ? withField("instance", isJsonObject(text) ? text : JSON.stringify(text), job)
    : JSON.stringify(job);
  const json = study ? withField("job", jobJson, { ...study, name: job.name }) : jobJson;
  if (source.value !== "files") return json;
  const form = new FormData();
  form.append("request", new Blob([json], { type: "application/json" }), "request");
  for (const file of files) form.append("file", file);
  return form;
}
