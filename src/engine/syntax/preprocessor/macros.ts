import { fail } from '../diagnostic';
import { tokenize } from '../lexer';
import { exceedLimit, MAX_MACRO_PARAMETERS } from '../limits';
import { spell, type Token } from '../token';

export interface Macro {
  name: string;
  /** Absent for an object-like macro. The last of a variadic macro takes the remaining arguments. */
  parameters?: string[];
  isVariadic: boolean;
  body: Token[];
}

/** `undefined` records an `#undef`. */
export type MacroChanges = Map<string, Macro | undefined>;

/** Reads what follows `#define` [cpp.replace]. */
export function readDefinition(directive: Token, line: Token[]): Macro {
  const [name, open] = line;
  if (name?.kind !== 'identifier' || name.text === 'defined')
    fail(name ?? directive, '#define needs a name for the macro');
  const macro: Macro = { name: name.text, isVariadic: false, body: [] };
  const body = line.slice(open?.symbol === '(' && !open.followsSpace ? readParameters(macro, line) : 1);
  for (const edge of [body[0], body.at(-1)]) {
    if (edge?.symbol === '##') fail(edge, "'##' needs something on each side to join");
  }
  body.forEach((token, index) => {
    if (token.symbol !== '#' || !macro.parameters) return;
    const operand = body[index + 1]?.text;
    if (operand !== '__VA_OPT__' && !macro.parameters.includes(operand)) {
      fail(token, "'#' must be followed by a parameter of the macro");
    }
  });
  macro.body = body;
  return macro;
}

/** Gives the index at which the body starts. */
function readParameters(macro: Macro, line: Token[]): number {
  const parameters: string[] = (macro.parameters = []);
  if (line[2]?.symbol === ')') return 3;
  for (let index = 2; ; index++) {
    const token = line[index] ?? line[index - 1];
    const isNamed = line[index]?.kind === 'identifier';
    if (isNamed) index++;
    macro.isVariadic = line[index]?.symbol === '...';
    if (macro.isVariadic) index++;
    else if (!isNamed) fail(token, `expected a parameter name in the macro '${macro.name}'`);
    if (parameters.includes(token.text))
      fail(token, `the macro '${macro.name}' has two parameters named '${token.text}'`);
    if (parameters.push(isNamed ? token.text : '__VA_ARGS__') > MAX_MACRO_PARAMETERS) {
      exceedLimit(token, `this macro has more than ${MAX_MACRO_PARAMETERS} parameters, which is Unwind's limit`);
    }
    if (line[index]?.symbol === ')') return index + 1;
    if (line[index]?.symbol !== ',' || macro.isVariadic)
      fail(token, `expected ')' after the parameters of '${macro.name}'`);
  }
}

export const isSameDefinition = (a: Macro, b: Macro): boolean =>
  a.parameters?.join() === b.parameters?.join() && spell(a.body) === spell(b.body);

/** The compiler's own macros. Most are never used, so each is read on demand. */
export class PredefinedMacros {
  private readonly texts = new Map<string, string>();
  private readonly macros = new Map<string, Macro>();

  constructor(definitions: Iterable<[string, string]>) {
    // The engine has no clock, and a shared link must always print the same.
    const fixed = Object.entries({
      __DATE__: '"Jan  1 2025"',
      __TIME__: '"12:00:00"',
      __TIMESTAMP__: '"Wed Jan  1 12:00:00 2025"',
    });
    for (const [head, body] of [...fixed, ...definitions]) this.texts.set(head.split('(')[0], `${head} ${body}`);
  }

  get(name: string): Macro | undefined {
    const text = this.texts.get(name);
    if (text !== undefined && !this.macros.has(name)) {
      const line = tokenize(text, '<built-in>');
      this.macros.set(name, readDefinition(line[0], line));
    }
    return text === undefined ? undefined : this.macros.get(name);
  }
}
