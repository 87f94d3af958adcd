// Findings, and the ways in which a run ends.
import { STEP_WORK } from '../codegen/weights';
import type { TerminateCause } from '../trace/events';
import type { Ending, Finding, FindingKind } from '../trace/result';
import { throwFault } from './exceptions';
import { reportLeaks } from './leaks';
import { WRITTEN_MEMORY_LIMIT } from './limits';
import { Interrupt, type Machine } from './machine';
import { hasCatchAll } from './search';

const MOST_FINDINGS = 100;
/** What Windows lends a thread that has overflowed its stack, so that it can handle that. */
const GUARD_BYTES = 16384;

/** The run goes on. A kind is reported once for each line. */
export function report(
  machine: Machine,
  kind: FindingKind,
  message: string,
  related: Finding['related'] = [],
  // Before main starts and after it returns, no line of the program is running.
  line = machine.userLine() || machine.image.program.main.at.line,
): void {
  const { state } = machine;
  if (state.findings.some((each) => each.kind === kind && each.line === line)) return;
  if (state.findings.length >= MOST_FINDINGS && state.findings.some((each) => each.kind === kind)) return;
  const finding: Finding = {
    kind,
    line,
    message,
    related: related.filter((each) => each.line > 0),
    step: machine.steps,
  };
  state.findings = [...state.findings, finding];
  machine.emit('finding', () => ({ kind: 'finding', finding }), undefined, line);
}

export function end(machine: Machine, ending: Ending): never {
  const { state } = machine;
  const whole = state.dialog ? { ...ending, dialog: state.dialog } : ending;
  state.ending = whole;
  state.quiet = 0;
  machine.emit('end', () => ({ kind: 'end', ending: whole }));
  throw new Interrupt();
}

/** Also for work that could go on for minutes inside one instruction. */
export function checkBudget(machine: Machine): void {
  const { maxSteps } = machine.settings;
  if (machine.work >= maxSteps * STEP_WORK)
    endAtLimit(machine, `The run reached the limit of ${maxSteps.toLocaleString('en')} steps.`);
}

export function checkReadSize(machine: Machine, size: number): void {
  if (size > WRITTEN_MEMORY_LIMIT)
    endAtLimit(machine, `One library call read more than the limit of ${WRITTEN_MEMORY_LIMIT / 1e6} MB.`);
}

export const endAtLimit = (machine: Machine, cause: string): never => end(machine, { outcome: 'limit', cause });

export function endAsUndefined(machine: Machine, cause: string): never {
  return end(machine, {
    outcome: 'undefined-behavior',
    cause: `${cause} What happens next is undefined, so the run stops here.`,
  });
}

/** A finding after which nobody can say what the real program would do. */
export function stop(machine: Machine, kind: FindingKind, message: string, related?: Finding['related']): never {
  report(machine, kind, message, related);
  return endAsUndefined(machine, message);
}

const withShellLine = (shellLine: string): { shellLine?: string } => (shellLine ? { shellLine } : {});

/** A fault that the hardware catches. */
export function crash(machine: Machine, fault: 'segfault' | 'stack-overflow' | 'divide-by-zero'): never {
  const { exceptions, platform, messages } = machine.profile;
  const name =
    fault === 'divide-by-zero'
      ? 'integer division fault'
      : fault === 'stack-overflow'
        ? 'stack overflow'
        : platform.system === 'windows'
          ? 'access violation'
          : 'segmentation fault';
  const isOverflowAgain = fault === 'stack-overflow' && machine.state.stackLimit > platform.stackSize;
  if (exceptions.catchAllCatchesFaults && !machine.state.flights && !isOverflowAgain && hasCatchAll(machine)) {
    if (fault === 'stack-overflow') machine.state.stackLimit += GUARD_BYTES;
    throwFault(machine, name);
    throw new Interrupt();
  }
  const cause = `The program crashed with ${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}, which is not a C++ exception: nothing was unwound.`;
  if (fault === 'divide-by-zero') {
    return end(machine, {
      outcome: 'fpe',
      status: platform.divideByZeroStatus,
      cause,
      ...withShellLine(messages.divideByZeroShellLine),
    });
  }
  const status = fault === 'segfault' ? platform.segfaultStatus : platform.stackOverflowStatus;
  return end(machine, { outcome: 'segfault', status, cause, ...withShellLine(messages.segfaultShellLine) });
}

const TERMINATE_CAUSES: Record<TerminateCause, string> = {
  uncaught: 'no handler caught the exception',
  noexcept: 'an exception tried to leave a function that may not throw',
  'destructor-during-unwinding': 'a destructor threw while the stack was unwinding',
  unexpected: 'an exception specification was violated',
  'rethrow-without-exception': 'there was no exception to rethrow',
  'handler-copy-threw': 'an exception was thrown before another had been caught',
  'static-initialization': 'the initialiser of a static variable threw',
  'exit-action': 'an exception was thrown while the program was exiting',
  'pure-virtual': 'a pure virtual function was called',
  called: 'the program called it',
};

function afterTerminate({ state }: Machine, what: string): string | undefined {
  return state.terminateCause && `terminate ran because ${TERMINATE_CAUSES[state.terminateCause]}, and ${what}.`;
}

export function abort(machine: Machine): never {
  const { platform, messages } = machine.profile;
  const cause = afterTerminate(machine, 'the program was aborted') ?? 'The program was aborted.';
  return end(machine, {
    outcome: 'abort',
    status: platform.abortStatus,
    cause,
    ...withShellLine(messages.abortShellLine),
  });
}

export const endOfMain = ({ image }: Machine): number | undefined => image.program.main.body?.block.at.endLine;

export function exit(machine: Machine, value: number): never {
  const status = machine.profile.platform.system === 'linux' ? value & 255 : value;
  reportLeaks(machine);
  const cause =
    afterTerminate(machine, `its handler exited with status ${status}`) ?? `The program ended with status ${status}.`;
  return end(machine, { outcome: 'exit', status, cause });
}
