import { html, svg } from "../lib/dom.js";

const STYLES = [
  "color",
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linejoin",
  "paint-order",
  "opacity",
  "font-family",
  "font-size",
];
const MARGIN = 20;
const TITLE_HEIGHT = 32;

/** A copy that needs no style sheet: each element states what it does not inherit. */
function styledCopy(chart) {
  const copy = chart.cloneNode(true);
  const copies = [copy, ...copy.querySelectorAll("*")];
  [chart, ...chart.querySelectorAll("*")].forEach((element, index) => {
    const own = getComputedStyle(element);
    const inherited = element === chart ? null : getComputedStyle(element.parentElement);
    for (const name of STYLES) {
      const value = own.getPropertyValue(name);
      if (value !== inherited?.getPropertyValue(name)) copies[index].setAttribute(name, value);
    }
    if (element.hasAttribute("href"))
      copies[index].setAttribute("href", new URL(element.getAttribute("href"), location));
  });
  copy.querySelector(".readout")?.remove();
  return copy;
}

/** Downloads a chart with its title, in the colours that it has on the screen. */
export function saveSvg(chart, title) {
  const copy = styledCopy(chart);
  copy.setAttribute("x", MARGIN);
  copy.setAttribute("y", MARGIN + TITLE_HEIGHT);
  const width = chart.width.baseVal.value + 2 * MARGIN;
  const height = chart.height.baseVal.value + 2 * MARGIN + TITLE_HEIGHT;
  const { fill, fontFamily } = getComputedStyle(chart);
  const sheet = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svg("rect", { width, height, fill: getComputedStyle(chart.closest(".card")).backgroundColor }),
    svg(
      "text",
      {
        x: MARGIN,
        y: MARGIN + 14,
        fill,
        "font-family": fontFamily,
        "font-size": 15,
        "font-weight": 600,
      },
      title,
    ),
    copy,
  );
  const href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(sheet)], { type: "image/svg+xml" }),
  );
  html("a", {
    href,
    download: `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
