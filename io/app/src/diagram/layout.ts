import { Graph, layout } from '@dagrejs/dagre';
import type { Link, Place, Point } from '../engine/model';

export const nodeSize = { width: 132, height: 50 };
const gap = { x: 34, y: 18 };
const mostForBestLayout = 120;

/** From left to right, as the water flows. */
function layOut(names: string[], links: Link[]): Point[] {
  const isLarge = names.length > mostForBestLayout;
  const ranker = isLarge ? 'longest-path' : 'network-simplex';
  const graph = new Graph().setGraph({ rankdir: 'LR', ranksep: gap.x, nodesep: gap.y, edgesep: 8, ranker });
  const ids = new Map(names.map((name, index) => [name, `n${index}`]));
  for (const id of ids.values()) graph.setNode(id, { ...nodeSize });
  for (const link of links) {
    const [from, to] = [ids.get(link.from), ids.get(link.to)];
    if (from && to && from !== to) graph.setEdge(from, to, {});
  }
  layout(graph, { disableOptimalOrderHeuristic: isLarge });
  return [...ids.values()].map((id) => ({ x: graph.node(id).x, y: graph.node(id).y }));
}

/** Where every node is. Those that the scenario does not place are laid out beneath those that it does. */
export function positionsOf(names: string[], links: Link[], places: Place[]): Map<string, Point> {
  const known = new Set(names);
  const positions = new Map<string, Point>(
    places.filter(({ name }) => known.has(name)).map(({ name, x, y }) => [name, { x, y }]),
  );
  const unplaced = names.filter((name) => !positions.has(name));
  if (unplaced.length === 0) return positions;
  const placed = [...positions.values()];
  const left = placed.length > 0 ? Math.min(...placed.map(({ x }) => x)) : 0;
  const top = placed.length > 0 ? Math.max(...placed.map(({ y }) => y)) + nodeSize.height + gap.y : 0;
  layOut(unplaced, links).forEach(({ x, y }, index) => {
    positions.set(unplaced[index] ?? '', { x: Math.round(left + x - nodeSize.width / 2), y: Math.round(top + y) });
  });
  return positions;
}

/** The first spot at or below a point where a node would cover no other. */
export function freeSpot(wanted: Point, taken: Iterable<Point>): Point {
  const others = [...taken];
  const spot = { ...wanted };
  const covers = ({ x, y }: Point) =>
    Math.abs(x - spot.x) < nodeSize.width + gap.y && Math.abs(y - spot.y) < nodeSize.height + gap.y;
  while (others.some(covers)) spot.y += gap.y;
  return spot;
}

/** The spot so many columns downstream. */
export const shifted = ({ x, y }: Point, columns: number): Point => ({ x: x + columns * (nodeSize.width + gap.x), y });
