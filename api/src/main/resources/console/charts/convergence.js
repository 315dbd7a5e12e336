// Objective and bound over time, for one job or several.
import { query, remember } from "../lib/address.js";
import { fill, html, svg } from "../lib/dom.js";
import { duration, number, percent } from "../lib/format.js";
import { segments } from "../lib/parts.js";
import { figure } from "./figure.js";
import {
  chart,
  fitted,
  label,
  legend,
  padded,
  plane,
  rule,
  series,
  ticksOf,
  widest,
} from "./marks.js";

const MOST_DOTS = 150;
const SMALLEST_GAP = 1e-6;
const LARGEST_GAP = 50;
const MODES = [
  ["close", "Close up"],
  ["all", "All values"],
  ["gap", "Gap"],
];

/** The events at which `field` took a new value. */
function changes(events, field) {
  const known = events.filter((event) => event[field] != null);
  return known.filter((event, index) => event[field] !== known[index - 1]?.[field]);
}

/** The events between one withdrawn bound and the next, each with the time at which they end. */
function stretches(run) {
  const all = [{ events: [], end: run.end }];
  for (const event of run.events) {
    if (event.type === "bound_withdrawn") {
      all.at(-1).end = event.solve_time;
      all.push({ events: [], end: run.end });
    }
    all.at(-1).events.push(event);
  }
  return all;
}

/** First solutions and bounds can be so poor that the rest would look flat beside them. */
function withoutOutliers(run) {
  const last = run.events.at(-1);
  const gap = Math.abs((last?.objective ?? last?.bound) - (last?.bound ?? last?.objective)) || 0;
  return ["objective", "bound"].flatMap((field) => {
    const values = changes(run.events, field).map((event) => event[field]);
    const distance = (value) => Math.abs(value - values.at(-1));
    const usual = d3.quantile(values, 0.6, distance);
    return values.length < 4
      ? values
      : values.filter((value) => distance(value) <= 3 * Math.max(usual, gap));
  });
}

/** Logarithmic. A gap that closes falls to the floor, which is then marked as zero. */
function gapAxis(events) {
  const [low = 1e-4, high = 1] = d3.extent(events, (event) => event.relative_gap || null);
  const within = (gap) => Math.max(SMALLEST_GAP, Math.min(LARGEST_GAP, gap));
  const domain = [within(low) / 3, within(high) * 1.5];
  const scale = d3.scaleLog().domain(domain).clamp(true);
  const span = domain[1] / domain[0];
  const leading = span > 200 ? /^1e/ : /^[125]e/;
  const ticks = scale
    .ticks(20)
    .filter((value) => leading.test(value.toExponential()) && value > domain[0] * span ** 0.09);
  const floor = events.some((event) => event.relative_gap === 0) ? [[domain[0], percent(0)]] : [];
  return { scale, ticks: () => [...floor, ...ticks.map((value) => [value, percent(value)])] };
}

function verticalAxis(runs, mode) {
  const events = runs.flatMap((run) => run.events);
  if (mode === "gap") return gapAxis(events);
  const values =
    mode === "close"
      ? runs.flatMap(withoutOutliers)
      : events.flatMap((event) => [event.objective, event.bound]);
  return { scale: d3.scaleLinear().domain(padded(values)) };
}

function timeAxis(runs) {
  const end = d3.max(runs, (run) => run.end) || 0.001;
  const [unit, size] =
    end < 1 ? ["ms", 0.001] : end < 300 ? ["s", 1] : end < 18000 ? ["min", 60] : ["h", 3600];
  const ticks = (_, count) =>
    ticksOf(d3.scaleLinear().domain([0, end / size]), count).map(([value, text]) => [
      value * size,
      `${text} ${unit}`,
    ]);
  return { scale: d3.scaleLinear().domain([0, end]), ticks };
}

/** At most one event for each half pixel, and the last one carried on to the run's end. */
function thinned(events, end, x) {
  const column = (event) => Math.floor(2 * x(event.solve_time));
  const kept = events.filter(
    (event, index) =>
      index === 0 || index === events.length - 1 || column(event) !== column(events[index + 1]),
  );
  return kept.length ? [...kept, { ...kept.at(-1), solve_time: end }] : [];
}

/** The first two colours are those of the objective and the bound. */
const memberColour = (index) => series(2 + (index % 7));

/** Who has found a solution or proved a bound, if that is more than one. */
function finders(run) {
  const names = new Set(run.events.flatMap((event) => [event.found_by, event.bound_by]));
  names.delete(undefined);
  return names.size > 1 ? [...names] : [];
}

/** The bounds at which another member took over from the one before. */
const handovers = (events) => changes(events, "bound_by");

const diamond = (x, y) => svg("path.dot", { d: `M${x},${y - 5}l5,5l-5,5l-5,-5z` });

function lines(run, colours, mode, x, y) {
  const time = (event) => x(event.solve_time);
  // Browsers drop a path that goes millions of pixels off the chart.
  const level = (field) => (event) => Math.max(-1e4, Math.min(1e4, y(event[field])));
  const steps = (part, field, classes) =>
    svg(`path.line${classes}`, {
      d: d3.line(time, level(field)).curve(d3.curveStepAfter)(
        thinned(changes(part.events, field), part.end, x),
      ),
    });
  const parts = stretches(run);
  if (mode === "gap")
    return parts.map((part) => steps(part, "relative_gap", `.${colours.objective}`));
  const hasBoth = (event) => event.objective != null && event.bound != null;
  const boundClasses = `.${colours.bound}${colours.bound === colours.objective ? ".dashed" : ""}`;
  const band = d3.area(time, level("bound"), level("objective")).curve(d3.curveStepAfter);
  const solutions = changes(run.events, "objective");
  const dots = solutions.length <= MOST_DOTS ? solutions : solutions.slice(-1);
  return svg(
    `g.${colours.objective}`,
    parts.map((part) => [
      svg("path.band", { d: band(thinned(part.events.filter(hasBoth), part.end, x)) }),
      steps(part, "bound", boundClasses),
    ]),
    steps(run, "objective", ""),
    colours.member &&
      handovers(run.events).map((event) =>
        svg(`g.${colours.member(event.bound_by)}`, diamond(time(event), level("bound")(event))),
      ),
    dots.map((event) =>
      svg(
        `g.${colours.member?.(event.found_by) ?? colours.objective}`,
        svg("circle.dot", { cx: time(event), cy: level("objective")(event), r: 3.5 }),
      ),
    ),
  );
}

