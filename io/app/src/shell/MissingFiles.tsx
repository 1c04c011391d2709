import { FileWarning } from 'lucide-react';
import { addFiles } from '../project/editing';
import { chooseHeldFile } from '../project/opening';
import { complain, useStore } from '../project/store';

async function supply(name: string) {
  const file = await chooseHeldFile();
  if (file) await addFiles([{ ...file, name }]);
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
