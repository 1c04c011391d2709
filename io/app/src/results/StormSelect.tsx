import { setState, stormOf, useStore } from '../project/store';

export function StormSelect() {
  const storms = useStore((state) => state.ran?.results.storms);
  const storm = useStore(stormOf);
  if (!storms) return null;
  return (
    <label className="storm-select">
      Storm
      <select value={storm} onChange={(event) => setState({ storm: event.target.value })}>
        {storms.map(({ name, description }) => (
          <option key={name} value={name}>
            {name}: {description}
          </option>
        ))}
      </select>
    </label>
  );
}
