import { currentTab, onNavigate } from "../lib/address.js";
import { $, fill, html } from "../lib/dom.js";
import { isLive } from "../lib/jobs.js";
import { keepFresh } from "../lib/live.js";
import { detailsTab } from "./details.js";
import { logTab } from "./log.js";
import { solutionTab } from "./solution.js";
import { constraintsTab, variablesTab } from "./values.js";

/** Each takes its panel and gives a function that brings the panel up to date with a job. */
const TABS = {
  solution: solutionTab,
  variables: variablesTab,
  constraints: constraintsTab,
  log: logTab,
  details: detailsTab,
};

/** Only the open tab is loaded. Gives a function that refreshes it. */
export function openTabs(currentJob) {
  let update;
  const refresh = keepFresh(async () => {
    const job = currentJob();
    await update(job);
    return isLive(job);
  }, 2000);
  onNavigate([$("tabs"), $("tab")], () => {
    const panel = html("div.stack");
    // Holding the old height keeps the page from jumping while the new tab loads.
    $("tab").style.minHeight =
      `${Math.max(192, innerHeight - $("tab").getBoundingClientRect().top - 64)}px`;
    fill($("tab"), panel);
    update = TABS[currentTab($("tabs"), "tab")](panel, refresh);
    refresh();
  });
  return refresh;
}
