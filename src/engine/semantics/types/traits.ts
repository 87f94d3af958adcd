// The compiler's answers to the library's questions about types [meta.unary] [meta.rel].
import { fail, type Span } from '../../syntax/diagnostic';
import type { TraitName } from '../../syntax/traits';
import type { TemplateArgumentSyntax } from '../../syntax/tree';
import { copyInitialize, directInitialize } from '../conversions/initialization';
import { isSameOrDerived } from '../conversions/standard';
import { isDynamic, partClassesOf } from '../declarations/class-completion';
import { whyNotLiteral } from '../declarations/constexpr-rules';
import { useDestructor } from '../declarations/uses';
import { standIn } from '../expressions/build';
import { binaryExpression } from '../expressions/operators';
import { someWithin } from '../expressions/subexpressions';
import { canThrow, destructorCanThrow, functionCanThrow } from '../expressions/throwing';
import { baseGraph, virtualBasesOf } from '../model/base-graph';
import { destructorOf } from '../model/entities';
import type { Expression } from '../model/expressions';
import { sizeOf } from '../model/layout';
import type { Target } from '../model/target';
import {
  classType,
  CONST,
  innermostElement,
  isArithmetic,
  isScalar,
  NULLPTR,
  referenceTo,
  type Type,
  VOLATILE,
} from '../model/types';
import { lookupMember } from '../names/lookup';
import { type Scope, unevaluated } from '../names/scope';
import { classOf, type ClassSymbol, CONSTRUCTORS, type FunctionSymbol, type SpecialMember } from '../symbols';
import { spanOfArgument, typeWrittenAs, writtenArguments } from '../templates/arguments';
import { attempt } from '../unit';
import { completeClass, isAbstract, isComplete } from './completeness';

/** `scope` is outside every class, since a trait has no special access. */
interface Question {
  scope: Scope;
  type: Type;
  others: Type[];
  at: Span;
}

type Answer = (question: Question) => boolean;

const declval = (type: Type, at: Span): Expression => standIn(referenceTo(type, true), at);

function ofClass(test: (cls: ClassSymbol) => boolean): Answer {
  return ({ type, at }) => {
    const cls = classOf(type);
    return cls !== undefined && completeClass(cls, at) && test(cls);
  };
}

/** True of scalars, and of classes, or arrays of them, that pass the test. */
function ofObject(test: (cls: ClassSymbol) => boolean): Answer {
  return (question) => {
    const type = innermostElement(question.type);
    return isScalar(type) || ofClass(test)({ ...question, type });
  };
}

function declaredSpecialMembers(cls: ClassSymbol): FunctionSymbol[] {
  const entries = [CONSTRUCTORS, 'operator='].flatMap((key) => lookupMember(cls, key, cls.at).entries);
  const members = entries.flatMap(({ named }) => (named.kind === 'function' && named.special ? [named] : []));
  for (const member of members) member.settle?.();
  return members;
}

const specialMembers = (cls: ClassSymbol): FunctionSymbol[] =>
  declaredSpecialMembers(cls).filter(({ isDeleted }) => !isDeleted);

/** The traits from before C++11, which ask about the members of one kind and not about an expression. */
function hasSpecial(kind: SpecialMember, test: (fn: FunctionSymbol) => boolean): Answer {
  const ofMembers = ofObject((cls) => {
    const members = declaredSpecialMembers(cls).filter(({ special }) => special === kind);
    return members.length > 0 && members.every(test);
  });
  return (question) => {
    const { type } = question;
    if (type.kind === 'reference') return kind === 'copy';
    return !(kind === 'copy-assign' && type.cv & CONST) && ofMembers(question);
  };
}

const isTrivialMember = (fn: FunctionSymbol): boolean => fn.isTrivial;
const isNothrowMember = (fn: FunctionSymbol): boolean => fn.isTrivial || !functionCanThrow(fn);

/** How many bits of the type make up its value, or NaN if equal values can differ in them. */
function valueBits(type: Type, target: Target): number {
  if (type.kind === 'array') return (type.length ?? 1) * valueBits(type.element, target);
  if (type.kind !== 'class') return type.kind === 'float' || type.kind === 'nullptr' ? NaN : 8 * sizeOf(type, target);
  const { bases, fields, tag } = type.entity;
  const parts = [
    ...bases.map(({ entity }) => valueBits(classType(entity), target)),
    ...fields.map((field) => (field.name ? field.bitWidth : field.bitWidth && 0) ?? valueBits(field.type, target)),
  ];
  return tag === 'union' && parts.length > 0 ? Math.min(...parts) : parts.reduce((sum, bits) => sum + bits, 0);
}

