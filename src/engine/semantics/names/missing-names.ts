// Standard names that our library lacks. A program that uses one is unsupported, not wrong.
import type { Dialect } from '../../profiles/profile';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const IN_STD = words(`
  __gnu_cxx async atto beta binomial_distribution btowc cauchy_distribution chi_squared_distribution codecvt
  common_comparison_category compare_three_way_result condition_variable ctype days destroying_delete
  destroying_delete_t discard_block_engine discrete_distribution double_t duration_values exa execution expint
  extreme_value_distribution femto fgetws filesystem fisher_f_distribution float_t fma fmaf fpos fputws from_chars
  future fwprintf gamma_distribution geometric_distribution get_money get_time getwchar
  hardware_constructive_interference_size hardware_destructive_interference_size has_facet hermite imaxdiv
  independent_bits_engine isgreaterequal islessequal islessgreater istrstream knuth_b laguerre lconv legendre lerp
  locale localeconv lognormal_distribution mblen mbrtowc mbstowcs mbtowc moneypunct months
  negative_binomial_distribution nexttoward num_get num_put numpunct ostrstream osyncstream packaged_task
  partial_order peta piecewise_constant_distribution piecewise_linear_distribution pmr poisson_distribution promise
  put_money put_time putwchar ranlux24 ranlux24_base ranlux48 ranlux48_base ratio_equal_v ratio_less_v regex
  regex_match regex_replace regex_search remquo riemann_zeta scalbln seed_seq shuffle_order_engine smatch
  strong_order strstream strxfrm student_t_distribution subtract_with_carry_engine swprintf this_thread thread
  timespec_get tmpnam to_chars to_wstring treat_as_floating_point u8string u8string_view use_facet valarray wcerr
  wcin wclog wcout wcsncat wcsrchr wcsstr wcstod wcstok wcstol wcstombs wctob wctomb weak_order weeks
  weibull_distribution wfilebuf wfstream wifstream wios wiostream wistream wistringstream wmemchr wmemcmp wofstream
  wostream wostringstream wprintf wscanf wstreambuf wstreampos wstring_convert wstringbuf wstringstream
  year_month_day years
`);

const IN_STD_FROM_CPP20 = words(`
  ranges views span format jthread source_location numbers bit_cast coroutine_handle same_as integral floating_point
`);

const GLOBAL = words(`
  CArchiveException CFile CFileException CResourceException CString CUserException GetStdHandle RaiseException
  SetConsoleTextAttribute _CrtDumpMemoryLeaks _CrtSetDbgFlag __gnu_cxx _set_abort_behavior _set_se_translator alloca
  clock_gettime dup2 fdopen fileno fma fork getrlimit gettimeofday isatty itoa jmp_buf kill localtime_r localtime_s
  longjmp mallinfo malloc_usable_size mbstowcs pipe pthread_create putenv remquo setenv setjmp setlocale setrlimit
  sigaction swprintf tmpnam wcstombs wprintf
`);

const MEMBERS = words(`imbue getloc extract merge pword iword register_callback owner_before`);

export function isKnownButMissing(name: string, seesStd: boolean, { year }: Dialect): boolean {
  if (GLOBAL.has(name) || name.startsWith('__builtin_') || name.startsWith('__cxa_')) return true;
  return seesStd && (IN_STD.has(name) || (year >= 2020 && IN_STD_FROM_CPP20.has(name)));
}

export const isMissingMember = (name: string, { year }: Dialect): boolean =>
  MEMBERS.has(name) || (year >= 2020 && ['contains', 'starts_with', 'ends_with'].includes(name));
