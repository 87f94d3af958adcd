// [dcl.type.decltype]
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { referenceTo, type Type } from '../model/types';
import { findName, meaningOf } from '../names/qualified';
import { type Scope, unevaluated } from '../names/scope';
import { asVariable } from '../symbols';
import { analyzeExpression } from './analyze';
import { variableAt } from './build';

export const typeWithCategory = ({ type, category }: Expression): Type =>
  category === 'prvalue' ? type : referenceTo(type, category === 'xvalue');

export function declaredTypeOf(scope: Scope, syntax: ExpressionSyntax): Type {
  if (syntax.kind === 'name') {
    const found = findName(scope, syntax.name);
    const entry = found === 'dependent' ? undefined : found.entries[0];
    const named = entry && meaningOf(entry.named, syntax.name.last.text, syntax.at);
    if (named?.kind === 'variable') return named.declaredType ?? named.type;
    if (named?.kind === 'field') return named.type;
    if (named?.kind === 'part') return named.select(variableAt(named.variable, syntax.at)).type;
  }
  const expression = analyzeExpression(unevaluated(scope), syntax);
  if (syntax.kind !== 'name' && syntax.kind !== 'member') return typeWithCategory(expression);
  const named = expression.kind === 'comma' ? expression.right : expression;
  if (named.kind === 'variable') return asVariable(named.variable).declaredType ?? named.variable.type;
  return named.kind === 'field' ? named.field.type : named.type;
}
