// The statements of a constexpr function.
import type { Variable } from '../model/entities';
import type { Expression, ExpressionOf } from '../model/expressions';
import type { Label, Statement } from '../model/statements';
import { isTrue, numberIn } from './arithmetic';
import type { Evaluation, Task } from './evaluation';
import { evaluate, initialize, NOTHING, requireLiteral } from './expressions';
import { type Place, refuse, type Scalar } from './values';

type Completion = 'next' | 'break' | 'continue' | 'return';
type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

export function* initializeFully(run: Evaluation, place: Place, value: Expression): Task<void> {
  const kept = run.temporaries.length;
  yield* initialize(run, place, value);
  run.release(run.temporaries, kept);
}

function* evaluateFully(run: Evaluation, expression: Expression): Task<Scalar> {
  const kept = run.temporaries.length;
  const value = yield* evaluate(run, expression);
  run.release(run.temporaries, kept);
  return value;
}

function* declare(run: Evaluation, variable: Variable): Task<void> {
  if (variable.storage === 'static') {
    if (!variable.isConstant) refuse(variable.at, `it defines the static variable '${variable.name}'`);
    return;
  }
  requireLiteral(run, variable.type, variable);
  const place = run.declare(variable);
  if (variable.initializer) yield* initializeFully(run, place, variable.initializer);
}

function holds(statement: Statement | undefined, label: Label): boolean {
  switch (statement?.kind) {
    case 'label':
      return statement.label === label;
    case 'block':
      return statement.statements.some((each) => holds(each, label));
    case 'if':
      return holds(statement.whenTrue, label) || holds(statement.whenFalse, label);
    case 'loop':
      return holds(statement.body, label);
    default:
      return false;
  }
}

function* sequence(run: Evaluation, statements: Statement[], from?: Label): Task<Completion> {
  let sought = from;
  const { delegations } = run;
  for (const statement of statements) {
    run.delegations = delegations;
    if (sought && !holds(statement, sought)) {
      if (statement.kind === 'declare' && statement.variable.storage !== 'static') run.declare(statement.variable);
      continue;
    }
    const completion = yield* execute(run, statement, sought);
    sought = undefined;
    if (completion !== 'next') return completion;
  }
  return 'next';
}

function* loop(run: Evaluation, statement: StatementOf<'loop'>, from?: Label): Task<Completion> {
  const { conditionVariable, condition, step, body } = statement;
  const kept = run.locals.length;
  const { delegations } = run;
  for (let isFirst = true; ; isFirst = false) {
    run.delegations = delegations;
    if (!isFirst || (statement.testsFirst && !from)) {
      if (conditionVariable) yield* declare(run, conditionVariable);
      if (condition && !isTrue(yield* evaluateFully(run, condition))) return 'next';
    }
    const completion = yield* execute(run, body, isFirst ? from : undefined);
    if (completion === 'break') return 'next';
    if (completion === 'return') return completion;
    if (step) yield* evaluateFully(run, step);
    run.release(run.locals, kept);
  }
}

/** `from` is the case label inside the statement at which to start. */
export function execute(run: Evaluation, statement: Statement, from?: Label): Task<Completion> {
  run.count(statement.at);
  return run.bounded(perform(run, statement, from));
}

function* perform(run: Evaluation, statement: Statement, from?: Label): Task<Completion> {
  switch (statement.kind) {
    case 'block': {
      const kept = run.locals.length;
      const completion = yield* sequence(run, statement.statements, from);
      run.release(run.locals, kept);
      return completion;
    }
    case 'expression':
      yield* evaluateFully(run, statement.expression);
      return 'next';
    case 'declare':
      yield* declare(run, statement.variable);
      return 'next';
    case 'if': {
      const takesFirst = from
        ? holds(statement.whenTrue, from)
        : isTrue(yield* evaluateFully(run, statement.condition));
      const branch = takesFirst ? statement.whenTrue : statement.whenFalse;
      return branch ? yield* execute(run, branch, from) : 'next';
    }
    case 'loop':
      return yield* loop(run, statement, from);
    case 'switch': {
      const value = numberIn(yield* evaluateFully(run, statement.value), statement.at);
      const label =
        statement.cases.find(({ low, high }) => low <= value && value <= high)?.label ?? statement.otherwise;
      const completion = label ? yield* execute(run, statement.body, label) : 'next';
      return completion === 'break' ? 'next' : completion;
    }
    case 'return': {
      const { result } = run.frame;
      if (statement.value)
        yield* result ? initializeFully(run, result, statement.value) : evaluateFully(run, statement.value);
      return 'return';
    }
    case 'try':
      return yield* execute(run, statement.body);
    case 'label':
      return 'next';
    case 'break':
    case 'continue':
      return statement.kind;
    case 'goto':
      return refuse(statement.at, "it uses 'goto'");
  }
}

export function* statementExpression(run: Evaluation, node: ExpressionOf<'statements'>, into?: Place): Task<Scalar> {
  if ((yield* sequence(run, node.statements)) !== 'next') refuse(node.at, 'it jumps out of a statement expression');
  return node.result ? yield* evaluate(run, node.result, into) : NOTHING;
}
