// From what was deduced to a declared instance of a function template [temp.deduct].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { FunctionTypeSyntax } from '../../syntax/tree';
import { implicitConversion } from '../conversions/implicit';
import { buildFunction, signatureOfDeclarator } from '../declarations/function-symbols';
import { integer } from '../expressions/build';
import type { Operand } from '../expressions/operands';
import type { TemplateArgument } from '../model/entities';
import { flattened } from '../model/spelling';
import { decayed, type FunctionType, functionType, type Type, unqualified, withoutReference } from '../model/types';
import { childScope, type Scope } from '../names/scope';
import type { FunctionSymbol, TemplateDefinition, TemplateSymbol } from '../symbols';
import { attempt, instantiating } from '../unit';
import { declaredTypeOfParameter, defaultArgument, readArgument, type WrittenArgument } from './arguments';
import { bindAll, bindParameter, selfArgument } from './binding';
import { deduceCallArguments } from './call-deduction';
import { deduceType, type Deduction, startDeduction } from './deduction';
import { expandedPattern, hasPlaceholder, isDependent, keyOfArguments, packArgument } from './patterns';
import { valueArgument } from './value-arguments';

/** One value for each parameter: given explicitly, deduced, or its default. */
export function completeArguments(
  definition: TemplateDefinition,
  defaults: TemplateSymbol['defaults'],
  deduction: Deduction,
  explicit: TemplateArgument[] = [],
): TemplateArgument[] {
  const { at } = deduction;
  const bound = childScope(definition.scope, 'template');
  const values: TemplateArgument[] = [];
  for (const [index, parameter] of definition.parameters.entries()) {
    const converted = (value: TemplateArgument, position: number): TemplateArgument =>
      value.kind === 'integer'
        ? valueArgument(
            bound,
            declaredTypeOfParameter(bound, parameter, position),
            integer(value.type, value.value, at),
            at,
          )
        : value;
    const known = flattened([explicit[index] ?? [], deduction.values.get(index) ?? []].flat()).map(converted);
    const value = parameter.isPack ? packArgument(known) : (known[0] ?? defaultArgument(defaults[index], values));
    if (!value) fail(at, `cannot deduce the template parameter '${parameter.name ?? ''}'`);
    values.push(value);
    bindParameter(bound, parameter, value);
  }
  return values;
}

export function signatureSyntaxOf({ primary, at }: TemplateSymbol): FunctionTypeSyntax {
  const type = primary.declarator?.type;
  return type?.kind === 'function' ? type : fail(at, 'a function template needs a parameter list');
}

/** The template's type, with the explicit arguments substituted and the other parameters standing for themselves. */
export function patternOf(template: TemplateSymbol, explicit: TemplateArgument[] = []): FunctionType {
  const key = keyOfArguments(explicit);
  let pattern = template.patterns.get(key);
  if (pattern) return pattern;
  const { primary } = template;
  const values = primary.parameters.map((parameter, index) => {
    const [given, self] = [explicit[index], selfArgument(parameter, index)];
    return given?.kind === 'pack' ? packArgument(flattened([given, self])) : (given ?? self);
  });
  const { declarator } = primary;
  if (!declarator) fail(template.at, `'${template.name}' is not a function template`);
  pattern = signatureOfDeclarator(bindAll(primary, values), declarator, template.parent).type;
  template.patterns.set(key, pattern);
  return pattern;
}

function explicitArguments(
  { primary, name }: TemplateSymbol,
  written: WrittenArgument[],
  at: Span,
): TemplateArgument[] {
  const bound = childScope(primary.scope, 'template');
  const values: TemplateArgument[] = [];
  for (const [index, parameter] of primary.parameters.entries()) {
    if (index >= written.length) return values;
    if (parameter.isPack)
      return [
        ...values,
        packArgument(written.slice(index).map((each, position) => readArgument(each, parameter, bound, position))),
      ];
    values.push(readArgument(written[index], parameter, bound));
    bindParameter(bound, parameter, values[index]);
  }
  return written.length > values.length ? fail(at, `too many template arguments for '${name}'`) : values;
}

