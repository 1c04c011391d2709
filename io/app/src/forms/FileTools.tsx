import { FolderOpen } from 'lucide-react';
import type { FileUse, Path } from '../engine/model';
import { edit } from '../project/editing';
import { chooseHeldFile } from '../project/opening';
import { complain, useStore } from '../project/store';
import { pathText } from '../project/tree';
import { Sentence } from './Sentence';

/** What the engine understood a data file to say. */
export function Reading({ sentences = [] }: { sentences: FileUse['reading'] }) {
  if (sentences.length === 0) return null;
  return (
    <p className="reading">
      <Sentence text={[...new Set(sentences)].join(' ')} />
    </p>
  );
}

export function FileTools({ path }: { path: Path }) {
  const use = useStore((state) => state.outline?.files.find((one) => one.path === pathText(path)));

  async function browse() {
    const file = await chooseHeldFile();
    if (file) await edit([{ do: 'type', path, text: file.name }], { files: [file] });
  }

  return (
    <>
      <button type="button" className="small" onClick={() => browse().catch(complain)}>
        <FolderOpen /> Choose a file
      </button>
      <Reading sentences={use?.reading} />
    </>
  );
}
