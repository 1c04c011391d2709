import { editor } from '../engine/Engine';
import type { HeldFile, Units } from '../engine/model';
import type { Answer, NewSite } from '../engine/protocol';
import { edit } from '../project/editing';
import { chooseHeldFile } from '../project/opening';

export interface NoaaDepths {
  file: HeldFile;
  periods: Answer<'noaa'>;
}

export async function chooseNoaaDepths(units: Units): Promise<NoaaDepths | undefined> {
  const file = await chooseHeldFile();
  if (!file) return undefined;
  return { file, periods: await editor.ask('noaa', { file, unit: '', units }) };
}

const periodOf = (name: string, { periods }: NoaaDepths) => periods.find(({ years }) => name.trim() === `${years}-yr`);

/** Each storm that is named like "25-yr" gets its 24-hour depth. */
export function withNoaaDepths(site: NewSite, noaa: NoaaDepths): NewSite {
  const storms = site.storms.map((storm) => ({ ...storm, depth: periodOf(storm.name, noaa)?.depth ?? storm.depth }));
  return { ...site, storms };
}

export const periodsInUse = ({ storms }: NewSite, noaa: NoaaDepths) =>
  noaa.periods.filter((period) =>
    storms.some(({ name, depth }) => periodOf(name, noaa) === period && period.depth === depth),
  );

/** Storms whose depths are still NOAA's read the file itself, so that the report names their source. */
export async function linkToNoaa(site: NewSite, noaa: NoaaDepths) {
  const { distribution } = site;
  const years = periodsInUse(site, noaa).map((period) => period.years);
  if (years.length === 0) return;
  await edit([{ do: 'noaa', file: noaa.file.name, unit: '', distribution, years }], { files: [noaa.file] });
}
