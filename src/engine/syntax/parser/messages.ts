// What to tell a learner when the next token is not one that the grammar allows.
import { CompileFailure } from '../diagnostic';
import { explainMissingFeature } from '../features';
import { FEATURE_KEYWORDS } from '../keywords';
import type { Token } from '../token';
import type { Parser } from './parser';

const MISPLACED = new Map([
  ['catch', "'catch' must come directly after a 'try' block or after another 'catch'"],
  ['else', "this 'else' has no 'if' before it; look for a ';' after the condition, or for missing braces"],
  ['#', "a '#' directive must be the first thing on its line"],
]);
const MAX_SHOWN_LENGTH = 30;

function describe({ kind, text, startsShift }: Token): string {
  if (kind === 'end') return 'at the end of the file';
  const shown = startsShift ? '>>' : text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
  return kind === 'string' || kind === 'character' ? `before ${shown}` : `before '${shown}'`;
}

/** The failure for a word that a later standard or another compiler would know as a keyword. */
export function explainLaterKeyword(p: Parser, token: Token): CompileFailure | undefined {
  const feature = token.kind === 'identifier' ? FEATURE_KEYWORDS.get(token.text) : undefined;
  return feature && !p.lookUp(token.text)
    ? new CompileFailure(token, explainMissingFeature(p.dialect, feature))
    : undefined;
}

export function explainUnexpected(p: Parser, wanted: string, purpose?: string): CompileFailure {
  const { token, previous } = p;
  const laterKeyword = explainLaterKeyword(p, token);
  if (laterKeyword) return laterKeyword;
  if (wanted === "';'") {
    // The mistake is at the end of what came before, which may be many lines up.
    const isAtLineEnd = token.kind === 'end' || token.line > previous.endLine;
    return new CompileFailure(
      previous,
      `expected ';' ${purpose ?? (isAtLineEnd ? 'at the end of this line' : describe(token))}`,
    );
  }
  const misplaced = wanted.startsWith("'") ? undefined : MISPLACED.get(token.symbol);
  if (misplaced) return new CompileFailure(token, misplaced);
  if (wanted === 'a name' && /^[a-z]/.test(token.text) && token.symbol !== '') {
    return new CompileFailure(token, `'${token.text}' is a keyword, so it cannot be used as a name`);
  }
  return new CompileFailure(token, `expected ${wanted} ${describe(token)}${purpose ? `, ${purpose}` : ''}`);
}
