import { CircleCheck, CircleX, Info } from 'lucide-react';
import type { Verdict } from '../engine/results';

/** The engine's own sentence and judgment. */
export function VerdictBadge({ verdict, passes }: Verdict) {
  const tone = verdict === '' ? 'plain' : passes ? 'pass' : 'fail';
  const Icon = { plain: Info, pass: CircleCheck, fail: CircleX }[tone];
  return (
    <span className="verdict" data-tone={tone} title={verdict}>
      <Icon /> <span>{verdict || 'There are no criteria to check.'}</span>
    </span>
  );
}
