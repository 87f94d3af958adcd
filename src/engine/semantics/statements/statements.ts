// From the syntax of a statement to its typed form [stmt].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { BlockSyntax, ConditionSyntax, DeclarationSyntax, StatementSyntax } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { checkNarrowing } from '../conversions/lists';
import { onlyWhen, perhapsDead } from '../dead-code';
import { declare, declareSimple } from '../declarations/declare';
import { analyzeExpression } from '../expressions/analyze';
import { discarded, make, variableAt } from '../expressions/build';
import { integerValue } from '../expressions/constant';
import { toCondition, toIntegral, toPromoted } from '../expressions/contextual';
import type { Expression } from '../model/expressions';
import type { Block, Statement } from '../model/statements';
import { decayed, VOID } from '../model/types';
import { childScope, type Scope, unevaluated } from '../names/scope';
import type { VariableSymbol } from '../symbols';
import { isInTemplate } from '../templates/mentions';
import { failQuietly, recovering } from '../unit';
import { checkJump, contextOf, labelNamed, within } from './context';
import { analyzeTry } from './handlers';
import { analyzeLoop, analyzeRangeFor } from './loops';
import { analyzeReturn } from './returns';

type SyntaxOf<Kind> = StatementSyntax & { kind: Kind };

const JUMPS = new Set<StatementSyntax['kind']>(['return', 'goto', 'break', 'continue']);

export const blockOf = (statements: Statement[], at: Span): Block => ({ kind: 'block', at, statements });

export function declarations(scope: Scope, variables: VariableSymbol[]): Statement[] {
  return variables.flatMap((variable): Statement[] => {
    const { at, name, storage, initializer, parent, isDefined } = variable;
    const context = contextOf(scope, at);
    if (parent !== context.function || !isDefined) return [];
    if (storage === 'automatic' && (initializer || variable.dynamicLength)) {
      context.guard = {
        problem: `skips the initialisation of '${name}'. Put braces around the code that uses it`,
        at,
        outer: context.guard,
      };
    }
    const declared = variable.cleanup ? [variable, variable.cleanup] : [variable];
    return declared.map((each) => ({ kind: 'declare', at, variable: each }));
  });
}

function analyzeDeclaration(scope: Scope, declaration: DeclarationSyntax): Statement[] {
  if (declaration.kind === 'simple') return declarations(scope, declareSimple(scope, declaration, 'public'));
  declare(scope, declaration, 'public');
  return [];
}

export function analyzeCondition(
  scope: Scope,
  syntax: ConditionSyntax,
): { variable?: VariableSymbol; value: Expression } {
  if (syntax.kind !== 'simple') return { value: analyzeExpression(scope, syntax) };
  const variable = declareSimple(scope, syntax, 'public')[0] ?? failQuietly(syntax.at);
  if (variable.type.kind === 'array') fail(variable.at, 'a condition cannot declare an array');
  return { variable, value: variableAt(variable, variable.at) };
}

/** The body of an `if`, a loop or a `switch`, which is a scope even without braces. */
export function analyzeSubstatement(scope: Scope, syntax: StatementSyntax): Statement {
  const block = analyzeBlock(
    scope,
    syntax.kind === 'block' ? syntax : { kind: 'block', at: syntax.at, statements: [syntax] },
    true,
  );
  const [only] = block.statements;
  return syntax.kind !== 'block' && block.statements.length === 1 && only.kind !== 'declare' ? only : block;
}

/** Runs `analyze` in a scope that holds the statement's setup and the variable of its condition. */
function withHead(
  outer: Scope,
  { setup, condition, at }: SyntaxOf<'if' | 'switch'>,
  analyze: (scope: Scope, value: Expression) => Statement[],
): Statement[] {
  return within(contextOf(outer, at), {}, () => {
    const scope = childScope(outer, 'block');
    const head = setup ? analyzeStatement(scope, setup) : [];
    const { variable, value } = analyzeCondition(scope, condition);
    if (variable) head.push(...declarations(scope, [variable]));
    const rest = analyze(scope, value);
    return head.length > 0 ? [blockOf([...head, ...rest], at)] : rest;
  });
}

function analyzeIf(outer: Scope, syntax: SyntaxOf<'if'>): Statement[] {
  return withHead(outer, syntax, (scope, value) => {
    const condition = toCondition(scope, value);
    if (syntax.isConstexpr) {
      const chosen =
        integerValue(scope, condition, "the condition of 'if constexpr'") !== 0n ? syntax.whenTrue : syntax.whenFalse;
      // Outside a template the discarded branch must still be well-formed [stmt.if].
      const other = chosen === syntax.whenTrue ? syntax.whenFalse : syntax.whenTrue;
      if (other && !isInLibrary(other.at) && !isInTemplate(scope)) analyzeSubstatement(unevaluated(scope), other);
      return chosen ? [analyzeSubstatement(scope, chosen)] : [];
    }
    const branch = (each: StatementSyntax, when: boolean): Statement =>
      onlyWhen(scope, condition, when, () => analyzeSubstatement(scope, each));
    const whenTrue = branch(syntax.whenTrue, true);
    return [
      {
        kind: 'if',
        at: syntax.at,
        condition,
        whenTrue,
        whenFalse: syntax.whenFalse && branch(syntax.whenFalse, false),
      },
    ];
  });
}

