// The built-in operators [expr.compound].
import { fail, type Span } from '../../syntax/diagnostic';
import type { ArithmeticOperator, BinaryOperator, ComparisonOperator } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { areSimilar, derivesFrom, dropsNoexcept, isNullConstant, isSameOrDerived } from '../conversions/standard';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import {
  addCv,
  CONST,
  decayed,
  isBool,
  isScalar,
  memberPointerTo,
  NULLPTR,
  pointerTo,
  sameUnqualified,
  type Type,
  unqualified,
  VOID,
  withCv,
} from '../model/types';
import type { Scope } from '../names/scope';
import { commonArithmetic, INTEGRAL_ONLY, isIntegral, isNumeric } from '../types/arithmetic';
import { requireComplete } from '../types/completeness';
import { slip } from '../unit';
import {
  asXvalue,
  bitWidthOf,
  comma,
  convert,
  dereference,
  discarded,
  integer,
  make,
  materialize,
  toBase,
  toPrvalue,
} from './build';
import { builtinThreeWay } from './comparisons';
import { promotedTypeOf, toCondition, toPromoted, toType } from './contextual';
import { type Operand, toExpression } from './operands';
import { failOperator, isAssignment } from './operators';
import { rowOf } from './variable-arrays';

export const commonTypeOf = (scope: Scope, left: Expression, right: Expression): Type =>
  commonArithmetic(scope.unit.target, promotedTypeOf(scope, left), promotedTypeOf(scope, right));

function combinedQualifiers(a: Type, b: Type): Type {
  if (a.kind !== 'pointer' || b.kind !== 'pointer') return addCv(a, b.cv);
  const to = combinedQualifiers(a.to, b.to);
  return withCv(pointerTo(to), a.cv | b.cv | (to.key !== a.to.key || to.key !== b.to.key ? CONST : 0));
}

/** [expr.type] */
export function compositePointer(scope: Scope, left: Expression, right: Expression): Type | undefined {
  const [a, b] = [decayed(left.type), decayed(right.type)];
  const isPointerLike = ({ kind }: Type): boolean => kind === 'pointer' || kind === 'member-pointer';
  if (isNullConstant(scope, right)) return isPointerLike(a) ? a : isNullConstant(scope, left) ? NULLPTR : undefined;
  if (isNullConstant(scope, left)) return isPointerLike(b) ? b : undefined;
  if (a.kind === 'member-pointer' && b.kind === 'member-pointer') {
    return memberPointerTo(
      derivesFrom(a.owner, b.owner, left.at) ? a.owner : b.owner,
      dropsNoexcept(a.to, b.to) ? b.to : addCv(a.to, b.to.cv),
    );
  }
  if (a.kind !== 'pointer' || b.kind !== 'pointer') return undefined;
  if (areSimilar(a, b)) return unqualified(combinedQualifiers(a, b));
  const isGeneral = (general: Type, special: Type): boolean =>
    general.kind === 'void' || derivesFrom(special, general, left.at) || dropsNoexcept(special, general);
  const to = isGeneral(a.to, b.to) ? a.to : isGeneral(b.to, a.to) ? b.to : undefined;
  return to && pointerTo(addCv(to, a.to.cv | b.to.cv));
}

export function comparedOperands(
  scope: Scope,
  operator: string,
  left: Expression,
  right: Expression,
  at: Span,
): [Expression, Expression] {
  const isSameEnum = left.type.kind === 'enum' && unqualified(left.type).key === unqualified(right.type).key;
  const type = isSameEnum
    ? unqualified(left.type)
    : isNumeric(left.type) && isNumeric(right.type)
      ? commonTypeOf(scope, left, right)
      : compositePointer(scope, left, right);
  const hasNoOrder =
    type?.kind === 'member-pointer' ||
    type?.kind === 'nullptr' ||
    (type?.kind === 'pointer' &&
      scope.unit.dialect.year >= 2011 &&
      scope.unit.dialect.profile.language.gnuExtensions &&
      [left, right].some((side) => isNullConstant(scope, side)));
  if (!type || (hasNoOrder && operator !== '==' && operator !== '!=')) failOperator(operator, [left, right], at);
  return [copyInitialize(scope, type, left), copyInitialize(scope, type, right)];
}

function checkedPointer(scope: Scope, operand: Expression): Expression {
  const pointer = toPrvalue(scope, operand);
  if (pointer.type.kind !== 'pointer') return pointer;
  if (pointer.type.to.kind === 'void' || pointer.type.to.kind === 'function') {
    slip(
      scope,
      operand.at,
      `a '${typeName(pointer.type)}' has no element size to do arithmetic with: cast it to 'char*'`,
    );
    return convert('reinterpret', pointer, pointerTo(scope.unit.target.integers.char));
  }
  requireComplete(scope, pointer.type.to, operand.at, 'do arithmetic on a pointer to');
  return pointer;
}

