import { unzipSync } from 'fflate';
import { toArray, toBytes } from '../engine/bytes';
import type { HeldFile, Snapshot } from '../engine/model';
import { addFiles, editsAreDone } from './editing';
import { baseName, read } from './reading';
import { beginRun, run } from './running';
import { blankState, complain, getState, notify, type State, setState } from './store';

const largestFile = 64_000_000;
const isScenario = ({ name }: { name: string }) => /\.ya?ml$/i.test(name);
const isArchive = ({ name }: { name: string }) => /\.zip$/i.test(name);

export const newId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Shows a project in place of the one that is open. A file with errors opens at the first of them. */
export async function openSnapshot(given: Snapshot, extra: Partial<State> = {}) {
  try {
    await editsAreDone();
    void beginRun(given); // while the other worker reads it
    const project = await read(given);
    const fault = project.outline.diagnostics.find((one) => one.severity === 'error' && one.code !== 'missing_file');
    const atFault: Partial<State> = fault ? { view: 'Text', dockTab: 'Messages', reveal: fault } : {};
    const { pendingEdits } = getState();
    const state = { ...blankState, ...project, ...atFault, pendingEdits, id: newId(), saved: project.snapshot };
    setState({ ...state, screen: 'project', ...extra }, true);
    void run();
  } catch (error) {
    complain(error);
  }
}

export async function holdFile(file: File): Promise<HeldFile> {
  if (file.size > largestFile) throw new Error(`${file.name} is larger than the limit of 64 MB.`);
  return { name: file.name, bytes: toBytes(new Uint8Array(await file.arrayBuffer())) };
}

/** With names that are relative to the scenario in it. */
function unpack(archive: HeldFile): HeldFile[] {
  const entries = unzipSync(toArray(archive.bytes), {
    filter: ({ name, originalSize }) => originalSize <= largestFile && !/\/$|^__MACOSX/.test(name),
  });
  const files = Object.entries(entries).map(([name, array]) => ({ name, bytes: toBytes(array) }));
  const scenario = files.find(isScenario)?.name ?? '';
  const folder = scenario.slice(0, scenario.length - baseName(scenario).length);
  return files.map((file) => (file.name.startsWith(folder) ? { ...file, name: file.name.slice(folder.length) } : file));
}

/** Opens a scenario with its data files, or adds data files to the project that is open. */
export async function openFiles(chosen: File[], handles: FileSystemFileHandle[] = []) {
  try {
    const held = (await Promise.all(chosen.map(holdFile))).flatMap((file) => (isArchive(file) ? unpack(file) : [file]));
    const [scenario, ...others] = held.filter(isScenario);
    const files = held.filter((file) => !isScenario(file));
    if (scenario) {
      await openSnapshot({ ...scenario, files }, { handle: handles.find(({ name }) => name === scenario.name) });
      if (others.length > 0) notify(`One project opens at a time. This is ${scenario.name}.`);
    } else if (files.length > 0) {
      if (getState().screen !== 'project')
        throw new Error(
          'None of these files is a project. Choose a .yaml file with its data files, or a .zip of them.',
        );
      await addFiles(files);
      const unused = getState().snapshot?.files.filter(
        (file) => files.some(({ name }) => name === file.name) && !isUsed(file),
      );
      if (unused?.length)
        notify(`Added ${unused.map(({ name }) => name).join(', ')}. Choose it in a file field to use it.`);
    }
  } catch (error) {
    complain(error);
  }
}

const plainName = (name: string) => name.replace(/^(\.\/)+/, '');

export const isUsed = (file: HeldFile) =>
  getState().outline?.files.some((use) => plainName(use.file) === plainName(file.name)) ?? false;

export function chooseFiles(multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export async function chooseHeldFile(): Promise<HeldFile | undefined> {
  const [chosen] = await chooseFiles(false);
  return chosen && holdFile(chosen);
}

export const wasDismissed = (error: unknown) => error instanceof DOMException && error.name === 'AbortError';

/** Where the browser allows it, the file is opened so that Save can write it in place. */
export async function chooseAndOpen() {
  let handles: FileSystemFileHandle[];
  try {
    handles = await window.showOpenFilePicker({ multiple: true });
  } catch (error) {
    return wasDismissed(error) ? undefined : openFiles(await chooseFiles(true));
  }
  await openFiles(await Promise.all(handles.map((handle) => handle.getFile())), handles);
}

export async function openDropped(dropped: DataTransfer) {
  const files = [...dropped.files];
  const asked = await Promise.allSettled([...dropped.items].map((item) => item.getAsFileSystemHandle?.()));
  const handles = asked.flatMap((one) => (one.status === 'fulfilled' && one.value?.kind === 'file' ? [one.value] : []));
  await openFiles(files, handles as FileSystemFileHandle[]);
}

export const holdsProject = (files: File[]) => files.some((file) => isScenario(file) || isArchive(file));
