// Macro replacement [cpp.replace]. A replacement is pushed back in front of the input and read again. Its macro stays
// switched off until the reader has passed its end.
import { fail, type Span } from '../diagnostic';
import { tokenize } from '../lexer';
import { exceedLimit, exceedNesting, MAX_MACRO_TOKENS, MAX_NESTING } from '../limits';
import { spanOf, Token, tokenAt } from '../token';
import type { Macro } from './macros';

export interface MacroTable {
  find(name: Token): Macro | undefined;
  /** The value of `__LINE__` and its like. */
  computed(name: Token): Token | undefined;
}

interface Input {
  /** In reverse order. A macro marks the end of its replacement. */
  pending: (Token | Macro)[];
  more(): Token | undefined;
}

interface Invocation {
  macro: Macro;
  at: Span;
  values: Token[][];
  expanded: (Token[] | undefined)[];
}

const quote = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');

export class Expander {
  private readonly active = new Set<Macro>();
  private depth = 0;
  private spent = 0;
  private input: Input;

  constructor(
    private readonly table: MacroTable,
    more: () => Token | undefined,
  ) {
    this.input = { pending: [], more };
  }

  /** The next token that is not a macro. */
  next(): Token | undefined {
    for (let leavesSpace = false; ;) {
      const read = this.nextUnexpanded();
      const token: Token | undefined = read && leavesSpace ? spaced(read) : read;
      if (!token?.isWord || token.isPainted) return token;
      const macro = this.table.find(token);
      if (!macro) return this.table.computed(token) ?? token;
      if (this.active.has(macro)) return paint(token);
      const invocation = this.readInvocation(macro, token);
      if (!invocation) return token;
      const replacement = this.substitute(invocation, macro.body);
      if (replacement.length > 0) replacement[0].followsSpace = token.followsSpace;
      leavesSpace = replacement.length === 0 && token.followsSpace;
      if (this.active.size >= MAX_NESTING) exceedNesting(token, 'macros');
      this.spend(token, 1);
      this.active.add(macro);
      this.input.pending.push(macro);
      for (let index = replacement.length - 1; index >= 0; index--) this.input.pending.push(replacement[index]);
    }
  }

  nextUnexpanded(): Token | undefined {
    const { pending } = this.input;
    while (pending.length > 0) {
      const item = pending.pop()!;
      if (item instanceof Token) return item;
      this.active.delete(item);
    }
    return this.input.more();
  }

  /** Runs `read` with these tokens as the whole input. */
  within<T>(tokens: Token[], read: () => T): T {
    const outer = this.input;
    if (++this.depth > MAX_NESTING) exceedNesting(tokens[0], 'macros');
    this.input = { pending: tokens.toReversed(), more: () => undefined };
    const result = read();
    this.input = outer;
    this.depth--;
    return result;
  }

  expandAll(tokens: Token[]): Token[] {
    if (tokens.length === 0) return tokens;
    return this.within(tokens, () => {
      const result: Token[] = [];
      for (let token = this.next(); token; token = this.next()) result.push(token);
      return result;
    });
  }

  private spend(at: Span, count: number): void {
    this.spent += count;
    if (this.spent > MAX_MACRO_TOKENS) {
      exceedLimit(
        at,
        `macros expand to more than ${MAX_MACRO_TOKENS.toLocaleString('en')} tokens, which is Unwind's limit`,
      );
    }
  }

  private readInvocation(macro: Macro, name: Token): Invocation | undefined {
    const { parameters } = macro;
    if (!parameters) return { macro, at: name, values: [], expanded: [] };
    const open = this.nextUnexpanded();
    if (open?.symbol !== '(') {
      if (open) this.input.pending.push(open);
      return undefined;
    }
    const values: Token[][] = [[]];
    for (let depth = 0; ;) {
      const token =
        this.nextUnexpanded() ?? fail(name, `the arguments of the macro '${name.text}' have no closing ')'`);
      this.spend(name, 1);
      if (token.symbol === ')' && depth === 0)
        return checkCount({ macro, at: spanOf(name, token), values, expanded: [] });
      if (token.symbol === '(') depth++;
      if (token.symbol === ')') depth--;
      const separates =
        token.symbol === ',' && depth === 0 && !(macro.isVariadic && values.length === parameters.length);
      const inner = token.isWord && this.active.size > 0 ? this.table.find(token) : undefined;
      if (separates) values.push([]);
      else values.at(-1)!.push(inner && this.active.has(inner) ? paint(token) : token);
    }
  }

