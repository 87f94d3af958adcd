// The conditional operator [expr.cond].
import { fail, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Conversion } from '../conversions/conversion';
import { directBinding, implicitConversion } from '../conversions/implicit';
import { copyInitialize } from '../conversions/initialization';
import { derivesFrom, isSameOrDerived } from '../conversions/standard';
import { bindThroughConversionFunction } from '../conversions/user-defined';
import { countOfUses, markOnlyWhen } from '../dead-code';
import { createHidden } from '../declarations/create';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { addCv, decayed, isScalar, referenceTo, sameUnqualified, type Type, unqualified } from '../model/types';
import type { Scope } from '../names/scope';
import { isNumeric } from '../types/arithmetic';
import { analyzeExpression } from './analyze';
import { bitWidthOf, make, materialize, relabel, toPrvalue, variableAt } from './build';
import { commonTypeOf, compositePointer } from './builtin-operators';
import { toAccepted, toCondition } from './contextual';

/** The conversion of one branch towards the type and category of the other. */
function towards(scope: Scope, source: Expression, other: Expression): (() => Expression) | undefined {
  const { type, category, at } = other;
  if (category !== 'prvalue' && (source.category === category || category === 'xvalue')) {
    const bound =
      source.category === 'prvalue'
        ? undefined
        : directBinding(scope, source, referenceTo(type, category === 'xvalue'));
    if (bound) return () => relabel(bound.apply(), type, category);
  }
  if (source.type.kind !== 'class' && type.kind !== 'class') return undefined;
  const mayBind =
    category === 'lvalue' && !isSameOrDerived(source.type, type, at) && !derivesFrom(type, source.type, at);
  const converted = mayBind
    ? bindThroughConversionFunction(scope, source, { ...referenceTo(type), isRvalue: false }, {})
    : undefined;
  const result = converted?.via?.type.result;
  if (converted && result?.kind === 'reference' && !result.isRvalue)
    return () => relabel(converted.apply(), type, 'lvalue');
  if (
    derivesFrom(type, source.type, at) ||
    (isSameOrDerived(source.type, type, at) && (source.type.cv & ~type.cv) !== 0)
  )
    return undefined;
  const conversion: Conversion | undefined = implicitConversion(scope, source, decayed(type));
  return conversion && (() => ({ ...conversion.apply(), type: type.kind === 'class' ? type : decayed(type) }));
}

function unify(scope: Scope, left: Expression, right: Expression, at: Span): [Expression, Expression] {
  if (left.type.key === right.type.key) return [left, right];
  const [forward, backward] = [towards(scope, left, right), towards(scope, right, left)];
  if (forward && backward)
    fail(at, `'?:' is ambiguous: '${typeName(left.type)}' and '${typeName(right.type)}' each convert to the other`);
  if (forward ?? backward) return [forward?.() ?? left, backward?.() ?? right];
  return [toAccepted(scope, left, isScalar) ?? left, toAccepted(scope, right, isScalar) ?? right];
}

function commonPrvalueType(scope: Scope, left: Expression, right: Expression): Type | undefined {
  if (left.type.kind === 'class')
    return sameUnqualified(left.type, right.type) ? addCv(left.type, right.type.cv) : undefined;
  if (decayed(left.type).key === decayed(right.type).key) return decayed(left.type);
  return isNumeric(left.type) && isNumeric(right.type)
    ? commonTypeOf(scope, left, right)
    : compositePointer(scope, left, right);
}

/** GNU `a ?: b`, which evaluates `a` once. */
function withSharedOperand(scope: Scope, shared: Expression, otherwise: Expression, at: Span): Expression {
  const isValue = isScalar(shared.type) && (shared.category === 'prvalue' || bitWidthOf(shared) !== undefined);
  const initializer = isValue ? toPrvalue(scope, shared) : materialize(scope, shared);
  const type = isValue ? initializer.type : referenceTo(shared.type);
  const variable = createHidden(scope, type, at, initializer);
  const held = variableAt(variable, at);
  const isKept = !isValue && shared.category !== 'prvalue';
  const first = isKept ? relabel(held, held.type, shared.category) : copyInitialize(scope, decayed(held.type), held);
  const body = conditional(scope, toCondition(scope, held), first, otherwise, at);
  return make({ kind: 'let', variable, body }, body.type, at, body.category);
}

/** A ladder, `a ? b : c ? d : e`, is followed in a loop, since it can be long. */
export function analyzeConditional(scope: Scope, syntax: ExpressionSyntax): Expression {
  const rungs: { condition: Expression; whenTrue?: Expression; usesBeforeRest: number; at: Span }[] = [];
  let rest = syntax;
  for (; rest.kind === 'conditional'; rest = rest.whenFalse) {
    const tested = analyzeExpression(scope, rest.condition);
    const condition = rest.whenTrue ? toCondition(scope, tested) : tested;
    const start = countOfUses(scope);
    const whenTrue = rest.whenTrue && analyzeExpression(scope, rest.whenTrue);
    markOnlyWhen(scope, start, condition, true);
    rungs.push({ condition, whenTrue, usesBeforeRest: countOfUses(scope), at: rest.at });
  }
  return rungs.reduceRight(
    (whenFalse, { condition, whenTrue, usesBeforeRest, at }) => {
      if (!whenTrue) return withSharedOperand(scope, condition, whenFalse, at);
      markOnlyWhen(scope, usesBeforeRest, condition, false);
      return conditional(scope, condition, whenTrue, whenFalse, at);
    },
    analyzeExpression(scope, rest),
  );
}

function conditional(scope: Scope, condition: Expression, first: Expression, second: Expression, at: Span): Expression {
  const choose = (
    whenTrue: Expression,
    whenFalse: Expression,
    like: Pick<Expression, 'type' | 'category'>,
  ): Expression => make({ kind: 'conditional', condition, whenTrue, whenFalse }, like.type, at, like.category);
  if (first.kind === 'throw' || second.kind === 'throw')
    return choose(first, second, first.kind === 'throw' ? second : first);
  const [left, right] = unify(scope, first, second, at);
  const isSame = left.type.key === right.type.key && left.category === right.category;
  if (isSame) return choose(left, right, left);
  const type =
    commonPrvalueType(scope, left, right) ??
    fail(at, `the two results of '?:' have different types, '${typeName(left.type)}' and '${typeName(right.type)}'`);
  return choose(copyInitialize(scope, unqualified(type), left), copyInitialize(scope, unqualified(type), right), {
    type,
    category: 'prvalue',
  });
}
