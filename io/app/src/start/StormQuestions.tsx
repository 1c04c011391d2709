import { FileDown } from 'lucide-react';
import type { Declarations } from '../engine/model';
import { NoaaWarning } from '../forms/NoaaWarning';
import { choicesFor } from '../project/tree';
import { type Answers, unitsOf } from './answers';
import { type NoaaDepths, periodsInUse } from './noaaDepths';
import { Question } from './Question';
import { Rows } from './Rows';

interface Props extends Answers {
  declarations: Declarations;
  noaa: NoaaDepths | undefined;
  onImport(): void;
}

export function StormQuestions({ site, change, declarations, noaa, onImport }: Props) {
  const methods = choicesFor(declarations, 'method').filter(({ value }) => value === 'nrcs' || value === 'sbuh');
  return (
    <section aria-label="Storms">
      <div className="row">
        <h2>Storms</h2>
        <span className="spacer" />
        <button type="button" className="quiet small" onClick={onImport}>
          <FileDown /> Fill in from a NOAA Atlas 14 file
        </button>
      </div>
      <div className="pair">
        <Question
          label="Rainfall distribution"
          placeholder="Search, such as type-ii"
          paths={site.storms.slice(0, 1).map(({ name }) => ['storms', name.trim(), 'distribution'])}
          searched={choicesFor(declarations, 'distribution').filter(({ value }) => value !== 'nested')}
          value={site.distribution}
          onChange={(distribution) => change({ distribution })}
        />
        <Question
          label="Runoff method"
          options={methods}
          value={site.method}
          onChange={(method) => change({ method })}
        />
      </div>
      <Rows noun="storm" rows={site.storms} blank={{ name: '', depth: '' }} onChange={(storms) => change({ storms })}>
        {({ name, depth }, changeRow, index) => (
          <>
            <Question
              label="Storm"
              hidesLabel={index > 0}
              value={name}
              onChange={(text) => changeRow({ name: text })}
            />
            <Question
              label="Rainfall depth"
              hidesLabel={index > 0}
              paths={[['storms', name.trim(), 'depth']]}
              unit={unitsOf[site.units].depth}
              value={depth}
              onChange={(text) => changeRow({ depth: text })}
            />
          </>
        )}
      </Rows>
      {noaa && <NoaaWarning periods={periodsInUse(site, noaa)} />}
    </section>
  );
}
