// Functions that the compiler itself provides, and library functions that are only casts.
import { fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import type { IntrinsicName } from '../../syntax/traits';
import type { ExpressionSyntax, Name } from '../../syntax/tree';
import { foldInteger } from '../constants';
import { copyInitialize } from '../conversions/initialization';
import { synthesizedBody } from '../declarations/bodies';
import { createFunction } from '../declarations/create';
import { callHook } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { functionType, isScalar, VOID } from '../model/types';
import { lookupIn } from '../names/lookup';
import { type Scope, unevaluated } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { type FunctionSymbol, isCallable } from '../symbols';
import { analyzeExpression, analyzeOperands } from './analyze';
import { addressOf, boolean, convert, integer, make, resultExpression, toPrvalue, toVoid } from './build';
import { callOperand } from './callees';
import { callExpression, callOverloads } from './calls';
import { functionName } from './function-names';
import { analyzeName, overloadSet } from './identifiers';
import { textLiteral } from './literals';
import type { Operand } from './operands';
import { binaryExpression } from './operators';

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
    ? resultExpression({ kind: 'convert', conversion: 'reinterpret', operand, standsForCall: true }, fn.type.result, at)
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

/** A call of a library function, whatever the program includes. */
function callUnseen(scope: Scope, name: string, operands: () => Operand[], at: Span): Expression | undefined {
  const found = lookupIn(scope.unit.global, name, { ...at, file: '__runtime' });
  if (!found.entries.some(({ named }) => isCallable(named))) return undefined;
  return callOverloads(scope, overloadSet(scope, found, { at, text: name }, true, at), operands(), at);
}

export const callRuntime = (scope: Scope, name: string, operands: Operand[], at: Span): Expression =>
  callUnseen(scope, name, () => operands, at) ?? fail(at, `the library has no '${name}'`);

/** Analyses a default argument of the call at `at`. Where defaults nest, the outermost call counts. */
export function asDefaultArgument(scope: Scope, at: Span, analyze: () => Operand): Operand {
  const { unit } = scope;
  const outer = unit.defaultedCall;
  unit.defaultedCall ??= { scope, at };
  try {
    return analyze();
  } finally {
    unit.defaultedCall = outer;
  }
}

interface BuiltinCall {
  scope: Scope;
  values: ExpressionSyntax[];
  at: Span;
  argument: (index: number) => Expression;
}

const placeOfCall = ({ scope, at }: BuiltinCall): { scope: Scope; at: Span } =>
  scope.unit.defaultedCall ?? { scope, at };
const textPointer = ({ scope, at }: BuiltinCall, text: string): Expression =>
  toPrvalue(scope, textLiteral(scope, text, at));
const assignFirst = ({ scope, at, argument }: BuiltinCall, value: Expression): Expression =>
  toVoid(scope, binaryExpression(scope, '=', argument(0), value, at));
const abort = ({ scope, at }: BuiltinCall): Expression => ({ ...callHook(scope, 'abort', at), type: VOID });

function callGlobalOperator({ scope, values, at }: BuiltinCall, keyword: 'new' | 'delete'): Expression {
  const { profile } = scope.unit.dialect;
  if (!profile.language.hasAllocationBuiltins) fail(at, `${profile.name} has no '__builtin_operator_${keyword}'`);
  const name: Name = { at, global: true, qualifiers: [], last: { at, text: `operator ${keyword}` } };
  return callOperand(scope, analyzeName(scope, name), analyzeOperands(scope, values), at);
}

function alloca({ scope, at, argument }: BuiltinCall): Expression {
  if (scope.body) scope.body.function.callsAlloca = true;
  else if (!scope.isUnevaluated) unsupported(at, "'alloca' outside a function");
  return callRuntime(scope, '__unwind_alloca', [argument(0)], at);
}

/** `__builtin_interposed(malloc, size, otherwise)` calls the program's own `malloc` if it has one, as a linker would. */
function interposed({ scope, values: [callee], at, argument }: BuiltinCall): Expression {
  if (callee?.kind !== 'name') fail(at, "'__builtin_interposed' needs the name of a function");
  const { text } = callee.name.last;
  const declared = entriesIn(scope.unit.global, text).filter((entry) => !isInLibrary(entry.at));
  const own =
    scope.unit.externC.get(text) ??
    declared.map(({ named }) => named).find((named) => named.kind === 'function' && named.fallback);
  if (own?.kind !== 'function' || !own.definition) return argument(2);
  const entries = [{ named: own, at: own.at, access: 'public' as const }];
  return callOverloads(scope, overloadSet(scope, { entries }, { at, text }, true, at), [argument(1)], at);
}

function isKnownConstant({ scope, values, at }: BuiltinCall): Expression {
  const inner = unevaluated(scope);
  const value = analyzeExpression(inner, values[0] ?? fail(at, "'__builtin_constant_p' needs an argument"));
  const isConstant =
    value.kind === 'string' ||
    (isScalar(value.type) &&
      foldInteger(
        convert('boolean', toPrvalue(inner, value), scope.unit.target.integers.bool),
        scope.unit.constants,
      ) !== undefined);
  return integer(scope.unit.target.integers.int, BigInt(isConstant), at);
}

const BUILTINS = new Map<string, (call: BuiltinCall) => Expression>(
  Object.entries({
    addressof: ({ argument }) => addressOf(argument(0)),

    launder: ({ scope, argument }) => toPrvalue(scope, argument(0)),
    expect: ({ scope, argument }) => copyInitialize(scope, scope.unit.target.integers.long, argument(0)),
    assume: ({ scope, at }) => toVoid(scope, boolean(scope, true, at)),
    constant_p: isKnownConstant,
    is_constant_evaluated: ({ scope, at }) => isConstantEvaluated(scope, '__builtin_is_constant_evaluated', at),
    trap: abort,
    unreachable: abort,
    alloca,
    interposed,
    va_start: (call) => assignFirst(call, callRuntime(call.scope, '__unwind_variadic_arguments', [], call.at)),
    va_copy: (call) => assignFirst(call, call.argument(1)),
    va_end: ({ scope, argument }) => toVoid(scope, argument(0)),
    operator_new: (call) => callGlobalOperator(call, 'new'),
    operator_delete: (call) => callGlobalOperator(call, 'delete'),
    LINE: (call) => integer(call.scope.unit.target.integers.int, BigInt(placeOfCall(call).at.line), call.at),
    FILE: (call) => textPointer(call, placeOfCall(call).at.file),
    FUNCTION: (call) => textPointer(call, functionName(placeOfCall(call).scope, '__func__') ?? ''),
  } satisfies Record<IntrinsicName, (call: BuiltinCall) => Expression>),
);

/** `inf`, `inff`, `nanl` and so on. */
function specialFloat(scope: Scope, name: string, at: Span): Expression | undefined {
  const { floats } = scope.unit.target;
  const [, stem = '', suffix] = /^(huge_val|inf|nan)([fl]?)$/.exec(name) ?? [];
  const value = SPECIAL_FLOATS.get(stem);
  const type = suffix === 'f' ? floats.float : suffix === 'l' ? floats['long double'] : floats.double;
  return value === undefined ? undefined : make({ kind: 'float', value }, type, at);
}

export function builtinCall(
  scope: Scope,
  { last }: Name,
  { values, at }: ExpressionSyntax & { kind: 'call' },
): Expression | undefined {
  const name = last.text.replace(/^__builtin_/, '');
  const argument = (index: number): Expression =>
    analyzeExpression(scope, values[index] ?? fail(at, `too few arguments for '${last.text}'`));
  // The library's macros expand to these on every compiler.
  const own = BUILTINS.get(name)?.({ scope, values, at, argument }) ?? specialFloat(scope, name, at);
  if (own || !(isInLibrary(at) || scope.unit.dialect.profile.language.gnuExtensions)) return own;
  const operands = (): Operand[] => analyzeOperands(scope, values);
  return callUnseen(scope, last.text, operands, at) ?? callUnseen(scope, name, operands, at);
}
