import type { NewSite } from '../engine/protocol';
import { type Answers, unitsOf } from './answers';
import { Question } from './Question';

const rules = [
  { value: 'existing', label: 'A percent of the existing peak' },
  { value: 'rate', label: 'A fixed flow, or a flow per area' },
];

export function ReleaseQuestions({ site, change }: Answers) {
  const unit = unitsOf[site.units];
  const byExisting = site.rule === 'existing';
  return (
    <section aria-label="Release rule">
      <h2>Release rule</h2>
      <div className="triple">
        <Question
          label="Limit the peak release to"
          options={rules}
          value={site.rule}
          onChange={(rule) => change({ rule: rule as NewSite['rule'], release: rule === 'existing' ? '100' : '' })}
        />
        <Question
          label={byExisting ? 'Percent' : 'Release rate'}
          paths={[['criteria', '0']]}
          unit={byExisting ? '%' : unit.flow}
          placeholder={byExisting ? '' : `or ${unit.rate}`}
          value={site.release}
          onChange={(release) => change({ release })}
        />
        <Question
          label="Freeboard"
          paths={[['criteria', '1']]}
          unit={unit.length}
          value={site.freeboard}
          onChange={(freeboard) => change({ freeboard })}
        />
      </div>
    </section>
  );
}