  /** [cpp.subst]. Every token of the result is a fresh copy. */
  private substitute(invocation: Invocation, body: Token[]): Token[] {
    const { macro, at } = invocation;
    const result: Token[] = [];
    let hasLeftOperand = false;
    for (let index = 0; index < body.length; index++) {
      const isPasted = body[index].symbol === '##' && index + 1 < body.length;
      if (isPasted) index++;
      const first = body[index];
      const isQuoted = first.symbol === '#' && macro.parameters !== undefined && index + 1 < body.length;
      if (isQuoted) index++;
      const end = endOfOperand(macro, body, index);
      const isVerbatim = isPasted || isQuoted || body[end + 1]?.symbol === '##';
      let tokens = this.operand(invocation, body.slice(index, end + 1), isVerbatim);
      if (isQuoted) tokens = [stringize(tokens, at)];
      this.spend(at, isQuoted ? tokens[0].text.length : tokens.length || 1);
      if (tokens.length > 0) tokens[0].followsSpace = first.followsSpace;
      if (isPasted && body[index - 2]?.symbol === ',' && macro.isVariadic && first.text === macro.parameters!.at(-1)) {
        // GNU: the comma of `, ##__VA_ARGS__` goes when there are no arguments.
        if (tokens.length === 0) result.pop();
      } else if (isPasted && hasLeftOperand && tokens.length > 0) {
        tokens[0] = paste(result.pop()!, tokens[0], at);
        this.spend(at, tokens[0].text.length >> 3);
      }
      hasLeftOperand = tokens.length > 0 || (isPasted && hasLeftOperand && result.length > 0);
      for (const token of tokens) result.push(token);
      index = end;
    }
    return result;
  }

  /** What one token of a body, or one `__VA_OPT__(…)`, stands for. An argument keeps its own place in the source. */
  private operand(invocation: Invocation, written: Token[], isVerbatim: boolean): Token[] {
    const { macro, values, at } = invocation;
    if (written.length > 1) {
      const hasRest = this.expandedArgument(invocation, values.length - 1).length > 0;
      return hasRest ? this.substitute(invocation, written.slice(2, -1)) : [];
    }
    const parameter = macro.parameters?.indexOf(written[0].text) ?? -1;
    if (parameter < 0) return [written[0].movedTo(at)];
    const tokens = isVerbatim ? values[parameter] : this.expandedArgument(invocation, parameter);
    return tokens.map((token) => token.movedTo(token));
  }

  private expandedArgument({ values, expanded }: Invocation, index: number): Token[] {
    return (expanded[index] ??= this.expandAll(values[index]));
  }
}

/** The space before a macro that comes to nothing passes to the next token, where `#` can see it. */
const spaced = (token: Token): Token => Object.assign(token.movedTo(token), { followsSpace: true });

function paint(token: Token): Token {
  const copy = token.movedTo(token);
  copy.isPainted = true;
  return copy;
}

function checkCount(invocation: Invocation): Invocation {
  const { macro, values, at } = invocation;
  const wanted = macro.parameters!.length;
  if (wanted === 0 && values.length === 1 && values[0].length === 0) values.pop();
  if (macro.isVariadic && values.length === wanted - 1) values.push([]);
  if (values.length === wanted) return invocation;
  const count = macro.isVariadic ? `at least ${wanted - 1}` : wanted;
  const hint = values.length > wanted ? '; a comma separates arguments unless it is inside parentheses' : '';
  fail(at, `the macro '${macro.name}' takes ${count} argument${wanted === 1 ? '' : 's'}, not ${values.length}${hint}`);
}

function endOfOperand(macro: Macro, body: Token[], start: number): number {
  if (!macro.isVariadic || body[start].text !== '__VA_OPT__') return start;
  for (let index = start + 1, depth = 0; index < body.length && body[start + 1].symbol === '('; index++) {
    if (body[index].text === '__VA_OPT__') break;
    if (body[index].symbol === '(') depth++;
    if (body[index].symbol === ')' && --depth === 0) return index;
  }
  fail(body[start], "'__VA_OPT__' needs its text in parentheses, and cannot be nested");
}

/** [cpp.stringize] */
function stringize(tokens: Token[], at: Span): Token {
  const pieces = tokens.map(({ kind, text, followsSpace }, index) => {
    const isLiteral = kind === 'string' || kind === 'character';
    return (index > 0 && followsSpace ? ' ' : '') + (isLiteral ? quote(text) : text);
  });
  const text = `"${pieces.join('')}"`;
  const [string, extra] = tokenize(text, at.file);
  if (string.kind !== 'string' || extra) fail(at, `'#' makes ${text}, which is not a valid string`);
  return tokenAt(at, 'string', text);
}

/** [cpp.concat] */
function paste(left: Token, right: Token, at: Span): Token {
  const tokens = tokenize(left.text + right.text, at.file);
  if (tokens.length !== 1 || tokens[0].kind === 'invalid') {
    fail(at, `'##' cannot join '${left.text}' and '${right.text}' into one token`);
  }
  const joined = tokens[0].movedTo(at);
  joined.followsSpace = left.followsSpace;
  joined.isFromLibrary = left.isFromLibrary || right.isFromLibrary;
  return joined;
}
