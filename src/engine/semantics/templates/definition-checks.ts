// What can be checked in a template before it is instantiated [temp.res]. The checks are cautious: they look only at
// names that nothing in the template could declare.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type {
  DeclarationSyntax,
  ExpressionSyntax,
  Name,
  NamePart,
  StatementSyntax,
  TemplateParameterSyntax,
  TypeSyntax,
} from '../../syntax/tree';
import { childrenOf, walkSyntax } from '../../syntax/walk';
import { failUndeclared } from '../names/hints';
import { lookup, lookupMember } from '../names/lookup';
import { findName, requireName } from '../names/qualified';
import type { Scope } from '../names/scope';
import { classOf, type ClassSymbol } from '../symbols';
import { resolveType } from '../types/resolve';
import { attempt, liftedRule } from '../unit';
import { mentionsOf } from './mentions';

type Node = DeclarationSyntax | StatementSyntax | ExpressionSyntax | TypeSyntax;

interface Survey {
  declared: Set<string>;
  used: Name[];
  bases: TypeSyntax[];
  falseAssertions: Span[];
  /** The names of variables and function parameters. */
  variables: { name: string; at: Span }[];
  /** The types that declarations start with, where they are qualified and lack `typename`. */
  bareTypes: Name[];
  opensNamespace: boolean;
}

function noteBareType(type: TypeSyntax, survey: Survey): void {
  if (type.kind === 'qualified') noteBareType(type.type, survey);
  if (type.kind === 'pointer' || type.kind === 'reference') noteBareType(type.to, survey);
  if (type.kind === 'named' && !type.hasTypename && type.name.qualifiers.length > 0) survey.bareTypes.push(type.name);
}

/** Only for what is surely a variable, and so cannot be declared again. */
function checkNoRepeats(declarations: DeclarationSyntax[]): void {
  const seen = new Set<string>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'simple' || declaration.specifiers.some((each) => each === 'typedef' || each === 'extern'))
      continue;
    for (const { name, type, initializer, at } of declaration.declarators) {
      if (!name || (type.kind !== 'builtin' && !initializer)) continue;
      if (seen.has(name.last.text)) fail(at, `'${name.last.text}' is already declared in this scope`);
      seen.add(name.last.text);
    }
  }
}

function note(node: Node, survey: Survey): void {
  if (node.kind === 'name' || node.kind === 'named') survey.used.push(node.name);
  if (node.kind === 'function') for (const { type } of node.parameters) noteBareType(type, survey);
  if (node.kind === 'block')
    checkNoRepeats(node.statements.flatMap((each) => (each.kind === 'declaration' ? each.declaration : [])));
  if (node.kind === 'using-directive' || node.kind === 'using-enum') survey.opensNamespace = true;
  if (node.kind === 'static-assert' && node.condition.kind === 'boolean' && !node.condition.value)
    survey.falseAssertions.push(node.condition.at);
  if (node.kind === 'using') for (const { name } of node.targets) survey.declared.add(name.last.text);
  if (node.kind === 'elaborated') survey.declared.add(node.name.last.text);
  if (node.kind !== 'simple') return;
  const { defines, declarators, type, specifiers } = node;
  if (!specifiers.includes('friend')) noteBareType(type, survey);
  if (defines?.name) survey.declared.add(defines.name.last.text);
  if (defines?.kind === 'class') {
    survey.bases.push(...defines.bases.map(({ type }) => type));
    checkNoRepeats(defines.members);
  }
  for (const { name, body, at, type: own } of declarators) {
    for (const parameter of own.kind === 'function' && body ? own.parameters : [])
      if (parameter.name) survey.variables.push({ name: parameter.name, at: parameter.at });
    if (name) survey.declared.add(name.last.text);
    if (name?.qualifiers.length === 0) survey.variables.push({ name: name.last.text, at });
    if (typeof body === 'function') walk(body(), survey);
  }
}

const isPlainLiteral = (value: ExpressionSyntax): boolean =>
  value.kind === 'boolean' ||
  ((value.kind === 'integer' || value.kind === 'float' || value.kind === 'character' || value.kind === 'string') &&
    !value.userSuffix);

/** With arguments other than literals, a function may yet be found by their types. */
const isDeferredCall = ({ callee, values }: ExpressionSyntax & { kind: 'call' }): boolean =>
  callee.kind === 'name' && callee.name.qualifiers.length === 0 && !values.every(isPlainLiteral);

function walk(syntax: object, survey: Survey): void {
  walkSyntax(syntax, undefined, (value, _, enter) => {
    // Parameters, captures, enumerators, bindings and aliases all carry their name as text.
    if (typeof value.name === 'string') survey.declared.add(value.name);
    const node = 'kind' in value ? (value as Node) : undefined;
    if (node?.kind === 'defined' || node?.kind === 'offsetof') return;
    if (node) note(node, survey);
    enter(node?.kind === 'call' && isDeferredCall(node) ? node.values : childrenOf(value), undefined);
  });
}