function hasUniqueRepresentations(question: Question): boolean {
  const { target } = question.scope.unit;
  const type = innermostElement(question.type);
  return ofObject(isTriviallyCopyable)(question) && valueBits(type, target) === 8 * sizeOf(type, target);
}

const isTriviallyCopyable = (cls: ClassSymbol): boolean =>
  !cls.destructor &&
  specialMembers(cls).every((fn) => fn.special === 'default' || fn.isTrivial) &&
  partClassesOf(cls).every(isTriviallyCopyable);
const isTrivial = (cls: ClassSymbol): boolean =>
  isTriviallyCopyable(cls) && specialMembers(cls).some((fn) => fn.special === 'default' && fn.isTrivial);
const isEmpty = (cls: ClassSymbol): boolean =>
  cls.tag !== 'union' &&
  !isDynamic(cls) &&
  cls.fields.every(({ bitWidth }) => bitWidth === 0) &&
  cls.bases.every(({ entity }) => isEmpty(entity));

function isStandardLayout(cls: ClassSymbol): boolean {
  const holders = Number(cls.fields.length > 0) + cls.bases.filter(({ entity }) => !isEmpty(entity)).length;
  const isUniform = cls.fields.every(
    ({ access, type }) => access === cls.fields[0].access && type.kind !== 'reference',
  );
  const classes = baseGraph(cls).map(({ entity }) => entity);
  const start = cls.fields.length > 0 ? classOf(innermostElement(cls.fields[0].type)) : undefined;
  const repeatsAClass = new Set(classes).size < classes.length || (start !== undefined && classes.includes(start));
  return !isDynamic(cls) && !repeatsAClass && holders <= 1 && isUniform && partClassesOf(cls).every(isStandardLayout);
}

function isDestructible({ scope, type, at }: Question): boolean {
  if (type.kind === 'reference') return true;
  return (
    type.kind !== 'function' && isComplete(type, at) && attempt(() => (useDestructor(scope, type, at), true)) === true
  );
}

function construction(question: Question): Expression | undefined {
  const { scope, type, others, at } = question;
  if (!isDestructible(question) || others.some(({ kind }) => kind === 'void')) return undefined;
  return attempt(() =>
    directInitialize(
      scope,
      type,
      others.map((other) => declval(other, at)),
      at,
    ),
  );
}

function assignment({ scope, type, others: [other], at }: Question): Expression | undefined {
  if (type.kind === 'void' || other.kind === 'void') return undefined;
  return attempt(() => binaryExpression(scope, '=', declval(type, at), declval(other, at), at));
}

const holds =
  (
    make: (question: Question) => Expression | undefined,
    test: (expression: Expression, type: Type) => boolean = () => true,
  ): Answer =>
  (question) => {
    const expression = make(question);
    return expression !== undefined && test(expression, question.type);
  };

const callsNothing = (expression: Expression): boolean =>
  !someWithin(expression, ({ kind }) => kind === 'call' || kind === 'construct');

function conversion({ scope, type, others: [to], at }: Question): Expression | undefined {
  if (type.kind === 'void' || to.kind === 'void') return type.kind === to.kind ? declval(NULLPTR, at) : undefined;
  if (to.kind === 'array' || to.kind === 'function') return undefined;
  return attempt(() => copyInitialize(scope, to, declval(type, at)));
}

const isSame: Answer = ({ type, others }) => type.key === others[0].key;
const isLiteral: Answer = (question) =>
  ['reference', 'void'].includes(question.type.kind) ||
  ofObject((cls) => !whyNotLiteral(cls.type) && virtualBasesOf(cls).length === 0)(question);
const isFundamental = (type: Type): boolean => isArithmetic(type) || type.kind === 'void' || type.kind === 'nullptr';

