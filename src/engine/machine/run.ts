// Drives the dispatch loop, and turns whatever stops it into an ending.
import { compileCode } from '../codegen/functions';
import { STEP_WORK } from '../codegen/weights';
import { CompileFailure } from '../syntax/diagnostic';
import type { Ending } from '../trace/result';
import { dispatch } from './dispatch';
import { checkBudget, end } from './endings';
import { Interrupt, type Machine } from './machine';

/** An observer throws this when it has seen enough, or has itself failed. */
export class SeenEnough {
  constructor(readonly failure?: unknown) {}
}

/** Runs until the program ends or `work` reaches `until`. The machine is then between two instructions. */
export function run(machine: Machine, until = Infinity): void {
  const budget = machine.settings.maxSteps * STEP_WORK;
  machine.pauseAt = Math.min(budget, until);
  while (!machine.state.ending) {
    try {
      machine.reviewPace();
      if (machine.steps === 0) start(machine);
      dispatch(machine);
      return checkBudget(machine);
    } catch (thrown) {
      if (thrown instanceof SeenEnough) throw thrown;
      if (!(thrown instanceof Interrupt)) endAfter(machine, thrown);
    }
  }
}

function start(machine: Machine): void {
  const { image } = machine;
  machine.emit('start', () => ({ kind: 'start' }), undefined, image.program.main.at.line);
  if (!image.boot.isCompiled) compileCode(image, image.boot);
  machine.pc = image.boot.entry;
}

export function endingOf(thrown: unknown): Ending {
  if (thrown instanceof CompileFailure) return { outcome: thrown.refusal, cause: thrown.message };
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return { outcome: 'limit', cause: 'The program is nested more deeply than Unwind can follow.' };
  }
  return {
    outcome: 'internal-error',
    cause: `Unwind failed: ${thrown instanceof Error ? thrown.message : String(thrown)}`,
  };
}

function endAfter(machine: Machine, thrown: unknown): void {
  try {
    end(machine, endingOf(thrown));
  } catch (interrupt) {
    if (!(interrupt instanceof Interrupt)) throw interrupt;
  }
}
