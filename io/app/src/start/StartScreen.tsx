import { FolderOpen, Plus } from 'lucide-react';
import { showAbout } from '../dialogs/AboutDialog';
import { chooseAndOpen, openFiles, openSnapshot } from '../project/opening';
import { useUsDeclarations } from '../project/reading';
import { complain, setState } from '../project/store';
import { Logo } from '../widgets/Logo';
import { examples } from './examples';
import { RecentWork } from './RecentWork';

export function StartScreen() {
  const version = useUsDeclarations()?.version;

  return (
    <main className="start">
      <header>
        <Logo />
        <div>
          <h1>stormgraph</h1>
          <p className="muted">Route storms through a site, check the permit’s criteria, and size its ponds.</p>
        </div>
      </header>
      <div className="choices">
        <button type="button" className="choice lead" onClick={() => setState({ screen: 'newSite' })}>
          <Plus />
          <b>New site</b>
          <span>Describe the storms and the land, and get a pond to size.</span>
        </button>
        <button type="button" className="choice" onClick={() => chooseAndOpen().catch(complain)}>
          <FolderOpen />
          <b>Open</b>
          <span>Choose a project and its data files, or drop them here.</span>
        </button>
        <input type="file" multiple hidden onChange={({ target }) => openFiles([...(target.files ?? [])])} />
      </div>
      <RecentWork />
      <section>
        <h2>Examples</h2>
        <div className="examples">
          {examples.map(({ title, blurb, snapshot }) => (
            <button key={snapshot.name} type="button" onClick={() => openSnapshot(snapshot)}>
              <b>{title}</b>
              <span>{blurb}</span>
            </button>
          ))}
        </div>
      </section>
      <footer className="muted">
        Everything runs on this computer. Nothing is sent anywhere. {version && `Version ${version}.`}
        <button type="button" className="quiet small" onClick={showAbout}>
          About and licenses
        </button>
      </footer>
    </main>
  );
}
