// What to say about a header that has no file in include/. If the real compiler has it, the program is valid and the gap
// is ours; otherwise the program is wrong.
import type { Dialect } from '../profiles/profile';
import type { Refusal } from '../syntax/diagnostic';

const C_HEADERS = `
  assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdbool stddef
  stdint stdio stdlib string tgmath time uchar wchar wctype`;

const CPP_HEADERS = `
  algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts condition_variable
  coroutine deque exception execution expected filesystem format forward_list fstream functional future
  initializer_list iomanip ios iosfwd iostream istream iterator latch limits list locale map memory memory_resource
  mutex new numbers numeric optional ostream print queue random ranges ratio regex scoped_allocator semaphore set
  shared_mutex source_location span spanstream sstream stack stacktrace stdexcept stop_token streambuf string
  string_view strstream syncstream system_error thread tuple type_traits typeindex typeinfo unordered_map
  unordered_set utility valarray variant vector version`;

const COMMON_EXTRAS = 'fcntl malloc memory search sys/stat sys/timeb sys/types omp immintrin emmintrin xmmintrin';

const LINUX_FOLDERS = 'sys bits ext tr1 experimental linux arpa netinet';

const LINUX_HEADERS = `
  unistd pthread dirent dlfcn execinfo cxxabi unwind alloca strings getopt termios semaphore sched poll netdb pwd grp
  err error syslog ucontext mcheck features endian libgen regex glob x86intrin`;

const WINDOWS_HEADERS = String.raw`
  afx\w* atl\w+ win\w+ conio tchar io direct dos process crtdbg eh excpt new intrin share sdkddkver comdef objbase psapi`;

const anyOf = (names: string): string => `(?:${names.trim().replace(/\s+/g, '|')})`;
const wholly = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);
const dotH = (names: string): string => `${anyOf(names)}\\.h`;

const EVERYWHERE = wholly(anyOf(CPP_HEADERS), `c${anyOf(C_HEADERS)}`, dotH(C_HEADERS), dotH(COMMON_EXTRAS));
const LINUX = wholly(`${anyOf(LINUX_FOLDERS)}/.+`, dotH(LINUX_HEADERS));
const WINDOWS = wholly(dotH(WINDOWS_HEADERS));

const PRECOMPILED = ['stdafx.h', 'pch.h', 'targetver.h', 'framework.h'];
const PRE_STANDARD = /^(iostream|fstream|iomanip|istream|ostream|strstream|new|typeinfo|exception|vector|list|map)\.h$/;

export function explainMissingHeader(
  name: string,
  isQuoted: boolean,
  { profile }: Dialect,
  available: string[],
): { message: string; refusal: Refusal } {
  const isLinux = profile.layout.abi === 'itanium';
  if (EVERYWHERE.test(name) || (isLinux ? LINUX : WINDOWS).test(name)) {
    return { message: `Unwind does not support the header <${name}>`, refusal: 'unsupported' };
  }
  return { message: explainUnknown(name, isQuoted, profile.name, available), refusal: 'compile-error' };
}

function explainUnknown(name: string, isQuoted: boolean, compiler: string, available: string[]): string {
  const lower = name.toLowerCase();
  const modern = PRE_STANDARD.exec(name)?.[1];
  if (modern)
    return `${compiler} has no <${name}>, which is older than standard C++; write <${modern}> and 'using namespace std;'`;
  if (PRECOMPILED.includes(lower))
    return `"${name}" belongs to a Visual Studio project and is not needed here; remove this line`;
  if (WINDOWS.test(lower)) return `<${name}> is a Windows header, and ${compiler} does not have it`;
  if (LINUX.test(name)) return `<${name}> is a Linux header, and ${compiler} does not have it`;
  if (isQuoted)
    return `there is no file "${name}": a program here is a single file, so paste its text in place of this line`;
  const similar = available.find((header) => !header.startsWith('__') && isNearMiss(lower.trim(), header));
  return `there is no header <${name}>${similar ? `; did you mean <${similar}>?` : ''}`;
}

/** Equal but for one letter changed, added or dropped, or two swapped. */
function isNearMiss(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}
