// Opens programs: from the address, the lessons, the drafts and files. None of these touches a stored draft.
import type { Lesson } from '../../lessons/lesson';
import { decodeLink, lessonLink, linkedScenario } from '../../scenario/link';
import { type Scenario, ScenarioError, SIZE_LIMIT } from '../../scenario/schema';
import { decodeText } from '../../scenario/source-text';
import { type Draft, listDrafts, readDraft } from '../storage/drafts';
import { dismiss, messageOf, notify } from './notices';
import { abandonRun, startRun } from './running';
import { type HistoryEntry, mayLeaveProgram, saveWork } from './saving';
import { getState, IS_EMBEDDED, setState, type State } from './store';

const NEW_PROGRAM = `#include <iostream>
#include <stdexcept>

int main() {
    try {
        throw std::runtime_error("something went wrong");
    } catch (const std::exception& error) {
        std::cout << error.what() << '\\n';
    }
}
`;

const PROGRAM_NOTICES = ['save', 'engine', 'share'];

/** The course is a chunk of its own, so that a link does not wait for it. */
async function loadLessons(): Promise<Lesson[]> {
  const { LESSONS } = await import('../../lessons/catalogue');
  setState({ lessons: LESSONS });
  return LESSONS;
}

/** Nothing of the program that was open may show over what comes next, or act on it. */
function closeProgram(): Partial<State> {
  abandonRun();
  for (const notice of PROGRAM_NOTICES) dismiss(notice);
  return {
    lesson: undefined,
    draft: undefined,
    hasUnsavedWork: false,
    dialog: undefined,
    request: undefined,
    run: undefined,
    step: 0,
    snapshot: undefined,
    isPlaying: false,
    breakpoints: [],
    hoveredLine: undefined,
    prediction: undefined,
    isRevealed: false,
  };
}

function open(shared: Scenario, origin: { lesson?: Lesson; draft?: Draft } = {}): void {
  const { view = 'run', step = 0, hideOutput = false, ...scenario } = shared;
  setState({
    ...closeProgram(),
    ...origin,
    scenario,
    opening: getState().opening + 1,
    openedSource: scenario.source,
    refusal: undefined,
    view,
    // A link into the middle of a lesson is about that step, unless it still asks for a prediction.
    isGuideOpen: !origin.lesson || step === 0 || hideOutput,
    isOutputHidden: hideOutput,
  });
  startRun(step);
}

async function openAddress(): Promise<void> {
  const address = location.href;
  const loading = loadLessons();
  loading.catch(() => notify({ id: 'lessons', isError: true, text: 'The lessons could not be loaded.' }));
  const entry = history.state as HistoryEntry | null;
  const remembered = entry ? readDraft(entry.draft) : undefined;
  const target = remembered ? undefined : decodeLink(location.hash);
  if (target?.kind === 'scenario') return open(target.scenario);

  const lessons = getState().lessons.length > 0 ? getState().lessons : await loading;
  if (location.href !== address) return;
  const find = (slug: string | undefined): Lesson | undefined => lessons.find((lesson) => lesson.slug === slug);
  const draft = remembered ?? (target || IS_EMBEDDED ? undefined : listDrafts().drafts[0]);
  if (draft) {
    history.replaceState({ draft: draft.id } satisfies HistoryEntry, '');
    return open(draft.scenario, { draft, lesson: find(draft.lesson) });
  }
  const lesson = target ? find(target.slug) : lessons[0];
  if (!lesson) throw new ScenarioError(`This version of Unwind has no lesson called “${target?.slug.slice(0, 60)}”.`);
  open(linkedScenario({ ...lesson.scenario, ...target?.settings }), { lesson });
}

function followAddress(): void {
  openAddress().catch((error: unknown) => setState({ ...closeProgram(), refusal: messageOf(error) }));
}

export function openFromAddress(): void {
  followAddress();
  addEventListener('popstate', () => mayLeaveProgram() && followAddress());
}

/** Each program is an entry in the browser's history, so Back returns to the one before. */
function enter(fragment: string, entry: HistoryEntry | null): boolean {
  if (!mayLeaveProgram()) return false;
  history.pushState(entry, '', location.pathname + location.search + fragment);
  return true;
}

export function openLesson(lesson: Lesson): void {
  if (enter(lessonLink(lesson.slug), null)) open(lesson.scenario, { lesson });
}

export function openDraft({ id }: Draft): void {
  if (enter('', { draft: id })) followAddress();
}

/** The latest draft, or else the first lesson. */
export function openHome(): void {
  if (enter('', null)) followAddress();
}

export function openNewProgram(): void {
  const { compiler, std } = getState().scenario;
  if (enter('', null)) open({ source: NEW_PROGRAM, compiler, std });
}

export async function openFile(file: File): Promise<void> {
  try {
    // In UTF-16, a source at the limit takes twice the bytes.
    if (file.size > 2 * SIZE_LIMIT + 2) throw new ScenarioError('it is larger than the limit of 1 MB');
    const source = decodeText(new Uint8Array(await file.arrayBuffer()));
    const { compiler, std } = getState().scenario;
    if (!enter('', null)) return;
    open({ source, title: file.name, compiler, std });
    saveWork();
  } catch (error) {
    notify({ id: 'file', isError: true, text: `${file.name} cannot be opened: ${messageOf(error)}.` });
  }
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.cpp,.cc,.cxx,.c,.h,.hpp,.txt',
  });
  input.addEventListener('change', () => input.files?.[0] && void openFile(input.files[0]));
  input.click();
}
