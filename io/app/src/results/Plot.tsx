import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import uPlot from 'uplot';
import type { Panel } from '../engine/results';
import { alignedData, plotOptions, readout, styleOf } from './plotOptions';

export type Span = { min: number; max: number };

interface Props {
  xTitle: string;
  panel: Panel;
  rain?: Panel;
  span?: Span;
  logarithmicX?: boolean;
  /** Without it, the plot does not zoom. */
  onZoom?(span: Span | undefined): void;
}

// As uPlot numbers its kinds of scale.
const linear = 1;
const logarithmic = 3;

const dark = matchMedia('(prefers-color-scheme: dark)');

function watchScheme(onChange: () => void) {
  dark.addEventListener('change', onChange);
  return () => dark.removeEventListener('change', onChange);
}

/** The legend gives each line's peak, or its value under the pointer. */
export function Plot({ xTitle, panel, rain, span, logarithmicX, onZoom }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<number>();
  const scheme = useSyncExternalStore(watchScheme, () => (dark.matches ? 'dark' : 'light'));
  const data = useMemo(() => alignedData([...panel.lines, ...(rain?.lines ?? [])]), [panel, rain]);
  const { min, max } = span ?? {};

  useEffect(() => {
    const box = host.current;
    if (!box) return;
    box.dataset.scheme = scheme;
    const colorOf = (variable: string) => getComputedStyle(box).getPropertyValue(variable);
    const size = () => ({ width: box.clientWidth, height: box.clientHeight });
    const options = plotOptions({ xTitle, panel, rain, colorOf, onCursor: setCursor });
    const zoom = ({ select, posToVal }: uPlot) =>
      select.width > 4 && onZoom?.({ min: posToVal(select.left, 'x'), max: posToVal(select.left + select.width, 'x') });
    const plot = new uPlot(
      {
        ...options,
        ...size(),
        cursor: { ...options.cursor, drag: { x: onZoom !== undefined, setScale: false } },
        scales: { ...options.scales, x: { time: false, min, max, distr: logarithmicX ? logarithmic : linear } },
        hooks: { ...options.hooks, setSelect: [zoom] },
      },
      data,
      box,
    );
    plot.over.ondblclick = () => onZoom?.(undefined);
    const observer = new ResizeObserver(() => plot.setSize(size()));
    observer.observe(box);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [xTitle, panel, rain, data, min, max, logarithmicX, onZoom, scheme]);

  const valueIn = (series: number) => {
    const value = cursor === undefined ? undefined : data[series]?.[cursor];
    return typeof value === 'number' ? readout(value) : undefined;
  };

  return (
    <figure className="plot">
      <figcaption>
        {panel.lines.map((line, index) => (
          <span key={line.name}>
            {line.name && (
              <svg viewBox="0 0 22 4" aria-hidden="true">
                <path
                  d="M0 2H22"
                  stroke={`var(${styleOf(index).color})`}
                  strokeDasharray={styleOf(index).dash.join(' ')}
                />
              </svg>
            )}
            {line.name} <b>{cursor === undefined ? line.peak : valueIn(index + 1)}</b>
          </span>
        ))}
      </figcaption>
      <div className="plot-area" ref={host} role="img" aria-label={`${panel.yTitle} against ${xTitle}`} />
      {valueIn(0) && (
        <span className="plot-cursor">
          {xTitle}: <b>{valueIn(0)}</b>
        </span>
      )}
    </figure>
  );
}
