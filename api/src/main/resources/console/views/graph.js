import { chart, fitted, label, series, tip, widest } from "../charts/marks.js";
import { svg } from "../lib/dom.js";
import { placeNames } from "./graph-names.js";
import { layOut } from "./graph-layout.js";

const MOST_NAMED = 60;
export const MOST_VERTICES = 20000;
const MARGIN = 26;

/** Fits places to the width. A real map keeps its proportions; a layout turns upright if narrow. */
function fit(places, isMap, width) {
  const turned = !isMap && width < 420;
  const points = places.map(({ x, y }) => (turned ? { x: y, y: x } : { x, y: -y }));
  const [[west, east], [north, south]] = [
    d3.extent(points, (p) => p.x),
    d3.extent(points, (p) => p.y),
  ];
  const tallest = isMap ? 520 : Math.min(560, 240 + 8 * places.length);
  const across = (width - 2 * MARGIN) / (east - west || 1e-9);
  const down = (tallest - 2 * MARGIN) / (south - north || 1e-9);
  const stretch = isMap ? 1 : 1.6;
  const [xScale, yScale] = [Math.min(across, down * stretch), Math.min(down, across * stretch)];
  return {
    height: Math.round((south - north) * yScale) + 2 * MARGIN,
    points: points.map((p) => ({
      x: width / 2 + (p.x - (west + east) / 2) * xScale,
      y: MARGIN + (p.y - north) * yScale,
    })),
  };
}

/** `bend` parts the edges that join the same two vertices. */
function connection(edge, from, to, bend, radius, detailed) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const via = {
    x: (from.x + to.x) / 2 + (bend * (to.y - from.y)) / length,
    y: (from.y + to.y) / 2 - (bend * (to.x - from.x)) / length,
  };
  const angle = (Math.atan2(to.y - via.y, to.x - via.x) * 180) / Math.PI;
  const isLoop = from === to;
  const curve = isLoop ? `c-30,-40 30,-40 0,0` : `Q${via.x},${via.y} ${to.x},${to.y}`;
  const middle = isLoop
    ? { x: from.x, y: from.y - 30 }
    : { x: (from.x + 2 * via.x + to.x) / 4, y: (from.y + 2 * via.y + to.y) / 4 };
  return {
    line: svg(
      edge.highlighted ? `g.${series(edge.colour)}` : "g.dim",
      tip(`${edge.from} → ${edge.to}${edge.label == null ? "" : `: ${edge.label}`}`),
      svg("path.line", { d: `M${from.x},${from.y}${curve}` }),
      detailed &&
        !isLoop &&
        length > 2 * radius + 10 &&
        svg("path.solid", {
          d: `M${-radius},0l-8,-4v8z`,
          transform: `translate(${to.x} ${to.y}) rotate(${angle})`,
        }),
    ),
    text:
      detailed &&
      edge.label != null &&
      label(
        middle.x,
        middle.y,
        fitted(edge.label, 80),
        "middle",
        edge.highlighted ? ".halo.caption" : ".halo.caption.faint",
      ),
  };
}

export function graph(view) {
  const vertices = view.vertices.slice(0, MOST_VERTICES);
  const indexOf = new Map(vertices.map((vertex, index) => [vertex.name, index]));
  const known = view.edges.filter((edge) => indexOf.has(edge.from) && indexOf.has(edge.to));
  const colours = new Map([...new Set(known.map((edge) => edge.group))].map((key, i) => [key, i]));
  const edges = d3
    .sort(known, (edge) => edge.highlighted)
    .map((edge) => ({
      ...edge,
      colour: colours.get(edge.group),
      ends: [indexOf.get(edge.from), indexOf.get(edge.to)],
    }));
  const bundles = [...d3.group(edges, (edge) => d3.sort(edge.ends).join()).values()];
  const bends = new Map(
    bundles.flatMap((bundle) =>
      bundle.map((edge, index) => [
        edge,
        36 * (index - (bundle.length - 1) / 2) * (edge.ends[0] < edge.ends[1] ? 1 : -1),
      ]),
    ),
  );
  const isMap = vertices.every((vertex) => vertex.position);
  const places = isMap
    ? vertices.map((vertex) => vertex.position)
    : layOut(
        vertices.length,
        bundles.map(([edge]) => edge.ends),
      );
  const named = vertices.length <= MOST_NAMED;
  const inside = named && !isMap && widest(vertices.map((vertex) => vertex.name)) <= 22;
  const radius = inside ? 13 : vertices.length > 300 ? 1.5 : named ? 4.5 : 3;
  return (width) => {
    if (vertices.length === 0) return chart(width, MARGIN);
    const { points, height } = fit(places, isMap, width);
    const drawn = edges.map((edge) =>
      connection(
        edge,
        points[edge.ends[0]],
        points[edge.ends[1]],
        bends.get(edge),
        radius,
        named && edges.length <= 3 * MOST_NAMED,
      ),
    );
    const node = (vertex, index) => {
      const { x, y } = points[index];
      return svg(
        vertex.highlighted ? "g.series-0" : "g.series-9",
        tip(vertex.name),
        svg(vertex.highlighted ? "circle.solid" : "circle.hollow", {
          cx: x,
          cy: y,
          r: vertex.highlighted && !inside ? radius + 2 : radius,
        }),
        inside && label(x, y, vertex.name, "middle", vertex.highlighted ? ".inverse" : ""),
      );
    };
    return chart(
      width,
      height,
      drawn.map((edge) => edge.line),
      drawn.map((edge) => edge.text),
      vertices.map(node),
      named && !inside && placeNames(vertices, points, edges, width),
    );
  };
}
