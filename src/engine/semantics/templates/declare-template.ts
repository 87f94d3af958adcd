// Declarations of templates, and of their partial and explicit specialisations [temp.decls] [temp.spec].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type {
  Access,
  DeclarationSyntax,
  Declarator,
  Name,
  SimpleDeclaration,
  TemplateParameterSyntax,
  TypeSyntax,
} from '../../syntax/tree';
import { whenComplete } from '../declarations/classes';
import { declareSimple } from '../declarations/declare';
import { befriendClassTemplate } from '../declarations/friends';
import { attachDefinition, buildFunction, signatureOfDeclarator } from '../declarations/functions';
import { defineNowOrLater } from '../declarations/tags';
import { useFunction, useVariable } from '../declarations/uses';
import { instantiateVariable } from '../declarations/variables';
import { unqualified } from '../model/types';
import { lookup, lookupIn } from '../names/lookup';
import { homeOf, requireName } from '../names/qualified';
import {
  addEntry,
  addName,
  childScope,
  classOfScope,
  declaringScope,
  enclosingNamespace,
  reenter,
  type Scope,
} from '../names/scope';
import { entriesIn, keyOf } from '../names/shelves';
import {
  classOf,
  DESTRUCTOR,
  friendKey,
  type FunctionSymbol,
  type TemplateDefinition,
  type TemplateSymbol,
} from '../symbols';
import { requireComplete } from '../types/completeness';
import { resolveType, resolveTypeName } from '../types/resolve';
import { attempt, liftedRule, recovering } from '../unit';
import { matchArguments, patternScope, selfArgument, writtenArguments } from './arguments';
import { checkDefinition, checkParameterList } from './definition-checks';
import { comesTooLate, patternOfPartial } from './instances';
import { dependsOnPattern, equivalenceKey, mentionsOf } from './mentions';
import { mostSpecialized } from './ordering';
import { applyOutOfLineMembers, keepOutOfLineMember } from './out-of-line';
import { flattened, keyOfArguments } from './patterns';
import { instanceForType, patternOf, signatureSyntaxOf } from './substitution';

type TemplateSyntax = DeclarationSyntax & { kind: 'template' };

export function createTemplate(
  home: Scope,
  form: TemplateSymbol['form'],
  name: string,
  primary: TemplateDefinition,
  at: Span,
): TemplateSymbol {
  return {
    kind: 'template',
    id: home.unit.nextId++,
    name,
    at,
    parent: home.owner,
    form,
    primary,
    defaults: primary.parameters.map(({ defaultValue }) => defaultValue && primary),
    partials: [],
    instances: new Map(),
    patterns: new Map(),
    guides: [],
  };
}

function redeclare(template: TemplateSymbol, definition: TemplateDefinition, isDefinition: boolean, at: Span): void {
  if (definition.parameters.length !== template.primary.parameters.length) {
    fail(at, `'${template.name}' was declared with ${template.primary.parameters.length} template parameters`);
  }
  definition.parameters.forEach(({ defaultValue, kind, at: place }, index) => {
    const earlier = template.defaults[index];
    if (kind !== template.primary.parameters[index].kind)
      fail(place, `'${template.name}' was declared with another kind of template parameter here`);
    if (defaultValue && earlier && earlier !== definition && template.form === 'class' && !isInLibrary(at))
      fail(place, 'this template parameter has its default already: give it only once');
    if (defaultValue) template.defaults[index] = definition;
  });
  if (!isDefinition) return;
  // A member template can be specialised for one instance of its class [temp.expl.spec].
  if (template.isSpecialized) return;
  template.isSpecialized =
    definition.scope.kind === 'template' && definition.scope.names.size === 0 && template.parent?.kind === 'class';
  if (template.definition && template.definition !== definition && !template.isSpecialized)
    fail(at, `'${template.name}' is defined twice`);
  template.definition = definition;
  template.at = at;
}

export function classNameOf({ defines, type, declarators }: SimpleDeclaration): Name | undefined {
  return declarators.length > 0 ? undefined : (defines?.name ?? (type.kind === 'elaborated' ? type.name : undefined));
}

function templateNamed(scope: Scope, name: Name): TemplateSymbol {
  const { named } = requireName(scope, name).entries[0];
  const template = named.kind === 'class' ? named.template : named;
  return template?.kind === 'template' ? template : fail(name.at, `'${name.last.text}' is not a template`);
}

