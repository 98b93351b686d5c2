// Where the circles, arrows and labels of a drawing go.
import type { Point } from "../sheet/model";
import type { Edge, Graph, State } from "./graph";

export const radiusOf = (state: State): number =>
  Math.min(60, Math.max(24, 8 + 4.4 * state.label.length));

export interface Curve {
  path: string;
  head: string;
  label: Point;
}

const along = (from: Point, angle: number, length: number): Point => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});
const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const xy = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

function arrowHead(tip: Point, from: Point): string {
  const back = angleTo(tip, from);
  return `M${xy(tip)}L${xy(along(tip, back + 0.38, 12))}L${xy(along(tip, back - 0.38, 12))}Z`;
}

export function startArrow(state: State): Curve {
  const tip = along(state.at, Math.PI, radiusOf(state));
  const tail = along(tip, Math.PI, 30);
  return { path: `M${xy(tail)}L${xy(tip)}`, head: arrowHead(tip, tail), label: tail };
}

// Above the state, unless its other edges leave more room below.
function loop(state: State, graph: Graph): Curve {
  const neighbours = graph.edges.flatMap(({ from, to }) =>
    from === to ? [] : from === state ? [to] : to === state ? [from] : [],
  );
  const crowding = (angle: number): number =>
    Math.max(0.6, ...neighbours.map(({ at }) => Math.cos(angleTo(state.at, at) - angle)));
  const angle = crowding(Math.PI / 2) < crowding(-Math.PI / 2) ? Math.PI / 2 : -Math.PI / 2;
  const radius = radiusOf(state);
  const at = (turn: number, length: number): Point =>
    along(state.at, angle + turn, radius + length);
  return {
    path: `M${xy(at(-0.45, 0))}C${xy(at(-0.5, 52))} ${xy(at(0.5, 52))} ${xy(at(0.45, 0))}`,
    head: arrowHead(at(0.45, 0), at(0.42, 30)),
    label: at(0, 44),
  };
}

// An edge bends to make room for the one back, and around any state in its way.
export function curveOf({ from, to, label }: Edge, graph: Graph): Curve {
  if (from === to) return loop(from, graph);
  const side = angleTo(from.at, to.at) - Math.PI / 2;
  const middle = { x: (from.at.x + to.at.x) / 2, y: (from.at.y + to.at.y) / 2 };
  const isClear = (bend: number): boolean =>
    [0.15, 0.25, 0.35, 0.42, 0.5, 0.58, 0.65, 0.75, 0.85].every((t) => {
      const point = along(
        along(from.at, angleTo(from.at, to.at), t * distance(from.at, to.at)),
        side,
        2 * t * (1 - t) * bend,
      );
      return graph.states.every(
        (state) =>
          state === from || state === to || distance(state.at, point) > radiusOf(state) + 8,
      );
    });
  const bends = graph.edges.some((other) => other.from === to && other.to === from)
    ? [36, 100, 160]
    : [0, 100, -100, 160, -160];
  const bend = bends.find(isClear) ?? bends[0] ?? 0;
  const control = along(middle, side, bend);
  const [tail, tip] = [from, to].map((state) =>
    along(state.at, angleTo(state.at, control), radiusOf(state)),
  ) as [Point, Point];
  const apex = { x: (tail.x + tip.x) / 4 + control.x / 2, y: (tail.y + tip.y) / 4 + control.y / 2 };
  return {
    path: `M${xy(tail)}Q${xy(control)} ${xy(tip)}`,
    head: arrowHead(tip, control),
    label: along(
      apex,
      side,
      (bend < 0 ? -1 : 1) * (12 + 4.5 * label.length * Math.abs(Math.cos(side))),
    ),
  };
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Around the whole drawing, and around `points` too. */
export function boundsOf(graph: Graph, points: Point[] = []): Box {
  const corners = (at: Point, x: number, y: number): Point[] => [
    { x: at.x - x, y: at.y - y },
    { x: at.x + x, y: at.y + y },
  ];
  const all = [
    ...points,
    ...graph.states.flatMap((state) =>
      corners(state.at, radiusOf(state) + 36, radiusOf(state) + 18),
    ),
    ...graph.edges.flatMap((edge) =>
      corners(curveOf(edge, graph).label, 12 + 4.5 * edge.label.length, 16),
    ),
  ];
  const [xs, ys] = [all.map(({ x }) => x), all.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function stateAt(graph: Graph, point: Point): State | undefined {
  return graph.states.find((state) => distance(state.at, point) <= radiusOf(state) + 14);
}
