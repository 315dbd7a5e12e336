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

/** Each tab refreshes by itself, so that a slow one does not hold up the next. */
function open(tab, currentJob) {
  const panel = html("div.stack");
  // Filling the window keeps the page from jumping while the new tab loads.
  const room = innerHeight - $("tab").getBoundingClientRect().top - 64;
  $("tab").style.minHeight = `${Math.max(192, room)}px`;
  fill($("tab"), panel);
  const refresh = keepFresh(async () => {
    if (!panel.isConnected) return false;
    const job = currentJob();
    await update(job);
    return isLive(job);
  }, 2000);
  const update = tab(panel, refresh);
  return refresh;
}

/** Only the open tab is loaded. Gives a function that refreshes it. */
export function openTabs(currentJob) {
  let refresh;
  onNavigate([$("tabs"), $("tab")], () => {
    const closed = refresh;
    refresh = open(TABS[currentTab($("tabs"), "tab")], currentJob);
    // A last run takes back any trouble that it has reported.
    closed?.();
  });
  return () => refresh();
}
