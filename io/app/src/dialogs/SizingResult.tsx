import type { Design, Sizing } from '../engine/results';
import { Sentence } from '../forms/Sentence';
import { DataTable } from '../results/DataTable';
import { VerdictBadge } from '../widgets/VerdictBadge';

function Side({ title, design }: { title: string; design: Design }) {
  return (
    <section className="design" aria-label={title}>
      <header>
        <h3>{title}</h3>
        <VerdictBadge {...design} />
      </header>
      {design.ponds.length > 0 && (
        <dl>
          <div>
            <dt>Total storage</dt>
            <dd>{design.storage}</dd>
          </div>
          <div>
            <dt>Footprint</dt>
            <dd>{design.footprint}</dd>
          </div>
        </dl>
      )}
      {design.ponds.map(({ name, description, outlets }) => (
        <DataTable key={name} title={name} notes={description} grid={outlets} />
      ))}
    </section>
  );
}

function Points({ title, sentences }: { title: string; sentences: string[] }) {
  if (sentences.length === 0) return null;
  return (
    <section className="points">
      <h3>{title}</h3>
      <ul>
        {[...new Set(sentences)].map((text) => (
          <li key={text}>
            <Sentence text={text} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function SizingResult({ sizing }: { sizing: Sizing }) {
  const { isFeasible, isUnchanged, notes, before, after, scope, varied, governing, reasons, warnings } = sizing;
  return (
    <>
      <Points title="No design passes. This is why." sentences={reasons} />
      <Points title="Blocked orifices may make this design larger" sentences={notes} />
      {isUnchanged ? (
        <>
          <p>Nothing smaller was found. Your design passes, so there is nothing to change.</p>
          <Side title="Your design" design={before} />
        </>
      ) : (
        <div className="side-by-side">
          <Side title="Before" design={before} />
          <Side title={isFeasible ? 'Smallest design found' : 'Closest design'} design={after} />
        </div>
      )}
      <Points title="Values chosen" sentences={varied} />
      <div className="side-by-side">
        <Points title="What was sized" sentences={scope} />
        <Points title="Governing criteria" sentences={governing} />
      </div>
      <Points
        title="Warnings about this design"
        sentences={warnings.map(({ path, message }) =>
          path.length > 1 && path[0] !== 'criteria' ? `at ${path[1]}, ${message}` : message,
        )}
      />
    </>
  );
}
