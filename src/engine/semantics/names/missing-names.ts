// Standard names that our library lacks. A program that uses one is unsupported, not wrong.
import type { Dialect } from '../../profiles/profile';
import { isBuiltinName } from '../../syntax/traits';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const IN_STD = words(`
  __gnu_cxx async atomic_exchange_explicit atomic_fetch_add_explicit atomic_fetch_and atomic_fetch_or
  atomic_fetch_sub_explicit atomic_fetch_xor atomic_flag_clear atomic_flag_clear_explicit atomic_flag_test_and_set
  atomic_flag_test_and_set_explicit atomic_is_lock_free atomic_load_explicit atomic_schar atomic_short
  atomic_store_explicit atomic_uchar atomic_ushort beta binomial_distribution btowc cauchy_distribution
  chi_squared_distribution codecvt collate common_comparison_category compare_three_way_result condition_variable
  ctype_byname declare_reachable destroying_delete destroying_delete_t discard_block_engine execution expint
  extreme_value_distribution fgetws filesystem fisher_f_distribution fmal fpos fputws future fwprintf
  gamma_distribution geometric_distribution get_id get_money get_pointer_safety getwchar gslice gslice_array
  hardware_constructive_interference_size hardware_destructive_interference_size hermite independent_bits_engine
  istrstream iswctype kill_dependency knuth_b laguerre lconv legendre localeconv lognormal_distribution mblen mbrtowc
  mbstowcs mbtowc messages money_get money_put moneypunct months negative_binomial_distribution nexttoward num_get
  num_put numpunct_byname ostrstream osyncstream packaged_task partial_order piecewise_constant_distribution
  piecewise_linear_distribution pmr pointer_safety proj promise put_money put_time putwchar ranlux24 ranlux24_base
  ranlux48 ranlux48_base regex regex_match regex_replace regex_search riemann_zeta scoped_allocator_adaptor
  shuffle_order_engine smatch strong_order strstream student_t_distribution subtract_with_carry_engine swprintf thread
  time_get time_put timespec_get tmpnam towctrans tr1 treat_as_floating_point_v u8string u8string_view
  undeclare_reachable wcerr wcin wclog wcout wcsncat wcsrchr wcsstr wcstod wcstok wcstol wcstombs wctob wctomb wctrans
  wctype weak_order weibull_distribution wfilebuf wfstream wifstream wios wiostream wistream wistringstream wmemchr
  wmemcmp wofstream wostream wostringstream wprintf wscanf wstreambuf wstreampos wstring_convert wstringbuf
  wstringstream year_month_day years
`);

const IN_STD_FROM_CPP20 = words(`
  allocate_shared_for_overwrite assume_aligned atomic_ref common_iterator common_reference common_reference_t
  contiguous_iterator_tag coroutine_handle counted_iterator default_sentinel default_sentinel_t floating_point format
  integral is_layout_compatible iter_difference_t iter_reference_t iter_value_t jthread
  lexicographical_compare_three_way make_obj_using_allocator make_shared_for_overwrite make_unique_for_overwrite
  ranges same_as shift_left shift_right source_location unwrap_ref_decay unwrap_reference views
`);

const GLOBAL = words(`
  ATOMIC_INT_LOCK_FREE L_tmpnam MB_CUR_MAX TIME_UTC TMP_MAX btowc fdopen fmal isatty jmp_buf localeconv mblen
  mbstowcs mbtowc nexttoward putenv swprintf timespec_get tmpnam wcsncat wcsrchr wcsstr wcstod wcstok wcstol wcstombs
  wctob wctomb wmemchr wmemcmp wprintf
`);

const ON_LINUX = words(`
  __gnu_cxx _exit access alarm asctime_r asprintf close ctime_r dprintf dup2 exp10 fmemopen fork getrlimit
  kill mallinfo malloc_usable_size memalign memccpy memmem mkstemp pclose pipe popen pthread_create rand_r
  reallocarray realpath setenv setrlimit sigaction sincos stpcpy strcasestr strerror_r strptime strsep strsignal tzset
  unlink unsetenv valloc vasprintf
`);

const ON_WINDOWS = words(`
  CArchiveException CFile CFileException CResourceException CString CUserException GetStdHandle RaiseException
  SetConsoleTextAttribute _CrtDumpMemoryLeaks _CrtSetDbgFlag _itoa _itoa_s _set_abort_behavior _set_se_translator
  _strlwr _strrev _strupr _fileno asctime_s ctime_s gets_s itoa sscanf_s strlwr strncpy_s strrev strupr
`);

const MEMBERS = words(`
  getloc native_handle param param_type pubimbue state_type tm_gmtoff tm_zone try_lock_shared_for
  try_lock_shared_until
`);

export function isKnownButMissing(name: string, seesStd: boolean, { year, profile }: Dialect): boolean {
  if (isBuiltinName(name)) return profile.language.gnuExtensions;
  const onPlatform = profile.platform.system === 'windows' ? ON_WINDOWS : ON_LINUX;
  if (GLOBAL.has(name) || onPlatform.has(name) || name.startsWith('__cxa_')) return true;
  return seesStd && (IN_STD.has(name) || (year >= 2020 && IN_STD_FROM_CPP20.has(name)));
}

export const isMissingMember = (name: string, { year }: Dialect): boolean =>
  MEMBERS.has(name) || (year >= 2020 && ['contains', 'starts_with', 'ends_with'].includes(name));
