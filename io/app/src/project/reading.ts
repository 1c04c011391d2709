import { useEffect, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Declarations, HeldFile, Outline, Snapshot, Units } from '../engine/model';
import { complain } from './store';

const declared: Partial<Record<Units, Declarations>> = {};

async function declarationsIn(units: Units): Promise<Declarations> {
  declared[units] ??= await editor.ask('declarations', { units });
  return declared[units];
}

/** The declarations for a screen that needs no open project, once they have arrived. */
export function useUsDeclarations() {
  const [declarations, setDeclarations] = useState<Declarations>();
  useEffect(() => {
    declarationsIn('us').then(setDeclarations, complain);
  }, []);
  return declarations;
}

export const baseName = (name: string) => name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);

/**
 * A browser does not say which folder a file came from, so "rain.csv" is taken for "data/rain.csv". If the scenario
 * names two files that are both called that, neither is guessed.
 */
function adoptFiles(files: readonly HeldFile[], outline: Outline): readonly HeldFile[] {
  const adopted = files.map((file) => {
    const alike = outline.files.filter((use) => baseName(use.file).toLowerCase() === file.name.toLowerCase());
    const wanted = alike[0];
    const isCertain = wanted && alike.every((use) => !use.found && use.file === wanted.file);
    return isCertain && wanted.file !== file.name ? { ...file, name: wanted.file } : file;
  });
  return adopted.some((file, i) => file !== files[i]) ? adopted : files;
}

export async function read(
  snapshot: Snapshot,
): Promise<{ snapshot: Snapshot; outline: Outline; declarations: Declarations }> {
  const outline = await editor.ask('outline', {}, snapshot);
  const files = adoptFiles(snapshot.files, outline);
  if (files !== snapshot.files) return read({ ...snapshot, files });
  return { snapshot, outline, declarations: await declarationsIn(outline.units) };
}
