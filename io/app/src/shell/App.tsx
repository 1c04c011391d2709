import { useEffect } from 'react';
import { AboutDialog } from '../dialogs/AboutDialog';
import { titleOf, useStore } from '../project/store';
import { NewSiteScreen } from '../start/NewSiteScreen';
import { StartScreen } from '../start/StartScreen';
import { NoticeBar } from './NoticeBar';
import { Workbench } from './Workbench';

export function App() {
  const screen = useStore((state) => state.screen);
  const id = useStore((state) => state.id);
  const showsAbout = useStore((state) => state.dialog?.kind === 'about');
  const title = useStore(titleOf);
  useEffect(() => {
    document.title = screen === 'project' ? `${title} - stormgraph` : 'stormgraph';
  }, [screen, title]);
  return (
    <>
      {screen === 'start' && <StartScreen />}
      {screen === 'newSite' && <NewSiteScreen />}
      {screen === 'project' && <Workbench key={id} />}
      {showsAbout && <AboutDialog />}
      {screen !== 'project' && <NoticeBar />}
    </>
  );
}
