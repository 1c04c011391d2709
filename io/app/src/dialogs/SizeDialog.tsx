import { SlidersHorizontal } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Canceled, Engine, messageOf } from '../engine/Engine';
import type { Sizing } from '../engine/results';
import { Sentence } from '../forms/Sentence';
import { includeInSizing } from '../forms/SizingOffer';
import { edit, editsAreDone, replaceBytes, undo } from '../project/editing';
import { getState, notify, useStore } from '../project/store';
import { child } from '../project/tree';
import { Offer } from '../widgets/Offer';
import { closeDialog, Modal } from './Modal';
import { SizingChoices } from './SizingChoices';
import { SizingResult } from './SizingResult';

async function accept({ bytes, isFeasible }: Sizing) {
  const before = getState().snapshot;
  closeDialog();
  await replaceBytes(bytes);
  const text = isFeasible ? 'The new design is in the model.' : 'The closest design is in the model. It does not pass.';
  if (getState().snapshot !== before) notify(text, { label: 'Undo', run: undo });
}

/** The search has an engine of its own, which ends when this is closed. */
function Search({ onChoose, onRestart }: { onChoose(): void; onRestart(): void }) {
  const [progress, setProgress] = useState(0);
  const [sizing, setSizing] = useState<Sizing>();
  const [error, setError] = useState<string>();

  useEffect(() => {
    const engine = new Engine((fraction) => setProgress(Math.floor(100 * fraction)));
    let isOpen = true;
    editsAreDone()
      .then(() => (isOpen ? engine.ask('size', {}, getState().snapshot) : undefined))
      .then(setSizing, (reason) => reason instanceof Canceled || setError(messageOf(reason)));
    return () => {
      isOpen = false;
      engine.cancel();
    };
  }, []);

  const footer = (
    <>
      <button type="button" onClick={onChoose}>
        <SlidersHorizontal /> Choose ponds and limits
      </button>
      <span className="spacer" />
      {sizing?.isFeasible === false && (
        <span className="muted">The closest design fails, so it is only a starting point.</span>
      )}
      <button
        type="button"
        className={sizing?.isFeasible === false || sizing?.isUnchanged ? 'primary' : ''}
        onClick={closeDialog}
      >
        {sizing ? 'Keep my design' : error ? 'Go back' : 'Cancel'}
      </button>
      {sizing && !sizing.isUnchanged && (
        <button type="button" className={sizing.isFeasible ? 'primary' : ''} onClick={() => accept(sizing)}>
          {sizing.isFeasible ? 'Accept' : 'Replace mine with the closest'}
        </button>
      )}
    </>
  );

  return (
    <Modal title="Pond sizing" className={sizing ? 'wide' : ''} footer={footer}>
      {sizing && sizing.leftOut.length > 0 && (
        <Offer action="Include and search again" onAccept={() => includeInSizing(sizing.leftOut).then(onRestart)}>
          This search did not size {sizing.leftOut.join(', ')}.
        </Offer>
      )}
      {sizing && <SizingResult sizing={sizing} />}
      {error && (
        <p role="alert">
          <Sentence text={error} />
        </p>
      )}
      {!sizing && !error && (
        <div className="searching">
          <p>
            Searching for the smallest ponds that meet every criterion. Nothing changes until you accept the result.
          </p>
          <progress aria-label="Progress of the search" max={100} value={progress} />
          <span className="muted">{progress}%</span>
        </div>
      )}
    </Modal>
  );
}

function Choices({ onSearch }: { onSearch(): void }) {
  const canSearch = useStore(({ outline }) => outline?.isValid && child(outline.tree, 'size') !== undefined);
  const footer = (
    <>
      <button type="button" onClick={closeDialog}>
        Go back to the model
      </button>
      <button type="button" className="primary" disabled={!canSearch} onClick={onSearch}>
        Search again
      </button>
    </>
  );
  return (
    <Modal title="Ponds and limits" className="wide sizing-choices" footer={footer}>
      <SizingChoices />
    </Modal>
  );
}

/** It searches at once. The choices are a step aside from that, for those who want them. */
export function SizeDialog() {
  const [isChoosing, setIsChoosing] = useState(false);
  const [searches, setSearches] = useState(0);
  const choose = async () => ((await edit([{ do: 'sizeEveryPond' }])) ? setIsChoosing(true) : closeDialog());
  return isChoosing ? (
    <Choices onSearch={() => setIsChoosing(false)} />
  ) : (
    <Search key={searches} onChoose={choose} onRestart={() => setSearches(searches + 1)} />
  );
}
