import { Copy } from 'lucide-react';
import { complain, notify } from '../project/store';

/** A name that a spreadsheet would run as a formula gets an apostrophe in front. */
const asCell = (text: string) =>
  text
    .trim()
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/^(?=[=+@"]|-(?![\d.,]+( [\w/]+)?$))/, "'");

export function CopyButton({ what, rows }: { what: string; rows(): string[][] }) {
  async function copy() {
    const lines = rows().map((row) => row.map(asCell).join('\t'));
    await navigator.clipboard.writeText(`${lines.join('\n')}\n`);
    notify('Copied. Paste it into a spreadsheet.');
  }
  return (
    <button type="button" className="quiet small" aria-label={`Copy ${what}`} onClick={() => copy().catch(complain)}>
      <Copy /> Copy
    </button>
  );
}
