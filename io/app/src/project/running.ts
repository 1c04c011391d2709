import { useEffect, useState } from 'react';
import { Canceled, messageOf, runner } from '../engine/Engine';
import type { Snapshot } from '../engine/model';
import type { Answer, Ask, Request } from '../engine/protocol';
import type { Results } from '../engine/results';
import { getState, setState, useStore } from './store';

let latest = 0;

let begun: { snapshot: Snapshot; results: Promise<Results> } | undefined;

/** Starts a run in place of any that is under way, unless it has been started already. */
export function beginRun(snapshot: Snapshot): Promise<Results> {
  if (begun?.snapshot === snapshot) return begun.results;
  runner.cancel(250);
  const results = runner.ask('run', {}, snapshot);
  const mine = { snapshot, results };
  begun = mine;
  results.catch(() => {
    if (begun === mine) begun = undefined;
  });
  return results;
}

/** Runs the project as it is now, and shows the results. */
export async function run() {
  const { snapshot, outline } = getState();
  const mine = ++latest;
  if (!snapshot || !outline?.isValid) return setState({ runState: 'invalid', failure: undefined });
  setState({ runState: 'running', failure: undefined });
  try {
    const results = await beginRun(snapshot);
    if (mine === latest) setState({ ran: { snapshot, results }, runState: 'fresh' });
  } catch (error) {
    if (mine !== latest) return;
    setState({ runState: 'stopped', failure: error instanceof Canceled ? 'The run was canceled.' : messageOf(error) });
  }
}

export const cancelRun = () => runner.cancel();

interface Answered<Value> {
  value?: Value;
  error?: string;
  /** False while an earlier answer stands in for the one that was asked for. */
  isCurrent: boolean;
}

/** Asks about the last run, and again after each new one. Without a request, it asks nothing. */
export function useAnswer<A extends Ask>(ask: A, request: Request<A> | undefined): Answered<Answer<A>> {
  const snapshot = useStore((state) => state.ran?.snapshot);
  const isRunning = useStore((state) => state.runState === 'running');
  const wanted = JSON.stringify(request);
  const [got, setGot] = useState<{ value?: Answer<A>; error?: string; wanted?: string; snapshot?: object }>({});
  const isCurrent = got.wanted === wanted && got.snapshot === snapshot;

  useEffect(() => {
    if (!snapshot || !wanted || isRunning || isCurrent) return;
    let isWanted = true;
    runner.ask(ask, JSON.parse(wanted), snapshot).then(
      (value) => isWanted && setGot({ value, wanted, snapshot }),
      (error) => isWanted && !(error instanceof Canceled) && setGot({ error: messageOf(error), wanted, snapshot }),
    );
    return () => {
      isWanted = false;
    };
  }, [ask, wanted, snapshot, isRunning, isCurrent]);

  return wanted ? { value: got.value, error: got.error, isCurrent } : { isCurrent: true };
}
