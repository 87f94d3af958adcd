import { entriesOf } from './define';
import type { Dialect, Feature, Standard } from './profile';

const VERSIONS: Record<Standard, number> = {
  'c++98': 199711,
  'c++11': 201103,
  'c++14': 201402,
  'c++17': 201703,
  'c++20': 202002,
};

/** The feature-test macros [cpp.predefined], without their `__cpp_`. */
const FEATURE_TESTS: Partial<Record<Feature, Record<string, number>>> = {
  decltype: { decltype: 200707 },
  lambdas: { lambdas: 200907 },
  'range-for': { range_based_for: 200907 },
  'rvalue-references': { rvalue_references: 200610 },
  'variadic-templates': { variadic_templates: 200704 },
  'list-initialization': { initializer_lists: 200806 },
  'member-initializers': { nsdmi: 200809 },
  'delegating-constructors': { delegating_constructors: 200604 },
  'alias-templates': { alias_templates: 200704 },
  'raw-strings': { raw_strings: 200710 },
  'static-assert': { static_assert: 200410 },
  constexpr: { constexpr: 200704 },
  'inheriting-constructors': { inheriting_constructors: 201511 },
  'ref-qualifiers': { ref_qualifiers: 200710 },
  attributes: { attributes: 200809 },
  'user-literals': { user_defined_literals: 200809 },
  'unicode-characters': { unicode_characters: 200704, unicode_literals: 200710 },
  'generic-lambdas': { generic_lambdas: 201304 },
  'init-captures': { init_captures: 201304 },
  'deduced-return': { return_type_deduction: 201304, decltype_auto: 201304 },
  'binary-literals': { binary_literals: 201304 },
  'digit-separators': { digit_separators: 201309 },
  'variable-templates': { variable_templates: 201304 },
  'sized-delete': { sized_deallocation: 201309 },
  'relaxed-constexpr': { constexpr: 201304 },
  'aggregate-member-initializers': { aggregate_nsdmi: 201304 },
  'guaranteed-elision': { guaranteed_copy_elision: 201606 },
  'noexcept-types': { noexcept_function_type: 201510 },
  'structured-bindings': { structured_bindings: 201606 },
  // Later entries win, and C++17 revises three of the earlier ones.
  'if-constexpr': { if_constexpr: 201606, constexpr: 201603, static_assert: 201411, range_based_for: 201603 },
  'fold-expressions': { fold_expressions: 201603 },
  'class-deduction': { deduction_guides: 201703 },
  'inline-variables': { inline_variables: 201606 },
  'nested-namespaces': { nested_namespace_definitions: 201411 },
  'aligned-new': { aligned_new: 201606 },
  'aggregate-bases': { aggregate_bases: 201603 },
  'auto-template-parameters': { nontype_template_parameter_auto: 201606 },
  'three-way-comparison': { impl_three_way_comparison: 201907 },
  'designated-initializers': { designated_initializers: 201707 },
  char8_t: { char8_t: 201811 },
  consteval: { consteval: 201811 },
  'parenthesized-aggregates': { aggregate_paren_init: 201902 },
};

const MEMORY_ORDERS = ['RELAXED', 'CONSUME', 'ACQUIRE', 'RELEASE', 'ACQ_REL', 'SEQ_CST'];

const shout = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W/g, '_')
    .toUpperCase();

