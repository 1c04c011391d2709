import { useEffect, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Path } from '../engine/model';
import { edit } from '../project/editing';
import { complain, getState, useStore } from '../project/store';
import { treeAt } from '../project/tree';
import { Offer } from '../widgets/Offer';

interface Props {
  path: Path;
  text: string;
}

/** For each floor, what it was when its outlets were last set. It outlasts the form, so that the offer does too. */
const settled = new Map<string, { since: string; text: string }>();

function OfferSince({ path, text, since }: Props & { since: string }) {
  const place = JSON.stringify(path);
  const [before, setBefore] = useState(() => {
    const known = settled.get(place);
    return known?.since === since ? known.text : text;
  });
  useEffect(() => void settled.set(place, { since, text: before }), [place, since, before]);
  const [sentence, setSentence] = useState('');
  const [floor] = useState(path);

  useEffect(() => {
    if (text === before) return;
    let isWanted = true;
    editor
      .ask('floorMove', { path: floor, before }, getState().snapshot)
      .then((answer) => isWanted && setSentence(answer), complain);
    return () => {
      isWanted = false;
    };
  }, [floor, before, text]);

  function follow() {
    setBefore(text);
    void edit([{ do: 'followFloor', path, text: before }]);
  }

  if (text === before || !sentence) return null;
  return (
    <Offer className="wide" role="status" action="Move the outlets too" onAccept={follow}>
      {sentence}
    </Offer>
  );
}

/** Offers to bring the outlets along with a pond's floor. The offer ends when an outlet is edited, or at an undo. */
export function FloorOffer(props: Props) {
  const since = useStore(({ id, outline, revision }) =>
    JSON.stringify([id, revision, treeAt(outline?.tree, [...props.path.slice(0, 2), 'outlets'])]),
  );
  return <OfferSince key={since} since={since} {...props} />;
}
