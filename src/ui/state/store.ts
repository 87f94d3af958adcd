// The page's state, as data. The files beside this one hold what changes it.
import { create } from 'zustand';
import type { PasteDamage, RunRequest, Snapshot } from '../../engine';
import type { Lesson } from '../../lessons/lesson';
import { DEFAULT_COMPILER, type Scenario, type View } from '../../scenario/schema';
import type { PlacedNote } from '../../scenario/step-notes';
import type { RemoteRecording } from '../../worker/client';
import type { Draft } from '../storage/drafts';

export type DialogName = 'share' | 'qr' | 'notes' | 'drafts' | 'limits' | 'command' | 'help';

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
  snapshot?: Snapshot;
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

/** The class is still to predict, so nothing may tell of steps that have not been taken. */
export const isEndingSecret = ({ scenario, prediction, isRevealed, isOutputHidden }: State): boolean =>
  isOutputHidden || (scenario.question !== undefined && prediction === undefined && !isRevealed);

export const showDialog = (dialog: DialogName | undefined): void => setState({ dialog });
