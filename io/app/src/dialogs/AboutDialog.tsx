import { useState } from 'react';
import { useUsDeclarations } from '../project/reading';
import { setState } from '../project/store';
import { closeDialog, Modal } from './Modal';

export const showAbout = () => setState({ dialog: { kind: 'about' } });

/** The build puts them into the page: see notices/plugin.ts. */
const readNotices = (): { name: string; text: string }[] =>
  JSON.parse(document.getElementById('notices')?.textContent ?? '[]');

export function AboutDialog() {
  const [notices] = useState(readNotices);
  const version = useUsDeclarations()?.version ?? '';
  const footer = (
    <button type="button" className="primary" onClick={closeDialog}>
      Done
    </button>
  );
  return (
    <Modal title={`About stormgraph ${version}`} className="about" footer={footer}>
      <p>
        stormgraph runs on this computer and sends nothing anywhere. It is free software, and this file includes the
        work of others. Choose a name to read its license.
      </p>
      <div>
        {notices.map(({ name, text }) => (
          <details key={name}>
            <summary>{name}</summary>
            <pre>{text}</pre>
          </details>
        ))}
      </div>
    </Modal>
  );
}
