// The first phase of a throw: find where it will end. Nothing is destroyed [except.handle] [except.spec].
import type { Code, TrySite } from '../codegen/code';
import type { ExceptionSpecification } from '../semantics/model/entities';
import { typeName } from '../semantics/model/type-names';
import type { TerminateCause } from '../trace/events';
import { type Activation, activationsOf, findFrame } from './activations';
import { shownName } from './calls';
import { bindingOf, currentFlight, exceptionAt, handlerText, updateFlight } from './exceptions';
import { checkHandlerThrow } from './handlers';
import { VISITS_PER_WORK } from './limits';
import { prepend } from './list';
import { lineAt, type Machine } from './machine';
import { matchHandler, specificationAllows } from './matching';
import type { Destination, ExceptionObject, Frame } from './state';

const NOEXCEPT_RULE = 'exceptions.noexceptUnwinds';
const UNCAUGHT_RULE = 'exceptions.unwindsWhenUncaught';
export const SPECIFICATION_RULE = 'exceptions.dynamicSpecifications';
const NO_CLEANUPS = Infinity;
const ALL_CLEANUPS = 0;

export function barrierText(specification: ExceptionSpecification): string {
  if (specification.kind === 'dynamic') return `throw(${specification.types.map(typeName).join(', ')})`;
  return specification.kind === 'noexcept' && specification.written === 'throw()' ? 'throw()' : 'noexcept';
}

/** Sets the destination of the exception in flight. */
export function search(machine: Machine): void {
  const destination = new Search(machine).run();
  updateFlight(machine, { phase: 'unwinding', destination });
}

class Search {
  private readonly exception: ExceptionObject;
  /** A barrier that the search did not notice. It stops the exception only if something further out would. */
  private unnoticed: Destination | undefined;
  private visits = 0;

  constructor(private readonly machine: Machine) {
    this.exception = exceptionAt(machine, currentFlight(machine).exception);
  }

  run(): Destination {
    const { machine } = this;
    let cause: TerminateCause = 'uncaught';
    for (const activation of activationsOf(machine)) {
      const { code } = activation.frame;
      machine.work++;
      // A caller takes exit never to throw, so it has no handlers or cleanups ready for that call.
      if (cause === 'exit-action' && !code.isLibrary && hasLandingPads(activation))
        return this.terminateIn(machine.frame, cause);
      const found = this.searchFrame(activation);
      if (found) return this.unnoticed ?? found;
      if (code.source.kind === 'initializer') cause = 'static-initialization';
      if (code.function?.name === '__unwind_run_exit_action') cause = 'exit-action';
    }
    if (this.unnoticed) return this.terminateIn(machine.frame, 'noexcept', NOEXCEPT_RULE);
    const unwinds = machine.profile.exceptions.unwindsWhenUncaught;
    updateFlight(machine, { phase: 'searching', probe: 0 });
    machine.emit(
      'no-handler',
      (namer) => ({ kind: 'no-handler', exception: namer.exception(this.exception.address), unwinds }),
      UNCAUGHT_RULE,
    );
    const outermost = unwinds ? findFrame(machine, ({ caller }) => !caller) : undefined;
    return this.terminateIn(outermost ?? machine.frame, cause, UNCAUGHT_RULE);
  }

  private terminateIn(
    frame: Frame,
    cause: TerminateCause,
    rule?: string,
    level = NO_CLEANUPS,
    countsAsCaught = true,
  ): Destination {
    return { kind: 'terminate', frame: frame.id, level, cause, countsAsCaught, rule };
  }

  /** Some compilers unwind as far as a barrier before they terminate, and others not at all. */
  private stopAt(frame: Frame, cause: TerminateCause, level = NO_CLEANUPS): Destination {
    const unwinds = this.machine.profile.exceptions.noexceptUnwinds !== 'nothing';
    return unwinds
      ? this.terminateIn(frame, cause, NOEXCEPT_RULE, level)
      : this.terminateIn(this.machine.frame, cause, NOEXCEPT_RULE);
  }

  private searchFrame(activation: Activation): Destination | undefined {
    const { frame } = activation;
    let outermostTry: TrySite | undefined;
    for (let cleanup = activation.cleanups; cleanup; cleanup = cleanup.below) {
      const { task } = cleanup;
      if (++this.visits % VISITS_PER_WORK === 0) this.machine.work++;
      if (task.kind === 'forbid') return this.stopAt(frame, 'handler-copy-threw');
      if (task.kind !== 'try') continue;
      outermostTry = task.site;
      const found = this.searchHandlers(frame, task.site, task.step);
      if (found) return found;
    }
    const specification = frame.note?.isViolated ? undefined : frame.code.function?.exceptions;
    if (specification && specification.kind !== 'any') {
      const found = this.meetBarrier(frame, specification, outermostTry);
      if (found) return found;
    } else if (!outermostTry && !frame.note?.isViolated && this.probe(frame, false)) {
      const { address } = this.exception;
      this.machine.emit(
        'search-frame',
        (namer) => ({ kind: 'search-frame', exception: namer.exception(address), function: shownName(frame) }),
        undefined,
        this.lineIn(frame.code, lineAt(frame.code, activation.at)),
      );
    }
    if (frame.note?.handlerSlot) checkHandlerThrow(this.machine, frame, this.exception);
    return frame.note?.forbids && frame.caller ? this.stopAt(frame.caller, frame.note.forbids) : undefined;
  }

