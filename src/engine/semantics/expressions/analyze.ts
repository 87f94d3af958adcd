// From the syntax of an expression to its typed form.
import { fail, unsupported } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import type { ExpressionSyntax, InitializerSyntax } from '../../syntax/tree';
import { onlyWhen } from '../dead-code';
import type { Expression } from '../model/expressions';
import { NULLPTR } from '../model/types';
import type { Scope } from '../names/scope';
import { analyzeStatementExpression } from '../statements/statements';
import { expand } from '../templates/packs';
import { resolveType } from '../types/resolve';
import { evaluateTrait } from '../types/traits';
import { boolean, make, zero } from './build';
import { analyzeCall } from './calls';
import { analyzeCast, analyzeConstruction } from './casts';
import { analyzeConditional } from './conditional';
import { constantInteger } from './constant';
import { analyzeFold } from './folds';
import { analyzeName, thisPointer } from './identifiers';
import { analyzeLambda } from './lambdas';
import { analyzeLiteral } from './literals';
import { analyzeMember } from './members';
import { analyzeDelete, analyzeNew } from './new-delete';
import { type Initializer, type Operand, toExpression } from './operands';
import { analyzeAddress, binaryOperation, postfixOperation, subscript, unaryOperation } from './operators';
import { analyzeNoexcept, analyzeThrow } from './throwing';
import { analyzeSize, analyzeSizeOfPack, analyzeTypeid } from './type-queries';

/** More than 1 MB of source can hold. Templates, default arguments and member initialisers repeat theirs. */
const MAX_EXPRESSIONS = 600_000;

export function analyzeOperands(scope: Scope, list: ExpressionSyntax[]): Operand[] {
  return list.flatMap((syntax) =>
    syntax.kind === 'expansion'
      ? expand(scope, syntax.pattern, syntax.at).map((element) => analyzeOperand(element.scope, syntax.pattern))
      : analyzeOperand(scope, syntax),
  );
}

export function analyzeInitializer(scope: Scope, syntax: InitializerSyntax): Initializer {
  if (syntax.kind === 'parenthesized')
    return { style: 'parenthesized', operands: analyzeOperands(scope, syntax.values) };
  return syntax.kind === 'copy'
    ? { style: 'copy', operands: [analyzeOperand(scope, syntax.value)] }
    : { style: 'list', operands: [analyzeOperand(scope, syntax)] };
}

function checkIndices(scope: Scope, elements: ExpressionSyntax[]): void {
  elements.forEach((element, position) => {
    if (element.kind === 'indexed' && constantInteger(scope, element.index, 'an array designator') !== BigInt(position))
      unsupported(element.at, 'array designators that skip elements or are out of order');
  });
}

export function analyzeOperand(scope: Scope, syntax: ExpressionSyntax): Operand {
  const { at } = syntax;
  if (++scope.unit.expressionCount > MAX_EXPRESSIONS)
    exceedLimit(at, `the program comes to more than ${MAX_EXPRESSIONS} expressions, which is the limit`);
  switch (syntax.kind) {
    case 'integer':
    case 'float':
    case 'character':
    case 'string':
      return analyzeLiteral(scope, syntax);
    case 'boolean':
      return boolean(scope, syntax.value, at);
    case 'nullptr':
      return zero(NULLPTR, at);
    case 'this':
      return thisPointer(scope, at);
    case 'name':
      return analyzeName(scope, syntax.name);
    case 'parenthesized':
      return analyzeOperand(scope, syntax.inner);
    case 'unary':
      if (syntax.operator === '&') return analyzeAddress(scope, syntax.operand, at);
      return unaryOperation(scope, syntax.operator, analyzeExpression(scope, syntax.operand), at);
    case 'postfix':
      return postfixOperation(scope, syntax.operator, analyzeExpression(scope, syntax.operand), at);
    case 'binary': {
      const { operator } = syntax;
      const left = analyzeOperand(scope, syntax.left);
      const right = (): Operand => analyzeOperand(scope, syntax.right);
      const isLogical = (operator === '&&' || operator === '||') && 'category' in left;
      return binaryOperation(
        scope,
        operator,
        left,
        isLogical ? onlyWhen(scope, left, operator === '&&', right) : right(),
        at,
      );
    }
    case 'conditional':
      return analyzeConditional(scope, syntax);
    case 'call':
      return analyzeCall(scope, syntax);
    case 'subscript':
      return subscript(scope, analyzeExpression(scope, syntax.object), analyzeOperand(scope, syntax.index), at);
    case 'member':
      return analyzeMember(scope, syntax);
    case 'cast':
      return analyzeCast(
        scope,
        syntax.style,
        resolveType(scope, syntax.type),
        analyzeOperand(scope, syntax.operand),
        at,
      );
    case 'construct':
      return analyzeConstruction(scope, syntax.type, analyzeInitializer(scope, syntax.initializer), at);
    case 'sizeof':
    case 'alignof':
      return analyzeSize(scope, syntax.kind, syntax.operand, at);
    case 'typeid':
      return analyzeTypeid(scope, syntax.operand, at);
    case 'sizeof-pack':
      return analyzeSizeOfPack(scope, syntax.name, at);
    case 'noexcept':
      return analyzeNoexcept(scope, syntax.operand, at);
    case 'new':
      return analyzeNew(scope, syntax);
    case 'delete':
      return analyzeDelete(scope, syntax);
    case 'throw':
      return analyzeThrow(scope, syntax.operand, at);
    case 'fold':
      return analyzeFold(scope, syntax);
    case 'trait':
      return boolean(scope, evaluateTrait(scope, syntax.name, syntax.operands, at), at);
    case 'va-arg':
      return make({ kind: 'va-arg', list: analyzeExpression(scope, syntax.list) }, resolveType(scope, syntax.type), at);
    case 'statement':
      return scope.body
        ? analyzeStatementExpression(scope, syntax.block)
        : unsupported(at, 'a statement expression outside a function');
    case 'lambda':
      return analyzeLambda(scope, syntax);
    case 'braced': {
      checkIndices(scope, syntax.elements);
      const isDesignated = syntax.elements.some(({ kind }) => kind === 'designated');
      const designators = isDesignated
        ? syntax.elements.map((each) => (each.kind === 'designated' ? each.member : undefined))
        : undefined;
      return { kind: 'braced', at, elements: analyzeOperands(scope, syntax.elements), designators };
    }
    case 'designated':
      return analyzeInitializer(scope, syntax.initializer).operands[0];
    case 'indexed':
      return analyzeOperand(scope, syntax.value);
    case 'expansion':
      return fail(at, "'...' cannot expand a pack here");
  }
}

export const analyzeExpression = (scope: Scope, syntax: ExpressionSyntax): Expression =>
  toExpression(scope, analyzeOperand(scope, syntax));

export const withoutParentheses = (syntax: ExpressionSyntax): ExpressionSyntax =>
  syntax.kind === 'parenthesized' ? withoutParentheses(syntax.inner) : syntax;
