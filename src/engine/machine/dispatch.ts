// The dispatch loop. Each case does the common thing in line, and hands anything rare to a function that may be slow.
// The cases are literal numbers, tied to their names by `satisfies`, because only literals become a jump table.
// Other constants are literal or local for speed too: 4096 is `PAGE_SIZE` and 255 is `CACHE_SLOTS - 1` or the opcode's bits.
import { type Op, type Scalars, STEP_KINDS, UNSET } from '../codegen/opcodes';
import { loadSlowly, storeSlowly } from './access';
import { perform } from './actions';
import { computeSlowly, truncate, wrapSlowly } from './arithmetic';
import { enter, frameAddress } from './calls';
import { indexOutOfBounds, unsetVariable } from './faults';
import type { Machine } from './machine';
import { takeStep } from './steps';

const SAFE = 2 ** 53;
const WORD = 2 ** 32;
const CONSTRUCTED = STEP_KINDS.indexOf('constructed');

/** Runs until `machine.work` reaches `machine.pauseAt`. */
export function dispatch(machine: Machine): void {
  const { readTags, writeTags, views } = machine.memory;
  const { log, pauseAt } = machine;
  reload: for (;;) {
    const { values: r, lowWords: low, reserved } = machine.registers;
    let { frame, pc } = machine;
    let { base } = frame;
    let words = frame.code.instructions;
    for (;;) {
      const word = words[pc];
      const a = words[pc + 1];
      const b = words[pc + 2];
      const c = words[pc + 3];
      const d = word >> 8;
      pc += 4;
      switch (word & 255) {
        case 0 satisfies Op['step']: {
          const { steps, work } = machine;
          if (work >= pauseAt) break;
          // A constructor's end is marked on the timeline, which takes more than a count.
          if (steps >= machine.plainUntil || a === CONSTRUCTED) {
            machine.at = pc - 4;
            takeStep(machine, a, b, c);
            continue;
          }
          if (log !== undefined) log.append(steps, a, b, frame.depth);
          machine.steps = steps + 1;
          machine.work = work + c;
          continue;
        }
        case 1 satisfies Op['tick']:
          if (machine.work >= pauseAt) break;
          machine.work += c;
          continue;
        case 2 satisfies Op['act']:
          machine.at = pc - 4;
          machine.pc = pc;
          perform(machine, frame.code.actions[a]);
          continue reload;
        case 3 satisfies Op['move']:
          r[base + a] = r[base + b];
          low[base + a] = low[base + b];
          continue;
        case 4 satisfies Op['integer']:
          r[base + a] = b;
          continue;
        case 5 satisfies Op['constant']:
          r[base + a] = frame.code.constants[b];
          low[base + a] = c;
          continue;
        case 6 satisfies Op['checkSet']:
          if (r[base + a] !== UNSET) continue;
          machine.at = pc - 4;
          unsetVariable(machine, frame.code.names[b]);
          continue reload;
        case 7 satisfies Op['checkIndex']:
          if (r[base + a] >= 0 && r[base + a] < b) continue;
          machine.at = pc - 4;
          return indexOutOfBounds(machine, a, b);
        case 8 satisfies Op['frame']:
          r[base + a] = frameAddress(machine, frame);
          continue;
        case 9 satisfies Op['jump']:
          pc = c;
          continue;
        case 10 satisfies Op['jumpIf']: {
          const x = r[base + a];
          const y = r[base + b];
          if (d & (x < y ? 1 : x > y ? 4 : x === y ? 2 : 8)) pc = c;
          continue;
        }
        case 11 satisfies Op['jumpIfInteger']: {
          const x = r[base + a];
          if (d & (x < b ? 1 : x > b ? 4 : x === b ? 2 : 8)) pc = c;
          continue;
        }
        case 12 satisfies Op['jumpIfWide']: {
          const x = r[base + a];
          const difference =
            x !== r[base + b] || Math.abs(x) < SAFE ? x - r[base + b] : (low[base + a] - low[base + b]) | 0;
          if (d & (difference < 0 ? 1 : difference > 0 ? 4 : 2)) pc = c;
          continue;
        }
        case 13 satisfies Op['call']: {
          const code = frame.code.callees[c];
          const stackUsed = frame.stackUsed + code.stackSize;
          if (!code.isCompiled || stackUsed > machine.state.stackLimit || base + b + code.registerCount > reserved) {
            machine.at = pc - 4;
            enter(machine, code, b, pc);
            continue reload;
          }
          base += b;
          machine.frame = frame = {
            code,
            caller: frame,
            id: ++machine.frameCount,
            base,
            calledAt: pc - 4,
            returnTo: pc,
            callerCleanups: machine.cleanups,
            libraryEntry: frame.code.isLibrary ? (frame.libraryEntry ?? frame) : undefined,
            depth: frame.depth + code.depth,
            memoryUsed: frame.memoryUsed + code.memorySize,
            stackUsed,
            note: undefined,
          };
          machine.cleanups = undefined;
          machine.work += code.callWork;
          words = code.instructions;
          pc = code.entry;
          continue;
        }
        case 14 satisfies Op['return']: {
          const { caller, note } = frame;
          if (caller === undefined) throw new Error('The start hook returned');
          r[base] = r[base + a];
          low[base] = low[base + a];
          machine.cleanups = frame.callerCleanups;
          machine.frame = caller;
          pc = frame.returnTo;
          if (note?.afterwards !== undefined) {
            machine.at = frame.calledAt;
            machine.pc = pc;
            note.afterwards(machine);
            continue reload;
          }
          frame = caller;
          ({ base } = caller);
          words = caller.code.instructions;
          continue;
        }
        case 15 satisfies Op['load']:
        case 37 satisfies Op['fetch']: {
          const address = r[base + b] + c;
          const offset = address & 4095;
          const slot = (address >>> 12) & 255;
          if (readTags[slot] === address - offset) {
            const view = views[slot];
            // The shadows of the next four bytes, each with only its bit for reading.
            const readable = view.getInt32(offset + 4096, true) & 0x02020202;
            if (d >= 4) {
              if (readable === 0x02020202) {
                if (d === (4 satisfies Scalars['i32'])) {
                  r[base + a] = view.getInt32(offset, true);
                  continue;
                }
                if (d === (5 satisfies Scalars['u32']) || d === (8 satisfies Scalars['f32'])) {
                  r[base + a] = d === 5 ? view.getUint32(offset, true) : view.getFloat32(offset, true);
                  continue;
                }
                if ((view.getInt32(offset + 4100, true) & 0x02020202) === 0x02020202) {
                  if (d === (9 satisfies Scalars['f64'])) r[base + a] = view.getFloat64(offset, true);
                  else {
                    const high =
                      d === (6 satisfies Scalars['i64'])
                        ? view.getInt32(offset + 4, true)
                        : view.getUint32(offset + 4, true);
                    r[base + a] = high * WORD + view.getUint32(offset, true);
                    low[base + a] = view.getInt32(offset, true);
                  }
                  continue;
                }
              }
            } else if (d < 2 && (readable & 2) !== 0) {
              r[base + a] = d === (0 satisfies Scalars['i8']) ? view.getInt8(offset) : view.getUint8(offset);
              continue;
            } else if ((readable & 0x0202) === 0x0202) {
              r[base + a] =
                d === (2 satisfies Scalars['i16']) ? view.getInt16(offset, true) : view.getUint16(offset, true);
              continue;
            }
          }
          machine.at = pc - 4;
          machine.pc = pc;
          loadSlowly(machine, a, address, d, (word & 255) !== 15);
          ({ pc } = machine);
          continue;
        }
        case 16 satisfies Op['store']: {
          const address = r[base + b] + c;
          const offset = address & 4095;
          const slot = (address >>> 12) & 255;
          const value = r[base + a];
          if (writeTags[slot] === address - offset && value !== UNSET) {
            const view = views[slot];
            const writable = view.getInt32(offset + 4096, true) & 0x01010101;
            if (d >= 4) {
              if (writable === 0x01010101) {
                if (d < 6 || d === (8 satisfies Scalars['f32'])) {
                  if (d < 6) view.setInt32(offset, value | 0, true);
                  else view.setFloat32(offset, value, true);
                  view.setInt32(offset + 4096, 0x03030303, true);
                  continue;
                }
                if ((view.getInt32(offset + 4100, true) & 0x01010101) === 0x01010101) {
                  if (d === (9 satisfies Scalars['f64'])) view.setFloat64(offset, value, true);
                  else {
                    const lowWord = Math.abs(value) < SAFE ? value | 0 : low[base + a];
                    view.setInt32(offset, lowWord, true);
                    view.setInt32(offset + 4, Math.floor((value - (lowWord >>> 0)) / WORD + 0.5) | 0, true);
                  }
                  view.setInt32(offset + 4096, 0x03030303, true);
                  view.setInt32(offset + 4100, 0x03030303, true);
                  continue;
                }
              }
            } else if (d < 2 && (writable & 1) !== 0) {
              view.setInt8(offset, value | 0);
              view.setInt8(offset + 4096, 0x03);
              continue;
            } else if ((writable & 0x0101) === 0x0101) {
              view.setInt16(offset, value | 0, true);
              view.setInt16(offset + 4096, 0x0303, true);
              continue;
            }
          }
          machine.at = pc - 4;
          storeSlowly(machine, a, address, d);
          continue;
        }
        case 17 satisfies Op['displace']:
          r[base + a] = r[base + b] + c;
          continue;
        case 18 satisfies Op['index']: {
          // A size_t just below 2^64 is a small step backwards.
          const index = r[base + c];
          r[base + a] = r[base + b] + (index > 18446744071562067968 ? low[base + c] : index) * d;
          continue;
        }
        case 19 satisfies Op['index32']:
          r[base + a] = (r[base + b] + Math.imul(r[base + c], d)) >>> 0;
          continue;
        case 20 satisfies Op['addInt']:
        case 21 satisfies Op['addIntConstant']: {
          const sum = r[base + b] + ((word & 1) === 0 ? r[base + c] : c);
          if (sum !== (sum | 0)) break;
          r[base + a] = sum;
          continue;
        }
        case 22 satisfies Op['subtractInt']: {
          const difference = r[base + b] - r[base + c];
          if (difference !== (difference | 0)) break;
          r[base + a] = difference;
          continue;
        }
        case 23 satisfies Op['multiplyInt']: {
          const product = r[base + b] * r[base + c];
          if (product !== (product | 0)) break;
          r[base + a] = product | 0;
          continue;
        }
        case 24 satisfies Op['add']:
        case 25 satisfies Op['subtract']: {
          const x = r[base + b];
          const y = r[base + c];
          const result = (word & 1) === 0 ? x + y : x - y;
          if (d >= 8) r[base + a] = d === 8 ? Math.fround(result) : result;
          else if (d === (5 satisfies Scalars['u32'])) r[base + a] = result >>> 0;
          else if (Math.abs(x) + Math.abs(y) < SAFE && (result >= 0 || d === (6 satisfies Scalars['i64'])))
            r[base + a] = result;
          else break;
          continue;
        }
        case 26 satisfies Op['multiply']: {
          const result = r[base + b] * r[base + c];
          if (d >= 8) r[base + a] = d === 8 ? Math.fround(result) : result;
          else if (d === (5 satisfies Scalars['u32'])) r[base + a] = Math.imul(r[base + b], r[base + c]) >>> 0;
          // Adding zero turns a negative zero into a plain one.
          else if (Math.abs(result) < SAFE) r[base + a] = result + 0;
          else break;
          continue;
        }
        case 27 satisfies Op['divide']:
        case 28 satisfies Op['remainder']: {
          const x = r[base + b];
          const y = r[base + c];
          if (d >= 8) r[base + a] = d === 8 ? Math.fround(x / y) : x / y;
          else if (d === (4 satisfies Scalars['i32']) && y > 0)
            r[base + a] = (word & 1) === 1 ? ((x | 0) / (y | 0)) | 0 : ((x | 0) % (y | 0)) | 0;
          else if (y === 0 || y === -1 || Math.abs(x) + Math.abs(y) >= SAFE) break;
          else r[base + a] = (word & 1) === 1 ? Math.trunc(x / y) + 0 : x - Math.trunc(x / y) * y + 0;
          continue;
        }
        case 29 satisfies Op['and']:
        case 30 satisfies Op['or']:
        case 31 satisfies Op['xor']: {
          const x = r[base + b];
          const y = r[base + c];
          const bits = (word & 3) === 1 ? x & y : (word & 3) === 2 ? x | y : x ^ y;
          if (d === (5 satisfies Scalars['u32'])) r[base + a] = bits >>> 0;
          else if (x === (x | 0) && y === (y | 0)) r[base + a] = bits;
          else if (x >= 0 && y >= 0 && x + y < SAFE) {
            const [xHigh, yHigh] = [(x / WORD) | 0, (y / WORD) | 0];
            const high = (word & 3) === 1 ? xHigh & yHigh : (word & 3) === 2 ? xHigh | yHigh : xHigh ^ yHigh;
            r[base + a] = high * WORD + (bits >>> 0);
          } else break;
          continue;
        }
        case 32 satisfies Op['shiftLeft']: {
          const x = r[base + b];
          const count = r[base + c] & 63;
          if (d < 6) r[base + a] = d === (4 satisfies Scalars['i32']) ? x << count : (x << count) >>> 0;
          else if (count < 31 && Math.abs(x) * (1 << count) < SAFE) r[base + a] = x * (1 << count);
          else break;
          continue;
        }
        case 33 satisfies Op['shiftRight']: {
          const x = r[base + b];
          const count = r[base + c] & 63;
          if (d < 6) r[base + a] = d === (4 satisfies Scalars['i32']) ? x >> count : x >>> count;
          else if (count < 31 && Math.abs(x) < SAFE) r[base + a] = Math.floor(x / (1 << count));
          else break;
          continue;
        }
        case 34 satisfies Op['wrap']: {
          const x = r[base + b];
          if (d >= 6) {
            if (x >= 0 && x < SAFE) r[base + a] = x;
            else wrapSlowly(machine, a, b, d);
            continue;
          }
          const unused = 32 - (8 << (d >> 1));
          const bits = (Math.abs(x) < SAFE ? x | 0 : low[base + b]) << unused;
          r[base + a] = (d & 1) === 0 ? bits >> unused : bits >>> unused;
          continue;
        }
        case 35 satisfies Op['truncate']:
          truncate(machine, a, b, d);
          continue;
        case 36 satisfies Op['round']:
          r[base + a] = Math.fround(r[base + b]);
          continue;
        default:
          throw new Error(`There is no instruction at word ${pc - 4}`);
      }
      // What is left: a pause before a step or a tick, and arithmetic that needs care.
      machine.at = pc - 4;
      if ((word & 255) <= 1) {
        machine.pc = pc - 4;
        return;
      }
      computeSlowly(machine, word & 255, d, a, b, c);
    }
  }
}
