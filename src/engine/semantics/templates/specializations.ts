// Explicit specialisation and explicit instantiation [temp.spec].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Access, Declarator, SimpleDeclaration } from '../../syntax/tree';
import { declareSimple } from '../declarations/declare';
import { buildFunction, signatureOfDeclarator } from '../declarations/function-symbols';
import { attachDefinition } from '../declarations/functions';
import { defineNowOrLater } from '../declarations/tags';
import { useFunction, useVariable } from '../declarations/uses';
import { instantiateVariable } from '../declarations/variables';
import { typeName } from '../model/type-names';
import { lookup, lookupIn } from '../names/lookup';
import { homeOf } from '../names/qualified';
import { childScope, reenter, type Scope } from '../names/scope';
import { keyOf } from '../names/shelves';
import { classOf, type FunctionSymbol, ownerAsClass } from '../symbols';
import { requireComplete } from '../types/completeness';
import { resolveTypeName } from '../types/resolve';
import { matchArguments, writtenArguments } from './arguments';
import { classNameOf, templateNamed } from './declare-template';
import { mostSpecialized } from './ordering';
import { applyOutOfLineMembers } from './out-of-line';
import { keyOfArguments } from './patterns';
import { instanceForType } from './substitution';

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

export function specialize(scope: Scope, declaration: SimpleDeclaration, access: Access): void {
  const className = classNameOf(declaration);
  const [declarator] = declaration.declarators;
  if (declaration.defines?.kind === 'enum') declareSimple(scope, declaration, access);
  else if (className) {
    const cls =
      classOf(resolveTypeName(withAnyAccess(scope), className)) ??
      fail(className.at, `'${className.last.text}' is not a class template`);
    if (cls.isComplete) fail(className.at, `'${cls.name}' is specialised after it has been used or defined`);
    cls.define = undefined;
    if (declaration.defines?.kind === 'class')
      defineNowOrLater(cls, declaration.defines, homeOf(scope, className) ?? scope, isInLibrary(className.at));
  } else if (declarator.type.kind === 'function') {
    const { fn, inner } = specializedFunction(scope, declarator);
    if (!fn.template && !ownerAsClass(fn.parent)?.isLazy && !isInLibrary(fn.at))
      fail(declarator.at, `'${fn.name}' is not a member of a template, so it needs no 'template <>'`);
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
  } else if (declarator.initializer)
    for (const variable of declareSimple(scope, declaration, access)) variable.isSpecialization = true;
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
  if (cls?.isExplicitlyInstantiated) fail(className.at, `'${typeName(type)}' is explicitly instantiated twice`);
  if (cls?.origin) cls.isExplicitlyInstantiated = true;
  for (const [key, entries] of cls?.scope.names ?? []) {
    if (cls) applyOutOfLineMembers(cls, key);
    for (const { named } of entries) {
      if (named.kind === 'function' && named.definition) useFunction(scope, named, className.at);
      if (named.kind === 'variable' && named.isDefined) useVariable(scope, named, className.at);
    }
  }
}
