// Functions that the compiler itself provides, and library functions that are only casts.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { ExpressionSyntax, Name, TypeSyntax } from '../../syntax/tree';
import { foldInteger } from '../constants';
import { synthesizedBody } from '../declarations/bodies';
import { createFunction } from '../declarations/create';
import { callHook } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { functionType, VOID } from '../model/types';
import { lookupIn } from '../names/lookup';
import type { Scope } from '../names/scope';
import type { FunctionSymbol } from '../symbols';
import { analyzeExpression, analyzeOperands } from './analyze';
import { addressOf, boolean, convert, integer, make, resultExpression, toPrvalue } from './build';
import { callExpression, callOverloads } from './calls';
import { integerValue } from './constant';
import { overloadSet } from './identifiers';

const CASTS = new Set(['move', 'forward', '__move', '__forward', 'as_const', 'move_if_noexcept']);
const SPECIAL_FLOATS = new Map([
  ['huge_val', Infinity],
  ['inf', Infinity],
  ['nan', NaN],
]);

/** A call that would only add a frame and steps. */
export function inlinedCall(fn: FunctionSymbol, values: Expression[], at: Span): Expression | undefined {
  const [operand] = values;
  if (values.length !== 1 || !fn.template || fn.parent?.name !== 'std' || !isInLibrary(fn.at) || fn.isDeleted)
    return undefined;
  if (fn.name === 'addressof' || fn.name === '__addressof') return addressOf(operand);
  const isCast = CASTS.has(fn.name) && fn.type.result.kind === 'reference';
  return isCast
    ? resultExpression({ kind: 'convert', conversion: 'reinterpret', operand }, fn.type.result, at)
    : undefined;
}

/** A function that returns false, which constant evaluation knows by its name. */
function isConstantEvaluated(scope: Scope, name: string, at: Span): Expression {
  const signature = functionType({ result: scope.unit.target.integers.bool, parameters: [] });
  const fn = Object.assign(createFunction(scope.unit.global, name, signature, 'free', at), { isImplicit: true });
  fn.exceptions = { kind: 'noexcept', written: 'implicit' };
  synthesizedBody(fn, () => [{ kind: 'return', at, value: boolean(scope, false, at) }]);
  return callExpression(scope, { kind: 'direct', function: fn }, signature, [], { at });
}

/** The designator `a.b[2]` with `(*object).` before it. */
function designatedMember(object: ExpressionSyntax, designator: ExpressionSyntax): ExpressionSyntax {
  const { at } = designator;
  if (designator.kind === 'name') return { kind: 'member', at, object, isArrow: true, name: designator.name };
  if (designator.kind !== 'member' && designator.kind !== 'subscript')
    fail(at, "'offsetof' needs the name of a member");
  return { ...designator, object: designatedMember(object, designator.object) };
}

function offsetOf(scope: Scope, type: ExpressionSyntax, designator: ExpressionSyntax): Expression {
  const { at } = type;
  if (type.kind !== 'name') fail(at, "'offsetof' needs the name of a class");
  const to: TypeSyntax = { kind: 'named', at, name: type.name, hasTypename: true };
  const object: ExpressionSyntax = {
    kind: 'cast',
    at,
    style: 'static_cast',
    type: { kind: 'pointer', at, to },
    operand: { kind: 'nullptr', at },
  };
  const address = addressOf(analyzeExpression(scope, designatedMember(object, designator)));
  const { sizeType } = scope.unit.target;
  return integer(sizeType, integerValue(scope, convert('reinterpret', address, sizeType), 'an offset'), at);
}

export function builtinCall(
  scope: Scope,
  { last }: Name,
  { values, at }: ExpressionSyntax & { kind: 'call' },
): Expression | undefined {
  const name = last.text.slice('__builtin_'.length);
  const { floats } = scope.unit.target;
  const first = (): Expression => analyzeExpression(scope, values[0] ?? fail(at, `'${last.text}' needs an argument`));
  const stem = SPECIAL_FLOATS.has(name) ? name : name.slice(0, -1);
  const value = SPECIAL_FLOATS.get(stem);
  if (value !== undefined)
    return make(
      { kind: 'float', value },
      stem === name ? floats.double : name.endsWith('f') ? floats.float : floats['long double'],
      at,
    );
  if (name === 'addressof') return addressOf(first());
  if (name === 'offsetof' && values.length === 2) return offsetOf(scope, values[0], values[1]);
  if (name === 'expect' || name === 'launder') return toPrvalue(scope, first());
  if (name === 'constant_p')
    return boolean(scope, foldInteger(toPrvalue(scope, first()), scope.unit.constants) !== undefined, at);
  if (name === 'is_constant_evaluated') return isConstantEvaluated(scope, last.text, at);
  if (name === 'trap' || name === 'unreachable') return { ...callHook(scope, 'abort', at), type: VOID };
  // `__builtin_printf` and its like are the C functions, with no header needed.
  const found = lookupIn(scope.unit.global, name, { ...at, file: '__runtime' });
  const isFunction = found.entries.some(({ named }) => named.kind === 'function');
  return isFunction
    ? callOverloads(scope, overloadSet(scope, found, last, true, at), analyzeOperands(scope, values), at)
    : undefined;
}
