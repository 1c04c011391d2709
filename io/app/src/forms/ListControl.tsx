import { useState } from 'react';
import type { Path, TypedVariant } from '../engine/model';
import { edit } from '../project/editing';
import { Chip } from '../widgets/Chip';
import { Picker } from '../widgets/Picker';
import { useReferences } from './references';

interface Props {
  id: string;
  path: Path;
  item: TypedVariant;
  items: string[];
}

const setList = (path: Path, items: string[]) => edit([{ do: 'list', path, items }]);

function NameList({ id, path, item, items }: Props) {
  const others = useReferences(item.refersTo, path).filter((choice) => !items.includes(choice.value));
  const without = (name: string) => items.filter((other) => other !== name);
  return (
    <div className="chips">
      {[...new Set(items)].map((name) => (
        <Chip key={name} name={name} label={`Remove ${name}`} onRemove={() => setList(path, without(name))} />
      ))}
      <Picker
        id={id}
        value=""
        choices={others}
        placeholder={items.length === 0 && item.refersTo === 'storm' ? 'All storms' : 'Add'}
        onChange={(name) => setList(path, [...items, name])}
      />
    </div>
  );
}

function ValueList({ id, path, items }: Props) {
  const [draft, setDraft] = useState<string>();
  async function finish() {
    if (draft === undefined) return;
    // A blank among the values is kept, for the engine to refuse: dropping it would shift all that follow.
    const cells = draft.trim() === '' ? [] : draft.trimEnd().split(/[\t\n]/);
    await setList(
      path,
      cells.map((cell) => cell.trim()),
    );
    setDraft(undefined);
  }
  return (
    <textarea
      id={id}
      rows={5}
      placeholder="Type one value on each line, or paste a column from a spreadsheet."
      value={draft ?? items.join('\n')}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={finish}
    />
  );
}

/** A list of names, or of values. */
export const ListControl = (props: Props) => (props.item.refersTo ? <NameList {...props} /> : <ValueList {...props} />);
