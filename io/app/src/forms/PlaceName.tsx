import type { Declarations, Path, Tree, Variant } from '../engine/model';
import { useStore } from '../project/store';
import { child, formOf } from '../project/tree';

/** Each key by its field's label, each name as it is, and the items of a list counted from 1. */
function labelsOf(path: Path, root: Tree | undefined, declarations: Declarations | undefined) {
  let tree = root;
  let ways: Variant[] = [{ kind: 'form', label: '', form: 0 }];
  return path.flatMap((step) => {
    const way = ways[tree?.variant ?? 0];
    const form = formOf(declarations, way);
    if (form?.tag === step) return []; // it has no field of its own
    const key = form?.keys.find(({ name }) => name === step);
    tree = child(tree, step);
    ways = key?.variants ?? (way && 'item' in way ? way.item : []);
    if (key || way?.kind === 'named' || !/^\d+$/.test(step)) return key?.label ?? step;
    return `${way?.kind === 'table' ? 'row ' : way ? '' : 'column '}${Number(step) + 1}`;
  });
}

/** Where something is in the project: "pond › Outlets › low › Diameter". */
export function PlaceName({ path }: { path: Path }) {
  return useStore(({ outline, declarations }) => {
    const labels = labelsOf(path, outline?.tree, declarations);
    return labels.slice(path[0] === 'nodes' && path.length > 1 ? 1 : 0).join(' › ') || 'Project';
  });
}
