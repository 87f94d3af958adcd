import { ArrowRight, ChevronDown, ChevronUp, Eye, Lightbulb, Play, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { compilerName } from '../stage/vocabulary';
import { changeSettings } from '../state/editing';
import { openLesson } from '../state/opening';
import { visibleResult } from '../state/secrets';
import { IS_EMBEDDED, setState, useStore } from '../state/store';
import styles from './guide.module.css';
import { Prose } from './Prose';
import { QuestionCard } from './QuestionCard';

/** What the author says about the program: open for the goal and the question, and folded to one note while it runs. */
export function Guide(): ReactNode {
  const { notes, question, stepNotes } = useStore((state) => state.scenario);
  const isOpen = useStore((state) => state.isGuideOpen);
  const isRevealed = useStore((state) => state.isRevealed);
  const isAtStart = useStore((state) => state.step === 0);
  const isLesson = useStore((state) => state.lesson !== undefined);
  const note = useStore(({ run, snapshot }) => run?.notes.findLast(({ step }) => snapshot && step <= snapshot.step));
  const isFresh = useStore((state) => note !== undefined && note.step === state.snapshot?.step);
  const hasLaterNote = useStore(({ run, step }) => run?.notes.some((each) => each.step > step));
  const canOpen = Boolean(notes || question);
  if (!canOpen && !stepNotes?.length) return null;

  const noteText = note && (
    <p className={styles.note} data-fresh={isFresh}>
      <Lightbulb />
      <span>
        <Prose text={note.text} />
      </span>
    </p>
  );
  const toggle = canOpen && (
    <button
      type="button"
      className="button quiet"
      aria-label={question ? 'Notes and question' : 'Notes'}
      aria-expanded={isOpen}
      onClick={() => setState({ isGuideOpen: !isOpen })}
    >
      {isOpen ? <ChevronUp /> : <ChevronDown />}
    </button>
  );

  if (!isOpen || !canOpen) {
    return (
      <section className={`card ${styles.guide} ${styles.folded}`} aria-label="Guide" data-fresh={isFresh}>
        <div className={styles.content} aria-live="polite">
          {noteText ?? (
            <p className={styles.summary}>
              <Prose text={notes || question?.prompt || 'Notes appear here as the program runs.'} />
            </p>
          )}
        </div>
        {hasLaterNote && <ActionButton action={ACTIONS.nextNote} icon={StepForward} className="quiet" />}
        {toggle}
      </section>
    );
  }
  return (
    <section className={`card ${styles.guide}`} aria-label="Guide" tabIndex={0} data-at-start={isAtStart}>
      <div className={styles.content}>
        {notes && !(isLesson && isRevealed) && (
          <p className={styles.notes}>
            {isLesson && <LessonNumber />}
            <Prose text={notes} />
          </p>
        )}
        {isFresh && noteText}
        {question && <QuestionCard question={question} />}
        {question && <NextSteps />}
      </div>
      {toggle}
    </section>
  );
}

function LessonNumber(): ReactNode {
  const number = useStore(({ lessons, lesson }) => lessons.findIndex((each) => each === lesson) + 1);
  return <b className={styles.number}>Lesson {number}</b>;
}

function NextSteps(): ReactNode {
  const lesson = useStore((state) => state.lesson);
  const next = useStore(({ lessons }) => lesson && lessons[lessons.indexOf(lesson) + 1]);
  const compiler = useStore((state) => state.scenario.compiler);
  const isRevealed = useStore((state) => state.isRevealed);
  const canPlay = useStore((state) => visibleResult(state)?.steps !== 0);

  if (!isRevealed) {
    return (
      <div className={styles.actions}>
        {canPlay && (
          <button type="button" className="button primary" onClick={ACTIONS.play.run}>
            <Play /> Watch it run
          </button>
        )}
        <ActionButton action={ACTIONS.reveal} icon={Eye} className="quiet" />
      </div>
    );
  }
  if (!lesson) return null;
  return (
    <div className={styles.actions}>
      {lesson.compilers.length > 1 && <span className="soft">Try it on</span>}
      {lesson.compilers.length > 1 &&
        lesson.compilers.map((id) => (
          <button
            key={id}
            type="button"
            className="button"
            aria-pressed={id === compiler}
            onClick={() => changeSettings({ compiler: id }, 'end')}
          >
            {compilerName(id)}
          </button>
        ))}
      {next && !IS_EMBEDDED && (
        <button type="button" className={`button primary ${styles.next}`} onClick={() => openLesson(next)}>
          Next lesson <ArrowRight />
        </button>
      )}
    </div>
  );
}
