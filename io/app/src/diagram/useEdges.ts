import { type Edge, MarkerType } from '@xyflow/react';
import { useMemo } from 'react';
import type { Link } from '../engine/model';
import { stormIndexOf, useStore } from '../project/store';
import { handleId, idOf } from './ids';

const arrow = { type: MarkerType.ArrowClosed, width: 14, height: 14, color: '#7d8b9b' };
const backArrow = { ...arrow, width: 20, height: 20, orient: 'auto-start-reverse' };

export function useEdges(selected: string | undefined): Edge[] {
  const links = useStore((state) => state.outline?.links);
  const results = useStore((state) => state.ran?.results);
  const stormIndex = useStore(stormIndexOf);
  const key = useMemo(() => {
    const reversed = new Set(results?.nodes.filter(({ peaks }) => peaks[stormIndex]?.reverse).map(({ name }) => name));
    const drawn = links?.filter((link) => link.to) ?? [];
    // Reverse flow is known for a pond as a whole, so its link is marked only if it has no other.
    const isOnly = (link: Link) => drawn.every((other) => other.from !== link.from || other.to === link.to);
    return JSON.stringify(drawn.map((link) => ({ ...link, flowsBack: reversed.has(link.from) && isOnly(link) })));
  }, [links, results, stormIndex]);
  return useMemo(
    () =>
      (JSON.parse(key) as (Link & { flowsBack: boolean })[]).map(({ path, from, to, label, flowsBack }) => {
        const id = idOf(JSON.stringify(path));
        return {
          id,
          source: idOf(from),
          target: idOf(to),
          sourceHandle: handleId(label),
          label: label || undefined,
          type: label ? 'smoothstep' : 'link',
          className: label ? 'branch' : undefined,
          markerEnd: arrow,
          markerStart: flowsBack ? backArrow : undefined,
          selected: id === selected,
          ariaLabel: `${from} ${label} drains to ${to}${flowsBack ? ', and water also flows back' : ''}`,
        };
      }),
    [key, selected],
  );
}
