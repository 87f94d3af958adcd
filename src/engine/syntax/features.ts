import type { Dialect, Feature } from '../profiles/profile';
import { fail, isInLibrary, type Problem, type Span } from './diagnostic';

/** The standard that brought each feature, and what a learner would call it. */
const FEATURES: Record<Feature, [year: number, description: string]> = {
  auto: [2011, "'auto' as a deduced type"],
  decltype: [2011, "'decltype'"],
  nullptr: [2011, "'nullptr'"],
  lambdas: [2011, 'a lambda'],
  'range-for': [2011, "a range-based 'for' loop"],
  'scoped-enums': [2011, "'enum class' or an enumeration with an underlying type"],
  override: [2011, "'override' or 'final'"],
  'rvalue-references': [2011, "an rvalue reference ('&&')"],
  'variadic-templates': [2011, 'a variadic template'],
  'list-initialization': [2011, 'initialisation with a braced list'],
  'member-initializers': [2011, 'a default member initialiser'],
  'delegating-constructors': [2011, 'a delegating constructor'],
  'defaulted-functions': [2011, "'= default' or '= delete'"],
  'alias-templates': [2011, "a type alias with 'using'"],
  'raw-strings': [2011, 'a raw string'],
  'static-assert': [2011, "'static_assert'"],
  'trailing-return': [2011, 'a trailing return type'],
  'right-angle-brackets': [2011, "closing two template argument lists with '>>'"],
  noexcept: [2011, "'noexcept'"],
  constexpr: [2011, "'constexpr'"],
  'implicit-move': [2011, 'an implicit or defaulted move operation'],
  'implicit-noexcept-destructors': [2011, 'an implicitly non-throwing destructor'],
  'inheriting-constructors': [2011, 'inheriting constructors'],
  'ref-qualifiers': [2011, "'&' or '&&' after a member function"],
  attributes: [2011, "an attribute in '[[ ]]'"],
  'user-literals': [2011, 'a user-defined literal'],
  'unicode-characters': [2011, 'a Unicode character type or literal'],
  'inline-namespaces': [2011, 'an inline namespace'],
  'unrestricted-unions': [2011, 'a union member with a constructor or destructor'],
  alignas: [2011, "'alignas' or 'alignof'"],
  'thread-local': [2011, "'thread_local'"],
  'generic-lambdas': [2014, "a lambda with an 'auto' parameter"],
  'init-captures': [2014, 'a lambda capture with an initialiser'],
  'deduced-return': [2014, 'a deduced return type'],
  'binary-literals': [2014, 'a binary literal'],
  'digit-separators': [2014, 'a digit separator'],
  'variable-templates': [2014, 'a variable template'],
  'sized-delete': [2014, "a global 'operator delete' that takes a size"],
  'relaxed-constexpr': [2014, "a 'constexpr' function with more than a return statement"],
  'aggregate-member-initializers': [2014, 'an aggregate with default member initialisers'],
  'guaranteed-elision': [2017, 'initialisation without a copy or move constructor'],
  'ordered-evaluation': [2017, 'a fixed order of evaluation'],
  'noexcept-types': [2017, "'noexcept' as part of a type"],
  'structured-bindings': [2017, 'a structured binding'],
  'if-constexpr': [2017, "'if constexpr'"],
  'selection-initializers': [2017, "an initialiser in 'if' or 'switch'"],
  'fold-expressions': [2017, 'a fold expression'],
  'class-deduction': [2017, "deducing a class's template arguments"],
  'inline-variables': [2017, 'an inline variable'],
  'nested-namespaces': [2017, "a nested namespace definition ('namespace a::b')"],
  'aligned-new': [2017, "'new' with an alignment"],
  'aggregate-bases': [2017, 'an aggregate with a base class'],
  'auto-template-parameters': [2017, "an 'auto' template parameter"],
  'three-way-comparison': [2020, "the operator '<=>'"],
  'designated-initializers': [2020, 'a designated initialiser'],
  char8_t: [2020, "'char8_t'"],
  consteval: [2020, "'consteval' or 'constinit'"],
  'abbreviated-templates': [2020, "a function with an 'auto' parameter"],
  'parenthesized-aggregates': [2020, 'initialising an aggregate with parentheses'],
};

const OLDER_SPELLINGS: Partial<Record<Feature, string>> = {
  noexcept: 'throw()',
  nullptr: 'NULL',
  constexpr: 'const',
  'alias-templates': 'typedef',
  'right-angle-brackets': '> >',
};

const standardName = (year: number): string => `C++${String(year).slice(2)}`;

export const acceptsFeature = (dialect: Dialect, feature: Feature): boolean =>
  dialect.features.has(feature) || dialect.profile.language.extensions.includes(feature);

export function explainMissingFeature({ profile, year: selected }: Dialect, feature: Feature): string {
  const [year, description] = FEATURES[feature];
  const needed = standardName(year);
  const isOffered = profile.standards.some((standard) => standard === needed.toLowerCase());
  const reason =
    isOffered && !profile.language.missing.includes(feature)
      ? `${description} needs ${needed} or later, and ${standardName(selected)} is selected`
      : `${description} is ${needed}, and ${profile.name} does not have it`;
  const older = OLDER_SPELLINGS[feature];
  return older ? `${reason}; older code writes '${older}'` : reason;
}

/** Fails unless the dialect has the feature. An extension gets a warning, and the library may use anything. */
export function requireFeature(dialect: Dialect, feature: Feature, at: Span, warn: (problem: Problem) => void): void {
  if (isInLibrary(at) || dialect.features.has(feature)) return;
  if (!acceptsFeature(dialect, feature)) fail(at, explainMissingFeature(dialect, feature));
  const [year, description] = FEATURES[feature];
  const message = `${description} is ${standardName(year)}; ${dialect.profile.name} accepts it in ${standardName(dialect.year)} as an extension`;
  warn({ severity: 'warning', at, message });
}
