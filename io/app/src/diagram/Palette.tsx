import { useStore } from '../project/store';
import { kindsIn } from '../project/tree';
import { NodeSymbol } from './NodeSymbol';

export const draggedKind = 'application/x-stormgraph-node';

/** A button for each kind of node. It is clicked, or dragged onto the diagram. */
export function Palette({ onAdd }: { onAdd(variant: number, type: string): void }) {
  const declarations = useStore((state) => state.declarations);
  return (
    <>
      <span className="muted">Add</span>
      {kindsIn(declarations, 'nodes').map((kind, variant) => {
        const form = kind.kind === 'form' ? declarations?.forms[kind.form] : undefined;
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
