import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { MOST_STEP_NOTES, type StepNote } from '../../scenario/schema';
import { SEARCHED_STEPS, type NoteAnchor } from '../../scenario/step-notes';
import { narrate } from '../narration/narrate';
import { Words } from '../narration/Words';
import { formatNumber } from '../stage/format';
import { editStepNotes } from '../state/editing';
import { reportEngineFailure } from '../state/running';
import { getState, showDialog, useStore } from '../state/store';
import styles from './dialogs.module.css';
import { TextField } from './TextField';

export function StepNoteDialog(): ReactNode {
  const isReady = useStore(({ status }) => status !== 'running');
  const refusal = useStore(({ view, snapshot, step }) => {
    if (view !== 'run' || !snapshot) return 'A note belongs to a step of a run. Go to that step first.';
    return step >= SEARCHED_STEPS && `Only the first ${formatNumber(SEARCHED_STEPS)} steps of a run can have notes.`;
  });
  if (!isReady) return <p className="soft">Running…</p>;
  return refusal ? <p role="alert">{refusal}</p> : <NoteEditor />;
}

/** The scenario's notes as the dialog finds them: this step's, the rest, and those of the rest that have no step. */
function sortNotes(): { own?: StepNote; others: StepNote[]; unplaced: StepNote[] } {
  const { scenario, run, step } = getState();
  const notes = scenario.stepNotes ?? [];
  const stepOf = (note: StepNote): number | undefined => run?.notes.find(({ index }) => notes[index] === note)?.step;
  const own = notes.findLast((note) => stepOf(note) === step);
  return {
    own,
    others: notes.filter((note) => note !== own),
    unplaced: notes.filter((note) => stepOf(note) === undefined),
  };
}

/** Every change is applied and saved at once, so closing the dialog loses nothing. */
function NoteEditor(): ReactNode {
  const [found] = useState(sortNotes);
  const [others, setOthers] = useState(found.others);
  const [text, setText] = useState(found.own?.text);
  const [anchor, setAnchor] = useState<NoteAnchor | undefined>(found.own);
  const snapshot = useStore((state) => state.snapshot);
  const isOutputHidden = useStore((state) => state.isOutputHidden);

  useEffect(() => {
    const { run, step } = getState();
    if (!found.own) run?.recording.anchorAt(step).then(setAnchor, reportEngineFailure);
  }, [found]);

  // An effect, because the first letters may be typed before the worker has given the anchor.
  const [isEdited, setIsEdited] = useState(false);
  useEffect(() => {
    if (isEdited && anchor) editStepNotes(text ? [...others, { ...anchor, text }] : others);
  }, [isEdited, anchor, text, others]);

  function write(written: string | undefined): void {
    setText(written);
    setIsEdited(true);
  }

  function remove(note: StepNote): void {
    setOthers(others.filter((other) => other !== note));
    setIsEdited(true);
  }

  return (
    <>
      <p>{snapshot && <Words sentence={narrate(snapshot, isOutputHidden).sentence} />}</p>
      {others.length < MOST_STEP_NOTES ? (
        <TextField label="Note" rows={3} value={text} onChange={write} />
      ) : (
        <p role="alert">A program can have at most {MOST_STEP_NOTES} notes on steps.</p>
      )}
      <p className="soft">It follows this event through edits and changes of compiler. Empty it to remove it.</p>
      <UnplacedNotes notes={others.filter((note) => found.unplaced.includes(note))} onRemove={remove} />
      <div className={styles.buttons}>
        <button type="button" className="button primary" onClick={() => showDialog(undefined)}>
          Done
        </button>
      </div>
    </>
  );
}

function UnplacedNotes({ notes, onRemove }: { notes: StepNote[]; onRemove: (note: StepNote) => void }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <div className={styles.labelled}>
      Notes that have no step in this run
      {notes.map((note, index) => (
        <div key={index} className={styles.row}>
          <p className={styles.unplaced}>{note.text}</p>
          <button
            type="button"
            className="button quiet"
            aria-label={`Remove “${note.text}”`}
            onClick={() => onRemove(note)}
          >
            <Trash2 />
          </button>
        </div>
      ))}
    </div>
  );
}
