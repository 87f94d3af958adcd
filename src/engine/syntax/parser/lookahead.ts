// Does a type start here? Every choice between a declaration or type and an expression begins with this question.
import { isAttributeStart } from './attributes';
import { atName, isSpecialName, parseName } from './names';
import type { Parser } from './parser';
import { BUILTIN_WORDS, SPECIFIER_WORDS } from './specifiers';
import { isType, type Meaning, UNKNOWN } from './symbols';

/** `either` is a type before `(`: `T(x)` can be a declaration or a conversion, and only parsing on can tell. */
export type Start = 'type' | 'either' | 'expression';

/** In a `statement` or a `parameter`, a name may follow the type. */
export type Place = 'statement' | 'parameter' | 'type-id';

const TYPE_ONLY_WORDS = new Set(
  'const volatile class struct union enum __underlying_type __typeof __builtin_va_list'.split(' '),
);
const POINTER_WORDS = new Set('* & && const volatile __restrict'.split(' '));
const CAST_OPERAND_WORDS = new Set('! ~ this new sizeof true false nullptr static_cast reinterpret_cast'.split(' '));

export function classifyStart(p: Parser, place: Place): Start {
  const { symbol, kind, text } = p.token;
  if (kind === 'identifier' && p.peek().symbol !== '::' && p.peek().symbol !== '<') {
    return classifyName(p, p.lookUp(text) ?? UNKNOWN, p.position + 1, place);
  }
  if (atName(p) || symbol === 'typename' || symbol === 'decltype') {
    if (symbol === '::' && p.peek().kind !== 'identifier') return 'expression';
    const start = p.probe((): Start => {
      const hasTypename = p.accept('typename');
      const { name, meaning } = parseName(p, hasTypename ? 'type' : 'expression');
      if (hasTypename || name.last.text === 'decltype') return classifyAfterType(p, p.position);
      return isSpecialName(name.last.text) ? 'expression' : classifyName(p, meaning, p.position, place);
    });
    return start ?? (atName(p) ? 'expression' : 'type');
  }
  if (BUILTIN_WORDS.has(symbol) || symbol === 'auto') return classifyAfterType(p, p.position + 1);
  const isSpecifier = TYPE_ONLY_WORDS.has(symbol) || (place !== 'type-id' && SPECIFIER_WORDS.has(symbol));
  return isSpecifier || isAttributeStart(p) ? 'type' : 'expression';
}

function classifyAfterType(p: Parser, end: number): Start {
  const { symbol } = p.tokens[end];
  if (symbol === '(') return 'either';
  return symbol === '{' || symbol === '.' || symbol === '->' ? 'expression' : 'type';
}

function classifyName(p: Parser, meaning: Meaning, end: number, place: Place): Start {
  if (isType(meaning)) return classifyAfterType(p, end);
  return meaning.kind === 'unknown' && isUsedAsType(p, end, place) ? 'type' : 'expression';
}

/** For an undeclared or dependent name: whether what follows makes sense only after a type. */
function isUsedAsType(p: Parser, end: number, place: Place): boolean {
  let index = end;
  for (; POINTER_WORDS.has(p.tokens[index].symbol); index++) {
    if (p.tokens[index].kind === 'keyword') return true;
  }
  const { symbol, kind, text } = p.tokens[index];
  const after = p.tokens[index + 1];
  if (symbol === '[') return after.symbol === ']';
  if (index === end) return kind === 'identifier' || symbol === 'auto';
  if (symbol === ')' || symbol === ',' || symbol === '>') return true;
  if (kind !== 'identifier' || place === 'type-id') return false;
  const endings = place === 'parameter' ? ',)[' : ',;[';
  return (
    after.symbol === '=' ||
    after.symbol === ':' ||
    (!p.lookUp(text) && after.symbol !== '' && endings.includes(after.symbol))
  );
}

/** After `(`: an unknown name, `)`, and then something that no expression could be followed by, as in `(Foo)x`. */
export function isCastToUnknownType(p: Parser): boolean {
  const operand = p.afterGroup(p.position - 1);
  if (!operand || !atName(p) || (operand.symbol !== '' && !CAST_OPERAND_WORDS.has(operand.symbol))) return false;
  return p.probe(() => parseName(p, 'expression').meaning.kind === 'unknown' && p.at(')')) === true;
}

/** `Class::*` */
export function atMemberPointer(p: Parser): boolean {
  const next = p.peek().symbol;
  if (!p.at('::') && !p.at('decltype') && !(p.atIdentifier() && (next === '::' || next === '<'))) return false;
  return p.probe(() => parseName(p, 'type') && p.at('::') && p.peek().symbol === '*') === true;
}
