// [lex.literal]
import { valueArgumentSyntax } from '../../syntax/build';
import { fail, type Span } from '../../syntax/diagnostic';
import type { Encoding, ExpressionSyntax, IntegerName, TypeSyntax } from '../../syntax/tree';
import { type Call, chooseOverload } from '../conversions/overloads';
import type { Expression } from '../model/expressions';
import { addCv, arrayOf, CONST, type IntegerType } from '../model/types';
import { lookup } from '../names/lookup';
import type { Scope } from '../names/scope';
import type { Entry } from '../symbols';
import type { WrittenArgument } from '../templates/arguments';
import { fits, wrapped } from '../types/arithmetic';
import { computedInteger, integer, make, size } from './build';
import { finishCall } from './calls';

type Literal = ExpressionSyntax & { kind: 'integer' | 'float' | 'character' | 'string' };

const WIDE_TYPES = { u: 'char16_t', U: 'char32_t', L: 'wchar_t' } as const;
const SIGNED_TYPES = ['int', 'long', 'long long'] as const;

function characterType(scope: Scope, encoding: Encoding): IntegerType {
  const { target, dialect } = scope.unit;
  if (encoding === 'u8' && dialect.features.has('char8_t')) return target.integers.char8_t;
  return target.integers[encoding === '' || encoding === 'u8' ? 'char' : WIDE_TYPES[encoding]];
}

function stringLiteral(scope: Scope, units: number[], at: Span, encoding: Encoding = ''): Expression {
  return make(
    { kind: 'string', units },
    arrayOf(addCv(characterType(scope, encoding), CONST), units.length + 1),
    at,
    'lvalue',
  );
}

export const textLiteral = (scope: Scope, text: string, at: Span): Expression =>
  stringLiteral(
    scope,
    Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0)),
    at,
  );

function integerLiteral(
  scope: Scope,
  { value, isDecimal, isUnsigned, longs, at }: Literal & { kind: 'integer' },
): Expression {
  const names = SIGNED_TYPES.slice(longs).flatMap((name): IntegerName[] =>
    isUnsigned ? [`unsigned ${name}`] : isDecimal ? [name] : [name, `unsigned ${name}`],
  );
  const type = [...names, 'unsigned long long' as const]
    .map((name) => scope.unit.target.integers[name])
    .find((each) => fits(value, each));
  return type ? integer(type, value, at) : fail(at, 'this number is too large for any integer type');
}

function plainLiteral(scope: Scope, syntax: Literal): Expression {
  const { at } = syntax;
  const { integers, floats } = scope.unit.target;
  if (syntax.kind === 'integer') return integerLiteral(scope, syntax);
  if (syntax.kind === 'float')
    return make(
      { kind: 'float', value: syntax.type === 'float' ? Math.fround(syntax.value) : syntax.value },
      floats[syntax.type],
      at,
    );
  if (syntax.kind === 'string') return stringLiteral(scope, syntax.units, at, syntax.encoding);
  const type = syntax.units.length > 1 ? integers.int : characterType(scope, syntax.encoding);
  const bytes = syntax.units.reduce((sum, unit) => (sum << 8n) + BigInt(unit), 0n);
  return computedInteger(type, wrapped(bytes, type), at);
}

type LiteralCall = Pick<Call, 'operands' | 'templateArguments'>;

const charactersOf = (scope: Scope, units: number[], encoding: Encoding, at: Span): WrittenArgument[] =>
  units.map((unit) => ({
    scope,
    isExpansion: false,
    syntax: valueArgumentSyntax({ kind: 'character', at, units: [unit], encoding }),
  }));

/** The ways to call a literal operator, in the order that they are tried. */
function literalCalls(scope: Scope, syntax: Literal, operators: Entry[]): LiteralCall[] {
  const { at } = syntax;
  const { integers, floats } = scope.unit.target;
  if (syntax.kind === 'character') return [{ operands: [plainLiteral(scope, syntax)] }];
  if (syntax.kind === 'string') {
    // GNU: a template that takes the character type and then each character.
    const type: TypeSyntax = { kind: 'builtin', at, name: characterType(scope, syntax.encoding).name };
    const first: WrittenArgument = { scope, isExpansion: false, syntax: { kind: 'type', type, isExpansion: false } };
    return [
      { operands: [plainLiteral(scope, syntax), size(scope, syntax.units.length, at)] },
      { operands: [], templateArguments: [first, ...charactersOf(scope, syntax.units, syntax.encoding, at)] },
    ];
  }
  const cooked =
    syntax.kind === 'integer'
      ? integer(integers['unsigned long long'], syntax.value, at)
      : make({ kind: 'float', value: syntax.value }, floats['long double'], at);
  const takesCooked = operators.some(
    ({ named }) => named.kind === 'function' && named.type.parameters[0]?.key === cooked.type.key,
  );
  const digits = Array.from(syntax.spelling, (digit) => digit.charCodeAt(0));
  return [
    { operands: [takesCooked ? cooked : stringLiteral(scope, digits, at)] },
    { operands: [], templateArguments: charactersOf(scope, digits, '', at) },
  ];
}

/** [lex.ext] */
function userLiteral(scope: Scope, syntax: Literal, suffix: string): Expression {
  const { at } = syntax;
  const { entries } = lookup(scope, `operator""${suffix}`, at);
  for (const call of literalCalls(scope, syntax, entries)) {
    const { best } = chooseOverload(scope, entries, { ...call, at });
    if (best) return finishCall(scope, best, call.operands, { at });
  }
  const hint = suffix.startsWith('_') ? '' : ". The library's need 'using namespace std::literals;'";
  return fail(at, `the suffix '${suffix}' has no literal operator here${hint}`);
}

export const analyzeLiteral = (scope: Scope, syntax: Literal): Expression =>
  syntax.userSuffix ? userLiteral(scope, syntax, syntax.userSuffix) : plainLiteral(scope, syntax);
