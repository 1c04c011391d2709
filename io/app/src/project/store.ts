import { create } from 'zustand';
import { Canceled, messageOf } from '../engine/Engine';
import type { Declarations, Diagnostic, HeldFile, Outline, Snapshot } from '../engine/model';
import type { Results } from '../engine/results';
import { child } from './tree';

type View = 'Diagram' | 'Storms' | 'Criteria' | 'Text';
type DockTab = 'Hydrographs' | 'Summary' | 'Checks' | 'Calculations' | 'Messages';
type Dialog = { kind: 'size' | 'report' | 'about' } | { kind: 'noaa'; file: HeldFile };

interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

export interface State {
  screen: 'start' | 'newSite' | 'project';
  /** Tells one opened project from the next, and names its autosave. */
  id: string;
  snapshot?: Snapshot;
  outline?: Outline;
  declarations?: Declarations;
  past: Snapshot[];
  future: Snapshot[];
  /** Rises when the text changes other than by typing, so that fields drop what was being typed. */
  revision: number;
  pendingEdits: number;
  saved?: Snapshot;
  handle?: FileSystemFileHandle;

  /** The last results, with what they were computed from. */
  ran?: { snapshot: Snapshot; results: Results };
  runState: 'fresh' | 'running' | 'invalid' | 'stopped';
  /** Why the run was stopped. */
  failure?: string;

  view: View;
  dockTab: DockTab;
  selected?: string;
  storm?: string;
  /** A diagnostic for the view to bring into sight. */
  reveal?: Diagnostic;
  dialog?: Dialog;
  notice?: Notice;
}

export const blankState: State = {
  screen: 'start',
  id: '',
  past: [],
  future: [],
  revision: 0,
  pendingEdits: 0,
  runState: 'invalid',
  view: 'Diagram',
  dockTab: 'Hydrographs',
};

export const useStore = create<State>(() => blankState);
export const { getState, setState } = useStore;

export const notify = (text: string, action?: Notice['action']) => setState({ notice: { text, action } });

export function complain(error: unknown) {
  if (!(error instanceof Canceled)) setState({ notice: { text: messageOf(error), isError: true } });
}

export const isFresh = (state: State) => state.runState === 'fresh' && state.pendingEdits === 0;

export const isSaved = ({ snapshot, saved }: State) =>
  snapshot?.bytes === saved?.bytes && snapshot?.files === saved?.files;

export const titleOf = (state: State) => child(state.outline?.tree, 'title')?.text || state.snapshot?.name || '';

/** The chosen storm, or else the last, which is usually the largest. */
export function stormOf(state: State): string | undefined {
  const storms = state.ran?.results.storms;
  return (storms?.find((storm) => storm.name === state.storm) ?? storms?.at(-1))?.name;
}

/** Where the chosen storm is among each node's peaks. */
export function stormIndexOf(state: State): number {
  const storm = stormOf(state);
  return state.ran?.results.storms.findIndex(({ name }) => name === storm) ?? 0;
}

const none: Diagnostic[] = [];

/** The errors; or if there are none, the warnings of the last run. */
export function diagnosticsOf({ outline, ran, runState }: State): Diagnostic[] {
  const hasRun = outline?.isValid && runState !== 'stopped';
  return (hasRun ? ran?.results.diagnostics : undefined) ?? outline?.diagnostics ?? none;
}
