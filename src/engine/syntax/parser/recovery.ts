// After a syntax error, the statement or declaration that holds it is dropped and parsing goes on with the next.
import { MAX_ERRORS } from '../limits';
import { problemOf } from '../token';
import { isSyntaxError, type Parser } from './parser';

/** Parses items up to a `}` or the end of the file. Tells whether all of them parsed. */
export function parseSequence(p: Parser, parseItem: () => void): boolean {
  const { isTentative } = p;
  let isSound = true;
  p.isTentative = false;
  while (!p.at('}') && !p.atEnd()) {
    const start = p.position;
    if (recovering(p, parseItem)) continue;
    isSound = false;
    if (p.errorCount >= MAX_ERRORS) p.seek(p.tokens.findIndex((token) => token.kind === 'end'));
    else skipItem(p, start);
  }
  p.isTentative = isTentative;
  return isSound;
}

/** Reports a failure of `parse`, and leaves the cursor where it happened. Tells whether all went well. */
export function recovering(p: Parser, parse: () => void): boolean {
  const saved = p.checkpoint();
  try {
    parse();
    return true;
  } catch (thrown) {
    if (!isSyntaxError(thrown)) throw thrown;
    if (p.errorCount++ < MAX_ERRORS) p.problems.push(problemOf(thrown));
    p.restore({ ...saved, position: p.position });
    return false;
  }
}

/** Moves past the first `;` or braced group that ends at or after the error. */
function skipItem(p: Parser, start: number): void {
  const error = p.position;
  p.seek(start);
  while (!p.atEnd() && !(p.at('}') && p.position >= error)) {
    const isEnd = p.at(';') || (p.at('{') && p.closer >= 0);
    p.stepOver();
    if (isEnd && p.position > error && !p.at('catch') && !p.at('else')) return;
  }
}

/** A missing `}` is reported once, and what the braces held is kept. */
export function closeBrace(p: Parser, openingLine: number): boolean {
  if (p.accept('}')) return true;
  if (p.errorCount++ === 0) {
    p.report(p.token, `expected '}' at the end of the file: the '{' on line ${openingLine} is never closed`);
  }
  return false;
}
