// Declarations of templates and of their partial specialisations [temp.decls].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access, DeclarationSyntax, Name, SimpleDeclaration, TemplateParameterSyntax } from '../../syntax/tree';
import { whenComplete } from '../declarations/classes';
import { befriendClassTemplate } from '../declarations/friends';
import { flattened } from '../model/spelling';
import { lookup } from '../names/lookup';
import { homeOf, requireName } from '../names/qualified';
import { addName, childScope, classOfScope, declaringScope, reenter, type Scope } from '../names/scope';
import { entriesIn, keyOf } from '../names/shelves';
import { DESTRUCTOR, type TemplateDefinition, type TemplateSymbol } from '../symbols';
import { liftedRule, recovering } from '../unit';
import { patternScope, selfArgument } from './binding';
import { checkDefinition, checkParameterList } from './definition-checks';
import { declareFunctionTemplate, parametersKey } from './function-templates';
import { comesTooLate, patternOfPartial } from './instances';
import { equivalenceKey, mentionsOf } from './mentions';
import { keepOutOfLineMember } from './out-of-line';
import { keyOfArguments } from './patterns';
import { specialize } from './specializations';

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

export function redeclare(
  template: TemplateSymbol,
  definition: TemplateDefinition,
  isDefinition: boolean,
  at: Span,
): void {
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

export function templateNamed(scope: Scope, name: Name): TemplateSymbol {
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
  checkParameterList(scope, parameters, !declarator && !isSpecialization && declaration.kind === 'simple');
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
