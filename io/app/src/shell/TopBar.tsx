import { ChevronDown, FilePlus, FileText, FolderOpen, Info, Redo2, Ruler, Save, Undo2 } from 'lucide-react';
import { showAbout } from '../dialogs/AboutDialog';
import { editsAreDone, redo, undo } from '../project/editing';
import { chooseAndOpen } from '../project/opening';
import { canChooseFolder, save, saveAs, saveScenario, saveWithData } from '../project/saving';
import { complain, getState, isSaved, setState, titleOf, useStore } from '../project/store';
import { IconButton } from '../widgets/IconButton';
import { Logo } from '../widgets/Logo';
import { Menu } from '../widgets/Menu';
import { VerdictStatus } from './VerdictStatus';

const waysToSave = [
  ...(canChooseFolder ? [{ label: 'Save as', note: 'Choose a folder. Save then writes there.', run: saveAs }] : []),
  { label: 'Download the project file', note: 'The YAML file alone', run: saveScenario },
  { label: 'Download with data files', note: 'One ZIP file, which Open also reads', run: saveWithData },
];

async function openIfValid(kind: 'size' | 'report') {
  await editsAreDone();
  if (getState().outline?.isValid) return setState({ dialog: { kind } });
  setState({ dockTab: 'Messages' });
  complain('Some inputs need attention first. They are listed under Messages.');
}

export function TopBar() {
  const title = useStore(titleOf);
  const name = useStore((state) => state.handle?.name ?? state.snapshot?.name);
  const saved = useStore(isSaved);
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  return (
    <header className="top-bar">
      <button
        type="button"
        className="bare"
        aria-label="Start screen"
        title="Start screen"
        onClick={() => setState({ screen: 'start' })}
      >
        <Logo />
      </button>
      <div className="title">
        <h1 title={title}>{title}</h1>
        <span className="muted">{saved ? name : 'Not saved to a file'}</span>
      </div>
      <button type="button" className="quiet" onClick={() => setState({ screen: 'newSite' })}>
        <FilePlus /> New
      </button>
      <button type="button" className="quiet" onClick={() => chooseAndOpen().catch(complain)}>
        <FolderOpen /> Open
      </button>
      <span className="split">
        <button type="button" className="quiet" title="Save (Ctrl+S)" onClick={save}>
          <Save /> Save
        </button>
        <Menu className="quiet icon" label="Other ways to save" items={waysToSave}>
          <ChevronDown />
        </Menu>
      </span>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <VerdictStatus />
      <button type="button" className="primary" onClick={() => openIfValid('size')}>
        <Ruler />
        Size ponds
      </button>
      <button type="button" onClick={() => openIfValid('report')}>
        <FileText />
        Report
      </button>
      <IconButton icon={Info} label="About and licenses" onClick={showAbout} />
    </header>
  );
}
