import { request } from "../lib/api.js";
import { fill, html, refill } from "../lib/dom.js";
import { isLive } from "../lib/jobs.js";
import { empty, link } from "../lib/parts.js";

const MOST_CHARACTERS = 200_000;

export function logTab(panel) {
  const lines = html("pre.log", { tabindex: 0, role: "region", "aria-label": "Log" });
  const note = html("p.muted");
  return async (job) => {
    const path = `/v1/jobs/${job.id}/log`;
    const text = (await (await request(path)).text()).replaceAll("\r\n", "\n");
    if (!text)
      return fill(
        panel,
        html(
          "div.card",
          empty(
            "The log is empty",
            isLive(job)
              ? "Lines appear here as the solver writes them."
              : "This job wrote nothing.",
          ),
        ),
      );
    if (!lines.isConnected) fill(panel, note, html("div.card.flush", lines));
    // Follow the end, unless the reader has scrolled up.
    const following = lines.scrollTop + lines.clientHeight >= lines.scrollHeight - 8;
    note.hidden = text.length <= MOST_CHARACTERS;
    refill(note, "This is the end of a long log. ", link(path, "Open all of it"));
    refill(lines, text.slice(-MOST_CHARACTERS));
    if (following) lines.scrollTop = lines.scrollHeight;
  };
}
