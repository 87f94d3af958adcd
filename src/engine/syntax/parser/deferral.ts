// Bodies, default arguments, `noexcept` conditions and member initialisers see the whole of their class, so they are
// passed over at first and parsed when the outermost class closes [class.mem].
import { parseInitializerClause } from './initializers';
import type { Parser } from './parser';
import { recovering } from './recovery';

/** Arranges for `parse` to read the tokens from `start` up to the cursor. */
export function deferFrom(p: Parser, start: number, parse: () => void): void {
  const { environment, position: end } = p;
  p.deferred!.push(() => {
    p.seek(start);
    p.environment = environment;
    parse();
    if (p.position < end) p.expected(`'${p.tokens[end].text}'`);
  });
}

export function deferGroup(p: Parser, parse: () => void): void {
  const start = p.position;
  if (p.closer < 0) return parse();
  p.skipGroup();
  deferFrom(p, start, parse);
}

/** The value starts `offset` tokens ahead. */
export function deferInitializer(p: Parser, parse: () => void, offset: number = 0): void {
  const { position: start, token: first } = p;
  let hasAngle = false;
  while (!p.atEnd() && ![',', ';', ')', '}'].includes(p.token.symbol)) {
    hasAngle ||= p.at('<');
    p.stepOver();
  }
  // Only parsing can tell whether the comma is inside template arguments, or whether a line lacks its `;`.
  if ((hasAngle && p.at(',')) || p.previous.line > first.line) {
    const end = p.position;
    p.seek(start + offset);
    p.seek(p.probe(() => parseInitializerClause(p) && p.position) ?? end);
    p.forgetReadings();
  }
  deferFrom(p, start, parse);
}

export function parseDeferred(p: Parser, parts: (() => void)[]): void {
  const saved = p.checkpoint();
  p.isTentative = false;
  for (const parse of parts) recovering(p, parse);
  p.restore({ ...saved, height: p.height });
}
