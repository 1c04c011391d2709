import { useEffect, useState } from 'react';
import { editor, messageOf } from '../engine/Engine';
import type { HeldFile } from '../engine/model';
import type { Answer } from '../engine/protocol';
import { NoaaWarning } from '../forms/NoaaWarning';
import { Sentence } from '../forms/Sentence';
import { edit } from '../project/editing';
import { useStore } from '../project/store';
import { child, choicesFor, namesIn } from '../project/tree';
import { Picker } from '../widgets/Picker';
import { closeDialog, Modal } from './Modal';

const fileUnits = {
  in: 'Depths in inches',
  mm: 'Depths in millimeters',
  'in/h': 'Intensities in in/h',
  'mm/h': 'Intensities in mm/h',
};
const usualYears = [2, 10, 25, 100];

/** Turns a NOAA Atlas 14 download into a storm for each return period that the user chooses. */
export function NoaaDialog({ file }: { file: HeldFile }) {
  const declarations = useStore((state) => state.declarations);
  const units = useStore((state) => state.outline?.units ?? 'us');
  const storms = useStore((state) => child(state.outline?.tree, 'storms'));
  const existing = namesIn(storms);
  const [unit, setUnit] = useState('');
  const [{ periods, error }, setRead] = useState<{ periods?: Answer<'noaa'>; error?: string }>({});
  const [distribution, setDistribution] = useState(child(storms?.entries?.[0], 'distribution')?.text ?? '');
  const [picked, setPicked] = useState<number[]>();

  useEffect(() => {
    editor.ask('noaa', { file, unit, units }).then(
      (found) => setRead({ periods: found }),
      (reason) => setRead({ error: messageOf(reason) }),
    );
  }, [file, unit, units]);

  const offered = periods?.map(({ years }) => years) ?? [];
  const inUse = offered.filter((years) => existing.includes(`${years}-yr`));
  const years = offered.filter((one) => (picked ?? (inUse.length > 0 ? inUse : usualYears)).includes(one));
  const asksForUnit = unit !== '' || error?.includes('`unit');

  function add() {
    closeDialog();
    void edit([{ do: 'noaa', file: file.name, unit, distribution, years }], { files: [file] });
  }

  const footer = (
    <>
      <button type="button" onClick={closeDialog}>
        Cancel
      </button>
      <button type="button" className="primary" disabled={years.length === 0 || !distribution} onClick={add}>
        Use these storms
      </button>
    </>
  );

  return (
    <Modal title="Storms from NOAA Atlas 14" footer={footer}>
      <p className="muted">{file.name}</p>
      {asksForUnit && (
        <div className="field">
          <label htmlFor="noaa-unit">This file does not state its unit. What does it hold?</label>
          <select id="noaa-unit" value={unit} onChange={(event) => setUnit(event.target.value)}>
            <option value="" />
            {Object.entries(fileUnits).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </div>
      )}
      {error && !asksForUnit && (
        <p className="error" role="alert">
          <Sentence text={error} />
        </p>
      )}
      {periods && declarations && (
        <>
          <div className="field">
            <label htmlFor="noaa-distribution">Rainfall distribution</label>
            <Picker
              id="noaa-distribution"
              placeholder="Choose one"
              value={distribution}
              choices={choicesFor(declarations, 'distribution')}
              onChange={setDistribution}
            />
          </div>
          <fieldset className="periods">
            <legend>Return periods, with their 24-hour depths</legend>
            {periods.map((period) => (
              <label key={period.years} className="check">
                <input
                  type="checkbox"
                  checked={years.includes(period.years)}
                  onChange={({ target }) =>
                    setPicked(target.checked ? [...years, period.years] : years.filter((one) => one !== period.years))
                  }
                />
                <b>{period.years}-yr</b> {period.depth}
                {inUse.includes(period.years) && <span className="muted">replaces yours</span>}
              </label>
            ))}
          </fieldset>
          <NoaaWarning periods={periods.filter((period) => years.includes(period.years))} />
        </>
      )}
    </Modal>
  );
}
