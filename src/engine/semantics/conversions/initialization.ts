// Default-, value-, direct- and copy-initialisation [dcl.init]. Each gives the expression that initialises the object.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { inheritedConstructor } from '../declarations/inherited-constructors';
import { useDestructor, useFunction } from '../declarations/uses';
import { make, materialize, zero } from '../expressions/build';
import { argumentsFor } from '../expressions/calls';
import { describe, type Initializer, type Operand } from '../expressions/operands';
import type { EvaluationOrder, Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { CONST, sameUnqualified, type Type, unqualified, withoutReference } from '../model/types';
import { checkAccess } from '../names/access';
import { lookupMember } from '../names/lookup';
import { childScope, type Scope, unevaluated } from '../names/scope';
import { classOf, type ClassSymbol, CONSTRUCTORS, type Entry } from '../symbols';
import { requireComplete, requireConcrete } from '../types/completeness';
import { attempt, hasFeature } from '../unit';
import { aggregateFrom, isAggregate, stringInitializer } from './aggregates';
import { implicitConversion } from './implicit';
import { listInitialize } from './lists';
import { type Call, type Candidate, chooseOverload, failOverload } from './overloads';
import { isSameOrDerived } from './standard';

export function constructorsOf(cls: ClassSymbol, at: Span): Entry[] {
  const { entries } = lookupMember(cls, CONSTRUCTORS, at);
  const isInherited = ({ named }: Entry): boolean =>
    named.kind !== 'function' || (named.type.parameters.length === 0 ? !!cls.declaresConstructor : !named.isImplicit);
  return entries.concat(...cls.inheritsConstructorsFrom.map((base) => constructorsOf(base, at).filter(isInherited)));
}

/** A base is built by its derived class, which may use protected constructors and need not be concrete. */
export function forBase(scope: Scope): Scope {
  const inner = childScope(scope, 'template');
  inner.initializesBase = true;
  return inner;
}

export function constructWith(
  scope: Scope,
  target: Type,
  candidate: Candidate,
  operands: Operand[],
  at: Span,
  order: EvaluationOrder = 'unspecified',
): Expression {
  const type = unqualified(target);
  const cls = classOf(type);
  const { function: chosen, entry } = candidate;
  if (!cls || !chosen || !entry) fail(at, `'${typeName(type)}' has no constructor`);
  if (!scope.initializesBase) requireConcrete(scope, type, at);
  const isInherited = chosen.parent !== cls;
  if (isInherited && entry.access === 'protected') checkAccess(scope, { ...entry, holder: cls }, cls, chosen.name, at);
  if (!isInherited || entry.access === 'private')
    checkAccess(scope, entry, entry.holder, chosen.name, at, scope.initializesBase ? undefined : cls);
  const values = argumentsFor(scope, chosen, candidate.conversions, at);
  const fn = isInherited ? inheritedConstructor(cls, chosen) : chosen;
  useFunction(scope, fn, at);
  if (!fn.isTrivial) return make({ kind: 'construct', function: fn, values, order, zeroesFirst: false }, type, at);
  return make(
    values.length > 0 ? { kind: 'load', operand: values[0] } : { kind: 'uninitialized' },
    type,
    operands[0]?.at ?? at,
  );
}

function chooseConstructor(
  scope: Scope,
  type: Type,
  operands: Operand[],
  at: Span,
  options: Partial<Call> = {},
): Candidate {
  requireComplete(scope, type, at, 'create an object of');
  const cls = classOf(type) ?? fail(at, `'${typeName(type)}' has no constructor`);
  const entries = constructorsOf(cls, at);
  const call: Call = { operands, at, constructs: cls, ...options };
  const choice = chooseOverload(scope, entries, call);
  if (choice.best) return choice.best;
  if (!scope.initializesBase) requireConcrete(scope, type, at);
  if (operands.length === 0 && choice.rivals.length === 0) {
    fail(at, `'${typeName(cls.type)}' has no default constructor, so it must be given arguments`);
  }
  return failOverload(`the constructor of '${typeName(cls.type)}'`, entries, call, choice);
}

export const construct = (
  scope: Scope,
  type: Type,
  operands: Operand[],
  at: Span,
  options: Partial<Call> = {},
): Expression => constructWith(scope, type, chooseConstructor(scope, type, operands, at, options), operands, at);

/** Before C++17 the copy is elided too, but must be possible [class.copy.elision]. */
export function elided(scope: Scope, source: Expression, skipsExplicit = false): Expression {
  const cls = classOf(source.type);
  if (cls && !hasFeature(scope, 'guaranteed-elision', source.at) && !isInLibrary(cls.at)) {
    const inner = unevaluated(scope);
    construct(inner, source.type, [materialize(inner, source)], source.at, { skipsExplicit });
  }
  return source;
}

export const isPrvalueOf = (type: Type, operand: Operand): operand is Expression & { category: 'prvalue' } =>
  'type' in operand && operand.category === 'prvalue' && sameUnqualified(operand.type, type);

/** From the same class or one derived from it. */
export function copyClass(scope: Scope, type: Type, source: Expression): Expression {
  if (isPrvalueOf(type, source)) return elided(scope, source, true);
  return construct(scope, type, [source], source.at, { skipsExplicit: true, firstIsStandard: 'always' });
}

function conversionHint(operand: Operand, type: Type): string {
  if (!('type' in operand)) return '';
  const [from, to] = [operand.type, withoutReference(type)];
  if (type.kind === 'reference' && isSameOrDerived(from, to, operand.at)) {
    if ((from.cv & ~to.cv) !== 0) return `: that would drop the ${from.cv & ~to.cv & CONST ? 'const' : 'volatile'}`;
    return type.isRvalue ? '. Use std::move to treat it as an rvalue' : ': a temporary binds only to a const reference';
  }
  if (from.kind === 'pointer' && sameUnqualified(from.to, to))
    return ". It is a pointer: write '*' to get the object, or declare a pointer";
  if (
    (from.kind === 'enum' && to.kind === 'integer') ||
    (to.kind === 'enum' && from.kind === 'integer') ||
    (from.kind === 'pointer' && from.to.kind === 'void' && to.kind === 'pointer')
  )
    return `. Use 'static_cast<${typeName(unqualified(to))}>' if it is meant`;
  if (to.kind === 'pointer' && operand.category === 'lvalue' && sameUnqualified(to.to, from))
    return ". Write '&' to take its address";
  if (to.kind === 'pointer' && classOf(from)?.closure?.captures.size)
    return ': only a lambda that captures nothing converts to a function pointer';
  return from.kind === 'pointer' && to.kind === 'pointer' && (from.to.cv & ~to.to.cv & CONST) !== 0
    ? ': that would drop the const'
    : '';
}

export function failConversion(operand: Operand, type: Type, hint = conversionHint(operand, type)): never {
  fail(operand.at, `cannot convert ${describe(operand)} to '${typeName(type)}'${hint}`);
}

export function copyInitialize(scope: Scope, type: Type, operand: Operand): Expression {
  if (operand.kind === 'braced') return listInitialize(scope, type, operand, false);
  if (type.kind === 'array')
    return stringInitializer(type, operand) ?? fail(operand.at, 'an array is initialised with a list in braces');
  const conversion = implicitConversion(scope, operand, type);
  if (!conversion) {
    const isExplicit =
      !scope.isUnevaluated && attempt(() => directInitialize(unevaluated(scope), type, [operand], operand.at));
    failConversion(operand, type, isExplicit ? ': the conversion is explicit, so it must be written out' : undefined);
  }
  const converted = conversion.apply();
  return conversion.via && type.kind === 'class' ? elided(scope, converted) : converted;
}

/** The prvalue of the very class that a conversion function or a braced list made for a copy or move constructor. */
function convertedSource(type: Type, argument: Expression | undefined, written: Operand): Expression | undefined {
  const source = argument?.kind === 'materialize' ? argument.operand : undefined;
  return source && source !== written && isPrvalueOf(type, source) ? source : undefined;
}

function directInitializeClass(scope: Scope, cls: ClassSymbol, operands: Operand[], at: Span): Expression {
  const { type } = cls;
  const [first] = operands;
  const mayElide = !scope.initializesBase;
  if (mayElide && operands.length === 1 && isPrvalueOf(type, first)) return elided(scope, first);
  requireComplete(scope, type, at, 'create an object of');
  const mayBeAggregate = hasFeature(scope, 'parenthesized-aggregates', at) && isAggregate(type);
  if (mayBeAggregate && !chooseOverload(scope, constructorsOf(cls, at), { operands, at, constructs: cls }).best)
    return aggregateFrom(scope, type, { kind: 'braced', elements: operands, at });
  const candidate = chooseConstructor(scope, type, operands, at);
  if (!mayElide || !candidate.function?.special) return constructWith(scope, type, candidate, operands, at);
  // From C++17 the result of a conversion function is the object itself, even if it could not be moved.
  const [argument] = candidate.conversions;
  const needsNoConstructor = argument?.via?.isConversion && hasFeature(scope, 'guaranteed-elision', at);
  const converted = needsNoConstructor ? convertedSource(type, argument.apply(), first) : undefined;
  if (converted) return converted;
  const built = constructWith(scope, type, candidate, operands, at);
  const copied = built.kind === 'construct' ? built.values[0] : built.kind === 'load' ? built.operand : undefined;
  return convertedSource(type, copied, first) ?? built;
}

export function directInitialize(scope: Scope, type: Type, operands: Operand[], at: Span): Expression {
  const [first] = operands;
  if (!first) return valueInitialize(scope, type, at);
  const cls = classOf(type);
  if (cls) return directInitializeClass(scope, cls, operands, at);
  if (type.kind === 'array' && first.kind !== 'string' && hasFeature(scope, 'parenthesized-aggregates', at))
    return aggregateFrom(scope, type, { kind: 'braced', elements: operands, at });
  if (operands.length > 1) fail(at, `'${typeName(type)}' is initialised with one value, not ${operands.length}`);
  if (first.kind === 'braced' || type.kind === 'array') return copyInitialize(scope, type, first);
  return (implicitConversion(scope, first, type, { isDirect: true }) ?? failConversion(first, type)).apply();
}

function arrayOfCopies(scope: Scope, type: Type & { kind: 'array' }, filler: Expression, at: Span): Expression {
  if (filler.kind === 'uninitialized' || filler.kind === 'zero') return make({ kind: filler.kind }, type, at);
  useDestructor(scope, type, at);
  return make({ kind: 'array', elements: [], filler }, type, at);
}

export function defaultInitialize(scope: Scope, type: Type, at: Span): Expression {
  if (type.kind === 'reference') fail(at, 'a reference must be initialised');
  if (type.kind === 'array') return arrayOfCopies(scope, type, defaultInitialize(scope, type.element, at), at);
  return type.kind === 'class' ? construct(scope, type, [], at) : make({ kind: 'uninitialized' }, type, at);
}

export function valueInitialize(scope: Scope, type: Type, at: Span): Expression {
  if (type.kind === 'reference') fail(at, 'a reference must be initialised');
  if (type.kind === 'array') return arrayOfCopies(scope, type, valueInitialize(scope, type.element, at), at);
  if (type.kind === 'function') fail(at, 'a function is not an object, so it cannot be initialised');
  if (type.kind !== 'class') return zero(type, at);
  const built = construct(scope, type, [], at);
  if (built.kind !== 'construct') return zero(type, at);
  return { ...built, zeroesFirst: built.function.isImplicit };
}

export function initialize(scope: Scope, type: Type, initializer: Initializer | undefined, at: Span): Expression {
  if (!initializer) return defaultInitialize(scope, type, at);
  const { style, operands } = initializer;
  if (style === 'parenthesized') return directInitialize(scope, type, operands, at);
  const [operand] = operands;
  return operand.kind === 'braced'
    ? listInitialize(scope, type, operand, style === 'list')
    : copyInitialize(scope, type, operand);
}
