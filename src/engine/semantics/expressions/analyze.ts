// From the syntax of an expression to its typed form.
import { fail, unsupported } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import type { ExpressionSyntax, InitializerSyntax } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { NULLPTR } from '../model/types';
import type { Scope } from '../names/scope';
import { analyzeLabelAddress } from '../statements/label-values';
import { analyzeStatementExpression } from '../statements/statements';
import { expand } from '../templates/packs';
import { resolveType, whereOnlyTypesStand } from '../types/resolve';
import { evaluateTrait } from '../types/traits';
import { boolean, zero } from './build';
import { analyzeCallByName } from './calls';
import { analyzeCast, analyzeConstruction } from './casts';
import { analyzeLink, isLink, leftOf, type Link } from './chains';
import { analyzeConditional } from './conditional';
import { constantInteger } from './constant';
import { analyzeFold } from './folds';
import { analyzeName, thisPointer } from './identifiers';
import { analyzeLambda } from './lambdas';
import { analyzeLiteral } from './literals';
import { analyzeDelete, analyzeNew } from './new-delete';
import { offsetOf } from './offsetof';
import { type Initializer, type Operand, toExpression } from './operands';
import { analyzeAddress, unaryOperation } from './operators';
import { analyzeNoexcept, analyzeThrow } from './throwing';
import { analyzeSize, analyzeSizeOfPack, analyzeTypeid } from './type-queries';
import { analyzeVaArg } from './va-arg';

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

/** A chain such as `a + b + c` or `a.f().g()` nests to the left and can be long, so it is followed in a loop. */
export function analyzeOperand(scope: Scope, syntax: ExpressionSyntax): Operand {
  const links: Link[] = [];
  let first = syntax;
  for (; isLink(first); first = leftOf(first)) links.push(first);
  if ((scope.unit.expressionCount += links.length + 1) > MAX_EXPRESSIONS)
    exceedLimit(syntax.at, `the program comes to more than ${MAX_EXPRESSIONS} expressions, which is the limit`);
  let operand = analyzeFirst(scope, first);
  for (let link = links.pop(); link; link = links.pop()) operand = analyzeLink(scope, link, operand);
  return operand;
}

function analyzeFirst(scope: Scope, syntax: Exclude<ExpressionSyntax, Link>): Operand {
  const { at } = syntax;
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

    case 'unary':
      if (syntax.operator === '&') return analyzeAddress(scope, syntax.operand, at);
      return unaryOperation(scope, syntax.operator, analyzeExpression(scope, syntax.operand), at);

    case 'conditional':
      return analyzeConditional(scope, syntax);
    case 'call':
      return analyzeCallByName(scope, syntax);

    case 'cast':
      return analyzeCast(
        scope,
        syntax.style,
        resolveType(whereOnlyTypesStand(scope), syntax.type),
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
    case 'offsetof':
      return offsetOf(scope, syntax);
    case 'va-arg':
      return analyzeVaArg(scope, syntax);
    case 'statement':
      return scope.body
        ? analyzeStatementExpression(scope, syntax.block)
        : unsupported(at, 'a statement expression outside a function');
    case 'label-address':
      return analyzeLabelAddress(scope, syntax.label, at);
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
