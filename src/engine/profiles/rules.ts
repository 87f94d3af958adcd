// Each entry in plain words. A value's phrase follows a compiler's name: "Borland C++ 5.5 unwinds the stack first".
import { entriesOf } from './define';
import type { Entries, EntryPath, EntryValue, Evidence, Profile, Section } from './profile';

type Wording<Value> = [Value] extends [boolean]
  ? [title: string, whenTrue: string, whenFalse: string]
  : [Value] extends [string]
    ? string extends Value
      ? string
      : [title: string, phrases: Record<Value, string>]
    : string;

const has = (title: string): Wording<boolean> => [title, 'has it', 'lacks it'];
const accepts = (title: string): Wording<boolean> => [title, 'accepts it', 'rejects it'];
const rejects = (title: string): Wording<boolean> => [title, 'rejects it', 'accepts it'];
const OWN_HANDLER = 'returns a handler of its own';
const CALLS_WITHOUT_DESTRUCTOR = 'calls the operator unless the type has a destructor';

const WORDING: { [S in Section]: { [Name in keyof Entries[S]]: Wording<Entries[S][Name]> } } = {
  layout: {
    abi: [
      'Class layout and type names',
      { itanium: 'follows the Itanium ABI', microsoft: "follows Microsoft's ABI", borland: "follows Borland's ABI" },
    ],
    pointerSize: 'Bytes in a pointer',
    longSize: 'Bytes in a long',
    longDoubleSize: 'Bytes in a long double',
    wcharSize: 'Bytes in a wchar_t',
    maxScalarAlignment: 'Strictest alignment of a built-in type',
    alignsCookie: ['The length stored before a new[] array', "pads it to the element's alignment", 'does not pad it'],
    cookieForSizedDelete: [
      'An operator delete[] that takes a size',
      'stores the array length for it',
      'stores no length for it',
    ],
  },
  language: {
    missing: 'Features of its standards that it lacks',
    extensions: 'Later features accepted in earlier standards',
    argumentOrder: [
      'Order of arguments',
      { 'left-to-right': 'evaluates them left to right', 'right-to-left': 'evaluates them right to left' },
    ],
    alwaysOrdersShifts: ['cout << f() << g() before C++17', 'calls f first', 'calls g first'],
    parametersDestroyedBy: [
      'By-value parameters',
      {
        caller: "destroys them at the end of the caller's expression",
        callee: 'destroys them as the function returns',
      },
    ],
    elidesNamedReturnValue: ['Returning a local variable', 'builds it in place', 'copies or moves it'],
    namedReturnScope: [
      'Which returned local is built in place',
      {
        function: 'needs every return of the function to name it, and it must not be in a nested block',
        block: 'needs only the returns in its scope to name it',
      },
    ],
    reordersOperands: ['The operands of x + f()', 'calls f before it reads x', 'takes them from left to right'],
    conditionOutlivesStep: [
      "A variable in a for loop's condition",
      'destroys it after the increment',
      'destroys it before the increment',
    ],
    movesAsCpp20: [
      'Returning an rvalue reference, or a derived object as its base, before C++20',
      'moves it',
      'copies it',
    ],
    missingReturnTraps: ['Reaching the end of a function without a return', 'crashes', 'returns whatever is at hand'],
    functionConvertsToVoidPointer: ['Printing a function pointer', 'prints the address', 'prints 1 or 0'],
    variableLengthArrays: accepts('An array whose length is not constant'),
    acceptsVoidMain: accepts('void main()'),
    implicitInt: [
      'A declaration with no type',
      { never: 'rejects it', main: 'takes it to be int for main alone', always: 'takes it to be int' },
    ],
    labelMayEndBlock: accepts('A label at the end of a block'),
    trigraphsBeforeCpp17: ['Trigraphs before C++17', 'replaces them', 'leaves them as they are'],
    lateTemplateLookup: [
      'Names in a template',
      'looks them up when it is instantiated',
      'looks them up where it is defined',
    ],
    temporaryBindsToLvalueReference: accepts('Binding a temporary to a non-const reference'),
    narrowingIsError: rejects('Narrowing a variable inside braces'),
    checksAssertionsInTemplates: rejects('A false static_assert in a template that is never instantiated'),
    toleratesSlips: ['Harmless slips, such as register in C++17 or a repeated capture', 'only warns', 'rejects them'],
    enforcesLiftedRules: rejects(
      'What only a later standard allows, such as an explicit specialisation inside a class',
    ),
    initializesInlineVariablesFirst: [
      'Inline variables and static members of templates',
      'initialises them before the other globals',
      'initialises them in order, each template where it is first used',
    ],
    foldsLibraryCalls: accepts('sqrt, abs or strlen in a constant expression'),
    gnuExtensions: has("GNU's attributes, builtins and statement expressions"),
    hasAllocationBuiltins: has('__builtin_operator_new and __builtin_operator_delete'),
    nothrowAttributeIsNoexcept: ['noexcept(f()) for an f with the attribute nothrow', 'gives true', 'gives false'],
    initializesThreadLocalsOnUse: [
      'Global thread_local objects',
      'initialises them when one is first used',
      'initialises them before main',
    ],
    hasFeatureTestMacros: has('The __cpp_ family of macros'),
  },
  exceptions: {
    unwindsWhenUncaught: [
      'An exception that nothing catches',
      'unwinds the stack, then terminates',
      'terminates without unwinding',
    ],
    dynamicSpecifications: [
      'A violated throw(...) specification',
      {
        enforced: 'calls unexpected',
        unchecked: 'calls unexpected, and lets through whatever the handler throws',
        ignored: 'ignores it',
      },
    ],
    acceptsDynamicSpecificationsInCpp17: accepts('throw(T) in C++17'),
    noexceptUnwinds: [
      'An exception that reaches noexcept',
      {
        callees: 'unwinds the functions that it called, then terminates',
        'try-blocks': 'unwinds the functions that it called and its own try blocks, then terminates',
        nothing: 'terminates before any destructor runs',
      },
    ],
    destroysAbandonedResult: [
      'A destructor throws after the result is built',
      'destroys the result',
      'never destroys the result',
    ],
    movesThrownParameter: ['Throwing a by-value parameter', 'moves it', 'copies it'],
    pointerHandlerBindsCopy: [
      'Changing a pointer that is caught by reference',
      {
        always: 'changes only a copy',
        'for-classes': 'changes the exception, unless it points to a class',
        'when-converted': 'changes the exception, unless it was converted',
      },
    ],
    movesParenthesizedLocal: ['Throwing a local in parentheses, from C++14', 'moves it', 'copies it'],
    countsEmptyRethrow: ['throw; with nothing to rethrow', 'counts it as an uncaught exception', 'does not count it'],
    throwEndsTemporariesFirst: [
      'Temporaries in the operand of throw',
      'destroys them before it throws',
      'destroys them as the stack unwinds',
    ],
    exceptionDestructorMayThrow: [
      "An exception object's destructor throws",
      'lets the new exception go on',
      'calls terminate',
    ],
    catchAllCatchesFaults: ['A hardware fault inside try', 'lets catch(...) catch it', 'ends the program'],
    reportsUncaught: ['uncaught_exception() during unwinding', 'returns true', 'always returns false'],
    firstTerminateHandler: [
      'The first set_terminate',
      { own: OWN_HANDLER, abort: 'returns abort', terminate: 'returns terminate', null: 'returns null' },
    ],
    firstUnexpectedHandler: [
      'The first set_unexpected',
      { own: OWN_HANDLER, terminate: 'returns terminate', unexpected: 'returns unexpected', null: 'returns null' },
    ],
    ignoresNullHandler: ['set_terminate(0)', 'keeps the current handler', 'restores the default'],
    afterUnexpectedHandlerReturns: [
      'An unexpected handler that returns',
      { terminate: 'calls terminate', abort: 'calls abort' },
    ],
    keepsUnexpectedInCpp17: has('std::set_unexpected in C++17'),
    handlerFunctionsInStd: [
      'set_terminate, set_unexpected and set_new_handler',
      'declares them in std',
      'declares them outside std',
    ],
    castErrorsDeriveFromException: [
      'bad_cast and bad_typeid',
      'derives them from std::exception',
      'gives them no base class',
    ],
    exceptionTakesText: accepts('std::exception("text")'),
    badAllocTakesText: accepts('std::bad_alloc("text")'),
  },
  allocation: {
    failure: [
      'When new finds no memory',
      {
        throws: 'throws std::bad_alloc',
        null: 'returns null',
        mfc: "calls MFC's handler, which throws a CMemoryException*",
      },
    ],
    needsOneGap: [
      'Enough memory is free, but in pieces',
      'fails, because its addresses run out',
      'succeeds, because it has addresses to spare',
    ],
    checksNewForNull: [
      'Null from an operator new that may throw',
      'skips the constructor',
      'runs the constructor on null',
    ],
    constantNegativeLengthIsError: rejects('new int[-1]'),
    declaresThrowBadAlloc: has('throw(std::bad_alloc) on operator new before C++11'),
    sizeOverflow: [
      'An array size that overflows',
      {
        throws: 'throws std::bad_array_new_length, or asks for the largest size if the elements have destructors',
        saturates: 'asks for the largest size there is',
        wraps: 'lets the size wrap around',
      },
    ],
    maxSizeThrowsBadLength: [
      'operator new asked for the largest size',
      'throws std::bad_array_new_length',
      'fails as for any other size',
    ],
    hasDefaultNewHandler: ['The new handler at the start', 'has one that throws std::bad_alloc', 'has none'],
    setNewHandlerAsserts: ['set_new_handler with a function', 'fails an assertion', 'installs it'],
    hasMicrosoftHandlers: has('_set_new_handler'),
    nothrowForm: [
      'new (std::nothrow)',
      {
        'calls-new': 'calls operator new and turns any exception into null',
        'own-loop': 'runs its own loop and turns only bad_alloc into null',
        'catches-nothing': 'runs its own loop and catches nothing',
        'bare-malloc': 'never calls the new handler',
      },
    ],
    deleteOfNull: [
      'delete of null',
      { never: 'does not call the operator', 'without-destructor': CALLS_WITHOUT_DESTRUCTOR },
    ],
    arrayDeleteOfNull: [
      'delete[] of null',
      {
        never: 'does not call the operator',
        'non-class': 'calls the operator unless the type is a class',
        'without-destructor': CALLS_WITHOUT_DESTRUCTOR,
        always: 'calls the operator',
      },
    ],
    alignment: 'Alignment of a heap block',
  },
  library: {
    family: [
      'Standard library',
      { gnu: 'uses libstdc++', llvm: 'uses libc++', microsoft: "uses Microsoft's", 'rogue-wave': "uses Rogue Wave's" },
    ],
    inlineNamespace: [
      'Names of library types',
      { '': 'shows plain std', __cxx11: 'shows std::__cxx11 in some', __1: 'shows std::__1' },
    ],
    hasMfc: has('MFC'),
    hasMakeUniqueInCpp11: has('std::make_unique before C++14'),
    oldFloatFormat: has('three-digit exponents and 1.#INF in printed numbers'),
    pointerFormat: [
      'Printing a pointer',
      { prefixed: 'prints 0x and lower-case digits', padded: 'prints upper-case digits at full width' },
    ],
    vectorGrowth: ['A full vector', { double: 'doubles it', half: 'grows it by half' }],
    vectorFirstBytes: 'Fewest bytes that a growing vector asks for',
    vectorChecksLength: ['vector::reserve beyond max_size', 'throws std::length_error', 'does not check'],
    relocation: [
      'Elements of a growing vector',
      {
        'move-if-noexcept': 'moves them if that cannot throw',
        move: 'moves them even if that can throw',
        copy: 'copies them',
      },
    ],
    allocatorChecksNull: ['Null from operator new in a container', 'throws std::bad_alloc', 'uses the null pointer'],
    bigBlockPadding: "Bytes added to a container's block of 4096 or more",
    allocatesProxy: ['An empty container', 'allocates a debugging proxy', 'allocates no debugging proxy'],
    shortStringCapacity: 'Characters that a string holds without allocating',
    copyOnWriteStrings: ['Copying a string', 'shares the characters until one is changed', 'copies the characters'],
    stringGrowth: [
      'A full string',
      {
        double: 'doubles it',
        'double-rounded': 'doubles it and rounds up',
        half: 'grows it by half',
        'round-32': 'rounds the request up to 32',
      },
    ],
  },
  platform: {
    system: ['System', { linux: 'runs on Linux', windows: 'runs on Windows' }],
    stackSize: 'Bytes of stack',
    frameOverhead: 'Bytes in a stack frame besides its variables',
    abortStatus: 'Status after abort',
    segfaultStatus: 'Status after a bad access',
    stackOverflowStatus: 'Status after a stack overflow',
    divideByZeroStatus: 'Status after dividing by zero',
  },
  messages: {
    exception: 'what() of exception',
    badAlloc: 'what() of bad_alloc',
    badArrayNewLength: 'what() of bad_array_new_length',
    badException: 'what() of bad_exception',
    badCast: 'what() of bad_cast',
    failedCast: 'A failed dynamic_cast',
    badTypeid: 'what() of bad_typeid',
    nullTypeid: 'typeid of null',
    badFunctionCall: 'Calling an empty function',
    badOptionalAccess: 'Reading an empty optional',
    vectorAt: 'vector::at out of range',
    vectorReserve: 'vector::reserve too large',
    stringAt: 'string::at out of range',
    stringSubstr: 'string::substr out of range',
    stringTooLong: 'A string too long',
    stoiInvalid: 'stoi without a number',
    stoiRange: 'stoi out of range',
    streamedNull: 'A null pointer in a stream',
    printedNull: 'A null pointer in printf',
    terminateWithWhat: 'terminate with a std::exception',
    terminateWithType: 'terminate with another exception',
    terminateWithoutException: 'terminate without an exception',
    terminateRecursively: 'terminate inside terminate',
    terminateHandlerReturned: 'A terminate handler returned',
    terminateHandlerThrew: 'A terminate handler threw',
    unexpectedHandlerReturned: 'An unexpected handler returned',
    pureVirtual: 'A pure virtual call',
    abort: 'abort, on stderr',
    abortDialogTitle: "Title of abort's dialog",
    abortDialog: "Text of abort's dialog",
    abortShellLine: 'The shell after abort',
    segfaultShellLine: 'The shell after a bad access',
    divideByZeroShellLine: 'The shell after dividing by zero',
  },
};