function addPartial(template: TemplateSymbol, partial: TemplateDefinition, at: Span): void {
  const keyOfPartial = (each: TemplateDefinition): string => keyOfArguments(patternOfPartial(template, each));
  const isForward = ({ declaration }: TemplateDefinition): boolean =>
    template.form === 'class' && !declaration?.defines;
  if (!isInLibrary(at)) {
    const key = keyOfPartial(partial);
    const primary = flattened(template.primary.parameters.map(selfArgument));
    if (key === keyOfArguments(primary) && partial.parameters.every(({ kind }) => kind === 'type'))
      fail(at, 'this partial specialisation is no more specialised than its template');
    if (partial.parameters.some(({ defaultValue }) => defaultValue))
      fail(at, 'a partial specialisation cannot have default template arguments');
    if (comesTooLate(template, partial, at))
      liftedRule(partial.scope, at, `'${template.name}' is specialised after it has been used`);
    const spelling = (each: TemplateDefinition): string =>
      parametersKey(each) + equivalenceKey(patternScope(each), each.written ?? []);
    if (!isForward(partial) && template.partials.some((old) => !isForward(old) && spelling(old) === spelling(partial)))
      fail(at, 'this partial specialisation is defined twice');
    const unused = partial.parameters.find(
      ({ name }) => !name || !mentionsOf([partial.written, partial.parameters]).names.has(name),
    );
    if (unused) fail(at, `the parameter '${unused.name ?? ''}' cannot be deduced in this partial specialisation`);
  }
  template.partials = template.partials.filter((old) => !isForward(old) || keyOfPartial(old) !== keyOfPartial(partial));
  template.partials.push(partial);
}

function declareClassOrVariable(
  definition: TemplateDefinition,
  form: 'class' | 'variable',
  name: Name,
  access: Access,
): void {
  const { scope, declaration } = definition;
  const { text, templateArguments, at } = name.last;
  const qualifier = homeOf(scope, name);
  if (qualifier) definition.scope = reenter(qualifier, scope);
  if (templateArguments)
    return addPartial(templateNamed(scope, name), { ...definition, written: templateArguments }, at);
  const home = qualifier ?? declaringScope(scope);
  const earlier = entriesIn(home, text).find(
    (entry) => isInLibrary(entry.at) === isInLibrary(at) || entry.named.kind === 'template',
  );
  if (earlier && (earlier.named.kind !== 'template' || earlier.named.form !== form))
    fail(at, `'${text}' is already declared as something else`);
  const template =
    earlier?.named.kind === 'template' ? earlier.named : createTemplate(home, form, text, definition, at);
  const isOnlyDeclared =
    !definition.declarator?.initializer &&
    (declaration?.specifiers.includes('extern') ||
      (home.kind === 'class' && !qualifier && !declaration?.specifiers.includes('inline')));
  redeclare(template, definition, form === 'variable' ? !isOnlyDeclared : declaration?.defines !== undefined, at);
  const gap = template.defaults.findIndex(
    (source, index) => !source && template.defaults[index - 1] && !definition.parameters[index].isPack,
  );
  if (gap > 0)
    fail(definition.parameters[gap].at, 'this template parameter needs a default, because the one before it has one');
  if (!qualifier) addName(home, text, template, at, access);
}

