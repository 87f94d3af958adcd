// List-initialisation [dcl.init.list] [over.match.list] [over.ics.list].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import { evaluateConstant } from '../constants';
import type { ConstantValue } from '../constants/values';
import { bitWidthOf, convert, integer, make, materialize, toPrvalue, zero } from '../expressions/build';
import type { Braced, Operand } from '../expressions/operands';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import {
  addCv,
  CONST,
  decayed,
  integerRepresentation,
  isArithmetic,
  isBool,
  type Type,
  unqualified,
  withoutReference,
} from '../model/types';
import { type Scope, unevaluated } from '../names/scope';
import { asEnum, classOf, type ClassSymbol, type Entry } from '../symbols';
import { patternOf } from '../templates/substitution';
import { fits, isNumeric, rangeOf } from '../types/arithmetic';
import { completeClass, requireComplete } from '../types/completeness';
import { checkedArrayOf } from '../types/resolve';
import { initializerListElement } from '../types/standard-types';
import { attempt, liftedRule, warn } from '../unit';
import { aggregateFrom, isAggregate, stringInitializer } from './aggregates';
import { compareConversions, type Conversion, EXACT, STANDARD, USER_DEFINED } from './conversion';
import { asBinding, bindsRvalues, type ConversionOptions, implicitConversion } from './implicit';
import {
  constructorsOf,
  constructWith,
  copyInitialize,
  directInitialize,
  elided,
  failConversion,
  isPrvalueOf,
  valueInitialize,
} from './initialization';
import { type Call, type Choice, chooseOverload, failOverload } from './overloads';
import { isSameOrDerived } from './standard';

function mayNarrow(source: Expression, to: Type): boolean {
  const from = decayed(source.type);
  if (from.kind === 'pointer' || from.kind === 'member-pointer') return isBool(to);
  if (!isNumeric(from) || !isNumeric(to)) return false;
  if (from.kind === 'float') return to.kind !== 'float' || to.bytes < from.bytes;
  const [narrow, wide] = [integerRepresentation(from), integerRepresentation(to)];
  if (!narrow || !wide) return true;
  const values =
    from.kind === 'enum' && !asEnum(from.entity).hasFixedType
      ? from.entity.enumerators.map(({ value }) => value)
      : rangeOf(narrow);
  return !values.every((value) => fits(value, wide)) && (bitWidthOf(source) ?? 64) >= wide.bytes * 8;
}

/** An integer must keep its value exactly, and a floating-point number must only stay in range. */
function survives(constant: ConstantValue, to: Type): boolean {
  const rounded = (value: number): number => (to.kind === 'float' && to.bytes === 4 ? Math.fround(value) : value);
  if (constant.kind === 'float')
    return to.kind === 'float' && Number.isFinite(rounded(constant.value)) === Number.isFinite(constant.value);
  if (constant.kind !== 'integer') return false;
  return to.kind === 'integer' ? fits(constant.value, to) : BigInt(rounded(Number(constant.value))) === constant.value;
}

/** What the standard conversion starts from, which for a class is the result of its conversion function. */
function beforeLastStep(scope: Scope, source: Expression, to: Type): Expression {
  const via =
    source.type.kind === 'class' && isArithmetic(to)
      ? implicitConversion(scope, source, to, { isDirect: true })?.via
      : undefined;
  return via
    ? directInitialize(unevaluated(scope), decayed(withoutReference(via.type.result)), [source], source.at)
    : source;
}

export function checkNarrowing(scope: Scope, operand: Operand, target: Type): void {
  if (!('type' in operand) || scope.unit.dialect.year < 2011 || (isInLibrary(operand.at) && !scope.isUnevaluated))
    return;
  const to = unqualified(withoutReference(target));
  const source = beforeLastStep(scope, operand, to);
  if (!mayNarrow(source, to)) return;
  const constant = evaluateConstant(toPrvalue(scope, source), scope.unit.constants);
  if (constant.ok && survives(constant.value, to)) return;
  const message = `braces do not allow narrowing from '${typeName(unqualified(source.type))}' to '${typeName(to)}'. Use a cast if it is meant`;
  if (constant.ok || scope.isUnevaluated || scope.unit.dialect.profile.language.narrowingIsError)
    fail(source.at, message);
  warn(scope, source.at, message);
}

