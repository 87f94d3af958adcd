import { derive, only } from './define';
import { GENERAL_KNOWLEDGE } from './sources';
import { MICROSOFT_MACROS, vs2013 } from './vs2013';

export const vc6 = derive(
  vs2013,
  {
    id: 'vc6',
    name: 'Visual C++ 6',
    standards: ['c++98'],
    defaultHeap: 2e9,
    command: 'cl /GX /GR /Od main.cpp',
    macros: { ...MICROSOFT_MACROS, _MSC_VER: 1200, _M_IX86: 500, __cplusplus: 1 },
  },
  [
    [
      'documented',
      'Visual C++ 6 SP6 headers, runtime source and libraries',
      {
        exceptions: {
          unwindsWhenUncaught: false,
          dynamicSpecifications: 'ignored',
          reportsUncaught: false,
          handlerFunctionsInStd: false,
          exceptionTakesText: true,
          badAllocTakesText: true,
        },
        allocation: { failure: 'null', setNewHandlerAsserts: true, nothrowForm: 'catches-nothing' },
        library: {
          hasMakeUniqueInCpp11: false,
          pointerFormat: 'padded',
          vectorGrowth: 'double',
          vectorChecksLength: false,
          relocation: 'copy',
          allocatorChecksNull: false,
          allocatesProxy: false,
          shortStringCapacity: 0,
          copyOnWriteStrings: true,
          stringGrowth: 'round-32',
        },
        platform: { abortStatus: 3 },
        messages: {
          ...only(vs2013.messages, [
            'exception',
            'badAlloc',
            'badException',
            'badCast',
            'failedCast',
            'badTypeid',
            'nullTypeid',
            'vectorAt',
            'stringAt',
            'stringSubstr',
            'stringTooLong',
            'streamedNull',
          ]),
          badArrayNewLength: '',
          abort: '\nabnormal program termination\n',
        },
      },
    ],
    [
      'published run',
      'stevenengelhardt.com/2006/01/30/c-exception-handling',
      { exceptions: { catchAllCatchesFaults: true } },
    ],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      {
        language: { missing: [], implicitInt: 'always' },
        exceptions: { firstTerminateHandler: 'null' },
        allocation: { constantNegativeLengthIsError: false, sizeOverflow: 'wraps' },
        messages: { abortDialogTitle: '', abortDialog: '' },
      },
    ],
  ],
);