  /** Moves the probe, and says whether that is a step. In a folded frame, only what ends the search is. */
  private probe(frame: Frame, endsSearch: boolean): boolean {
    if (this.unnoticed || (frame.code.visibility === 'library' && !endsSearch)) return false;
    updateFlight(this.machine, { phase: 'searching', probe: frame.id });
    return true;
  }

  private lineIn(code: Code, line: number): number | undefined {
    return code.isLibrary ? undefined : line;
  }

  private searchHandlers(frame: Frame, site: TrySite, triedAt: number): Destination | undefined {
    const { machine, exception } = this;
    for (const [index, { handler }] of site.handlers.entries()) {
      const match = matchHandler(handler.type, exception.site.type);
      const { matches, reason } = match;
      if (frame.caller && frame.code.hook === 'violation') this.recheck(frame.caller);
      else if (this.probe(frame, matches)) {
        updateFlight(machine, {
          tested: prepend({ frame: frame.id, handler, reason, matches }, currentFlight(machine).tested),
        });
        machine.emit(
          'search-handler',
          (namer) => ({
            kind: 'search-handler',
            exception: namer.exception(exception.address),
            function: shownName(frame),
            handler: handlerText(handler),
            matches,
            reason,
          }),
          undefined,
          this.lineIn(frame.code, handler.at.line),
        );
      }
      if (!matches) continue;
      return {
        kind: 'handler',
        frame: frame.id,
        level: site.level,
        site,
        index,
        binds: bindingOf(machine, exception, match),
        triedAt,
      };
    }
    return undefined;
  }

  /** The runtime catches what an unexpected handler throws only to test it against the specification again. */
  private recheck(violated: Frame): void {
    const specification = violated.code.function?.exceptions;
    if (specification?.kind !== 'dynamic' || !this.probe(violated, true)) return;
    this.tellBarrier(
      violated,
      specification,
      specificationAllows(specification.types, this.exception.site.type) ? 'allows' : 'stops',
    );
  }

  private tellBarrier(
    frame: Frame,
    specification: ExceptionSpecification,
    verdict: 'allows' | 'stops' | 'ignored',
  ): void {
    this.machine.emit(
      'barrier',
      (namer) => ({
        kind: 'barrier',
        exception: namer.exception(this.exception.address),
        function: shownName(frame),
        barrier: barrierText(specification),
        verdict,
      }),
      verdict === 'allows' ? undefined : specification.kind === 'dynamic' ? SPECIFICATION_RULE : NOEXCEPT_RULE,
      this.lineIn(frame.code, frame.code.function?.at.line ?? 0),
    );
  }

  private meetBarrier(
    frame: Frame,
    specification: ExceptionSpecification,
    outermostTry: TrySite | undefined,
  ): Destination | undefined {
    const { machine, exception } = this;
    const { dynamicSpecifications, noexceptUnwinds } = machine.profile.exceptions;
    const isDynamic = specification.kind === 'dynamic';
    const isAllowed = isDynamic && specificationAllows(specification.types, exception.site.type);
    const verdict = isAllowed ? 'allows' : isDynamic && dynamicSpecifications === 'ignored' ? 'ignored' : 'stops';
    if (this.probe(frame, verdict === 'stops')) {
      if (verdict === 'stops') updateFlight(machine, { barrier: frame.id });
      this.tellBarrier(frame, specification, verdict);
    }
    if (verdict !== 'stops') return undefined;
    if (isDynamic) return { kind: 'unexpected', frame: frame.id, level: ALL_CLEANUPS };
    if (!outermostTry || noexceptUnwinds !== 'callees') return this.stopAt(frame, 'noexcept', outermostTry?.level);
    // To GCC's search such a frame has only cleanups, the last of which calls terminate itself.
    this.unnoticed ??= this.terminateIn(frame, 'noexcept', NOEXCEPT_RULE, outermostTry.level, false);
    return undefined;
  }
}

function hasLandingPads({ cleanups }: Activation): boolean {
  for (let cleanup = cleanups; cleanup; cleanup = cleanup.below) {
    if (cleanup.task.kind !== 'object' || cleanup.task.site.destructor) return true;
  }
  return false;
}

/** Whether a user's `catch (...)` is waiting. */
export function hasCatchAll(machine: Machine): boolean {
  for (const { frame, cleanups } of activationsOf(machine)) {
    for (let cleanup = cleanups; cleanup && !frame.code.isLibrary; cleanup = cleanup.below) {
      if (cleanup.task.kind === 'try' && cleanup.task.site.handlers.some(({ handler }) => !handler.type)) return true;
    }
  }
  return false;
}
