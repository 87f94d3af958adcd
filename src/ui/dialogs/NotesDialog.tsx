import { Plus, Share2, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ENDING_CHOICES, type Choice } from '../../scenario/question';
import { MOST_CHOICES, type Question } from '../../scenario/schema';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { editTeaching } from '../state/editing';
import { showDialog, useStore } from '../state/store';
import styles from './dialogs.module.css';
import { TextField } from './TextField';

const EMPTY_CHOICE: Choice = { text: '', when: { prints: [''] } };

const KINDS = {
  none: { label: 'No question', question: undefined },
  ending: { label: 'How does it end?', question: { prompt: 'How does this program end?', choices: ENDING_CHOICES } },
  output: { label: 'What does it print?', question: { prompt: 'What does this program print?' } },
  own: { label: 'My own choices', question: { prompt: 'What happens?', choices: [EMPTY_CHOICE, EMPTY_CHOICE] } },
} satisfies Record<string, { label: string; question?: Question }>;

type Kind = keyof typeof KINDS;

function kindOf(question: Question | undefined): Kind {
  if (!question?.choices) return question ? 'output' : 'none';
  return question.choices[0]?.text === ENDING_CHOICES[0].text ? 'ending' : 'own';
}

/** Every change is applied and saved at once, so closing the dialog loses nothing. */
export function NotesDialog(): ReactNode {
  const { title, notes, question } = useStore((state) => state.scenario);
  const kind = kindOf(question);
  const ask = (changes: Partial<Question>): void => editTeaching({ question: { prompt: '', ...question, ...changes } });

  function changeKind(chosen: Kind): void {
    const template: Question | undefined = KINDS[chosen].question;
    const isOwnPrompt = question && question.prompt !== KINDS[kind].question?.prompt;
    if (template) ask({ choices: template.choices, prompt: isOwnPrompt ? question.prompt : template.prompt });
    else editTeaching({ question: undefined });
  }

  return (
    <>
      <TextField label="Title" value={title} onChange={(text) => editTeaching({ title: text })} />
      <TextField label="Notes" rows={3} value={notes} onChange={(text) => editTeaching({ notes: text })} />
      <label className={styles.labelled}>
        Ask for a prediction
        <select className="field" value={kind} onChange={({ target }) => changeKind(target.value as Kind)}>
          {Object.entries(KINDS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {question && (
        <>
          <TextField label="Question" value={question.prompt} onChange={(prompt = '') => ask({ prompt })} />
          {kind === 'own' && <Choices choices={question.choices ?? []} onChange={(choices) => ask({ choices })} />}
          <TextField
            label="Explanation"
            rows={2}
            value={question.explanation}
            onChange={(explanation) => ask({ explanation })}
          />
          <p className="soft">You do not mark the right answer. It comes from running the program.</p>
        </>
      )}
      <div className={styles.buttons}>
        <ActionButton action={ACTIONS.share} icon={Share2} />
        <button type="button" className="button primary" onClick={() => showDialog(undefined)}>
          Done
        </button>
      </div>
    </>
  );
}

function Choices({ choices, onChange }: { choices: Choice[]; onChange: (choices: Choice[]) => void }): ReactNode {
  return (
    <div className={styles.labelled}>
      Choices
      {choices.map(({ text, when }, index) => (
        <div key={index} className={styles.row}>
          <input
            className="field"
            aria-label={`Choice ${index + 1}`}
            placeholder="The choice"
            value={text}
            onChange={({ target }) => onChange(choices.with(index, { text: target.value, when }))}
          />
          <input
            className={`field ${styles.mono}`}
            aria-label={`Output that makes choice ${index + 1} right`}
            placeholder="Right if the output has this"
            value={when.prints?.join('…') ?? ''}
            onChange={({ target }) =>
              onChange(choices.with(index, { text, when: { ...when, prints: target.value.split('…') } }))
            }
          />
          <button
            type="button"
            className="button quiet"
            aria-label={`Remove choice ${index + 1}`}
            onClick={() => onChange(choices.toSpliced(index, 1))}
          >
            <Trash2 />
          </button>
        </div>
      ))}
      {choices.length < MOST_CHOICES && (
        <button type="button" className="button quiet" onClick={() => onChange([...choices, EMPTY_CHOICE])}>
          <Plus /> Add a choice
        </button>
      )}
    </div>
  );
}
