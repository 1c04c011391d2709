import type { Units } from '../engine/model';
import type { NewSite } from '../engine/protocol';

export const unitsOf = {
  us: { depth: 'in', area: 'ac', length: 'ft', flow: 'cfs', rate: 'cfs/ac' },
  si: { depth: 'mm', area: 'ha', length: 'm', flow: 'm3/s', rate: 'L/s/ha' },
};

const defaults = {
  us: { freeboard: '1', floor: '100', depth: '6' },
  si: { freeboard: '0.3', floor: '30', depth: '1.8' },
};

export const blankArea = { area: '', cover: '', soil: '' };

export const blankSite: NewSite = {
  title: '',
  units: 'us',
  storms: ['2-yr', '10-yr', '100-yr'].map((name) => ({ name, depth: '' })),
  distribution: '',
  method: 'nrcs',
  existing: { areas: [blankArea], tc: '' },
  developed: { areas: [blankArea], tc: '' },
  rule: 'existing',
  release: '100',
  ...defaults.us,
};

/** Defaults follow the units, and whatever was typed stays. */
export function withUnits(site: NewSite, units: Units): NewSite {
  const changed = { ...site, units };
  for (const key of ['freeboard', 'floor', 'depth'] as const) {
    if (site[key] === defaults[site.units][key]) changed[key] = defaults[units][key];
  }
  return changed;
}

/** The answers so far, which each section of the questions is given. */
export interface Answers {
  site: NewSite;
  change(part: Partial<NewSite>): void;
}
