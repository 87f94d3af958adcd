// `offsetof`: the address of a member of an imaginary object at address 0.
import { integerSyntax } from '../../syntax/build';
import { fail } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { sizeOf } from '../model/layout';
import type { Scope } from '../names/scope';
import { analyzeExpression } from './analyze';
import { addressOf, convert, integer, size } from './build';
import { integerValue } from './constant';
import { binaryExpression } from './operators';

/** The designator `a.b[i]` as `object->a.b[0]`. */
function firstElementIn(object: ExpressionSyntax, designator: ExpressionSyntax): ExpressionSyntax {
  const { at } = designator;
  if (designator.kind === 'name') return { kind: 'member', at, object, isArrow: true, name: designator.name };
  if (designator.kind !== 'member' && designator.kind !== 'subscript')
    fail(at, "'offsetof' needs the name of a member");
  const inner = { ...designator, object: firstElementIn(object, designator.object) };
  return inner.kind === 'subscript' ? { ...inner, index: integerSyntax(0, at) } : inner;
}

export function offsetOf(
  scope: Scope,
  { type: to, designator, at }: ExpressionSyntax & { kind: 'offsetof' },
): Expression {
  const { target } = scope.unit;

  const object: ExpressionSyntax = {
    kind: 'cast',
    at,
    style: 'static_cast',
    type: { kind: 'pointer', at, to },
    operand: { kind: 'nullptr', at },
  };
  const partAt = (path: ExpressionSyntax): Expression => analyzeExpression(scope, firstElementIn(object, path));
  const start = integerValue(
    scope,
    convert('reinterpret', addressOf(partAt(designator)), target.sizeType),
    'an offset',
  );
  let offset = integer(target.sizeType, start, at);
  // An index need not be constant, so each is added by itself.
  for (let path = designator; path.kind === 'member' || path.kind === 'subscript'; path = path.object) {
    if (path.kind === 'member') continue;
    const stride = size(scope, sizeOf(partAt(path).type, target), at);
    offset = binaryExpression(
      scope,
      '+',
      offset,
      binaryExpression(scope, '*', stride, analyzeExpression(scope, path.index), at),
      at,
    );
  }
  return offset;
}
