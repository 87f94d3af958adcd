// Fold expressions [expr.prim.fold].
import { fail } from '../../syntax/diagnostic';
import { exceedChain, MAX_TREE_HEIGHT } from '../../syntax/limits';
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Scope } from '../names/scope';
import { expand, packsIn } from '../templates/packs';
import { analyzeOperand } from './analyze';
import { boolean, toVoid } from './build';
import type { Operand } from './operands';
import { binaryOperation } from './operators';

export function analyzeFold(scope: Scope, { operator, left, right, at }: ExpressionSyntax & { kind: 'fold' }): Operand {
  const foldsRight = left !== undefined && (!right || packsIn(scope, left).length > 0);
  const side = (syntax: ExpressionSyntax | undefined, isPack: boolean): Operand[] => {
    if (!syntax) return [];
    return isPack
      ? expand(scope, syntax, at).map((element) => analyzeOperand(element.scope, syntax))
      : [analyzeOperand(scope, syntax)];
  };
  const operands = [...side(left, foldsRight), ...side(right, !foldsRight)];
  if (operands.length > MAX_TREE_HEIGHT) exceedChain(at);
  if (operands.length === 0) {
    if (operator === '&&' || operator === '||') return boolean(scope, operator === '&&', at);
    return operator === ','
      ? toVoid(scope, boolean(scope, true, at))
      : fail(at, `an empty pack cannot be folded with '${operator}'`);
  }
  if (foldsRight) return operands.reduceRight((rest, each) => binaryOperation(scope, operator, each, rest, at));
  return operands.reduce((sofar, each) => binaryOperation(scope, operator, sofar, each, at));
}
