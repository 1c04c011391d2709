import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useState } from 'react';
import type { Declarations, Key, Path, Tree } from '../engine/model';
import { edit } from '../project/editing';
import { useStore } from '../project/store';
import { child, treeAt } from '../project/tree';
import { IconButton } from '../widgets/IconButton';
import { Field } from './Field';
import { FloorOffer } from './FloorOffer';
import { Problems, useProblems } from './Problems';

interface Props {
  form: number;
  path: Path;
  value: Tree | undefined;
  /** Keys that have a view of their own. */
  except?: string[];
}

/** The limits of a criterion, and what is added to one, are in the unit of the result that it checks. */
function withUnitOfCheck(key: Key, check: string | undefined, { limits }: Declarations): Key {
  const limit = limits.find((one) => one.check === check);
  if (!limit || !['max', 'min', 'plus'].includes(key.name)) return key;
  return { ...key, variants: key.variants.map((way) => (way.kind === 'typed' ? { ...way, ...limit } : way)) };
}

function isGiven(rival: string, value: Tree | undefined) {
  const [name = '', text] = rival.split(': ');
  const given = child(value, name);
  return given !== undefined && (text === undefined || given.text?.toLowerCase() === text);
}

const mostNamed = 3;

function namesOf(keys: Key[]) {
  const labels = keys.map((key) => key.label);
  if (labels.length <= mostNamed) return labels.join(', ');
  return `${labels.slice(0, mostNamed - 1).join(', ')} and ${labels.length - mostNamed + 1} others`;
}

/** The fields of one form. Those that are seldom used stay out of sight until they are given or asked for. */
export function FormFields({ form, path, value, except = [] }: Props) {
  const declarations = useStore((state) => state.declarations);
  const [showsAll, setShowsAll] = useState(false);
  const problems = useProblems(path);
  const check = useStore(({ outline }) =>
    path[0] === 'criteria' ? treeAt(outline?.tree, [...path.slice(0, 2), 'check'])?.text : undefined,
  );
  const declared = declarations?.forms[form];
  if (!declared) return null;

  const keys = declared.keys.filter((key) => !except.includes(key.name));
  const isDeclared = (name: string | undefined) => declared.keys.some((key) => key.name === name);
  const isUsual = (key: Key) =>
    key.isRequired ||
    child(value, key.name) !== undefined ||
    problems.some((one) => one.path[path.length] === key.name) ||
    key.usualUnless?.every((rival) => !isGiven(rival, value));
  const rare = keys.filter((key) => !isUsual(key));
  const unknown = value?.entries?.filter((entry) => entry.key !== declared.tag && !isDeclared(entry.key)) ?? [];

  return (
    <div className="fields">
      <Problems problems={problems.filter((one) => !isDeclared(one.path[path.length]))} />
      {keys
        .filter((key) => showsAll || !rare.includes(key))
        .map((key) => (
          <Field
            key={key.name}
            declared={withUnitOfCheck(key, check, declarations)}
            path={[...path, key.name]}
            value={child(value, key.name)}
          />
        ))}
      {isDeclared('bottom') && <FloorOffer path={[...path, 'bottom']} text={child(value, 'bottom')?.text ?? ''} />}
      {unknown.map(({ key, text }) => (
        <div key={key} className="field-head wide">
          <code className="as-text">{`${key}: ${text}`}</code>
          <IconButton icon={X} label={`Remove ${key}`} onClick={() => edit([{ do: 'remove', path: [...path, key] }])} />
        </div>
      ))}
      {rare.length > 0 && (
        <button type="button" className="more" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? <ChevronUp /> : <ChevronDown />}
          <span>{showsAll ? 'Fewer settings' : `More: ${namesOf(rare)}`}</span>
        </button>
      )}
    </div>
  );
}