const ANSWERS: Record<TraitName, Answer> = {
  __is_same: isSame,
  __is_same_as: isSame,
  __is_class: ({ type }) => type.kind === 'class' && type.entity.tag !== 'union',
  __is_union: ({ type }) => type.kind === 'class' && type.entity.tag === 'union',
  __is_enum: ({ type }) => type.kind === 'enum',
  __is_function: ({ type }) => type.kind === 'function',
  __is_integral: ({ type }) => type.kind === 'integer',
  __is_floating_point: ({ type }) => type.kind === 'float',
  __is_base_of: ({ type, others, at }) =>
    type.kind === 'class' && type.entity.tag !== 'union' && isSameOrDerived(others[0], type, at),
  __is_convertible: holds(conversion),
  __is_convertible_to: holds(conversion),
  __is_nothrow_convertible: holds(conversion, (expression) => !canThrow(expression)),
  __is_polymorphic: ofClass((cls) => cls.isPolymorphic),
  __is_abstract: ofClass(isAbstract),
  __is_final: ofClass((cls) => cls.isFinal),
  __is_empty: ofClass(isEmpty),
  __is_aggregate: (question) => question.type.kind === 'array' || ofClass((cls) => cls.isAggregate)(question),
  __is_pod: ofObject((cls) => isTrivial(cls) && isStandardLayout(cls)),
  __is_trivial: ofObject(isTrivial),
  __is_trivially_copyable: ofObject(isTriviallyCopyable),
  __is_standard_layout: ofObject(isStandardLayout),
  __is_literal_type: isLiteral,
  __is_literal: isLiteral,
  __is_constructible: holds(construction),
  __is_nothrow_constructible: holds(
    construction,
    (expression, type) => !canThrow(expression) && !destructorCanThrow(type),
  ),
  __is_trivially_constructible: holds(
    construction,
    (expression, type) => callsNothing(expression) && !destructorOf(type),
  ),
  __is_assignable: holds(assignment),
  __is_nothrow_assignable: holds(assignment, (expression) => !canThrow(expression)),
  __is_trivially_assignable: holds(assignment, callsNothing),
  __is_destructible: isDestructible,
  __is_nothrow_destructible: (question) => isDestructible(question) && !destructorCanThrow(question.type),
  __is_trivially_destructible: (question) => isDestructible(question) && !destructorOf(question.type),
  __has_trivial_constructor: hasSpecial('default', isTrivialMember),
  __has_trivial_copy: hasSpecial('copy', isTrivialMember),
  __has_trivial_assign: hasSpecial('copy-assign', isTrivialMember),
  __has_trivial_destructor: (question) =>
    question.type.kind === 'reference' || ofObject((cls) => !cls.destructor)(question),
  __has_nothrow_constructor: hasSpecial('default', isNothrowMember),
  __has_nothrow_copy: hasSpecial('copy', isNothrowMember),
  __has_nothrow_assign: hasSpecial('copy-assign', isNothrowMember),
  __has_unique_object_representations: hasUniqueRepresentations,
  __is_void: ({ type }) => type.kind === 'void',
  __is_array: ({ type }) => type.kind === 'array',
  __is_bounded_array: ({ type }) => type.kind === 'array' && type.length !== undefined,
  __is_unbounded_array: ({ type }) => type.kind === 'array' && type.length === undefined,
  __is_pointer: ({ type }) => type.kind === 'pointer',
  __is_reference: ({ type }) => type.kind === 'reference',
  __is_lvalue_reference: ({ type }) => type.kind === 'reference' && !type.isRvalue,
  __is_rvalue_reference: ({ type }) => type.kind === 'reference' && type.isRvalue,
  __is_member_pointer: ({ type }) => type.kind === 'member-pointer',
  __is_member_function_pointer: ({ type }) => type.kind === 'member-pointer' && type.to.kind === 'function',
  __is_member_object_pointer: ({ type }) => type.kind === 'member-pointer' && type.to.kind !== 'function',
  __is_scoped_enum: ({ type }) => type.kind === 'enum' && type.entity.isScoped,
  __is_arithmetic: ({ type }) => isArithmetic(type),
  __is_fundamental: ({ type }) => isFundamental(type),
  __is_compound: ({ type }) => !isFundamental(type),
  __is_scalar: ({ type }) => isScalar(type),
  __is_object: ({ type }) => !['void', 'reference', 'function'].includes(type.kind),
  __is_const: ({ type }) => (type.cv & CONST) !== 0,
  __is_volatile: ({ type }) => (type.cv & VOLATILE) !== 0,
  __is_signed: ({ type }) => type.kind === 'float' || (type.kind === 'integer' && type.signed),
  __is_unsigned: ({ type }) => type.kind === 'integer' && !type.signed,
  __has_virtual_destructor: ofClass((cls) => cls.destructor?.isVirtual ?? false),
};

const NEEDS_TWO = /same|base_of|convertible|assignable/;

export function evaluateTrait(scope: Scope, name: string, operands: TemplateArgumentSyntax[], at: Span): boolean {
  const [type, ...others] = writtenArguments(scope, operands).map(
    (each) => typeWrittenAs(each.scope, each.syntax) ?? fail(spanOfArgument(each.syntax), `'${name}' takes types`),
  );
  if (!type || (NEEDS_TWO.test(name) && others.length !== 1)) fail(at, `'${name}' has the wrong number of types`);
  const outside = Object.assign(unevaluated(scope.unit.global), { answersTrait: true });
  return ANSWERS[name as TraitName]({ scope: outside, type, others, at });
}
