// The whole picture, read from a machine that is in the middle of telling an event.
import { hasDynamicWork } from '../codegen/variables';
import { activationsOf } from '../machine/activations';
import { handlerName, SLOTS } from '../machine/handlers';
import { findItem, firstOf, itemsOf } from '../machine/list';
import type { Machine } from '../machine/machine';
import type { ExceptionObject, Frame } from '../machine/state';
import { decodeText } from '../machine/terminal';
import { qualifiedName } from '../semantics/model/type-names';
import { isInLibrary } from '../syntax/diagnostic';
import type { HandlerSlot, TraceEvent } from './events';
import { frameId, FrameViews } from './frame-views';
import { heapView } from './heap-view';
import { Identities } from './identities';
import { Lives } from './lives';
import { ObjectViews } from './object-views';
import { chooseFrames, type Shown } from './shown-frames';
import type { ConsoleView, ExceptionView, HandlersView, ObjectView, Snapshot } from './snapshot';

const MOST_STATICS = 60;
const MOST_EXCEPTIONS = 12;
const MOST_LINKS = 16;
const CONSOLE_CHARACTERS = 20_000;
/** How many frames, library ones included, are asked what they are building or destroying. */
const LIFE_REACH = 400;

export function takeSnapshot(machine: Machine, event: TraceEvent): Snapshot {
  const { state } = machine;
  const identities = new Identities(machine);
  const shown = chooseFrames(machine, identities.stack, event);
  const nearest = firstOf(activationsOf(machine), LIFE_REACH);
  const further = shown.filter(({ frame }) => frame.id < nearest[nearest.length - 1].frame.id);
  const lives = new Lives(machine, identities, event, [...nearest, ...further]);
  const objects = new ObjectViews(machine, identities, lives);
  const special = identities.stack.hooksAndHandlers();
  const frameViews = new FrameViews(machine, objects, abandonedBelow(special, event));
  const frames = shown.map((each) => frameViews.viewOf(each)).reverse();
  const statics = staticViews(machine, objects);
  const newest = state.scratch.blocks.highest('attempt', MOST_EXCEPTIONS).flatMap(({ exception }) => exception ?? []);
  const exceptions = newest.reverse().map((exception): ExceptionView => {
    const { address, site, line } = exception;
    const object = objects.ofObject(
      { address, type: site.type, name: '', role: 'exception', line, path: 'the exception' },
      'alive',
    );
    return { ...identities.exception(address), line, ...whereIs(machine, exception, shown), object };
  });
  return {
    step: machine.steps,
    event,
    frames,
    statics,
    exceptions,
    handlers: handlersView(machine, special, event),
    heap: heapView(machine, objects, event),
    console: consoleView(machine),
    findings: [...state.findings],
    ...(state.ending ? { ending: state.ending } : {}),
  };
}

/** The id below which frames will never be unwound. */
function abandonedBelow(hooks: Frame[], event: TraceEvent): number {
  if (event.kind === 'no-handler' && !event.unwinds) return Infinity;
  if (event.kind === 'end')
    return event.ending.outcome === 'limit' || event.ending.outcome === 'undefined-behavior' ? 0 : Infinity;
  return hooks.find(({ code: { hook } }) => hook === 'terminate' || hook === 'abort' || hook === 'exit')?.id ?? 0;
}

function staticViews(machine: Machine, objects: ObjectViews): ObjectView[] {
  const { image, state } = machine;
  const outcome = state.ending?.outcome;
  const isAbandoned =
    state.chain?.item.link === 'abort' ||
    (outcome !== undefined && outcome !== 'limit' && outcome !== 'undefined-behavior');
  const views: ObjectView[] = [];
  for (const [variable, address] of image.statics) {
    const life = state.statics.get(address);
    if (!life || isInLibrary(variable.at) || variable.isHidden || views.length >= MOST_STATICS) continue;
    const isWaiting = life === 'mapped' && hasDynamicWork(variable);
    if (isWaiting && !image.isGlobal(variable)) continue;
    const name = qualifiedName(variable);
    const subject = { address, type: variable.type, name, role: 'static', line: variable.at.line, path: name } as const;
    views.push(objects.ofObject(subject, isWaiting ? 'unbuilt' : life === 'mapped' ? 'alive' : life, isAbandoned));
  }
  return views;
}

function whereIs(
  { state }: Machine,
  { address, references }: ExceptionObject,
  shown: Shown[],
): Pick<ExceptionView, 'state' | 'frame'> {
  const within = (activation: Shown | undefined): { frame?: string } =>
    activation ? { frame: frameId(activation.frame) } : {};
  const flight = findItem(state.flights, ({ exception }) => exception === address);
  const stopped = state.stopped?.exception === address ? state.stopped : undefined;
  const reached = shown.find(({ frame }) => frame.id <= ((flight ?? stopped)?.thrower ?? -1));
  if (flight) return { state: flight.phase, ...within(reached) };
  if (stopped) return { state: state.terminateCause ? 'fatal' : 'caught', ...within(reached) };
  const holder = shown.find(({ cleanups }) => {
    for (let cleanup = cleanups; cleanup; cleanup = cleanup.below) {
      const { task } = cleanup;
      if (task.kind === 'catch' ? task.exception === address : task.kind === 'scratch' && task.address === address)
        return true;
    }
    return false;
  });
  const isCaught = findItem(state.caught, (each) => each === address) !== undefined;
  return {
    state: references === 0 ? 'destroying' : isCaught ? 'caught' : 'held',
    ...within(holder ?? (isCaught ? shown.at(0) : undefined)),
  };
}

function handlersView(machine: Machine, handlers: Frame[], event: TraceEvent): HandlersView {
  const { profile, state, image } = machine;
  const has = (slot: HandlerSlot): boolean => {
    if (slot === 'mfc-new') return profile.library.hasMfc;
    return slot !== 'unexpected' || image.target.dialect.year < 2017 || profile.exceptions.keepsUnexpectedInCpp17;
  };
  const running = new Set(handlers.map(({ note }) => note?.handlerSlot));
  if (event.kind === 'call-handler') running.add(event.slot);
  const installed = SLOTS.filter(has).map((slot) => {
    const { address, line } = state.handlers[slot];
    return {
      slot,
      ...(address === 0 ? {} : { handler: handlerName(machine, address), line }),
      isRunning: running.has(slot),
    };
  });
  return {
    installed,
    chain: [...itemsOf(state.chain)].reverse().slice(0, MOST_LINKS),
    ...(state.terminateCause ? { cause: state.terminateCause } : {}),
  };
}

function consoleView({ state: { terminal, dialog } }: Machine): ConsoleView {
  const chunks: ConsoleView['chunks'] = [];
  let room = CONSOLE_CHARACTERS;
  for (let list = terminal.chunks; list && room > 0; list = list.rest) {
    const { stream } = list.item;
    const text = list.item.text.slice(-room);
    room -= text.length;
    const later = chunks.at(-1);
    if (later?.stream === stream) later.text = text + later.text;
    else chunks.push({ stream, text });
  }
  const all = terminal.written + terminal.inputRead - terminal.unflushed.length;
  return {
    chunks: chunks.reverse().map(({ stream, text }) => ({ stream, text: decodeText(text) })),
    omittedCharacters: all - (CONSOLE_CHARACTERS - room),
    unflushed: decodeText(terminal.unflushed),
    ...(dialog ? { dialog } : {}),
  };
}
