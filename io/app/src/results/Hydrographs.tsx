import { useState } from 'react';
import { Sentence } from '../forms/Sentence';
import { useAnswer } from '../project/running';
import { stormIndexOf, stormOf, useStore } from '../project/store';
import { Chip } from '../widgets/Chip';
import { asChoices, Picker } from '../widgets/Picker';
import { Plot, type Span } from './Plot';

/** The selected node, or else the comparison that the criteria make, with any nodes that the user overlays. */
export function Hydrographs() {
  const results = useStore((state) => state.ran?.results);
  const selected = useStore((state) => state.selected);
  const storm = useStore(stormOf);
  const stormIndex = useStore(stormIndexOf);
  const [overlaid, setOverlaid] = useState<string[]>([]);
  const [showsAllStorms, setShowsAllStorms] = useState(false);
  const [zoomed, setZoomed] = useState<Span>();

  const names = results?.nodes.map(({ name }) => name) ?? [];
  const featured = results?.featured ?? [];
  const main = selected !== undefined && names.includes(selected) && selected !== featured[0] ? [selected] : featured;
  const extra = overlaid.filter((name) => names.includes(name) && !main.includes(name));
  const nodes = [...main, ...extra];
  const storms = results?.storms.map(({ name }) => name).filter((name) => showsAllStorms || name === storm) ?? [];
  const { value: chart, error, isCurrent } = useAnswer('hydrographs', { storms, nodes });
  const rain = chart?.panels.find((panel) => panel.hangs);
  const span = zoomed ?? (chart?.busyUntil ? { min: 0, max: chart.busyUntil } : undefined);
  const peaks = showsAllStorms ? undefined : results?.nodes.find(({ name }) => name === main[0])?.peaks[stormIndex];
  const remark = [
    peaks?.duration && `The critical duration at ${main[0]} is ${peaks.duration}.`,
    peaks?.reverse && `Negative flow runs back into ${main[0]}, at up to ${peaks.reverse}.`,
  ]
    .filter(Boolean)
    .join(' ');
  const end = Math.max(0, ...(chart?.panels.flatMap((panel) => panel.lines.map((line) => line.x.at(-1) ?? 0)) ?? []));

  return (
    <div className="hydrographs" aria-busy={!isCurrent}>
      <div className="row">
        <Picker
          id="overlay"
          aria-label="Overlay another node"
          placeholder="Overlay a node"
          value=""
          choices={asChoices(names.filter((name) => !nodes.includes(name)))}
          onChange={(name) => setOverlaid([...extra, name])}
        />
        {extra.map((name) => (
          <Chip
            key={name}
            name={name}
            label={`Remove ${name} from the chart`}
            onRemove={() => setOverlaid(extra.filter((other) => other !== name))}
          />
        ))}
        <label className="check">
          <input
            type="checkbox"
            checked={showsAllStorms}
            onChange={(event) => setShowsAllStorms(event.target.checked)}
          />
          All storms
        </label>
        <span className="spacer" />
        <span className="muted">{remark || 'Drag across a chart to zoom.'}</span>
        <button
          type="button"
          className="quiet small"
          onClick={() => setZoomed(zoomed ? undefined : { min: 0, max: end })}
        >
          {zoomed ? 'Reset zoom' : 'Show the whole run'}
        </button>
      </div>
      {error && (
        <p>
          <Sentence text={error} />
        </p>
      )}
      <div className="plots">
        {chart?.panels
          .filter((panel) => !panel.hangs)
          .map((panel, index) => (
            <Plot
              key={panel.yTitle}
              xTitle={chart.xTitle}
              panel={panel}
              rain={index === 0 ? rain : undefined}
              span={span}
              onZoom={setZoomed}
            />
          ))}
      </div>
    </div>
  );
}
