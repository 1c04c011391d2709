import type { Answer } from '../engine/protocol';
import { Problems } from './Problems';

/** The smallest storm is the one that rounding affects most, so its warning stands for all. */
export function NoaaWarning({ periods }: { periods: Answer<'noaa'> }) {
  const message = periods.find(({ warning }) => warning)?.warning;
  return message && <Problems problems={[{ severity: 'warning', code: 'coarse_rainfall', path: [], message }]} />;
}
