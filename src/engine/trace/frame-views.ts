// The call stack as the panel shows it, with the library's own frames folded away.
import type { Link, LinkSubject } from '../codegen/code';
import { nameOf } from '../machine/calls';
import { exceptionAt, handlerText } from '../machine/exceptions';
import { liveBlockAt } from '../machine/heap';
import { findItem, type List } from '../machine/list';
import { lineAt, type Machine } from '../machine/machine';
import { specificationAllows } from '../machine/matching';
import { barrierText } from '../machine/search';
import type { Flight, Frame, ObjectTask } from '../machine/state';
import { destructorOf } from '../semantics/model/entities';
import type { Handler } from '../semantics/model/statements';
import { arrayOf, classType, type Type } from '../semantics/model/types';
import { USER_FILE } from '../syntax/diagnostic';
import { addressAt, linksOf } from './identities';
import { isLibraryClass } from './located';
import type { ObjectViews } from './object-views';
import { markedFlights, type Shown } from './shown-frames';
import { publicName, shownType } from './shown-names';
import type { CatchView, FrameView, ObjectView, ScopeView } from './snapshot';

const MOST_OBJECTS = 60;

export const frameId = ({ id }: Frame): string => `frame-${id}`;
const isShown = ({ code }: Frame): boolean => code.visibility !== 'library';

export class FrameViews {
  /** A parameter or a result is one object in two frames. It is shown in the inner one. */
  private readonly seen = new Set<string>();
  private readonly flights: Flight[];
  private remainingFlights: List<Flight>;

  constructor(
    private readonly machine: Machine,
    private readonly objects: ObjectViews,
    /** Frames with a lower id will never be unwound. */
    private readonly abandonedBelow: number,
  ) {
    this.flights = markedFlights(machine);
    this.remainingFlights = machine.state.flights;
  }

  /** To be called from the innermost frame outwards. */
  viewOf(shown: Shown): FrameView {
    const { frame, at, callee, omittedBefore } = shown;
    const { code } = frame;
    const { selfClass, function: entity } = code;
    const flight = this.flights.find(
      ({ thrower, probe, phase }) => phase !== 'thrown' && frame.id <= thrower && frame.id >= probe,
    );
    const isUnwinding = this.isUnwinding(shown);
    const calledName = callee && !isShown(callee) && callee.code.function ? publicName(nameOf(callee.code)) : undefined;
    const parameters = entity
      ? [...entity.type.parameters.map(shownType), ...(entity.type.isVariadic ? ['...'] : [])]
      : undefined;
    const view: FrameView = {
      id: frameId(frame),
      name: publicName(nameOf(code)),
      parameters: parameters ? `(${parameters.join(', ')})` : '',
      file: code.isLibrary ? code.file : USER_FILE,
      line: lineAt(code, at),
      isLibrary: code.isLibrary,
      omittedBefore,
      scopes: this.scopesOf(shown, isUnwinding),
      isUnwinding,
    };
    if (calledName && !/(^|::)__/.test(calledName)) view.foldedCall = calledName;
    if (flight) view.search = frame.id > flight.probe ? 'passed' : flight.phase === 'searching' ? 'probing' : 'target';
    const barrier = this.barrierOf(frame, view.search);
    if (barrier) view.barrier = barrier;
    if (selfClass) {
      const isBase =
        this.machine.image.hasVirtualBases(selfClass) && this.machine.registers.values[frame.base + 1] !== 0;
      const self = { address: this.machine.registers.values[frame.base], type: classType(selfClass), isBase };
      view.self = this.objects.ofObject(
        { ...self, name: '*this', role: 'local', line: selfClass.at.line, path: '' },
        'alive',
        frame.id < this.abandonedBelow,
      );
    }
    return view;
  }

  private isUnwinding({ frame, callee }: Shown): boolean {
    // Frames come innermost first and throws newest first, so each throw is passed over only once.
    let flights = this.remainingFlights;
    while (callee && flights && flights.item.thrower >= callee.id) flights = flights.rest;
    this.remainingFlights = flights;
    for (; flights && flights.item.thrower >= frame.id; flights = flights.rest)
      if (flights.item.phase === 'unwinding') return true;
    return false;
  }

  private barrierOf(frame: Frame, search: FrameView['search']): FrameView['barrier'] {
    const specification = frame.code.function?.exceptions;
    if (!specification || specification.kind === 'any') return undefined;
    const isViolated = frame.note?.isViolated === true;
    // What an unexpected handler throws meets the same barrier again, and may be let through.
    const isLetThrough =
      isViolated &&
      specification.kind === 'dynamic' &&
      findItem(
        this.machine.state.flights,
        ({ exception, thrower, probe, phase }) =>
          phase !== 'thrown' &&
          probe <= frame.id &&
          frame.id <= thrower &&
          specificationAllows(specification.types, exceptionAt(this.machine, exception).site.type),
      ) !== undefined;
    const isHit = !isLetThrough && (isViolated || this.flights.some(({ barrier }) => barrier === frame.id));
    // Nearly every destructor has one, so it is drawn only when it matters.
    if (specification.kind === 'noexcept' && (specification.written === 'implicit' || frame.code.isLibrary) && !isHit)
      return undefined;
    const isEnforced =
      specification.kind === 'noexcept' || this.machine.profile.exceptions.dynamicSpecifications !== 'ignored';
    const isTesting = search === 'probing' && this.flights[0].tested?.item.frame !== frame.id;
    return {
      text: barrierText(specification),
      isEnforced,
      state: isHit ? 'hit' : search === 'passed' || isTesting || isLetThrough ? 'passed' : 'idle',
    };
  }

