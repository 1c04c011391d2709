import { useId } from 'react';
import type { Point } from '../engine/model';
import type { Level, Section } from '../engine/results';

const frame = { width: 376, height: 150, left: 6, right: 226, wall: 236, labels: 258, top: 10, bottom: 140 };
const rowHeight = 12;

/** Moves labels apart, and then back up into the frame. */
function spread(wanted: number[], height: number): number[] {
  const rows: number[] = [];
  for (const y of wanted) rows.push(Math.max(y, (rows.at(-1) ?? -rowHeight) + rowHeight));
  return rows.map((y, index) => Math.min(y, height - 6 - (rows.length - 1 - index) * rowHeight));
}

/** The pond with its outlets and each storm's peak level. The chosen storm's water is filled in. */
export function SectionDrawing({ section, storm }: { section: Section; storm: string | undefined }) {
  const clip = useId();
  const { bottom, top, outlets, water, outlines, chambers } = section;
  const low = Math.max(
    2 * bottom.elevation - top.elevation,
    Math.min(bottom.elevation, ...outlets.map((one) => one.elevation)),
  );
  const widest = Math.max(1e-6, ...outlines.flat().map(({ x }) => x));
  const toX = (x: number) => frame.left + ((x / widest + 1) / 2) * (frame.right - frame.left);
  const toY = (level: number) =>
    frame.top + Math.min(1, Math.max(0, (top.elevation - level) / (top.elevation - low))) * (frame.bottom - frame.top);
  const pathOf = (points: Point[]) =>
    `M${points.map(({ x, y }) => `${toX(x).toFixed(1)} ${toY(y).toFixed(1)}`).join('L')}`;

  const of = (kind: string) => (level: Level) => ({ ...level, kind });
  const labels = [of('edge')(top), ...water.map(of('water')), ...outlets.map(of('outlet'))];
  if (!outlets.some((one) => one.label === bottom.label)) labels.push(of('edge')(bottom));
  labels.sort((a, b) => b.elevation - a.elevation);
  const height = Math.max(frame.height, labels.length * rowHeight + 4);
  const rows = spread(
    labels.map((level) => toY(level.elevation)),
    height,
  );
  const shape = outlines.map(pathOf).join('');
  const filled = water.find(({ name }) => name === storm);

  return (
    <svg
      className="section"
      viewBox={`0 0 ${frame.width} ${height}`}
      role="img"
      aria-label={`Section of the pond: ${labels.map(({ name, label }) => `${name} ${label}`).join(', ')}`}
    >
      <clipPath id={clip}>
        <path d={shape} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <rect className="basin" width={frame.wall} height={frame.bottom} />
        {filled && <rect className="pool" y={toY(filled.elevation)} width={frame.wall} height={frame.bottom} />}
        {water.map(({ name, elevation }) => (
          <path key={name} className="level" d={`M0 ${toY(elevation)}H${frame.wall}`} />
        ))}
      </g>
      {chambers.length > 0 && <path className="chambers" d={chambers.map((arch) => `${pathOf(arch)}Z`).join('')} />}
      <path className="bank" d={shape} />
      <path className="wall" d={`M${frame.wall} ${frame.top}V${frame.bottom}`} />
      {outlets.map(({ name, elevation, crown }) => (
        <rect
          key={name}
          className="opening"
          x={frame.wall - 5}
          width={10}
          y={toY(crown) - 1}
          height={toY(elevation) - toY(crown) + 2}
        />
      ))}
      {labels.map(({ kind, name, label, elevation }, index) => (
        <g key={`${kind} ${name}`} className={kind} data-chosen={kind === 'water' && name === storm}>
          <path className="leader" d={`M${frame.wall + 6} ${toY(elevation)}L${frame.labels - 3} ${rows[index]}`} />
          <text x={frame.labels} y={(rows[index] ?? 0) + 3.5}>
            {label} {name}
          </text>
        </g>
      ))}
    </svg>
  );
}
