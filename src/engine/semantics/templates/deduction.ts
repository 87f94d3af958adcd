// Template argument deduction [temp.deduct]: matches patterns against types. It is lenient about what it cannot deduce
// from, because the result is always substituted and checked afterwards.
import { isInLibrary, type Span } from '../../syntax/diagnostic';
import { dropsNoexcept } from '../conversions/standard';
import type { TemplateArgument } from '../model/entities';
import { flattened } from '../model/spelling';
import { type ArrayType, type FunctionType, type Type, unqualified, withCv } from '../model/types';
import { asTemplate, classOf, type TemplateDefinition } from '../symbols';
import { resolveType } from '../types/resolve';
import { adjustedParameter } from '../types/signatures';
import { patternScope } from './binding';
import { mentionsOf } from './mentions';
import {
  expandedArgument,
  hasPlaceholder,
  integerArgument,
  isDependent,
  packArgument,
  templateArgument,
  typeArgument,
} from './patterns';

type Parameters = Pick<TemplateDefinition, 'scope' | 'parameters' | 'classParameterCount'>;

export interface Deduction {
  at: Span;
  definition: Parameters;
  values: Map<number, TemplateArgument>;
}

export const startDeduction = (definition: Parameters, at: Span): Deduction => ({ at, definition, values: new Map() });

function agree(a: TemplateArgument, b: TemplateArgument): boolean {
  if (a.kind === 'integer' && b.kind === 'integer') return a.value === b.value;
  if (a.kind !== 'pack' || b.kind !== 'pack') return a.key === b.key;
  return (
    a.elements.length === b.elements.length && a.elements.every((element, index) => agree(element, b.elements[index]))
  );
}

function record(deduction: Deduction, id: number, value: TemplateArgument): boolean {
  const known = deduction.values.get(id);
  if (!known) deduction.values.set(id, value);
  return !known || agree(known, value);
}

export const fork = (deduction: Deduction): Deduction => ({ ...deduction, values: new Map(deduction.values) });

/** Of several ways to deduce, exactly one must work. */
export function deduceOneOf<T>(
  deduction: Deduction,
  choices: T[],
  deduce: (trial: Deduction, choice: T) => boolean,
): boolean {
  const working = choices
    .map((choice) => ({ choice, trial: fork(deduction) }))
    .filter(({ choice, trial }) => deduce(trial, choice));
  if (working.length === 1) deduction.values = working[0].trial.values;
  return working.length === 1;
}

/** Matches one pattern against each item, and collects what the packs in it become. */
export function deduceEach<T>(
  deduction: Deduction,
  items: T[],
  deduce: (trial: Deduction, item: T) => boolean,
): boolean {
  const packs = new Map<number, TemplateArgument[]>();
  const isPack = (id: number): boolean => deduction.definition.parameters[id]?.isPack;
  for (const item of items) {
    const trial = { ...deduction, values: new Map([...deduction.values].filter(([id]) => !isPack(id))) };
    if (!deduce(trial, item)) return false;
    for (const [id, value] of trial.values) {
      if (!isPack(id)) deduction.values.set(id, value);
      else if (!packs.get(id)?.push(value)) packs.set(id, [value]);
    }
  }
  return [...packs].every(([id, elements]) => record(deduction, id, packArgument(elements)));
}

/** The type of a value can name other parameters, as in `template <class T, T* P>`. */
function deduceValueType(deduction: Deduction, id: number, actual: TemplateArgument, mayConvert: boolean): boolean {
  const { definition } = deduction;
  const parameter = definition.parameters[id];
  if (parameter?.kind !== 'value' || (actual.kind !== 'integer' && actual.kind !== 'address')) return true;
  const { names } = mentionsOf(parameter.type);
  const isLenient = actual.kind === 'integer' && (mayConvert || isInLibrary(parameter.at));
  if (isLenient && !definition.parameters.some(({ name }) => name && names.has(name))) return true;
  const declared = unqualified(adjustedParameter(resolveType(patternScope(definition), parameter.type)));
  return hasPlaceholder(declared) || deduceType(deduction, declared, actual.type) || isLenient;
}

/** `mayConvert` is for the length of an array, which suits a parameter of any integer type. */
function deduceArgument(
  deduction: Deduction,
  pattern: TemplateArgument,
  actual: TemplateArgument,
  mayConvert = false,
): boolean {
  if (pattern.kind === 'pattern')
    return (
      pattern.parameter === undefined ||
      (actual.kind !== 'type' &&
        record(deduction, pattern.parameter, actual) &&
        deduceValueType(deduction, pattern.parameter, actual, mayConvert))
    );
  if (pattern.kind === 'type') return actual.kind === 'type' && deduceType(deduction, pattern.type, actual.type);
  return agree(pattern, actual);
}

