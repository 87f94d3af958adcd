// Function definitions [dcl.fct.def].
import { CompileFailure } from '../diagnostic';
import { isError, spanOf } from '../token';
import type { FunctionBodySyntax, FunctionTypeSyntax, MemberInitializerSyntax } from '../tree';
import { deferFrom } from './deferral';
import { parseDirectInitializer } from './initializers';
import { Parser } from './parser';
import { parseNamedType } from './specifiers';
import { parseBlock, parseHandlers } from './statements';
import { VARIABLE } from './symbols';

export const atFunctionBody = (p: Parser): boolean => p.at('{') || p.at(':') || p.at('try');

/** The user's bodies are parsed at once, or when their class closes. The library's wait until they are asked for. */
export function parseFunctionBody(p: Parser, signature: FunctionTypeSyntax): () => FunctionBodySyntax {
  const { position: start, token: first, environment, file } = p;
  let body: FunctionBodySyntax | undefined;
  if (!(p.symbols.isLibrary || p.deferred) || !skipBody(p)) {
    p.seek(start);
    body = parseBody(p, signature);
  } else if (p.symbols.isLibrary) {
    return () => (body ??= parseLibraryBody(new Parser(file, environment, []), start, signature));
  } else {
    deferFrom(p, start, () => (body = parseBody(p, signature)));
  }
  // It stays empty when a syntax error kept it from being parsed.
  return () =>
    (body ??= { initializers: [], block: { kind: 'block', at: spanOf(first), statements: [] }, handlers: [] });
}

function parseLibraryBody(p: Parser, start: number, signature: FunctionTypeSyntax): FunctionBodySyntax {
  p.seek(start);
  const body = parseBody(p, signature);
  const error = p.problems.find(isError);
  if (error) throw new CompileFailure(error.at, error.message);
  return body;
}

/** Tells whether the brackets showed where the body ends. */
function skipBody(p: Parser): boolean {
  const hasHandlers = p.accept('try');
  if (p.accept(':')) {
    while (!p.at('{') || p.previous.kind === 'identifier' || p.previous.symbol === '>') {
      if (p.atEnd() || p.at(';') || p.at('}')) return false;
      p.stepOver();
    }
  }
  const skip = (open: string): boolean => {
    const isPaired = p.at(open) && p.closer >= 0;
    if (isPaired) p.skipGroup();
    return isPaired;
  };
  if (!skip('{') || (hasHandlers && !p.at('catch'))) return false;
  while (hasHandlers && p.accept('catch')) if (!skip('(') || !skip('{')) return false;
  return true;
}

export function enterParameters(p: Parser, { parameters }: FunctionTypeSyntax): void {
  p.enterBlock();
  for (const { name, isPack } of parameters)
    if (name) p.declare(name, isPack ? { kind: 'variable', isPack } : VARIABLE);
}

/** `try`? (`:` member-initializers)? block handler* */
function parseBody(p: Parser, signature: FunctionTypeSyntax): FunctionBodySyntax {
  const { environment } = p;
  enterParameters(p, signature);
  const hasHandlers = p.accept('try');
  const initializers: MemberInitializerSyntax[] = [];
  if (p.accept(':')) {
    do initializers.push(parseMemberInitializer(p));
    while (p.accept(','));
    if (!p.at('{')) p.expected("',' or the constructor's body");
  }
  const block = parseBlock(p);
  const handlers = hasHandlers ? parseHandlers(p) : [];
  p.environment = environment;
  return { initializers, block, handlers };
}

function parseMemberInitializer(p: Parser): MemberInitializerSyntax {
  const first = p.token;
  if (!p.atIdentifier() && !p.at('::') && !p.at('decltype')) p.expected('the name of a member or base class');
  const target = parseNamedType(p).type;
  const initializer = parseDirectInitializer(p) ?? p.expected("'('", "as in 'member(value)'");
  return { at: p.spanFrom(first), target, initializer, isExpansion: p.accept('...') };
}