function sizeMacros({ profile }: Dialect): Record<string, string | number> {
  const { pointerSize, longSize, longDoubleSize, wcharSize, maxScalarAlignment } = profile.layout;
  const [word, suffix] = pointerSize === 4 ? ['int', ''] : longSize === 8 ? ['long', 'L'] : ['long long', 'LL'];
  const signedMax = (bytes: number): bigint => (1n << BigInt(8 * bytes - 1)) - 1n;
  const int64 = longSize === 8 ? 'long' : 'long long';
  return {
    __CHAR_BIT__: 8,
    __SIZEOF_SHORT__: 2,
    __SIZEOF_INT__: 4,
    __SIZEOF_LONG__: longSize,
    __SIZEOF_LONG_LONG__: 8,
    __SIZEOF_POINTER__: pointerSize,
    __SIZEOF_SIZE_T__: pointerSize,
    __SIZEOF_PTRDIFF_T__: pointerSize,
    __SIZEOF_WCHAR_T__: wcharSize,
    __SIZEOF_FLOAT__: 4,
    __SIZEOF_DOUBLE__: 8,
    __SIZEOF_LONG_DOUBLE__: longDoubleSize,
    __BIGGEST_ALIGNMENT__: maxScalarAlignment,
    __SIZE_TYPE__: `unsigned ${word}`,
    __PTRDIFF_TYPE__: word,
    __INTPTR_TYPE__: word,
    __UINTPTR_TYPE__: `unsigned ${word}`,
    __INT8_TYPE__: 'signed char',
    __UINT8_TYPE__: 'unsigned char',
    __INT16_TYPE__: 'short',
    __UINT16_TYPE__: 'unsigned short',
    __INT32_TYPE__: 'int',
    __UINT32_TYPE__: 'unsigned int',
    __INT64_TYPE__: int64,
    __UINT64_TYPE__: `unsigned ${int64}`,
    __INTMAX_TYPE__: int64,
    __UINTMAX_TYPE__: `unsigned ${int64}`,
    __WCHAR_TYPE__: wcharSize === 4 ? 'int' : 'unsigned short',
    __SCHAR_MAX__: 127,
    __SHRT_MAX__: 32767,
    __INT_MAX__: 2147483647,
    __LONG_MAX__: `${signedMax(longSize)}L`,
    __LONG_LONG_MAX__: `${signedMax(8)}LL`,
    __WCHAR_MAX__: wcharSize === 4 ? 2147483647 : 65535,
    __PTRDIFF_MAX__: `${signedMax(pointerSize)}${suffix}`,
    __SIZE_MAX__: `${signedMax(pointerSize) * 2n + 1n}U${suffix}`,
    __FLT_MAX__: '3.40282346638528859812e+38F',
    __FLT_MIN__: '1.17549435082228750797e-38F',
    __FLT_EPSILON__: '1.1920928955078125e-7F',
    __DBL_MAX__: '1.7976931348623157e+308',
    __DBL_MIN__: '2.2250738585072014e-308',
    __DBL_EPSILON__: '2.220446049250313e-16',
    __ORDER_LITTLE_ENDIAN__: 1234,
    __ORDER_BIG_ENDIAN__: 4321,
    __BYTE_ORDER__: 1234,
  };
}

/**
 * Name to replacement text. Several vendors give a program a `__cplusplus` that says nothing of the selected standard,
 * but the library always sees the standard's own value.
 */
export function profileMacros(dialect: Dialect, reader: 'library' | 'program' = 'library'): Map<string, string> {
  const { profile, features, standard } = dialect;
  const version = `${VERSIONS[standard]}L`;
  const macros: Record<string, string | number> = {
    __cplusplus: version,
    __STDC_HOSTED__: 1,
    ...sizeMacros(dialect),
    ...profile.macros,
  };
  if (reader === 'library') macros.__cplusplus = version;
  if (profile.language.hasFeatureTestMacros) {
    macros.__cpp_exceptions = macros.__cpp_rtti = '199711L';
    for (const feature of features) {
      for (const [name, value] of Object.entries(FEATURE_TESTS[feature] ?? {})) macros[`__cpp_${name}`] = `${value}L`;
    }
    if ('_MSC_VER' in macros) macros._MSVC_LANG = version;
  }
  if (profile.language.gnuExtensions) MEMORY_ORDERS.forEach((name, value) => (macros[`__ATOMIC_${name}`] = value));
  if (features.has('aligned-new')) macros.__STDCPP_DEFAULT_NEW_ALIGNMENT__ = profile.allocation.alignment;
  for (const feature of features) macros[`__UW_HAS_${shout(feature)}`] = 1;
  for (const [path, value] of entriesOf(profile)) {
    const name = `__UW_${shout(path)}`;
    if (typeof value === 'string') {
      macros[name] = JSON.stringify(value);
      if (/^[a-z][a-z\d-]*$/.test(value) && !path.startsWith('messages.')) macros[`${name}_IS_${shout(value)}`] = 1;
    } else if (!Array.isArray(value)) macros[name] = Number(value);
  }
  return new Map(Object.entries(macros).map(([name, value]) => [name, String(value)]));
}
