// From the syntax of a declaration to symbols in a scope.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access, DeclarationSyntax, Declarator, SimpleDeclaration, TypeSyntax } from '../../syntax/tree';
import { constantCondition } from '../expressions/constant';
import { typeName } from '../model/type-names';
import { type Type, unqualified } from '../model/types';
import { addName, classOfScope, declaringScope, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { classOf, typeOfNamed, type VariableSymbol } from '../symbols';
import { deducedTemplate } from '../templates/class-deduction';
import { declareGuide, declareTemplate } from '../templates/declare-template';
import { declareFunctionTemplate } from '../templates/function-templates';
import { mentionsTemplateParameter } from '../templates/mentions';
import { hasPlaceholder } from '../templates/patterns';
import { hasAutoParameter } from '../templates/placeholders';
import { instantiateExplicitly } from '../templates/specializations';
import { resolveType } from '../types/resolve';
import { recovering } from '../unit';
import { typedefType } from './attributes';
import { declareBindings } from './bindings';
import { declareAnonymousMembers, declareField } from './fields';
import { declareFriend } from './friends';
import { declareFunction } from './functions';
import {
  declareNamespace,
  declareNamespaceAlias,
  declareUsing,
  declareUsingDirective,
  declareUsingEnum,
} from './namespaces';
import { checkDeclaresSomething, checkSpecifiers } from './specifier-rules';
import { declareTag, forwardDeclare } from './tags';
import { declareVariable } from './variables';

function declareAlias(scope: Scope, name: string, type: Type, written: TypeSyntax, at: Span, access: Access): void {
  const home = declaringScope(scope);
  if (hasPlaceholder(type)) fail(at, "'auto' has nothing to be deduced from in a typedef");
  // An unnamed class takes the name of its first typedef [dcl.typedef].
  if ((type.kind === 'class' || type.kind === 'enum') && !type.entity.name && !classOf(type)?.isClosure)
    type.entity.name = name;
  for (const { named, at: before } of entriesIn(home, name)) {
    const old = typeOfNamed(named);
    if (old?.key !== type.key && isInLibrary(before) === isInLibrary(at))
      fail(at, `'${name}' is already declared as something else, on line ${before.line}`);
    if (named.kind === 'alias' && home.kind === 'class' && !isInLibrary(at))
      fail(at, `the member '${name}' is declared twice`);
    if (old?.key !== type.key && !isInLibrary(at)) home.names.set(name, []);
  }
  const isDependent = !isInLibrary(at) && written.kind === 'named' && mentionsTemplateParameter(scope, written);
  addName(home, name, { kind: 'alias', type, isDependent }, at, access);
}

function isFunctionDeclarator(scope: Scope, { type, initializer }: Declarator): boolean {
  if (type.kind === 'function') return true;
  const mayNameFunctionType =
    (type.kind === 'named' || type.kind === 'decltype') && !initializer && !deducedTemplate(scope, type);
  return mayNameFunctionType && resolveType(scope, type).kind === 'function';
}

function declareOne(
  scope: Scope,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  access: Access,
): VariableSymbol[] {
  const { specifiers } = declaration;
  const { name, type, at } = declarator;
  const cls = classOfScope(declaringScope(scope));
  if (!isInLibrary(at)) checkSpecifiers(scope, declaration, declarator);
  if (declarator.bindings) return declareBindings(scope, declaration, declarator);
  if (specifiers.includes('typedef'))
    declareAlias(scope, name?.last.text ?? '', typedefType(scope, declarator), type, at, access);
  else if (name?.qualifiers.length ? type.kind === 'function' : isFunctionDeclarator(scope, declarator)) {
    if (!isInLibrary(at) && hasAutoParameter(declarator))
      declareFunctionTemplate(scope, [], declaration, declarator, access);
    else declareFunction(scope, declaration, declarator, access);
  } else if (cls && !specifiers.includes('static')) declareField(cls, declaration, declarator, access);
  else return [declareVariable(scope, declaration, declarator, access)];
  return [];
}

/** What `auto` stood for, where the declarator shows it plainly. */
function deducedPart(syntax: TypeSyntax, type: Type): Type | undefined {
  if (syntax.kind === 'auto') return type;
  if (syntax.kind === 'named') return type.kind === 'class' ? unqualified(type) : undefined;
  if (syntax.kind === 'qualified') return deducedPart(syntax.type, unqualified(type));
  const isPlain = syntax.kind === 'pointer' || (syntax.kind === 'reference' && !syntax.isRvalue);
  return isPlain && 'to' in type ? deducedPart(syntax.to, type.to) : undefined;
}

function checkDeducedAlike(declarators: Declarator[], variables: VariableSymbol[]): void {
  let first: Type | undefined;
  for (const [index, { type, at }] of variables.entries()) {
    const deduced = deducedPart(declarators[index].type, type);
    first ??= deduced;
    if (first && deduced && first.key !== deduced.key)
      fail(at, `one 'auto' cannot be both '${typeName(first)}' and '${typeName(deduced)}'`);
  }
}

/** Gives the variables that it declares. */
export function declareSimple(scope: Scope, declaration: SimpleDeclaration, access: Access): VariableSymbol[] {
  const { defines, declarators, type, specifiers } = declaration;
  if (specifiers.includes('friend')) {
    declareFriend(scope, declaration);
    return [];
  }
  const defined = defines && declareTag(scope, defines, access, declarators.length === 0);
  if (declarators.length === 0) {
    if (!isInLibrary(declaration.at)) checkDeclaresSomething(scope, declaration);
    if (defined?.kind === 'class' && !defined.name) return declareAnonymousMembers(scope, defined, declaration, access);
    if (type.kind === 'elaborated') forwardDeclare(scope, type, access);
    return [];
  }
  const declared = declarators.flatMap((declarator) => {
    const variables = recovering(scope.unit, () => declareOne(scope, declaration, declarator, access));
    const home = declaringScope(scope);
    const names =
      declarator.bindings?.map(({ name }) => name) ??
      (declarator.name?.qualifiers.length === 0 ? [declarator.name.last.text] : []);
    if (!variables)
      for (const name of names) if (!home.names.has(name)) addName(home, name, { kind: 'broken' }, declarator.at);
    return variables ?? [];
  });
  if (declared.length === declarators.length) checkDeducedAlike(declarators, declared);
  return declared;
}

export function declare(scope: Scope, declaration: DeclarationSyntax, access: Access): void {
  switch (declaration.kind) {
    case 'simple':
      return void declareSimple(scope, declaration, access);
    case 'template':
      return declareTemplate(scope, declaration, access);
    case 'instantiation':
      return declaration.isExtern ? undefined : instantiateExplicitly(scope, declaration.declaration);
    case 'deduction-guide':
      return declareGuide(scope, [], declaration);
    case 'namespace':
      return declareNamespace(scope, declaration);
    case 'namespace-alias':
      return declareNamespaceAlias(scope, declaration);
    case 'using-directive':
      return declareUsingDirective(scope, declaration.target);
    case 'using-enum':
      return declareUsingEnum(scope, declaration, access);
    case 'using':
      return declareUsing(scope, declaration, access);
    case 'alias':
      if (declaration.defines) declareTag(scope, declaration.defines, access, false);
      return declareAlias(
        scope,
        declaration.name,
        resolveType(scope, declaration.type),
        declaration.type,
        declaration.at,
        access,
      );
    case 'static-assert': {
      const { condition, message } = declaration;
      if (!constantCondition(scope, condition, "the condition of 'static_assert'"))
        fail(condition.at, `static assertion failed${message ? `: ${message}` : ''}`);
      return undefined;
    }
    case 'access':
      return undefined;
  }
}

export function declareAll(scope: Scope, declarations: DeclarationSyntax[], defaultAccess: Access = 'public'): void {
  let access = defaultAccess;
  for (const declaration of declarations) {
    if (declaration.kind === 'access') ({ access } = declaration);
    else recovering(scope.unit, () => declare(scope, declaration, access));
  }
}
