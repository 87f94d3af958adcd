// Long code must use up the run's budget sooner than short code, or a loop over one huge statement would take minutes.
import { INSTRUCTION_WORDS, Op } from './opcodes';

/** The budget is counted in units of work. A library call or loop pass is at least one, and a step at least this many. */
export const STEP_WORK = 5;
const INSTRUCTIONS_PER_WORK = 10;

/**
 * Gives each step and tick the weight of the instructions up to the next, as if every branch ran. Returns the weight of
 * those before the first, which a call pays for.
 */
export function weighInstructions(words: Int32Array): number {
  let count = 0;
  for (let at = words.length - INSTRUCTION_WORDS; at >= 0; at -= INSTRUCTION_WORDS) {
    const op = words[at] & 255;
    count++;
    if (op !== Op.step && op !== Op.tick) continue;
    words[at + 3] = weightOf(count, op === Op.step ? STEP_WORK : 1);
    count = 0;
  }
  return weightOf(count, 1);
}

const weightOf = (instructions: number, least: number): number =>
  Math.max(least, Math.floor(instructions / INSTRUCTIONS_PER_WORK));
