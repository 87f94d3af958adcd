export type CompilerId = 'gcc' | 'clang' | 'gcc4' | 'vs2013' | 'vs2013-mfc' | 'vs2022' | 'vc6' | 'bcc';
export type Standard = 'c++98' | 'c++11' | 'c++14' | 'c++17' | 'c++20';
export type Grade = 'measured' | 'published run' | 'documented' | 'abi' | 'inferred';

export interface Evidence {
  grade: Grade;
  source: string;
}

/** A language feature that a standard brings and that a compiler may lack. */
export type Feature =
  | 'auto' | 'decltype' | 'nullptr' | 'lambdas' | 'range-for' | 'scoped-enums' | 'override' | 'rvalue-references'
  | 'variadic-templates' | 'list-initialization' | 'member-initializers' | 'delegating-constructors'
  | 'defaulted-functions' | 'alias-templates' | 'raw-strings' | 'static-assert' | 'trailing-return' | 'right-angle-brackets'
  | 'noexcept' | 'constexpr' | 'implicit-move' | 'implicit-noexcept-destructors' | 'inheriting-constructors'
  | 'ref-qualifiers' | 'attributes' | 'user-literals' | 'unicode-characters' | 'inline-namespaces'
  | 'unrestricted-unions' | 'alignas' | 'thread-local'
  | 'generic-lambdas' | 'init-captures' | 'deduced-return' | 'binary-literals' | 'digit-separators'
  | 'variable-templates' | 'sized-delete' | 'relaxed-constexpr' | 'aggregate-member-initializers'
  | 'guaranteed-elision' | 'ordered-evaluation' | 'noexcept-types' | 'structured-bindings' | 'if-constexpr'
  | 'selection-initializers' | 'fold-expressions' | 'class-deduction' | 'inline-variables' | 'nested-namespaces'
  | 'aligned-new' | 'aggregate-bases' | 'auto-template-parameters'
  | 'three-way-comparison' | 'designated-initializers' | 'char8_t' | 'consteval' | 'abbreviated-templates'
  | 'parenthesized-aggregates';

/** What a compiler does. Code asks about an entry, never about the id. Sizes are in bytes. */
export interface Profile {
  id: CompilerId;
  name: string;
  /** The default comes first. */
  standards: Standard[];
  defaultHeap: number;
  layout: {
    abi: 'itanium' | 'microsoft' | 'borland';
    pointerSize: 4 | 8;
    longSize: 4 | 8;
    longDoubleSize: number;
    wcharSize: 2 | 4;
  };
  language: {
    /** Features of its standards that it lacks. */
    missing: Feature[];
    /** Features of later standards that it accepts in earlier ones, with a warning. */
    extensions: Feature[];
    argumentOrder: 'left-to-right' | 'right-to-left';
    parametersDestroyedBy: 'caller' | 'callee';
    elidesNamedReturnValue: boolean;
    functionConvertsToVoidPointer: boolean;
    variableLengthArrays: boolean;
    acceptsVoidMain: boolean;
    /** An unqualified name in a template is also sought in dependent bases, and among later declarations. */
    lateTemplateLookup: boolean;
    temporaryBindsToLvalueReference: boolean;
    /** Narrowing of a value that is not constant, inside braces. */
    narrowingIsError: boolean;
  };
  exceptions: {
    unwindsWhenUncaught: boolean;
    /** `unchecked`: enforced, but what the handler throws is not checked again. */
    dynamicSpecifications: 'enforced' | 'unchecked' | 'ignored';
    acceptsDynamicSpecificationsInCpp17: boolean;
  };
  allocation: {
    /** The result of an `operator new` that may throw is tested for null as well. */
    checksNewForNull: boolean;
    constantNegativeLengthIsError: boolean;
    /** Before C++11 the library declares `operator new` as `throw(std::bad_alloc)`. */
    declaresThrowBadAlloc: boolean;
  };
  /** By the entry's path, such as `exceptions.unwindsWhenUncaught`. */
  evidence: Record<string, Evidence>;
}

/** A compiler with a standard selected. */
export interface Dialect {
  profile: Profile;
  standard: Standard;
  /** 1998, 2011, 2014, 2017 or 2020, for comparisons. */
  year: number;
  /** What the standard brings, less what the compiler lacks. Extensions are not in it. */
  features: ReadonlySet<Feature>;
}