export function checkParameterList(scope: Scope, parameters: TemplateParameterSyntax[], isPrimaryClass: boolean): void {
  for (const [index, { name, at, isPack, ...rest }] of parameters.entries()) {
    if (name && parameters.findIndex((other) => other.name === name) !== index)
      fail(at, `two template parameters are named '${name}'`);
    if (isPack && rest.defaultValue) fail(at, 'a parameter pack cannot have a default');
    if (isPrimaryClass && isPack && index < parameters.length - 1)
      fail(at, 'a parameter pack must be the last parameter of a class template');
    if (
      rest.kind === 'value' &&
      rest.type.kind === 'reference' &&
      rest.type.isRvalue &&
      rest.type.to.kind === 'builtin'
    )
      fail(at, 'a template parameter cannot be an rvalue reference');
    const forbidden = scope.unit.dialect.year < 2020 ? /float|double|void/ : /void/;
    if (rest.kind === 'value' && rest.type.kind === 'builtin' && forbidden.test(rest.type.name))
      fail(at, `a template parameter cannot have the type '${rest.type.name}'`);
  }
}

export function checkDefinition(
  scope: Scope,
  parameters: TemplateParameterSyntax[],
  declaration: DeclarationSyntax,
): void {
  const { lateTemplateLookup, checksAssertionsInTemplates } = scope.unit.dialect.profile.language;
  const survey: Survey = {
    declared: new Set(),
    used: [],
    bases: [],
    falseAssertions: [],
    variables: [],
    bareTypes: [],
    opensNamespace: false,
  };
  if (lateTemplateLookup) return;
  walk([parameters, declaration], survey);
  const shadowing = survey.variables.find(({ name }) => parameters.some((parameter) => parameter.name === name));
  if (shadowing) fail(shadowing.at, `'${shadowing.name}' is the name of a template parameter already`);
  if (checksAssertionsInTemplates && survey.falseAssertions.length > 0) {
    fail(
      survey.falseAssertions[0],
      'static assertion failed: it does not depend on a template parameter, so it is checked at once',
    );
  }
  const isParameter = (text: string): boolean => parameters.some(({ name }) => name === text);
  // An instance of the template itself, or of an alias, may be known already.
  const isUnknownInstance = (part: NamePart, index: number, { qualifiers, ...name }: Name): boolean => {
    if (survey.declared.has(part.text) || ![...mentionsOf(part).names].some(isParameter)) return false;
    const found = attempt(() => requireName(scope, { ...name, qualifiers: qualifiers.slice(0, index), last: part }));
    const named = found?.entries[0].named;
    return named?.kind === 'template' && named.form === 'class';
  };
  const bare = survey.bareTypes.find(
    (name) =>
      isParameter(name.qualifiers[0].text) ||
      name.qualifiers.some((part, index) => isUnknownInstance(part, index, name)),
  );
  if (bare && scope.unit.dialect.year < 2020)
    liftedRule(
      scope,
      bare.at,
      `'${bare.last.text}' depends on a template parameter: write 'typename' before it to say that it is a type`,
    );
  if (survey.opensNamespace) return;
  for (const name of survey.used.filter(
    ({ qualifiers }) =>
      qualifiers.length === 1 && !qualifiers[0].templateArguments && !survey.declared.has(qualifiers[0].text),
  )) {
    const found = attempt(() => findName(scope, name));
    if (
      found &&
      found !== 'dependent' &&
      found.prefix?.kind === 'namespace' &&
      !isInLibrary(found.prefix.owner.at) &&
      found.entries.length === 0
    )
      failUndeclared(scope, found.prefix, name.last.text, name.last.at);
  }
  const isFixed = (base: TypeSyntax): boolean => ![...mentionsOf(base).names].some(isParameter);
  const bases = survey.bases.filter(isFixed).map((base) => attempt(() => classOf(resolveType(scope, base))));
  const isInBase = (cls: ClassSymbol | undefined, { text, at }: Name['last']): boolean =>
    !cls || attempt(() => lookupMember(cls, text, at).entries.length) !== 0;
  for (const { last, qualifiers, global } of survey.used) {
    const { text, at } = last;
    if (global || qualifiers.length > 0 || /^(__|~|operator\W)/.test(text) || last.type || survey.declared.has(text))
      continue;
    if (attempt(() => lookup(scope, text, at).entries.length) !== 0 || bases.some((base) => isInBase(base, last)))
      continue;
    if (bases.length === survey.bases.length) failUndeclared(scope, undefined, text, at);
    fail(
      at,
      `'${text}' is not declared. If it is in a base class that depends on a template parameter, write 'this->${text}'`,
    );
  }
}
