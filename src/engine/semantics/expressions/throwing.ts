// `throw` [expr.throw], and which expressions can throw [except.spec].
import { fail, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import { awaitsCompletion } from '../declarations/classes';
import { checkDefaultsAreKnown } from '../declarations/member-defaults';
import { exceptionsOf, useDestructor } from '../declarations/uses';
import { destructorOf, type FunctionEntity } from '../model/entities';
import type { Expression } from '../model/expressions';
import { decayed, type Type, VOID } from '../model/types';
import { type Scope, unevaluated } from '../names/scope';
import { initializeByMoveOrCopy, movableLocal } from '../statements/returns';
import { warnOfFatalThrow } from '../statements/warnings';
import { asFunction } from '../symbols';
import { requireComplete, requireConcrete } from '../types/completeness';
import { analyzeExpression } from './analyze';
import { boolean, discarded, make } from './build';
import { rejectLambdaIn } from './decltype';
import { someWithin } from './subexpressions';

export function analyzeThrow(scope: Scope, syntax: ExpressionSyntax | undefined, at: Span): Expression {
  if (!syntax) return make({ kind: 'throw' }, VOID, at);
  const value = analyzeExpression(scope, syntax);
  const type = decayed(value.type);
  if (type.kind === 'void') fail(at, "cannot throw an expression of type 'void'");
  if (type.kind === 'pointer' && type.to.kind === 'class') requireComplete(scope, type.to, at, 'throw a pointer to');
  requireConcrete(scope, type, at, 'throw an object of');
  // A local is moved from only if it dies on the way to any handler.
  const { year, profile } = scope.unit.dialect;
  const isHidden = syntax.kind === 'parenthesized' && year >= 2014 && !profile.exceptions.movesParenthesizedLocal;
  const local = isHidden ? undefined : movableLocal(scope, syntax, value);
  const isOwn =
    local?.storage === 'automatic' ||
    (local?.storage === 'parameter' && (year >= 2020 || profile.exceptions.movesThrownParameter));
  const diesFirst = isOwn && local.id >= (scope.body?.firstIdInTry ?? 0);
  const operand = initializeByMoveOrCopy(scope, type, value, diesFirst);
  useDestructor(scope, type, at);
  warnOfFatalThrow(scope, type, at);
  return make({ kind: 'throw', operand }, VOID, at);
}

export function functionCanThrow(fn: FunctionEntity | undefined): boolean {
  if (!fn) return false;
  const { nothrowAttributeIsNoexcept } = asFunction(fn).scope.unit.dialect.profile.language;
  if (nothrowAttributeIsNoexcept && fn.attributes.some(({ name }) => name === 'nothrow')) return false;
  const exceptions = exceptionsOf(asFunction(fn));
  return exceptions.kind === 'any' || (exceptions.kind === 'dynamic' && exceptions.types.length > 0);
}

export const destructorCanThrow = (type: Type): boolean => functionCanThrow(destructorOf(type));

function throwsItself(expression: Expression): boolean {
  const destroysArgument = (values: Expression[]): boolean =>
    values.some(({ type, category }) => category === 'prvalue' && destructorCanThrow(type));
  switch (expression.kind) {
    case 'throw':
    case 'statements':
      return true;
    case 'call':
      return (
        destroysArgument(expression.values) ||
        ('function' in expression.callee
          ? functionCanThrow(expression.callee.function)
          : !expression.signature.isNoexcept)
      );
    case 'construct':
      return destroysArgument(expression.values) || functionCanThrow(expression.function);
    case 'destroy':
      return functionCanThrow(expression.function);
    case 'materialize':
      return destructorCanThrow(expression.type);
    case 'new':
      return functionCanThrow(expression.allocator);
    case 'delete':
      return (
        functionCanThrow(expression.deallocator) ||
        (expression.operand.type.kind === 'pointer' && destructorCanThrow(expression.operand.type.to))
      );
    default:
      return false;
  }
}

export const canThrow = (expression: Expression): boolean => someWithin(expression, throwsItself);

export function analyzeNoexcept(scope: Scope, syntax: ExpressionSyntax, at: Span): Expression {
  rejectLambdaIn(scope, syntax, at);
  const inner = unevaluated(scope);
  const operand = discarded(inner, analyzeExpression(inner, syntax));
  checkDefaultsAreKnown(operand, awaitsCompletion);
  return boolean(scope, !canThrow(operand), at);
}
