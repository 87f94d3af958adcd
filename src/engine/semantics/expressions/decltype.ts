// [dcl.type.decltype]
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { referenceTo, type Type } from '../model/types';
import { checkAccess } from '../names/access';
import { findName, meaningOf } from '../names/qualified';
import { type Scope, unevaluated } from '../names/scope';
import { asVariable } from '../symbols';
import { LAMBDA, mentionsOf } from '../templates/mentions';
import { analyzeExpression } from './analyze';
import { variableAt } from './build';

export const typeWithCategory = ({ type, category }: Expression): Type =>
  category === 'prvalue' ? type : referenceTo(type, category === 'xvalue');

/** For an operand that is not evaluated, or a template argument [expr.prim.lambda]. */
export function rejectLambdaIn(scope: Scope, operand: object, at: Span): void {
  if (scope.unit.dialect.year < 2020 && !isInLibrary(at) && mentionsOf(operand).names.has(LAMBDA))
    fail(at, 'before C++20 a lambda cannot be written where it is not evaluated');
}

export function declaredTypeOf(scope: Scope, syntax: ExpressionSyntax): Type {
  if (syntax.kind === 'name') {
    const found = findName(scope, syntax.name);
    const entry = found === 'dependent' ? undefined : found.entries[0];
    const named = entry && meaningOf(entry.named, syntax.name.last.text, syntax.at);
    if (entry && found !== 'dependent' && (named?.kind === 'variable' || named?.kind === 'field'))
      checkAccess(scope, entry, found.namingClass, named.name, syntax.at);
    if (named?.kind === 'constant' && named.value.kind === 'address') return named.value.type;
    if (named?.kind === 'variable') return named.declaredType ?? named.type;
    if (named?.kind === 'field') return named.type;
    if (named?.kind === 'part') {
      const part = named.select(variableAt(named.variable, syntax.at));
      return part.kind === 'field' && part.field.type.kind === 'reference' ? part.field.type : part.type;
    }
  }
  const expression = analyzeExpression(unevaluated(scope), syntax);
  if (syntax.kind !== 'name' && syntax.kind !== 'member') return typeWithCategory(expression);
  const named = expression.kind === 'comma' ? expression.right : expression;
  if (named.kind === 'variable') return asVariable(named.variable).declaredType ?? named.variable.type;
  return named.kind === 'field' ? named.field.type : named.type;
}
