import { createStore, delMany, get, promisifyRequest, set, setMany, values } from 'idb-keyval';
import type { HeldFile, Snapshot } from '../engine/model';
import { newId, openSnapshot } from './opening';
import { complain, getState, isSaved, type State, setState, titleOf, useStore } from './store';

/** A project as it was last left in this browser. Its data files are kept apart, as they seldom change. */
export interface KeptWork extends HeldFile {
  id: string;
  title: string;
  time: number;
  isSaved: boolean;
}

type Kept = KeptWork | { files: Snapshot['files'] };

const database = createStore('stormgraph', 'work');
const filesKey = (id: string) => `${id} files`;
const thisTab = 'stormgraph project';
let release: (() => void) | undefined;
let claimed: string | undefined;

/** Marks a project as this tab's. False if another tab has it, or the browser cannot tell. */
function claim(id: string): Promise<boolean> {
  if (id === claimed) return Promise.resolve(true);
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks
      .request(`stormgraph ${id}`, { ifAvailable: true }, (lock) => {
        resolve(lock !== null);
        if (!lock) return;
        release?.();
        claimed = id;
        return new Promise<void>((done) => {
          release = done;
        });
      })
      .catch(reject);
  }).catch(() => false);
}

export async function keptWork(): Promise<KeptWork[]> {
  const all = await values<Kept>(database);
  const works = all.filter((kept) => 'id' in kept).sort((a, b) => b.time - a.time);
  // A file that was opened several times and not changed is listed once.
  return works.filter(
    (work) => !work.isSaved || work === works.find(({ name, bytes }) => name === work.name && bytes === work.bytes),
  );
}

export const forget = (id: string) => delMany([id, filesKey(id)], database);

/** Work that is open in another tab goes on as a copy, so that neither overwrites the other. */
export async function resume(id: string) {
  const kept = await get<KeptWork>(id, database);
  if (!kept) return;
  const { files = [] } = (await get<Partial<Snapshot>>(filesKey(id), database)) ?? {};
  const extra: Partial<State> = { id: (await claim(id)) ? id : newId(), ...(kept.isSaved ? {} : { saved: undefined }) };
  await openSnapshot({ name: kept.name, bytes: kept.bytes, files }, extra);
  const { outline } = getState();
  if (outline?.tree) setState({ view: 'Diagram' });
}

let hasFailed = false;
let writesUnderWay = 0;

async function keep(state: State, before: State) {
  const { id, snapshot } = state;
  if (!snapshot) return;
  const { name, bytes, files } = snapshot;
  const entries: [string, Kept][] = [
    [id, { id, name, bytes, title: titleOf(state), time: Date.now(), isSaved: isSaved(state) }],
  ];
  if (id !== before.id || files !== before.snapshot?.files || hasFailed) entries.push([filesKey(id), { files }]);
  void claim(id);
  writesUnderWay++;
  try {
    sessionStorage.setItem(thisTab, id);
    await setMany(entries, database);
    // Another tab may have been told to forget this project.
    const hasFiles = await database('readonly', (store) => promisifyRequest(store.count(filesKey(id))));
    if (!hasFiles) await set(filesKey(id), { files }, database);
    hasFailed = false;
  } catch {
    if (!hasFailed) complain('This browser is not keeping a copy of your work. Save it before you close the tab.');
    hasFailed = true;
  } finally {
    writesUnderWay--;
  }
}

async function resumeThisTab() {
  const id = sessionStorage.getItem(thisTab);
  if (id) await resume(id);
}

/** Keeps every change in the browser, and takes up this tab's project again after a reload. */
export function keepWork() {
  useStore.subscribe((state, before) => {
    if (state.snapshot !== before.snapshot || state.saved !== before.saved) void keep(state, before);
  });
  addEventListener('beforeunload', (event) => {
    const state = getState();
    if (state.pendingEdits > 0 || ((hasFailed || writesUnderWay > 0) && !isSaved(state))) event.preventDefault();
  });
  resumeThisTab().catch(() => undefined); // a browser without storage has nothing to resume
}
