// [expr.new] [expr.delete]
import { fail, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax, TypeSyntax } from '../../syntax/tree';
import { foldInteger } from '../constants';
import { aggregateFrom, stringInitializer } from '../conversions/aggregates';
import { initialize } from '../conversions/initialization';
import { type Candidate, chooseOverload, failOverload, sameParameters } from '../conversions/overloads';
import { checkUninitialized } from '../declarations/initial-values';
import { useDestructor, useFunction } from '../declarations/uses';
import { placeholderType } from '../declarations/variable-types';
import type { Expression, NewNode } from '../model/expressions';
import { alignOf, sizeOf } from '../model/layout';
import { typeName } from '../model/type-names';
import { arrayOf, enumType, innermostElement, pointerTo, type Type, VOID } from '../model/types';
import { checkAccess } from '../names/access';
import { type Found, lookupIn, lookupMember, lookupStandard } from '../names/lookup';
import type { Scope } from '../names/scope';
import { classOf, type ClassSymbol, type FunctionSymbol } from '../symbols';
import { instanceForCall } from '../templates/substitution';
import { isComplete, requireConcrete } from '../types/completeness';
import { checkedArrayOf, resolveType, whereOnlyTypesStand } from '../types/resolve';
import { isAlignmentType } from '../types/standard-types';
import { hasFeature, warn } from '../unit';
import { analyzeExpression, analyzeInitializer, analyzeOperands } from './analyze';
import { integer, make, size, zero } from './build';
import { argumentsFor } from './calls';
import { toAccepted, toNumber } from './contextual';
import type { Initializer, Operand } from './operands';

type NewSyntax = ExpressionSyntax & { kind: 'new' };

function findOperator(scope: Scope, name: string, type: Type, isGlobal: boolean, at: Span): Found {
  const cls = isGlobal ? undefined : classOf(innermostElement(type));
  const own = cls && lookupMember(cls, name, at);
  return own?.entries.length ? own : lookupIn(scope.unit.global, name, at);
}

function isOverAligned(scope: Scope, type: Type, at: Span): boolean {
  const { target, dialect } = scope.unit;
  return (
    dialect.features.has('aligned-new') && isComplete(type, at) && alignOf(type, target) > 2 * target.sizeType.bytes
  );
}

const takesSize = (scope: Scope, fn: FunctionSymbol): boolean =>
  fn.type.parameters[1]?.key === scope.unit.target.sizeType.key;
const takesAlignment = (fn: FunctionSymbol): boolean => fn.type.parameters.some(isAlignmentType);

/** The usual deallocation function [basic.stc.dynamic.deallocation] that `delete` picks. */
function usualDeallocator(
  scope: Scope,
  found: Found,
  type: Type,
  isArray: boolean,
  at: Span,
  mayPassSize = true,
): FunctionSymbol | undefined {
  const isMember = found.namingClass !== undefined;
  const knowsSize = isComplete(type, at) && (!isArray || classOf(innermostElement(type))?.destructor !== undefined);
  const prefersSize = mayPassSize && !isMember && knowsSize && scope.unit.dialect.features.has('sized-delete');
  const usual = found.entries.flatMap((entry) => {
    const fn = entry.named;
    if (fn.kind !== 'function' || fn.type.isVariadic) return [];
    const isUsual = fn.type.parameters.length === 1 + Number(takesSize(scope, fn)) + Number(takesAlignment(fn));
    const score =
      2 * Number(takesAlignment(fn) === isOverAligned(scope, type, at)) + Number(takesSize(scope, fn) === prefersSize);
    // A class's own function hides the same one brought in from a base.
    return isUsual ? [{ entry, fn, score: 2 * score + Number(fn.parent === entry.holder) }] : [];
  });
  const [best] = usual.toSorted((a, b) => b.score - a.score);
  if (best) checkAccess(scope, best.entry, found.namingClass, best.fn.name, at);
  return best?.fn;
}

/** What the deleting form of a virtual destructor calls [class.dtor]. */
export function deallocatorOf(cls: ClassSymbol, at: Span): FunctionSymbol | undefined {
  return usualDeallocator(
    cls.scope,
    findOperator(cls.scope, 'operator delete', cls.type, false, at),
    cls.type,
    false,
    at,
  );
}