function analyzeSwitch(outer: Scope, syntax: SyntaxOf<'switch'>): Statement[] {
  const { at } = syntax;
  return withHead(outer, syntax, (scope, condition) => {
    const context = contextOf(scope, at);
    const value = toPromoted(scope, toIntegral(scope, condition, "the value of a 'switch'"));
    const statement: Statement & { kind: 'switch' } = { kind: 'switch', at, value, cases: [], body: blockOf([], at) };
    statement.body = within(
      context,
      { switch: { statement, guard: context.guard, values: new Set(), ranges: [] } },
      () => analyzeSubstatement(scope, syntax.body),
    );
    return [statement];
  });
}

function analyzeCase(scope: Scope, { value, last, at }: SyntaxOf<'case'>): Statement {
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

function analyzeLabel(scope: Scope, { name, at }: SyntaxOf<'label'>): Statement {
  const context = contextOf(scope, at);
  const label = labelNamed(context, name);
  if (label.at) fail(at, `the label '${name}' is defined twice`);
  return { kind: 'label', at, label: Object.assign(label, { at, guard: context.guard }) };
}

const onlyNames = (expression: Expression): boolean =>
  expression.kind === 'convert' && expression.conversion === 'discard'
    ? onlyNames(expression.operand)
    : expression.kind === 'variable' || expression.kind === 'function';

function analyzeUnguarded(scope: Scope, syntax: StatementSyntax): Statement[] {
  const { at } = syntax;
  const context = contextOf(scope, at);
  switch (syntax.kind) {
    case 'empty':
      return [];
    case 'block':
      return [analyzeBlock(scope, syntax)];
    case 'expression': {
      const value: Expression = perhapsDead(
        scope,
        () => onlyNames(value),
        () => analyzeExpression(scope, syntax.expression),
      );
      return [{ kind: 'expression', at, expression: discarded(scope, value) }];
    }
    case 'declaration':
      return analyzeDeclaration(scope, syntax.declaration);
    case 'if':
      return analyzeIf(scope, syntax);
    case 'switch':
      return analyzeSwitch(scope, syntax);
    case 'while':
    case 'do':
    case 'for':
      return [within(context, {}, () => analyzeLoop(scope, syntax))];
    case 'range-for':
      return [within(context, {}, () => analyzeRangeFor(scope, syntax))];
    case 'case':
      return [analyzeCase(scope, syntax), ...analyzeStatement(scope, syntax.statement)];
    case 'label':
      return [analyzeLabel(scope, syntax), ...analyzeStatement(scope, syntax.statement)];
    case 'goto':
      context.gotos.push({ name: syntax.label, at, guard: context.guard });
      return [{ kind: 'goto', at, label: labelNamed(context, syntax.label) }];
    case 'break':
    case 'continue':
      if (context.loopDepth === 0 && (syntax.kind === 'continue' || !context.switch))
        fail(at, `'${syntax.kind}' is not inside a loop${syntax.kind === 'break' ? " or a 'switch'" : ''}`);
      return [{ kind: syntax.kind, at }];
    case 'return':
      return [analyzeReturn(scope, syntax.value, at)];
    case 'try':
      return [analyzeTry(scope, syntax)];
  }
}

export const analyzeStatement = (scope: Scope, syntax: StatementSyntax): Statement[] =>
  recovering(scope.unit, () => analyzeUnguarded(scope, syntax)) ?? [];

export function analyzeBlock(outer: Scope, { statements, at }: BlockSyntax, sharesNamesWithParent = false): Block {
  const scope = Object.assign(childScope(outer, 'block'), { sharesNamesWithParent });
  let isReached = true;
  const analyze = (statement: StatementSyntax): Statement[] => {
    isReached ||= statement.kind === 'label' || statement.kind === 'case';
    if (!isReached)
      return perhapsDead(
        scope,
        () => true,
        () => analyzeStatement(scope, statement),
      );
    isReached = !JUMPS.has(statement.kind);
    return analyzeStatement(scope, statement);
  };
  const analyzed = within(contextOf(scope, at), {}, () => statements.flatMap(analyze));
  for (const [fn, defaults] of scope.outerDefaults ?? []) fn.defaults = defaults;
  return blockOf(analyzed, at);
}

/** GNU `({ …; value; })` */
export function analyzeStatementExpression(outer: Scope, { statements: list, at }: BlockSyntax): Expression {
  const scope = childScope(outer, 'block');
  const last = list.at(-1);
  return within(contextOf(scope, at), {}, () => {
    const statements = (last?.kind === 'expression' ? list.slice(0, -1) : list).flatMap((statement) =>
      analyzeStatement(scope, statement),
    );
    const value = last?.kind === 'expression' ? analyzeExpression(scope, last.expression) : undefined;
    const result = value && value.type.kind !== 'void' ? copyInitialize(scope, decayed(value.type), value) : value;
    return make({ kind: 'statements', statements, result }, result?.type ?? VOID, at);
  });
}
