import { derive } from './define';
import { ARTICLE, GENERAL_KNOWLEDGE } from './sources';
import { vs2013 } from './vs2013';

const SOURCE = 'C++Builder 5 runtime source';

const pastEnd = (problem: string, name: string): string =>
  `${problem} in function: ${name} \n index: %zu is greater than max_index: %zu`;
const tooLong = (name: string): string =>
  `invalid string size parameter in function: ${name} \n size: %zu is greater than maximum size: %zu`;

export const bcc = derive(
  vs2013,
  {
    id: 'bcc',
    name: 'Borland C++ 5.5',
    standards: ['c++98'],
    defaultHeap: 2e9,
    command: 'bcc32 -Od main.cpp',
    macros: {
      __BORLANDC__: '0x551',
      __BCPLUSPLUS__: '0x551',
      __TURBOC__: '0x551',
      _WIN32: 1,
      __WIN32__: 1,
      _M_IX86: 300,
      _CPPUNWIND: 1,
      __cplusplus: 1,
    },
  },
  [
    [
      'published run',
      ARTICLE,
      {
        language: { functionConvertsToVoidPointer: true },
        allocation: {
          checksNewForNull: true,
          constantNegativeLengthIsError: false,
          hasDefaultNewHandler: true,
          deleteOfNull: 'never',
          arrayDeleteOfNull: 'always',
        },
        library: { pointerFormat: 'padded' },
        messages: { streamedNull: '00000000' },
      },
    ],
    [
      'documented',
      SOURCE,
      {
        layout: { alignsCookie: false },
        exceptions: {
          unwindsWhenUncaught: true,
          dynamicSpecifications: 'unchecked',
          firstTerminateHandler: 'terminate',
          firstUnexpectedHandler: 'unexpected',
          ignoresNullHandler: true,
          afterUnexpectedHandlerReturns: 'abort',
          castErrorsDeriveFromException: false,
          exceptionTakesText: false,
        },
        allocation: { failure: 'throws', sizeOverflow: 'wraps', nothrowForm: 'bare-malloc' },
        library: {
          family: 'rogue-wave',
          vectorGrowth: 'double',
          vectorFirstBytes: 1024,
          relocation: 'copy',
          allocatesProxy: false,
          shortStringCapacity: 0,
          copyOnWriteStrings: true,
        },
        platform: { abortStatus: 3 },
        messages: {
          exception: 'no named exception thrown',
          badAlloc: 'bad alloc exception thrown',
          badArrayNewLength: '',
          badException: 'bad exception thrown',
          badCast: '',
          failedCast: '',
          badTypeid: '',
          nullTypeid: '',
          vectorAt: `${pastEnd('index out of range', 'vector:: at(size_t)')} `,
          vectorReserve: tooLong('vector::reserve(size_t)'),
          stringAt: pastEnd('position beyond end of string', 'basic_string::at(size_t)'),
          stringSubstr: pastEnd('position beyond end of string', 'basic_string::substr(size_t,size_t) const'),
          abort: '\nAbnormal program termination\n',
          abortDialogTitle: '',
          abortDialog: '',
        },
      },
    ],
    [
      'inferred',
      GENERAL_KNOWLEDGE,
      {
        layout: { abi: 'borland', longDoubleSize: 10 },
        language: { missing: [], implicitInt: 'always' },
        allocation: { hasMicrosoftHandlers: false, alignment: 4 },
        library: { oldFloatFormat: false, hasMakeUniqueInCpp11: false, stringGrowth: 'double' },
        platform: { frameOverhead: 8 },
        messages: { stringTooLong: tooLong('basic_string::reserve(size_t)') },
      },
    ],
  ],
);
