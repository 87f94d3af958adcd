import type { Recording, RunRequest, TraceEvent } from '../engine';
import type { StepNote } from './schema';

/** Notes explain short programs, so a long run is searched only this far. */
export const SEARCHED_STEPS = 5000;

export interface PlacedNote {
  step: number;
  text: string;
  /** Its place in the scenario's list. */
  index: number;
}

/** What ties a note to its step. */
export type NoteAnchor = Pick<StepNote, 'on' | 'at' | 'about' | 'nth'>;

function subjectsOf(event: TraceEvent): (string | undefined)[] {
  return [
    ...('object' in event ? [event.object.name, event.object.type] : []),
    ...('function' in event ? [event.function] : []),
    ...('handler' in event ? [event.handler] : []),
    ...('exception' in event ? [event.exception?.type] : []),
    ...('finding' in event ? [event.finding.kind] : []),
  ];
}

function fits(event: TraceEvent, { on, at, about }: NoteAnchor, lines: string[]): boolean {
  return (
    event.kind === on &&
    (at === undefined || lines[event.line - 1]?.includes(at)) &&
    (about === undefined || subjectsOf(event).includes(about))
  );
}

/** In order of steps. A note whose event does not happen in this run is left out. */
export function placeNotes(notes: StepNote[], { source, compiler }: RunRequest, recording: Recording): PlacedNote[] {
  const lines = source.split('\n');
  const events = recording.eventsBetween(0, Math.min(recording.result.steps, SEARCHED_STEPS));
  const place = (note: StepNote, index: number): PlacedNote[] => {
    const { compilers, nth = 1, text } = note;
    if (compilers && !compilers.includes(compiler)) return [];
    let seen = 0;
    const step = events.findIndex((event) => fits(event, note, lines) && ++seen === nth);
    return step < 0 ? [] : [{ step, text, index }];
  };
  return notes.flatMap(place).sort((first, second) => first.step - second.step);
}

/** The anchor that `placeNotes` puts on this step. There is none beyond the steps that it searches. */
export function anchorAt(step: number, { source }: RunRequest, recording: Recording): NoteAnchor | undefined {
  if (step >= Math.min(recording.result.steps, SEARCHED_STEPS)) return undefined;
  const lines = source.split('\n');
  const events = recording.eventsBetween(0, step + 1);
  const event = events[step];
  const about = subjectsOf(event).find(Boolean);
  // A name outlasts more edits than the text of a line does.
  const at = about ? undefined : lines[event.line - 1]?.trim() || undefined;
  const anchor = { on: event.kind, at, about };
  return { ...anchor, nth: events.filter((each) => fits(each, anchor, lines)).length };
}
