// The state of one parse: a cursor over the tokens, the open scopes, and the means to try a reading and take it back.
// The grammar is in the neighbouring files, as functions of a parser.
import type { Dialect, Feature } from '../../profiles/profile';
import { CompileFailure, fail, type Problem, type Span } from '../diagnostic';
import { requireFeature } from '../features';
import { exceedChain, exceedLimit, exceedNesting, MAX_NESTING, MAX_REREAD_TOKENS, MAX_TREE_HEIGHT } from '../limits';
import type { Warn } from '../literals';
import { problemOf, spanOf, type Token } from '../token';
import { explainUnexpected } from './messages';
import type { Prepared } from './prepare';
import type { Environment, Meaning, Scope, Symbols } from './symbols';

export interface SourceFile extends Prepared {
  dialect: Dialect;
  symbols: Symbols;
}

/** What an abandoned construct may leave changed. */
export interface Checkpoint {
  position: number;
  environment: Environment;
  depth: number;
  height: number;
  closesAngle: boolean;
  isTentative: boolean;
  isExternC: boolean;
  deferred?: (() => void)[];
}

type Construct = 'template-arguments' | 'decltype' | 'array-length' | 'lambda';
type Outcome =
  { failure: CompileFailure } | { value: unknown; end: number; problems: Problem[]; dependentUses: number };

export const isSyntaxError = (thrown: unknown): thrown is CompileFailure =>
  thrown instanceof CompileFailure && thrown.refusal === 'compile-error';

export class Parser {
  readonly tokens: Token[];
  readonly dialect: Dialect;
  readonly symbols: Symbols;
  token: Token;
  position = 0;
  /** Whether `>` ends a template argument list here. */
  closesAngle = false;
  /** Whether another reading will be tried if this one fails. */
  isTentative = false;
  isExternC = false;
  /** Inside a class, the parts of its members that wait until the outermost class is complete [class.mem]. */
  deferred?: (() => void)[];
  /** Counts the uses of template parameters. A construct during which it grows is dependent. */
  dependentUses = 0;
  /** The height of the tallest subtree so far in the construct being parsed. */
  height = 0;
  errorCount = 0;
  /** Recursion that no bracket bounds. */
  private depth = 0;
  private rereadTokens = 0;
  private outcomes = new Map<string, Outcome>();

  constructor(
    readonly file: SourceFile,
    public environment: Environment,
    readonly problems: Problem[],
  ) {
    this.tokens = file.tokens;
    this.dialect = file.dialect;
    this.symbols = file.symbols;
    this.token = this.tokens[0];
  }

  get hasGnuExtensions(): boolean {
    return this.token.isFromLibrary || this.dialect.profile.language.gnuExtensions;
  }

  get previous(): Token {
    return this.tokens[Math.max(this.position - 1, 0)];
  }

  /** The index of the bracket that closes the current token, or -1. */
  get closer(): number {
    return this.file.closers[this.position];
  }

  /** Moves past the current token, or past the whole group that it opens. */
  stepOver(): void {
    this.seek(Math.max(this.closer, this.position) + 1);
  }

  peek(offset: number = 1): Token {
    return this.tokens[this.position + offset];
  }

  /** The token after the bracket that closes the one at `index`. */
  afterGroup(index: number = this.position): Token | undefined {
    const closer = this.file.closers[index];
    return closer < 0 ? undefined : this.tokens[closer + 1];
  }

  seek(position: number): void {
    this.position = position;
    this.token = this.tokens[position];
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.token = this.tokens[++this.position];
    return token;
  }

  at(symbol: string): boolean {
    return this.token.symbol === symbol;
  }

  atIdentifier(): boolean {
    return this.token.kind === 'identifier';
  }

  atEnd(): boolean {
    return this.token.kind === 'end';
  }

  accept(symbol: string): boolean {
    if (this.token.symbol !== symbol) return false;
    this.token = this.tokens[++this.position];
    return true;
  }

  expect(symbol: string, purpose?: string): void {
    if (!this.accept(symbol)) this.expected(`'${symbol}'`, purpose);
  }

  expectIdentifier(wanted: string = 'a name'): Token {
    return this.atIdentifier() ? this.advance() : this.expected(wanted);
  }

  expected(wanted: string, purpose?: string): never {
    if (this.isTentative) fail(this.token, `expected ${wanted}`);
    throw explainUnexpected(this, wanted, purpose);
  }

  skipGroup(): void {
    if (this.closer >= 0) return this.seek(this.closer + 1);
    if (!this.at('{')) fail(this.token, `this '${this.token.text}' is never closed`);
    fail(
      this.tokens.at(-1)!,
      `expected '}' at the end of the file: the '{' on line ${this.token.line} is never closed`,
    );
  }

  /** From `first` to the last token consumed. */
  spanFrom(first: Span): Span {
    return spanOf(first, this.previous);
  }

  /** Records an error after which parsing can go on. */
  report(at: Span, message: string): void {
    this.problems.push(problemOf(new CompileFailure(at, message)));
  }

  readonly warn: Warn = (token, message) => {
    if (!token.isFromLibrary) this.problems.push({ severity: 'warning', at: spanOf(token), message });
  };

  require(feature: Feature, token: Token = this.token): void {
    if (token.isFromLibrary || this.dialect.features.has(feature)) return;
    try {
      requireFeature(this.dialect, feature, spanOf(token), (problem) => this.problems.push(problem));
    } catch (thrown) {
      if (!isSyntaxError(thrown)) throw thrown;
      this.problems.push(problemOf(thrown));
    }
  }

