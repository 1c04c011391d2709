import { useStore } from '../project/store';
import { formOf, kindsIn } from '../project/tree';
import { NodeSymbol } from './NodeSymbol';

export const draggedKind = 'application/x-stormgraph-node';

/** A button for each kind of node. It is clicked, or dragged onto the diagram. */
export function Palette({ onAdd }: { onAdd(variant: number, type: string): void }) {
  const declarations = useStore((state) => state.declarations);
  return (
    <>
      <span className="muted">Add</span>
      {kindsIn(declarations, 'nodes').map((kind, variant) => {
        const form = formOf(declarations, kind);
        return (
          <button
            key={kind.label}
            type="button"
            className="quiet"
            aria-label={`Add ${kind.label.toLowerCase()}`}
            title={form?.help}
            draggable
            onDragStart={(event) => event.dataTransfer.setData(draggedKind, `${variant}`)}
            onClick={() => onAdd(variant, form?.name ?? '')}
          >
            <NodeSymbol type={form?.name ?? ''} /> {kind.label}
          </button>
        );
      })}
    </>
  );
}
