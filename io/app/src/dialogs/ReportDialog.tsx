import { Download, Printer } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { messageOf, runner } from '../engine/Engine';
import type { ExportFormat } from '../engine/protocol';
import { Sentence } from '../forms/Sentence';
import { download, safeName, stemOf } from '../project/saving';
import { getState, stormOf, useStore } from '../project/store';
import { StormSelect } from '../results/StormSelect';
import { Empty } from '../widgets/Empty';
import { Modal } from './Modal';

const files = {
  report: { ending: 'report.html', isByStorm: false },
  json: { ending: 'results.json', isByStorm: false },
  csv: { ending: 'hydrographs.csv', isByStorm: true },
  swmm: { ending: 'swmm.inp', isByStorm: true },
};

/** Returns sentences about the file. */
async function saveExport(format: ExportFormat): Promise<string[]> {
  const state = getState();
  if (!state.snapshot) return [];
  const storm = stormOf(state);
  const { text, notes } = await runner.ask('export', { format, storm }, state.snapshot);
  const name = [stemOf(state.snapshot), ...(files[format].isByStorm ? [storm] : []), files[format].ending].join(' ');
  download(name, text);
  return [`Saved ${safeName(name)} to your downloads.`, ...notes];
}

export function ReportDialog() {
  const frame = useRef<HTMLIFrameElement>(null);
  const snapshot = useStore((state) => state.snapshot);
  const [{ report, error }, setWritten] = useState<{ report?: string; error?: string }>({});
  const [notes, setNotes] = useState<string[]>([]);

  // It is written from the text as it is now, never from results that may be out of date.
  useEffect(() => {
    let isWanted = true;
    setWritten({});
    runner.ask('export', { format: 'report' }, snapshot).then(
      ({ text }) => isWanted && setWritten({ report: text }),
      (reason) => isWanted && setWritten({ error: messageOf(reason) }),
    );
    return () => {
      isWanted = false;
    };
  }, [snapshot]);

  const button = (format: ExportFormat, label: string) => (
    <button
      type="button"
      disabled={!report}
      onClick={() => saveExport(format).then(setNotes, (reason) => setNotes([messageOf(reason)]))}
    >
      <Download /> {label}
    </button>
  );

  const footer = (
    <>
      <StormSelect />
      {button('csv', 'Hydrographs (CSV)')}
      {button('swmm', 'SWMM model')}
      {button('json', 'Results (JSON)')}
      <span className="spacer" />
      {button('report', 'Save report')}
      <button
        type="button"
        className="primary"
        disabled={!report}
        onClick={() => frame.current?.contentWindow?.print()}
      >
        <Printer /> Print or save as PDF
      </button>
    </>
  );

  return (
    <Modal title="Report" className="wide report" footer={footer}>
      {report ? (
        <iframe ref={frame} title="Preview of the report" sandbox="allow-same-origin allow-modals" srcDoc={report} />
      ) : (
        <Empty title={error ? 'There is no report.' : 'Writing the report.'}>
          {error && (
            <p>
              <Sentence text={error} />
            </p>
          )}
        </Empty>
      )}
      <div className="export-notes" role="status">
        {[...new Set(notes)].map((note) => (
          <p key={note}>
            <Sentence text={note} />
          </p>
        ))}
      </div>
    </Modal>
  );
}
