// Declarations of variables, functions, typedefs and members: specifiers, then declarators with their initialisers.
import { fail } from '../diagnostic';
import { spanOf, type Token } from '../token';
import type { Declarator, InitializerSyntax, SimpleDeclaration, TypeSyntax } from '../tree';
import { parseAsmLabel } from './assembly';
import { parseAttributes } from './attributes';
import type { DeclarationContext } from './declarations';
import { parseDeclarator } from './declarators';
import { deferGroup, deferInitializer } from './deferral';
import { parseConditional } from './expressions';
import { atFunctionBody, parseFunctionBody } from './functions';
import { parseInitializer, parseList } from './initializers';
import { typeInMode } from './modes';
import { atName, isQualified } from './names';
import { mentionsAuto } from './parameters';
import type { Parser } from './parser';
import { implicitInt, parseSpecifiers, type Specifiers } from './specifiers';
import { type Meaning, VARIABLE } from './symbols';

export function parseSimpleDeclaration(p: Parser, context: DeclarationContext): SimpleDeclaration {
  const first = p.token;
  const specifiers = parseSpecifiers(p, context);
  const declaration = parseDeclarators(p, first, specifiers, context);
  if (specifiers.lacksSemicolon || typeof declaration.declarators[0]?.body === 'function') return declaration;
  if (!p.at(';')) rejectEnding(p, declaration, context);
  p.advance();
  declaration.at = p.spanFrom(first);
  return declaration;
}

/** A declaration in the head of an `if`, `for`, `while` or `switch`, without what ends it. */
export const parseHeadDeclaration = (p: Parser): SimpleDeclaration =>
  parseDeclarators(p, p.token, parseSpecifiers(p, 'block'), 'block');

function rejectEnding(p: Parser, { declarators }: SimpleDeclaration, context: DeclarationContext): never {
  const last = declarators.at(-1);
  if (
    last?.type.kind === 'function' &&
    !last.body &&
    !last.isPure &&
    context === 'namespace' &&
    p.token.kind !== 'end'
  ) {
    p.expected("';' or the function's body");
  }
  p.expected("';'");
}

function parseDeclarators(
  p: Parser,
  first: Token,
  specifiers: Specifiers,
  context: DeclarationContext,
): SimpleDeclaration {
  if (specifiers.type.kind === 'none') supplyMissingType(p, specifiers, context);
  const declarators: Declarator[] = [];
  if (!p.at(';') && !specifiers.lacksSemicolon) {
    const shared = { attributes: [...specifiers.attributes], alignments: [...specifiers.alignments] };
    do {
      const decorations = { attributes: [...shared.attributes], alignments: [...shared.alignments] };
      const declarator = parseInitDeclarator(p, { ...specifiers, ...decorations }, context, declarators.length === 0);
      specifiers.attributes.push(...decorations.attributes.slice(shared.attributes.length));
      specifiers.alignments.push(...decorations.alignments.slice(shared.alignments.length));
      if (decorations.attributes.length + decorations.alignments.length > 0) declarator.decorations = decorations;
      declarator.type = typeInMode(p, declarator);
      declarators.push(declarator);
    } while (typeof declarators[0].body !== 'function' && p.accept(','));
  }
  const { attributes, alignments, type, defines } = specifiers;
  const { isExternC } = p;
  const at = p.spanFrom(first);
  return {
    kind: 'simple',
    at,
    specifiers: specifiers.specifiers,
    explicitCondition: specifiers.explicitCondition,
    attributes,
    alignments,
    isExternC,
    type,
    defines,
    declarators,
  };
}

/** Only constructors, destructors and conversions have no type, though old compilers take `int` for granted. */
function supplyMissingType(p: Parser, specifiers: Specifiers, context: DeclarationContext): void {
  const { token } = p;
  if (p.at(';') && specifiers.attributes.length > 0) return;
  // A constructor's name may stand in parentheses.
  if (context !== 'block' && p.at('(') && p.afterGroup()?.symbol === '(') return;
  if (context === 'block' || !(atName(p) || p.at('~') || p.at('operator'))) {
    if (p.at('{') && p.previous.symbol === ';')
      fail(token, "this '{' belongs to no function; remove the ';' before it");
    p.expected(specifiers.specifiers.length > 0 ? 'a type' : 'a declaration');
  }
  const next = p.peek().symbol;
  if (!p.atIdentifier() || next === '::' || next === '<') return;
  const { scope } = p;
  if (context === 'member' && p.lookUp(token.text, true)?.scope === (scope.family ?? scope)) return;
  const allowed = p.dialect.profile.language.implicitInt;
  if (allowed === 'always' || (allowed === 'main' && token.text === 'main' && context === 'namespace')) {
    specifiers.type = implicitInt(p);
    return;
  }
  const hint =
    context === 'member'
      ? 'only a constructor, which has the name of its class, has none'
      : 'statements belong inside a function';
  fail(
    token,
    token.text === 'main'
      ? "'main' needs its return type: 'int main()'"
      : `'${token.text}' is declared without a type; ${hint}`,
  );
}

