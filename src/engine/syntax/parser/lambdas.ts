// Lambda expressions [expr.prim.lambda].
import type { CaptureSyntax, LambdaSyntax } from '../tree';
import { enterParameters } from './functions';
import { parseInitializer } from './initializers';
import { parseFunctionSuffix } from './parameters';
import type { Parser } from './parser';
import { parseBlock } from './statements';
import { VARIABLE } from './symbols';
import { parseTemplateHead } from './templates';

/** `[` captures `]` (`<` parameters `>`)? (`(` parameters `)`)? specifiers block */
export function parseLambda(p: Parser): LambdaSyntax {
  const { token: first, environment, deferred } = p;
  p.require('lambdas');
  p.deferred = undefined;
  const { defaultCapture, captures } = p.enclosed('[', parseCaptures);
  p.enterBlock();
  for (const { name, initializer, isExpansion } of captures) {
    if (initializer) p.declare(name, isExpansion ? { kind: 'variable', isPack: true } : VARIABLE);
  }
  if (p.at('<')) p.require('generic-lambdas');
  const templateParameters = p.at('<') ? parseTemplateHead(p) : [];
  const signature = parseFunctionSuffix(p, 'lambda');
  enterParameters(p, signature);

  if (!p.at('{')) p.expected("'{'", "to start the lambda's body");
  const body = parseBlock(p);
  p.environment = environment;
  p.deferred = deferred;

  return {
    kind: 'lambda',
    at: p.spanFrom(first),
    defaultCapture,
    captures,
    templateParameters,
    signature,
    body,
  };
}

function parseCaptures(p: Parser): Pick<LambdaSyntax, 'defaultCapture' | 'captures'> {
  const hasDefault = p.at('=') || (p.at('&') && (p.peek().symbol === ',' || p.peek().symbol === ']'));
  const defaultCapture = hasDefault ? (p.advance().symbol as '=' | '&') : undefined;
  const captures: CaptureSyntax[] = [];
  if (hasDefault ? p.accept(',') : !p.at(']')) {
    do captures.push(parseCapture(p));
    while (p.accept(','));
  }
  return { defaultCapture, captures };
}

function parseCapture(p: Parser): CaptureSyntax {
  const first = p.token;
  if (p.at('this') || p.accept('*')) {
    p.expect('this');
    return { at: p.spanFrom(first), name: 'this', byReference: first.symbol === 'this', isExpansion: false };
  }
  const byReference = p.accept('&');
  const isPack = p.accept('...');
  const name = p.expectIdentifier('the name of a variable to capture').text;
  const isExpansion = isPack || p.accept('...');
  const initializer = parseInitializer(p);
  if (initializer) p.require('init-captures', first);
  return { at: p.spanFrom(first), name, byReference, isExpansion, initializer };
}
