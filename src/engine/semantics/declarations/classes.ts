// Class definitions [class].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { exceedLimit, exceedNesting, MAX_NESTING } from '../../syntax/limits';
import type { BaseSyntax, ClassSyntax, TemplateArgumentSyntax } from '../../syntax/tree';
import { constantInteger } from '../expressions/constant';
import { alignmentOfType } from '../expressions/type-queries';
import { typeName } from '../model/type-names';
import { addName, childScope, classOfScope, type Scope } from '../names/scope';
import { shelfOf, shelve } from '../names/shelves';
import { classOf, type ClassSymbol } from '../symbols';
import { asExpressionSyntax, spanOfArgument, typeWrittenAs, writtenArguments } from '../templates/arguments';
import { mentionsTemplateParameter } from '../templates/mentions';
import { scopesOf } from '../templates/packs';
import { requireComplete } from '../types/completeness';
import { resolveType, resolveTypeName } from '../types/resolve';
import { recovering } from '../unit';
import { finishClass } from './class-completion';
import { declareAll } from './declare';

const MAX_ALIGNMENT = 2n ** 28n;

/** The strictest of the `alignas` specifiers. */
export function alignmentOf(outer: Scope, list: TemplateArgumentSyntax[]): number | undefined {
  const values = writtenArguments(outer, list).map(({ scope, syntax }) => {
    const at = spanOfArgument(syntax);
    const type = typeWrittenAs(scope, syntax);
    if (type) return alignmentOfType(scope, type, at);
    const value = constantInteger(
      scope,
      asExpressionSyntax(syntax) ?? fail(at, 'expected an alignment'),
      'an alignment',
    );
    return value >= 0n && value <= MAX_ALIGNMENT && (value & (value - 1n)) === 0n
      ? Number(value)
      : fail(at, 'an alignment must be a power of two');
  });
  return Math.max(0, ...values) || undefined;
}

/** Lookup, access and conversions follow every path to a base, and each diamond doubles their number. */
const MAX_BASE_PATHS = 10_000;

function extendLineage({ lineage }: ClassSymbol, base: ClassSymbol, at: Span): void {
  lineage.depth = Math.max(lineage.depth, base.lineage.depth + 1);
  lineage.paths += base.lineage.paths + 1;
  if (lineage.depth > MAX_NESTING) exceedNesting(at, 'base classes');
  if (lineage.paths > MAX_BASE_PATHS)
    exceedLimit(at, `a class has more than ${MAX_BASE_PATHS} paths to its bases, which is the limit`);
}

function addBase(cls: ClassSymbol, scope: Scope, syntax: BaseSyntax): void {
  const { at, isVirtual, type: written } = syntax;
  const type = written.kind === 'named' ? resolveTypeName(scope, written.name, 'type') : resolveType(scope, written);
  const entity = classOf(type) ?? fail(at, `'${typeName(type)}' is not a class, so it cannot be a base`);
  requireComplete(scope, type, at, 'derive from');
  if (entity.isFinal) fail(at, `'${entity.name}' is final, so no class can derive from it`);
  if (entity.tag === 'union' || cls.tag === 'union') fail(at, 'a union cannot have or be a base');
  if (cls.bases.some((base) => base.entity === entity)) fail(at, `'${entity.name}' is listed as a base twice`);
  extendLineage(cls, entity, at);
  const access = syntax.access ?? (cls.tag === 'class' ? 'private' : 'public');
  cls.bases.push({
    derived: cls,
    entity,
    access,
    isVirtual,
    isDependent: mentionsTemplateParameter(scope, written),
  });
  cls.isPolymorphic ||= entity.isPolymorphic;
}

/** Whether the bodies in the class are still waiting for a closing brace. */
export function awaitsCompletion(cls: ClassSymbol): boolean {
  const outer = cls.scope.parent && classOfScope(cls.scope.parent);
  return !cls.isLazy && !cls.isClosure && (cls.isBeingDefined || (!!outer && awaitsCompletion(outer)));
}

/** Runs `action` when the class, and those it is being defined inside, are complete [class.mem]. */
export function whenComplete(cls: ClassSymbol, action: () => void): void {
  const outer = cls.scope.parent && classOfScope(cls.scope.parent);
  if (outer?.isBeingDefined) whenComplete(outer, action);
  else if (cls.isBeingDefined) cls.whenComplete.push(action);
  else action();
}

export function defineClass(cls: ClassSymbol, syntax: ClassSyntax, scope: Scope): void {
  const { unit } = scope;
  const { tag, attributes, isFinal, at } = syntax;
  Object.assign(cls, { tag, attributes, isFinal, isBeingDefined: true, define: undefined, at: syntax.name?.at ?? at });
  cls.scope.parent = scope;
  cls.parameterNames = cls.template?.primary.parameters.map(({ name = '' }) => name);
  cls.packing = attributes.some(({ name }) => name === 'packed') ? 1 : syntax.packing;
  if (cls.name) addName(cls.scope, cls.name, cls, at);
  recovering(unit, () => (cls.alignment = alignmentOf(scope, syntax.alignments)));
  const head = Object.assign(childScope(scope, 'prototype'), { accessesAs: cls });
  for (const base of syntax.bases) {
    recovering(unit, () =>
      scopesOf(head, base.type, base.isExpansion, base.at).forEach((inner) => addBase(cls, inner, base)),
    );
  }
  const access = tag === 'class' ? 'private' : 'public';
  if (isInLibrary(at)) shelve(cls.scope, shelfOf(syntax.members, access));
  else declareAll(cls.scope, syntax.members, access);
  finishClass(cls);
  for (const action of cls.whenComplete.splice(0)) recovering(unit, action);
}