function parseInitDeclarator(
  p: Parser,
  specifiers: Specifiers,
  context: DeclarationContext,
  isFirst: boolean,
): Declarator {
  const { token: first, environment } = p;
  const isMember = context === 'member';
  const declarator: Declarator = {
    at: spanOf(first),
    type: specifiers.type,
    isPure: false,
    isOverride: false,
    isFinal: false,
  };
  if (atBindings(p, specifiers.type)) {
    parseBindings(p, declarator);
  } else if (!isMember || !p.at(':')) {
    const initializerScope = isMember || specifiers.specifiers.includes('typedef') ? undefined : context;
    if (context === 'namespace') rejectStatement(p, specifiers.type);
    const { name, type } = parseDeclarator(p, specifiers.type, {
      name: 'required',
      initializerScope,
      isMember,
      decorations: specifiers,
    });
    Object.assign(declarator, { at: name!.at, name, type });
    declareName(p, declarator, specifiers, first);
    parseAsmLabel(p, specifiers);
    parseAttributes(p, specifiers);
  }
  if (declarator.type.kind === 'function') parseFunctionEnding(p, declarator, specifiers, context, isFirst);
  else if (specifiers.type.kind === 'none') p.expected("'('");
  else if (isMember) parseDataMemberEnding(p, declarator, specifiers);
  else declarator.initializer = parseInitializer(p);
  if (declarator.bitWidth || declarator.initializer?.kind === 'parenthesized') parseAttributes(p, specifiers);
  p.environment = environment;
  return declarator;
}

/** `x = 1;` or `cout << x;` outside any function. */
function rejectStatement(p: Parser, type: TypeSyntax): void {
  if (type.kind === 'named' && ['=', '<<', '.', '->', '++', '--', '+=', '-=', '['].includes(p.token.symbol)) {
    fail(type.at, `'${type.name.last.text}' does not start a declaration, and a statement must be inside a function`);
  }
}

function declareName(
  p: Parser,
  { name, type }: Declarator,
  { specifiers, scope, isDependent }: Specifiers,
  first: Token,
): void {
  const isFunction = type.kind === 'function';
  const isTypedef = specifiers.includes('typedef');
  if (isFunction && !type.hasTrailingResult && mentionsAuto(type.result)) p.require('deduced-return', first);
  if (!isFunction && specifiers.includes('inline')) p.require('inline-variables', first);
  if (!name || isQualified(name) || name.last.templateArguments) return;
  // A constructor does not hide its class, and a friend is not a member.
  if (specifiers.includes('friend') || (isFunction && type.result.kind === 'none')) return;
  let meaning: Meaning = VARIABLE;
  if (isTypedef) meaning = { kind: 'type', scope, isDependent };
  else if (isFunction) meaning = { kind: 'function' };
  else if (p.isTemplate) meaning = { kind: 'variable-template' };
  if (meaning.kind === 'variable-template') p.require('variable-templates', first);
  p.declare(name.last.text, meaning);
}

function atBindings(p: Parser, type: TypeSyntax): boolean {
  return p.peek(p.at('&') || p.at('&&') ? 1 : 0).symbol === '[' && mentionsAuto(type);
}

/** (`&` | `&&`)? `[` names `]` */
function parseBindings(p: Parser, declarator: Declarator): void {
  const first = p.token;
  p.require('structured-bindings');
  if (p.accept('&') || p.accept('&&')) {
    declarator.type = { kind: 'reference', at: spanOf(first), to: declarator.type, isRvalue: first.symbol === '&&' };
  }
  if (p.peek().symbol === ']') fail(p.token, 'a structured binding needs at least one name');
  declarator.bindings = parseList(p, '[', () => ({ at: spanOf(p.token), name: p.expectIdentifier().text }));
  for (const { name } of declarator.bindings) p.declare(name, VARIABLE);
  declarator.at = p.spanFrom(first);
}

/** (`override` | `final`)* (`= 0` | `= default` | `= delete` | body)? */
function parseFunctionEnding(
  p: Parser,
  declarator: Declarator,
  specifiers: Specifiers,
  context: DeclarationContext,
  isFirst: boolean,
): void {
  while (p.token.text === 'override' || p.token.text === 'final') {
    if (context !== 'member') fail(p.token, `'${p.token.text}' can be written only inside the class`);
    p.require('override');
    declarator[p.advance().text === 'final' ? 'isFinal' : 'isOverride'] = true;
  }
  parseAttributes(p, specifiers);
  if (p.accept('=')) {
    if (p.at('default') || p.at('delete')) {
      p.require('defaulted-functions');
      declarator.body = p.advance().symbol as 'default' | 'delete';
      return;
    }
    if (p.token.text !== '0' || context !== 'member')
      fail(p.token, "a function cannot be given a value; only a virtual member can be '= 0'");
    p.advance();
    declarator.isPure = true;
    // Microsoft's compilers let a pure function be defined in its class.
    if (p.dialect.profile.layout.abi === 'itanium') return;
  }
  if (!isFirst || !atFunctionBody(p) || declarator.type.kind !== 'function') return;
  if (context !== 'block') declarator.body = parseFunctionBody(p, declarator.type);
  else if (p.at('{')) fail(p.token, "a function cannot be defined inside another function; is a '}' missing above?");
}

function parseDataMemberEnding(p: Parser, declarator: Declarator, { specifiers }: Specifiers): void {
  if (p.accept(':')) declarator.bitWidth = parseConditional(p);
  if (!p.at('=') && !p.at('{')) return;
  const parse = (): InitializerSyntax | undefined => (declarator.initializer = parseInitializer(p));
  if (specifiers.includes('virtual') && p.peek().text === '0') {
    // A function declared through a typedef.
    p.seek(p.position + 2);
    declarator.isPure = true;
  } else if (specifiers.includes('static')) {
    parse();
  } else {
    p.require('member-initializers');
    if (p.at('{')) deferGroup(p, parse);
    else deferInitializer(p, parse, 1);
  }
}
