import { Sentence } from '../forms/Sentence';
import { useAnswer } from '../project/running';
import { setState, stormOf, useStore } from '../project/store';
import { Empty } from '../widgets/Empty';
import { DataTable } from './DataTable';
import { FlowDurations } from './FlowDurations';

export function Summary() {
  const storm = useStore(stormOf) ?? '';
  const { value, isCurrent } = useAnswer('summary', { storm });
  if (!value) return null;
  return (
    <div aria-busy={!isCurrent}>
      <DataTable title={`Nodes in storm ${storm}`} grid={value.nodes} />
      {value.reaches.rows.length > 0 && <DataTable title={`Reaches in storm ${storm}`} grid={value.reaches} />}
    </div>
  );
}

export function Checks() {
  const results = useStore((state) => state.ran?.results);
  if (!results?.checks.rows.length) {
    return (
      <Empty title="There is nothing to check yet.">
        <button type="button" onClick={() => setState({ view: 'Criteria' })}>
          Go to Criteria
        </button>
      </Empty>
    );
  }
  return (
    <>
      <DataTable
        title="Checks"
        grid={results.checks}
        rowClass={(row) => (results.checksPass[row] === false ? 'fails' : undefined)}
      />
      <FlowDurations />
    </>
  );
}

export function Calculations() {
  const storm = useStore(stormOf) ?? '';
  const node = useStore((state) => state.ran?.results.nodes.find(({ name }) => name === state.selected)?.name);
  const { value, error, isCurrent } = useAnswer('calculations', node === undefined ? undefined : { node, storm });
  if (node === undefined) return <Empty title="Select a node in the diagram to see its calculations." />;
  if (error) return <Sentence text={error} />;
  return (
    <div className="calculations" aria-busy={!isCurrent}>
      <p className="lead">{value?.heading}</p>
      {value?.sheets.map(({ title, notes, table }) => (
        <section key={title}>
          <DataTable title={title} grid={table} notes={notes} />
        </section>
      ))}
    </div>
  );
}