function pointerArithmetic(
  scope: Scope,
  operator: '+' | '-',
  left: Expression,
  right: Expression,
  at: Span,
): Expression | undefined {
  const [a, b] = [decayed(left.type), decayed(right.type)];
  if (a.kind === 'pointer' && b.kind === 'pointer' && operator === '-' && sameUnqualified(a.to, b.to)) {
    return make(
      { kind: 'difference', left: checkedPointer(scope, left), right: checkedPointer(scope, right) },
      scope.unit.target.differenceType,
      at,
    );
  }
  const indexFirst = operator === '+' && b.kind === 'pointer';
  const [base, index] = indexFirst ? [right, left] : [left, right];
  if (decayed(base.type).kind !== 'pointer' || !isIntegral(index.type)) return undefined;
  const pointer = checkedPointer(scope, base);
  const moved = make(
    { kind: 'offset', operator, pointer, index: toPromoted(scope, index), indexFirst },
    pointer.type,
    at,
  );
  return pointer.type.key === decayed(base.type).key ? moved : convert('reinterpret', moved, decayed(base.type));
}

/** The type in which the operation is done, and its right operand. */
function computation(
  scope: Scope,
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
): [Type, Expression] | undefined {
  const accepts = INTEGRAL_ONLY.has(operator) ? isIntegral : isNumeric;
  if (!accepts(left.type) || !accepts(right.type)) return undefined;
  if (operator === '<<' || operator === '>>') return [promotedTypeOf(scope, left), toPromoted(scope, right)];
  const type = commonTypeOf(scope, left, right);
  return [type, toType(toPrvalue(scope, right), type)];
}

function arithmetic(
  scope: Scope,
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  at: Span,
): Expression {
  const plan = computation(scope, operator, left, right);
  if (plan)
    return make(
      { kind: 'arithmetic', operator, left: toType(toPrvalue(scope, left), plan[0]), right: plan[1] },
      plan[0],
      at,
    );
  return (
    ((operator === '+' || operator === '-') && pointerArithmetic(scope, operator, left, right, at)) ||
    failOperator(operator, [left, right], at)
  );
}

function requireModifiable(target: Expression, at: Span): void {
  const name =
    target.kind === 'variable'
      ? `'${target.variable.name}'`
      : target.kind === 'field'
        ? `'${target.field.name}'`
        : 'this';
  if (target.category !== 'lvalue' || target.type.kind === 'function')
    fail(at, 'this is a value, not an object, so it cannot be changed');
  if (target.type.kind === 'array') fail(at, 'an array cannot be assigned as a whole');
  if (target.type.cv & CONST) {
    const isThroughObject = target.kind === 'field' && (target.field.type.cv & CONST) === 0;
    fail(
      at,
      `${name} cannot be changed: ${isThroughObject ? 'the object it belongs to is const here' : 'it is const'}`,
    );
  }
  if (!isScalar(target.type)) fail(at, `a '${typeName(target.type)}' cannot be changed this way`);
}

function update(
  scope: Scope,
  operator: ArithmeticOperator,
  target: Expression,
  operand: Expression,
  yieldsOldValue: boolean,
  at: Span,
): Expression {
  requireModifiable(target, at);
  const movesPointer =
    target.type.kind === 'pointer' && (operator === '+' || operator === '-') && isIntegral(operand.type);
  const plan = movesPointer
    ? ([checkedPointer(scope, target).type, toPromoted(scope, operand)] as const)
    : computation(scope, operator, target, operand);
  if (!plan || target.type.kind === 'enum') failOperator(`${operator}=`, [target, operand], at);
  return modify(target, (each) => {
    const node = {
      kind: 'update',
      operator,
      target: each,
      value: plan[1],
      computation: plan[0],
      yieldsOldValue,
    } as const;
    return yieldsOldValue ? make(node, unqualified(target.type), at) : make(node, target.type, at, 'lvalue');
  });
}

/** A choice between bit-fields has no address, so each branch is changed by itself. */
function modify(target: Expression, change: (target: Expression) => Expression): Expression {
  if (target.kind === 'throw') return target;
  if (target.kind !== 'conditional' || bitWidthOf(target) === undefined) return change(target);
  const [whenTrue, whenFalse] = [modify(target.whenTrue, change), modify(target.whenFalse, change)];
  const { type, category } = whenTrue.kind === 'throw' ? whenFalse : whenTrue;
  return { ...target, whenTrue, whenFalse, type, category };
}

