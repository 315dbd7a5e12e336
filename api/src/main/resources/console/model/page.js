import { address, currentTab, onNavigate, query } from "../lib/address.js";
import { get } from "../lib/api.js";
import { $, fill, html } from "../lib/dom.js";
import { number, plain, words } from "../lib/format.js";
import { keepFresh } from "../lib/live.js";
import { notice, table, tableCard } from "../lib/parts.js";
import { modelPath } from "../lib/versions.js";
import { typeset } from "./mathematics.js";
import { versionsCard } from "./versions.js";

const { name, digest } = $("model").dataset;
const build = { model_digest: digest };
const path = `/v1${modelPath(name)}`;

const code = (text) => html("code", text);
const indexed = (family) =>
  code(family.name + (family.dimensions?.length ? `[${family.dimensions.join(", ")}]` : ""));
const meaning = [
  "Meaning",
  (part) => [part.description, part.sample && html("small", code(part.sample))],
  ".prose",
];
const size = ["In the example", (family) => number(family.count), ".number.optional"];
const role = (goal) =>
  goal.stage ? `${words(goal.sense.toLowerCase())}, stage ${goal.stage}` : "Only reported";

const part = (title, columns, rows) => rows.length > 0 && tableCard(title, table(columns, rows));

function parameters(variant) {
  const columns = [
    ["Name", ([key]) => code(key), ".term"],
    ["Meaning", ([, schema]) => schema.description, ".prose"],
    ["Default", ([, schema]) => plain(schema.default), ".number"],
  ];
  return part("Parameters", columns, Object.entries(variant.parameters.properties ?? {}));
}

function formulation(specification) {
  if (specification.mathematics) return typeset(specification.mathematics);
  const term = ["Name", indexed, ".term"];
  return [
    part(
      "Instance",
      [term, meaning, ["Type", (field) => field.type, ".number.optional.muted"]],
      specification.parameters.filter((field) => field.source === "instance"),
    ),
    part(
      "Dimensions",
      [
        term,
        [
          "Members",
          (set) => set.sample.join(", ") + (set.size > set.sample.length ? ", …" : ""),
          ".prose",
        ],
        ["In the example", (set) => number(set.size), ".number.optional"],
      ],
      specification.dimensions,
    ),
    part(
      "Variables",
      [term, meaning, ["Kind", (family) => family.kind, ".tight.optional"], size],
      specification.variables,
    ),
    part("Constraints", [term, meaning, size], specification.constraints),
    part(
      "Objectives",
      [term, meaning, ["Role", role, ".number.optional"]],
      specification.objectives,
    ),
    part("Reported values", [term, meaning], specification.expressions),
  ];
}

const refresh = keepFresh(async () => {
  const chosen = currentTab($("variants"), "variant");
  const asked = { model: name, variant: chosen, model_digest: query().get("model_digest") };
  $("try").href = address("/new", asked);
  const variant = (await get(path, build)).variants.find((each) => each.name === chosen);
  const opening = [html("p", variant.description), parameters(variant)];
  const ofVariant = { variant: chosen, ...build };
  $("latex").href = address(`${path}/specification`, { ...ofVariant, format: "latex" });
  const needed = variant.parameters.required ?? [];
  if (needed.length && !("editable" in $("model").dataset)) {
    fill(
      $("specification"),
      opening,
      notice(
        "plain",
        `This variant's formulation depends on ${needed.join(" and ")}, which a job supplies. The other variants show what it builds on.`,
      ),
    );
    return;
  }
  fill($("specification"), opening, html("p.muted", "Building the example…"));
  fill(
    $("specification"),
    opening,
    formulation(await get(`${path}/specification`, ofVariant)),
  );
}, 2000);

onNavigate([$("variants")], refresh);
if (digest) keepFresh(async () => void fill($("versions"), await versionsCard(name)), 2000);
