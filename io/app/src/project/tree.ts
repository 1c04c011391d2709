import type { Declarations, Key, Path, Tree, Variant } from '../engine/model';

export const child = (tree: Tree | undefined, key: string) => tree?.entries?.find((entry) => entry.key === key);
export const treeAt = (tree: Tree | undefined, path: Path) => path.reduce(child, tree);
export const namesIn = (tree: Tree | undefined) => tree?.entries?.map((entry) => entry.key) ?? [];
export const typeOf = (node: Tree) => child(node, 'type')?.text?.toLowerCase() ?? '';

export const startsWith = (path: Path, start: Path) => start.every((step, i) => path[i] === step);
export const isSamePath = (a: Path, b: Path) => a.length === b.length && startsWith(a, b);

/** As the engine writes a path: that of a node begins with the node's name. */
export const pathText = (path: Path) => (path[0] === 'nodes' && path.length > 1 ? path.slice(1) : path).join('.');

export const topKey = (declarations: Declarations | undefined, name: string): Key | undefined =>
  declarations?.forms[0]?.keys.find((key) => key.name === name);

export const formOf = (declarations: Declarations | undefined, variant: Variant | undefined) =>
  variant?.kind === 'form' ? declarations?.forms[variant.form] : undefined;

/** The kinds of thing that a top-level collection, such as `nodes`, holds. */
export function kindsIn(declarations: Declarations | undefined, name: string) {
  const collection = topKey(declarations, name)?.variants[0];
  return collection && 'item' in collection ? collection.item : [];
}

/** The words that any key of this name may be given. */
export function choicesFor(declarations: Declarations, name: string) {
  const keys = declarations.forms.flatMap((form) => form.keys).filter((key) => key.name === name);
  const typed = keys.flatMap((key) => key.variants).find((way) => way.kind === 'typed' && way.choices.length > 0);
  return typed?.kind === 'typed' ? typed.choices : [];
}

export const pondsIn = (tree: Tree | undefined) =>
  (child(tree, 'nodes')?.entries ?? []).filter((node) => typeOf(node) === 'pond').map(({ key }) => key);
