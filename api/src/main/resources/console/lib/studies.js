import { shortId } from "./jobs.js";

export const KIND_NAMES = {
  compare: "Comparison of variants",
  sweep: "Sweep",
  pareto: "Pareto front",
  race: "Race",
  benchmark: "Benchmark",
};

export const studyName = (study) =>
  study.name || `${study.model} ${study.kind} ${shortId(study.id)}`;
