// Places the vertices of a graph that has no positions. The same graph always gets the same places.

const SPACING = 40;
const MOST_FOR_ALL_PAIRS = 120;
const MOST_FOR_FORCES = 1000;

/** The fewest edges from `start` to each vertex. What it cannot reach counts as just beyond. */
function hopsFrom(start, neighbours) {
  const hops = neighbours.map(() => null);
  hops[start] = 0;
  const queue = [start];
  for (const vertex of queue) {
    for (const next of neighbours[vertex]) {
      if (hops[next] == null) queue.push(next);
      hops[next] ??= hops[vertex] + 1;
    }
  }
  const beyond = hops[queue.at(-1)] + 2;
  return hops.map((count) => count ?? beyond);
}

/** A first guess from the distances to far-apart vertices, so that the forces start untangled. */
function sketch(neighbours) {
  const west = hopsFrom(d3.maxIndex(hopsFrom(0, neighbours)), neighbours);
  const east = hopsFrom(d3.maxIndex(west), neighbours);
  const north = hopsFrom(
    d3.maxIndex(west, (hops, vertex) => Math.min(hops, east[vertex])),
    neighbours,
  );
  const jitter = d3.randomLcg(0.5);
  return neighbours.map((_, vertex) => ({
    x: SPACING * ((west[vertex] - east[vertex]) / 2 + jitter() / 2),
    y: SPACING * (north[vertex] + jitter() / 2),
  }));
}

/** Turns the places so that their longest extent is level, with the first vertex on the left. */
function levelled(places) {
  const [cx, cy] = [d3.mean(places, (p) => p.x), d3.mean(places, (p) => p.y)];
  const centred = places.map((p) => ({ x: p.x - cx, y: p.y - cy }));
  const angle =
    Math.atan2(
      2 * d3.sum(centred, (p) => p.x * p.y),
      d3.sum(centred, (p) => p.x ** 2 - p.y ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const side = centred[0].x * cos + centred[0].y * sin > 0 ? -1 : 1;
  return centred.map((p) => ({ x: side * (p.x * cos + p.y * sin), y: p.y * cos - p.x * sin }));
}

/** Each of `pairs` holds the indexes of two joined vertices. */
export function layOut(size, pairs) {
  const neighbours = d3.range(size).map(() => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const places = sketch(neighbours);
  if (size <= MOST_FOR_FORCES) {
    // A small graph gets a spring between every two vertices, as long as the way between them.
    const springs =
      size <= MOST_FOR_ALL_PAIRS
        ? d3.range(size).flatMap((source) =>
            hopsFrom(source, neighbours)
              .slice(0, source)
              .map((hops, target) => ({ source, target, hops })),
          )
        : pairs.map(([source, target]) => ({ source, target, hops: 1 }));
    d3.forceSimulation(places)
      .force(
        "springs",
        d3
          .forceLink(springs)
          .distance((spring) => SPACING * spring.hops)
          .strength((spring) => 0.3 / spring.hops ** 2),
      )
      .force("apart", d3.forceManyBody().strength(-40))
      .stop()
      .tick(size <= MOST_FOR_ALL_PAIRS ? 300 : 60);
  }
  return levelled(places);
}
