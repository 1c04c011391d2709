import { useStore } from '../project/store';
import { Reading } from './FileTools';
import { PlaceName } from './PlaceName';

/** Each data file, with what was read from it. */
export function DataFiles() {
  const files = useStore((state) => state.outline?.files);
  if (!files?.length) return null;
  return (
    <section className="data-files">
      <h3>Data files</h3>
      {files.map((use) => (
        <div key={use.path}>
          <b>{use.file}</b>{' '}
          <span className="muted">
            {use.found ? (
              <>
                is read for <PlaceName path={use.steps} />.
              </>
            ) : (
              'is missing.'
            )}
          </span>
          <Reading sentences={use.reading} />
        </div>
      ))}
    </section>
  );
}
