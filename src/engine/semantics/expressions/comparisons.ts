// C++20 comparisons: `<=>`, rewritten candidates [over.match.oper] and defaulted operators [class.compare].
import { fail, type Span } from '../../syntax/diagnostic';
import type { BinaryOperator } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { createHidden } from '../declarations/create';
import type { Expression } from '../model/expressions';
import type { Statement } from '../model/statements';
import { addCv, CONST, type Type, unqualified } from '../model/types';
import { lookupMember } from '../names/lookup';
import type { Scope } from '../names/scope';
import { pairedElements } from '../statements/element-loops';
import { classOf, type ClassSymbol, type VariableSymbol } from '../symbols';
import { hasPlaceholder } from '../templates/patterns';
import { standardType } from '../types/standard-types';
import { hasFeature } from '../unit';
import { boolean, fieldOf, integer, make, toBase, toPrvalue, variableAt } from './build';
import { comparedOperands, comparison } from './builtin-operators';
import { toCondition } from './contextual';
import { valueOfNamed } from './identifiers';
import type { Operand } from './operands';
import { binaryExpression, failOperator, resolveOperator, unaryOperation } from './operators';

const CATEGORIES = ['partial_ordering', 'weak_ordering', 'strong_ordering'];

const literalZero = (scope: Scope, at: Span): Expression => integer(scope.unit.target.integers.int, 0n, at);

function ordering(scope: Scope, type: Type, text: string, at: Span): Expression {
  const [entry] = lookupMember(
    classOf(type) ?? fail(at, "'<=>' must return one of the ordering types"),
    text,
    at,
  ).entries;
  return copyInitialize(scope, type, valueOfNamed(scope, entry.named, { at, text }, at));
}

const hidden = (scope: Scope, value: Expression): VariableSymbol =>
  createHidden(scope, unqualified(value.type), value.at, value);

export function builtinThreeWay(scope: Scope, left: Expression, right: Expression, at: Span): Expression {
  const variables = comparedOperands(scope, '<=>', left, right, at).map((operand) => hidden(scope, operand));
  const isPartial = variables[0].type.kind === 'float';
  const type = standardType(scope, isPartial ? 'partial_ordering' : 'strong_ordering', 'compare', at);
  const [a, b] = variables.map((variable) => toPrvalue(scope, variableAt(variable, at)));
  const outcomes = [
    ['<', 'less'],
    ['>', 'greater'],
    ['==', 'equivalent'],
  ] as const;
  const choice = outcomes.reduceRight(
    (whenFalse, [operator, name]) =>
      make(
        {
          kind: 'conditional',
          condition: comparison(scope, operator, a, b, at),
          whenTrue: ordering(scope, type, name, at),
          whenFalse,
        },
        type,
        at,
      ),
    ordering(scope, type, isPartial ? 'unordered' : 'equivalent', at),
  );
  return variables.reduceRight((body, variable) => make({ kind: 'let', variable, body }, type, at), choice);
}

/** For a comparison that no operator function serves as written. */
export function rewrittenComparison(
  scope: Scope,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  at: Span,
): Expression | undefined {
  if (!hasFeature(scope, 'three-way-comparison', at)) return undefined;
  const call = (name: string, operands: Operand[]): Expression | undefined => {
    const resolved = resolveOperator(scope, name, operands, at);
    return Array.isArray(resolved) ? undefined : resolved;
  };
  if (operator === '==') return call('==', [right, left]);
  if (operator === '!=') {
    const equal = call('==', [left, right]) ?? call('==', [right, left]);
    return equal && unaryOperation(scope, '!', equal, at);
  }
  if (!['<', '>', '<=', '>=', '<=>'].includes(operator)) return undefined;
  const forward = operator === '<=>' ? undefined : call('<=>', [left, right]);
  if (forward) return binaryExpression(scope, operator, forward, literalZero(scope, at), at);
  const reversed = call('<=>', [right, left]);
  return reversed && binaryExpression(scope, operator, literalZero(scope, at), reversed, at);
}

const comparedParts = (scope: Scope, cls: ClassSymbol, object: Expression): Expression[] => [
  ...cls.bases.map(({ entity }) => toBase(scope, object, entity.type)),
  ...cls.fields.map((field) => fieldOf(object, field)),
];

/** The statements of a defaulted comparison, and its result type. */
export function defaultedComparison(
  scope: Scope,
  name: string,
  declared: Type,
  left: Expression,
  right: Expression,
): { statements: Statement[]; result: Type } {
  const { at } = left;
  const operator = name.slice('operator'.length) as BinaryOperator;
  const returning = (value: Expression): Statement => ({ kind: 'return', at, value });
  const cls = classOf(left.type);
  if (!cls || (operator !== '==' && operator !== '<=>')) {
    const value = rewrittenComparison(scope, operator, left, right, at) ?? failOperator(operator, [left, right], at);
    return { statements: [returning(toCondition(scope, value))], result: declared };
  }
  const rights = comparedParts(scope, cls, right);
  const results = comparedParts(scope, cls, left).map((part, index) => {
    const pair = pairedElements(scope, part, rights[index]);
    return { each: binaryExpression(scope, operator, pair.left, pair.right, at), repeat: pair.repeat };
  });
  if (operator === '==') {
    const tests = results.map(({ each, repeat }) => {
      const condition = unaryOperation(scope, '!', toCondition(scope, each), at);
      return repeat([{ kind: 'if', at, condition, whenTrue: returning(boolean(scope, false, at)) }]);
    });
    return { statements: [...tests, returning(boolean(scope, true, at))], result: declared };
  }
  const weakest =
    CATEGORIES.find((category) => results.some(({ each }) => classOf(each.type)?.name === category)) ??
    'strong_ordering';
  const result = hasPlaceholder(declared) ? standardType(scope, weakest, 'compare', at) : declared;
  const statements = results.map(({ each, repeat }) => {
    const variable = hidden(scope, each);
    const value = { ...variableAt(variable, at), type: addCv(variable.type, CONST) };
    const condition = binaryExpression(scope, '!=', value, literalZero(scope, at), at);
    return repeat([
      { kind: 'declare', at, variable },
      { kind: 'if', at, condition, whenTrue: returning(copyInitialize(scope, result, value)) },
    ]);
  });
  return { statements: [...statements, returning(ordering(scope, result, 'equivalent', at))], result };
}
