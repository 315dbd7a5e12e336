import { address } from "./address.js";

/** The service's refusal, or its silence, which has status 0. */
export class Refusal extends Error {
  constructor(status, detail, faults = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }

  get mayPass() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

const silence = () => Promise.reject(new Refusal(0, "The service does not answer."));

export async function request(path, options = {}) {
  const headers = { Accept: "application/json, text/plain", ...options.headers };
  const response = await fetch(path, { ...options, headers }).catch(silence);
  if (response.ok) return response;
  if (response.status === 401 && location.pathname !== "/sign-in") {
    location.assign(address("/sign-in", { next: location.pathname + location.search }));
  }
  // A proxy's error is not JSON.
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(
    response.status,
    problem.detail ?? `The service answered ${response.status}.`,
    problem.errors,
  );
}

export async function get(path, parameters = {}) {
  return (await request(address(path, parameters))).json().catch(silence);
}

/** Every item of a list. */
export async function all(path, parameters = {}) {
  const items = [];
  let cursor = null;
  do {
    const page = await get(path, { ...parameters, limit: 2000, cursor });
    items.push(...page.items);
    cursor = page.next_cursor;
  } while (cursor);
  return items;
}

/** The body is a form, JSON text, or a value to write as JSON. */
export async function send(method, path, body, headers = {}) {
  const isForm = body instanceof FormData;
  const response = await request(path, {
    method,
    body: isForm || typeof body === "string" ? body : JSON.stringify(body),
    headers: isForm ? headers : { "Content-Type": "application/json", ...headers },
  });
  return response.status === 204 ? null : response.json().catch(silence);
}
