import type { Tree } from '../engine/model';
import { edit } from '../project/editing';
import { useStore } from '../project/store';
import { child, namesIn } from '../project/tree';
import { Offer } from '../widgets/Offer';

export const includeInSizing = (ponds: string[]) =>
  edit(ponds.map((name) => ({ do: 'add', path: ['size', 'ponds'], text: name })));

/** A project that names nothing to size has every pond sized. */
function isLeftOut(pond: string, size: Tree | undefined) {
  const isVaried = (path: string) => path.startsWith(`${pond}.`) || path.startsWith(`nodes.${pond}.`);
  return (
    Boolean(size?.entries?.length) && !child(child(size, 'ponds'), pond) && !namesIn(child(size, 'vary')).some(isVaried)
  );
}

/** Says so if sizing would leave any of these ponds as it is drawn. */
export function SizingOffer({ ponds }: { ponds: string[] }) {
  const size = useStore(({ outline }) => child(outline?.tree, 'size'));
  const leftOut = ponds.filter((pond) => isLeftOut(pond, size));
  if (leftOut.length === 0) return null;
  return (
    <Offer className="sizing-offer" action="Include in sizing" onAccept={() => includeInSizing(leftOut)}>
      Sizing leaves {leftOut.join(', ')} as drawn.
    </Offer>
  );
}
