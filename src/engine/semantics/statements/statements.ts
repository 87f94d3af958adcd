// From the syntax of a statement to its typed form [stmt].
import { fail, type Span } from '../../syntax/diagnostic';
import type { BlockSyntax, ConditionSyntax, DeclarationSyntax, StatementSyntax } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { countOfUses, markPerhapsDead } from '../dead-code';
import { declare, declareSimple } from '../declarations/declare';
import { analyzeExpression } from '../expressions/analyze';
import { discarded, make, variableAt } from '../expressions/build';
import type { Expression } from '../model/expressions';
import type { Block, Statement } from '../model/statements';
import { decayed, VOID } from '../model/types';
import { childScope, type Scope } from '../names/scope';
import type { VariableSymbol } from '../symbols';
import { failQuietly, recovering } from '../unit';
import { contextOf, labelNamed, within } from './context';
import { analyzeTry } from './handlers';
import { analyzeComputedGoto } from './label-values';
import { analyzeLoop, analyzeRangeFor } from './loops';
import { analyzeReturn } from './returns';
import { analyzeCase, analyzeIf, analyzeSwitch } from './selections';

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
    const declared = [...(variable.dimensions ?? []), variable, ...(variable.cleanup ? [variable.cleanup] : [])];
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

function analyzeLabel(scope: Scope, { name, at }: SyntaxOf<'label'>): Statement {
  const context = contextOf(scope, at);
  const label = labelNamed(context, name);
  if (label.at) fail(at, `the label '${name}' is defined twice`);
  return { kind: 'label', at, label: Object.assign(label, { at, guard: context.guard }) };
}

/** A run of labels is followed in a loop, since it can be long. */
function analyzeLabeled(scope: Scope, syntax: StatementSyntax): Statement[] {
  const labels: Statement[] = [];
  let rest = syntax;
  for (; rest.kind === 'case' || rest.kind === 'label'; rest = rest.statement)
    labels.push(rest.kind === 'case' ? analyzeCase(scope, rest) : analyzeLabel(scope, rest));
  return [...labels, ...analyzeStatement(scope, rest)];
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
      const start = countOfUses(scope);
      const value = analyzeExpression(scope, syntax.expression);
      if (onlyNames(value)) markPerhapsDead(scope, start, () => true);
      return [{ kind: 'expression', at, expression: discarded(scope, value) }];
    }
    case 'declaration':
      return analyzeDeclaration(scope, syntax.declaration);
    case 'if':
    case 'switch': {
      const selection = within(context, {}, () =>
        syntax.kind === 'if' ? analyzeIf(scope, syntax) : analyzeSwitch(scope, syntax),
      );
      return selection ? [selection] : [];
    }
    case 'while':
    case 'do':
    case 'for':
      return [within(context, {}, () => analyzeLoop(scope, syntax))];
    case 'range-for':
      return [within(context, {}, () => analyzeRangeFor(scope, syntax))];
    case 'case':
    case 'label':
      return analyzeLabeled(scope, syntax);
    case 'goto':
      context.gotos.push({ name: syntax.label, at, guard: context.guard });
      return [{ kind: 'goto', at, label: labelNamed(context, syntax.label) }];
    case 'computed-goto':
      return [analyzeComputedGoto(scope, syntax.address, at)];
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
    const start = countOfUses(scope);
    const result = analyzeStatement(scope, statement);
    if (!isReached) markPerhapsDead(scope, start, () => true);
    isReached &&= !JUMPS.has(statement.kind);
    return result;
  };
  const analyzed = within(contextOf(scope, at), {}, () => statements.flatMap(analyze));
  for (const [fn, defaults] of scope.outerDefaults ?? []) fn.defaults = defaults;
  return blockOf(analyzed, at);
}

/** GNU `({ …; value; })` */
export function analyzeStatementExpression(outer: Scope, { statements: list, at }: BlockSyntax): Expression {
  const scope = childScope(outer, 'block');
  return within(contextOf(scope, at), {}, () => {
    const statements = list.slice(0, -1).flatMap((statement) => analyzeStatement(scope, statement));
    let last = list.at(-1);
    for (; last?.kind === 'label'; last = last.statement) statements.push(analyzeLabel(scope, last));
    if (last && last.kind !== 'expression') statements.push(...analyzeStatement(scope, last));
    const value = last?.kind === 'expression' ? analyzeExpression(scope, last.expression) : undefined;
    const result = value && value.type.kind !== 'void' ? copyInitialize(scope, decayed(value.type), value) : value;
    return make({ kind: 'statements', statements, result }, result?.type ?? VOID, at);
  });
}
