import { Plus, X } from 'lucide-react';
import type { ClipboardEvent } from 'react';
import type { Path, TableVariant, Tree } from '../engine/model';
import { edit } from '../project/editing';
import { startsWith } from '../project/tree';
import { IconButton } from '../widgets/IconButton';
import { CopyButton } from './CopyButton';
import { LiveInput } from './LiveInput';
import { hasError, useProblems } from './Problems';

interface Props {
  label: string;
  path: Path;
  variant: TableVariant;
  rows: Tree[];
}

export function TableEditor({ label, path, variant: { columns }, rows }: Props) {
  const problems = useProblems(path);
  const isWrong = (row: string, column: number) =>
    hasError(
      problems.filter((one) => one.path.length > path.length && startsWith([...path, row, `${column}`], one.path)),
    );

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.trim())) return; // one cell is pasted as any text is
    event.preventDefault();
    if (event.target instanceof HTMLElement) event.target.blur();
    void edit([{ do: 'paste', path, text }]);
  }

  const cells = () => [
    columns.map(({ label: name, unit }) => (unit ? `${name} (${unit})` : name)),
    ...rows.map((row) => row.entries?.map((cell) => cell.text ?? '') ?? []),
  ];

  return (
    <div className="table-editor" onPaste={paste}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.label} scope="col">
                {column.label}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={row.key}>
              {columns.map((column, at) => (
                <td key={column.label}>
                  <LiveInput
                    aria-label={`${column.label}, row ${index + 1}`}
                    aria-invalid={isWrong(row.key, at)}
                    path={[...path, row.key, `${at}`]}
                    value={row.entries?.[at]?.text ?? ''}
                    unit={column.unit}
                    placeholder={column.unit ? '' : column.otherUnits}
                  />
                </td>
              ))}
              <td>
                <IconButton
                  icon={X}
                  label={`Remove row ${index + 1}`}
                  onClick={() => edit([{ do: 'remove', path: [...path, row.key] }])}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row">
        <button type="button" className="small" onClick={() => edit([{ do: 'add', path }])}>
          <Plus /> Add a row
        </button>
        <CopyButton what={label} rows={cells} />
      </div>
      <p className="help">To replace the table, paste spreadsheet cells into any cell. Headings may give the units.</p>
    </div>
  );
}
