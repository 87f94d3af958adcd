import { dialectOf, type Profile } from '../profiles';
import { recordProgram } from '../trace';
import type { EventKind, TraceEvent } from '../trace/events';
import type { Moment, Recording } from '../trace/recording';
import type { RunRequest } from '../trace/result';
import { keyMomentsOf } from './events';
import type { ComparedRun } from './results';

/** A step of an error path. Two runs agree only if they have the same ones. */
export interface Landmark extends Moment {
  key: string;
}

export interface Run {
  compared: ComparedRun;
  profile: Profile;
  recording: Recording;
  landmarks: Landmark[];
  sourceLine(line: number): string;
}

const ERROR_PATH: EventKind[] = [
  'throw',
  'catch',
  'handler-end',
  'barrier',
  'no-handler',
  'destroy',
  'call-handler',
  'unexpected',
  'terminate',
  'abort',
  'exit',
  'finding',
  'end',
];
/** Past this many, only the output and the outcome are compared. */
const MOST_LANDMARKS = 20_000;

/** Nothing here depends on an address, a size, a text, or the steps that a library takes inside. */
function landmarkKey(event: TraceEvent): string | undefined {
  switch (event.kind) {
    case 'throw':
      return `${event.line} ${event.exception.type}`;
    case 'catch':
      return `${event.line} ${event.handler}`;
    case 'barrier':
      return event.verdict === 'stops' ? event.function : undefined;
    case 'no-handler':
      return String(event.unwinds);
    case 'destroy':
      return event.cause === 'unwinding' && !event.object.type.startsWith('std::') ? event.object.type : undefined;
    case 'call-handler':
      return event.handler;
    case 'unexpected':
    case 'terminate':
    case 'abort':
      return '';
    case 'exit':
      return String(event.status);
    case 'finding':
      return `${event.finding.line} ${event.finding.kind}`;
    case 'end':
      return event.ending.outcome;
    default:
      return undefined;
  }
}

/**
 * A library's own handlers are its own affair: it may catch an exception only to clean up and rethrow it, or throw
 * and swallow one, as nothrow new does.
 */
function landmarksOf(recording: Recording, sourceLine: Run['sourceLine']): Landmark[] {
  const landmarks: Landmark[] = [];
  const heldByLibrary = new Set<string>();
  const add = (moment: Moment): void => {
    const key = landmarkKey(moment.event);
    if (key !== undefined) landmarks.push({ ...moment, key: `${moment.event.kind} ${key}` });
  };
  for (const moment of keyMomentsOf(recording, ERROR_PATH)) {
    if (landmarks.length >= MOST_LANDMARKS) {
      recording.momentsBetween(recording.result.steps - 1, Infinity).forEach(add);
      break;
    }
    const { event } = moment;
    if (event.kind === 'catch' && event.inLibrary) {
      heldByLibrary.add(event.exception.id);
      continue;
    }
    if (event.kind === 'throw' && heldByLibrary.delete(event.exception.id)) continue;
    if (event.kind === 'handler-end' && heldByLibrary.delete(event.exception.id)) {
      const index = landmarks.findLastIndex(
        (each) => each.event.kind === 'throw' && each.event.exception.id === event.exception.id,
      );
      if (index >= 0 && !/\bthrow\b/.test(sourceLine(landmarks[index].event.line))) landmarks.splice(index, 1);
    }
    add(moment);
  }
  return landmarks;
}

export function startRun(request: Omit<RunRequest, 'compiler'>, compiler: Profile): Run {
  const { profile, standard } = dialectOf(compiler, request.std);
  const recording = recordProgram({ ...request, compiler: profile.id, std: standard });
  const lines = request.source.split(/\r\n?|\n/);
  const sourceLine = (line: number): string => lines[line - 1] ?? '';
  return {
    compared: { compiler: profile.id, std: standard, result: recording.result },
    profile,
    recording,
    landmarks: landmarksOf(recording, sourceLine),
    sourceLine,
  };
}

export type Pair<T> = [T, T];

export const both = <T, R>([a, b]: Pair<T>, action: (each: T, side: number) => R): Pair<R> => [
  action(a, 0),
  action(b, 1),
];
