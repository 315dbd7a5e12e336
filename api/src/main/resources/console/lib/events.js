import { all } from "./api.js";
import { secondsSince } from "./format.js";
import { isLive } from "./jobs.js";
import { pause, whenVisible } from "./live.js";

const TYPES = [
  "queued",
  "started",
  "solution",
  "bound",
  "bound_withdrawn",
  "stage",
  "requeued",
  "finished",
];

/** Adds a job's stored events that `events` lacks. */
export async function catchUp(id, events) {
  for (const event of await all(`/v1/jobs/${id}/events`, { after: events.length })) {
    if (event.seq === events.length + 1) events.push(event);
  }
}

/** Ends with the stream, or when the page is hidden: a browser has only six connections to a host. */
function listen(id, events, onEvent) {
  return new Promise((done) => {
    const stream = new EventSource(`/v1/jobs/${id}/events?after=${events.length}`);
    const close = () => {
      stream.close();
      document.removeEventListener("visibilitychange", close);
      done();
    };
    const hear = (message) => {
      const event = JSON.parse(message.data);
      events.push(event);
      if (event.type === "finished") close();
      onEvent(event);
    };
    for (const type of TYPES) stream.addEventListener(type, hear);
    stream.addEventListener("error", close);
    document.addEventListener("visibilitychange", close);
  });
}

/** Keeps `events` up to date until the job's last, each event once, through any break. */
export async function follow(id, events, onEvent) {
  while (events.at(-1)?.type !== "finished") {
    await whenVisible();
    await listen(id, events, onEvent);
    await pause(1000);
  }
}

/** The seconds that a job has used. Between its events, the clock runs on. */
export function timeUsed(job, events) {
  const last = events.at(-1);
  const stored = Math.max(job.solve_time, last?.solve_time ?? 0);
  const ticking = isLive(job) && last && !["queued", "requeued", "finished"].includes(last.type);
  return ticking
    ? Math.max(stored, Math.min(job.options.time_limit, last.solve_time + secondsSince(last.at)))
    : stored;
}
