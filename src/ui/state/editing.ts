// Changes to the program that is open.
import type { Scenario, StepNote, View } from '../../scenario/schema';
import { cleanText } from '../../scenario/source-text';
import { engine } from '../../worker/client';
import { reportEngineFailure, startRun, startRunAfterTyping, type Landing } from './running';
import { saveWork } from './saving';
import { isCompileErrorSecret } from './secrets';
import { getState, setState, type State } from './store';

export type Settings = Partial<Pick<Scenario, 'compiler' | 'std' | 'heap' | 'failAlloc' | 'maxSteps'>>;
export type Teaching = Pick<Scenario, 'title' | 'notes' | 'question'>;

/** The program that an edit last swept away, in case that edit is undone. */
let replaced: Pick<State, 'scenario' | 'lesson' | 'draft' | 'opening'> | undefined;

function update(changes: Partial<Scenario>): void {
  setState(({ scenario }) => ({ scenario: { ...scenario, ...changes } }));
}

/** A line that any program might have. */
const BOILERPLATE = /^\s*(#|int main|using |\W*$)/;
const FEWEST_TELLING_LINES = 3;
const LEAST_KEPT_SHARE = 1 / 3;

/** True when one edit removes nearly all of a program, as pasting another over it does. */
function isAnotherProgram(before: string, after: string): boolean {
  const telling = (source: string): string[] =>
    source.split('\n').flatMap((line) => (BOILERPLATE.test(line) ? [] : line.trim()));
  const remaining = new Set(telling(after));
  const lines = telling(before);
  const kept = lines.filter((line) => remaining.has(line));
  return lines.length >= FEWEST_TELLING_LINES && kept.length < lines.length * LEAST_KEPT_SHARE;
}

export function editSource(text: string): void {
  const source = cleanText(text);
  const { scenario, lesson, draft, opening } = getState();
  if (source === scenario.source) return;
  if (replaced?.opening === opening && replaced.scenario.source === source) {
    setState(replaced);
    replaced = undefined;
  } else if (isAnotherProgram(scenario.source, source)) {
    // The old draft stays as it was, and a lesson's question does not cling to someone else's code.
    replaced = { scenario, lesson, draft, opening };
    const { compiler, std, heap, stdin } = scenario;
    setState({
      scenario: { source, compiler, std, heap, stdin },
      lesson: undefined,
      draft: undefined,
      breakpoints: [],
    });
  } else {
    update({ source });
  }
  saveWork();
  startRunAfterTyping();
}

export function repairPastedSource(): void {
  const { source } = getState().scenario;
  engine.repairPaste(source).then((repaired) => {
    if (getState().scenario.source !== source) return;
    update({ source: repaired });
    saveWork();
    startRun('end');
  }, reportEngineFailure);
}

export function editInput(stdin: string): void {
  update({ stdin: stdin || undefined });
  saveWork();
  startRunAfterTyping();
}

export function editTeaching(changes: Teaching): void {
  update(changes);
  setState({ isGuideOpen: true });
  if ('question' in changes) setState({ prediction: undefined, isRevealed: false });
  saveWork();
}

export function editStepNotes(notes: StepNote[]): void {
  const stepNotes = notes.length > 0 ? notes : undefined;
  update({ stepNotes });
  saveWork();
  const recording = getState().run?.recording;
  recording?.placeNotes(notes).then((placed) => {
    const { run, scenario } = getState();
    if (run?.recording === recording && scenario.stepNotes === stepNotes) setState({ run: { ...run, notes: placed } });
  }, reportEngineFailure);
}

/** Trying settings on a lesson or a link is not work to keep, so it starts no draft. */
function updateSettings(changes: Partial<Scenario>): void {
  update(changes);
  if (getState().draft) saveWork();
}

/** A run that has not been started stays at its start. Otherwise what matters is how the new one ends. */
export function changeSettings(settings: Settings, landing?: Landing): void {
  const isUnstarted = getState().snapshot ? getState().step === 0 : isCompileErrorSecret(getState());
  updateSettings(settings);
  startRun(landing ?? (isUnstarted ? 0 : 'end'));
}

export function openRun(settings: Settings, landing: Landing): void {
  setState({ view: 'run', isGuideOpen: false });
  changeSettings(settings, landing);
}

export const chooseCompared = (compare: Scenario['compare']): void => updateSettings({ compare });

export const setView = (view: View): void => setState({ view, isPlaying: false, hoveredLine: undefined });
