import { Plus } from 'lucide-react';
import { useId } from 'react';
import type { CollectionVariant, Path, Tree } from '../engine/model';
import { edit } from '../project/editing';
import { useStore } from '../project/store';
import { formOf, namesIn } from '../project/tree';
import { Menu } from '../widgets/Menu';
import { Picker } from '../widgets/Picker';
import { Item } from './Item';
import { Problems, useCollectionProblems } from './Problems';
import { useReferences } from './references';

interface Props {
  label: string;
  path: Path;
  variant: CollectionVariant;
  value: Tree | undefined;
}

/** What one item is called: "outlet" among the outlets. */
function nounFor(label: string, path: Path) {
  if (path.at(-1) === 'tc') return 'segment';
  if (path.at(-1) === 'by_storm') return 'storm';
  return label.endsWith('s') && label !== 'Contains' ? label.slice(0, -1).toLowerCase() : 'part';
}

function AddItem({ label, path, variant, value }: Props) {
  const id = useId();
  const declarations = useStore((state) => state.declarations);
  const free = useReferences(variant.refersTo, path).filter((choice) => !namesIn(value).includes(choice.value));
  const title = `Add ${nounFor(label, path)}`;

  if (variant.refersTo === 'storm' && free.length === 0) return null;
  if (variant.refersTo) {
    const placeholder = variant.refersTo === 'path' ? 'Add a value, such as pond.outlets.low.diameter' : title;
    const add = (text: string) => edit([{ do: 'add', path, text }]);
    return (
      <Picker id={id} aria-label={`Add to ${label}`} value="" choices={free} placeholder={placeholder} onChange={add} />
    );
  }
  const kinds = variant.item.map((kind, index) => ({
    label: kind.label,
    note: formOf(declarations, kind)?.help,
    run: () => edit([{ do: 'add', path, variant: index }]),
  }));
  return kinds.length > 1 ? (
    <Menu className="small" items={kinds}>
      <Plus /> {title}
    </Menu>
  ) : (
    <button type="button" className="small" onClick={kinds[0]?.run}>
      <Plus /> {title}
    </button>
  );
}

/** A list of things that have fields, or of named ones such as outlets. */
export function Collection(props: Props) {
  const { label, path, variant, value } = props;
  const problems = useCollectionProblems(path, value);
  return (
    <div className="collection">
      <Problems problems={problems} />
      {value?.entries?.map((entry) => (
        <Item
          key={entry.key}
          noun={nounFor(label, path)}
          path={[...path, entry.key]}
          collection={variant}
          value={entry}
          canFold={variant.kind === 'named' && !variant.refersTo}
        />
      ))}
      <AddItem {...props} />
    </div>
  );
}
