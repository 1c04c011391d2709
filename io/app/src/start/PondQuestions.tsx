import { type Answers, unitsOf } from './answers';
import { Question } from './Question';

export function PondQuestions({ site, change }: Answers) {
  const unit = unitsOf[site.units];
  return (
    <section aria-label="Pond">
      <div className="row">
        <h2>Pond</h2>
        <span className="muted">Sizing finds its footprint and orifices.</span>
      </div>
      <div className="pair">
        <Question
          label="Floor elevation"
          paths={[['nodes', 'pond', 'storage', 'bottom']]}
          unit={unit.length}
          value={site.floor}
          onChange={(floor) => change({ floor })}
        />
        <Question
          label="Depth, with freeboard"
          paths={[['nodes', 'pond', 'storage', 'depth']]}
          unit={unit.length}
          value={site.depth}
          onChange={(depth) => change({ depth })}
        />
      </div>
    </section>
  );
}
