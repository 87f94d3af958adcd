// Declarations of function templates, and when two declare the same one [temp.over.link].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Access, Declarator, SimpleDeclaration, TemplateParameterSyntax, TypeSyntax } from '../../syntax/tree';
import { unqualified } from '../model/types';
import { lookup } from '../names/lookup';
import { homeOf } from '../names/qualified';
import {
  addEntry,
  addName,
  classOfScope,
  declaringScope,
  enclosingNamespace,
  reenter,
  type Scope,
} from '../names/scope';
import { entriesIn, keyOf } from '../names/shelves';
import { friendKey, type TemplateDefinition, type TemplateSymbol } from '../symbols';
import { resolveType } from '../types/resolve';
import { attempt } from '../unit';
import { patternScope } from './binding';
import { createTemplate, redeclare } from './declare-template';
import { dependsOnPattern, equivalenceKey, mentionsOf } from './mentions';
import { inventParameters } from './placeholders';
import { patternOf, signatureSyntaxOf } from './substitution';

export function parametersKey(definition: TemplateDefinition): string {
  const bound = patternScope(definition);
  const keyOfType = (type: TypeSyntax): string =>
    dependsOnPattern(bound, type) ? equivalenceKey(bound, type) : unqualified(resolveType(bound, type)).key;
  return definition.parameters
    .map((each) => (each.kind === 'value' ? keyOfType(each.type) : each.kind) + (each.isPack ? '...' : ''))
    .join();
}

/** An alias such as `void_t` leaves no trace in a pattern, so equal patterns can still be different templates. */
function mayDiffer(old: TemplateSymbol, fresh: TemplateSymbol): boolean {
  const { primary, at } = fresh;
  const isAlias = (name: string): boolean => {
    const named = attempt(() => lookup(primary.scope, name, at).entries[0]?.named);
    return named?.kind === 'template' && named.form === 'alias';
  };
  return spellingOf(old) !== spellingOf(fresh) && [...mentionsOf(signatureSyntaxOf(fresh)).names].some(isAlias);
}

function spellingOf(template: TemplateSymbol): string {
  const { result, parameters } = signatureSyntaxOf(template);
  return equivalenceKey(patternScope(template.primary), [result, parameters.map(({ type }) => type)]);
}

function findRedeclared(
  home: Scope,
  key: string,
  fresh: TemplateSymbol,
  isQualified: boolean,
): TemplateSymbol | undefined {
  const hasBody = fresh.primary.declarator?.body !== undefined;
  const candidates = entriesIn(home, key).flatMap(({ named }) =>
    named.kind === 'template' &&
    named.form === 'function' &&
    named.parent === home.owner &&
    !(hasBody && named.definition && (isInLibrary(named.at) || isInLibrary(fresh.at) || mayDiffer(named, fresh))) &&
    named.primary.parameters.length === fresh.primary.parameters.length
      ? [named]
      : [],
  );
  const isInClass = home.kind === 'class' && !isQualified;
  if (isInClass && isInLibrary(fresh.at)) return undefined;
  const exact = candidates.find(
    (old) => patternOf(old).key === patternOf(fresh).key && parametersKey(old.primary) === parametersKey(fresh.primary),
  );
  if (isInClass && exact && spellingOf(exact) === spellingOf(fresh))
    fail(fresh.at, `the template '${fresh.name}' is declared twice: default arguments do not tell templates apart`);
  if (isInClass) return undefined;
  if (exact || !isQualified) return exact;
  // A dependent type can be spelled in more ways than its key can tell.
  const alike = candidates.filter((old) => patternOf(old).parameters.length === patternOf(fresh).parameters.length);
  const open = alike.length > 1 ? alike.filter((old) => !old.definition) : alike;
  return open.length === 1 ? open[0] : undefined;
}

/** `written` is the template head, to which each `auto` parameter adds one. */
export function declareFunctionTemplate(
  scope: Scope,
  written: TemplateParameterSyntax[],
  declaration: SimpleDeclaration,
  abbreviated: Declarator,
  access: Access,
): void {
  const { declarator, invented } = inventParameters(abbreviated);
  const parameters = invented.length > 0 ? [...written, ...invented] : written;
  const { at, name } = declarator;
  const key = keyOf(declarator);
  const befriender = declaration.specifiers.includes('friend') ? classOfScope(declaringScope(scope)) : undefined;
  befriender?.friends.push(key);
  if (befriender && name?.qualifiers.length) return;
  const qualifier = homeOf(scope, name);
  const home = qualifier ?? (befriender ? enclosingNamespace(scope) : declaringScope(scope));
  const definition: TemplateDefinition = {
    parameters,
    scope: qualifier ? reenter(qualifier, scope) : scope,
    declaration,
    declarator,
    members: [],
  };
  const fresh = createTemplate(home, 'function', name?.last.text ?? '', definition, at);
  const isPrivateToClass = befriender && isInLibrary(at) && declarator.body;
  const template = (isPrivateToClass ? undefined : findRedeclared(home, key, fresh, qualifier !== undefined)) ?? fresh;
  if (qualifier && template === fresh)
    fail(at, `no template '${fresh.name}' with these parameters is declared in '${qualifier.owner.name}'`);
  redeclare(template, definition, declarator.body !== undefined, at);
  if (qualifier) return;
  if (!isPrivateToClass)
    addName(home, key, template, at, befriender ? 'public' : access).isHidden = befriender !== undefined;
  if (befriender) addEntry(befriender.scope, friendKey(key), { named: template, at, access: 'public' });
  if (!isInLibrary(at)) patternOf(template);
}
