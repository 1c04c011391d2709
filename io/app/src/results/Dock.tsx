import { ChevronsDown, ChevronsUp, History } from 'lucide-react';
import { useState } from 'react';
import { diagnosticsOf, setState, useStore } from '../project/store';
import { Boundary } from '../widgets/Boundary';
import { Empty } from '../widgets/Empty';
import { IconButton } from '../widgets/IconButton';
import { Tabs } from '../widgets/Tabs';
import { Hydrographs } from './Hydrographs';
import { Messages } from './Messages';
import { Calculations, Checks, Summary } from './Tables';

const panels = { Hydrographs, Summary, Checks, Calculations, Messages };
const tabs = ['Hydrographs', 'Summary', 'Checks', 'Calculations', 'Messages'] as const;
const heights = ['folded', 'usual', 'tall'];

export function Dock() {
  const tab = useStore((state) => state.dockTab);
  const hasRun = useStore((state) => state.ran !== undefined);
  const isRunning = useStore((state) => state.runState === 'running');
  const messages = useStore((state) => diagnosticsOf(state).length + (state.failure ? 1 : 0));
  const [height, setHeight] = useState(1);
  const Panel = panels[tab];
  return (
    <section className="dock" aria-label="Results" data-height={heights[height]}>
      <div className="bar">
        <Tabs
          label="Results"
          names={tabs}
          current={tab}
          onChoose={(dockTab) => {
            setState({ dockTab });
            setHeight(Math.max(height, 1));
          }}
          badge={(name) => name === 'Messages' && messages > 0 && ` (${messages})`}
        />
        <span className="spacer" />
        {hasRun && (
          <span className="old-badge">
            <History /> These results are out of date
          </span>
        )}
        <IconButton
          icon={ChevronsDown}
          label="Less room for results"
          disabled={height === 0}
          onClick={() => setHeight(height - 1)}
        />
        <IconButton
          icon={ChevronsUp}
          label="More room for results"
          disabled={height === 2}
          onClick={() => setHeight(height + 1)}
        />
      </div>
      {height > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <div className={tab === 'Messages' ? 'scroll' : 'scroll ages'} role="tabpanel" aria-label={tab} tabIndex={0}>
          <Boundary key={tab}>
            {hasRun || tab === 'Messages' ? (
              <Panel />
            ) : (
              <Empty title={isRunning ? 'Running the storms.' : 'There are no results yet.'}>
                {!isRunning && <p>They appear by themselves once every required field is filled in.</p>}
              </Empty>
            )}
          </Boundary>
        </div>
      )}
    </section>
  );
}
