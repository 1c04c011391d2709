import { CircleAlert, TriangleAlert } from 'lucide-react';
import { DataFiles } from '../forms/DataFiles';
import { PlaceName } from '../forms/PlaceName';
import { Sentence } from '../forms/Sentence';
import { hasBackwater, setBackwater } from '../project/backwater';
import { reveal } from '../project/reveal';
import { diagnosticsOf, useStore } from '../project/store';
import { Empty } from '../widgets/Empty';
import { Offer } from '../widgets/Offer';

export function Messages() {
  const diagnostics = useStore(diagnosticsOf);
  const failure = useStore((state) => state.failure);
  const inText = useStore((state) => state.view === 'Text');
  const hasFiles = useStore((state) => Boolean(state.outline?.files.length));
  const offersBackwater =
    !useStore(hasBackwater) && diagnostics.some(({ message }) => message.includes('turn on `backwater`'));
  if (diagnostics.length === 0 && !failure && !hasFiles) return <Empty title="There are no errors or warnings." />;
  return (
    <div className="messages">
      {failure && (
        <p className="error">
          <Sentence text={failure} />
        </p>
      )}
      {diagnostics
        .map((one, id) => ({ one, id }))
        .map(({ one, id }) => (
          <button key={id} type="button" onClick={() => reveal(one)}>
            {one.severity === 'error' ? (
              <CircleAlert className="error" aria-label="Error" />
            ) : (
              <TriangleAlert className="warning" aria-label="Warning" />
            )}
            <b>
              {one.range && (inText || one.path.length === 0) ? `Line ${one.range[0]}` : <PlaceName path={one.path} />}
            </b>
            <span>
              <Sentence text={one.message} />
            </span>
          </button>
        ))}
      {offersBackwater && (
        <Offer action="Turn on backwater" onAccept={() => setBackwater(true)}>
          With backwater, each pond holds back the outlets that discharge to it.
        </Offer>
      )}
      <DataFiles />
    </div>
  );
}
