import { send } from "../lib/api.js";
import { query } from "../lib/address.js";
import { $, fill } from "../lib/dom.js";

/** Where to go on to. The browser's own parser decides whether that is on this site. */
function destination() {
  const next = query().get("next") ?? "/";
  const url = next.startsWith("/") && URL.canParse(next, location) && new URL(next, location);
  return url.origin === location.origin ? url.href : "/";
}

$("sign-in").addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    await send("POST", "/v1/session", { key: $("key").value.trim() });
    location.replace(destination());
  } catch (refusal) {
    fill($("refusal"), refusal.message);
    $("key").ariaInvalid = "true";
    $("key").select();
  }
});