function placementDeallocator(
  scope: Scope,
  found: Found,
  allocator: FunctionSymbol,
  values: Expression[],
  at: Span,
): FunctionSymbol | undefined {
  const operands = [zero(pointerTo(VOID), at), ...values.slice(1)];
  const matching = found.entries.flatMap(({ named }) => {
    const fn = named.kind === 'template' ? instanceForCall(scope, named, undefined, operands, at) : named;
    return fn?.kind === 'function' && sameParameters(fn.type.parameters.slice(1), allocator.type.parameters.slice(1))
      ? [fn]
      : [];
  });
  return matching.length === 1 ? matching[0] : undefined;
}

function arrayDeleteNeedsSize(scope: Scope, type: Type, at: Span): boolean {
  const found = findOperator(scope, 'operator delete[]', type, false, at);
  const usual = found.namingClass && usualDeallocator(found.namingClass.scope, found, type, true, at);
  return usual !== undefined && takesSize(scope, usual);
}

function chooseAllocator(
  scope: Scope,
  found: Found,
  type: Type,
  placement: Operand[],
  at: Span,
): { best: Candidate; passesAlignment: boolean } {
  const alignmentType = isOverAligned(scope, type, at) ? lookupStandard(scope.unit, 'align_val_t') : undefined;
  if (alignmentType?.kind === 'enum') {
    const { best } = chooseOverload(scope, found.entries, {
      operands: [size(scope, 1, at), integer(enumType(alignmentType), 1n, at), ...placement],
      at,
    });
    if (best) return { best, passesAlignment: true };
  }
  const call = { operands: [size(scope, 1, at), ...placement], at };
  const choice = chooseOverload(scope, found.entries, call);
  const subject = found.namingClass
    ? `the 'operator new' of '${found.namingClass.name}', which hides the global forms,`
    : "'operator new'";
  return { best: choice.best ?? failOverload(subject, found.entries, call, choice), passesAlignment: false };
}

function checkConstantLength(scope: Scope, length: Expression, element: Type): void {
  const { target, dialect, constants } = scope.unit;
  const value = dialect.profile.allocation.constantNegativeLengthIsError ? foldInteger(length, constants) : undefined;
  if (value === undefined) return;
  if (value < 0n) fail(length.at, `an array cannot have the negative size ${value}`);
  if (value * BigInt(sizeOf(element, target)) >= 1n << BigInt(8 * target.sizeType.bytes - 1))
    fail(length.at, 'this array is larger than any object can be');
}

function allocatedType(
  scope: Scope,
  syntax: TypeSyntax,
  initializer: Initializer | undefined,
): { allocated: Type; length?: Expression } {
  const { at } = syntax;
  if (syntax.kind === 'array' && syntax.length) {
    const allocated = resolveType(scope, syntax.element);
    checkedArrayOf(allocated, 1, at);
    return { allocated, length: toNumber(scope, analyzeExpression(scope, syntax.length), 'the size of an array') };
  }
  const type = placeholderType(scope, syntax, initializer, at);
  if (type.kind !== 'array') return { allocated: type };
  const counted = type.length === undefined && initializer ? initialize(scope, type, initializer, at).type : type;
  const count = counted.kind === 'array' ? counted.length : undefined;
  return { allocated: type.element, length: size(scope, count ?? fail(at, "'new' needs the size of the array"), at) };
}

function elementsInitializer(
  scope: Scope,
  element: Type,
  length: Expression,
  initializer: Initializer | undefined,
  at: Span,
): Expression {
  const type = arrayOf(element);
  const operands = initializer?.operands ?? [];
  const isList =
    initializer?.style === 'parenthesized' && operands.length > 0 && hasFeature(scope, 'parenthesized-aggregates', at);
  const first: Operand | undefined = isList ? { kind: 'braced', elements: operands, at } : operands[0];
  useDestructor(scope, element, at);
  if (!first)
    return make({ kind: 'array', elements: [], filler: initialize(scope, element, initializer, at) }, type, at);
  if (first.kind !== 'braced') fail(at, "an array made with 'new' is initialised with '()' or with a list in braces");
  const text = first.elements.length === 1 ? stringInitializer(type, first.elements[0]) : undefined;
  if (text?.kind === 'string')
    return make(
      {
        kind: 'array',
        elements: [...text.units, 0].map((unit) => integer(element, BigInt(unit), at)),
        filler: zero(element, at),
      },
      type,
      at,
    );
  const count = foldInteger(length, scope.unit.constants);
  if (count === undefined || count > BigInt(first.elements.length)) return aggregateFrom(scope, type, first, true);
  const exact = aggregateFrom(scope, arrayOf(element, Number(count)), first);
  return exact.kind === 'array'
    ? { ...exact, type }
    : make({ kind: 'array', elements: [], filler: zero(element, at) }, type, at);
}