/** `allowsMore` is for a template template parameter, which may stand for a template that has further defaults. */
export function deduceList(
  deduction: Deduction,
  patterns: TemplateArgument[],
  actuals: TemplateArgument[],
  allowsMore = false,
): boolean {
  for (const [index, pattern] of patterns.entries()) {
    const repeated = expandedArgument(pattern);
    if (repeated) {
      if (index < patterns.length - 1) return true;
      return deduceEach(deduction, actuals.slice(index), (trial, actual) =>
        deduceArgument(trial, repeated, expandedArgument(actual) ?? actual),
      );
    }
    const actual = actuals[index];
    if (!actual || expandedArgument(actual) || !deduceArgument(deduction, pattern, actual)) return false;
  }
  return allowsMore || actuals.length === patterns.length;
}

export function deduceInstance(deduction: Deduction, pattern: Type, actual: Type): boolean {
  if (pattern.kind !== 'pattern' || pattern.pattern.kind !== 'instance') return false;
  const cls = classOf(actual);
  const instance = actual.kind === 'pattern' && actual.pattern.kind === 'instance' ? actual.pattern : cls;
  if (instance?.template === undefined) return false;
  const { template, templateArguments } = pattern.pattern;
  if (typeof template === 'number') {
    const other = instance.template;
    const value: TemplateArgument =
      typeof other === 'number'
        ? { kind: 'pattern', key: `?${other}`, parameter: other, isExpansion: false }
        : templateArgument(other);
    if (!record(deduction, template, value)) return false;
  } else if (template !== instance.template) return false;
  const count = flattened(templateArguments).length;
  const hasDefaults =
    typeof template === 'number' &&
    typeof instance.template !== 'number' &&
    asTemplate(instance.template).defaults[count] !== undefined;
  return deduceList(deduction, flattened(templateArguments), flattened(instance.templateArguments ?? []), hasDefaults);
}

export function deduceLength(
  deduction: Deduction,
  pattern: ArrayType,
  actual: Pick<ArrayType, 'length' | 'lengthPattern'>,
): boolean {
  if (!pattern.lengthPattern) return pattern.length === actual.length && !actual.lengthPattern;
  const length =
    actual.length === undefined
      ? actual.lengthPattern
      : integerArgument(deduction.definition.scope.unit.target.sizeType, BigInt(actual.length));
  return length !== undefined && deduceArgument(deduction, pattern.lengthPattern, length, true);
}

function deduceNoexcept(deduction: Deduction, pattern: FunctionType, actual: FunctionType, mayDrop: boolean): boolean {
  if (!pattern.noexceptPattern) return pattern.isNoexcept === actual.isNoexcept || (mayDrop && actual.isNoexcept);
  const { bool } = deduction.definition.scope.unit.target.integers;
  return deduceArgument(
    deduction,
    pattern.noexceptPattern,
    actual.noexceptPattern ?? integerArgument(bool, BigInt(actual.isNoexcept)),
  );
}

/** [temp.deduct.type]. With `allowsMoreCv` the pattern may be more qualified than the type. */
export function deduceType(deduction: Deduction, pattern: Type, actual: Type, allowsMoreCv = false): boolean {
  if (!isDependent(pattern))
    return (
      pattern.key === actual.key || (allowsMoreCv && (pattern.kind !== 'function' || dropsNoexcept(actual, pattern)))
    );
  if (pattern.kind === 'pattern' && pattern.pattern.kind === 'opaque') return true;
  if (pattern.kind === 'pattern' && pattern.pattern.kind === 'parameter') {
    if (!allowsMoreCv && (pattern.cv & ~actual.cv) !== 0) return false;
    return record(deduction, pattern.pattern.id, typeArgument(withCv(actual, actual.cv & ~pattern.cv)));
  }
  if (pattern.kind === 'array') {
    return (
      actual.kind === 'array' &&
      deduceLength(deduction, pattern, actual) &&
      deduceType(deduction, pattern.element, actual.element, allowsMoreCv)
    );
  }
  if (!allowsMoreCv && pattern.cv !== actual.cv) return false;
  // A function has no qualifiers that a conversion could add.
  const mayAdd =
    allowsMoreCv && 'to' in pattern && 'to' in actual && (actual.to.kind !== 'function' || pattern.to.cv === 0);
  if (pattern.kind === 'pointer')
    return actual.kind === 'pointer' && deduceType(deduction, pattern.to, actual.to, mayAdd);
  if (pattern.kind === 'reference')
    return (
      actual.kind === 'reference' &&
      pattern.isRvalue === actual.isRvalue &&
      deduceType(deduction, pattern.to, actual.to)
    );
  if (pattern.kind === 'member-pointer') {
    return (
      actual.kind === 'member-pointer' &&
      deduceType(deduction, pattern.owner, actual.owner) &&
      deduceType(deduction, pattern.to, actual.to, mayAdd)
    );
  }
  if (pattern.kind !== 'function') return deduceInstance(deduction, pattern, actual);
  return (
    actual.kind === 'function' &&
    pattern.isVariadic === actual.isVariadic &&
    pattern.objectCv === actual.objectCv &&
    pattern.refQualifier === actual.refQualifier &&
    deduceNoexcept(deduction, pattern, actual, allowsMoreCv) &&
    deduceType(deduction, pattern.result, actual.result) &&
    deduceList(deduction, pattern.parameters.map(typeArgument), actual.parameters.map(typeArgument))
  );
}
