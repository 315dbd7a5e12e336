// Keeps a page current, and says so when it cannot.
import { Refusal } from "./api.js";
import { $, fill } from "./dom.js";
import { notice } from "./parts.js";

const troubles = new Map();

function setTrouble(source, text) {
  if (troubles.get(source) === text) return;
  if (text) troubles.set(source, text);
  else troubles.delete(source);
  fill($("trouble"), troubles.size > 0 && notice("bad", [...troubles.values()].at(-1)));
}

export const pause = (millis) => new Promise((resume) => setTimeout(resume, millis));

export async function whenVisible() {
  while (document.hidden) {
    await new Promise((resume) =>
      document.addEventListener("visibilitychange", resume, { once: true }),
    );
  }
}

/**
 * Runs `refresh` now, then every `millis` while it returns true or the service is away. Runs never
 * overlap, and a slow one lengthens the pause. Returns a function that asks for a run at once.
 */
export function keepFresh(refresh, millis) {
  let timer;
  let running = false;
  let asked = false;
  async function run() {
    clearTimeout(timer);
    asked = running;
    if (running) return;
    running = true;
    const start = performance.now();
    let again;
    try {
      again = await refresh();
      setTrouble(refresh, undefined);
    } catch (failure) {
      if (!(failure instanceof Refusal)) reportError(failure);
      again = failure.mayPass;
      setTrouble(refresh, again ? `${failure.message} This page keeps trying.` : failure.message);
    }
    running = false;
    const rest = Math.max(millis, 3 * (performance.now() - start));
    if (asked) run();
    else if (again) timer = setTimeout(() => whenVisible().then(run), rest);
  }
  // After the caller has the function, so that `refresh` may use it.
  queueMicrotask(run);
  return run;
}

/** Runs `action` on a press, once at a time, and shows its refusal. */
export function onPress(button, action) {
  button.addEventListener("click", async () => {
    if (button.ariaBusy) return;
    button.ariaBusy = "true";
    try {
      await action();
      setTrouble(onPress, undefined);
    } catch (failure) {
      if (!(failure instanceof Refusal)) reportError(failure);
      setTrouble(onPress, failure.message);
    }
    button.ariaBusy = null;
  });
  return button;
}

/** Calls `action` once the typing has paused. */
export function debounced(action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, 200);
  };
}
