// A published model's versions.

import { address } from "../lib/address.js";
import { get, send } from "../lib/api.js";
import { html } from "../lib/dom.js";
import { onPress } from "../lib/live.js";
import { badge, link, table, tableCard, when } from "../lib/parts.js";
import { modelPath, versionName } from "../lib/versions.js";

const MOST_SHOWN = 50;
const BENCHMARKED_JOBS = 20;

async function benchmark(model, versions) {
  const study = await send("POST", "/v1/studies", {
    kind: "benchmark",
    filter: { model, limit: BENCHMARKED_JOBS },
    contenders: versions.map((each) => ({
      name: `version ${versionName(each.version, each.digest)}`,
      model_digest: each.digest,
    })),
  });
  location.assign(`/studies/${study.id}`);
}

export async function versionsCard(model) {
  const page = await get(`/v1${modelPath(model)}/versions`, { limit: MOST_SHOWN });
  const current = page.items.find((each) => each.current);
  const title = `Run its latest ${BENCHMARKED_JOBS} jobs under this version and the current one`;
  const standing = (each) =>
    each.current
      ? badge("good", "Current")
      : current &&
        onPress(html("button.small", { title }, "Benchmark"), () =>
          benchmark(model, [each, current]),
        );
  const columns = [
    [
      "Version",
      (each) =>
        link(
          address(modelPath(model), { model_digest: each.digest }),
          versionName(each.version, each.digest),
        ),
      ".term",
    ],
    ["Files", (each) => each.files.join(", "), ".prose.optional.muted"],
    ["Published", (each) => when(each.published_at), ".number.optional"],
    ["History", (each) => link(address("/", { model_digest: each.digest }), "Its jobs"), ".number"],
    ["Use", standing, ".number"],
  ];
  const more = page.next_cursor && html("p.muted", `The newest ${MOST_SHOWN}. The API has all.`);
  return tableCard("Versions", table(columns, page.items), more);
}
