// What the body of a constexpr function may hold [dcl.constexpr].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import { operandsOf, someWithin } from '../expressions/subexpressions';
import { virtualBasesOf } from '../model/base-graph';
import { destructorOf } from '../model/entities';
import type { Expression } from '../model/expressions';
import type { FunctionBody, Statement } from '../model/statements';
import { typeName } from '../model/type-names';
import { innermostElement, type Type } from '../model/types';
import { entriesIn } from '../names/shelves';
import { classOf, CONSTRUCTORS, type FunctionSymbol } from '../symbols';
import { liftedRule } from '../unit';

/** A call that every evaluation makes, and that can never be constant. */
function checkCalls(expression: Expression, name: string): void {
  const check = (part: Expression): false => {
    const target = part.kind === 'call' ? part.callee : part.kind === 'construct' ? part : undefined;
    const callee = target && 'function' in target ? target.function : undefined;
    if (callee && !callee.isConstexpr && callee.at.file === part.at.file)
      fail(part.at, `'${name}' is constexpr, but it always calls '${callee.name}', which is not`);
    return false;
  };
  someWithin(expression, check, (whole) =>
    whole.kind === 'conditional' || whole.kind === 'logical' ? [] : operandsOf(whole),
  );
}

/** Why no constant expression can make an object of the type, if that is so [basic.types]. */
export function whyNotLiteral(type: Type): string | undefined {
  if (destructorOf(type)) return `a '${typeName(type)}' has a destructor`;
  const cls = classOf(type);
  if (
    !cls?.isComplete ||
    cls.isAggregate ||
    cls.isClosure ||
    !cls.declaresConstructor ||
    cls.inheritsConstructorsFrom.length > 0 ||
    isInLibrary(cls.at)
  )
    return undefined;
  const canBuild = entriesIn(cls.scope, CONSTRUCTORS).some(
    ({ named }) =>
      named.kind !== 'function' || (named.isConstexpr && named.special !== 'copy' && named.special !== 'move'),
  );
  return canBuild ? undefined : `a '${typeName(type)}' has no constexpr constructor`;
}

function statementsWithin(outermost: Statement[]): Statement[] {
  const all = [...outermost];
  // The list grows while it is read.
  for (const statement of all) {
    if (statement.kind === 'block') for (const inner of statement.statements) all.push(inner);
    if (statement.kind === 'if') all.push(statement.whenTrue, ...(statement.whenFalse ? [statement.whenFalse] : []));
    if (statement.kind === 'loop' || statement.kind === 'switch') all.push(statement.body);
  }
  return all;
}

function checkStatement(statement: Statement, fn: FunctionSymbol): void {
  const { name, scope } = fn;
  const { year } = scope.unit.dialect;
  if (statement.kind === 'goto' || (statement.kind === 'try' && year < 2017))
    fail(statement.at, `'${statement.kind}' is not allowed in the constexpr function '${name}'`);
  if (statement.kind !== 'declare') return;
  const { variable } = statement;
  if (variable.storage === 'static')
    fail(variable.at, `the constexpr function '${name}' cannot have a static variable`);
  if (year < 2020 && !variable.initializer && variable.type.kind !== 'class')
    fail(variable.at, `'${variable.name}' must be initialised, because '${name}' is constexpr`);
  const reason = year < 2020 && whyNotLiteral(variable.type);
  if (reason) fail(variable.at, `${reason}, so the constexpr function '${name}' cannot hold one`);
}

export function checkConstexprSignature(
  { name, at, type, form, parent, scope }: FunctionSymbol,
  isDefinition: boolean,
): void {
  if (scope.unit.dialect.year >= 2020) return;
  if (form === 'destructor') fail(at, "before C++20 a destructor cannot be 'constexpr'");
  if (form === 'constructor' && parent?.kind === 'class' && virtualBasesOf(parent).length > 0)
    fail(at, "a class with a virtual base cannot have a 'constexpr' constructor");
  const reason = isDefinition && [type.result, ...type.parameters].map(whyNotLiteral).find(Boolean);
  if (reason) fail(at, `${reason}, so the constexpr function '${name}' cannot take or return one`);
}

export function checkConstexprBody(fn: FunctionSymbol, { block: { statements }, initializers }: FunctionBody): void {
  const { scope, name } = fn;
  const { year } = scope.unit.dialect;
  const unset = initializers.find(
    ({ value }) => value.kind === 'uninitialized' && innermostElement(value.type).kind !== 'class',
  );
  if (unset && year < 2020)
    liftedRule(scope, fn.at, `the constexpr constructor of '${name}' must initialise every member`);
  const extra = statements.find(({ kind }, index) => kind !== 'return' || index > 0);
  if (extra && year < 2014)
    liftedRule(scope, extra.at, `in C++11 the constexpr function '${name}' can hold only one 'return'`);
  for (const statement of statementsWithin(statements)) checkStatement(statement, fn);
  for (const { value } of initializers) checkCalls(value, name);
  const [first] = statements;
  const always = first?.kind === 'return' ? first.value : first?.kind === 'expression' ? first.expression : undefined;
  if (always) checkCalls(always, fn.name);
}
