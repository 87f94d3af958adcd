// Directives [cpp]. A header's text is never pasted in: it is parsed by itself, and `#include` brings only its macros
// and makes its names visible. The first error ends preprocessing.
import { fail, type Problem, type Span, unsupported, USER_FILE } from '../diagnostic';
import { explainInvalidToken, tokenize } from '../lexer';
import { exceedNesting, MAX_NESTING } from '../limits';
import { readText, type Warn } from '../literals';
import { spanOf, spell, type Token, tokenAt } from '../token';
import { evaluateCondition } from './condition';
import { Expander, type MacroTable } from './expander';
import { isSameDefinition, type Macro, type MacroChanges, type PredefinedMacros, readDefinition } from './macros';

export interface Inclusion {
  /** What each header that has just come into view defines, in order. */
  macros: MacroChanges[];
  /** The directives of a `#pragma unwind textual` header, to be obeyed here. */
  text?: Token[];
}

export interface IncludeHost {
  include(name: string, isQuoted: boolean, at: Span): Inclusion;
  hasInclude(name: string): boolean;
  hasBuiltin(name: string): boolean;
}

export interface Preprocessed {
  tokens: Token[];
  /** Each `#pragma pack`, with the index of the first token that it governs. */
  packings: { from: number; packing?: number }[];
}

interface Group {
  opening: Token;
  isActive: boolean;
  /** Whether no later branch can be taken. */
  isSettled: boolean;
  hasElse: boolean;
}

interface Source {
  tokens: Token[];
  position: number;
  /** For a textual header, the `#include` that led to it. */
  includedAt?: Span;
}

const COMPUTED_MACROS = ['__LINE__', '__FILE__', '__COUNTER__'];
const QUERIES = ['__has_include', '__has_cpp_attribute', '__has_attribute', '__has_builtin', '__has_feature'];
const STANDARD_ATTRIBUTES = new Map(
  Object.entries({
    noreturn: 200809,
    deprecated: 201309,
    fallthrough: 201603,
    maybe_unused: 201603,
    nodiscard: 201907,
  }),
);

/** Those that Unwind obeys, and those that change nothing that a program can see. */
const GNU_ATTRIBUTES = new Set(
  `aligned always_inline cleanup cold const constructor deprecated destructor fallthrough flatten format hot init_priority
  malloc may_alias mode noinline nonnull noreturn nothrow packed pure returns_nonnull unused used visibility
  warn_unused_result weak`.split(/\s+/),
);

export class Preprocessor implements MacroTable {
  /** What this file itself defines. */
  readonly changes: MacroChanges = new Map();
  private readonly macros: MacroChanges = new Map();
  private readonly savedMacros = new Map<string, (Macro | undefined)[]>();
  private readonly expander = new Expander(this, () => this.nextFromSource());
  private readonly output: Preprocessed = { tokens: [], packings: [] };
  private readonly groups: Group[] = [];
  private readonly savedPackings: (number | undefined)[] = [];
  private readonly outerSources: Source[] = [];
  private source: Source;
  private isSkipping = false;
  private counter = 0;
  private lineOffset = 0;
  private fileLiteral = `"${USER_FILE}"`;

  constructor(
    tokens: Token[],
    private readonly predefined: Record<'library' | 'program', PredefinedMacros>,
    private readonly host: IncludeHost,
    private readonly problems: Problem[],
  ) {
    this.source = { tokens, position: 0 };
  }

  run(): Preprocessed {
    const last = this.source.tokens.at(-1);
    if (last?.text === '/*') fail(last, explainInvalidToken(last));
    for (let token = this.expander.next(); token; token = this.expander.next()) {
      if (token.text === '_Pragma' || token.text === '__pragma') this.obeyPragmaOperator(token);
      else this.output.tokens.push(token);
    }
    const open = this.groups.at(-1)?.opening;
    if (open) fail(open, `this #${open.text} has no #endif`);
    return this.output;
  }

  find({ text, isFromLibrary }: Token): Macro | undefined {
    const macro = this.macros.get(text);
    if (macro) return macro;
    const predefined = (isFromLibrary ? this.predefined.library : this.predefined.program).get(text);
    return predefined && !this.macros.has(text) ? predefined : undefined;
  }

  computed(name: Token): Token | undefined {
    if (name.text === '__LINE__') return replaced(name, name.line + this.lineOffset);
    if (name.text === '__COUNTER__') return replaced(name, this.counter++);
    return name.text === '__FILE__' ? replaced(name, this.fileLiteral) : undefined;
  }

  private readonly warn: Warn = (token, message) => {
    this.problems.push({ severity: 'warning', at: spanOf(this.source.includedAt ?? token), message });
  };

