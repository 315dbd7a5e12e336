// What stands behind a job's ending and its bound, in plain words.
import { words } from "./format.js";
import { badge } from "./parts.js";

const MEANINGS = {
  certified: "Solveq checked the proof itself.",
  confirmed: "A second solver reached the same.",
  claimed: "This is one solver’s word.",
};

export const proofMeaning = (job) => MEANINGS[job.proof];

export const proofBadge = (job) =>
  job.proof && badge(job.proof === "claimed" ? "plain" : "good", words(job.proof));
