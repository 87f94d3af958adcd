/** The questions about types that the library can put to the compiler. Each takes types and gives a bool. */
export const TRAIT_NAMES = [
  '__is_same',
  '__is_class',
  '__is_union',
  '__is_enum',
  '__is_function',
  '__is_integral',
  '__is_floating_point',
  '__is_base_of',
  '__is_convertible',
  '__is_polymorphic',
  '__is_abstract',
  '__is_final',
  '__is_empty',
  '__is_aggregate',
  '__is_pod',
  '__is_trivial',
  '__is_trivially_copyable',
  '__is_standard_layout',
  '__is_literal_type',
  '__is_constructible',
  '__is_nothrow_constructible',
  '__is_trivially_constructible',
  '__is_assignable',
  '__is_nothrow_assignable',
  '__is_trivially_assignable',
  '__is_destructible',
  '__is_nothrow_destructible',
  '__is_trivially_destructible',
  '__has_virtual_destructor',
  '__is_same_as',
  '__is_convertible_to',
  '__is_nothrow_convertible',
  '__is_literal',
  '__has_trivial_constructor',
  '__has_trivial_copy',
  '__has_trivial_assign',
  '__has_trivial_destructor',
  '__has_nothrow_constructor',
  '__has_nothrow_copy',
  '__has_nothrow_assign',
  '__has_unique_object_representations',
  '__is_void',
  '__is_array',
  '__is_bounded_array',
  '__is_unbounded_array',
  '__is_pointer',
  '__is_reference',
  '__is_lvalue_reference',
  '__is_rvalue_reference',
  '__is_member_pointer',
  '__is_member_function_pointer',
  '__is_member_object_pointer',
  '__is_scoped_enum',
  '__is_arithmetic',
  '__is_fundamental',
  '__is_compound',
  '__is_scalar',
  '__is_object',
  '__is_const',
  '__is_volatile',
  '__is_signed',
  '__is_unsigned',
] as const;

export type TraitName = (typeof TRAIT_NAMES)[number];

/** The functions that need no declaration. */
export const isBuiltinName = (name: string): boolean => /^__(?:builtin|sync|atomic)_/.test(name);

/** The builtin functions that cannot be written in C++, by what follows `__builtin_`. The rest are in the header `__builtins`. */
const INTRINSIC_NAMES = [
  'addressof',

  'launder',
  'expect',
  'assume',
  'constant_p',
  'is_constant_evaluated',
  'trap',
  'unreachable',
  'alloca',
  'interposed',
  'va_start',
  'va_copy',
  'va_end',
  'operator_new',
  'operator_delete',
  'LINE',
  'FILE',
  'FUNCTION',
] as const;

export type IntrinsicName = (typeof INTRINSIC_NAMES)[number];

export const isCompilerProvided = (name: string): boolean =>
  name === '__builtin_offsetof' ||
  name === '__builtin_va_arg' ||
  TRAIT_NAMES.some((trait) => trait === name) ||
  INTRINSIC_NAMES.some((intrinsic) => `__builtin_${intrinsic}` === name);
