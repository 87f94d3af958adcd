// A chain such as `a + b + …` is a tree as deep as it is long, and would overflow the JavaScript stack. Past a certain
// depth an operand is only jumped to, and its code is written once the expression around it is finished.
import type { Link } from './code';
import type { Emitter } from './emitter';

const DEEPEST = 64;

/** Operands that are compiled under one link, so that whoever closes it learns of all their cleanups. */
export interface Nest {
  link: Link;
  depth: number;
  postponed: (() => void)[];
}

/** `compile` leaves the operand's value in the register that it is given, or else in one that it returns. */
export function compileOperand(
  emitter: Emitter,
  into: number | undefined,
  compile: (into: number | undefined) => number,
): number {
  const outer = emitter.nest;
  const nest = outer?.link === emitter.link ? outer : { link: emitter.link, depth: 0, postponed: [] };
  if (nest.depth >= DEEPEST && !emitter.isInlining) return postpone(emitter, nest, into ?? emitter.take(), compile);
  emitter.nest = nest;
  nest.depth++;
  const result = compile(into);
  nest.depth--;
  if (nest !== outer && nest.postponed.length > 0) compilePostponed(emitter, nest);
  emitter.nest = outer;
  return result;
}

function postpone(emitter: Emitter, nest: Nest, result: number, compile: (into: number) => number): number {
  const context = contextOf(emitter);
  const [start, back] = [emitter.newTarget(), emitter.newTarget()];
  emitter.jump(start);
  emitter.bind(back);
  nest.postponed.push(() => {
    Object.assign(emitter, context);
    emitter.bind(start);
    compile(result);
    emitter.jump(back);
  });
  return result;
}

function compilePostponed(emitter: Emitter, { postponed }: Nest): void {
  const context = contextOf(emitter);
  const end = emitter.newTarget();
  emitter.jump(end);
  // The list grows while it is worked through.
  for (const compile of postponed) compile();
  emitter.bind(end);
  Object.assign(emitter, context);
}

/** What an expression around an operand can have changed. */
function contextOf({ top, line, arrayIndex, aggregateSelf }: Emitter): Partial<Emitter> {
  return { top, line, arrayIndex, aggregateSelf };
}
