// Deduction from the arguments of a call, which allows the conversions that the call will make [temp.deduct.call].
import type { Operand } from '../expressions/operands';
import { functionsOfSet, functionValueType } from '../expressions/overload-sets';
import { ancestorsOf, isDerivedFrom } from '../model/base-graph';
import type { ClassEntity } from '../model/entities';
import { decayed, memberPointerTo, pointerTo, referenceTo, type Type, unqualified } from '../model/types';
import { asClass } from '../symbols';
import { completeClass } from '../types/completeness';
import { initializerListElement } from '../types/standard-types';
import { deduceEach, deduceInstance, deduceLength, deduceOneOf, deduceType, type Deduction, fork } from './deduction';
import { expandedPattern, isDependent } from './patterns';

/** `Base<T>` also matches a class derived from one. */
function deduceAllowingDerived(deduction: Deduction, pattern: Type, actual: Type): boolean {
  const [inner, actualInner] =
    pattern.kind === 'pointer' && actual.kind === 'pointer' ? [pattern.to, actual.to] : [pattern, actual];
  if (inner.kind !== 'pattern' || inner.pattern.kind !== 'instance' || actualInner.kind !== 'class') {
    return deduceType(deduction, pattern, actual, true);
  }
  const matches = (trial: Deduction, cls: ClassEntity): boolean => deduceInstance(trial, inner, asClass(cls).type);
  const cls = asClass(actualInner.entity);
  if (cls.template && deduceOneOf(deduction, [cls], matches)) return true;
  completeClass(cls, deduction.at);
  if (cls.bases.length === 0) return false;
  const matching = [...ancestorsOf(cls)].filter((base) => matches(fork(deduction), base));
  return deduceOneOf(
    deduction,
    matching.filter((base) => !matching.some((other) => isDerivedFrom(other, base))),
    matches,
  );
}

export function deduceFromOperand(deduction: Deduction, parameter: Type, operand: Operand): boolean {
  if (!isDependent(parameter)) return true;
  const isReference = parameter.kind === 'reference';
  const pattern = isReference ? parameter.to : unqualified(parameter);
  if (operand.kind === 'bound') return false;
  if (operand.kind === 'braced') {
    const element = pattern.kind === 'array' ? pattern.element : initializerListElement(pattern);
    if (!element || operand.elements.length === 0) return true;
    if (pattern.kind === 'array' && pattern.lengthPattern && !deduceLength(deduction, pattern, operand.elements))
      return false;
    return operand.elements.every((each) => deduceFromOperand(deduction, element, each));
  }
  const isForwarding =
    isReference &&
    parameter.isRvalue &&
    pattern.cv === 0 &&
    pattern.kind === 'pattern' &&
    pattern.pattern.kind === 'parameter' &&
    pattern.pattern.id >= (deduction.definition.classParameterCount ?? -Infinity);
  const deduceFrom = (trial: Deduction, type: Type, isLvalue: boolean): boolean =>
    deduceAllowingDerived(
      trial,
      pattern,
      !isReference ? decayed(type) : isForwarding && isLvalue ? referenceTo(type) : type,
    );
  if (operand.kind !== 'overloads') return deduceFrom(deduction, operand.type, operand.category === 'lvalue');
  // An overloaded name deduces only if exactly one of its functions does.
  deduceOneOf(deduction, functionsOfSet(deduction.definition.scope, operand) ?? [], (trial, fn) => {
    const type = functionValueType(fn, operand.at);
    if (fn.form === 'method' && fn.parent?.kind === 'class')
      return deduceFrom(trial, memberPointerTo(asClass(fn.parent).type, type), false);
    return deduceFrom(trial, operand.isAddress ? pointerTo(type) : type, !operand.isAddress);
  });
  return true;
}

export function deduceCallArguments(deduction: Deduction, parameters: Type[], operands: Operand[]): boolean {
  let next = 0;
  for (const [index, parameter] of parameters.entries()) {
    const repeated = expandedPattern(parameter);
    if (!repeated) {
      if (next < operands.length && !deduceFromOperand(deduction, parameter, operands[next++])) return false;
    } else if (index === parameters.length - 1) {
      return deduceEach(deduction, operands.slice(next), (trial, operand) =>
        deduceFromOperand(trial, repeated, operand),
      );
    }
  }
  return true;
}
