import { CircleAlert, TriangleAlert } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Diagnostic, Path, Tree } from '../engine/model';
import { diagnosticsOf, setState, useStore } from '../project/store';
import { child, isSamePath, startsWith } from '../project/tree';
import { Sentence } from './Sentence';

/** The diagnostics at or beneath a path. */
export const useProblems = (path: Path) =>
  useStore(useShallow((state) => diagnosticsOf(state).filter((one) => startsWith(one.path, path))));

/** Those of a collection that none of its items shows. */
export const useCollectionProblems = (path: Path, value: Tree | undefined) =>
  useProblems(path).filter((one) => !child(value, one.path[path.length] ?? ''));

export const hasError = (problems: Diagnostic[]) => problems.some((one) => one.severity === 'error');

/** Beside its own field, a missing value needs no more words than this. */
const wordsFor = ({ code, message }: Diagnostic) =>
  code === 'missing_key' && /^`\w+` is missing; add it/.test(message) ? 'this is required' : message;

export function Problems({ id, problems }: { id?: string; problems: Diagnostic[] }) {
  const list = useRef<HTMLDivElement>(null);
  const isSought = useStore(
    ({ reveal, view }) => view !== 'Text' && problems.some((one) => reveal && isSamePath(one.path, reveal.path)),
  );
  useEffect(() => {
    if (!isSought) return;
    list.current?.scrollIntoView({ block: 'center' });
    list.current?.closest('.field')?.querySelector('input')?.focus();
    setState({ reveal: undefined });
  }, [isSought]);

  if (problems.length === 0) return null;
  const distinct = [...new Map(problems.map((one) => [one.message, one])).values()];
  return (
    <div id={id} ref={list} className="problems">
      {distinct.map((one) => (
        <p key={one.message} className={one.severity}>
          {one.severity === 'error' ? <CircleAlert aria-label="Error" /> : <TriangleAlert aria-label="Warning" />}
          <span>
            <Sentence text={wordsFor(one)} />
          </span>
        </p>
      ))}
    </div>
  );
}
