// Conditions become jumps, without making a bool.
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import { integerRepresentation } from '../semantics/model/types';
import type { ComparisonOperator } from '../syntax/tree';
import type { Target } from './code';
import type { Emitter } from './emitter';
import { inlineCall, inlinedBodyOf } from './inlining';
import { Op, Order } from './opcodes';
import { literalValue, smallLiteral } from './scalars';
import { discard, operands, valueOf } from './values';

const MASKS: Record<ComparisonOperator, number> = {
  '==': Order.equal,
  '!=': Order.different,
  '<': Order.less,
  '>': Order.greater,
  '<=': Order.less | Order.equal,
  '>=': Order.greater | Order.equal,
};

/** Jumps when the truth of a scalar is `when`. */
export function branch(emitter: Emitter, node: Expression, when: boolean, target: Target): void {
  const mark = emitter.top;
  const literal = literalValue(node);
  if (literal !== undefined) {
    if ((literal !== 0n) === when) emitter.jump(target);
  } else if (node.kind === 'unary' && node.operator === '!') branch(emitter, node.operand, !when, target);
  else if (node.kind === 'convert' && node.conversion === 'boolean') branch(emitter, node.operand, when, target);
  else if (node.kind === 'compare') compare(emitter, node, when, target);
  else if (node.kind === 'logical') branchOnChain(emitter, node, when, target);
  else {
    const body = node.kind === 'call' && node.category === 'prvalue' ? inlinedBodyOf(node) : undefined;
    if (body && node.kind === 'call') inlineCall(emitter, node, body, () => branch(emitter, body, when, target));
    else emitter.jump(target, Op.jumpIfInteger, valueOf(emitter, node), 0, when ? Order.different : Order.equal);
  }
  emitter.top = mark;
}

/** `a || b || c`, or the same with `&&`. */
function branchOnChain(emitter: Emitter, node: ExpressionOf<'logical'>, when: boolean, target: Target): void {
  const decides = node.operator === '||';
  const afterwards = emitter.newTarget();
  const earlier: Expression[] = [];
  let { left } = node;
  for (; left.kind === 'logical' && left.operator === node.operator; { left } = left) earlier.push(left.right);
  for (const operand of [left, ...earlier.reverse()])
    branch(emitter, operand, decides, decides === when ? target : afterwards);
  branch(emitter, node.right, when, target);
  emitter.bind(afterwards);
}

function compare(emitter: Emitter, node: ExpressionOf<'compare'>, when: boolean, target: Target): void {
  const mask = when ? MASKS[node.operator] : Order.any & ~MASKS[node.operator];
  const literal = smallLiteral(node.right);
  if (literal !== undefined) return emitter.jump(target, Op.jumpIfInteger, valueOf(emitter, node.left), literal, mask);
  const [left, right] = operands(emitter, node.operator, node.left, node.right);
  emitter.jump(
    target,
    integerRepresentation(node.left.type)?.bytes === 8 ? Op.jumpIfWide : Op.jumpIf,
    left,
    right,
    mask,
  );
}

/** The same for a full-expression, whose temporaries die on both paths. */
export function branchOnCondition(emitter: Emitter, node: Expression, when: boolean, target: Target): void {
  const outer = emitter.link;
  const link = emitter.pushLink();
  const taken = emitter.newTarget();
  branch(emitter, node, when, taken);
  if (link.hasCleanups) {
    const afterwards = emitter.newTarget();
    emitter.leaveTo(outer, 'full-expression');
    emitter.jump(afterwards);
    emitter.bind(taken);
    emitter.leaveTo(outer, 'full-expression');
    emitter.jump(target);
    emitter.bind(afterwards);
  } else emitter.alias(taken, target);
  emitter.link = outer;
}

/** `?:`, with `compile` called for each branch that is not a throw. */
export function choose(
  emitter: Emitter,
  node: ExpressionOf<'conditional'>,
  compile: (chosen: Expression) => void,
): void {
  const end = emitter.newTarget();
  const mark = emitter.top;
  const arm = (chosen: Expression): void => {
    if (chosen.kind === 'throw') discard(emitter, chosen);
    else compile(chosen);
    emitter.top = mark;
  };
  let rest: Expression = node;
  for (; rest.kind === 'conditional'; rest = rest.whenFalse) {
    const otherwise = emitter.newTarget();
    branch(emitter, rest.condition, false, otherwise);
    arm(rest.whenTrue);
    emitter.jump(end);
    emitter.bind(otherwise);
  }
  arm(rest);
  emitter.bind(end);
}
