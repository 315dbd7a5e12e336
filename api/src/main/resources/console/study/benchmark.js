// A benchmark's summary, and its row for each past job.

import { html } from "../lib/dom.js";
import { duration, number, percent, words } from "../lib/format.js";
import { outcome } from "../lib/jobs.js";
import { badge, link, table, tableCard } from "../lib/parts.js";

const TONES = { win: "good", tie: "plain", loss: "warn" };

const figure = (heading, cell, classes = "") => [heading, cell, `.number${classes}`];

const SUMMARY = [
  ["Contender", (each) => each.label, ".prose"],
  figure("Wins", (each) => number(each.wins)),
  figure("Ties", (each) => number(each.ties)),
  figure("Losses", (each) => number(each.losses)),
  figure("From the best", (each) => percent(each.mean_distance), ".optional"),
  figure("Total time", (each) => duration(each.total_time)),
  figure("Fastest of the best", (each) => number(each.fastest), ".optional"),
  figure("Optimal", (each) => number(each.optimal), ".optional"),
  figure("Failed", (each) => number(each.failed), ".optional"),
];

const cell = (result) => [
  result.verdict && [badge(TONES[result.verdict], words(result.verdict)), " "],
  link(
    `/jobs/${result.job_id}`,
    result.objective == null ? outcome(result) : number(result.objective),
  ),
  html("small", duration(result.solve_time)),
];

export const summaryCard = ({ contenders }) => tableCard("Summary", table(SUMMARY, contenders));

export const rowColumns = ({ contenders }) => [
  ["Past job", (row) => [link(`/jobs/${row.job_id}`, row.name), html("small", row.note)], ".prose"],
  ...contenders.map((each, place) => figure(each.label, (row) => cell(row.outcomes[place]))),
];
