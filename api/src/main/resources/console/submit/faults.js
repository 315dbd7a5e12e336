// Shows each fault of a refused request at its place: under its field, or at its line of the instance.
import { $, fill, html } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { notice } from "../lib/parts.js";
import { isInEditor } from "./instance.js";
import { isJsonObject, locate } from "./json-text.js";

const EXCERPT = 40;

export function clearFaults(form) {
  for (const message of form.querySelectorAll(".fault")) message.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.ariaInvalid = null;
    control.removeAttribute("aria-describedby");
  }
  fill($("instance-faults"));
  fill($("verdict"));
}

function rangeInEditor(fault) {
  const text = $("text").value;
  if (!isInEditor() || !text.trim()) return null;
  if (fault.line == null)
    return isJsonObject(text)
      ? locate(text, fault.pointer?.replace(/^\/instance/, "") ?? "")
      : null;
  const lines = text.split("\n");
  const start = lines.slice(0, fault.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
  return [start, start + (lines[fault.line - 1]?.length ?? 0)];
}

function editorPlace([start, end]) {
  const editor = $("text");
  const before = editor.value.slice(0, start).split("\n");
  const select = () => {
    editor.focus();
    editor.setSelectionRange(start, end);
    editor.scrollTop = (before.length - 4) * parseFloat(getComputedStyle(editor).lineHeight);
  };
  const after = editor.value.slice(end, end + EXCERPT).split("\n")[0];
  return {
    button: html("button.small", { type: "button", onclick: select }, `Line ${before.length}`),
    excerpt: html(
      "code.excerpt",
      before.at(-1).slice(-EXCERPT).trimStart(),
      html("mark", editor.value.slice(start, Math.min(end, start + 200))),
      after,
    ),
  };
}

function instanceFault(fault) {
  const range = rangeInEditor(fault);
  const { button, excerpt } = range ? editorPlace(range) : {};
  const inFile = range
    ? []
    : [
        fault.file,
        fault.sheet && `sheet ${fault.sheet}`,
        fault.line && `line ${fault.line}`,
        fault.column && `column ${fault.column}`,
      ];
  const place = [...inFile, fault.pointer?.replace(/^\/instance\/?/, "")]
    .filter(Boolean)
    .join(", ");
  return html(
    "div.notice.bad.placed",
    html("div", html("strong", place || "The instance"), `: ${fault.detail}`, excerpt),
    button,
  );
}

function showAt(control, fault) {
  const inner = fault.pointer.slice(control.dataset.pointer.length + 1);
  const id = `${control.id}-fault`;
  if (!$(id)) control.after(html("div.fault", { id }));
  $(id).append(html("p", inner && `${inner}: `, fault.detail));
  control.ariaInvalid = "true";
  control.setAttribute("aria-describedby", id);
  control.closest("details")?.setAttribute("open", "");
}

export function showFaults(form, refusal) {
  const controls = [...form.querySelectorAll("[data-pointer]")].filter(
    (control) => !control.closest("[hidden]"),
  );
  // A study's request holds the job's.
  const faults = (refusal.faults ?? []).map((fault) => ({
    ...fault,
    pointer: fault.pointer?.replace(/^\/job(?=\/)/, ""),
  }));
  const unplaced = [];
  for (const fault of faults) {
    const control =
      !fault.file &&
      controls.find((each) => `${fault.pointer}/`.startsWith(`${each.dataset.pointer}/`));
    if (control) showAt(control, fault);
    else if (fault.file || fault.pointer?.startsWith("/instance"))
      $("instance-faults").append(instanceFault(fault));
    else unplaced.push(notice("bad", fault.pointer && `${fault.pointer}: `, fault.detail));
  }
  if (isInEditor() && $("instance-faults").hasChildNodes()) {
    $("text").ariaInvalid = "true";
    $("text").setAttribute("aria-describedby", "instance-faults");
  }
  fill(
    $("verdict"),
    notice(
      "bad",
      faults.length
        ? `Nothing was submitted: ${count(faults.length, "fault")} to fix.`
        : refusal.message,
    ),
    unplaced,
  );
  form.querySelector("[aria-invalid]")?.focus();
}