export function functionInstance(template: TemplateSymbol, values: TemplateArgument[], at: Span): FunctionSymbol {
  const key = keyOfArguments(values);
  const known = template.instances.get(key);
  if (known?.kind === 'function') return known;
  const { primary, parent } = template;
  const { declaration, declarator } = primary;
  if (!declaration || !declarator) fail(at, `'${template.name}' is not a function template`);
  const bound = bindAll(primary, values);
  const fn = instantiating(
    bound.unit,
    at,
    () => template.declareInstance?.(bound, values) ?? buildFunction(bound, declaration, declarator, parent),
  );
  fn.template = template;
  fn.templateArguments = values;
  fn.isInline = true;
  template.instances.set(key, fn);
  return fn;
}

/** Deduces with `deduce` and declares the instance. Undefined when either fails. */
function deduceAndDeclare(
  scope: Scope,
  template: TemplateSymbol,
  written: WrittenArgument[] | undefined,
  at: Span,
  deduce: (deduction: Deduction, pattern: FunctionType) => boolean,
): FunctionSymbol | undefined {
  return attempt(() => {
    const explicit = written ? explicitArguments(template, written, at) : [];
    const deduction = startDeduction(template.primary, at);
    if (!deduce(deduction, patternOf(template, explicit))) return undefined;
    const values = instantiating(scope.unit, at, () =>
      completeArguments(template.primary, template.defaults, deduction, explicit),
    );
    return functionInstance(template, values, at);
  });
}

function acceptsCount(template: TemplateSymbol, count: number): boolean {
  const { parameters, isVariadic } = signatureSyntaxOf(template);
  if (count > parameters.length && !isVariadic && !parameters.some(({ isPack }) => isPack)) return false;
  return count >= parameters.filter(({ isPack, defaultValue }) => !isPack && !defaultValue).length;
}

export function instanceForCall(
  scope: Scope,
  template: TemplateSymbol,
  written: WrittenArgument[] | undefined,
  operands: Operand[],
  at: Span,
): FunctionSymbol | undefined {
  if (!acceptsCount(template, operands.length)) return undefined;
  // An argument that cannot be passed ends the matter before substitution could instantiate anything [temp.deduct.call].
  const refuses = (type: Type, index: number): boolean =>
    !isDependent(type) &&
    withoutReference(type).kind !== 'class' &&
    index < operands.length &&
    !implicitConversion(scope, operands[index], type);
  return deduceAndDeclare(
    scope,
    template,
    written,
    at,
    (deduction, { parameters }) =>
      deduceCallArguments(deduction, parameters, operands) &&
      (isInLibrary(template.at) || parameters.some(expandedPattern) || !parameters.some(refuses)),
  );
}

/** For an address or a specialisation [temp.deduct.funcaddr]. With no `type`, the explicit arguments must be enough. */
export function instanceForType(
  scope: Scope,
  template: TemplateSymbol,
  written: WrittenArgument[] | undefined,
  type: FunctionType | undefined,
  at: Span,
): FunctionSymbol | undefined {
  return deduceAndDeclare(scope, template, written, at, (deduction, pattern) => {
    if (!type) return true;
    const ignoresResult = hasPlaceholder(pattern.result) || !isDependent(pattern.result);
    return deduceType(
      deduction,
      ignoresResult ? functionType({ ...pattern, result: type.result }) : pattern,
      functionType({ ...type, isNoexcept: false }),
      true,
    );
  });
}

/** [temp.deduct.conv] */
export function instanceForConversion(
  scope: Scope,
  template: TemplateSymbol,
  target: Type,
  at: Span,
): FunctionSymbol | undefined {
  return deduceAndDeclare(scope, template, undefined, at, (deduction, { result }) => {
    const wanted = withoutReference(target);
    if (result.kind === 'reference') return deduceType(deduction, result.to, wanted, true);
    return deduceType(deduction, decayed(result), unqualified(wanted), true);
  });
}
