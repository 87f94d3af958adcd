// `if` and `switch` [stmt.select].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { StatementSyntax } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { checkNarrowing } from '../conversions/lists';
import { countOfUses, markOnlyWhen } from '../dead-code';
import { analyzeExpression } from '../expressions/analyze';
import { integerValue } from '../expressions/constant';
import { toCondition, toIntegral, toPromoted } from '../expressions/contextual';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import { childScope, type Scope, unevaluated } from '../names/scope';
import { isInTemplate } from '../templates/mentions';
import { checkJump, contextOf } from './context';
import { analyzeCondition, analyzeStatement, analyzeSubstatement, blockOf, declarations } from './statements';

type SyntaxOf<Kind> = StatementSyntax & { kind: Kind };

interface Head {
  /** Holds what the setup and the condition declare. */
  scope: Scope;
  setup: Statement[];
  value: Expression;
}

function analyzeHead(outer: Scope, syntax: SyntaxOf<'if' | 'switch'>, isElseIf = false): Head {
  // A scope for each `else if` would make every lookup in a long ladder slow.
  const needsScope = !isElseIf || syntax.setup || syntax.condition.kind === 'simple';
  const scope = needsScope ? childScope(outer, 'block') : outer;
  const setup = syntax.setup ? analyzeStatement(scope, syntax.setup) : [];
  const { variable, value } = analyzeCondition(scope, syntax.condition);
  return { scope, setup: variable ? [...setup, ...declarations(scope, [variable])] : setup, value };
}

const withSetup = (setup: Statement[], statement: Statement | undefined, at: Span): Statement | undefined =>
  setup.length > 0 ? blockOf(statement ? [...setup, statement] : setup, at) : statement;

/** Outside a template the discarded branch must still be well-formed [stmt.if]. */
function checkDiscarded(scope: Scope, branch: StatementSyntax | undefined): void {
  if (branch && !isInLibrary(branch.at) && !isInTemplate(scope)) analyzeSubstatement(unevaluated(scope), branch);
}

interface Rung {
  /** The `else` branch, if it is still to be analysed. */
  rest?: StatementSyntax;
  complete: (otherwise: Statement | undefined) => Statement | undefined;
}

function analyzeRung({ scope, setup, value }: Head, syntax: SyntaxOf<'if'>): Rung {
  const { at, whenFalse: rest } = syntax;
  const condition = toCondition(scope, value);
  if (syntax.isConstexpr) {
    const holds = integerValue(scope, condition, "the condition of 'if constexpr'") !== 0n;
    checkDiscarded(scope, holds ? rest : syntax.whenTrue);
    const context = contextOf(scope, at);
    context.guard = { problem: "enters an 'if constexpr'", at, outer: context.guard };
    const chosen = holds ? analyzeSubstatement(scope, syntax.whenTrue) : undefined;
    return { rest: holds ? undefined : rest, complete: (otherwise) => withSetup(setup, chosen ?? otherwise, at) };
  }
  const start = countOfUses(scope);
  const whenTrue = analyzeSubstatement(scope, syntax.whenTrue);
  markOnlyWhen(scope, start, condition, true);
  const usesBeforeRest = countOfUses(scope);
  const complete: Rung['complete'] = (whenFalse) => {
    markOnlyWhen(scope, usesBeforeRest, condition, false);
    return withSetup(setup, { kind: 'if', at, condition, whenTrue, whenFalse }, at);
  };
  return { rest, complete };
}

/** A ladder of `else if` is followed in a loop, since it can be long. */
export function analyzeIf(outer: Scope, syntax: StatementSyntax): Statement | undefined {
  const rungs: Rung[] = [];
  let scope = outer;
  let rest: StatementSyntax | undefined = syntax;
  while (rest?.kind === 'if') {
    const head = analyzeHead(scope, rest, rungs.length > 0);
    const rung = analyzeRung(head, rest);
    rungs.push(rung);
    [scope, rest] = [head.scope, rung.rest];
  }
  return rungs.reduceRight((otherwise, { complete }) => complete(otherwise), rest && analyzeSubstatement(scope, rest));
}

export function analyzeSwitch(outer: Scope, syntax: SyntaxOf<'switch'>): Statement | undefined {
  const { at } = syntax;
  const { scope, setup, value: tested } = analyzeHead(outer, syntax);
  const context = contextOf(scope, at);
  const value = toPromoted(scope, toIntegral(scope, tested, "the value of a 'switch'"));
  const statement: Statement & { kind: 'switch' } = { kind: 'switch', at, value, cases: [], body: blockOf([], at) };
  context.switch = { statement, guard: context.guard, values: new Set(), ranges: [] };
  statement.body = analyzeSubstatement(scope, syntax.body);
  return withSetup(setup, statement, at);
}

export function analyzeCase(scope: Scope, { value, last, at }: SyntaxOf<'case'>): Statement {
  const context = contextOf(scope, at);
  const { statement, guard, values, ranges } =
    context.switch ?? fail(at, `'${value ? 'case' : 'default'}' is written only inside a 'switch'`);
  checkJump(guard, context.guard, at);
  const label = { name: value ? 'case' : 'default' };
  if (!value) {
    if (statement.otherwise) fail(at, "this 'switch' has a 'default' already");
    statement.otherwise = label;
  } else {
    const [low, high] = [value, last ?? value].map((each) => {
      const written = toIntegral(scope, analyzeExpression(scope, each), "a 'case' value");
      if (written.type.kind === 'integer') checkNarrowing(scope, written, statement.value.type);
      return integerValue(scope, copyInitialize(scope, statement.value.type, written), "a 'case' value");
    });
    if (values.has(low) || (last ? statement.cases : ranges).some((old) => old.low <= high && low <= old.high))
      fail(value.at, `this 'switch' has a case for ${low} already`);
    if (last) ranges.push({ low, high });
    else values.add(low);
    statement.cases.push({ low, high, label });
  }
  return { kind: 'label', at, label };
}
