import { FormFields } from '../forms/FormFields';
import { includeInSizing } from '../forms/SizingOffer';
import { edit } from '../project/editing';
import { useStore } from '../project/store';
import { child, namesIn, pondsIn, topKey } from '../project/tree';

/** A check box for each pond, with the limits of those that are sized. They are the scenario's own `size` section. */
export function SizingChoices() {
  const tree = useStore((state) => state.outline?.tree);
  const declarations = useStore((state) => state.declarations);
  const section = topKey(declarations, 'size')?.variants[0];
  if (section?.kind !== 'form') return null;
  const named = declarations?.forms[section.form]?.keys.find(({ name }) => name === 'ponds')?.variants[0];
  const limits = named?.kind === 'named' ? named.item[0] : undefined;
  if (limits?.kind !== 'form') return null;

  const size = child(tree, 'size');
  const sized = child(size, 'ponds');
  const ponds = pondsIn(tree);
  // A section that lists nothing is an error, so it goes with its last pond.
  const isLast = namesIn(sized).length === 1 && namesIn(child(size, 'vary')).length === 0;

  return (
    <>
      <p className="muted">
        Each checked pond gets a new footprint and new orifices. Its floor and side slopes stay as they are, and so do
        its depth, risers and weirs unless you give a range of depths. These choices are saved with the project.
      </p>
      {ponds.map((name) => {
        const path = ['size', 'ponds', name];
        const value = child(sized, name);
        return (
          <fieldset key={name} className="item" aria-label={`Sizing of ${name}`}>
            <label className="check item-head">
              <input
                type="checkbox"
                checked={value !== undefined}
                onChange={() =>
                  value ? edit([{ do: 'remove', path: isLast ? ['size'] : path }]) : includeInSizing([name])
                }
              />
              <b>{name}</b>
              {!value && <span className="muted">is left as drawn</span>}
            </label>
            {value && <FormFields form={limits.form} path={path} value={value} />}
          </fieldset>
        );
      })}
      <FormFields form={section.form} path={['size']} value={size} except={['ponds']} />
    </>
  );
}