/** One entry of one compiler, ready to show. */
export interface EntryDescription {
  path: EntryPath;
  /** The situation, such as "An exception that nothing catches". */
  title: string;
  value: EntryValue;
  /** What the compiler does in it, or with `isPhrase` false the bare number, text or list. */
  text: string;
  isPhrase: boolean;
  evidence: Evidence;
}

type AnyWording = string | [string, string, string] | [string, Record<string, string>];

function plainText(value: EntryValue): string {
  if (Array.isArray(value)) return value.join(', ') || 'none';
  return value === '' ? 'nothing' : String(value);
}

export function describeEntries(profile: Profile): EntryDescription[] {
  return entriesOf(profile).map(([path, value]) => {
    const [section, name] = path.split('.') as [Section, string];
    const wording = (WORDING[section] as Record<string, AnyWording | undefined>)[name] ?? name;
    const common = { path, value, evidence: profile.evidence[path] };
    if (typeof wording === 'string') return { ...common, title: wording, text: plainText(value), isPhrase: false };
    const text = wording.length === 3 ? wording[value ? 1 : 2] : wording[1][String(value)];
    return { ...common, title: wording[0], text, isPhrase: true };
  });
}

/** `path` is as in an event's `rule`. */
export function describeEntry(profile: Profile, path: string): EntryDescription | undefined {
  return describeEntries(profile).find((entry) => entry.path === path);
}
