// The expressions that continue a chain: each does something more to the operand on its left.
import type { ExpressionSyntax } from '../../syntax/tree';
import { countOfUses, markOnlyWhen } from '../dead-code';
import type { Scope } from '../names/scope';
import { analyzeOperand, analyzeOperands } from './analyze';
import { callOperand } from './callees';
import { analyzeDestructorCall, analyzeMember } from './members';
import { type Operand, toExpression } from './operands';
import { binaryOperation, postfixOperation, subscript } from './operators';

type SyntaxOf<Kind> = Extract<ExpressionSyntax, { kind: Kind }>;

/** A call of a name starts a chain, since its arguments take part in finding the name. */
export type Link =
  | SyntaxOf<'parenthesized' | 'postfix' | 'binary' | 'subscript' | 'member'>
  | (SyntaxOf<'call'> & { callee: Exclude<ExpressionSyntax, { kind: 'name' }> });

const LINK_KINDS = new Set<ExpressionSyntax['kind']>(['parenthesized', 'postfix', 'binary', 'subscript', 'member']);

export const isLink = (syntax: ExpressionSyntax): syntax is Link =>
  syntax.kind === 'call' ? syntax.callee.kind !== 'name' : LINK_KINDS.has(syntax.kind);

const destructorCalled = ({ callee }: SyntaxOf<'call'>): SyntaxOf<'member'> | undefined =>
  callee.kind === 'member' && callee.name.last.text.startsWith('~') ? callee : undefined;

export function leftOf(link: Link): ExpressionSyntax {
  switch (link.kind) {
    case 'parenthesized':
      return link.inner;
    case 'postfix':
      return link.operand;
    case 'binary':
      return link.left;
    case 'subscript':
    case 'member':
      return link.object;
    case 'call':
      return destructorCalled(link)?.object ?? link.callee;
  }
}

function analyzeBinary(scope: Scope, syntax: SyntaxOf<'binary'>, left: Operand): Operand {
  const { operator, at } = syntax;
  const start = countOfUses(scope);
  const right = analyzeOperand(scope, syntax.right);
  if ((operator === '&&' || operator === '||') && 'category' in left)
    markOnlyWhen(scope, start, left, operator === '&&');
  return binaryOperation(scope, operator, left, right, at, syntax);
}

export function analyzeLink(scope: Scope, link: Link, left: Operand): Operand {
  const { at } = link;
  switch (link.kind) {
    case 'parenthesized':
      return left;
    case 'postfix':
      return postfixOperation(scope, link.operator, toExpression(scope, left), at);
    case 'binary':
      return analyzeBinary(scope, link, left);
    case 'subscript':
      return subscript(scope, toExpression(scope, left), analyzeOperand(scope, link.index), at);
    case 'member':
      return analyzeMember(scope, link, toExpression(scope, left));
    case 'call': {
      const destructor = destructorCalled(link);
      return destructor
        ? analyzeDestructorCall(scope, destructor, toExpression(scope, left))
        : callOperand(scope, left, analyzeOperands(scope, link.values), at);
    }
  }
}
