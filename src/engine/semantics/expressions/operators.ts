// Operators: overloaded where an operand is a class or an enumeration [over.match.oper], and otherwise built in.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { BinaryOperator, ExpressionSyntax, UnaryOperator } from '../../syntax/tree';
import { bestOf, type Candidate, candidateNotes, candidatesFor } from '../conversions/overloads';
import { useAddress } from '../declarations/uses';
import type { EvaluationOrder, Expression } from '../model/expressions';
import { memberPointerTo } from '../model/types';
import { checkAccess } from '../names/access';
import { withArgumentLookup } from '../names/argument-lookup';
import { isBefore, lookup, lookupMember } from '../names/lookup';
import type { Scope } from '../names/scope';
import { asClass, classOf, type Entry } from '../symbols';
import { mayDepend } from '../templates/mentions';
import { failWithNotes, hasFeature } from '../unit';
import { analyzeOperand } from './analyze';
import { addressOf, bitWidthOf, integer, make } from './build';
import { builtinCandidates } from './builtin-candidates';
import { builtinBinary, builtinIncrement, builtinSubscript, builtinUnary } from './builtin-operators';
import { finishCall } from './calls';
import { rewrittenComparison } from './comparisons';
import { findValueName } from './identifiers';
import { describe, type Operand, toExpression } from './operands';

export const MEMBER_ONLY = new Set(['=', '()', '[]', '->']);
const LEFT_FIRST = new Set(['<<', '>>', '[]', ',', '&&', '||', '->*']);

export const isAssignment = (operator: string): boolean =>
  operator.endsWith('=') && !['==', '!=', '<=', '>='].includes(operator);

const isUserType = (operand: Operand): boolean =>
  'type' in operand && (operand.type.kind === 'class' || operand.type.kind === 'enum');

function orderOf(scope: Scope, operator: string, at: Span): EvaluationOrder {
  if (operator === '()') return 'unspecified';
  const { argumentOrder, alwaysOrdersShifts } = scope.unit.dialect.profile.language;
  const isOrdered = hasFeature(scope, 'ordered-evaluation', at) || (alwaysOrdersShifts && operator !== '[]');
  if (isOrdered && isAssignment(operator)) return 'right-to-left';
  // Otherwise the object of a member operator is one argument among the others.
  return isOrdered && LEFT_FIRST.has(operator) ? 'left-to-right' : argumentOrder;
}

/** `written` is the operation's syntax, which tells whether it waits for later declarations [temp.nondep]. */
function operatorFunctions(scope: Scope, operator: string, operands: Operand[], at: Span, written?: object): Entry[] {
  const name = `operator${operator}`;
  const [first] = operands;
  const cls = 'type' in first ? classOf(first.type) : undefined;
  const members = cls ? lookupMember(cls, name, at).entries : [];
  if (MEMBER_ONLY.has(operator)) return members;
  const ordinary = lookup(scope, name, at, 'any', true).entries;
  const all = withArgumentLookup(ordinary, name, operands, at);
  const findsLater =
    written && !isInLibrary(at) && all.some((entry) => !isInLibrary(entry.at) && !isBefore(entry.at, at));
  const isBoundEarly = findsLater && !mayDepend(scope, written, at);
  return [...members, ...(isBoundEarly ? withArgumentLookup(ordinary, name, operands, at, false) : all)];
}

/** With no class among the operands, a function must take the enumeration itself. */
function takesEnumeration({ function: fn }: Candidate, operands: Operand[]): boolean {
  return operands.some((operand, index) => {
    const parameter = fn?.type.parameters[index];
    const type = parameter?.kind === 'reference' ? parameter.to : parameter;
    return (
      'type' in operand && operand.type.kind === 'enum' && type?.kind === 'enum' && type.entity === operand.type.entity
    );
  });
}

/** A call of an operator function; or the operands for the built-in operator; or undefined when nothing is viable. */
export function resolveOperator(
  scope: Scope,
  operator: string,
  operands: Operand[],
  at: Span,
  written?: object,
): Expression | Operand[] | undefined {
  if (!operands.some(isUserType)) return operands;
  const hasClass = operands.some((operand) => 'type' in operand && operand.type.kind === 'class');
  const entries = operatorFunctions(scope, operator, operands, at, written);
  const functions = candidatesFor(scope, entries, { operands, at, isOperator: true }).filter(
    (each) => hasClass || takesEnumeration(each, operands),
  );
  if (functions.length === 0 && !hasClass) return operands;
  const { best, rivals } = bestOf([...functions, ...builtinCandidates(scope, operator, operands, at)]);
  if (rivals.length > 0) {
    const notes = candidateNotes(rivals.map((rival) => rival.function));
    failWithNotes(at, `'${operator}' is ambiguous for ${operands.map(describe).join(' and ')}`, notes);
  }
  if (!best) return undefined;
  const [first] = operands;
  if (best.function)
    return finishCall(scope, best, operands, {
      at,
      namingClass: 'type' in first ? classOf(first.type) : undefined,
      order: orderOf(scope, operator, at),
    });
  return operands.map((operand, index) =>
    'type' in operand && operand.type.kind === 'class' ? (best.conversions[index]?.apply() ?? operand) : operand,
  );
}

