import { fail, type Span, unsupported } from '../../syntax/diagnostic';
import { hasRunTimeSize } from '../expressions/variable-arrays';
import { unimplementedVirtuals } from '../model/subobjects';
import { signatureOf, typeName } from '../model/type-names';
import { innermostElement, type Type } from '../model/types';
import type { Scope } from '../names/scope';
import { asClass, classOf, type ClassSymbol } from '../symbols';
import { applyOutOfLineMembers } from '../templates/out-of-line';
import { failWithNotes, instantiating } from '../unit';

/** Defines a library class or a template instance, if that is possible and has not been done. */
export function completeClass(cls: ClassSymbol, at: Span): boolean {
  if (cls.isComplete || cls.isBeingDefined) return cls.isComplete;
  if (!cls.define && cls.parent?.kind === 'class') applyOutOfLineMembers(asClass(cls.parent), cls.name);
  if (cls.define) instantiating(cls.scope.unit, at, cls.define);
  return cls.isComplete;
}

export function isComplete(type: Type, at: Span): boolean {
  if (type.kind === 'array') return type.length !== undefined && isComplete(type.element, at);
  return type.kind === 'class' ? completeClass(asClass(type.entity), at) : type.kind !== 'void';
}

/** `action` finishes "cannot …", as in "create an object of". */
export function requireComplete(scope: Scope, type: Type, at: Span, action: string): void {
  if (isComplete(type, at)) return;
  if (hasRunTimeSize(type) && scope.body?.hasVariableArrays) unsupported(at, 'this use of a variable-length array');
  const cls = classOf(innermostElement(type));
  const header = cls && !scope.isUnevaluated && cls.template ? scope.unit.headerDeclaring(cls.name) : undefined;
  const hint = header && !scope.unit.included.has(header) ? `. Add '#include <${header}>'` : '';
  const why = cls?.isBeingDefined
    ? ', whose definition has not ended yet'
    : cls
      ? ', which is declared but not defined'
      : '';
  fail(at, `cannot ${action} the incomplete type '${typeName(type)}'${why}${hint}`);
}

export function isAbstract(cls: ClassSymbol): boolean {
  return cls.isPolymorphic && unimplementedVirtuals(cls).length > 0;
}

/** For the type of a complete object. */
export function requireConcrete(scope: Scope, type: Type, at: Span, action = 'create an object of'): void {
  requireComplete(scope, type, at, action);
  const cls = classOf(innermostElement(type));
  if (!cls || !isAbstract(cls)) return;
  const notes = unimplementedVirtuals(cls).map((pure) => ({
    at: pure.at,
    message: `'${signatureOf(pure)}' is pure virtual`,
  }));
  failWithNotes(at, `cannot ${action} the abstract class '${typeName(cls.type)}'`, notes);
}
