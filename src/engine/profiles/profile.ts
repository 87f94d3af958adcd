export type CompilerId = 'gcc' | 'clang' | 'gcc4' | 'vs2013' | 'vs2013-mfc' | 'vs2022' | 'vc6' | 'bcc';
export type Standard = 'c++98' | 'c++11' | 'c++14' | 'c++17' | 'c++20';
export type Grade = 'measured' | 'published run' | 'documented' | 'abi' | 'inferred';

export interface Evidence {
  grade: Grade;
  source: string;
}

/** A language feature that a standard brings and that a compiler may lack. */
export type Feature =
  | 'auto'
  | 'decltype'
  | 'nullptr'
  | 'lambdas'
  | 'range-for'
  | 'scoped-enums'
  | 'override'
  | 'rvalue-references'
  | 'variadic-templates'
  | 'list-initialization'
  | 'member-initializers'
  | 'delegating-constructors'
  | 'defaulted-functions'
  | 'alias-templates'
  | 'raw-strings'
  | 'static-assert'
  | 'trailing-return'
  | 'right-angle-brackets'
  | 'noexcept'
  | 'constexpr'
  | 'implicit-move'
  | 'implicit-noexcept-destructors'
  | 'inheriting-constructors'
  | 'ref-qualifiers'
  | 'attributes'
  | 'user-literals'
  | 'unicode-characters'
  | 'inline-namespaces'
  | 'unrestricted-unions'
  | 'alignas'
  | 'thread-local'
  | 'generic-lambdas'
  | 'init-captures'
  | 'deduced-return'
  | 'binary-literals'
  | 'digit-separators'
  | 'variable-templates'
  | 'sized-delete'
  | 'relaxed-constexpr'
  | 'aggregate-member-initializers'
  | 'guaranteed-elision'
  | 'ordered-evaluation'
  | 'noexcept-types'
  | 'structured-bindings'
  | 'if-constexpr'
  | 'selection-initializers'
  | 'fold-expressions'
  | 'class-deduction'
  | 'inline-variables'
  | 'nested-namespaces'
  | 'aligned-new'
  | 'aggregate-bases'
  | 'auto-template-parameters'
  | 'three-way-comparison'
  | 'designated-initializers'
  | 'char8_t'
  | 'consteval'
  | 'abbreviated-templates'
  | 'parenthesized-aggregates';

