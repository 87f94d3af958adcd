// Declarators and type-ids [dcl.decl]. A declarator is read as a list of derivations, which are then applied to the type
// that the specifiers gave.
import { fail } from '../diagnostic';
import { exceedNesting, MAX_NESTING } from '../limits';
import { spanOf, type Token } from '../token';
import type { Decorations, Name, TypeSyntax } from '../tree';
import { isAttributeStart, parseAttributes } from './attributes';
import { parseExpression } from './expressions';
import { atMemberPointer, classifyStart } from './lookahead';
import { atName, isSpecialName, parseName } from './names';
import { parseFunctionSuffix, parseParameterClause } from './parameters';
import type { Parser } from './parser';
import { parseSpecifiers, qualify } from './specifiers';

export interface DeclaratorRules {
  name: 'required' | 'optional' | 'forbidden';
  /** Where a `(` after the name may start an initialiser instead of parameters. */
  initializerScope?: 'namespace' | 'block';
  /** Its default arguments and `noexcept` wait for the end of the class. */
  isMember?: boolean;
  decorations?: Decorations;
}

export interface ParsedDeclarator {
  name?: Name;
  type: TypeSyntax;
  /** Whether `...` stands where the name goes. */
  isPack: boolean;
}

type Derivation = (type: TypeSyntax) => TypeSyntax;

const ABSTRACT: DeclaratorRules = { name: 'forbidden' };
const FOLLOWS_PARAMETERS = new Set('{ : const -> noexcept throw try ='.split(' '));

/** A qualified name leaves its scope open, for the initialiser or body: the caller restores the environment. */
export function parseDeclarator(p: Parser, base: TypeSyntax, rules: DeclaratorRules): ParsedDeclarator {
  const result: ParsedDeclarator = { name: undefined, type: base, isPack: false };
  result.type = derive(p, base, parseDerivations(p, rules, result));
  return result;
}

function derive(p: Parser, base: TypeSyntax, derivations: Derivation[]): TypeSyntax {
  if (derivations.length > MAX_NESTING) exceedNesting(p.previous, 'pointers, arrays and functions');
  let type = base;
  for (const derivation of derivations) type = derivation(type);
  return type;
}

/** pointer-operator* (name | `(` declarator `)`)? (`[…]` | `(…)`)* */
function parseDerivations(p: Parser, rules: DeclaratorRules, result: ParsedDeclarator): Derivation[] {
  const pointers = parsePointerOperators(p, rules.decorations);
  let inner: Derivation[] = [];
  if (p.at('(') && atNestedDeclarator(p, rules)) {
    inner = p.enclosed('(', () => parseDerivations(p, { ...rules, initializerScope: undefined }, result));
  } else {
    if (rules.name === 'optional') result.isPack = p.accept('...');
    if (rules.name === 'required' || (rules.name === 'optional' && p.atIdentifier())) {
      if (!atName(p) && !p.at('operator') && !p.at('~')) p.expected('a name');
      const { name, owner } = parseName(p, 'declarator');
      result.name = name;
      if (owner) p.enterQualified(owner);
    }
  }
  const suffixes: Derivation[] = [];
  for (;;) {
    parseAttributes(p, rules.decorations);
    if (p.at('[')) suffixes.push(parseArraySuffix(p));
    else if (p.at('(') && atParameters(p, rules, result)) suffixes.push(parseFunctionDerivation(p, rules));
    else break;
  }
  return suffixes.length + inner.length === 0 ? pointers : pointers.concat(suffixes.reverse(), inner);
}

function parsePointerOperators(p: Parser, decorations?: Decorations): Derivation[] {
  const derivations: Derivation[] = [];
  for (;;) {
    parseAttributes(p, decorations);
    const { token } = p;
    if (p.accept('*')) {
      derivations.push((to) => ({ kind: 'pointer', at: spanOf(to.at, token), to }));
    } else if (p.accept('&') || p.accept('&&')) {
      const isRvalue = token.symbol === '&&';
      if (isRvalue) p.require('rvalue-references', token);
      derivations.push((to) => ({ kind: 'reference', at: spanOf(to.at, token), to, isRvalue }));
      if (p.at('const') || p.at('volatile'))
        fail(p.token, `a reference itself cannot be '${p.token.text}'; put it before the '&'`);
    } else if (atMemberPointer(p)) {
      const owner = parseName(p, 'type').name;
      p.seek(p.position + 2);
      derivations.push((to) => ({ kind: 'member-pointer', at: spanOf(to.at, owner.at), owner, to }));
    } else {
      return derivations;
    }
    const qualifiers = parseQualifiers(p);
    if (qualifiers.length > 0)
      derivations.push((type) => qualify(type, qualifiers, spanOf(type.at, qualifiers.at(-1))));
  }
}

