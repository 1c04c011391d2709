import { useReactFlow, useViewportStore } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { getState, useStore } from '../project/store';
import { nodePositions } from './commands';
import { nodeSize } from './layout';

const margin = 28;
export const zooms = { least: 0.02, legible: 0.45, comfortable: 0.85, most: 1.15 };

/** The middle of the diagram, and the zoom at which all of it is seen. */
function wholeView(width: number, height: number) {
  const points = [...nodePositions(getState().outline).values()];
  if (points.length === 0 || width === 0) return undefined;
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs) + nodeSize.width];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys) + nodeSize.height];
  const zoom = Math.min(zooms.most, (width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
  return { x: (left + right) / 2, y: (top + bottom) / 2, zoom: Math.max(zooms.least, zoom) };
}

function centerOf(name: string | undefined) {
  const point = name === undefined ? undefined : nodePositions(getState().outline).get(name);
  return point && { x: point.x + nodeSize.width / 2, y: point.y + nodeSize.height / 2 };
}

/** Shows as much of the diagram as can be read, until the user moves the view, and keeps the selected node in sight. */
export function useViewKeeper() {
  const flow = useReactFlow();
  const width = useViewportStore((state) => state.width);
  const height = useViewportStore((state) => state.height);
  const selected = useStore((state) => state.selected);
  const wasMoved = useRef(false);

  const look = useCallback(
    ({ x, y, zoom }: { x: number; y: number; zoom: number }) =>
      void flow.setViewport({ zoom, x: width / 2 - x * zoom, y: height / 2 - y * zoom }),
    [flow, width, height],
  );

  const showLegibly = useCallback(() => {
    const whole = wholeView(width, height);
    if (!whole) return;
    look(whole.zoom >= zooms.legible ? whole : { ...(centerOf(getState().selected) ?? whole), zoom: zooms.legible });
  }, [look, width, height]);

  useEffect(() => {
    if (!wasMoved.current) showLegibly();
  }, [showLegibly]);

  useEffect(() => {
    const center = centerOf(selected);
    if (!center || width === 0) return;
    const { x, y, zoom } = flow.getViewport();
    const isInSight = (at: number, extent: number, size: number) =>
      Math.abs(at - size / 2) < (size - extent * zoom) / 2;
    if (
      isInSight(x + center.x * zoom, nodeSize.width, width) &&
      isInSight(y + center.y * zoom, nodeSize.height, height)
    )
      return;
    if (wasMoved.current) look({ ...center, zoom });
    else showLegibly();
  }, [selected, flow, width, height, look, showLegibly]);

  function fit() {
    const whole = wholeView(width, height);
    wasMoved.current = false;
    if (whole) look(whole);
  }

  function goTo(name: string) {
    const center = centerOf(name);
    wasMoved.current = true;
    if (center) look({ ...center, zoom: zooms.comfortable });
  }

  const noteMove = useCallback((event: unknown) => {
    if (event) wasMoved.current = true;
  }, []);

  return { fit, goTo, noteMove };
}
