// Everything that the user can ask for by name. Keys, buttons, menus and the help sheet all read this list.
import { download } from './state/download';
import { setView } from './state/editing';
import { chooseFile, openNewProgram } from './state/opening';
import { changeSpeed, reveal, seek, seekNote, stepBy, stride, toggleBreakpoint, togglePlaying } from './state/playback';
import { resizeText } from './state/preferences';
import { setPresenting, toggleOutputHidden } from './state/presenting';
import { share } from './state/sharing';
import { getState, setState, showDialog } from './state/store';

export type ActionGroup = 'Stepping' | 'Presenting' | 'Program';

export interface Action {
  group: ActionGroup;
  label: string;
  /** As `keyName` in keyboard.ts spells them. */
  keys: string[];
  run: () => void;
}

const inGroup =
  (group: ActionGroup) =>
  (label: string, keys: string[], run: () => void): Action => ({ group, label, keys, run });

const stepping = inGroup('Stepping');
const presenting = inGroup('Presenting');
const program = inGroup('Program');

function toggleBreakpointHere(): void {
  const line = getState().snapshot?.event.line;
  if (line) toggleBreakpoint(line);
}

export const ACTIONS = {
  play: stepping('Play or pause', ['Space'], togglePlaying),
  forward: stepping('Step forward', ['ArrowRight', 'PageDown'], () => stepBy(1)),
  back: stepping('Step back', ['ArrowLeft', 'PageUp'], () => stepBy(-1)),
  nextEvent: stepping('Next key event', ['Shift+ArrowRight'], () => stride(1, 'key-event')),
  previousEvent: stepping('Previous key event', ['Shift+ArrowLeft'], () => stride(-1, 'key-event')),
  nextNote: stepping('Next note', ['N'], () => seekNote(1)),
  previousNote: stepping('Previous note', ['Shift+N'], () => seekNote(-1)),
  statement: stepping('Next statement', ['S'], () => stride(1, 'statement')),
  over: stepping('Step over', ['O'], () => stride(1, 'over')),
  out: stepping('Step out', ['U'], () => stride(1, 'out')),
  toBreakpoint: stepping('Run to breakpoint', ['B'], () => stride(1, 'breakpoint')),
  breakpoint: stepping('Set or clear a breakpoint', ['F9'], toggleBreakpointHere),
  first: stepping('First step', ['Home'], () => seek(0)),
  last: stepping('Last step', ['End'], () => seek(Infinity)),
  faster: stepping('Faster', ['+', '='], () => changeSpeed(1)),
  slower: stepping('Slower', ['-'], () => changeSpeed(-1)),

  present: presenting('Present', ['P'], () => setPresenting(!getState().isPresenting)),
  stopPresenting: presenting('Stop presenting', ['Escape'], () => getState().isPresenting && setPresenting(false)),
  hideOutput: presenting('Hide or show the output', ['H'], toggleOutputHidden),
  reveal: presenting('Reveal the answer', ['R'], reveal),
  qr: presenting('QR code', ['Q'], () => share('qr')),
  larger: presenting('Larger text', [']'], () => resizeText(1)),
  smaller: presenting('Smaller text', ['['], () => resizeText(-1)),

  run: program('Run', ['1'], () => setView('run')),
  compare: program('Compare', ['2'], () => setView('compare')),
  sweep: program('Sweep', ['3'], () => setView('sweep')),
  share: program('Share', ['L'], () => share('share')),
  newProgram: program('New program', [], openNewProgram),
  open: program('Open a file…', ['Ctrl+O'], chooseFile),
  download: program('Download main.cpp', ['Ctrl+S'], download),
  drafts: program('Drafts…', [], () => showDialog('drafts')),
  notes: program('Title, notes and question…', [], () => showDialog('notes')),
  stepNote: program('Note on this step…', ['A'], () => setState({ dialog: 'stepNote', isPlaying: false })),
  limits: program('Heap and limits…', [], () => showDialog('limits')),
  command: program('Run it on the real compiler…', [], () => showDialog('command')),
  help: program('Keyboard help', ['?'], () => showDialog('help')),
} satisfies Record<string, Action>;

const KEY_LABELS = new Map([
  ['ArrowRight', '→'],
  ['ArrowLeft', '←'],
  ['Escape', 'Esc'],
]);

export const keyLabel = (key: string): string => key.replace(/\w+$/, (name) => KEY_LABELS.get(name) ?? name);
