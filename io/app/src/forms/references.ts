import type { Choice, Path, Reference } from '../engine/model';
import { type State, useStore } from '../project/store';
import { child, namesIn, treeAt } from '../project/tree';
import { asChoices } from '../widgets/Picker';

function namesFor(kind: Reference, path: Path, { outline, snapshot }: State): string[] {
  const nodes = child(outline?.tree, 'nodes');
  switch (kind) {
    case 'node':
      return namesIn(nodes).filter((name) => path[0] !== 'nodes' || name !== path[1]);
    case 'storm':
      return namesIn(child(outline?.tree, 'storms'));
    case 'outlet':
      return (nodes?.entries ?? []).flatMap((node) =>
        namesIn(child(node, 'outlets')).map((name) => `${node.key}.${name}`),
      );
    case 'siblingOutlet':
      return namesIn(treeAt(outline?.tree, path.slice(0, -2))).filter((name) => name !== path.at(-2));
    case 'file':
      return snapshot?.files.map((file) => file.name) ?? [];
    default:
      return [];
  }
}

/** The things that the value at a path may name. */
export function useReferences(kind: Reference, path: Path): Choice[] {
  const names = useStore((state) => JSON.stringify(namesFor(kind, path, state)));
  return asChoices(JSON.parse(names));
}
