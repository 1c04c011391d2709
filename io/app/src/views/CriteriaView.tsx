import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useState } from 'react';
import type { Edit } from '../engine/protocol';
import { FormFields } from '../forms/FormFields';
import { useProblems } from '../forms/Problems';
import { SizingOffer } from '../forms/SizingOffer';
import { edit } from '../project/editing';
import { getState, notify, useStore } from '../project/store';
import { child, namesIn, pondsIn, topKey } from '../project/tree';
import { Empty } from '../widgets/Empty';
import { Cards } from './Cards';

/** Adds the criterion to each pond that does not have it. */
function forbidOvertopping() {
  const tree = getState().outline?.tree;
  const criteria = child(tree, 'criteria')?.entries ?? [];
  const hasIt = (pond: string) =>
    criteria.some((one) => child(one, 'check')?.text === 'overflow_volume' && child(one, 'at')?.text === pond);
  const ponds = pondsIn(tree).filter((pond) => !hasIt(pond));
  if (ponds.length === 0) return notify('There is no pond whose overflow is not checked already.');
  void edit(
    ponds.flatMap((at, index): Edit[] => [
      { do: 'add', path: ['criteria'] },
      ...Object.entries({ check: 'overflow_volume', at, max: '0', description: 'The pond must not overtop' }).map(
        ([key, text]): Edit => ({ do: 'type', path: ['criteria', `${criteria.length + index}`, key], text }),
      ),
    ]),
  ).then((isDone) => isDone && notify(`The overflow volume must now be 0 at ${ponds.join(', ')}.`));
}

/** One line above the criteria, which opens to the limits of sizing. */
function SizingLimits() {
  const tree = useStore((state) => state.outline?.tree);
  const variant = useStore((state) => topKey(state.declarations, 'size')?.variants[0]);
  const hasProblems = useProblems(['size']).length > 0;
  const [isOpen, setIsOpen] = useState(false);
  if (hasProblems && !isOpen) setIsOpen(true);
  if (variant?.kind !== 'form') return null;
  const value = child(tree, 'size');
  const named = [...namesIn(child(value, 'ponds')), ...namesIn(child(value, 'vary'))];
  return (
    <section className="item sizing-limits" aria-label="What sizing may change">
      <button type="button" className="quiet small" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        <b>What sizing may change:</b> <span>{named.join(', ') || 'every pond'}</span>
      </button>
      <SizingOffer ponds={pondsIn(tree)} />
      {isOpen && (
        <>
          <p className="help">
            Each listed pond gets a new footprint and new orifices. Its depth, risers and weirs stay as they are.
            {!value && ' With none listed, every pond is sized.'}
          </p>
          <FormFields form={variant.form} path={['size']} value={value} />
        </>
      )}
    </section>
  );
}

export function CriteriaView() {
  const hasCriteria = useStore((state) => Boolean(child(state.outline?.tree, 'criteria')?.entries?.length));
  return (
    <div className="page">
      <div className="toolbar">
        <button type="button" className="quiet" onClick={() => edit([{ do: 'add', path: ['criteria'] }])}>
          <Plus /> Add criterion
        </button>
        <button type="button" className="quiet" onClick={forbidOvertopping}>
          <Plus /> Ponds must not overtop
        </button>
        <span className="muted">To match the existing peak, give the maximum as “Another result.”</span>
      </div>
      <div className="scroll">
        <SizingLimits />
        {!hasCriteria && (
          <Empty title="There are no criteria yet.">
            <p>Add what the permit requires, such as a maximum peak flow and a minimum freeboard.</p>
          </Empty>
        )}
        <Cards section="criteria" noun="criterion" />
      </div>
    </div>
  );
}
