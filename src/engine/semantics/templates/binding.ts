// Binds template parameters in a scope, to their arguments or to themselves.
import type { TemplateParameterSyntax } from '../../syntax/tree';
import type { TemplateArgument } from '../model/entities';
import { addName, childScope, type Scope } from '../names/scope';
import { asTemplate, type Named, type TemplateDefinition } from '../symbols';
import { asExpansion, expandedArgument, isDependent, packArgument, parameterType, typeArgument } from './patterns';

function namedFor(value: TemplateArgument): Named {
  if (value.kind === 'type') return { kind: 'alias', type: value.type };
  if (value.kind === 'template') return asTemplate(value.template);
  if (value.kind !== 'pack') return { kind: 'constant', value };
  const elements = value.elements.map((element) => {
    const inner = expandedArgument(element);
    return { named: namedFor(inner ?? element), isExpansion: inner !== undefined };
  });
  return { kind: 'pack', elements };
}

export function bindParameter(bound: Scope, parameter: TemplateParameterSyntax, value: TemplateArgument): void {
  const entry = parameter.name && addName(bound, parameter.name, namedFor(value), parameter.at);
  if (entry && parameter.kind === 'template') entry.ownParameters = parameter.parameters;
  if (isDependent(value)) bound.isPattern = true;
}

export function bindAll(
  { scope, parameters }: Pick<TemplateDefinition, 'scope' | 'parameters'>,
  values: TemplateArgument[],
): Scope {
  const bound = childScope(scope, 'template');
  values.forEach((value, index) => parameters[index] && bindParameter(bound, parameters[index], value));
  return bound;
}

/** The argument by which a parameter stands for itself. */
export function selfArgument({ kind, name, isPack }: TemplateParameterSyntax, id: number): TemplateArgument {
  const value: TemplateArgument =
    kind === 'type'
      ? typeArgument(parameterType(id, name ?? 'T'))
      : { kind: 'pattern', key: `?${id}`, parameter: id, isExpansion: false };
  return isPack ? packArgument([asExpansion(value)]) : value;
}

export const patternScope = (definition: Pick<TemplateDefinition, 'scope' | 'parameters'>): Scope =>
  bindAll(definition, definition.parameters.map(selfArgument));