export function failOperator(operator: string, operands: Operand[], at: Span): never {
  const [left, right] = operands;
  const stream = 'type' in left ? classOf(left.type)?.name : undefined;
  let hint = '';
  if (stream === 'basic_ostream' && operator === '>>') hint = ". Output uses '<<'";
  else if (stream === 'basic_istream' && operator === '<<') hint = ". Input uses '>>'";
  else if (stream === 'basic_ostream' && operator === '<<' && 'type' in right) {
    const cls = classOf(right.type);
    if (cls && lookupMember(cls, 'what', at).entries.length > 0) hint = '. To print an exception, print its what()';
    else if (right.type.kind !== 'void') hint = ". Define an 'operator<<' for it";
  }
  return fail(at, `no operator '${operator}' takes ${operands.map(describe).join(' and ')}${hint}`);
}

export function binaryOperation(
  scope: Scope,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  at: Span,
  written?: object,
): Operand {
  const resolved = resolveOperator(
    scope,
    operator,
    [left, operator === '->*' ? toExpression(scope, right) : right],
    at,
    written,
  );
  if (resolved && !Array.isArray(resolved)) return resolved;
  if (!resolved && ![',', '&&', '||', '.*'].includes(operator)) {
    return rewrittenComparison(scope, operator, left, right, at) ?? failOperator(operator, [left, right], at);
  }
  const [first, second] = resolved ?? [left, right];
  return builtinBinary(scope, operator, toExpression(scope, first), second, at);
}

export const binaryExpression = (
  scope: Scope,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  at: Span,
): Expression => toExpression(scope, binaryOperation(scope, operator, left, right, at));

function applyOperator(
  scope: Scope,
  operator: string,
  operands: Operand[],
  at: Span,
  builtin: (...operands: Expression[]) => Expression,
): Expression {
  const resolved =
    resolveOperator(scope, operator, operands, at) ??
    (operator === '!' || operator === '&' ? operands : failOperator(operator, operands, at));
  return Array.isArray(resolved) ? builtin(...resolved.map((operand) => toExpression(scope, operand))) : resolved;
}

export function unaryOperation(
  scope: Scope,
  operator: Exclude<UnaryOperator, '&'>,
  operand: Expression,
  at: Span,
): Expression {
  return applyOperator(scope, operator, [operand], at, (value) =>
    operator === '++' || operator === '--'
      ? builtinIncrement(scope, operator, value, false, at)
      : builtinUnary(scope, operator, value, at),
  );
}

export function postfixOperation(scope: Scope, operator: '++' | '--', operand: Expression, at: Span): Expression {
  const marker = integer(scope.unit.target.integers.int, 0n, at);
  return applyOperator(scope, operator, [operand, marker], at, (value) =>
    builtinIncrement(scope, operator, value, true, at),
  );
}

export const subscript = (scope: Scope, object: Expression, index: Operand, at: Span): Expression =>
  applyOperator(scope, '[]', [object, index], at, (left, right) => builtinSubscript(scope, left, right, at));

export function analyzeAddress(scope: Scope, syntax: ExpressionSyntax, at: Span): Operand {
  if (syntax.kind === 'name' && syntax.name.qualifiers.length > 0) {
    const {
      entries: [entry],
      namingClass,
    } = findValueName(scope, syntax.name);
    if (entry?.named.kind === 'field' || entry?.named.kind === 'nested-field') {
      const path = entry.named.kind === 'field' ? [entry.named] : entry.named.path;
      const member = path[path.length - 1];
      if (member.bitWidth !== undefined || member.type.kind === 'reference')
        fail(at, 'there is no pointer to a member that is a bit-field or a reference');
      checkAccess(scope, entry, namingClass, member.name, at, namingClass);
      return make({ kind: 'member-address', member }, memberPointerTo(asClass(path[0].parent).type, member.type), at);
    }
  }
  const operand = analyzeOperand(scope, syntax);
  if (operand.kind === 'overloads')
    return { ...operand, isAddress: true, isQualified: operand.isQualified && syntax.kind !== 'parenthesized' };
  return applyOperator(scope, '&', [operand], at, (value) => {
    if (value.category !== 'lvalue') fail(at, 'cannot take the address of a temporary value');
    if (bitWidthOf(value) !== undefined) fail(at, 'cannot take the address of a bit-field');
    useAddress(scope, value);
    return { ...addressOf(value), at };
  });
}