export function parseQualifiers(p: Parser): Token[] {
  const qualifiers: Token[] = [];
  for (;;) {
    if (p.at('const') || p.at('volatile')) qualifiers.push(p.advance());
    else if (!p.accept('__restrict')) return qualifiers;
  }
}

/** Where the name may be left out, `(` can also open the parameters of an unnamed function [dcl.ambig.res]. */
function atNestedDeclarator(p: Parser, rules: DeclaratorRules): boolean {
  if (rules.name === 'required') return true;
  const answer = p.probe(() => {
    p.advance();
    if (isAttributeStart(p)) return !p.at('[');
    if (['*', '&', '&&', '(', '['].includes(p.token.symbol) || atMemberPointer(p)) return true;
    if (rules.name === 'forbidden') return false;
    if (p.at('...')) return p.peek().kind === 'identifier';
    return p.atIdentifier() && p.peek().symbol !== '::' && classifyStart(p, 'parameter') === 'expression';
  });
  return answer === true;
}

/** `T x(…)` declares a function whenever what is in the parentheses can be parameters [dcl.ambig.res]. */
function atParameters(p: Parser, rules: DeclaratorRules, { name, type }: ParsedDeclarator): boolean {
  const next = p.peek().symbol;
  if (!rules.initializerScope || next === ')' || next === '...') return true;
  if (type.kind === 'none' || isSpecialName(name?.last.text ?? '')) return true;
  const isFunctionHead = FOLLOWS_PARAMETERS.has(p.afterGroup()?.symbol ?? next);
  if (rules.initializerScope === 'namespace' && isFunctionHead) return true;
  p.advance();
  const start = classifyStart(p, 'parameter');
  p.seek(p.position - 1);
  if (start === 'either') return p.probe(() => parseParameterClause(p, 'function')) !== undefined;
  return start === 'type' || (type.kind === 'builtin' && type.name === 'void' && p.peek(-2).kind === 'keyword');
}

function parseArraySuffix(p: Parser): Derivation {
  const length = p.once('array-length', () => p.enclosed('[', () => (p.at(']') ? undefined : parseExpression(p))));
  const close = p.previous;
  return (element) => ({ kind: 'array', at: spanOf(element.at, close), element, length });
}

function parseFunctionDerivation(p: Parser, rules: DeclaratorRules): Derivation {
  const signature = parseFunctionSuffix(p, rules.isMember ? 'member' : 'function', rules.decorations);
  return (result) => {
    if (!signature.hasTrailingResult) signature.result = result;
    else if (result.kind !== 'auto' && result.kind !== 'none') {
      fail(signature.at, "a function with a trailing return type must start with 'auto'");
    }
    return signature;
  };
}

function parseTypeSpecifiers(p: Parser): TypeSyntax {
  const { type } = parseSpecifiers(p, 'type-id');
  return type.kind === 'none' ? p.expected('a type') : type;
}

export const parseAbstractDeclarator = (p: Parser, base: TypeSyntax): TypeSyntax =>
  parseDeclarator(p, base, ABSTRACT).type;

export const parseTypeId = (p: Parser): TypeSyntax => parseAbstractDeclarator(p, parseTypeSpecifiers(p));

/** The type of `operator T`, which takes no array or function suffix [class.conv.fct]. */
export const parseConversionType = (p: Parser): TypeSyntax =>
  derive(p, parseTypeSpecifiers(p), parsePointerOperators(p));

/** The type of `new T`, in which `(` starts the initialiser [expr.new]. */
export function parseNewType(p: Parser): TypeSyntax {
  const element = parseConversionType(p);
  const arrays: Derivation[] = [];
  while (p.at('[')) arrays.push(parseArraySuffix(p));
  return derive(p, element, arrays.reverse());
}
