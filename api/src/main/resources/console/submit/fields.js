// A control says where its value goes in `data-pointer`, and how to read it in `data-kind`.
import { Refusal } from "../lib/api.js";
import { html } from "../lib/dom.js";
import { words } from "../lib/format.js";

/** What is not a number goes as it was typed, and the service says what is wrong with it. */
const toNumber = (text) =>
  /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(text) ? Number(text) : text;

const scaled = (value, factor) =>
  typeof value === "number" ? Number((value * factor).toPrecision(15)) : value;

function toLabels(text) {
  const pairs = text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const colon = line.indexOf(":");
      if (colon < 0) throw new SyntaxError(`"${line}" needs a colon, as in depot:north`);
      return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
    });
  const twice = pairs.find(([key], index) => pairs.findIndex(([other]) => other === key) < index);
  if (twice) throw new SyntaxError(`"${twice[0]}" is given twice. Keep one.`);
  return Object.fromEntries(pairs);
}

const KINDS = {
  text: { read: String, write: String },
  number: { read: toNumber, write: String },
  percent: {
    read: (text) => scaled(toNumber(text.replace(/\s*%$/, "")), 0.01),
    write: (value) => scaled(value, 100),
  },
  json: { read: JSON.parse, write: JSON.stringify },
  labels: {
    read: toLabels,
    write: (labels) =>
      Object.entries(labels)
        .map((pair) => pair.join(":"))
        .join("\n"),
  },
};

/** What each control held when it was filled from a parent job. */
const inherited = new WeakMap();

const controlsOf = (container) => [...container.querySelectorAll("[data-kind]")];

const pathOf = (control) => control.dataset.pointer.split("/").slice(1);

export function prefill(container, job) {
  for (const control of controlsOf(container)) {
    const value = pathOf(control).reduce((part, key) => part?.[key], job);
    if (value == null) continue;
    control.value = KINDS[control.dataset.kind].write(value);
    // The first option of a list stands for the default, whatever the job calls it.
    if (control.selectedIndex < 0) control.selectedIndex = 0;
    inherited.set(control, { text: control.value.trim(), value });
  }
}

/** In a rerun, null takes a value back to its default, and takes a label away. */
function valueOf(control, text) {
  if (control.dataset.kind !== "labels")
    return text ? KINDS[control.dataset.kind].read(text) : null;
  const dropped = Object.keys(inherited.get(control)?.value ?? {}).map((key) => [key, null]);
  return { ...Object.fromEntries(dropped), ...toLabels(text) };
}

/** The request that the filled or changed controls make. */
export function readFields(container) {
  const request = {};
  const faults = [];
  for (const control of controlsOf(container)) {
    const text = control.value.trim();
    if (text === (inherited.get(control)?.text ?? "")) continue;
    const path = pathOf(control);
    try {
      path.slice(0, -1).reduce((part, key) => (part[key] ??= {}), request)[path.at(-1)] = valueOf(
        control,
        text,
      );
    } catch (error) {
      faults.push({ pointer: control.dataset.pointer, detail: error.message });
    }
  }
  if (faults.length) throw new Refusal(400, faults[0].detail, faults);
  return request;
}

function parameterControl(schema, attributes, required) {
  const types = [schema.type].flat();
  const choices = schema.enum ?? (types.includes("boolean") && [true, false]);
  const fallback =
    schema.default == null
      ? required
        ? "required"
        : "optional"
      : typeof schema.default === "object"
        ? JSON.stringify(schema.default)
        : String(schema.default);
  if (choices) {
    const options = choices.map((choice) =>
      html("option", { value: JSON.stringify(choice) }, String(choice)),
    );
    return html(
      "select",
      { ...attributes, "data-kind": "json" },
      html("option", { value: "" }, schema.default == null ? fallback : `default: ${fallback}`),
      options,
    );
  }
  const kind =
    types.includes("number") || types.includes("integer")
      ? "number"
      : types.includes("string")
        ? "text"
        : "json";
  return html("input", {
    ...attributes,
    "data-kind": kind,
    placeholder: kind === "json" ? `JSON, ${fallback}` : fallback,
    autocomplete: "off",
  });
}

/** A field for each property of a variant's JSON Schema. */
export function parameterFields(schema) {
  return Object.entries(schema?.properties ?? {}).map(([name, property]) => {
    const id = `parameter-${name}`;
    const control = parameterControl(
      property,
      { id, "data-pointer": `/parameters/${name}` },
      schema.required?.includes(name),
    );
    return html(
      "div.field",
      html("label", { for: id }, words(name)),
      control,
      html("small", property.description),
    );
  });
}
