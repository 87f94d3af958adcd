import { derive, only } from './define';
import { gcc, LINUX_MACROS } from './gcc';
import { ARTICLE, GENERAL_KNOWLEDGE } from './sources';

const SOURCE = 'GCC 4.4.6 source';

export const gcc4 = derive(
  gcc,
  {
    id: 'gcc4',
    name: 'GCC 4.4',
    standards: ['c++98'],
    defaultHeap: 3e9,
    command: 'g++ -m32 -O0 main.cpp -o main',
    macros: {
      ...LINUX_MACROS,
      __i386__: 1,
      __GNUC__: 4,
      __GNUG__: 4,
      __GNUC_MINOR__: 4,
      __GNUC_PATCHLEVEL__: 6,
      __VERSION__: '"4.4.6"',
      __cplusplus: 1,
    },
  },
  [
    [
      'inferred',
      "today's i386 Linux ABI",
      {
        layout: { pointerSize: 4, longSize: 4, longDoubleSize: 12, maxScalarAlignment: 4 },
        allocation: { alignment: 8, needsOneGap: true },
      },
    ],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      {
        language: {
          trigraphsBeforeCpp17: false,
          extensions: [
            'variadic-templates',
            'list-initialization',
            'defaulted-functions',
            'inline-namespaces',
            'binary-literals',
          ],
          alwaysOrdersShifts: false,
          foldsLibraryCalls: false,
          hasFeatureTestMacros: false,
        },
        library: { inlineNamespace: '' },
      },
    ],
    [
      'published run',
      ARTICLE,
      {
        language: { functionConvertsToVoidPointer: false },
        exceptions: { dynamicSpecifications: 'enforced' },
        allocation: { checksNewForNull: false, constantNegativeLengthIsError: false, hasDefaultNewHandler: false },
        messages: { abortShellLine: gcc.messages.abortShellLine, segfaultShellLine: gcc.messages.segfaultShellLine },
      },
    ],
    [
      'documented',
      `${SOURCE}, cp/init.c`,
      {
        allocation: { sizeOverflow: 'wraps', deleteOfNull: 'without-destructor', arrayDeleteOfNull: 'non-class' },
      },
    ],
    [
      'documented',
      `${SOURCE}, libsupc++`,
      {
        exceptions: { firstTerminateHandler: 'own', firstUnexpectedHandler: 'terminate' },
        allocation: { failure: 'throws', nothrowForm: 'own-loop' },
        messages: {
          ...only(gcc.messages, [
            'exception',
            'badAlloc',
            'badException',
            'badCast',
            'failedCast',
            'badTypeid',
            'nullTypeid',
            'terminateWithWhat',
            'terminateWithType',
            'terminateWithoutException',
            'terminateRecursively',
          ]),
          badArrayNewLength: '',
        },
      },
    ],
    [
      'documented',
      `${SOURCE}, include/bits`,
      {
        library: {
          pointerFormat: 'prefixed',
          vectorGrowth: 'double',
          relocation: 'copy',
          shortStringCapacity: 0,
          copyOnWriteStrings: true,
          stringGrowth: 'double',
        },
        messages: {
          vectorAt: 'vector::_M_range_check',
          vectorReserve: 'vector::reserve',
          stringAt: 'basic_string::at',
          stringSubstr: 'basic_string::substr',
          stringTooLong: 'basic_string::_S_create',
          streamedNull: '0',
        },
      },
    ],
  ],
);
