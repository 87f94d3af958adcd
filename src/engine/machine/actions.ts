// Performs the operations of codegen/actions.ts. `machine.at` is the instruction, and `machine.pc` may be changed.
import type { Action } from '../codegen/actions';
import { classType } from '../semantics/model/types';
import { copyBytes, fillBytes, loadBits, storeBits } from './access';
import { callMethod, callPointer, callVirtual, missReturn } from './calls';
import { baseContext, dynamicCast, setVtables, virtualBase, vtableOf } from './classes';
import {
  beginObject,
  completeElements,
  completeObject,
  dismiss,
  enrolParts,
  ensureObject,
  leave,
  pushCleanup,
} from './cleanups';
import { beginCatch, reserveException, rethrow, throwNew } from './exceptions';
import { beginDelete, checkForNull, computeArraySize, destroyExplicitly, noteAllocated } from './free-store';
import { enterHook } from './handlers';
import { callIntrinsic } from './intrinsics';
import type { Machine } from './machine';
import { reserveArray } from './scratch';
import { beginStatic, completeStatic, mapStatic } from './statics';
import { takeLibraryStep } from './steps';

export function perform(machine: Machine, action: Action): void {
  const { image } = machine;
  machine.work++;
  switch (action.kind) {
    case 'leave':
      return leave(machine, action);
    case 'intrinsic':
      return callIntrinsic(machine, action.function);
    case 'copy':
      return copyBytes(machine, machine.get(action.to), machine.get(action.from), action.bytes);
    case 'begin-object':
      return beginObject(machine, action.site, machine.get(action.address));
    case 'complete-object':
      return completeObject(machine, action);
    case 'dismiss':
      return void dismiss(machine, action.group);
    case 'call-virtual':
      return callVirtual(machine, action.first, action.function);
    case 'call-pointer':
      return callPointer(machine, action.first, machine.get(action.pointer));
    case 'virtual-base':
      return machine.set(action.result, virtualBase(machine, machine.get(action.address), action.from, action.to));
    case 'enter-try':
      return pushCleanup(machine, action.site.level, { kind: 'try', site: action.site, step: machine.steps });
    case 'zero':
      return fillBytes(
        machine,
        machine.get(action.address),
        action.bytes * (action.times === undefined ? 1 : machine.get(action.times)),
        0,
      );
    case 'set-vtables':
      return setVtables(machine, action.entity);
    case 'enrol-parts':
      return enrolParts(machine, action);
    case 'map-static':
      return mapStatic(machine, action.variable, action.address);
    case 'library-step':
      return takeLibraryStep(machine);
    case 'complete-elements':
      return completeElements(machine, action.site, machine.get(action.address), machine.get(action.length));
    case 'ensure-object':
      return ensureObject(machine, action.site, machine.get(action.address));
    case 'destroy':
      return destroyExplicitly(machine, action);
    case 'reserve-array':
      return reserveArray(machine, action);
    case 'begin-static':
      return beginStatic(machine, action);
    case 'complete-static':
      return completeStatic(machine, action);
    case 'quiet':
      machine.state.quiet += action.change;
      return machine.reviewPace();
    case 'load-bits':
      return loadBits(machine, action);
    case 'store-bits':
      return storeBits(machine, action);
    case 'base-context':
      return machine.set(action.result, baseContext(machine, action.owner, action.base));
    case 'dynamic-cast':
      return machine.set(action.result, dynamicCast(machine, machine.get(action.address), action.from, action.to));
    case 'dynamic-type':
      return machine.set(
        action.result,
        image.typeInfoAddress(classType(vtableOf(machine, machine.get(action.address)).arrangement.entity)),
      );
    case 'shift-method': {
      const method = image.methods.at(machine.get(action.pointer) - 1);
      return machine.set(
        action.result,
        method ? image.methodPointer(method.function, method.shift + action.offset) : 0,
      );
    }
    case 'call-method':
      return callMethod(machine, action.first, machine.get(action.pointer));
    case 'enter-hook':
      return enterHook(machine, action.hook);
    case 'missing-return':
      return missReturn(machine);
    case 'forbid-throw':
      return pushCleanup(machine, action.group.level, { kind: 'forbid' }, action.group);
    case 'begin-catch':
      return beginCatch(machine, action.handler, action.level);
    case 'reserve-exception':
      return reserveException(machine, action);
    case 'throw':
      return throwNew(machine, machine.get(action.address), action.site);
    case 'rethrow':
      return rethrow(machine);
    case 'array-size':
      return computeArraySize(machine, action);
    case 'allocated':
      return noteAllocated(machine, action);
    case 'new-null':
      return checkForNull(machine, machine.get(action.address), action.isChecked);
    case 'delete':
      return beginDelete(machine, action);
  }
}
