// Standard names that our library lacks. A program that uses one is unsupported, not wrong.
import type { Dialect } from '../../profiles/profile';
import { isBuiltinName } from '../../syntax/traits';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const IN_STD = words(`
  async beta binomial_distribution cauchy_distribution chi_squared_distribution codecvt codecvt_base codecvt_byname
  collate common_comparison_category compare_three_way_result condition_variable ctype_byname declare_reachable
  destroying_delete destroying_delete_t discard_block_engine execution expint extreme_value_distribution fgetws
  filesystem fisher_f_distribution fpos fputws future fwprintf gamma_distribution geometric_distribution get_id
  get_money get_pointer_safety getwchar hermite independent_bits_engine istrstream iswctype
  knuth_b laguerre lconv legendre lognormal_distribution mbrtowc messages messages_base money_base money_get money_put
  moneypunct months negative_binomial_distribution num_get num_put numpunct_byname ostrstream osyncstream
  packaged_task partial_order piecewise_constant_distribution piecewise_linear_distribution pmr pointer_safety proj
  promise put_money putwchar ranlux24 ranlux24_base ranlux48 ranlux48_base regex regex_match regex_replace
  regex_search riemann_zeta scoped_allocator_adaptor shuffle_order_engine smatch strong_order strstream
  student_t_distribution subtract_with_carry_engine thread time_base time_get time_put towctrans tr1
  treat_as_floating_point_v u16streampos u32streampos u8string u8string_view undeclare_reachable wbuffer_convert wcerr
  wcin wclog wcout wctrans wctype weak_order weibull_distribution wfilebuf wfstream wifstream wios wiostream wistream
  wistringstream wofstream wostream wostringstream wscanf wstreambuf wstreampos wstring_convert wstringbuf
  wstringstream year_month_day years
`);

const IN_STD_FROM_CPP20 = words(`
  allocate_shared_for_overwrite assume_aligned atomic_ref common_iterator common_reference common_reference_t
  contiguous_iterator_tag coroutine_handle counted_iterator default_sentinel default_sentinel_t floating_point format
  integral is_layout_compatible iter_difference_t iter_reference_t iter_value_t jthread
  lexicographical_compare_three_way make_obj_using_allocator make_shared_for_overwrite make_unique_for_overwrite
  ranges same_as shift_left shift_right source_location unwrap_ref_decay unwrap_reference views
`);

const GNU_MACROS = /^__(G(CC|XX)_\w+|[A-Z0-9]+(_[A-Z0-9]+)+__)$/;
const FAMILIES = /^(__cxa_\w+|(PRI|SCN)[diouxX](\d+|[A-Z]+\d*)|atomic_(u?int_(fast|least)\d+|char16|char32|wchar)_t)$/;

/** Those of C, which are also in `std`. */
const GLOBAL = words(`
  ATOMIC_INT_LOCK_FREE FP_ILOGB0 FP_ILOGBNAN L_tmpnam TIME_UTC TMP_MAX WINT_MAX WINT_MIN btowc fdopen fgetwc fputwc
  fwide fwscanf getwc isatty jmp_buf localeconv mblen mbrlen mbsinit mbsrtowcs mbstowcs mbtowc nexttoward nexttowardf
  nexttowardl putenv putwc swprintf swscanf timespec_get tmpnam ungetwc vfwprintf vswprintf vwprintf wcrtomb wcscoll
  wcscspn wcsftime wcsncat wcspbrk wcsrchr wcsrtombs wcsspn wcsstr wcstod wcstof wcstok wcstol wcstold wcstoll
  wcstombs wcstoul wcstoull wcsxfrm wctob wctomb wctrans_t wctype_t wmemchr wmemcmp wprintf
`);

const ON_LINUX = words(`
  LC_MESSAGES SIGCHLD SIGCONT SIGSTOP SIGTSTP _exit access alarm asctime_r asprintf close ctime_r dprintf dup2 exp10
  fmemopen fork getrlimit kill mallinfo malloc_usable_size memalign memccpy memmem mkstemp pclose pipe popen
  pthread_create rand_r reallocarray realpath setenv setrlimit sigaction sincos stpcpy strcasestr strerror_r strptime
  strsep strsignal tzset unlink unsetenv valloc vasprintf
`);

const ON_WINDOWS = words(`
  CArchiveException CFile CFileException CResourceException CString CUserException GetStdHandle RaiseException
  SetConsoleTextAttribute _CrtDumpMemoryLeaks _CrtSetDbgFlag _fileno _itoa _itoa_s _set_abort_behavior
  _set_se_translator _strlwr _strrev _strupr asctime_s ctime_s gets_s itoa sscanf_s strlwr strncpy_s strrev strupr
`);

const MEMBERS = words(`
  getloc native_handle param param_type pubimbue tm_gmtoff tm_zone try_lock_shared_for try_lock_shared_until
`);

export function isKnownButMissing(name: string, seesStd: boolean, { year, profile }: Dialect): boolean {
  if (isBuiltinName(name) || GNU_MACROS.test(name)) return profile.language.gnuExtensions;
  const onPlatform = profile.platform.system === 'windows' ? ON_WINDOWS : ON_LINUX;
  if (GLOBAL.has(name) || onPlatform.has(name) || FAMILIES.test(name)) return true;
  return seesStd && (IN_STD.has(name) || (year >= 2020 && IN_STD_FROM_CPP20.has(name)));
}

export const isMissingMember = (name: string, { year }: Dialect): boolean =>
  MEMBERS.has(name) || (year >= 2020 && ['contains', 'starts_with', 'ends_with'].includes(name));