export function analyzeNew(scope: Scope, syntax: NewSyntax): Expression {
  const { at } = syntax;
  const placement = analyzeOperands(scope, syntax.placement);
  const written = syntax.initializer && analyzeInitializer(scope, syntax.initializer);
  const { allocated, length } = allocatedType(whereOnlyTypesStand(scope), syntax.type, written);
  if (allocated.kind === 'reference' || allocated.kind === 'function')
    fail(at, `'new' cannot make a '${typeName(allocated)}'`);
  requireConcrete(scope, allocated, at);
  if (!written) checkUninitialized({ type: allocated, name: `new ${typeName(allocated)}`, at });
  if (length) checkConstantLength(scope, length, allocated);
  const suffix = length ? '[]' : '';
  const found = findOperator(scope, `operator new${suffix}`, allocated, syntax.global, at);
  const { best, passesAlignment } = chooseAllocator(scope, found, allocated, placement, at);
  const { function: allocator, entry } = best;
  if (!allocator || !entry) fail(at, "no 'operator new' fits");
  checkAccess(scope, entry, found.namingClass, allocator.name, at);
  useFunction(scope, allocator, at);
  const values = argumentsFor(scope, allocator, best.conversions.slice(Number(best.hasObject)), at);
  const extra = values.slice(passesAlignment ? 2 : 1);
  const deleters = findOperator(scope, `operator delete${suffix}`, allocated, syntax.global, at);
  const deallocator =
    extra.length > 0
      ? placementDeallocator(scope, deleters, allocator, values, at)
      : usualDeallocator(scope, deleters, allocated, !!length, at, !passesAlignment);
  if (deallocator) useFunction(scope, deallocator, at);
  const node: NewNode = {
    kind: 'new',
    allocated,
    length,
    allocator,
    passesAlignment,
    placement: extra,
    deallocator,
    isInPlace:
      allocator.parent?.kind === 'namespace' &&
      extra.length === 1 &&
      allocator.type.parameters[1]?.key === pointerTo(VOID).key,
    deleteNeedsSize: !!length && arrayDeleteNeedsSize(scope, allocated, at),
    initializer: length
      ? elementsInitializer(scope, allocated, length, written, at)
      : initialize(scope, allocated, written, at),
  };
  return make(node, pointerTo(allocated), at);
}

export function analyzeDelete(
  scope: Scope,
  { operand: syntax, isArray, global: isGlobal, at }: ExpressionSyntax & { kind: 'delete' },
): Expression {
  const value = analyzeExpression(scope, syntax);
  const operand = toAccepted(scope, value, (type) => type.kind === 'pointer' && type.to.kind !== 'function');
  if (operand?.type.kind !== 'pointer') fail(at, `'delete' needs a pointer, not '${typeName(value.type)}'`);
  const type = operand.type.to;
  const destructor = isComplete(type, at) ? classOf(type)?.destructor : undefined;
  if (isComplete(type, at)) useDestructor(scope, type, at, { isVirtual: destructor?.isVirtual && !isArray });
  else warn(scope, at, `deleting a pointer to the incomplete type '${typeName(type)}' runs no destructor`);
  const name = `operator delete${isArray ? '[]' : ''}`;
  const found = findOperator(scope, name, type, isGlobal, at);
  const deallocator =
    usualDeallocator(scope, found, type, isArray, at) ?? fail(at, `'${typeName(type)}' has no usual '${name}'`);
  useFunction(scope, deallocator, at);
  return make(
    {
      kind: 'delete',
      operand,
      isArray,
      deallocator,
      isGlobal,
      deleteNeedsSize: isArray && arrayDeleteNeedsSize(scope, type, at),
    },
    VOID,
    at,
  );
}