  private nextFromSource(): Token | undefined {
    for (;;) {
      const { source } = this;
      if (source.position === source.tokens.length) {
        if (this.outerSources.length === 0) return undefined;
        this.source = this.outerSources.pop()!;
        continue;
      }
      const token = source.tokens[source.position++];
      if (token.startsLine && token.symbol === '#') {
        const start = source.position;
        while (source.position < source.tokens.length && !source.tokens[source.position].startsLine) source.position++;
        if (source.position > start) this.obey(source.tokens[start], source.tokens.slice(start + 1, source.position));
      } else if (!this.isSkipping) {
        return token;
      }
    }
  }

  private obey(directive: Token, line: Token[]): void {
    if (this.obeyConditional(directive, line)) this.isSkipping = this.groups.at(-1)?.isActive === false;
    else if (!this.isSkipping) this.obeyControl(directive, line);
  }

  private obeyConditional(directive: Token, line: Token[]): boolean {
    const { text } = directive;
    if (text === 'if' || text === 'ifdef' || text === 'ifndef') {
      const isActive = !this.isSkipping && this.holds(directive, line);
      this.groups.push({ opening: directive, isActive, isSettled: isActive || this.isSkipping, hasElse: false });
      return true;
    }
    if (text !== 'elif' && text !== 'else' && text !== 'endif') return false;
    const group = this.groups.at(-1) ?? fail(directive, `this #${text} has no #if before it`);
    if (text === 'endif') {
      this.groups.pop();
      return true;
    }
    if (group.hasElse) fail(directive, `#${text} cannot follow #else`);
    group.hasElse = text === 'else';
    group.isActive = !group.isSettled && (group.hasElse || this.holds(directive, line));
    group.isSettled ||= group.isActive;
    return true;
  }

  private obeyControl(directive: Token, line: Token[]): void {
    switch (directive.text) {
      case 'include':
        return this.include(directive, line);
      case 'define':
        return this.define(directive, line);
      case 'undef':
        return this.setMacro(macroName(directive, line[0]).text, undefined);
      case 'error': {
        const message = spell(line).replace(/^"(.*)"$/, '$1');
        const at = this.source.includedAt ?? spanOf(directive, line.at(-1));
        return fail(at, directive.isFromLibrary ? message : `#error ${message}`);
      }
      case 'warning':
        return this.warn(directive, `#warning ${spell(line)}`);
      case 'line':
        return this.renumber(directive, this.expander.expandAll(line));
      case 'pragma':
        return this.obeyPragma(line);
      case 'ident':
        return;
      default:
        if (directive.kind === 'number') return this.renumber(directive, [directive, ...line]);
        fail(directive, `'#${directive.text}' is not a preprocessor directive, such as #include or #define`);
    }
  }

  private holds(directive: Token, line: Token[]): boolean {
    if (directive.text.endsWith('def'))
      return this.isDefined(macroName(directive, line[0])) === (directive.text === 'ifdef');
    const tokens: Token[] = [];
    this.expander.within(line, () => {
      for (let token = this.expander.next(); token; token = this.expander.next()) {
        const isQuery = token.text === 'defined' || QUERIES.includes(token.text);
        tokens.push(isQuery ? replaced(token, Number(this.answer(token))) : token);
      }
    });
    return evaluateCondition(directive, tokens, this.warn);
  }

  private isDefined(name: Token): boolean {
    return this.find(name) !== undefined || COMPUTED_MACROS.includes(name.text) || QUERIES.includes(name.text);
  }

  private answer(query: Token): number | boolean {
    const first = this.expander.nextUnexpanded();
    if (query.text === 'defined' && first?.kind === 'identifier') return this.isDefined(first);
    const operand = this.readParenthesized(query, first);
    if (query.text === '__has_include') return this.host.hasInclude(this.headerName(query, operand).name);
    if (query.text === '__has_cpp_attribute') return STANDARD_ATTRIBUTES.get(spell(operand)) ?? 0;
    if (query.text === '__has_builtin') return this.host.hasBuiltin(spell(operand));
    if (query.text === '__has_attribute') return GNU_ATTRIBUTES.has(spell(operand).replace(/^__(.+)__$/, '$1'));
    if (query.text !== 'defined') return false;
    if (operand.length !== 1 || operand[0].kind !== 'identifier') fail(query, "'defined' needs the name of a macro");
    return this.isDefined(operand[0]);
  }

