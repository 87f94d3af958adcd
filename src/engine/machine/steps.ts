// The steps that instructions make, when more than counting is needed.
import { STEP_KINDS } from '../codegen/opcodes';
import { STEP_WORK } from '../codegen/weights';
import { classType } from '../semantics/model/types';
import { nameOf } from './calls';
import type { Machine } from './machine';
import { noteStatement } from './requests';

export function takeStep(machine: Machine, code: number, line: number, work: number): void {
  // Telling of the step pays for a plain one.
  machine.work += work - STEP_WORK;
  const kind = STEP_KINDS[code];
  const { frame } = machine;
  if (kind === 'statement') noteStatement(machine);
  machine.emit(
    kind,
    (namer) => {
      if (kind === 'statement') return { kind };
      const { selfClass } = frame.code;
      if (kind === 'constructed' && selfClass)
        return { kind, object: namer.object(machine.get(0), classType(selfClass)) };
      return { kind: kind === 'call' ? kind : 'return', function: nameOf(frame.code) };
    },
    undefined,
    line,
  );
}

/** A library function that can be stepped into shows its statements only once something has gone wrong. */
export function takeLibraryStep(machine: Machine): void {
  const { request, chain } = machine.state;
  if (request ? request.result?.kind !== 'address' : chain && !machine.frame.code.isAllocator)
    machine.emit('statement', () => ({ kind: 'statement' }));
}
