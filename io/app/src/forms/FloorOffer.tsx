import { useEffect, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Path } from '../engine/model';
import { edit } from '../project/editing';
import { complain, getState, useStore } from '../project/store';
import { treeAt } from '../project/tree';

interface Props {
  path: Path;
  text: string;
}

function Offer({ path, text }: Props) {
  const [before, setBefore] = useState(text);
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
    <div className="offer wide" role="status">
      <span>{sentence}</span>
      <button type="button" className="small" onClick={follow}>
        Move the outlets too
      </button>
    </div>
  );
}

/** Offers to bring the outlets along with a pond's floor. The offer ends when an outlet is edited, or at an undo. */
export function FloorOffer(props: Props) {
  const since = useStore(({ outline, revision }) =>
    JSON.stringify([revision, treeAt(outline?.tree, [...props.path.slice(0, 2), 'outlets'])]),
  );
  return <Offer key={since} {...props} />;
}
