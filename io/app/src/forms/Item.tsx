import { ChevronDown, ChevronRight, CopyPlus, Trash2, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { CollectionVariant, Path, Tree } from '../engine/model';
import { edit } from '../project/editing';
import { IconButton } from '../widgets/IconButton';
import { Field } from './Field';
import { FormFields } from './FormFields';
import { NameInput } from './NameInput';
import { hasError, Problems, useProblems } from './Problems';
import { VariantSelect } from './VariantSelect';

interface Props {
  noun: string;
  path: Path;
  collection: CollectionVariant;
  value: Tree;
  canFold?: boolean;
  note?: string;
}

const summaryOf = (value: Tree) =>
  (value.entries ?? [])
    .filter((entry) => entry.text && entry.key !== 'description')
    .map((entry) =>
      /^[\d.]+ \w/.test(entry.text ?? '') || entry.key === 'type' ? entry.text : `${entry.key} ${entry.text}`,
    )
    .join(', ')
    .replaceAll('_', ' ');

/** One outlet, storm, criterion or other member of a collection. */
export function Item({ noun, path, collection, value, canFold = false, note }: Props) {
  const problems = useProblems(path);
  const [isOpen, setIsOpen] = useState(!canFold);
  if (!isOpen && hasError(problems)) setIsOpen(true);

  const isNamed = collection.kind === 'named';
  const canRename = isNamed && !collection.refersTo;
  const name = isNamed ? value.key : `${noun} ${Number(value.key) + 1}`;
  const current = value.variant ?? (collection.item.length === 1 && !value.text ? 0 : undefined);
  const shown = current === undefined ? undefined : collection.item[current];

  function body() {
    if (shown?.kind === 'form') return <FormFields form={shown.form} path={path} value={value} />;
    if (!shown) return <Problems problems={problems} />;
    const declared = { name, label: name, help: '', isRequired: true, default: '', variants: collection.item };
    return <Field declared={declared} path={path} value={value} hidesHead />;
  }

  return (
    <fieldset className="item" aria-label={isNamed ? `${noun} ${name}` : name}>
      <div className="item-head">
        {canFold && (
          <IconButton
            icon={isOpen ? ChevronDown : ChevronRight}
            label={`${isOpen ? 'Hide' : 'Edit'} ${name}`}
            onClick={() => setIsOpen(!isOpen)}
          />
        )}
        {canRename ? <NameInput label={`Name of ${noun}`} path={path} /> : <h3 data-numbered={!isNamed}>{name}</h3>}
        {!isOpen && problems.length > 0 && <TriangleAlert className="warning" aria-label="Has a warning" />}
        {isOpen ? (
          <VariantSelect label={`Type of ${name}`} path={path} variants={collection.item} current={current} />
        ) : (
          <button type="button" className="summary" onClick={() => setIsOpen(true)}>
            {summaryOf(value)}
          </button>
        )}
        {note && (
          <span className="note" title={note}>
            {note}
          </span>
        )}
        {isOpen && !collection.refersTo && (
          <IconButton icon={CopyPlus} label={`Duplicate ${name}`} onClick={() => edit([{ do: 'duplicate', path }])} />
        )}
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => edit([{ do: 'remove', path }])} />
      </div>
      {isOpen && body()}
    </fieldset>
  );
}
