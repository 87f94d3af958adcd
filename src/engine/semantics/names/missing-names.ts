// Standard names that our library lacks. A program that uses one is unsupported, not wrong.
import type { Dialect } from '../../profiles/profile';
import { isBuiltinName } from '../../syntax/traits';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const IN_STD = words(`
  __gnu_cxx allocator_arg allocator_arg_t async atomic_compare_exchange_strong atomic_compare_exchange_weak
  atomic_exchange_explicit atomic_fetch_add_explicit atomic_fetch_and atomic_fetch_or atomic_fetch_sub_explicit
  atomic_fetch_xor atomic_flag_clear atomic_flag_clear_explicit atomic_flag_test_and_set
  atomic_flag_test_and_set_explicit atomic_init atomic_int32_t atomic_int64_t atomic_is_lock_free
  atomic_load_explicit atomic_schar atomic_short atomic_store_explicit atomic_uchar atomic_uint32_t atomic_uint64_t
  atomic_ushort atto beta binomial_distribution boyer_moore_horspool_searcher boyer_moore_searcher btowc
  cauchy_distribution chi_squared_distribution codecvt common_comparison_category compare_three_way_result
  condition_variable ctype days declare_reachable default_searcher destroying_delete destroying_delete_t
  discard_block_engine discrete_distribution double_t duration_values exa execution expint
  extreme_value_distribution femto fgetws filesystem fisher_f_distribution float_t fma fmaf fpos fputws from_chars
  future fwprintf gamma_distribution geometric_distribution get_money get_pointer_safety get_time getwchar
  hardware_constructive_interference_size hardware_destructive_interference_size has_facet
  has_unique_object_representations has_unique_object_representations_v hermite imaxdiv independent_bits_engine
  isgreaterequal islessequal islessgreater istrstream kill_dependency knuth_b laguerre lconv legendre lerp locale
  localeconv lognormal_distribution mblen mbrtowc mbstowcs mbtowc moneypunct months negative_binomial_distribution
  nexttoward num_get num_put numpunct ostrstream osyncstream packaged_task partial_order peta
  piecewise_constant_distribution piecewise_linear_distribution pmr pointer_safety poisson_distribution proj promise
  put_money put_time putwchar ranlux24 ranlux24_base ranlux48 ranlux48_base ratio_equal_v ratio_less_v
  raw_storage_iterator regex regex_match regex_replace regex_search remquo riemann_zeta scalbln
  scoped_allocator_adaptor seed_seq shared_lock shared_mutex shared_timed_mutex shuffle_order_engine smatch
  strong_order strstream strxfrm student_t_distribution subtract_with_carry_engine swprintf this_thread thread
  timespec_get tmpnam to_chars to_wstring tr1 transform_exclusive_scan transform_inclusive_scan
  treat_as_floating_point u8string u8string_view undeclare_reachable use_facet uses_allocator uses_allocator_v
  valarray wcerr wcin wclog wcout wcsncat wcsrchr wcsstr wcstod wcstok wcstol wcstombs wctob wctomb weak_order weeks
  weibull_distribution wfilebuf wfstream wifstream wios wiostream wistream wistringstream wmemchr wmemcmp wofstream
  wostream wostringstream wprintf wscanf wstreambuf wstreampos wstring_convert wstringbuf wstringstream
  year_month_day years
`);

const IN_STD_FROM_CPP20 = words(`
  allocate_shared_for_overwrite assume_aligned atomic_ref bit_cast common_iterator common_reference
  common_reference_t contiguous_iterator_tag coroutine_handle counted_iterator default_sentinel default_sentinel_t
  floating_point format integral is_layout_compatible is_nothrow_convertible is_nothrow_convertible_v
  iter_difference_t iter_reference_t iter_value_t jthread lexicographical_compare_three_way make_obj_using_allocator
  make_shared_for_overwrite make_unique_for_overwrite numbers ranges same_as shift_left shift_right source_location
  span unwrap_ref_decay unwrap_reference views
`);

const GLOBAL = words(`
  CArchiveException CFile CFileException CResourceException CString CUserException GetStdHandle RaiseException
  SetConsoleTextAttribute _CrtDumpMemoryLeaks _CrtSetDbgFlag __gnu_cxx _set_abort_behavior _set_se_translator
  clock_gettime dup2 fdopen fileno fma fork getrlimit gettimeofday isatty itoa jmp_buf kill localtime_r localtime_s
  longjmp mallinfo malloc_usable_size mbstowcs pipe pthread_create putenv remquo setenv setjmp setlocale setrlimit
  sigaction swprintf tmpnam wcstombs wprintf
`);

const MEMBERS = words(`
  _Find_first _Find_next getloc imbue iword native_handle pword register_callback try_lock_until
`);

export function isKnownButMissing(name: string, seesStd: boolean, { year, profile }: Dialect): boolean {
  if (isBuiltinName(name)) return profile.language.gnuExtensions;
  if (GLOBAL.has(name) || name.startsWith('__cxa_')) return true;
  return seesStd && (IN_STD.has(name) || (year >= 2020 && IN_STD_FROM_CPP20.has(name)));
}

export const isMissingMember = (name: string, { year }: Dialect): boolean =>
  MEMBERS.has(name) || (year >= 2020 && ['contains', 'starts_with', 'ends_with'].includes(name));
