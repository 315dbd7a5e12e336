import { get, send } from "../lib/api.js";
import { $, fill } from "../lib/dom.js";
import { onPress } from "../lib/live.js";

onPress($("sign-out"), async () => {
  await send("DELETE", "/v1/session");
  sessionStorage.clear();
  location.assign("/sign-in");
});

// The page's own requests say so when the service is away.
const session = await get("/v1/session").catch(() => null);
if (session?.authenticated) {
  fill($("tenant"), session.tenant);
  $("tenant").title = `Role: ${session.role}`;
  $("sign-out").hidden = false;
}
