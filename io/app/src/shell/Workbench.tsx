import { Diagram } from '../diagram/Diagram';
import { NoaaDialog } from '../dialogs/NoaaDialog';
import { ReportDialog } from '../dialogs/ReportDialog';
import { SizeDialog } from '../dialogs/SizeDialog';
import { diagnosticsOf, isFresh, setState, useStore } from '../project/store';
import { Dock } from '../results/Dock';
import { StormSelect } from '../results/StormSelect';
import { CriteriaView } from '../views/CriteriaView';
import { Inspector } from '../views/Inspector';
import { StormsView } from '../views/StormsView';
import { TextView } from '../views/TextView';
import { Boundary } from '../widgets/Boundary';
import { Empty } from '../widgets/Empty';
import { Tabs } from '../widgets/Tabs';
import { MissingFiles } from './MissingFiles';
import { NoticeBar } from './NoticeBar';
import { TopBar } from './TopBar';

const views = { Diagram, Storms: StormsView, Criteria: CriteriaView, Text: TextView };
const viewNames = ['Diagram', 'Storms', 'Criteria', 'Text'] as const;

function ErrorDot({ section }: { section: string }) {
  const hasError = useStore((state) =>
    diagnosticsOf(state).some((one) => one.severity === 'error' && one.path[0] === section),
  );
  return (
    hasError && (
      <span className="error-dot" title="Something here needs attention">
        !
      </span>
    )
  );
}

function MainView() {
  const view = useStore((state) => state.view);
  const isReadable = useStore((state) => state.outline?.tree !== undefined);
  const View = views[view];
  return (
    <main className="main">
      <div className="bar">
        <Tabs
          label="Views of the model"
          names={viewNames}
          current={view}
          onChoose={(name) => setState({ view: name })}
          badge={(name) => <ErrorDot section={name === 'Diagram' ? 'nodes' : name.toLowerCase()} />}
        />
        <span className="spacer" />
        <StormSelect />
      </div>
      <MissingFiles />
      <div className="view" role="tabpanel" aria-label={view}>
        <Boundary key={view}>
          {isReadable || view === 'Text' ? (
            <View />
          ) : (
            <Empty title="The text has an error that must be fixed first.">
              <button type="button" onClick={() => setState({ view: 'Text', dockTab: 'Messages' })}>
                Go to the text
              </button>
            </Empty>
          )}
        </Boundary>
      </div>
      <NoticeBar />
    </main>
  );
}

function Dialogs() {
  const dialog = useStore((state) => state.dialog);
  if (dialog?.kind === 'noaa') return <NoaaDialog file={dialog.file} />;
  if (dialog?.kind === 'size') return <SizeDialog />;
  if (dialog?.kind === 'report') return <ReportDialog />;
  return null; // App shows About, which opens from the start screen too
}

const panels = (
  <>
    <TopBar />
    <MainView />
    <Boundary>
      <Inspector />
    </Boundary>
    <Dock />
    <Dialogs />
  </>
);

/** Whatever has the class `ages` is grayed while the results are not those of the model as it is. */
export function Workbench() {
  const results = useStore((state) =>
    isFresh(state) ? 'fresh' : state.runState === 'running' || state.pendingEdits > 0 ? 'coming' : 'old',
  );
  return (
    <div className="workbench" data-results={results}>
      {panels}
    </div>
  );
}