export function builtinIncrement(
  scope: Scope,
  operator: '++' | '--',
  target: Expression,
  isPostfix: boolean,
  at: Span,
): Expression {
  if (target.type.kind === 'enum' || (isBool(target.type) && (operator === '--' || scope.unit.dialect.year >= 2017)))
    failOperator(operator, [target], at);
  return update(
    scope,
    operator === '++' ? '+' : '-',
    target,
    integer(scope.unit.target.integers.int, 1n, at),
    isPostfix,
    at,
  );
}

function memberThroughPointer(
  scope: Scope,
  operator: '.*' | '->*',
  left: Expression,
  right: Expression,
  at: Span,
): Operand {
  const pointer = toPrvalue(scope, right);
  const whole = operator === '.*' ? materialize(scope, left) : dereference(toPrvalue(scope, left));
  if (pointer.type.kind !== 'member-pointer' || !isSameOrDerived(whole.type, pointer.type.owner, at))
    failOperator(operator, [left, right], at);
  const object = toBase(scope, whole, pointer.type.owner);
  if (pointer.type.to.kind === 'function') return { kind: 'bound', at, object, pointer };
  return make({ kind: 'member-at', object, pointer }, addCv(pointer.type.to, object.type.cv), at, object.category);
}

export function builtinBinary(
  scope: Scope,
  operator: BinaryOperator,
  left: Expression,
  operand: Operand,
  at: Span,
): Operand {
  const { bool } = scope.unit.target.integers;
  if (operator === '=') {
    requireModifiable(left, at);
    const value = copyInitialize(scope, unqualified(left.type), operand);
    return modify(left, (target) => make({ kind: 'assign', target, value }, left.type, at, 'lvalue'));
  }
  const right = toExpression(scope, operand);
  switch (operator) {
    case ',':
      return comma(discarded(scope, left), right, at);
    case '&&':
    case '||':
      return make(
        { kind: 'logical', operator, left: toCondition(scope, left), right: toCondition(scope, right) },
        bool,
        at,
      );
    case '.*':
    case '->*':
      return memberThroughPointer(scope, operator, left, right, at);
    case '<=>':
      return builtinThreeWay(scope, left, right, at);
    case '==':
    case '!=':
    case '<':
    case '>':
    case '<=':
    case '>=':
      return comparison(scope, operator, ...comparedOperands(scope, operator, left, right, at), at);
    default:
      if (isAssignment(operator))
        return update(scope, operator.slice(0, -1) as ArithmeticOperator, left, right, false, at);
      return arithmetic(scope, operator as ArithmeticOperator, left, right, at);
  }
}

export const comparison = (
  scope: Scope,
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  at: Span,
): Expression => make({ kind: 'compare', operator, left, right }, scope.unit.target.integers.bool, at);

export function builtinUnary(
  scope: Scope,
  operator: '+' | '-' | '!' | '~' | '*',
  operand: Expression,
  at: Span,
): Expression {
  if (operator === '!')
    return make({ kind: 'unary', operator, operand: toCondition(scope, operand) }, scope.unit.target.integers.bool, at);
  const type = decayed(operand.type);
  if (operator === '*') {
    if (type.kind !== 'pointer') fail(at, `'*' needs a pointer, not '${typeName(operand.type)}'`);
    return type.to.key === VOID.key
      ? fail(at, "a 'void*' points to no type, so it cannot be dereferenced")
      : dereference(toPrvalue(scope, operand), at);
  }
  if (operator === '+' && type.kind === 'pointer') return toPrvalue(scope, operand);
  if (!(operator === '~' ? isIntegral : isNumeric)(type)) failOperator(operator, [operand], at);
  const value = toPromoted(scope, operand);
  if (operator === '+') return convert('numeric', value, value.type);
  if (
    operator === '-' &&
    value.kind === 'integer' &&
    value.value > 0n &&
    value.type.kind === 'integer' &&
    value.type.signed
  )
    return integer(value.type, -value.value, at);
  return make({ kind: 'unary', operator, operand: value }, value.type, at);
}

export function builtinSubscript(scope: Scope, left: Expression, right: Expression, at: Span): Expression {
  const row = rowOf(scope, left, right, at);
  if (row) return row;
  const address = pointerArithmetic(scope, '+', left, right, at) ?? failOperator('[]', [left, right], at);
  const isTemporaryArray = left.type.kind === 'array' && left.category !== 'lvalue';
  return isTemporaryArray ? asXvalue(dereference(address, at)) : dereference(address, at);
}
