// Instances of class, alias and variable templates [temp.inst], and the choice among partial specialisations.
import { fail, type Span } from '../../syntax/diagnostic';
import type { NamePart } from '../../syntax/tree';
import { defineClass } from '../declarations/classes';
import { createClass } from '../declarations/create';
import { instantiateVariable } from '../declarations/variables';
import type { TemplateArgument } from '../model/entities';
import { flattened } from '../model/spelling';
import type { Type } from '../model/types';
import type { Scope } from '../names/scope';
import {
  asClass,
  type ClassSymbol,
  type TemplateDefinition,
  type TemplateSymbol,
  type VariableSymbol,
} from '../symbols';
import { resolveType } from '../types/resolve';
import { attempt, instantiating } from '../unit';
import { argumentsOfName, matchArguments, readArgument, writtenArguments } from './arguments';
import { bindAll, patternScope } from './binding';
import { deduceList, startDeduction } from './deduction';
import { opaqueType } from './mentions';
import { applyOutOfLineMembers } from './out-of-line';
import { instancePattern, isDependent, keyOfArguments } from './patterns';
import { completeArguments } from './substitution';

function specializedArguments(template: TemplateSymbol, partial: TemplateDefinition, bound: Scope): TemplateArgument[] {
  return matchArguments(template, writtenArguments(bound, partial.written ?? []), template.at).values;
}

export function patternOfPartial(template: TemplateSymbol, partial: TemplateDefinition): TemplateArgument[] {
  return (partial.pattern ??= flattened(specializedArguments(template, partial, patternScope(partial))));
}

/** The values of a partial specialisation's own parameters, if it matches [temp.class.spec.match]. */
function matchPartial(
  template: TemplateSymbol,
  partial: TemplateDefinition,
  values: TemplateArgument[],
  at: Span,
): TemplateArgument[] | undefined {
  const deduction = startDeduction(partial, at);
  if (!deduceList(deduction, patternOfPartial(template, partial), flattened(values))) return undefined;
  return attempt(() => {
    const own = completeArguments(partial, [], deduction);
    const again = specializedArguments(template, partial, bindAll(partial, own));
    return keyOfArguments(again) === keyOfArguments(values) ? own : undefined;
  });
}

/** Whether a class that was already made from the primary template would have been made from `partial`. */
export function comesTooLate(template: TemplateSymbol, partial: TemplateDefinition, at: Span): boolean {
  return [...template.instances.values()].some(
    (each) =>
      each.kind === 'class' &&
      each.origin?.definition === template.definition &&
      each.origin &&
      matchPartial(template, partial, each.origin.values, at),
  );
}

interface Choice {
  definition: TemplateDefinition;
  values: TemplateArgument[];
}

function chooseDefinition(template: TemplateSymbol, values: TemplateArgument[], at: Span): Choice | undefined {
  const matching = template.partials.flatMap((definition) => {
    const own = matchPartial(template, definition, values, at);
    return own ? [{ definition, values: own }] : [];
  });
  if (matching.length === 0) return template.definition && { definition: template.definition, values };
  const covers = (general: TemplateDefinition, special: TemplateDefinition): boolean =>
    deduceList(startDeduction(general, at), patternOfPartial(template, general), patternOfPartial(template, special));
  const best = matching.find(({ definition: a }) =>
    matching.every(({ definition: b }) => a === b || (covers(b, a) && !covers(a, b))),
  );
  return (
    best ??
    fail(at, `more than one partial specialisation of '${template.name}' matches, and none is the most specialised`)
  );
}

export function classInstance(template: TemplateSymbol, values: TemplateArgument[]): ClassSymbol {
  const key = keyOfArguments(values);
  const known = template.instances.get(key);
  if (known?.kind === 'class') return known;
  const { scope, declaration } = template.primary;
  const written = declaration?.defines ?? declaration?.type;
  const cls = createClass(
    scope,
    template.name,
    written && 'tag' in written && written.tag !== 'enum' ? written.tag : 'struct',
    template.at,
  );
  cls.parent = template.parent;
  cls.template = template;
  cls.templateArguments = values;
  cls.define = () => {
    if (!template.isSpecialized && template.parent?.kind === 'class')
      applyOutOfLineMembers(asClass(template.parent), template.name);
    const choice = chooseDefinition(template, values, scope.unit.origin);
    const syntax = choice?.definition.declaration?.defines;
    if (!choice || syntax?.kind !== 'class') return;
    cls.origin = { ...choice, applied: new Set() };
    cls.isLazy = true;
    defineClass(cls, syntax, bindAll(choice.definition, choice.values));
  };
  template.instances.set(key, cls);
  return cls;
}

export function instanceType(scope: Scope, template: TemplateSymbol, part: NamePart): Type {
  const { values, isAligned } = matchArguments(template, argumentsOfName(scope, part), part.at);
  const { aliased } = template;
  if (!aliased)
    return values.some(isDependent) ? instancePattern(template, values) : classInstance(template, values).type;
  if (!isAligned) return opaqueType(scope, part);
  const key = keyOfArguments(values);
  const known = template.instances.get(key);
  if (known?.kind === 'alias') return known.type;
  const type = instantiating(scope.unit, part.at, () => resolveType(bindAll(template.primary, values), aliased));
  template.instances.set(key, { kind: 'alias', type });
  return type;
}

/** `C<T>`, where `C` is a template template parameter. */
export function parameterInstance(
  scope: Scope,
  { parameter }: TemplateArgument & { kind: 'pattern' },
  part: NamePart,
): Type {
  if (parameter === undefined) return opaqueType(scope, part);
  return instancePattern(
    parameter,
    writtenArguments(scope, part.templateArguments ?? []).map((each) => readArgument(each, undefined, scope)),
  );
}

export function variableInstance(scope: Scope, template: TemplateSymbol, part: NamePart): VariableSymbol {
  if (!part.templateArguments) fail(part.at, `'${part.text}' is a template: give its arguments`);
  const { values } = matchArguments(template, writtenArguments(scope, part.templateArguments), part.at);
  const key = keyOfArguments(values);
  const known = template.instances.get(key);
  if (known?.kind === 'variable') return known;
  return instantiating(scope.unit, part.at, () => {
    if (template.parent?.kind === 'class') applyOutOfLineMembers(asClass(template.parent), template.name);
    const choice = chooseDefinition(template, values, part.at);
    const { declaration, declarator } = choice?.definition ?? {};
    if (!choice || !declaration || !declarator) fail(part.at, `'${template.name}' is not defined for these arguments`);
    const variable = instantiateVariable(bindAll(choice.definition, choice.values), declaration, declarator);
    template.instances.set(key, variable);
    return variable;
  });
}