function parametersKey(definition: TemplateDefinition): string {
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

export function declareFunctionTemplate(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  declaration: SimpleDeclaration,
  declarator: Declarator,
  access: Access,
): void {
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

/** The function that an explicit specialisation or instantiation names: an instance, or a member of one. */
function specializedFunction(scope: Scope, declarator: Declarator): { fn: FunctionSymbol; inner: Scope } {
  const { at, name } = declarator;
  const qualifier = homeOf(scope, name);
  const inner = qualifier ? reenter(qualifier, scope) : scope;
  const { type } = signatureOfDeclarator(inner, declarator, qualifier?.owner);
  const { entries } = qualifier ? lookupIn(qualifier, keyOf(declarator), at) : lookup(scope, keyOf(declarator), at);
  const written = name?.last.templateArguments && writtenArguments(inner, name.last.templateArguments);
  const member = entries.find(
    ({ named }) => !written && qualifier?.kind === 'class' && named.kind === 'function' && named.type.key === type.key,
  )?.named;
  const instances = entries
    .flatMap(({ named }) => (named.kind === 'template' ? (instanceForType(inner, named, written, type, at) ?? []) : []))
    .filter((instance) => instance.type.key === type.key);
  const fn = member?.kind === 'function' ? member : mostSpecialized(instances);
  return fn ? { fn, inner } : fail(at, `'${name?.last.text}' does not match any template`);
}

/** Access is not checked in the name of an explicit specialisation or instantiation [temp.spec]. */
const withAnyAccess = (scope: Scope): Scope =>
  Object.assign(childScope(scope, 'template'), { accessesAs: 'anyone' as const });

function specialize(scope: Scope, declaration: SimpleDeclaration, access: Access): void {
  const className = classNameOf(declaration);
  const [declarator] = declaration.declarators;
  if (className) {
    const cls =
      classOf(resolveTypeName(withAnyAccess(scope), className)) ??
      fail(className.at, `'${className.last.text}' is not a class template`);
    if (cls.isComplete) fail(className.at, `'${cls.name}' is specialised after it has been used or defined`);
    cls.define = undefined;
    if (declaration.defines?.kind === 'class')
      defineNowOrLater(cls, declaration.defines, homeOf(scope, className) ?? scope, isInLibrary(className.at));
  } else if (declarator.type.kind === 'function') {
    const { fn, inner } = specializedFunction(scope, declarator);
    if (!fn.isSpecialization && declarator.type.parameters.some(({ defaultValue }) => defaultValue))
      fail(declarator.at, 'an explicit specialisation takes its default arguments from the template');
    if (fn.isSpecialization && fn.definition && declarator.body) fail(declarator.at, `'${fn.name}' is defined twice`);
    if (!fn.isSpecialization && fn.state !== 'declared' && !isInLibrary(fn.at))
      fail(declarator.at, `'${fn.name}' is specialised after it has been used`);
    const { isConstexpr, isDeleted, pendingExceptions } = buildFunction(inner, declaration, declarator, fn.parent);
    Object.assign(fn, { isSpecialization: true, definition: undefined, isConstexpr, isDeleted, pendingExceptions });
    attachDefinition(fn, inner, declarator, isInLibrary(declarator.at));
  } else if (declarator.name?.last.templateArguments) {
    const template = templateNamed(scope, declarator.name);
    const { values } = matchArguments(
      template,
      writtenArguments(scope, declarator.name.last.templateArguments),
      declarator.at,
    );
    template.instances.set(keyOfArguments(values), instantiateVariable(scope, declaration, declarator));
  } else if (declarator.initializer) declareSimple(scope, declaration, access);
}

function checkCanBeTemplate(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  { specifiers, defines, declarators: [declarator], at }: SimpleDeclaration,
): void {
  const isUnqualified = (defines ?? declarator)?.name?.qualifiers.length === 0;
  if (specifiers.includes('typedef')) fail(at, "a typedef cannot be a template: write 'using'");
  if (
    isUnqualified &&
    parameters.length > 0 &&
    (defines?.kind === 'enum' || (declarator && keyOf(declarator) === DESTRUCTOR))
  )
    fail(at, 'an enumeration or a destructor cannot be a template');
  if (scope.kind === 'class' && declarator && declarator.type.kind !== 'function' && !specifiers.includes('static'))
    fail(at, "a data member can be a template only if it is 'static'");
}

function checkTemplate(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  declaration: DeclarationSyntax,
  name: Name | undefined,
): void {
  const { at } = declaration;
  const [declarator] = declaration.kind === 'simple' ? declaration.declarators : [];
  const isSpecialization =
    name?.last.templateArguments !== undefined &&
    !(declarator && declaration.kind === 'simple' && declaration.type.kind === 'none');
  const shadowing = parameters.find(
    (each) =>
      each.name &&
      ((each.name === name?.last.text && !name.qualifiers.length) ||
        (scope.kind === 'class' && scope.parent?.kind === 'template' && scope.parent.names.has(each.name))),
  );
  if (shadowing && !scope.unit.dialect.profile.language.lateTemplateLookup)
    fail(shadowing.at, `'${shadowing.name}' is the name of a template parameter already`);
  if (parameters.length === 0 && scope.kind === 'class')
    liftedRule(scope, at, 'an explicit specialisation is written outside the class');
  if (declaration.kind === 'simple' && declaration.isExternC) fail(at, 'a template cannot be \'extern "C"\'');
  checkParameterList(parameters, !declarator && !isSpecialization && declaration.kind === 'simple');
  if (declaration.kind === 'simple' && declaration.specifiers.includes('virtual'))
    fail(at, 'a member template cannot be virtual');
  if (declaration.kind === 'simple') checkCanBeTemplate(scope, parameters, declaration);
  if (scope.owner.parent?.kind === 'function') fail(at, 'a local class cannot have a member template');
  if (declarator?.type.kind === 'function' && isSpecialization && parameters.length > 0)
    fail(declarator.at, 'a function template cannot be partially specialised: overload it');
  if (parameters.length === 0 || name?.qualifiers.length || scope.kind === 'template') return;
  const cls = classOfScope(scope);
  if (!cls) recovering(scope.unit, () => checkDefinition(scope, parameters, declaration));
  else if (!cls.isLazy) whenComplete(cls, () => checkDefinition(scope, parameters, declaration));
}

export function declareTemplate(scope: Scope, { parameters, declaration, at }: TemplateSyntax, access: Access): void {
  let innermost = declaration;
  while (innermost.kind === 'template') innermost = innermost.declaration;
  const declarator = innermost.kind === 'simple' ? innermost.declarators[0] : undefined;
  const name = innermost.kind === 'simple' ? (declarator?.name ?? classNameOf(innermost)) : undefined;
  const isFriend = innermost.kind === 'simple' && innermost.specifiers.includes('friend');
  if (!isInLibrary(at)) checkTemplate(scope, parameters, declaration, name);
  if (name?.qualifiers.length && !isFriend && parameters.length > 0) {
    if (keepOutOfLineMember(scope, parameters, declaration, name, declarator ? keyOf(declarator) : name.last.text))
      return;
  }
  if (declaration.kind === 'template') return declareTemplate(childScope(scope, 'template'), declaration, access);
  const definition: TemplateDefinition = { parameters, scope, members: [] };
  if (declaration.kind === 'alias') {
    const template = createTemplate(declaringScope(scope), 'alias', declaration.name, definition, at);
    template.aliased = declaration.type;
    addName(declaringScope(scope), declaration.name, template, at, access);
  } else if (declaration.kind === 'deduction-guide') declareGuide(scope, parameters, declaration);
  else if (declaration.kind !== 'simple' || !name) fail(at, 'this cannot be a template');
  else if (parameters.length === 0) specialize(scope, declaration, access);
  else if (declarator?.type.kind === 'function')
    declareFunctionTemplate(scope, parameters, declaration, declarator, access);
  else if (isFriend) befriendClassTemplate(scope, name, { ...definition, declaration });
  else
    declareClassOrVariable({ ...definition, declaration, declarator }, declarator ? 'variable' : 'class', name, access);
}

export function declareGuide(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  guide: DeclarationSyntax & { kind: 'deduction-guide' },
): void {
  const template = lookup(scope, guide.name, guide.at).entries[0]?.named;
  if (template?.kind !== 'template') fail(guide.at, `'${guide.name}' is not a class template`);
  template.guides.push({ parameters, signature: guide.signature, scope, isExplicit: guide.isExplicit });
}

/** [temp.explicit] */
export function instantiateExplicitly(outer: Scope, declaration: SimpleDeclaration): void {
  const scope = withAnyAccess(outer);
  const className = classNameOf(declaration);
  const [declarator] = declaration.declarators;
  if (!className) {
    if (declarator?.type.kind === 'function')
      useFunction(scope, specializedFunction(scope, declarator).fn, declarator.at);
    else if (declarator?.name?.qualifiers.length) {
      const home = homeOf(scope, declarator.name);
      const named = home && lookupIn(home, keyOf(declarator), declarator.at).entries.at(0)?.named;
      if (named?.kind === 'variable') useVariable(scope, named, declarator.at);
    }
    return;
  }
  const type = resolveTypeName(scope, className);
  requireComplete(scope, type, className.at, 'instantiate');
  const cls = classOf(type);
  for (const [key, entries] of cls?.scope.names ?? []) {
    if (cls) applyOutOfLineMembers(cls, key);
    for (const { named } of entries) {
      if (named.kind === 'function' && named.definition) useFunction(scope, named, className.at);
      if (named.kind === 'variable' && named.isDefined) useVariable(scope, named, className.at);
    }
  }
}
