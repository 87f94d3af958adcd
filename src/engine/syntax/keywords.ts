import type { Dialect, Feature } from '../profiles/profile';
import { acceptsFeature } from './features';

const words = (text: string): string[] => text.trim().split(/\s+/);

const CORE = words(`
  asm auto bool break case catch char class const const_cast continue default delete do double dynamic_cast else enum
  explicit export extern false float for friend goto if inline int long mutable namespace new operator private protected
  public register reinterpret_cast return short signed sizeof static static_cast struct switch template this throw true
  try typedef typeid typename union unsigned using virtual void volatile wchar_t while
  __restrict __builtin_offsetof __builtin_va_arg __underlying_type __try`);
const CPP20 = words('concept requires co_await co_return co_yield');

/** Words that are ordinary names to a compiler without the feature. */
export const FEATURE_KEYWORDS = new Map<string, Feature>([
  ['alignas', 'alignas'],
  ['alignof', 'alignas'],
  ['char8_t', 'char8_t'],
  ['char16_t', 'unicode-characters'],
  ['char32_t', 'unicode-characters'],
  ['consteval', 'consteval'],
  ['constexpr', 'constexpr'],
  ['constinit', 'consteval'],
  ['decltype', 'decltype'],
  ['noexcept', 'noexcept'],
  ['nullptr', 'nullptr'],
  ['static_assert', 'static-assert'],
  ['thread_local', 'thread-local'],
]);

/** Each keyword, with the vendors' spellings of it. */
type Spellings = Record<string, string>;
const COMMON: Spellings = { inline: '__inline', alignof: '__alignof', asm: '__asm' };
const GNU: Spellings = {
  __attribute__: '__attribute__ __attribute',
  __extension__: '__extension__',
  __builtin_va_list: '__builtin_va_list',
  __typeof: '__typeof __typeof__',
  __int128: '__int128 __int128_t __uint128_t',
  _Complex: '_Complex __complex__ __real__ __imag__',
  __label__: '__label__',
  __restrict: '__restrict__',
  alignof: '__alignof__',
  asm: '__asm__',
  const: '__const __const__',
  decltype: '__decltype',
  inline: '__inline__',
  signed: '__signed __signed__',
  thread_local: '__thread',
  volatile: '__volatile __volatile__',
};
const WINDOWS: Spellings = {
  __declspec: '__declspec _declspec',
  __cdecl: '__cdecl _cdecl __stdcall _stdcall __fastcall __thiscall',
  __int64: '__int64 _int64',
  int: '__int32',
  short: '__int16',
  char: '__int8',
  inline: '__forceinline',
  asm: '_asm',
};

export const UNSUPPORTED_KEYWORDS = new Map<string, string>([
  ['concept', 'concepts'],
  ['requires', "concepts and 'requires'"],
  ['co_await', 'coroutines'],
  ['co_return', 'coroutines'],
  ['co_yield', 'coroutines'],
  ['export', "modules and 'export'"],
  ['__try', 'structured exception handling'],
  ['__int128', '128-bit integers'],
  ['_Complex', 'built-in complex numbers'],
]);

/** From a spelling to the keyword it stands for. */
export type Keywords = ReadonlyMap<string, string>;

function keywordTable(plain: string[], vendors: Spellings[]): Keywords {
  const table = new Map(plain.map((word) => [word, word]));
  for (const [keyword, spellings] of vendors.flatMap((vendor) => Object.entries(vendor))) {
    for (const spelling of words(spellings)) table.set(spelling, keyword);
  }
  return table;
}

export function userKeywords(dialect: Dialect): Keywords {
  const later = [...FEATURE_KEYWORDS].filter(([, feature]) => acceptsFeature(dialect, feature)).map(([word]) => word);
  const vendor = dialect.profile.language.gnuExtensions ? GNU : WINDOWS;
  return keywordTable([...CORE, ...later, ...(dialect.year >= 2020 ? CPP20 : [])], [COMMON, vendor]);
}

export const LIBRARY_KEYWORDS = keywordTable([...CORE, ...FEATURE_KEYWORDS.keys()], [COMMON, GNU, WINDOWS]);
