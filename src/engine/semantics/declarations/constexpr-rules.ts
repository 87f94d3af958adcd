// What the body of a constexpr function may hold [dcl.constexpr].
import { fail } from '../../syntax/diagnostic';
import { operandsOf } from '../expressions/subexpressions';
import { destructorOf } from '../model/entities';
import type { Expression } from '../model/expressions';
import type { FunctionBody, Statement } from '../model/statements';
import { typeName } from '../model/type-names';
import type { FunctionSymbol } from '../symbols';

/** A call that every evaluation makes, and that can never be constant. */
function checkCalls(expression: Expression, name: string): void {
  const callee = expression.kind === 'call' && 'function' in expression.callee ? expression.callee.function : undefined;
  if (callee && !callee.isConstexpr && callee.at.file === expression.at.file)
    fail(expression.at, `'${name}' is constexpr, but it always calls '${callee.name}', which is not`);
  const isBranching = expression.kind === 'conditional' || expression.kind === 'logical';
  for (const operand of isBranching ? [] : operandsOf(expression)) checkCalls(operand, name);
}

function checkStatement(statement: Statement, { name, scope }: FunctionSymbol): void {
  const { year } = scope.unit.dialect;
  if (statement.kind === 'goto' || (statement.kind === 'try' && year < 2017))
    fail(statement.at, `'${statement.kind}' is not allowed in the constexpr function '${name}'`);
  if (statement.kind !== 'declare') return;
  const { variable } = statement;
  if (variable.storage === 'static')
    fail(variable.at, `the constexpr function '${name}' cannot have a static variable`);
  if (year < 2020 && !variable.initializer && variable.type.kind !== 'class')
    fail(variable.at, `'${variable.name}' must be initialised, because '${name}' is constexpr`);
  if (year < 2020 && destructorOf(variable.type))
    fail(
      variable.at,
      `a '${typeName(variable.type)}' has a destructor, so the constexpr function '${name}' cannot hold one`,
    );
}

export function checkConstexprBody(fn: FunctionSymbol, { block: { statements } }: FunctionBody): void {
  for (const statement of statements) checkStatement(statement, fn);
  const [first] = statements;
  const always = first?.kind === 'return' ? first.value : first?.kind === 'expression' ? first.expression : undefined;
  if (always) checkCalls(always, fn.name);
}