  /** Parses what stands between brackets, where `>` is an operator again. */
  enclosed<T>(open: '(' | '[' | '{', parse: (parser: Parser) => T): T {
    const { closesAngle, token } = this;
    this.expect(open);
    this.closesAngle = false;
    const result = parse(this);
    this.closesAngle = closesAngle;
    const close = open === '(' ? ')' : open === '[' ? ']' : '}';
    if (!this.accept(close)) this.expected(`'${close}'`, `to close the '${open}' on line ${token.line}`);
    return result;
  }

  /** Parses a construct that can contain itself. One with a lower limit takes more of the depth that all share. */
  nested<T>(what: string, parse: (parser: Parser) => T, limit: number = MAX_NESTING): T {
    this.depth += MAX_NESTING / limit;
    if (this.depth > MAX_NESTING) exceedNesting(this.token, what, limit);
    const siblings = this.beginSubtree();
    const result = parse(this);
    this.grow();
    this.endSubtree(siblings);
    this.depth -= MAX_NESTING / limit;
    return result;
  }

  /** Gives the height of the earlier siblings, for `endSubtree`. */
  beginSubtree(): number {
    const siblings = this.height;
    this.height = 0;
    return siblings;
  }

  grow(levels: number = 1): void {
    this.height += levels;
    if (this.height > MAX_TREE_HEIGHT) exceedChain(this.previous);
  }

  endSubtree(siblings: number): void {
    if (siblings > this.height) this.height = siblings;
  }

  checkpoint(): Checkpoint {
    const { position, environment, depth, height, closesAngle, isTentative, isExternC, deferred } = this;
    return { position, environment, depth, height, closesAngle, isTentative, isExternC, deferred };
  }

  restore(saved: Checkpoint): void {
    this.rereadTokens += Math.max(this.position - saved.position, 0);
    if (this.rereadTokens > MAX_REREAD_TOKENS) {
      exceedLimit(this.token, "this code has more possible readings than Unwind's limit allows it to try");
    }
    Object.assign(this, saved);
    this.token = this.tokens[saved.position];
  }

  /** Keeps the reading if `parse` gives a result. If it gives none or fails, nothing is consumed. */
  attempt<T>(parse: (parser: Parser) => T | undefined): T | undefined {
    const saved = this.checkpoint();
    const problemCount = this.problems.length;
    this.isTentative = true;
    try {
      const result = parse(this);
      this.isTentative = saved.isTentative;
      if (result !== undefined) return result;
    } catch (thrown) {
      if (!isSyntaxError(thrown)) throw thrown;
    }
    this.restore(saved);
    this.problems.length = problemCount;
    return undefined;
  }

  /** Reads ahead, and consumes nothing. */
  probe<T>(parse: (parser: Parser) => T): T | undefined {
    let result: T | undefined;
    this.attempt(() => void (result = parse(this)));
    return result;
  }

  /** Parses a construct once however many readings contain it, which keeps nested ambiguities linear. */
  once<T>(construct: Construct, parse: (parser: Parser) => T): T {
    const { dependentUses } = this;
    const key = `${construct} ${this.position}`;
    const known = this.outcomes.get(key);
    if (known && 'value' in known) {
      this.seek(known.end);
      this.problems.push(...known.problems);
      this.dependentUses += known.dependentUses;
      return known.value as T;
    }
    // A failure is parsed again when it is final, for its full message.
    if (known && this.isTentative) throw known.failure;
    const problemCount = this.problems.length;
    try {
      const value = parse(this);
      const problems = this.problems.slice(problemCount, problemCount + MAX_NESTING);
      this.outcomes.set(key, {
        value,
        end: this.position,
        problems,
        dependentUses: this.dependentUses - dependentUses,
      });
      return value;
    } catch (thrown) {
      if (isSyntaxError(thrown)) this.outcomes.set(key, { failure: thrown });
      throw thrown;
    }
  }

  /** For text that is read again with more names in view. */
  forgetReadings(): void {
    if (this.outcomes.size > 0) this.outcomes = new Map();
  }

  /** Gives the environment to put back afterwards. */
  enter(scope: Scope): Environment {
    const outer = this.environment;
    this.environment = { scope, outer };
    return outer;
  }

  enterBlock(): Environment {
    return this.enter(this.symbols.newScope('block'));
  }

  /** Opens the scope of a qualified declarator with those around it. Template parameters stay in front. */
  enterQualified(scope: Scope): void {
    const templates: Scope[] = [];
    for (let level = this.environment; level.scope.kind === 'template'; level = level.outer!)
      templates.unshift(level.scope);
    const path: Scope[] = [];
    for (let outer: Scope | undefined = scope; outer?.parent && !this.isInside(outer); outer = outer.parent)
      path.unshift(outer);
    for (const each of [...path, ...templates]) this.enter(each);
  }

  isInside(scope: Scope): boolean {
    for (let level: Environment | undefined = this.environment; level; level = level.outer) {
      if (level.scope === scope || level.scope.family === scope) return true;
    }
    return false;
  }

  /** Whether the declaration being parsed follows a template head. */
  get isTemplate(): boolean {
    return this.environment.scope.kind === 'template';
  }

  /** The scope that a declaration here adds to. */
  get scope(): Scope {
    let level = this.environment;
    while (level.scope.kind === 'template') level = level.outer!;
    return level.scope;
  }

  declare(name: string, meaning: Meaning): void {
    const { scope, symbols } = this;
    symbols.declare(scope, name, meaning);
    if (scope.kind !== 'class') return;
    if (this.isTemplate) symbols.declare(symbols.library.members, name, { kind: 'function' });
    else if (meaning.kind === 'variable') symbols.declare(symbols.library.members, name, meaning);
  }

  lookUp(name: string, skipsValues: boolean = false): Meaning | undefined {
    return this.symbols.lookUp(this.environment, name, skipsValues);
  }
}
