import type { Path, Variant } from '../engine/model';
import { edit } from '../project/editing';

/** The variants worth offering, with their numbers. Where there may be a value or a list, a list of one is enough. */
function offered(variants: Variant[], current: number | undefined) {
  const isValueOrList = variants.some((way) => way.kind === 'typed') && variants.some((way) => way.kind === 'list');
  return variants
    .map((variant, index) => ({ variant, index }))
    .filter(({ variant, index }) => index === current || !isValueOrList || variant.kind !== 'form');
}

interface Props {
  label: string;
  path: Path;
  variants: Variant[];
  current: number | undefined;
}

/** Chooses how a value is given: its shape, its type, or a table in place of a number. */
export function VariantSelect({ label, path, variants, current }: Props) {
  const ways = offered(variants, current);
  if (ways.length < (current === undefined ? 1 : 2)) return null;
  return (
    <select
      className="variant"
      aria-label={label}
      value={current ?? ''}
      onChange={(event) => edit([{ do: 'reshape', path, variant: Number(event.target.value) }])}
    >
      {current === undefined && <option value="">Choose</option>}
      {ways.map(({ variant, index }) => (
        <option key={index} value={index}>
          {variant.label}
        </option>
      ))}
    </select>
  );
}
