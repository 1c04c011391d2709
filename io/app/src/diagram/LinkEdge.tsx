import { BaseEdge, type EdgeProps, getBezierPath, getSmoothStepPath } from '@xyflow/react';
import { nodeSize } from './layout';

/** A link that runs against the flow of the diagram, as one in a ring must, goes around beneath its nodes. */
export function LinkEdge({ markerStart, markerEnd, interactionWidth, ...ends }: EdgeProps) {
  const { sourceX, sourceY, targetX, targetY } = ends;
  const isLevel = Math.abs(sourceY - targetY) < 1.3 * nodeSize.height;
  const centerY = isLevel ? Math.max(sourceY, targetY) + 0.7 * nodeSize.height : undefined;
  const [path] = targetX < sourceX ? getSmoothStepPath({ ...ends, centerY, offset: 14 }) : getBezierPath(ends);
  return <BaseEdge path={path} markerStart={markerStart} markerEnd={markerEnd} interactionWidth={interactionWidth} />;
}
