import { derive, only } from './define';
import type { Profile } from './profile';
import { GENERAL_KNOWLEDGE, MICROSOFT_DOCS } from './sources';
import { debugError, MICROSOFT_MACROS, vs2013 } from './vs2013';

const NULL_POINTER = '0'.repeat(16);

const permissive = derive(
  vs2013,
  {
    id: 'vs2022',
    name: 'Visual C++ 2022',
    standards: ['c++14', 'c++17', 'c++20'],
    defaultHeap: 8e9,
    command: 'cl /std:%s /EHsc /Od /MDd main.cpp',
    macros: { ...MICROSOFT_MACROS, _MSC_VER: 1944, _WIN64: 1, _M_X64: 100, _M_AMD64: 100, _DEBUG: 1 },
  },
  [
    [
      'abi',
      'Clang 19 for x86_64-pc-windows-msvc',
      {
        layout: { ...vs2013.layout, pointerSize: 8 },
        language: only(vs2013.language, ['argumentOrder', 'parametersDestroyedBy']),
        allocation: { sizeOverflow: 'saturates', alignment: 16, needsOneGap: false },
      },
    ],
    [
      'documented',
      MICROSOFT_DOCS,
      {
        language: { missing: [], alwaysOrdersShifts: false, elidesNamedReturnValue: false },
        exceptions: {
          dynamicSpecifications: 'ignored',
          acceptsDynamicSpecificationsInCpp17: true,
          catchAllCatchesFaults: false,
          exceptionTakesText: true,
        },
        allocation: { checksNewForNull: true, hasMicrosoftHandlers: true },
        platform: only(vs2013.platform, ['system', 'stackSize', 'abortStatus']),
      },
    ],
    [
      'documented',
      "Microsoft's C and C++ runtime source",
      {
        exceptions: { noexceptUnwinds: 'nothing', firstTerminateHandler: 'abort' },
        allocation: { failure: 'throws', maxSizeThrowsBadLength: true, nothrowForm: 'calls-new' },
        messages: {
          ...only(vs2013.messages, [
            'failedCast',
            'abortDialogTitle',
            'terminateWithWhat',
            'terminateWithType',
            'terminateWithoutException',
          ]),
          nullTypeid: 'Attempted a typeid of nullptr pointer!',
          abortDialog: debugError('abort() has been called'),
        },
      },
    ],
    [
      'documented',
      "Microsoft's STL source, version 17.14",
      {
        exceptions: { keepsUnexpectedInCpp17: false },
        allocation: { hasDefaultNewHandler: false },
        library: {
          ...only(vs2013.library, [
            'family',
            'pointerFormat',
            'vectorGrowth',
            'shortStringCapacity',
            'stringGrowth',
            'allocatesProxy',
          ]),
          relocation: 'move-if-noexcept',
          bigBlockPadding: 47,
        },
        messages: {
          ...only(vs2013.messages, [
            'badAlloc',
            'badArrayNewLength',
            'badException',
            'badCast',
            'badTypeid',
            'badFunctionCall',
            'stringAt',
            'stringSubstr',
            'stringTooLong',
            'stoiInvalid',
            'stoiRange',
          ]),
          badOptionalAccess: 'Bad optional access',
          vectorAt: 'invalid vector subscript',
          vectorReserve: 'vector too long',
        },
      },
    ],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      {
        language: { extensions: ['if-constexpr'], narrowingIsError: true, hasFeatureTestMacros: true },
        library: { oldFloatFormat: false, allocatorChecksNull: false },
        platform: { frameOverhead: 256 },
        messages: { streamedNull: NULL_POINTER, printedNull: NULL_POINTER },
      },
    ],
  ],
);

// `/std:c++20` implies `/permissive-`.
const conforming = derive(
  permissive,
  permissive,
  [
    ['documented', MICROSOFT_DOCS, { language: { elidesNamedReturnValue: true } }],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      { language: { lateTemplateLookup: false, temporaryBindsToLvalueReference: false } },
    ],
  ],
  permissive.evidence,
);

export const vs2022: Profile = { ...permissive, variants: { 'c++20': conforming } };
