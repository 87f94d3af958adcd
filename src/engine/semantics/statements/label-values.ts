// GNU `&&label` and `goto *address`. A label's address is a small number, and the jump is a `switch` on it.
import { fail, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { callHook } from '../declarations/uses';
import { analyzeExpression } from '../expressions/analyze';
import { convert, size } from '../expressions/build';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import { addCv, CONST, pointerTo, VOID } from '../model/types';
import type { Scope } from '../names/scope';
import { type BodyContext, canJump, type ComputedGoto, contextOf, labelNamed } from './context';
import { blockOf } from './statements';

export function analyzeLabelAddress(scope: Scope, name: string, at: Span): Expression {
  const { addressedLabels } = contextOf(scope, at);
  if (!addressedLabels.has(name)) addressedLabels.set(name, { number: addressedLabels.size + 1, at });
  return convert('reinterpret', size(scope, addressedLabels.get(name)!.number, at), pointerTo(VOID));
}

export function analyzeComputedGoto(scope: Scope, syntax: ExpressionSyntax, at: Span): Statement {
  const context = contextOf(scope, at);
  const address = copyInitialize(scope, pointerTo(addCv(VOID, CONST)), analyzeExpression(scope, syntax));
  const value = convert('reinterpret', address, scope.unit.target.sizeType);
  const jump: ComputedGoto['jump'] = { kind: 'switch', at, value, cases: [], body: blockOf([], at) };
  context.computedGotos.push({ jump, guard: context.guard });
  return blockOf([jump, { kind: 'expression', at, expression: callHook(scope, 'abort', at) }], at);
}

/** At the end of the function, when it is known which labels can be jumped to. */
export function completeComputedGotos(context: BodyContext): void {
  for (const [name, { number, at }] of context.addressedLabels) {
    const target = labelNamed(context, name);
    if (!target.at) fail(at, `there is no label named '${name}' in this function`);
    for (const { jump, guard } of context.computedGotos) {
      if (!canJump(guard, target.guard)) continue;
      const label = { name: 'case' };
      jump.cases.push({ low: BigInt(number), high: BigInt(number), label });
      jump.body.statements.push({ kind: 'label', at: jump.at, label }, { kind: 'goto', at: jump.at, label: target });
    }
  }
}
