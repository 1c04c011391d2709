import { edit } from '../project/editing';
import { type State, useStore } from '../project/store';
import { child, topKey } from '../project/tree';

export const hasBackwater = ({ outline }: State) => child(outline?.tree, 'backwater')?.text?.toLowerCase() === 'true';
export const setBackwater = (isOn: boolean) => edit([{ do: 'type', path: ['backwater'], text: `${isOn}` }]);

/** The project's setting, beside the links that it gives their meaning. */
export function BackwaterSwitch() {
  const isOn = useStore(hasBackwater);
  const declared = useStore((state) => topKey(state.declarations, 'backwater'));
  return (
    <label className="check" title={declared?.help}>
      <input type="checkbox" checked={isOn} onChange={() => setBackwater(!isOn)} />
      {declared?.label}
    </label>
  );
}
