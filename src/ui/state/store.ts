// The page's state, as data. The files beside this one hold what changes it.
import { create } from 'zustand';
import type { PasteDamage, RunRequest } from '../../engine';
import type { Lesson } from '../../lessons/lesson';
import { DEFAULT_COMPILER, type Scenario, type View } from '../../scenario/schema';
import type { PlacedNote } from '../../scenario/step-notes';
import type { RemoteRecording, ShownSnapshot } from '../../worker/client';
import type { Draft } from '../storage/drafts';

export type DialogName = 'share' | 'qr' | 'notes' | 'stepNote' | 'drafts' | 'limits' | 'command' | 'help';

export interface Run {
  recording: RemoteRecording;
  notes: PlacedNote[];
  pasteDamage?: PasteDamage;
}

export interface State {
  /** Its `view`, `step` and `hideOutput` are never set: they are the fields below, and only a link joins them. */
  scenario: Scenario;
  /** Counts the programs opened, from 1. An edit leaves it alone. */
  opening: number;
  /** The source before any edit. */
  openedSource: string;
  lessons: Lesson[];
  /** The lesson that this program began as. */
  lesson?: Lesson;
  /** Where it was last saved. Absent until its first edit. */
  draft?: Draft;
  hasUnsavedWork: boolean;
  /** Why the address could not be opened. */
  refusal?: string;

  view: View;
  /** `running` lasts from an edit until its result is shown. */
  status: 'running' | 'ready' | 'failed';
  /** The latest that was started. */
  request?: RunRequest;
  /** The latest that has finished. */
  run?: Run;
  /** Where the timeline is. The snapshot follows a moment later. */
  step: number;
  snapshot?: ShownSnapshot;
  isPlaying: boolean;
  speed: number;
  breakpoints: number[];
  hoveredLine?: number;

  /** The index of a choice, or the predicted output. */
  prediction?: number | string;
  isRevealed: boolean;
  isGuideOpen: boolean;
  isOutputHidden: boolean;
  isPresenting: boolean;
  dialog?: DialogName;
}

export const useStore = create<State>(() => ({
  scenario: { source: '', compiler: DEFAULT_COMPILER },
  opening: 0,
  openedSource: '',
  lessons: [],
  hasUnsavedWork: false,
  view: 'run',
  status: 'running',
  step: 0,
  isPlaying: false,
  speed: 1,
  breakpoints: [],
  isRevealed: false,
  isGuideOpen: true,
  isOutputHidden: false,
  isPresenting: false,
}));

export const { getState, setState } = useStore;

/** The bare player, for a frame in someone else's page. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has('embed');

export const lastStepOf = (run: Run | undefined): number => Math.max(0, (run?.recording.result.steps ?? 0) - 1);

export const showDialog = (dialog: DialogName | undefined): void => setState({ dialog });
