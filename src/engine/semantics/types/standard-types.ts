// The library's types that the language itself refers to.
import { fail, type Span } from '../../syntax/diagnostic';
import { isInStd } from '../model/spelling';
import { enumType, type Type } from '../model/types';
import { lookupStandard } from '../names/lookup';
import type { Scope } from '../names/scope';
import { classOf } from '../symbols';
import { classInstance } from '../templates/instances';
import { typeArgument } from '../templates/patterns';
import { requireComplete } from './completeness';

export function standardType(scope: Scope, name: string, header: string, at: Span): Type {
  const named = lookupStandard(scope.unit, name);
  if (named?.kind === 'enum') return enumType(named);
  if (named?.kind !== 'class') fail(at, `this needs 'std::${name}'. Add '#include <${header}>'`);
  requireComplete(scope, named.type, at, 'use');
  return named.type;
}

export function initializerListOf(scope: Scope, element: Type, at: Span): Type {
  const template = lookupStandard(scope.unit, 'initializer_list');
  if (template?.kind !== 'template') fail(at, "this needs 'std::initializer_list'. Add '#include <initializer_list>'");
  return classInstance(template, [typeArgument(element)]).type;
}

/** `E`, if the type or pattern is `std::initializer_list<E>`. */
export function initializerListElement(type: Type): Type | undefined {
  const instance = type.kind === 'pattern' && type.pattern.kind === 'instance' ? type.pattern : classOf(type);
  const template = instance?.template;
  if (typeof template !== 'object' || template.name !== 'initializer_list' || !isInStd(template)) return undefined;
  const element = instance?.templateArguments?.[0];
  return element?.kind === 'type' ? element.type : undefined;
}

export const isAlignmentType = (type: Type): boolean => type.kind === 'enum' && type.entity.name === 'align_val_t';
