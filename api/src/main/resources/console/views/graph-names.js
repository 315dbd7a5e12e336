import { fitted, label, widthOf } from "../charts/marks.js";

const DIRECTIONS = 12;
const CLEARANCE = 9;
const HALF_HEIGHT = 7;

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < a.reach + b.reach && Math.abs(a.y - b.y) < 2 * HALF_HEIGHT;

/** Sets each name beside its vertex, clear of the others and as far from its edges as it can be. */
export function placeNames(vertices, points, edges, width) {
  const taken = points.map((point) => ({ ...point, reach: 4 }));
  return vertices.map((vertex, index) => {
    const { x, y } = points[index];
    const text = fitted(vertex.name, 110);
    const reach = widthOf(text) / 2;
    const neighbours = edges
      .filter(({ ends }) => ends.includes(index))
      .map(({ ends }) => points[ends[0] + ends[1] - index]);
    const spots = d3.range(DIRECTIONS).map((step) => {
      const angle = 2 * Math.PI * (step / DIRECTIONS - 0.25);
      const side = Math.sign(Math.round(10 * Math.cos(angle)));
      const spot = {
        x: x + CLEARANCE * Math.cos(angle) + side * reach,
        y: y + (CLEARANCE + HALF_HEIGHT) * Math.sin(angle),
        reach,
      };
      const nearestEdge =
        d3.max(neighbours, (other) => Math.cos(Math.atan2(other.y - y, other.x - x) - angle)) ?? 0;
      const isOutside = spot.x < reach || spot.x > width - reach;
      return {
        ...spot,
        cost:
          nearestEdge +
          3 * taken.filter((other) => overlap(spot, other)).length +
          (isOutside ? 10 : 0),
      };
    });
    const best = d3.least(spots, (spot) => spot.cost);
    taken.push(best);
    return label(best.x, best.y, text, "middle", ".halo.caption");
  });
}
