import uPlot from 'uplot';
import type { Line, Panel } from '../engine/results';

const dashes = [[], [8, 4], [2, 3], [10, 3, 2, 3]];
const colorCount = 6;
const rainShare = 0.25; // of the plot's height

/** Lines differ in their dashes as well as their colors. */
export const styleOf = (index: number) => ({
  color: `--line-${index % colorCount}`,
  dash: dashes[index % dashes.length] ?? [],
});

export const readout = (value: number) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: Math.abs(value) < 10 ? 4 : 6 });

export const alignedData = (lines: Line[]) => uPlot.join(lines.map(({ x, y }) => [x, y]));

interface Look {
  xTitle: string;
  panel: Panel;
  /** Hangs from the top, on an axis of its own. */
  rain?: Panel;
  colorOf(variable: string): string;
  onCursor(index: number | undefined): void;
}

/** A level that never changes would otherwise be drawn on an axis from 0 to twice its elevation. */
const levelRange = (low: number, high: number): uPlot.Range.MinMax =>
  high - low < 0.001 ? [low - 1, high + 1] : uPlot.rangeNum(low, high, 0.05, true);

/** It takes in zero and any reverse flow, with this fraction of its height to spare at the top. */
function flowRange(low: number, high: number, spare: number): uPlot.Range.MinMax {
  const [bottom, top] = [Math.min(0, low), Math.max(0, high)];
  const height = top - bottom || 1;
  return [bottom < 0 ? bottom - 0.05 * height : 0, bottom + height * (1 + spare)];
}

export function plotOptions({ xTitle, panel, rain, colorOf, onCursor }: Look): Omit<uPlot.Options, 'width' | 'height'> {
  const font = `11px ${getComputedStyle(document.body).fontFamily}`;
  const line = { stroke: colorOf('--border'), width: 1 };
  const axis = {
    font,
    labelFont: font,
    labelSize: 15,
    gap: 3,
    stroke: colorOf('--muted'),
    grid: line,
    ticks: { ...line, size: 4 },
  };
  // On a logarithmic axis, the ticks that have no room for a label are null.
  const values = (_plot: uPlot, ticks: (number | null)[]) => ticks.map((tick) => (tick === null ? '' : readout(tick)));
  // The rain fills only the top of the plot, so its axis is labeled only there.
  const splits = (plot: uPlot) => [0, Number(((plot.scales.rain?.max ?? 0) * rainShare).toPrecision(2))];
  const rainAxis = {
    splits,
    ...axis,
    scale: 'rain',
    side: 1,
    label: rain?.yTitle,
    size: 38,
    grid: { show: false },
    values,
  };
  return {
    legend: { show: false },
    padding: [8, rain ? 0 : 12, 0, 0],
    cursor: { y: false, bind: { dblclick: () => null } },
    hooks: { setCursor: [(plot) => onCursor(plot.cursor.idx ?? undefined)] },
    scales: {
      y: {
        range: (_plot, low, high) =>
          panel.fromZero ? flowRange(low, high, rain ? 0.35 : 0.05) : levelRange(low, high),
      },
      rain: { dir: -1, range: (_plot, _low, high) => [0, (high || 1) / rainShare] },
    },
    axes: [
      { ...axis, label: xTitle, size: 20, space: 32, values },
      { ...axis, label: panel.yTitle, size: 48, space: 26, values },
      ...(rain ? [rainAxis] : []),
    ],
    series: [
      {},
      ...panel.lines.map((_line, index) => {
        const { color, dash } = styleOf(index);
        return {
          stroke: colorOf(color),
          dash: dash.map((length) => length * devicePixelRatio),
          width: 2,
          spanGaps: true,
          points: { show: false },
        };
      }),
      ...(rain?.lines ?? []).map(() => ({
        scale: 'rain',
        fill: colorOf('--rain'),
        width: 0,
        spanGaps: true,
        points: { show: false },
        // Each intensity is that of the step that ends at its time.
        paths: uPlot.paths.stepped?.({ align: -1 }),
      })),
    ],
  };
}
