import { useMemo, useRef } from 'react';
import type { Point } from '../engine/model';
import { diagnosticsOf, stormIndexOf, useStore } from '../project/store';
import { child, typeOf } from '../project/tree';
import { nodePositions } from './commands';
import { idOf } from './ids';
import { nodeSize } from './layout';
import { type Card, type CardData, markWords } from './NodeCard';

function useCardData(refused: ReadonlySet<string>): CardData[] {
  const outline = useStore((state) => state.outline);
  const results = useStore((state) => state.ran?.results);
  const stormIndex = useStore(stormIndexOf);
  const diagnostics = useStore(diagnosticsOf);
  return useMemo(() => {
    const computed = new Map(results?.nodes.map((node) => [node.name, node]));
    const troubles = new Map(
      diagnostics.filter(({ path }) => path[0] === 'nodes').map((one) => [one.path[1], one.severity]),
    );
    const branches = new Map<string, CardData['branches']>();
    for (const { from, to, label, path } of outline?.links ?? []) {
      if (label) branches.set(from, [...(branches.get(from) ?? []), { label, isOptional: !to && path.length > 3 }]);
    }
    return (child(outline?.tree, 'nodes')?.entries ?? []).map((node) => {
      const { flow = '', stage = '', reverse = '' } = computed.get(node.key)?.peaks[stormIndex] ?? {};
      const trouble = troubles.get(node.key) ?? '';
      return {
        name: node.key,
        type: typeOf(node),
        flow,
        stage,
        reverse,
        mark: trouble !== 'error' && computed.get(node.key)?.fails ? 'fails' : trouble,
        branches: branches.get(node.key) ?? [],
        isRefused: refused.has(node.key),
      };
    });
  }, [outline, results, stormIndex, diagnostics, refused]);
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
              ariaLabel: [one.name, one.type, one.flow, one.reverse && `${one.reverse} back`, markWords[one.mark]]
                .filter(Boolean)
                .join(', '),
            };
      earlier.current.set(one.name, { key, card });
      return card;
    });
  }, [data, dragged, laidOut, selected]);
}
