const NONE = "–";

// The server's clock stamps every job, and this machine's may be off.
const skew = Date.parse(document.documentElement.dataset.now) - Date.now();

const decimal = new Intl.NumberFormat("en-US", {
  maximumSignificantDigits: 7,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
});
const rough = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const calendar = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

export function number(value) {
  if (value == null) return NONE;
  const size = Math.abs(value);
  if (size === 0) return "0";
  return size < 1e-4 || size >= 1e16
    ? Number(value.toPrecision(7)).toExponential()
    : decimal.format(value);
}

export function percent(share) {
  if (share == null) return NONE;
  if (share > 0 && share < 1e-6) return "<0.0001%";
  return share > 100 ? ">10,000%" : `${rough.format(100 * share)}%`;
}

export function duration(seconds) {
  if (seconds === 0) return "0 s";
  if (seconds < 1) return `${rough.format(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${Number(seconds.toFixed(seconds < 10 ? 2 : 1))} s`;
  const both = (count, size, large, small) =>
    `${Math.floor(count / size)} ${large}` + (count % size ? ` ${count % size} ${small}` : "");
  if (seconds < 3599.5) return both(Math.round(seconds), 60, "min", "s");
  if (seconds < 86400) return both(Math.round(seconds / 60), 60, "h", "min");
  return both(Math.round(seconds / 3600), 24, "d", "h");
}

export const secondsSince = (time) => Math.max(0, Date.now() + skew - Date.parse(time)) / 1000;

export function ago(time) {
  const minutes = Math.floor(secondsSince(time) / 60);
  if (minutes < 1) return "just now";
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 2880
    ? `${Math.floor(minutes / 60)} h ago`
    : `${Math.floor(minutes / 1440)} days ago`;
}

export const moment = (time) => (time ? calendar.format(new Date(time)) : NONE);

export const bytes = (size) =>
  size < 1e6 ? `${rough.format(size / 1e3)} kB` : `${rough.format(size / 1e6)} MB`;

export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** A snake_case name as the start of a sentence. */
export const words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** Any JSON value, on one line. */
export function plain(value) {
  if (value == null || typeof value === "number") return number(value);
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** For a label on a chart, where the whole value is a hover away. */
export function brief(value) {
  const isShort = value == null || Number.isInteger(value);
  return number(
    isShort ? value : Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)),
  );
}
