import { Item } from '../forms/Item';
import { Problems, useCollectionProblems } from '../forms/Problems';
import { useStore } from '../project/store';
import { child, topKey } from '../project/tree';

interface Props {
  section: string;
  noun: string;
  noteFor?(name: string): string | undefined;
}

/** The members of a top-level collection, side by side. */
export function Cards({ section, noun, noteFor }: Props) {
  const value = useStore((state) => child(state.outline?.tree, section));
  const collection = useStore((state) => topKey(state.declarations, section)?.variants[0]);
  const problems = useCollectionProblems([section], value);
  if (!collection || !('item' in collection)) return null;
  return (
    <>
      <Problems problems={problems} />
      <div className="cards" data-section={section}>
        {value?.entries?.map((entry) => (
          <Item
            key={entry.key}
            noun={noun}
            path={[section, entry.key]}
            collection={collection}
            value={entry}
            note={noteFor?.(entry.key)}
          />
        ))}
      </div>
    </>
  );
}