export function initializeElement(scope: Scope, type: Type, operand: Operand): Expression {
  checkNarrowing(scope, operand, type);
  return copyInitialize(scope, type, operand);
}

function makeInitializerList(scope: Scope, cls: ClassSymbol, element: Type, { elements, at }: Braced): Expression {
  const storage = checkedArrayOf(addCv(element, CONST), elements.length, at);
  completeClass(cls, at);
  const [first, count] = cls.fields;
  const backing = make(
    { kind: 'array', elements: elements.map((each) => initializeElement(scope, element, each)) },
    storage,
    at,
  );
  const parts = [
    {
      target: first,
      value: elements.length > 0 ? toPrvalue(scope, materialize(scope, backing)) : zero(first.type, at),
    },
    { target: count, value: integer(count.type, BigInt(elements.length), at) },
  ];
  return make({ kind: 'aggregate', parts }, cls.type, at);
}

function takesList({ named }: Entry): boolean {
  const type = named.kind === 'function' ? named.type : named.kind === 'template' ? patternOf(named) : undefined;
  const first = type?.parameters[0];
  return first !== undefined && initializerListElement(withoutReference(first)) !== undefined;
}

function chooseListConstructor(scope: Scope, cls: ClassSymbol, list: Braced): { choice: Choice; call: Call } {
  const { elements, at } = list;
  const entries = constructorsOf(cls, at);
  const isNested = elements.length === 1 && elements[0].kind === 'braced';
  const ordinary: Call = {
    operands: elements,
    at,
    constructs: cls,
    firstIsStandard: isNested ? 'for-copies' : undefined,
  };
  const whole: Call = { operands: [list], at, constructs: cls };
  const asDefault = elements.length === 0 ? chooseOverload(scope, entries, ordinary) : undefined;
  if (asDefault?.best) return { choice: asDefault, call: ordinary };
  const asList = chooseOverload(scope, entries.filter(takesList), whole);
  return asList.best || asList.rivals.length > 0
    ? { choice: asList, call: whole }
    : { choice: chooseOverload(scope, entries, ordinary), call: ordinary };
}

function constructFromList(scope: Scope, cls: ClassSymbol, list: Braced, isDirect: boolean): Expression {
  const { at } = list;
  const { choice, call } = chooseListConstructor(scope, cls, list);
  const fn = choice.best?.function;
  const [only] = call.operands;
  // Unless a constructor takes the list itself, a lone prvalue of the class is the object.
  if (fn && call.operands.length === 1 && isPrvalueOf(cls.type, only) && !scope.initializesBase)
    return elided(scope, only, !isDirect);
  if (!choice.best || !fn)
    failOverload(`the constructor of '${typeName(cls.type)}'`, constructorsOf(cls, at), call, choice);
  if (fn.isExplicit && !isDirect)
    fail(at, `the constructor of '${typeName(cls.type)}' is explicit, so the type must be named before the braces`);
  if (call.operands.length === 0) return valueInitialize(scope, cls.type, at);
  if (
    fn.special &&
    'type' in only &&
    call.operands.length === 1 &&
    (only.category === 'prvalue' || choice.best.conversions[0]?.via)
  )
    return directInitialize(scope, cls.type, [only], at);
  call.operands.forEach(
    (operand, index) => fn.type.parameters[index] && checkNarrowing(scope, operand, fn.type.parameters[index]),
  );
  return constructWith(scope, cls.type, choice.best, call.operands, at, 'left-to-right');
}

/** The lone element, when it is an object of the wanted type or derived from it. */
function loneObject(type: Type, { elements, designators }: Braced): Expression | undefined {
  const [only] = elements;
  return elements.length === 1 && !designators && 'type' in only && isSameOrDerived(only.type, type, only.at)
    ? only
    : undefined;
}

