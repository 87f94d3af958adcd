// A pattern is a type in which template parameters stand for themselves. Its key, and only its key, holds a '?'.
// Enclosing templates are always instantiated first, so a parameter is known by its position alone.
import type { TemplateArgument, TemplateEntity } from '../model/entities';
import {
  addCv,
  arrayOf,
  functionType,
  memberPointerTo,
  type PatternType,
  pointerTo,
  referenceTo,
  type Type,
} from '../model/types';

export const isDependent = ({ key }: { key: string }): boolean => key.includes('?');

export const patternType = (key: string, pattern: PatternType['pattern']): PatternType => ({
  kind: 'pattern',
  key: `?${key};`,
  cv: 0,
  pattern,
});
export const parameterType = (id: number, name: string): PatternType =>
  patternType(String(id), { kind: 'parameter', id, name });
export const expansionOf = (of: Type): PatternType => patternType(`${of.key}...`, { kind: 'expansion', of });
export const expandedPattern = (type: Type): Type | undefined =>
  type.kind === 'pattern' && type.pattern.kind === 'expansion' ? type.pattern.of : undefined;

export const AUTO_ID = -1;
export const AUTO = parameterType(AUTO_ID, 'auto');
export const DECLTYPE_AUTO = parameterType(-2, 'decltype(auto)');
export const hasPlaceholder = ({ key }: Type): boolean => key.includes('?-');

export const keyOfArguments = (values: TemplateArgument[]): string => values.map(({ key }) => key).join(',');
export const typeArgument = (type: Type): TemplateArgument => ({
  kind: 'type',
  key: type.key,
  // One instance serves every typedef of a type.
  type: type.alignment ? { ...type, alignment: undefined } : type,
});
export const integerArgument = (type: Type, value: bigint): TemplateArgument => ({
  kind: 'integer',
  key: `#${type.key}${value}`,
  type,
  value,
});
export const templateArgument = (template: TemplateEntity): TemplateArgument => ({
  kind: 'template',
  key: `t${template.id}`,
  template,
});
export const packArgument = (elements: TemplateArgument[]): TemplateArgument => ({
  kind: 'pack',
  key: `[${keyOfArguments(elements)}]`,
  elements,
});

export function instancePattern(template: TemplateEntity | number, values: TemplateArgument[]): PatternType {
  const key = `${typeof template === 'number' ? template : `t${template.id}`}<${keyOfArguments(values)}>`;
  return patternType(key, { kind: 'instance', template, templateArguments: values });
}

export function asExpansion(value: TemplateArgument): TemplateArgument {
  if (value.kind === 'type') return typeArgument(expansionOf(value.type));
  return {
    kind: 'pattern',
    key: `?${value.key}...`,
    parameter: value.kind === 'pattern' ? value.parameter : undefined,
    isExpansion: true,
  };
}

/** The pattern that an expansion repeats, or undefined when the argument is not one. */
export function expandedArgument(value: TemplateArgument): TemplateArgument | undefined {
  if (value.kind === 'pattern')
    return value.isExpansion ? { ...value, key: value.key.slice(1, -3), isExpansion: false } : undefined;
  const of = value.kind === 'type' ? expandedPattern(value.type) : undefined;
  return of && typeArgument(of);
}

/** The declared type with `deduced` in place of `auto`. */
export function replacePlaceholder(type: Type, deduced: Type): Type {
  const inner = (part: Type): Type => replacePlaceholder(part, deduced);
  if (!hasPlaceholder(type)) return type;
  if (type.kind === 'pointer') return addCv(pointerTo(inner(type.to)), type.cv);
  if (type.kind === 'reference') return referenceTo(inner(type.to), type.isRvalue);
  if (type.kind === 'member-pointer') return addCv(memberPointerTo(type.owner, inner(type.to)), type.cv);
  if (type.kind === 'array') return arrayOf(inner(type.element), type.length);
  if (type.kind === 'function') return functionType({ ...type, result: inner(type.result) });
  return addCv(deduced, type.cv);
}
