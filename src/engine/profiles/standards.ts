import type { Dialect, Feature, Profile, Standard } from './profile';

export const STANDARDS: Standard[] = ['c++98', 'c++11', 'c++14', 'c++17', 'c++20'];

const YEARS: Record<Standard, number> = { 'c++98': 1998, 'c++11': 2011, 'c++14': 2014, 'c++17': 2017, 'c++20': 2020 };

const BROUGHT: Record<Standard, Feature[]> = {
  'c++98': [],
  'c++11': [
    'auto',
    'decltype',
    'nullptr',
    'lambdas',
    'range-for',
    'scoped-enums',
    'override',
    'rvalue-references',
    'variadic-templates',
    'list-initialization',
    'member-initializers',
    'delegating-constructors',
    'defaulted-functions',
    'alias-templates',
    'raw-strings',
    'static-assert',
    'trailing-return',
    'right-angle-brackets',
    'noexcept',
    'constexpr',
    'implicit-move',
    'implicit-noexcept-destructors',
    'inheriting-constructors',
    'ref-qualifiers',
    'attributes',
    'user-literals',
    'unicode-characters',
    'inline-namespaces',
    'unrestricted-unions',
    'alignas',
    'thread-local',
  ],
  'c++14': [
    'generic-lambdas',
    'init-captures',
    'deduced-return',
    'binary-literals',
    'digit-separators',
    'variable-templates',
    'sized-delete',
    'relaxed-constexpr',
    'aggregate-member-initializers',
  ],
  'c++17': [
    'guaranteed-elision',
    'ordered-evaluation',
    'noexcept-types',
    'structured-bindings',
    'if-constexpr',
    'selection-initializers',
    'fold-expressions',
    'class-deduction',
    'inline-variables',
    'nested-namespaces',
    'aligned-new',
    'aggregate-bases',
    'auto-template-parameters',
  ],
  'c++20': [
    'three-way-comparison',
    'designated-initializers',
    'char8_t',
    'consteval',
    'abbreviated-templates',
    'parenthesized-aggregates',
  ],
};

/** The standard that brings a feature. */
export function featureStandard(feature: Feature): Standard {
  return STANDARDS.find((standard) => BROUGHT[standard].includes(feature)) ?? 'c++98';
}

/** The compiler's default when none is wanted. */
export function nearestStandard(profile: Profile, wanted: Standard = profile.standards[0]): Standard {
  const distance = (standard: Standard): number => Math.abs(YEARS[standard] - YEARS[wanted]);
  return profile.standards.reduce((best, standard) => (distance(standard) < distance(best) ? standard : best));
}

const dialects = new WeakMap<Profile, Partial<Record<Standard, Dialect>>>();

/** The same object each time, so that it can be the key of a cache. */
export function dialectOf(compiler: Profile, wanted?: Standard): Dialect {
  const standard = nearestStandard(compiler, wanted);
  const known = dialects.get(compiler) ?? {};
  dialects.set(compiler, known);
  return (known[standard] ??= makeDialect(compiler.variants?.[standard] ?? compiler, standard));
}

function makeDialect(profile: Profile, standard: Standard): Dialect {
  const year = YEARS[standard];
  const brought = STANDARDS.flatMap((each) => (YEARS[each] <= year ? BROUGHT[each] : []));
  return {
    profile,
    standard,
    year,
    features: new Set(brought.filter((each) => !profile.language.missing.includes(each))),
  };
}

/** The command that builds the program with the real compiler. */
export function commandLine({ profile, standard }: Dialect): string {
  return profile.command.replace('%s', standard);
}
