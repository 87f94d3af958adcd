// Constant expressions [expr.const], evaluated on the typed tree.
import { isInLibrary, type Refusal, type Span } from '../../syntax/diagnostic';
import type { Variable } from '../model/entities';
import type { Expression } from '../model/expressions';
import { CONST, referenceTo } from '../model/types';
import { Evaluation } from './evaluation';
import { initialize } from './expressions';
import { isAggregate } from './places';
import { attempt, requirePermanent, settle, variablePlace } from './statics';
import { type ConstantContext, type ConstantValue, type Place, refuse } from './values';

export { type ConstantContext, constantKey, type ConstantValue } from './values';

export type ConstantResult =
  { ok: true; value: ConstantValue } | { ok: false; at: Span; reason: string; refusal: Refusal };

function valueIn(place: Place, at: Span): ConstantValue {
  if (place.type.kind === 'void') return { kind: 'void' };
  return isAggregate(place.type) ? { kind: 'aggregate', place } : (place.value ?? refuse(at, 'it has no value'));
}

/** A glvalue gives its address. */
export function evaluateConstant(expression: Expression, context: ConstantContext): ConstantResult {
  const { type, category, at } = expression;
  return attempt(at, (): ConstantResult => {
    const evaluation = new Evaluation(context);
    const place = evaluation.create(category === 'prvalue' ? type : referenceTo(type), { kind: 'temporary' });
    evaluation.run(initialize(evaluation, place, expression));
    requirePermanent(place, at);
    return { ok: true, value: valueIn(place, at) };
  });
}

/** Evaluates `variable.initializer` into the variable, once. A reference gives the address that it is bound to. */
export function evaluateInitializer(variable: Variable, context: ConstantContext): ConstantResult {
  const { at } = variable;
  return (
    settle(variable, context) ??
    attempt(at, (): ConstantResult => ({ ok: true, value: valueIn(variablePlace(variable), at) }))
  );
}

export function isConstantInitializer(variable: Variable, context: ConstantContext): boolean {
  return !(variable.initializer && plainlyVaries(variable.initializer)) && settle(variable, context) === undefined;
}

/** Spots the usual reasons without starting an evaluation. A long chain of operators nests to the left. */
function plainlyVaries(expression: Expression): boolean {
  for (let node = expression; ;) {
    switch (node.kind) {
      case 'arithmetic':
      case 'compare':
        if (plainlyVaries(node.right)) return true;
        node = node.left;
        break;
      case 'logical':
        node = node.left;
        break;
      case 'convert':
      case 'unary':
        node = node.operand;
        break;
      case 'load':
        if (node.operand.kind !== 'variable' || isAggregate(node.type)) return false;
        return !node.operand.variable.isConstant && !(node.operand.type.cv & CONST);
      case 'call':
        // The evaluator itself knows some of the library's functions.
        return (
          'function' in node.callee &&
          !node.callee.function.isConstexpr &&
          !isInLibrary(node.callee.function.at) &&
          !node.callee.function.name.startsWith('__builtin_')
        );
      default:
        return false;
    }
  }
}

/** For the many probes that only ask whether a prvalue is a constant integer. */
export function foldInteger(expression: Expression, context: ConstantContext): bigint | undefined {
  if (expression.kind === 'integer') return expression.value;
  if (plainlyVaries(expression)) return undefined;
  const result = evaluateConstant(expression, context);
  return result.ok && result.value.kind === 'integer' ? result.value.value : undefined;
}
