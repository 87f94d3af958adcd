// Text → tokens → preprocessed tokens → syntax tree.
import type { Dialect, Profile, Standard } from '../profiles/profile';
import { CompileFailure, type Problem, USER_FILE } from './diagnostic';
import { FileReader, HeaderCache, type LibraryFiles } from './headers';
import { replaceTrigraphs, tokenize } from './lexer';
import { MAX_ERRORS, MAX_SOURCE_LENGTH } from './limits';
import { normalizeLineEnds } from './line-ends';
import { findPasteDamage } from './paste';
import { isError, problemOf } from './token';
import type { Header, TranslationUnit } from './tree';

export type { LibraryFiles };

const caches = new WeakMap<LibraryFiles, WeakMap<Profile, Map<Standard, HeaderCache>>>();

function cacheFor(dialect: Dialect, library: LibraryFiles): HeaderCache {
  const { profile, standard } = dialect;
  if (!caches.has(library)) caches.set(library, new WeakMap());
  const byProfile = caches.get(library)!;
  if (!byProfile.has(profile)) byProfile.set(profile, new Map());
  const byStandard = byProfile.get(profile)!;
  if (!byStandard.has(standard)) byStandard.set(standard, new HeaderCache(dialect, library));
  return byStandard.get(standard)!;
}

/** The tree holds whatever parsed. Problems come in the order in which a compiler meets them. */
export function parseProgram(
  source: string,
  dialect: Dialect,
  library: LibraryFiles,
): { unit: TranslationUnit; problems: Problem[] } {
  const reader = new FileReader(cacheFor(dialect, library), USER_FILE);
  const unit = { includes: reader.includes, declarations: reader.declarations, usesBuiltins: false };
  if (source.length > MAX_SOURCE_LENGTH) {
    const at = { file: USER_FILE, line: 1, column: 1, endLine: 1, endColumn: 2 };
    return {
      unit,
      problems: [problemOf(new CompileFailure(at, "the program is larger than Unwind's limit of 1 MB", 'limit'))],
    };
  }
  const text = normalizeLineEnds(source);
  const hasTrigraphs = dialect.year < 2017 && dialect.profile.language.trigraphsBeforeCpp17;
  reader.read(tokenize(hasTrigraphs ? replaceTrigraphs(text) : text, USER_FILE));
  unit.usesBuiltins = reader.usesBuiltins;
  return { unit, problems: blamePaste(text, reader.problems) ?? withoutRepeats(reader.problems) };
}

/** Gives nothing when the compiler has no such header. */
export function loadHeader(name: string, dialect: Dialect, library: LibraryFiles): Header | undefined {
  const loaded = cacheFor(dialect, library).load(name);
  return loaded?.failure ? undefined : loaded?.header;
}

/** Damage from copying is the cause to name, rather than the stray characters that it leads to. */
function blamePaste(source: string, problems: Problem[]): Problem[] | undefined {
  const first = problems.find(isError);
  const damage = first?.refusal === 'compile-error' ? findPasteDamage(source) : undefined;
  if (!damage || (damage.kind !== 'line-numbers' && damage.line !== first!.at.line)) return undefined;
  const { line, column, endColumn, message } = damage;
  return [problemOf(new CompileFailure({ file: USER_FILE, line, column, endLine: line, endColumn }, message))];
}

/** One error for each line, and one warning of each wording. */
function withoutRepeats(problems: Problem[]): Problem[] {
  const seen = new Set<string>();
  const counts = { error: 0, warning: 0, note: 0 };
  return problems.filter(({ severity, at, message }) => {
    const key = severity === 'error' ? `${at.file}:${at.line}` : message;
    return !seen.has(key) && seen.add(key) && counts[severity]++ < MAX_ERRORS;
  });
}
