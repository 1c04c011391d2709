import { useState } from 'react';
import type { Grid } from '../engine/results';
import { CopyButton } from '../forms/CopyButton';

const rowsAtFirst = 200;

interface Props {
  title: string;
  grid: Grid;
  notes?: string[];
  rowClass?(row: number): string | undefined;
}

export function DataTable({ title, grid: { headings, rows }, notes, rowClass }: Props) {
  const [shown, setShown] = useState(rowsAtFirst);
  const titles = headings.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
  const columns = headings.map((heading, id) => ({ ...heading, id, className: heading.isNumber ? 'number' : '' }));
  const visible = rows.slice(0, shown).map((cells, id) => ({ cells, id }));
  return (
    <div className="data-table">
      <header>
        <h3>{title}</h3>
        <CopyButton what={title} rows={() => [titles, ...rows]} />
      </header>
      {notes && <p className="notes">{notes.join('\n')}</p>}
      <table aria-label={title}>
        <thead>
          <tr>
            {columns.map(({ id, name, unit, className }) => (
              <th key={id} scope="col" className={className}>
                {name} {unit && <span className="muted">({unit})</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {visible.map((row) => (
            <tr key={row.id} className={rowClass?.(row.id)}>
              {columns.map(({ id, className }) => (
                <td key={id} className={className}>
                  {row.cells[id]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button type="button" className="small" onClick={() => setShown(shown * 5)}>
          Show more of the {rows.length.toLocaleString('en-US')} rows
        </button>
      )}
    </div>
  );
}
