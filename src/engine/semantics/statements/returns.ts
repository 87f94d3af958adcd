// `return` [stmt.return], and moving from a local that is about to die [class.copy.elision].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import { implicitConversion } from '../conversions/implicit';
import { constructorsOf, copyInitialize } from '../conversions/initialization';
import { type Call, chooseOverload } from '../conversions/overloads';
import { derivesFrom, isSameOrDerived } from '../conversions/standard';
import { countOfUses, markPerhapsDead } from '../dead-code';
import { useDestructor } from '../declarations/uses';
import { analyzeOperand, withoutParentheses } from '../expressions/analyze';
import { asXvalue } from '../expressions/build';
import { declaredTypeOf } from '../expressions/decltype';
import { describe, type Operand } from '../expressions/operands';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import { typeName } from '../model/type-names';
import {
  functionType,
  sameUnqualified,
  type Type,
  unqualified,
  VOID,
  VOLATILE,
  withoutReference,
} from '../model/types';
import type { Scope } from '../names/scope';
import { asVariable, classOf, type FunctionSymbol, type VariableSymbol } from '../symbols';
import { DECLTYPE_AUTO } from '../templates/patterns';
import { deducePlaceholder } from '../templates/placeholders';
import { attempt, hasFeature } from '../unit';
import { contextOf } from './context';
import { warnOfReturn } from './warnings';

const movesAsCpp20 = ({ unit: { dialect } }: Scope): boolean =>
  dialect.year >= 2020 || dialect.profile.language.movesAsCpp20;

/** The local object that the expression simply names. */
export function movableLocal(scope: Scope, syntax: ExpressionSyntax, operand: Operand): VariableSymbol | undefined {
  if (operand.kind !== 'variable' || withoutParentheses(syntax).kind !== 'name') return undefined;
  const variable = asVariable(operand.variable);
  const isObject =
    variable.type.kind !== 'reference' || (variable.type.isRvalue && movesAsCpp20(scope) && !isInLibrary(operand.at));
  return variable.storage !== 'static' &&
    isObject &&
    (operand.type.cv & VOLATILE) === 0 &&
    operand.type.kind === 'class'
    ? variable
    : undefined;
}

function canMove(scope: Scope, type: Type, moved: Expression): boolean {
  const cls = classOf(type);
  const { at } = moved;
  const call: Call = { operands: [moved], at, constructs: cls, skipsExplicit: true, firstIsStandard: 'always' };
  const isCopy = cls && isSameOrDerived(moved.type, type, at);
  const choice = isCopy
    ? chooseOverload(scope, constructorsOf(cls, at), call).best
    : implicitConversion(scope, moved, type);
  if (!choice) return false;
  // Before C++20 an object is not moved into one of its bases.
  const parameter = ('conversions' in choice ? choice.function : choice.via)?.type.parameters.at(0);
  return (
    movesAsCpp20(scope) || isInLibrary(at) || !parameter || !derivesFrom(moved.type, withoutReference(parameter), at)
  );
}

export function initializeByMoveOrCopy(scope: Scope, type: Type, value: Expression, mayMove: boolean): Expression {
  const moves =
    mayMove &&
    type.kind !== 'reference' &&
    hasFeature(scope, 'rvalue-references', value.at) &&
    canMove(scope, type, asXvalue(value));
  return copyInitialize(scope, type, moves ? asXvalue(value) : value);
}

function deduceResult(
  scope: Scope,
  fn: FunctionSymbol,
  placeholder: Type,
  syntax: ExpressionSyntax | undefined,
  operand: Operand | undefined,
  at: Span,
): void {
  if (operand?.kind === 'braced') fail(at, "an 'auto' result cannot be deduced from a list in braces");
  let result: Type = VOID;
  if (syntax && operand) {
    const isNamed = placeholder.key === DECLTYPE_AUTO.key && (syntax.kind === 'name' || syntax.kind === 'member');
    result = isNamed ? declaredTypeOf(scope, syntax) : deducePlaceholder(scope, placeholder, operand, at);
  }
  if (fn.type.result === placeholder) fn.type = functionType({ ...fn.type, result });
  if (fn.type.result.key !== result.key)
    fail(at, `this returns '${typeName(result)}', but an earlier 'return' gave '${typeName(fn.type.result)}'`);
}

export function analyzeReturn(scope: Scope, syntax: ExpressionSyntax | undefined, at: Span): Statement {
  const { function: fn, forbidsReturn } = contextOf(scope, at);
  if (forbidsReturn)
    fail(at, "the handler of a constructor's function-try-block cannot return: there is no object to give back");
  const operand = syntax && analyzeOperand(scope, syntax);
  // A discarded statement takes no part in deduction [dcl.spec.auto].
  if (fn.placeholderResult && scope.isUnevaluated) return { kind: 'return', at };
  if (fn.placeholderResult) deduceResult(scope, fn, fn.placeholderResult, syntax, operand, at);
  const { result } = fn.type;
  if (!syntax || !operand)
    return result.kind === 'void'
      ? { kind: 'return', at }
      : fail(at, `'${fn.name}' must return a value of type '${typeName(result)}'`);
  if (result.kind === 'void') {
    const isSpecial = fn.form === 'constructor' || fn.form === 'destructor';
    if ('type' in operand && operand.type.kind === 'void' && !isSpecial) return { kind: 'return', at, value: operand };
    fail(at, `'${fn.name}' returns nothing, so it cannot return ${describe(operand)}`);
  }
  const type = unqualified(result);
  const local = movableLocal(scope, syntax, operand);
  const named =
    local?.storage === 'automatic' && !local.isCaught && sameUnqualified(local.type, type) ? local : undefined;
  const start = countOfUses(scope);
  const value =
    'type' in operand
      ? initializeByMoveOrCopy(scope, type, operand, local !== undefined)
      : copyInitialize(scope, type, operand);
  if (named && scope.unit.dialect.profile.language.elidesNamedReturnValue) markPerhapsDead(scope, start, () => true);
  if (!isInLibrary(at)) warnOfReturn(scope, fn, value, at);
  attempt(() => useDestructor(scope, type, at));
  return { kind: 'return', at, value, named };
}
