// What becomes of a value that was never set: it is reported, and stops the run only if something would depend on it.
import { returnsInMemory } from '../codegen/calls';
import type { Carry } from '../codegen/code';
import { UNSET } from '../codegen/opcodes';
import { usesThis, usesValue } from '../codegen/uses';
import type { FunctionEntity, Variable } from '../semantics/model/entities';
import { qualifiedName } from '../semantics/model/type-names';
import type { Finding } from '../trace/result';
import { report, stop } from './endings';
import type { Machine } from './machine';
import type { Frame } from './state';

/** A loop can ask the same thing millions of times. */
const known = new WeakMap<Variable | FunctionEntity, boolean>();

function isUsed(entity: FunctionEntity, variable?: Variable): boolean {
  const answer = known.get(variable ?? entity) ?? (variable ? usesValue(entity, variable) : usesThis(entity));
  known.set(variable ?? entity, answer);
  return answer;
}

function harmlessCarry(frame: Frame, word: number): Carry | undefined {
  const carry = frame.code.carries.get(word);
  if (!carry) return undefined;
  const { sink } = carry;
  switch (sink.kind) {
    case 'harmless':
      return carry;
    case 'result':
      return isResultHarmless(frame) ? carry : undefined;
    case 'variable':
      return isUsed(sink.function, sink.variable) ? undefined : carry;
    case 'object':
      return isUsed(sink.function) ? undefined : carry;
  }
}

/** Whether the frame may return `UNSET`. */
export const isResultHarmless = ({ caller, calledAt, note }: Frame): boolean =>
  caller !== undefined && note?.afterwards === undefined && harmlessCarry(caller, calledAt) !== undefined;

/** For a call whose callee was not known when the arguments, from register `first` on, were evaluated. */
export function checkArguments(machine: Machine, callee: FunctionEntity, first: number): void {
  const start = first + Number(callee.form !== 'free') + Number(returnsInMemory(callee.type));
  for (let index = 0; index < callee.type.parameters.length; index++) {
    if (machine.get(start + index) !== UNSET) continue;
    const parameter = callee.body?.parameters[index];
    if (!parameter || isUsed(callee, parameter))
      stop(machine, 'uninitialized-read', `${qualifiedName(callee)} is given a value that was never set.`);
  }
}

/** The current instruction has read such a value. If this returns, the run goes on at `machine.pc`. */
export function readUnset(machine: Machine, message: string, related: Finding['related']): void {
  const carry = harmlessCarry(machine.frame, machine.at) ?? stop(machine, 'uninitialized-read', message, related);
  report(machine, 'uninitialized-read', message, related);
  machine.set(carry.result, UNSET);
  machine.pc = carry.end.word;
}
