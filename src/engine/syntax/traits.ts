/** The questions about types that the library can put to the compiler. Each takes types and gives a bool. */
export const TRAIT_NAMES = [
  '__is_same', '__is_class', '__is_union', '__is_enum', '__is_function', '__is_integral', '__is_floating_point',
  '__is_base_of', '__is_convertible', '__is_polymorphic', '__is_abstract', '__is_final', '__is_empty',
  '__is_aggregate', '__is_pod', '__is_trivial', '__is_trivially_copyable', '__is_standard_layout', '__is_literal_type',
  '__is_constructible', '__is_nothrow_constructible', '__is_trivially_constructible',
  '__is_assignable', '__is_nothrow_assignable', '__is_trivially_assignable',
  '__is_destructible', '__is_nothrow_destructible', '__is_trivially_destructible', '__has_virtual_destructor',
] as const;

export type TraitName = (typeof TRAIT_NAMES)[number];
