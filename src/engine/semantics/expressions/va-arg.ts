// `va_arg` [cstdarg.syn].
import { fail } from '../../syntax/diagnostic';
import type { ExpressionSyntax } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { pointerTo } from '../model/types';
import type { Scope } from '../names/scope';
import { requireComplete } from '../types/completeness';
import { resolveType } from '../types/resolve';
import { analyzeExpression } from './analyze';
import { make } from './build';

export function analyzeVaArg(scope: Scope, syntax: ExpressionSyntax & { kind: 'va-arg' }): Expression {
  const { at } = syntax;
  const list = analyzeExpression(scope, syntax.list);
  if (list.category !== 'lvalue' || list.type.key !== pointerTo(scope.unit.target.integers.char).key)
    fail(at, "the first argument of 'va_arg' must be a 'va_list' that it can change");
  const type = resolveType(scope, syntax.type);
  if (type.kind === 'reference' || type.kind === 'function')
    fail(at, `'va_arg' cannot give a '${typeName(type)}', which is not an object type`);
  requireComplete(scope, type, at, "use 'va_arg' for");
  return make({ kind: 'va-arg', list }, type, at);
}
