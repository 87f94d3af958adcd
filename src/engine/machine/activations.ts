// Walking the call stack, which can be half a million frames deep.
import type { Machine } from './machine';
import type { Cleanup, Frame } from './state';

/** A frame together with what only its callee knows about it. */
export interface Activation {
  frame: Frame;
  at: number;
  cleanups: Cleanup | undefined;
  callee: Frame | undefined;
}

const runningActivation = ({ frame, at, cleanups }: Machine): Activation => ({
  frame,
  at,
  cleanups,
  callee: undefined,
});

function callerOf(callee: Frame): Activation | undefined {
  const { caller, calledAt, callerCleanups } = callee;
  return caller && { frame: caller, at: calledAt, cleanups: callerCleanups, callee };
}

/** Innermost first. */
export function* activationsOf(machine: Machine): Generator<Activation> {
  let activation: Activation | undefined = runningActivation(machine);
  for (; activation; activation = callerOf(activation.frame)) yield activation;
}

/** The innermost frame that passes the test, among the nearest `reach`. */
export function findFrame(machine: Machine, test: (frame: Frame) => boolean, reach = Infinity): Frame | undefined {
  for (let frame: Frame | undefined = machine.frame; frame && reach-- > 0; frame = frame.caller) {
    if (test(frame)) return frame;
  }
  return undefined;
}

const LANDMARK_SPACING = 256;

/** For many searches of a stack that stands still. It is walked once, and only as far as they need. */
export class StackIndex {
  private readonly landmarks: Frame[];
  private readonly special: Frame[] = [];
  private isWalked = false;

  constructor(private readonly machine: Machine) {
    this.landmarks = [machine.frame];
  }

  /** The innermost frame that passes a test which all of its callers pass too. */
  find(test: (frame: Frame) => boolean): Activation | undefined {
    if (test(this.machine.frame)) return runningActivation(this.machine);
    let index = 0;
    for (let next = this.landmark(1); next && !test(next); next = this.landmark(index + 1)) index++;
    let callee = this.landmarks[index];
    while (callee.caller && !test(callee.caller)) callee = callee.caller;
    return callerOf(callee);
  }

  /** The frames of the runtime's hooks and of the handlers that they call, innermost first. */
  hooksAndHandlers(): Frame[] {
    while (!this.isWalked) this.landmark(this.landmarks.length);
    return this.special;
  }

  private landmark(index: number): Frame | undefined {
    const { landmarks } = this;
    if (index < landmarks.length || this.isWalked) return landmarks.at(index);
    let frame: Frame | undefined = landmarks[index - 1];
    for (let count = 0; frame && count < LANDMARK_SPACING; count++, frame = frame.caller) {
      if (frame.code.hook !== undefined || frame.note?.handlerSlot !== undefined) this.special.push(frame);
    }
    if (frame) landmarks.push(frame);
    else this.isWalked = true;
    return frame;
  }
}