  private scopesOf(shown: Shown, isUnwinding: boolean): ScopeView[] {
    const { frame } = shown;
    const links = linksOf(shown);
    const tasks: { level: number; task: ObjectTask }[] = [];
    for (let cleanup = shown.cleanups; cleanup; cleanup = cleanup.below) {
      if (cleanup.task.kind === 'object') tasks.push({ level: cleanup.level, task: cleanup.task });
    }
    const living = new Set(tasks.map(({ task }) => task.site));
    const declared = new Set(links.map(({ subject }) => (subject.kind === 'variable' ? subject.site : undefined)));
    const isAbandoned = frame.id < this.abandonedBelow;

    const placed: { level: number; view: () => ObjectView | undefined }[] = [];
    for (const { level, task } of tasks.reverse()) {
      const { site, address, life } = task;
      if (declared.has(site) || !site.isVisible || !['local', 'parameter', 'temporary'].includes(site.role)) continue;
      // A scalar that is only being passed by reference is not worth a box.
      if (site.role === 'temporary' && site.type.kind !== 'class' && site.type.kind !== 'array') continue;
      // Nor is an iterator or a manipulator on its way into the library.
      if (site.name === '' && isLibraryClass(site.type) && !destructorOf(site.type)) continue;
      const subject = {
        address,
        type: site.type,
        name: site.name,
        role: site.role,
        line: site.line,
        path: site.name || 'a temporary',
      };
      placed.push({ level, view: () => this.objects.ofObject(subject, life, isAbandoned) });
    }
    for (const { level, subject } of links) {
      if (subject.kind !== 'variable') continue;
      const { site } = subject;
      const isGone =
        site !== undefined &&
        !living.has(site) &&
        (site.ownsStorage || (site.destructor !== undefined && (isUnwinding || site.role !== 'local')));
      placed.push({ level, view: () => this.variableView(frame, subject, isGone, isAbandoned) });
    }

    const scopes = links.flatMap((link) =>
      link.subject.kind === 'scope' ? [{ level: link.level, view: this.scopeView(frame, link) }] : [],
    );
    for (const { level, view } of placed.sort((a, b) => a.level - b.level).slice(-MOST_OBJECTS)) {
      const object = view();
      if (!object || this.seen.has(object.id)) continue;
      this.seen.add(object.id);
      (scopes.findLast((scope) => scope.level <= level) ?? scopes.at(0))?.view.objects.push(object);
    }
    return scopes.map(({ view }) => view).filter(({ kind, objects }) => kind !== 'block' || objects.length > 0);
  }

  private variableView(
    frame: Frame,
    { variable, home, site }: Extract<LinkSubject, { kind: 'variable' }>,
    isGone: boolean,
    isAbandoned: boolean,
  ): ObjectView | undefined {
    const { name, storage, isHidden, at } = variable;
    if ((isHidden || name === '') && variable.type.kind !== 'class') return undefined;
    if (isHidden && !site?.destructor) return undefined;
    if (home.kind === 'register') return this.objects.ofRegister(frame, variable, home.register);
    const address = addressAt(this.machine, frame, home);
    const role = storage === 'parameter' ? storage : 'local';
    const subject = {
      address,
      type: this.withLength(variable.type, address),
      name: isHidden ? '' : name,
      role,
      line: frame.code.isLibrary ? 0 : at.line,
      path: isHidden ? 'a temporary' : name,
    } as const;
    return this.objects.ofObject(subject, isGone ? 'destroyed' : 'alive', isAbandoned);
  }

  /** A variable-length array is as long as its storage. */
  private withLength(type: Type, address: number): Type {
    if (type.kind !== 'array' || type.length !== undefined) return type;
    const size = liveBlockAt(this.machine.state.scratch, address)?.size ?? 0;
    return arrayOf(type.element, size / this.machine.image.strideOf(type.element));
  }

  private scopeView(frame: Frame, { subject }: Link): ScopeView {
    if (subject.kind !== 'scope') throw new Error('The link is not a scope');
    const view: ScopeView = {
      id: `${frameId(frame)}-${subject.id}`,
      kind: subject.scope,
      line: subject.line,
      objects: [],
      handlers: [],
    };
    if (subject.scope === 'try')
      view.handlers = subject.site.handlers.map(({ handler }) => this.catchView(frame, handler));
    if (subject.scope === 'catch')
      view.handlers = [{ text: handlerText(subject.handler), line: subject.handler.at.line, state: 'running' }];
    return view;
  }

  private catchView(frame: Frame, handler: Handler): CatchView {
    const view = { text: handlerText(handler), line: handler.at.line };
    for (const { tested } of this.flights) {
      const test = findItem(tested, (each) => each.frame === frame.id && each.handler === handler);
      if (test) return { ...view, state: test.matches ? 'matched' : 'rejected', reason: test.reason };
    }
    return { ...view, state: 'waiting' };
  }
}
