import { zipSync } from 'fflate';
import { toArray } from '../engine/bytes';
import type { Snapshot } from '../engine/model';
import { inTurn } from './editing';
import { isUsed, wasDismissed } from './opening';
import { baseName } from './reading';
import { getState, notify, setState } from './store';

/** Without what Windows refuses in a file's name. */
export const safeName = (name: string) => name.replace(/[<>:"/\\|?*]+/g, '-').trim();
export const stemOf = (snapshot: Snapshot) => snapshot.name.replace(/\.ya?ml$/i, '');

export function download(name: string, content: BlobPart) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: safeName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A scenario with errors may not have been read far enough to tell which files it needs. */
const dataFilesOf = (snapshot: Snapshot) =>
  getState().outline?.isValid ? snapshot.files.filter(isUsed) : snapshot.files;

function downloadScenario(snapshot: Snapshot) {
  download(snapshot.name, toArray(snapshot.bytes));
  setState({ saved: snapshot });
  notify(`Saved ${snapshot.name} to your downloads.`);
}

function downloadWithData(snapshot: Snapshot) {
  const inside = (name: string) => (/^[/\\]|:|\.\./.test(name) ? baseName(name) : name);
  const entries = [snapshot, ...dataFilesOf(snapshot)].map((file) => [inside(file.name), toArray(file.bytes)]);
  download(`${stemOf(snapshot)}.zip`, zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>);
  setState({ saved: snapshot });
  notify(`Saved ${stemOf(snapshot)}.zip, with the project and its data files, to your downloads.`);
}

const downloadAll = (snapshot: Snapshot) =>
  dataFilesOf(snapshot).length > 0 ? downloadWithData(snapshot) : downloadScenario(snapshot);

async function writeTo(handle: FileSystemFileHandle, snapshot: Snapshot) {
  const stream = await handle.createWritable();
  await stream.write(toArray(snapshot.bytes));
  await stream.close();
  setState({ saved: snapshot, handle });
  const data = dataFilesOf(snapshot).map(({ name }) => name);
  if (data.length === 0) return notify(`Saved ${handle.name}.`);
  notify(`Saved ${handle.name}. Keep it together with ${data.join(', ')}.`, {
    label: 'Download all as a ZIP file',
    run: saveWithData,
  });
}

/** In place, if the file was opened or saved in a way that allows it; otherwise as a download. */
export const save = () =>
  inTurn(async (snapshot) => {
    const { handle } = getState();
    if (!handle) return downloadAll(snapshot);
    await writeTo(handle, snapshot).catch(() => downloadAll(snapshot));
  });

export const canChooseFolder = 'showSaveFilePicker' in window;

export const saveAs = () =>
  inTurn(async (snapshot) => {
    try {
      await writeTo(await window.showSaveFilePicker({ suggestedName: snapshot.name }), snapshot);
    } catch (error) {
      if (!wasDismissed(error)) downloadAll(snapshot);
    }
  });

export const saveScenario = () => inTurn(async (snapshot) => downloadScenario(snapshot));
export const saveWithData = () => inTurn(async (snapshot) => downloadWithData(snapshot));
