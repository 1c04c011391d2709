import { type Edge, MarkerType } from '@xyflow/react';
import { useMemo, useRef } from 'react';
import type { Link, Point } from '../engine/model';
import { diagnosticsOf, stormOf, useStore } from '../project/store';
import { child } from '../project/tree';
import { nodePositions } from './commands';
import { nodeSize } from './layout';
import { type Card, type CardData, handleId, markWords } from './NodeCard';

/** Names may hold any character, and the diagram puts ids into selectors. */
export const idOf = (name: string) => `n${encodeURIComponent(name)}`;
export const nameOf = (id: string) => decodeURIComponent(id.slice(1));

function useCardData(refused: ReadonlySet<string>): CardData[] {
  const outline = useStore((state) => state.outline);
  const results = useStore((state) => state.ran?.results);
  const storm = useStore(stormOf);
  const diagnostics = useStore(diagnosticsOf);
  return useMemo(() => {
    const computed = new Map(results?.nodes.map((node) => [node.name, node]));
    const stormIndex = results?.storms.findIndex(({ name }) => name === storm) ?? 0;
    const troubles = new Map(
      diagnostics.filter(({ path }) => path[0] === 'nodes').map((one) => [one.path[1], one.severity]),
    );
    const branches = new Map<string, CardData['branches']>();
    for (const { from, to, label, path } of outline?.links ?? []) {
      if (label) branches.set(from, [...(branches.get(from) ?? []), { label, isOptional: !to && path.length > 3 }]);
    }
    return (child(outline?.tree, 'nodes')?.entries ?? []).map((node) => {
      const { flow = '', stage = '' } = computed.get(node.key)?.peaks[stormIndex] ?? {};
      const trouble = troubles.get(node.key) ?? '';
      return {
        name: node.key,
        type: child(node, 'type')?.text?.toLowerCase() ?? '',
        flow,
        stage,
        mark: trouble !== 'error' && computed.get(node.key)?.fails ? 'fails' : trouble,
        branches: branches.get(node.key) ?? [],
        isRefused: refused.has(node.key),
      };
    });
  }, [outline, results, storm, diagnostics, refused]);
}

/** A card that has not changed is the same object as before, so that a large diagram is not drawn again. */
export function useCards(dragged: ReadonlyMap<string, Point>, refused: ReadonlySet<string>): Card[] {
  const data = useCardData(refused);
  const outline = useStore((state) => state.outline);
  const selected = useStore((state) => state.selected);
  const laidOut = useMemo(() => nodePositions(outline), [outline]);
  const earlier = useRef(new Map<string, { key: string; card: Card }>());

  return useMemo(() => {
    const before = earlier.current;
    earlier.current = new Map();
    return data.map((one) => {
      const position = dragged.get(one.name) ?? laidOut.get(one.name) ?? { x: 0, y: 0 };
      const key = JSON.stringify([one, position, one.name === selected]);
      const known = before.get(one.name);
      const card: Card =
        known?.key === key
          ? known.card
          : {
              id: idOf(one.name),
              type: 'card',
              data: one,
              position,
              ...nodeSize,
              measured: nodeSize,
              selected: one.name === selected,
              ariaLabel: [one.name, one.type, one.flow, markWords[one.mark]].filter(Boolean).join(', '),
            };
      earlier.current.set(one.name, { key, card });
      return card;
    });
  }, [data, dragged, laidOut, selected]);
}

const arrow = { type: MarkerType.ArrowClosed, width: 14, height: 14, color: '#7d8b9b' };

export function useEdges(selected: string | undefined): Edge[] {
  const links = useStore((state) => state.outline?.links);
  const key = useMemo(() => JSON.stringify(links ?? []), [links]);
  return useMemo(
    () =>
      (JSON.parse(key) as Link[])
        .filter((link) => link.to)
        .map(({ path, from, to, label }) => {
          const id = idOf(JSON.stringify(path));
          return {
            id,
            source: idOf(from),
            target: idOf(to),
            sourceHandle: handleId(label),
            label: label || undefined,
            type: label ? 'smoothstep' : 'default',
            className: label ? 'branch' : undefined,
            markerEnd: arrow,
            selected: id === selected,
            ariaLabel: `${from} ${label} drains to ${to}`,
          };
        }),
    [key, selected],
  );
}
