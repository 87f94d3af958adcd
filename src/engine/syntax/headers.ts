// Takes one file from text to tree, and keeps each header's tree, macros and symbols for every later program.
import { profileMacros } from '../profiles';
import type { Dialect } from '../profiles/profile';
import { CompileFailure, fail, type Problem, type Refusal, type Span, USER_FILE } from './diagnostic';
import { type Keywords, userKeywords } from './keywords';
import { tokenize } from './lexer';
import { normalizeLineEnds } from './line-ends';
import { parseTranslationUnit } from './parser/declarations';
import { Parser } from './parser/parser';
import { prepareTokens } from './parser/prepare';
import { LibraryScopes, Symbols } from './parser/symbols';
import { type MacroChanges, PredefinedMacros } from './preprocessor/macros';
import { type IncludeHost, type Inclusion, Preprocessor } from './preprocessor/preprocessor';
import { isError, problemOf, type Token } from './token';
import { isBuiltinName, isCompilerProvided } from './traits';
import type { DeclarationSyntax, Header, TranslationUnit } from './tree';

export interface LibraryFiles {
  source(name: string): string | undefined;
  /** Why there is no such header. It is `unsupported` when the real compiler has one. */
  explainMissing(name: string, isQuoted: boolean, dialect: Dialect): { message: string; refusal: Refusal };
}

interface LoadedHeader {
  header: Header;
  macros: MacroChanges;
  /** All that it includes, deepest first, and then itself. */
  closure: LoadedHeader[];
  /** An `#error`, or whatever else stopped the header from being read. */
  failure?: CompileFailure;
}

const TEXTUAL = /^#pragma unwind textual\b/m;

/** A header's tokens, which every dialect shares. A textual header is obeyed afresh at each `#include`, as `<cassert>` must be. */
interface HeaderText {
  tokens: Token[];
  isTextual: boolean;
}

const texts = new WeakMap<LibraryFiles, Map<string, HeaderText>>();

function textOf(library: LibraryFiles, name: string): HeaderText | undefined {
  const source = library.source(name);
  if (source === undefined) return undefined;
  if (!texts.has(library)) texts.set(library, new Map());
  const known = texts.get(library)!;
  if (!known.has(name))
    known.set(name, { tokens: tokenize(normalizeLineEnds(source), name), isTextual: TEXTUAL.test(source) });
  return known.get(name);
}

/** The library as one dialect sees it. */
export class HeaderCache {
  readonly scopes = new LibraryScopes();
  readonly predefined: Record<'library' | 'program', PredefinedMacros>;
  readonly keywords: Keywords;
  /** `undefined` while a header is being read. */
  private readonly loaded = new Map<string, LoadedHeader | undefined>();

  constructor(
    readonly dialect: Dialect,
    readonly library: LibraryFiles,
  ) {
    this.predefined = {
      library: new PredefinedMacros(profileMacros(dialect, 'library')),
      program: new PredefinedMacros(
        [...profileMacros(dialect, 'program')].filter(([name]) => !name.startsWith('__UW_')),
      ),
    };
    this.keywords = userKeywords(dialect);
  }

  /** Gives nothing for a header that does not exist, or that is still being read. */
  load(name: string): LoadedHeader | undefined {
    const text = textOf(this.library, name);
    if (!text || this.loaded.has(name)) return this.loaded.get(name);
    this.loaded.set(name, undefined);
    const reader = new FileReader(this, name);
    const failure = reader.read(text.tokens);
    const { includes, declarations, problems, macros } = reader;
    const header = {
      name,
      includes: includes.map((each) => each.header),
      declarations,
      problems: problems.filter(isError),
    };
    const loaded: LoadedHeader = { header, macros, closure: [...reader.closure], failure };
    loaded.closure.push(loaded);
    this.loaded.set(name, loaded);
    return loaded;
  }
}

export class FileReader implements IncludeHost {
  readonly includes: TranslationUnit['includes'] = [];
  readonly declarations: DeclarationSyntax[] = [];
  readonly problems: Problem[] = [];
  readonly closure = new Set<LoadedHeader>();
  macros: MacroChanges = new Map();
  usesBuiltins = false;

  constructor(
    private readonly cache: HeaderCache,
    private readonly file: string,
  ) {}

  /** Gives the failure that ended the reading early, which is also the last of the problems. */
  read(tokens: Token[]): CompileFailure | undefined {
    const { cache, file, problems } = this;
    try {
      const preprocessor = new Preprocessor(tokens, cache.predefined, this, problems);
      this.macros = preprocessor.changes;
      const prepared = prepareTokens(preprocessor.run(), cache.keywords, file);
      this.usesBuiltins = file === USER_FILE && prepared.tokens.some(({ text }) => isBuiltinName(text));
      const visible = new Set([file, ...[...this.closure].map(({ header }) => header.name)]);
      const symbols = new Symbols(cache.scopes, file, file !== USER_FILE, visible);
      const parser = new Parser(
        { ...prepared, dialect: cache.dialect, symbols },
        { scope: cache.scopes.global },
        problems,
      );
      parseTranslationUnit(parser, this.declarations);
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof CompileFailure)) throw thrown;
      problems.push(problemOf(thrown));
      return thrown;
    }
  }

  include(written: string, isQuoted: boolean, at: Span): Inclusion {
    const { cache } = this;
    const name = this.fileName(written);
    const text = textOf(cache.library, name);
    if (!text) {
      const { message, refusal } = cache.library.explainMissing(name, isQuoted, cache.dialect);
      throw new CompileFailure(at, message, refusal);
    }
    if (text.isTextual) return { macros: [], text: text.tokens };
    const loaded = cache.load(name) ?? fail(at, `the headers <${this.file}> and <${name}> include each other`);
    if (loaded.failure) throw new CompileFailure(at, loaded.failure.message, loaded.failure.refusal);
    if (!this.includes.some(({ header }) => header === loaded.header))
      this.includes.push({ header: loaded.header, line: at.line });
    const fresh = loaded.closure.filter((each) => !this.closure.has(each));
    for (const each of fresh) this.closure.add(each);
    for (const problem of loaded.header.problems ?? [])
      if (!this.problems.includes(problem)) this.problems.push(problem);
    return { macros: fresh.map(({ macros }) => macros) };
  }

  hasInclude(written: string): boolean {
    const { library, dialect } = this.cache;
    const name = this.fileName(written);
    if (library.source(name) === undefined)
      return library.explainMissing(name, false, dialect).refusal === 'unsupported';
    return this.cache.load(name)?.failure?.refusal !== 'compile-error';
  }

  hasBuiltin(name: string): boolean {
    const { library, dialect } = this.cache;
    if (name.startsWith('__builtin_operator_')) return dialect.profile.language.hasAllocationBuiltins;
    const isInHeader = (): boolean => textOf(library, '__builtins')?.tokens.some(({ text }) => text === name) ?? false;
    return isCompilerProvided(name) || (isBuiltinName(name) && isInHeader());
  }

  /** On Windows, file names ignore case and may use backslashes. */
  private fileName(written: string): string {
    return this.cache.dialect.profile.layout.abi === 'itanium' ? written : written.toLowerCase().replaceAll('\\', '/');
  }
}