  private readParenthesized(owner: Token, open: Token | undefined): Token[] {
    const tokens: Token[] = [];
    for (let depth = 1; ;) {
      const token = this.expander.nextUnexpanded();
      if (!token || open?.symbol !== '(') fail(owner, `'${owner.text}' needs an operand in parentheses`);
      if (token.symbol === '(') depth++;
      if (token.symbol === ')' && --depth === 0) return tokens;
      tokens.push(token);
    }
  }

  private headerName(directive: Token, written: Token[]): { name: string; isQuoted: boolean } {
    const text = spell(written[0]?.kind === 'identifier' ? this.expander.expandAll(written) : written);
    const match = /^<([^>]+)>|^"([^"]+)"/.exec(text);
    if (!match)
      fail(spanOf(directive, written.at(-1)), 'expected the name of a header in angle brackets, as in <iostream>');
    return { name: match[1] ?? match[2], isQuoted: match[1] === undefined };
  }

  private include(directive: Token, line: Token[]): void {
    const { name, isQuoted } = this.headerName(directive, line);
    const at = this.source.includedAt ?? spanOf(line[0], line.at(-1));
    const { macros, text } = this.host.include(name, isQuoted, at);
    for (const changes of macros) changes.forEach((macro, key) => this.macros.set(key, macro));
    if (!text) return;
    if (this.outerSources.push(this.source) > MAX_NESTING) exceedNesting(at, 'headers');
    this.source = { tokens: text, position: 0, includedAt: at };
  }

  private define(directive: Token, line: Token[]): void {
    const macro = readDefinition(directive, line);
    const earlier = directive.isFromLibrary ? undefined : this.changes.get(macro.name);
    if (earlier && !isSameDefinition(earlier, macro)) this.warn(line[0], `the macro '${macro.name}' is redefined`);
    this.setMacro(macro.name, macro);
  }

  private setMacro(name: string, macro: Macro | undefined): void {
    this.macros.set(name, macro);
    this.changes.set(name, macro);
  }

  /** `#line` changes `__LINE__` and `__FILE__`. Diagnostics keep to the editor's lines. */
  private renumber(directive: Token, [number, file]: Token[]): void {
    if (!/^\d{1,10}$/.test(number?.text)) fail(directive, '#line needs a line number');
    this.lineOffset = Number(number.text) - directive.line - 1;
    if (file?.kind === 'string') this.fileLiteral = file.text;
  }

  private obeyPragmaOperator(keyword: Token): void {
    const operand = this.readParenthesized(keyword, this.expander.nextUnexpanded());
    if (keyword.text === '__pragma') return this.obeyPragma(operand);
    const strings = this.expander.expandAll(operand);
    if (strings.length !== 1 || strings[0].kind !== 'string') fail(keyword, "'_Pragma' needs one string");
    this.obeyPragma(tokenize(readText(strings), keyword.file).map((token) => token.movedTo(keyword)));
  }

  private obeyPragma([name, ...rest]: Token[]): void {
    const text = readText(rest.filter((token) => token.kind === 'string'));
    if (name?.text === 'pack') {
      this.pack(rest);
    } else if (name?.text === 'push_macro') {
      if (!this.savedMacros.has(text)) this.savedMacros.set(text, []);
      this.savedMacros.get(text)!.push(this.find(tokenAt(name, 'identifier', text)));
    } else if (name?.text === 'pop_macro') {
      const saved = this.savedMacros.get(text);
      if (saved?.length) this.setMacro(text, saved.pop());
    } else if (name?.text === 'unwind' && name.isFromLibrary && rest[0]?.text === 'unsupported') {
      unsupported(this.source.includedAt ?? name, text);
    }
  }

  private pack(operands: Token[]): void {
    const { packings, tokens } = this.output;
    const has = (word: string): boolean => operands.some((token) => token.text === word);
    const size = operands.find((token) => token.kind === 'number');
    if (size && !/^(?:0|1|2|4|8|16)$/.test(size.text)) return this.warn(size, '#pragma pack takes 1, 2, 4, 8 or 16');
    const current = packings.at(-1)?.packing;
    if (has('push')) this.savedPackings.push(current);
    const restored = has('pop') ? this.savedPackings.pop() : has('push') || has('show') ? current : undefined;
    packings.push({ from: tokens.length, packing: size ? Number(size.text) || undefined : restored });
  }
}

function macroName(directive: Token, name: Token | undefined): Token {
  if (name?.kind !== 'identifier') fail(directive, `#${directive.text} needs the name of a macro`);
  return name;
}

function replaced(name: Token, value: number | string): Token {
  const token = tokenAt(name, typeof value === 'number' ? 'number' : 'string', String(value));
  token.followsSpace = name.followsSpace;
  return token;
}
