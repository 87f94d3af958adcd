// Members of a class template that are defined outside it. Each definition is kept with the template, and declared
// for an instance when that instance needs a member of that name.
import { fail } from '../../syntax/diagnostic';
import type { DeclarationSyntax, Name, TemplateParameterSyntax } from '../../syntax/tree';
import { declare } from '../declarations/declare';
import { flattened } from '../model/spelling';
import { qualifiedName } from '../model/type-names';
import { findName } from '../names/qualified';
import type { Scope } from '../names/scope';
import { shelfOf } from '../names/shelves';
import { asClass, type ClassSymbol, type TemplateDefinition } from '../symbols';
import { recovering } from '../unit';
import { matchArguments, writtenArguments } from './arguments';
import { bindAll, patternScope } from './binding';
import { patternOfPartial } from './instances';
import { dependsOnPattern } from './mentions';
import { keyOfArguments } from './patterns';

function checkIsDeclared({ declaration }: TemplateDefinition, key: string, name: Name, className: string): void {
  if (declaration?.defines?.kind !== 'class') return;
  const { byName, immediate } = shelfOf(
    declaration.defines.members,
    declaration.defines.tag === 'class' ? 'private' : 'public',
  );
  const isImmediate = immediate.some(
    ({ declaration: member }) =>
      member.kind !== 'simple' || member.declarators.some((each) => each.name?.last.text === name.last.text),
  );
  if (!byName.has(key) && !isImmediate) fail(name.at, `'${className}' has no member named '${name.last.text}'`);
}

/** Keeps the declaration if its name is qualified by a class template's parameters, and says whether it did. */
export function keepOutOfLineMember(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  declaration: DeclarationSyntax,
  name: Name,
  key: string,
): boolean {
  const bound = patternScope({ scope, parameters });
  const index = name.qualifiers.findIndex((part) => part.templateArguments && dependsOnPattern(bound, part));
  if (index < 0) return false;
  const last = name.qualifiers[index];
  const found = findName(scope, { ...name, qualifiers: name.qualifiers.slice(0, index), last });
  const template = found === 'dependent' ? undefined : found.entries[0]?.named;
  if (template?.kind !== 'template') fail(last.at, `'${last.text}' is not a class template`);
  const written = keyOfArguments(
    flattened(matchArguments(template, writtenArguments(bound, last.templateArguments ?? []), last.at).values),
  );
  const definition =
    template.partials.find((partial) => keyOfArguments(patternOfPartial(template, partial)) === written) ??
    template.definition;
  if (!definition) fail(last.at, `'${qualifiedName(template)}' is not defined yet`);
  if (index === name.qualifiers.length - 1) checkIsDeclared(definition, key, name, template.name);
  definition.members.push({ name: key, parameters, declaration, scope });
  return true;
}

export function applyOutOfLineMembers(cls: ClassSymbol, key: string): void {
  if (cls.parent?.kind === 'class') applyOutOfLineMembers(asClass(cls.parent), key);
  const { origin } = cls;
  for (const member of origin?.definition.members ?? []) {
    if (!origin || member.name !== key || origin.applied.has(member)) continue;
    origin.applied.add(member);
    recovering(cls.scope.unit, () => declare(bindAll(member, origin.values), member.declaration, 'public'));
  }
}
