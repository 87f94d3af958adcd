import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunResult } from '../../engine';
import { holds, predictsOutput, type Choice } from '../../scenario/question';
import type { Question } from '../../scenario/schema';
import { letterOf } from '../stage/format';
import { compilerName } from '../stage/vocabulary';
import { setState, useStore } from '../state/store';
import styles from './guide.module.css';
import { Prose } from './Prose';

/** Whether the prediction was right, if one was made, and the answer in words. */
function judge(
  { choices }: Question,
  prediction: number | string | undefined,
  result: RunResult,
): [boolean | undefined, string] {
  if (!choices?.length) {
    const isRight = typeof prediction === 'string' ? predictsOutput(prediction, result) : undefined;
    return [isRight, result.stdout ? 'the output is in the console' : 'it prints nothing'];
  }
  const right = choices.flatMap(({ when }, index) => (holds(when, result) ? index : []));
  const answer = right.length > 0 ? `the answer is ${right.map(letterOf).join(' and ')}` : 'none of these happens';
  return [typeof prediction === 'number' ? right.includes(prediction) : undefined, answer];
}

export function QuestionCard({ question }: { question: Question }): ReactNode {
  const { prompt, choices, explanation } = question;
  const prediction = useStore((state) => state.prediction);
  const revealed = useStore((state) => (state.isRevealed ? state.run?.recording : undefined));
  const [isRight, answer] = revealed ? judge(question, prediction, revealed.result) : [];
  // The explanation was written for the program as its author left it.
  const isAsWritten = useStore(({ lesson, scenario }) => !lesson || lesson.scenario.source === scenario.source);

  return (
    <div className={styles.question} role="group" aria-label="Question">
      <p className={styles.prompt}>
        <Prose text={prompt} />
      </p>
      {choices?.length ? (
        <div className={styles.choices}>
          {choices.map((choice, index) => (
            <ChoiceButton key={index} choice={choice} index={index} result={revealed?.result} />
          ))}
        </div>
      ) : (
        <textarea
          className={`field ${styles.prediction}`}
          aria-label="Your prediction"
          placeholder="The output that you expect"
          rows={2}
          value={prediction ?? ''}
          onChange={({ target }) => setState({ prediction: target.value || undefined })}
        />
      )}
      <div aria-live="polite">
        {revealed && (
          <p className={styles.verdict} data-right={isRight}>
            <b>
              {isRight !== undefined && (isRight ? 'Right. ' : 'Not quite. ')}
              On {compilerName(revealed.request.compiler)}, {answer}.
            </b>{' '}
            {isAsWritten && <Prose text={explanation ?? ''} />}
          </p>
        )}
      </div>
    </div>
  );
}

/** `result` is given once the answer is revealed. */
function ChoiceButton({ choice, index, result }: { choice: Choice; index: number; result?: RunResult }): ReactNode {
  const isChosen = useStore((state) => state.prediction === index);
  const verdict = result && (holds(choice.when, result) ? 'right' : isChosen ? 'wrong' : 'other');
  return (
    <button
      type="button"
      className={styles.choice}
      aria-pressed={isChosen}
      data-verdict={verdict}
      onClick={() => setState({ prediction: index })}
    >
      <b>{letterOf(index)}</b>
      <span>
        <Prose text={choice.text} />
      </span>
      {verdict === 'right' && <Check role="img" aria-label="right" />}
      {verdict === 'wrong' && <X role="img" aria-label="wrong" />}
    </button>
  );
}
