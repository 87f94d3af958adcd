// Loops [stmt.iter]. A range-for becomes the loop that [stmt.ranged] gives.
import { autoType } from '../../syntax/build';
import { fail, type Span } from '../../syntax/diagnostic';
import type { SimpleDeclaration, StatementSyntax, TypeSyntax } from '../../syntax/tree';
import { declareBindings } from '../declarations/bindings';
import { createVariable } from '../declarations/create';
import { setInitializer } from '../declarations/initial-values';
import { placeholderType } from '../declarations/variable-types';
import { analyzeExpression, analyzeOperand } from '../expressions/analyze';
import { discarded, size, toPrvalue, variableAt } from '../expressions/build';
import { callOverloads } from '../expressions/calls';
import { toCondition } from '../expressions/contextual';
import { overloadSet } from '../expressions/identifiers';
import { callMember } from '../expressions/members';
import type { Initializer, Operand } from '../expressions/operands';
import { binaryExpression, unaryOperation } from '../expressions/operators';
import { shapeOf } from '../expressions/variable-arrays';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import { typeName } from '../model/type-names';
import { withArgumentLookup } from '../names/argument-lookup';
import { lookupMember } from '../names/lookup';
import { addName, childScope, type Scope } from '../names/scope';
import { classOf, type VariableSymbol } from '../symbols';
import { contextOf, within } from './context';
import { analyzeCondition, analyzeStatement, analyzeSubstatement, blockOf, declarations } from './statements';

function loopBody(scope: Scope, syntax: StatementSyntax): Statement {
  const context = contextOf(scope, syntax.at);
  return within(context, { loopDepth: context.loopDepth + 1 }, () => analyzeSubstatement(scope, syntax));
}

export function analyzeLoop(outer: Scope, syntax: StatementSyntax & { kind: 'while' | 'do' | 'for' }): Statement {
  const { at } = syntax;
  const scope = childScope(outer, 'block');
  if (syntax.kind === 'do') {
    const body = loopBody(scope, syntax.body);
    return {
      kind: 'loop',
      at,
      testsFirst: false,
      body,
      condition: toCondition(scope, analyzeExpression(scope, syntax.condition)),
    };
  }
  const setup = syntax.kind === 'for' && syntax.setup ? analyzeStatement(scope, syntax.setup) : [];
  const test = syntax.condition && analyzeCondition(scope, syntax.condition);
  const condition = test && toCondition(scope, test.value);
  const step =
    syntax.kind === 'for' && syntax.step ? discarded(scope, analyzeExpression(scope, syntax.step)) : undefined;
  const loop: Statement = {
    kind: 'loop',
    at,
    testsFirst: true,
    conditionVariable: test?.variable,
    condition,
    step,
    body: loopBody(scope, syntax.body),
  };
  return setup.length > 0 ? blockOf([...setup, loop], at) : loop;
}

function variableFrom(scope: Scope, name: string, syntax: TypeSyntax, operand: Operand, at: Span): VariableSymbol {
  const initializer: Initializer = { style: 'copy', operands: [operand] };
  const variable = createVariable(scope, name, placeholderType(scope, syntax, initializer, at), 'automatic', at);
  setInitializer(scope, variable, initializer);
  return variable;
}

function boundsOf(scope: Scope, range: Expression, dynamicLength: Expression | undefined): Expression[] {
  const { type, at } = range;
  if (type.kind === 'array') {
    const length =
      dynamicLength ?? size(scope, type.length ?? fail(at, 'an array of unknown size has no end to loop to'), at);
    return [toPrvalue(scope, range), binaryExpression(scope, '+', range, length, at)];
  }
  const cls = classOf(type);
  const names = ['begin', 'end'];
  if (cls && names.every((name) => lookupMember(cls, name, at).entries.length > 0))
    return names.map((name) => callMember(scope, range, name, [], at));
  return names.map((text) => {
    const entries = withArgumentLookup([], text, [range], at);
    if (entries.length === 0 || type.kind === 'pointer')
      fail(
        at,
        `cannot loop over a '${typeName(type)}': it has no begin() and end()${type.kind === 'pointer' ? '. A pointer does not know how many elements follow' : ''}`,
      );
    return callOverloads(scope, overloadSet(scope, { entries }, { at, text }, false, at), [range], at);
  });
}

function declareElement(scope: Scope, declaration: SimpleDeclaration, value: Expression): VariableSymbol[] {
  const [declarator] = declaration.declarators;
  if (declarator.bindings) return declareBindings(scope, declaration, declarator, { style: 'copy', operands: [value] });
  const variable = variableFrom(scope, declarator.name?.last.text ?? '', declarator.type, value, declarator.at);
  addName(scope, variable.name, variable, variable.at);
  return [variable];
}

export function analyzeRangeFor(outer: Scope, syntax: StatementSyntax & { kind: 'range-for' }): Statement {
  const { at } = syntax.range;
  const scope = childScope(outer, 'block');
  const setup = syntax.setup ? analyzeStatement(scope, syntax.setup) : [];
  const auto = autoType(at);
  const hidden = (name: string, type: TypeSyntax, operand: Operand): VariableSymbol =>
    Object.assign(variableFrom(scope, name, type, operand, at), { isHidden: true });
  const operand = analyzeOperand(scope, syntax.range);
  const range = hidden('__range', { kind: 'reference', at, to: auto, isRvalue: true }, operand);
  const bounds = boundsOf(scope, variableAt(range, at), shapeOf(scope, operand)?.lengths[0]);
  const [begin, end] = bounds.map((bound, index) => hidden(index === 0 ? '__begin' : '__end', auto, bound));
  const head = declarations(scope, [range, begin, end]);
  const condition = toCondition(scope, binaryExpression(scope, '!=', variableAt(begin, at), variableAt(end, at), at));
  const step = discarded(scope, unaryOperation(scope, '++', variableAt(begin, at), at));
  const inner = childScope(scope, 'block');
  const element = declarations(
    inner,
    declareElement(inner, syntax.element, unaryOperation(scope, '*', variableAt(begin, at), at)),
  );
  const body = blockOf([...element, loopBody(inner, syntax.body)], syntax.body.at);
  return blockOf(
    [...setup, ...head, { kind: 'loop', at: syntax.at, testsFirst: true, condition, step, body }],
    syntax.at,
  );
}
