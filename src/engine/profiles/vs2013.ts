import { derive } from './define';
import { gcc } from './gcc';
import { ARTICLE, GENERAL_KNOWLEDGE, MICROSOFT_DOCS } from './sources';

export const MICROSOFT_MACROS = { _WIN32: 1, _CPPUNWIND: 1, _CPPRTTI: 1, _MSC_EXTENSIONS: 1, __cplusplus: '199711L' };

export const debugError = (cause: string): string =>
  `Debug Error!\n\nProgram: main.exe\n\n${cause}\n\n(Press Retry to debug the application)`;

export const vs2013 = derive(
  gcc,
  {
    id: 'vs2013',
    name: 'Visual C++ 2013',
    standards: ['c++11'],
    defaultHeap: 2e9,
    command: 'cl /EHsc /Od /MDd main.cpp',
    macros: { ...MICROSOFT_MACROS, _MSC_VER: 1800, _M_IX86: 600, _DEBUG: 1 },
  },
  [
    [
      'abi',
      'Clang 19 for i686-pc-windows-msvc',
      {
        layout: {
          abi: 'microsoft',
          pointerSize: 4,
          longSize: 4,
          longDoubleSize: 8,
          wcharSize: 2,
          maxScalarAlignment: 8,
          alignsCookie: true,
          cookieForSizedDelete: false,
        },
        language: { argumentOrder: 'right-to-left', parametersDestroyedBy: 'callee' },
        allocation: { sizeOverflow: 'saturates' },
      },
    ],
    [
      'published run',
      ARTICLE,
      {
        exceptions: { dynamicSpecifications: 'ignored' },
        allocation: {
          failure: 'throws',
          checksNewForNull: true,
          constantNegativeLengthIsError: true,
          hasDefaultNewHandler: false,
        },
        library: { pointerFormat: 'padded' },
        messages: { streamedNull: '00000000' },
      },
    ],
    ['published run', 'Stack Overflow question 25540033', { language: { functionConvertsToVoidPointer: true } }],
    [
      'documented',
      MICROSOFT_DOCS,
      {
        language: {
          missing: [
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
          extensions: [],
        },
        exceptions: { catchAllCatchesFaults: false, exceptionTakesText: true },
        allocation: { hasMicrosoftHandlers: true },
        library: { family: 'microsoft', hasMakeUniqueInCpp11: true },
        platform: { system: 'windows', stackSize: 1 << 20, abortStatus: 3 },
        messages: { abortDialogTitle: 'Microsoft Visual C++ Runtime Library' },
      },
    ],
    [
      'inferred',
      'Visual C++ 2012 library source, assumed unchanged',
      {
        exceptions: { unwindsWhenUncaught: false, firstTerminateHandler: 'abort', firstUnexpectedHandler: 'terminate' },
        allocation: { nothrowForm: 'calls-new' },
        library: {
          inlineNamespace: '',
          vectorGrowth: 'half',
          relocation: 'move',
          allocatorChecksNull: true,
          shortStringCapacity: 15,
          stringGrowth: 'half',
        },
        messages: {
          exception: 'Unknown exception',
          badAlloc: 'bad allocation',
          badArrayNewLength: 'bad array new length',
          badException: 'bad exception',
          badCast: 'bad cast',
          failedCast: 'Bad dynamic_cast!',
          badTypeid: 'bad typeid',
          nullTypeid: 'Attempted a typeid of NULL pointer!',
          badFunctionCall: 'bad function call',
          vectorAt: 'invalid vector<T> subscript',
          vectorReserve: 'vector<T> too long',
          stringAt: 'invalid string position',
          stringSubstr: 'invalid string position',
          stringTooLong: 'string too long',
          stoiInvalid: 'invalid %s argument',
          stoiRange: '%s argument out of range',
          abortDialog: debugError('R6010\n- abort() has been called'),
        },
      },
    ],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      {
        language: {
          alwaysOrdersShifts: false,
          foldsLibraryCalls: false,
          gnuExtensions: false,
          nothrowAttributeIsNoexcept: true,
          initializesThreadLocalsOnUse: false,
          hasFeatureTestMacros: false,
          elidesNamedReturnValue: false,
          variableLengthArrays: false,
          acceptsVoidMain: true,
          implicitInt: 'never',
          trigraphsBeforeCpp17: false,
          toleratesSlips: false,
          lateTemplateLookup: true,
          reordersOperands: false,
          temporaryBindsToLvalueReference: true,
        },
        exceptions: { noexceptUnwinds: 'nothing', countsEmptyRethrow: false },
        allocation: {
          declaresThrowBadAlloc: false,
          deleteOfNull: 'without-destructor',
          arrayDeleteOfNull: 'without-destructor',
          alignment: 8,
          needsOneGap: true,
        },
        library: { oldFloatFormat: true, allocatesProxy: true },
        platform: {
          frameOverhead: 212,
          segfaultStatus: 0xc0000005 | 0,
          stackOverflowStatus: 0xc00000fd | 0,
          divideByZeroStatus: 0xc0000094 | 0,
        },
        messages: {
          printedNull: '00000000',
          terminateWithWhat: '',
          terminateWithType: '',
          terminateWithoutException: '',
          terminateRecursively: '',
          pureVirtual: '',
          abortShellLine: '',
          segfaultShellLine: '',
          divideByZeroShellLine: '',
        },
      },
    ],
  ],
);
