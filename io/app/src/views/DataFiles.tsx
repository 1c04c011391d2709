import { FileWarning } from 'lucide-react';
import { Reading } from '../forms/FileTools';
import { addFiles } from '../project/editing';
import { chooseFiles, holdFile } from '../project/opening';
import { complain, useStore } from '../project/store';
import { PlaceName } from '../widgets/PlaceName';

async function supply(name: string) {
  const [chosen] = await chooseFiles(false);
  if (chosen) await addFiles([{ ...(await holdFile(chosen)), name }]);
}

/** Asks by name for each file that the project needs and does not have. */
export function MissingFiles() {
  const files = useStore((state) => state.outline?.files);
  const missing = new Set(files?.filter((use) => !use.found && use.file).map((use) => use.file));
  return [...missing].map((name) => (
    <div key={name} className="banner" role="alert">
      <FileWarning />
      <span>
        This project needs the data file <b>{name}</b>.
      </span>
      <button type="button" className="small" onClick={() => supply(name).catch(complain)}>
        Choose the file
      </button>
    </div>
  ));
}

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
