import { hasBackwater, setBackwater } from '../project/backwater';
import { useStore } from '../project/store';
import { topKey } from '../project/tree';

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
