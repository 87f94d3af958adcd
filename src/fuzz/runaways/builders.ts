import type { Outcome } from '../../engine';

export interface Runaway {
  name: string;
  source: string;
  outcome: Outcome;
  /** Part of the message that names the limit or the fault. */
  says: string;
}

export const lines = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index + 1)).join('\n');
export const listOf = (count: number, make: (index: number) => string): string =>
  lines(count, make).replaceAll('\n', ', ');
/** The body of `main`, after some declarations. */
export const program = (body: string, declarations = ''): string => `${declarations}\nint main() { ${body} }`;

export const ending =
  (outcome: Outcome) =>
  (name: string, says: string, source: string): Runaway => ({ name, source, outcome, says });
export const limit = ending('limit');
export const error = ending('compile-error');
/** Large, but with an answer. */
export const runs = (name: string, source: string): Runaway => ending('exit')(name, '', source);

export const STEPS = 'steps';
export const COUNTED = 'int made; struct C { int n; C() : n(made++) {} C(const C& c) : n(c.n) {} ~C() { made--; } };';
export const PAIR = 'template <class, class> struct P {};';

export const chain = (count: number, root: string): string =>
  `struct B0 { ${root} };\n${lines(count, (n) => `struct B${n} : B${n - 1} {};`)}`;