/** What a compiler does. Sizes are in bytes. `rules.ts` says in plain words what each entry and value means. */
export interface Entries {
  layout: {
    abi: 'itanium' | 'microsoft' | 'borland';
    pointerSize: 4 | 8;
    longSize: 4 | 8;
    longDoubleSize: number;
    wcharSize: 2 | 4;
    /** No built-in type is aligned more strictly inside a class. */
    maxScalarAlignment: number;
    /** An array cookie is one `size_t`, padded to the element's alignment when this is set. */
    alignsCookie: boolean;
    /** An `operator delete[]` that takes a size calls for a cookie even without a destructor. */
    cookieForSizedDelete: boolean;
  };
  language: {
    /** Features of its standards that it lacks. */
    missing: Feature[];
    /** Features of later standards that it accepts in earlier ones, with a warning. */
    extensions: Feature[];
    argumentOrder: 'left-to-right' | 'right-to-left';
    /** `a << f() << g()` calls `f` first even without `ordered-evaluation`. */
    alwaysOrdersShifts: boolean;
    parametersDestroyedBy: 'caller' | 'callee';
    elidesNamedReturnValue: boolean;
    /** Where every return must name the variable. For `function` it must also be declared in the outermost block. */
    namedReturnScope: 'function' | 'block';
    /** A plain variable is read after the other operand, a pointer before its index, and before C++17 `f() = g()` calls `f` first. */
    reordersOperands: boolean;
    /** In `for (; T t = f(); step)`, as the standard says. */
    conditionOutlivesStep: boolean;
    /** Before C++20, `return` and `throw` already move from an rvalue reference, and into a base class. */
    movesAsCpp20: boolean;
    missingReturnTraps: boolean;
    functionConvertsToVoidPointer: boolean;
    variableLengthArrays: boolean;
    acceptsVoidMain: boolean;
    /** Which declarations may leave out their type, which is then `int`. */
    implicitInt: 'never' | 'main' | 'always';
    labelMayEndBlock: boolean;
    trigraphsBeforeCpp17: boolean;
    /** An unqualified name in a template is also sought in dependent bases, and among later declarations. */
    lateTemplateLookup: boolean;
    temporaryBindsToLvalueReference: boolean;
    /** Narrowing of a value that is not constant, inside braces. */
    narrowingIsError: boolean;
    /** `static_assert(false)` fails in a template that is never instantiated. */
    checksAssertionsInTemplates: boolean;
    /** Harmless slips, such as `register` in C++17 or arithmetic on `void*`, get a warning and not an error. */
    toleratesSlips: boolean;
    /** Rules that were later dropped, such as C++11's one-statement `constexpr`, give an error and not a warning. */
    enforcesLiftedRules: boolean;
    /** Inline variables and static members of templates are initialised before the other globals. */
    initializesInlineVariablesFirst: boolean;
    hasFeatureTestMacros: boolean;
    foldsLibraryCalls: boolean;
    /** `__attribute__`, the `__builtin_` functions, `a ?: b`, statement expressions and their like. */
    gnuExtensions: boolean;
    hasAllocationBuiltins: boolean;
    /** The `noexcept` operator believes the attribute `nothrow`. */
    nothrowAttributeIsNoexcept: boolean;
    /** The `thread_local` objects outside functions are all initialised when one is first used, and not before main. */
    initializesThreadLocalsOnUse: boolean;
  };
  exceptions: {
    unwindsWhenUncaught: boolean;
    /** `unchecked`: enforced, but what the handler throws is not checked again. */
    dynamicSpecifications: 'enforced' | 'unchecked' | 'ignored';
    acceptsDynamicSpecificationsInCpp17: boolean;
    /**
     * What is unwound before `noexcept` calls terminate. `callees`: the frames above it, but a call inside one of its
     * try blocks lets the search go on outwards. `try-blocks`: those frames, and its own try blocks that were left.
     */
    noexceptUnwinds: 'callees' | 'try-blocks' | 'nothing';
    /** A result or a new variable, when a temporary's or a local's destructor throws just after it is built. */
    destroysAbandonedResult: boolean;
    throwEndsTemporariesFirst: boolean;
    /** When `catch (T*& p)` binds to a copy of the thrown pointer, so that a rethrow does not see a change to `p`. */
    pointerHandlerBindsCopy: 'always' | 'for-classes' | 'when-converted';
    countsEmptyRethrow: boolean;
    movesThrownParameter: boolean;
    /** `throw (local);` from C++14 on. */
    movesParenthesizedLocal: boolean;
    exceptionDestructorMayThrow: boolean;
    catchAllCatchesFaults: boolean;
    reportsUncaught: boolean;
    /** What the first `set_terminate` returns. `own` is a function of the runtime's that has no public name. */
    firstTerminateHandler: 'own' | 'abort' | 'terminate' | 'null';
    firstUnexpectedHandler: 'own' | 'terminate' | 'unexpected' | 'null';
    ignoresNullHandler: boolean;
    afterUnexpectedHandlerReturns: 'terminate' | 'abort';
    keepsUnexpectedInCpp17: boolean;
    handlerFunctionsInStd: boolean;
    castErrorsDeriveFromException: boolean;
    exceptionTakesText: boolean;
    badAllocTakesText: boolean;
  };
  allocation: {
    failure: 'throws' | 'null' | 'mfc';
    /** The result of an `operator new` that may throw is tested for null as well. */
    checksNewForNull: boolean;
    /** With 64-bit addresses there is always a gap somewhere, and only the total counts. */
    needsOneGap: boolean;
    constantNegativeLengthIsError: boolean;
    /** Before C++11 the library declares `operator new` as `throw(std::bad_alloc)`. */
    declaresThrowBadAlloc: boolean;
    /** A negative or overflowing length. `throws`: also above PTRDIFF_MAX bytes, and also for nothrow. */
    sizeOverflow: 'throws' | 'saturates' | 'wraps';
    maxSizeThrowsBadLength: boolean;
    hasDefaultNewHandler: boolean;
    setNewHandlerAsserts: boolean;
    /** `_set_new_handler`, `_callnewh` and `_set_new_mode`. */
    hasMicrosoftHandlers: boolean;
    nothrowForm: 'calls-new' | 'own-loop' | 'catches-nothing' | 'bare-malloc';
    /** When deleting null still calls the deallocation function. */
    deleteOfNull: 'never' | 'without-destructor';
    arrayDeleteOfNull: 'never' | 'non-class' | 'without-destructor' | 'always';
    alignment: number;
  };
  library: {
    family: 'gnu' | 'llvm' | 'microsoft' | 'rogue-wave';
    /** Shown in the names of types, and nowhere else. */
    inlineNamespace: '' | '__cxx11' | '__1';
    hasMfc: boolean;
    hasMakeUniqueInCpp11: boolean;
    pointerFormat: 'prefixed' | 'padded';
    /** Three digits in an exponent, and `1.#INF` for infinity. */
    oldFloatFormat: boolean;
    vectorGrowth: 'double' | 'half';
    /** The least that a growing vector asks for. */
    vectorFirstBytes: number;
    vectorChecksLength: boolean;
    relocation: 'move-if-noexcept' | 'move' | 'copy';
    allocatorChecksNull: boolean;
    /** Added to a container's request of 4096 bytes or more. */
    bigBlockPadding: number;
    allocatesProxy: boolean;
    shortStringCapacity: number;
    copyOnWriteStrings: boolean;
    stringGrowth: 'double' | 'double-rounded' | 'half' | 'round-32';
  };
  platform: {
    system: 'linux' | 'windows';
    stackSize: number;
    /** What a frame takes from the stack besides its variables. */
    frameOverhead: number;
    abortStatus: number;
    segfaultStatus: number;
    stackOverflowStatus: number;
    divideByZeroStatus: number;
  };
  /** Wording only. Empty where nothing is printed. `%s` and `%zu` are as in printf: type then text, index then size. */
  messages: {
    exception: string;
    badAlloc: string;
    badArrayNewLength: string;
    badException: string;
    badCast: string;
    failedCast: string;
    badTypeid: string;
    nullTypeid: string;
    badFunctionCall: string;
    badOptionalAccess: string;
    vectorAt: string;
    vectorReserve: string;
    stringAt: string;
    stringSubstr: string;
    stringTooLong: string;
    /** `%s` is the function's name. */
    stoiInvalid: string;
    stoiRange: string;
    streamedNull: string;
    printedNull: string;
    terminateWithWhat: string;
    terminateWithType: string;
    terminateWithoutException: string;
    terminateRecursively: string;
    terminateHandlerReturned: string;
    terminateHandlerThrew: string;
    unexpectedHandlerReturned: string;
    pureVirtual: string;
    /** On stderr. */
    abort: string;
    abortDialogTitle: string;
    abortDialog: string;
    abortShellLine: string;
    segfaultShellLine: string;
    divideByZeroShellLine: string;
  };
}

export type Section = keyof Entries;
/** Such as `exceptions.unwindsWhenUncaught`. */
export type EntryPath = { [S in Section]: `${S}.${keyof Entries[S] & string}` }[Section];
export type EntryValue = boolean | number | string | Feature[];

export interface Identity {
  id: CompilerId;
  name: string;
  /** The default comes first. */
  standards: Standard[];
  defaultHeap: number;
  /** How the real compiler is run to behave so. `%s` is the standard. */
  command: string;
  /** The vendor's own predefined macros. */
  macros: Record<string, string | number>;
}

/** Code asks about an entry, never about the id. */
export interface Profile extends Identity, Entries {
  /** By the entry's path. Every entry has one. */
  evidence: Record<string, Evidence>;
  /** Where selecting a standard changes entries too. `dialectOf` picks it. */
  variants?: Partial<Record<Standard, Profile>>;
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
