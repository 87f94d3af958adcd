// The expression of an `#if`, once its macros are replaced. All arithmetic is in 64 bits [cpp.cond].
import { fail } from '../diagnostic';
import { exceedNesting, MAX_NESTING } from '../limits';
import { readCharacter, readNumber, type Warn } from '../literals';
import { PRECEDENCE } from '../precedence';
import type { Token } from '../token';

interface Value {
  bits: bigint;
  isUnsigned: boolean;
}

const integer = (bits: bigint, isUnsigned: boolean): Value => ({
  bits: isUnsigned ? BigInt.asUintN(64, bits) : BigInt.asIntN(64, bits),
  isUnsigned,
});
const truth = (holds: boolean): Value => integer(BigInt(holds), false);

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << (b & 127n),
  '>>': (a, b) => a >> (b & 127n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '%': (a, b) => (b === 0n ? 0n : a % b),
};

export function evaluateCondition(directive: Token, tokens: Token[], warn: Warn): boolean {
  let position = 0;

  function reject(wanted: string): never {
    const found = tokens[position] ? `before '${tokens[position].text}'` : 'at the end';
    fail(tokens[position] ?? directive, `expected ${wanted} ${found} in the condition of #${directive.text}`);
  }

  function expect(symbol: string): void {
    if (tokens[position]?.symbol !== symbol) reject(`'${symbol}'`);
    position++;
  }

  function expression(isLive: boolean, depth: number): Value {
    for (;;) {
      const value = conditional(isLive, depth);
      if (tokens[position]?.symbol !== ',') return value;
      position++;
    }
  }

  function conditional(isLive: boolean, depth: number): Value {
    const condition = binary(1, isLive, depth);
    if (tokens[position]?.symbol !== '?') return condition;
    position++;
    const holds = condition.bits !== 0n;
    const whenTrue = expression(isLive && holds, depth + 1);
    expect(':');
    const whenFalse = conditional(isLive && !holds, depth + 1);
    return integer((holds ? whenTrue : whenFalse).bits, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }

  function binary(lowest: number, isLive: boolean, depth: number): Value {
    for (let left = unary(isLive, depth); ;) {
      const operator = tokens[position]?.symbol;
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowest || !(operator in OPERATIONS)) return left;
      position++;
      const isSettled = operator === (left.bits === 0n ? '&&' : '||');
      const right = binary(precedence + 1, isLive && !isSettled, depth);
      if (isLive && right.bits === 0n && '/%'.includes(operator))
        fail(directive, `division by zero in #${directive.text}`);
      const isUnsigned = left.isUnsigned || (right.isUnsigned && operator !== '<<' && operator !== '>>');
      const result = OPERATIONS[operator](integer(left.bits, isUnsigned).bits, integer(right.bits, isUnsigned).bits);
      left = typeof result === 'boolean' ? truth(result) : integer(result, isUnsigned);
    }
  }

  function unary(isLive: boolean, depth: number): Value {
    if (depth > MAX_NESTING) exceedNesting(directive, 'expressions');
    const token = tokens[position] ?? reject('a value');
    if (token.kind !== 'identifier' && token.kind !== 'number' && token.kind !== 'character') {
      if (!['(', '+', '-', '~', '!'].includes(token.symbol)) reject('a value');
      position++;
      const { bits, isUnsigned } = (token.symbol === '(' ? expression : unary)(isLive, depth + 1);
      if (token.symbol === '(') expect(')');
      if (token.symbol === '!') return truth(bits === 0n);
      return integer(token.symbol === '-' ? -bits : token.symbol === '~' ? ~bits : bits, isUnsigned);
    }
    position++;
    if (token.kind === 'identifier') return truth(token.text === 'true');
    const literal = token.kind === 'number' ? readNumber(token, warn) : readCharacter(token, 4, warn);
    if (literal.kind === 'float') fail(token, `#${directive.text} can test only whole numbers`);
    if (literal.kind === 'integer') return integer(literal.value, literal.isUnsigned || literal.value >= 1n << 63n);
    const bits = literal.units.reduce((sum, unit) => (sum << 8n) | BigInt(unit), 0n);
    return integer(literal.encoding === '' && literal.units.length === 1 ? BigInt.asIntN(8, bits) : bits, false);
  }

  const { bits } = expression(true, 0);
  if (position < tokens.length) reject('an operator');
  return bits !== 0n;
}
