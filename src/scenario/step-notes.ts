import type { Recording, RunRequest, TraceEvent } from '../engine';
import type { StepNote } from './schema';

/** Notes explain short programs, so a long run is searched only this far. */
const SEARCHED_STEPS = 5000;

export interface PlacedNote {
  step: number;
  text: string;
}

function subjectsOf(event: TraceEvent): (string | undefined)[] {
  return [
    ...('object' in event ? [event.object.name, event.object.type] : []),
    ...('function' in event ? [event.function] : []),
    ...('handler' in event ? [event.handler] : []),
    ...('exception' in event ? [event.exception?.type] : []),
    ...('finding' in event ? [event.finding.kind] : []),
  ];
}

/** In order of steps. A note whose event does not happen in this run is left out. */
export function placeNotes(notes: StepNote[], { source, compiler }: RunRequest, recording: Recording): PlacedNote[] {
  const lines = source.split('\n');
  const events = recording.eventsBetween(0, Math.min(recording.result.steps, SEARCHED_STEPS));
  const place = ({ on, at, about, nth = 1, text }: StepNote): PlacedNote[] => {
    let seen = 0;
    const step = events.findIndex(
      (event) =>
        event.kind === on &&
        (at === undefined || lines[event.line - 1]?.includes(at)) &&
        (about === undefined || subjectsOf(event).includes(about)) &&
        ++seen === nth,
    );
    return step < 0 ? [] : [{ step, text }];
  };
  return notes
    .filter(({ compilers }) => compilers?.includes(compiler) ?? true)
    .flatMap(place)
    .sort((first, second) => first.step - second.step);
}