/** What each run had reached at the time under the pointer. */
function readout(runs, at, x, area) {
  const time = x.invert(at);
  const texts = runs.flatMap((run) => {
    const event = run.events.findLast((each) => each.solve_time <= time) ?? {};
    const by = (field, whose) => {
      const source = run.events.find((each) => each[field] === event[field] && each[whose]);
      return source ? ` by ${source[whose]}` : "";
    };
    const values = [
      `Objective ${number(event.objective)}${by("objective", "found_by")}`,
      `Bound ${number(event.bound)}${by("bound", "bound_by")}`,
      `Gap ${percent(event.relative_gap)}`,
    ];
    return runs.length > 1
      ? `${fitted(run.name, 140)}: ${number(event.objective)}, gap ${percent(event.relative_gap)}`
      : values;
  });
  const rows = [`After ${duration(time)}`, ...texts];
  const width = widest(rows) + 20;
  const left = at + 10 + width < area.right ? at + 10 : Math.max(1, at - 10 - width);
  return [
    rule(".axis", at, area.top, at, area.bottom),
    svg("rect.tip", { x: left, y: area.top, width, height: 18 * rows.length + 12, rx: 6 }),
    rows.map((text, row) =>
      label(left + 10, area.top + 15 + 18 * row, text, "start", row ? "" : ".faint"),
    ),
  ];
}

function legendEntries(runs, mode) {
  const bounded =
    mode !== "gap" && runs.some((run) => run.events.some((event) => event.bound != null));
  if (runs.length > 1) {
    const names = runs.map((run, index) => ({ name: run.name, colour: series(index) }));
    return bounded ? [...names, { name: "bounds", colour: series(9), dashed: true }] : names;
  }
  const first = { name: mode === "gap" ? "Relative gap" : "Best solution", colour: series(0) };
  const members = mode === "gap" ? [] : finders(runs[0]);
  return [
    first,
    ...(bounded ? [{ name: "Bound", colour: series(1) }] : []),
    ...members.map((name, index) => ({ name: `by ${name}`, colour: memberColour(index) })),
  ];
}

function draw(runs, mode, pointer, width) {
  const height = width < 500 ? 210 : 260;
  const [horizontal, vertical] = [timeAxis(runs), verticalAxis(runs, mode)];
  const [x, y] = [horizontal.scale, vertical.scale];
  const { axes, area } = plane(width, height, horizontal, vertical);
  const key = legend(legendEntries(runs, mode), area.left, height + 4, width);
  const members = runs.length === 1 ? finders(runs[0]) : [];
  const colours = (index) => ({
    objective: series(index),
    bound: series(runs.length > 1 ? index : 1),
    member: members.length ? (name) => memberColour(Math.max(0, members.indexOf(name))) : null,
  });
  const clip = { y: area.top - 4, width, height: area.bottom - area.top + 8 };
  const overlay = svg("g.readout");
  const element = chart(
    width,
    height + 4 + key.height,
    axes,
    svg(
      "svg",
      { ...clip, viewBox: `0 ${clip.y} ${width} ${clip.height}` },
      runs.map((run, index) => lines(run, colours(index), mode, x, y)),
    ),
    key.element,
    overlay,
  );
  const point = (at) => {
    pointer.at = at;
    fill(overlay, at >= area.left && at <= area.right && readout(runs, at, x, area));
  };
  element.addEventListener("pointermove", (event) => point(d3.pointer(event, element)[0]));
  element.addEventListener("pointerleave", () => point(-1));
  point(pointer.at);
  return element;
}

/** A run is `{name, events, end}`. Of a solve in stages, one stage shows at a time. */
export function convergence() {
  let runs = [];
  const pointer = { at: -1 };
  const stages = html("span", { hidden: true });
  const mode = () =>
    MODES.map(([value]) => value).find((value) => value === query().get("plot")) ?? "close";
  const lastStage = (run) => run.events.at(-1)?.stage ?? 1;
  const stage = (run) => Math.min(Number(query().get("stage")) || Infinity, lastStage(run));
  const staged = (run) => ({
    name: run.name,
    events: run.events.filter((event) => event.stage === stage(run)),
    end: run.events.find((event) => event.stage > stage(run))?.solve_time ?? run.end,
  });
  const choose = (name) => (value) => {
    remember({ [name]: value });
    plot.redraw();
  };
  const plot = figure(
    "Convergence",
    (width) => draw(runs.map(staged), mode(), pointer, width),
    stages,
    segments("Plot", MODES, mode(), choose("plot")),
  );
  function show(latest) {
    runs = latest;
    const longest = d3.greatest(runs, lastStage);
    if (lastStage(longest) > Math.max(1, stages.querySelectorAll("input").length)) {
      const options = d3.range(1, lastStage(longest) + 1).map((each) => [each, `Stage ${each}`]);
      fill(stages, segments("Stage", options, stage(longest), choose("stage"))).hidden = false;
    }
    plot.redraw();
  }
  return { element: plot.element, show };
}