export function listInitialize(scope: Scope, type: Type, list: Braced, isDirect: boolean): Expression {
  const { elements, at } = list;
  const [only] = elements;
  if (type.kind === 'reference') {
    const object = loneObject(type.to, list);
    if (object) return copyInitialize(scope, type, object);
    return bindsRvalues(scope, type, list)
      ? materialize(scope, listInitialize(scope, type.to, list, isDirect))
      : failConversion(list, type);
  }
  if (type.kind === 'array')
    return (elements.length === 1 && stringInitializer(type, only)) || aggregateFrom(scope, type, list);
  const cls = classOf(type);
  if (cls) {
    requireComplete(scope, type, at, 'create an object of');
    const element = initializerListElement(type);
    const object = isAggregate(type) || (element && !isDirect) ? loneObject(type, list) : undefined;
    if (object) return isDirect ? directInitialize(scope, type, [object], at) : copyInitialize(scope, type, object);
    if (element) return makeInitializerList(scope, cls, element, list);
    if (isAggregate(type)) return aggregateFrom(scope, type, list);
    if (scope.unit.dialect.year < 2011 && !isInLibrary(at))
      fail(at, `'${typeName(type)}' has constructors, so before C++11 it cannot be initialised with braces`);
    return constructFromList(scope, cls, list, isDirect);
  }
  if (!only) return valueInitialize(scope, type, at);
  if (elements.length > 1 || type.kind === 'void')
    fail(at, `'${typeName(type)}' is initialised with one value, not ${elements.length}`);
  if (
    isDirect &&
    type.kind === 'enum' &&
    asEnum(type.entity).hasFixedType &&
    'type' in only &&
    only.type.kind === 'integer' &&
    scope.unit.dialect.year >= 2017
  ) {
    return convert('numeric', initializeElement(scope, type.entity.underlying, only), unqualified(type));
  }
  if (only.kind === 'braced' && scope.unit.dialect.year >= 2011)
    liftedRule(scope, at, `too many braces around the value of a '${typeName(type)}'`);
  checkNarrowing(scope, only, type);
  return isDirect ? directInitialize(scope, type, [only], at) : copyInitialize(scope, type, only);
}

function worstOf(scope: Scope, elements: Operand[], type: Type): Omit<Conversion, 'apply'> | undefined {
  let worst: Conversion | undefined;
  for (const element of elements) {
    const conversion = implicitConversion(scope, element, type);
    if (!conversion) return undefined;
    if (!worst || compareConversions(conversion, worst) < 0) worst = conversion;
  }
  return worst ?? { form: STANDARD, rank: EXACT, from: type, to: type };
}

function rankList(
  scope: Scope,
  list: Braced,
  to: Type,
  options: ConversionOptions,
): Omit<Conversion, 'apply'> | undefined {
  const { elements, at } = list;
  const element = initializerListElement(to);
  if (element) {
    const worst = worstOf(scope, elements, element);
    return worst && { ...worst, makesList: true };
  }
  if (to.kind === 'array') {
    const worst = elements.length <= (to.length ?? 0) ? worstOf(scope, elements, to.element) : undefined;
    return worst && { ...worst, array: to };
  }
  const cls = classOf(to);
  if (!cls) return elements.length > 1 || elements[0]?.kind === 'braced' ? undefined : worstOf(scope, elements, to);
  if (!completeClass(cls, at) || options.standardOnly) return undefined;
  const object = loneObject(to, list);
  const byConstructor = { form: USER_DEFINED, rank: EXACT, from: to, to };
  if (isAggregate(to))
    return object
      ? implicitConversion(scope, object, to)
      : attempt(() => aggregateFrom(unevaluated(scope), to, list)) && byConstructor;
  const { choice } = chooseListConstructor(scope, cls, list);
  if (object && choice.best?.function?.special) return implicitConversion(scope, object, to);
  return choice.best || choice.rivals.length > 0 ? { ...byConstructor, via: choice.best?.function } : undefined;
}

export function listConversion(
  scope: Scope,
  list: Braced,
  target: Type,
  options: ConversionOptions,
): Conversion | undefined {
  const to = withoutReference(target);
  const object = target.kind === 'reference' ? loneObject(to, list) : undefined;
  if (object) return implicitConversion(scope, object, target, options);
  if (target.kind === 'reference' && !bindsRvalues(scope, target, list)) return undefined;
  const ranked = rankList(scope, list, unqualified(to), options);
  const apply = (): Expression => listInitialize(scope, target, list, false);
  if (!ranked) return undefined;
  return target.kind === 'reference' ? asBinding({ ...ranked, apply }, target, apply) : { ...ranked, apply };
}
