// Declarations of automatic and static variables.
import { destructorOf, type Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import { isScalar } from '../semantics/model/types';
import type { Home, ObjectSite } from './code';
import { type Emitter, memoryAt, type Place } from './emitter';
import { initializeAs, type Setting } from './objects';
import { UNSET } from './opcodes';
import { staticPlace } from './places';
import { beginObject, type PendingObject } from './temporaries';
import { valueOf } from './values';
import { someNode } from './walk';

export const livesInRegister = (emitter: Emitter, variable: Variable): boolean =>
  variable.type.kind === 'reference' || (isScalar(variable.type) && !emitter.escapes.variables.has(variable));

export const isVacuous = ({ initializer }: Variable): boolean => !initializer || initializer.kind === 'uninitialized';

/** Brings an automatic variable into scope. `give` supplies its value in place of its initialiser. */
export function declare(emitter: Emitter, variable: Variable, give?: (place: Place) => void): void {
  const { type, initializer } = variable;
  const link = emitter.pushLink();
  emitter.variableLinks.set(variable, link);
  const setting: Setting = { variable };
  let home: Home;
  let object: PendingObject | undefined;

  if (livesInRegister(emitter, variable)) {
    const readsItself = (node: Expression): boolean => node.kind === 'variable' && node.variable === variable;
    const mayBeUnset = !give && (!initializer || isVacuous(variable) || someNode(initializer, readsItself));
    home = { kind: 'register', register: emitter.take(), mayBeUnset };
    emitter.localBytes += emitter.image.sizeOf(type);
    if (mayBeUnset) emitter.number(UNSET, home.register);
  } else {
    object = variable.dynamicLength
      ? beginVariableArray(emitter, variable, variable.dynamicLength, setting)
      : beginVariable(emitter, variable);
    home = object.place;
    link.hasCleanups ||=
      object.site.ownsStorage || object.site.destructor !== undefined || setting.length !== undefined;
  }
  emitter.homes.set(variable, home);

  const mark = emitter.top;
  const temporaries = emitter.pushLink();
  if (give) give(home);
  else if (initializer) {
    const place: Place = home.kind === 'register' && home.mayBeUnset ? { ...home, checked: variable } : home;
    initializeAs(emitter, type, initializer, place, setting);
  }
  object?.complete();
  if (temporaries.hasCleanups)
    emitter.act({
      kind: 'leave',
      level: temporaries.level,
      cause: 'full-expression',
      endsDeclaration: link.hasCleanups,
    });
  emitter.top = mark;
  emitter.link = { ...link, subject: { kind: 'variable', variable, home, site: object?.site } };
}

function variableSite(emitter: Emitter, variable: Variable, ownsStorage: boolean): ObjectSite {
  const role = variable.storage === 'parameter' ? 'parameter' : 'local';
  return emitter.site(variable.type, role, variable.name, { ownsStorage, isVisible: emitter.isVisible });
}

function beginVariable(emitter: Emitter, variable: Variable): PendingObject {
  const isElided = emitter.elided.has(variable);
  const site = variableSite(emitter, variable, emitter.isVisible && !isElided);
  if (isElided) emitter.elided.set(variable, site);
  const alignment = variable.alignment ?? emitter.image.alignOf(variable.type);
  return beginObject(
    emitter,
    site,
    isElided ? memoryAt(emitter.resultRegister) : emitter.reserve(site.size, alignment),
  );
}

function beginVariableArray(emitter: Emitter, variable: Variable, count: Expression, setting: Setting): PendingObject {
  const site = variableSite(emitter, variable, false);
  const [address, length] = [emitter.take(), emitter.take()];
  emitter.fullExpression(() => valueOf(emitter, count, length));
  setting.length = length;
  const elementBytes = variable.type.kind === 'array' ? emitter.image.sizeOf(variable.type.element) : 1;
  emitter.act({ kind: 'reserve-array', site, result: address, length, elementBytes });
  return {
    place: memoryAt(address),
    site,
    complete: () => emitter.act({ kind: 'complete-elements', site, address, length }),
  };
}

/** Whether anything must happen when control reaches a static's definition. */
export const hasDynamicWork = (variable: Variable): boolean =>
  destructorOf(variable.type) !== undefined || (!variable.hasConstantInitializer && !isVacuous(variable));

/** A global that is initialised by the hook `thread-locals`, and not before main. */
export const waitsForUse = ({ profile }: Emitter, variable: Variable): boolean =>
  variable.isThreadLocal === true &&
  variable.parent?.kind !== 'function' &&
  profile.language.initializesThreadLocalsOnUse &&
  hasDynamicWork(variable);

/** [stmt.dcl]: an initialiser that throws is tried again the next time. */
export function initializeStatic(emitter: Emitter, variable: Variable, announce: () => void): void {
  const outer = emitter.link;
  emitter.pushLink();
  const site = emitter.site(variable.type, 'static', variable.name);
  const address = emitter.image.staticAddress(variable);
  const place = staticPlace(emitter, variable);
  const skip = emitter.newTarget();
  const complete = (): void =>
    emitter.act({ kind: 'complete-static', site, address, isThreadLocal: variable.isThreadLocal });
  // It matters when a temporary's destructor throws.
  const isCompleteEarly = emitter.profile.exceptions.destroysAbandonedResult;
  emitter.act({ kind: 'begin-static', site, address, skip });
  emitter.fullExpression(() => {
    if (variable.initializer && !variable.hasConstantInitializer) {
      announce();
      initializeAs(emitter, variable.type, variable.initializer, place);
    }
    if (isCompleteEarly) complete();
  });
  if (!isCompleteEarly) complete();
  emitter.bind(skip);
  emitter.link = outer;
}
