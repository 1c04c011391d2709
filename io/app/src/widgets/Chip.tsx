import { X } from 'lucide-react';

/** A chosen name, which a click removes. */
export function Chip({ name, label, onRemove }: { name: string; label: string; onRemove(): void }) {
  return (
    <button type="button" className="chip" aria-label={label} onClick={onRemove}>
      {name} <X />
    </button>
  );
}
