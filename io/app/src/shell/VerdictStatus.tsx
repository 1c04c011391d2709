import { CircleAlert, LoaderCircle } from 'lucide-react';
import { useEffect, useState } from 'react';
import { reveal } from '../project/reveal';
import { cancelRun, run } from '../project/running';
import { diagnosticsOf, setState, useStore } from '../project/store';
import { VerdictBadge } from '../widgets/VerdictBadge';

/** A run that ends sooner than this is not announced, so that the verdict does not flicker. */
const noticeableRun = 300; // ms

function useIsLongRun() {
  const isRunning = useStore((state) => state.runState === 'running');
  const [isLong, setIsLong] = useState(false);
  useEffect(() => {
    setIsLong(false);
    const timer = isRunning ? setTimeout(() => setIsLong(true), noticeableRun) : undefined;
    return () => clearTimeout(timer);
  }, [isRunning]);
  return isRunning && isLong;
}

function Status() {
  const runState = useStore((state) => state.runState);
  const results = useStore((state) => state.ran?.results);
  const diagnostics = useStore(diagnosticsOf);
  const isLongRun = useIsLongRun();
  const [first] = diagnostics;

  if (runState === 'invalid') {
    const showFirst = () => {
      setState({ dockTab: 'Messages' });
      if (first) reveal(first);
    };
    return (
      <button type="button" className="verdict" data-tone="warn" onClick={showFirst}>
        <CircleAlert /> {diagnostics.length === 1 ? '1 input needs' : `${diagnostics.length} inputs need`} attention.
      </button>
    );
  }
  if (runState === 'stopped') {
    return (
      <>
        <button type="button" className="verdict" data-tone="warn" onClick={() => setState({ dockTab: 'Messages' })}>
          <CircleAlert /> The run did not finish.
        </button>
        <button type="button" className="small" onClick={run}>
          Try again
        </button>
      </>
    );
  }
  if (isLongRun || !results) {
    return (
      <>
        <span className="verdict" data-tone="plain">
          <LoaderCircle className="spin" /> Running the storms.
        </span>
        <button type="button" className="small" onClick={cancelRun}>
          Cancel
        </button>
      </>
    );
  }
  return (
    <>
      <button type="button" className="bare" onClick={() => setState({ dockTab: 'Checks' })}>
        <VerdictBadge {...results} />
      </button>
      {first && (
        <button type="button" className="quiet small warning" onClick={() => setState({ dockTab: 'Messages' })}>
          {diagnostics.length === 1 ? '1 warning' : `${diagnostics.length} warnings`}
        </button>
      )}
    </>
  );
}

export function VerdictStatus() {
  return (
    <div className="status" role="status" aria-label="Verdict">
      <Status />
    </div>
  );
}
