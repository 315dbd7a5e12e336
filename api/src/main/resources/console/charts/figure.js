import { fill, html, visible } from "../lib/dom.js";
import { saveSvg } from "./save.js";

/**
 * A titled picture that is drawn to the width it has, and can be saved. `draw(width)` gives an SVG
 * element. `controls` go beside the title.
 */
export function figure(title, draw, ...controls) {
  const canvas = html("div.canvas");
  let width = 0;
  const redraw = () =>
    width > 0 && fill(canvas, draw(width)).firstChild.setAttribute("aria-label", visible(title));
  const fit = () => {
    if (canvas.clientWidth === width) return;
    width = canvas.clientWidth;
    redraw();
  };
  // Drawing changes the canvas's height, which an observer may not do in its own callback.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(canvas);
  const save = html(
    "button.quiet.small",
    { onclick: () => saveSvg(canvas.firstChild, title) },
    "Save SVG",
  );
  const element = html(
    "figure",
    html("figcaption.heading", html("h2", title), html("div.actions", controls, save)),
    canvas,
  );
  return { element, redraw, fit };
}
