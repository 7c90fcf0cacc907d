import { ATOMIC_NAMES, withSuffixes } from './c-library.js'

const traits = (names: string): string => names.replace(/\w+/g, '$& $&_v')
const transforms = (names: string): string => names.replace(/\w+/g, '$& $&_t')
const RANGE_ACCESS = 'begin end cbegin cend rbegin rend crbegin crend size ssize empty data swap erase erase_if'
const ELEMENTARY = 'abs sqrt pow exp log log10 sin cos tan asin acos atan sinh cosh tanh'

/** The names in `std` by header, besides those of C. Where several declare a name, the first is the one to suggest. */
export const CPP_LIBRARY: Record<string, string> = {
  cstddef: 'byte to_integer',
  initializer_list: 'initializer_list',
  utility: `move forward swap exchange declval pair make_pair as_const move_if_noexcept integer_sequence
    index_sequence make_index_sequence make_integer_sequence index_sequence_for piecewise_construct
    piecewise_construct_t in_place in_place_t in_place_type in_place_type_t in_place_index in_place_index_t
    to_underlying unreachable cmp_less cmp_equal get tuple_size tuple_element cmp_not_equal cmp_greater cmp_less_equal
    cmp_greater_equal in_range forward_like rel_ops tuple_size_v tuple_element_t`,
  type_traits: `${traits(`is_same is_void is_null_pointer is_integral is_floating_point is_array is_enum is_union is_class
    is_function is_pointer is_reference is_lvalue_reference is_rvalue_reference is_member_pointer is_member_function_pointer
    is_fundamental is_arithmetic is_scalar is_object is_const is_volatile is_trivial is_trivially_copyable is_standard_layout
    is_pod is_empty is_polymorphic is_abstract is_final is_aggregate is_signed is_unsigned is_constructible
    is_default_constructible is_copy_constructible is_move_constructible is_assignable is_copy_assignable is_move_assignable
    is_destructible is_trivially_destructible is_trivially_constructible is_trivially_default_constructible
    is_trivially_copy_constructible is_trivially_move_constructible is_trivially_copy_assignable is_nothrow_constructible
    is_nothrow_default_constructible is_nothrow_copy_constructible is_nothrow_move_constructible is_nothrow_move_assignable
    is_nothrow_assignable is_nothrow_destructible is_swappable is_nothrow_swappable is_base_of is_convertible is_invocable
    is_invocable_r is_nothrow_invocable alignment_of rank extent conjunction disjunction negation has_virtual_destructor
    has_unique_object_representations is_bounded_array is_unbounded_array is_compound is_layout_compatible is_literal_type
    is_member_object_pointer is_nothrow_convertible is_nothrow_copy_assignable is_nothrow_invocable_r is_swappable_with
    is_nothrow_swappable_with is_pointer_interconvertible_base_of is_scoped_enum is_trivially_assignable
    is_trivially_move_assignable`)}
    ${transforms(`enable_if conditional decay common_type underlying_type invoke_result result_of remove_cv remove_const
    remove_volatile remove_reference remove_cvref remove_pointer remove_extent remove_all_extents add_const add_cv add_pointer
    add_lvalue_reference add_rvalue_reference make_signed make_unsigned aligned_storage type_identity
    add_volatile aligned_union common_reference unwrap_reference unwrap_ref_decay`)}
    integral_constant bool_constant true_type false_type void_t is_constant_evaluated basic_common_reference`,
  iterator: `iterator iterator_traits input_iterator_tag output_iterator_tag forward_iterator_tag
    bidirectional_iterator_tag random_access_iterator_tag contiguous_iterator_tag advance distance next prev
    back_inserter front_inserter inserter back_insert_iterator insert_iterator reverse_iterator make_reverse_iterator
    move_iterator make_move_iterator istream_iterator ostream_iterator istreambuf_iterator ostreambuf_iterator
    default_sentinel default_sentinel_t input_iterator forward_iterator random_access_iterator iter_value_t begin end
    cbegin cend rbegin rend size ssize empty data crbegin crend front_insert_iterator common_iterator counted_iterator
    move_sentinel unreachable_sentinel unreachable_sentinel_t bidirectional_iterator contiguous_iterator
    output_iterator input_or_output_iterator sentinel_for sized_sentinel_for disable_sized_sentinel_for incrementable
    weakly_incrementable incrementable_traits indirectly_readable_traits iter_difference_t iter_reference_t
    iter_rvalue_reference_t iter_common_reference_t indirect_result_t indirect_unary_predicate
    indirect_binary_predicate indirect_equivalence_relation indirect_strict_weak_order indirectly_readable
    indirectly_writable indirectly_comparable indirectly_copyable indirectly_copyable_storable indirectly_movable
    indirectly_movable_storable indirectly_swappable indirectly_unary_invocable indirectly_regular_unary_invocable
    mergeable permutable sortable projected`,
  functional: `function move_only_function bind bind_front ref cref reference_wrapper invoke mem_fn not_fn hash less
    greater less_equal greater_equal equal_to not_equal_to plus minus multiplies identity placeholders
    bad_function_call divides modulus negate logical_and logical_or logical_not bit_and bit_or bit_xor bit_not
    invoke_r bind_back ${traits('is_bind_expression is_placeholder')} default_searcher boyer_moore_searcher
    boyer_moore_horspool_searcher unary_function binary_function unary_negate binary_negate not1 not2 bind1st bind2nd
    mem_fun mem_fun_ref ptr_fun unwrap_reference unwrap_ref_decay unwrap_ref_decay_t compare_three_way`,
  tuple: `tuple make_tuple tie forward_as_tuple tuple_cat apply make_from_tuple ignore tuple_size tuple_size_v tuple_element
    tuple_element_t get swap`,
  memory: `unique_ptr shared_ptr weak_ptr make_unique make_shared allocate_shared enable_shared_from_this
    default_delete static_pointer_cast dynamic_pointer_cast const_pointer_cast allocator allocator_traits
    allocator_arg_t pointer_traits addressof to_address align uninitialized_copy uninitialized_copy_n
    uninitialized_fill uninitialized_fill_n uninitialized_move construct_at destroy destroy_at destroy_n hash swap
    auto_ptr bad_weak_ptr owner_less get_deleter reinterpret_pointer_cast make_unique_for_overwrite
    make_shared_for_overwrite allocate_shared_for_overwrite allocator_arg uses_allocator uses_allocator_v
    uses_allocator_construction_args make_obj_using_allocator uninitialized_construct_using_allocator
    uninitialized_move_n uninitialized_default_construct uninitialized_default_construct_n
    uninitialized_value_construct uninitialized_value_construct_n assume_aligned out_ptr inout_ptr
    raw_storage_iterator get_temporary_buffer return_temporary_buffer atomic_load atomic_store atomic_exchange
    atomic_compare_exchange_strong atomic_compare_exchange_weak atomic_load_explicit atomic_store_explicit`,
  string: `string wstring u8string u16string u32string basic_string char_traits to_string to_wstring stoi stol stoll
    stoul stoull stof stod getline string_literals hash ${RANGE_ACCESS} stold`,
  string_view: `string_view wstring_view u16string_view u32string_view basic_string_view string_view_literals hash
    ${RANGE_ACCESS} u8string_view char_traits`,
  vector: `vector ${RANGE_ACCESS}`,
  array: `array to_array get tuple_size tuple_element ${RANGE_ACCESS} tuple_size_v tuple_element_t`,
  deque: `deque ${RANGE_ACCESS}`,
  list: `list ${RANGE_ACCESS}`,
  forward_list: `forward_list ${RANGE_ACCESS}`,
  map: `map multimap ${RANGE_ACCESS}`,
  set: `set multiset ${RANGE_ACCESS}`,
  unordered_map: `unordered_map unordered_multimap ${RANGE_ACCESS}`,
  unordered_set: `unordered_set unordered_multiset ${RANGE_ACCESS}`,
  queue: 'queue priority_queue',
  stack: 'stack',
  span: `span dynamic_extent as_bytes ${RANGE_ACCESS} as_writable_bytes`,
  bitset: 'bitset',
  optional: 'optional nullopt nullopt_t make_optional bad_optional_access hash',
  variant: `variant visit holds_alternative get get_if monostate variant_size variant_size_v variant_alternative
    variant_alternative_t variant_npos bad_variant_access`,
  any: 'any any_cast make_any bad_any_cast',
  expected: 'expected unexpected unexpect unexpect_t bad_expected_access',
  algorithm: `min max minmax clamp min_element max_element minmax_element sort stable_sort partial_sort nth_element
    is_sorted find find_if find_if_not find_first_of find_end adjacent_find search count count_if all_of any_of
    none_of for_each copy copy_n copy_if copy_backward move move_backward fill fill_n generate transform remove
    remove_if replace replace_if reverse rotate shuffle unique partition stable_partition lower_bound upper_bound
    equal_range binary_search merge equal mismatch lexicographical_compare includes set_union set_intersection
    set_difference make_heap push_heap pop_heap swap_ranges iter_swap next_permutation is_permutation swap for_each_n
    generate_n inplace_merge is_heap is_heap_until is_partitioned is_sorted_until lexicographical_compare_three_way
    partial_sort_copy partition_copy partition_point prev_permutation random_shuffle remove_copy remove_copy_if
    replace_copy replace_copy_if reverse_copy rotate_copy sample search_n set_symmetric_difference shift_left
    shift_right sort_heap unique_copy`,
  numeric: `accumulate reduce transform_reduce inner_product iota partial_sum adjacent_difference gcd lcm midpoint
    exclusive_scan inclusive_scan transform_exclusive_scan transform_inclusive_scan`,
  limits: `numeric_limits float_round_style float_denorm_style round_indeterminate round_to_nearest round_toward_zero
    round_toward_infinity round_toward_neg_infinity denorm_absent denorm_present denorm_indeterminate`,
  exception: `exception exception_ptr current_exception rethrow_exception make_exception_ptr terminate
    nested_exception throw_with_nested uncaught_exceptions bad_exception uncaught_exception rethrow_if_nested
    terminate_handler get_terminate set_terminate`,
  stdexcept: `runtime_error logic_error invalid_argument domain_error length_error out_of_range range_error overflow_error
    underflow_error`,
  system_error: `error_code error_condition error_category system_error errc system_category generic_category
    make_error_code is_error_code_enum make_error_condition is_error_code_enum_v is_error_condition_enum
    is_error_condition_enum_v`,
  new: `bad_alloc nothrow nothrow_t launder align_val_t bad_array_new_length new_handler get_new_handler
    set_new_handler destroying_delete destroying_delete_t hardware_constructive_interference_size
    hardware_destructive_interference_size`,
  typeinfo: 'type_info bad_cast bad_typeid',
  typeindex: 'type_index',
  ostream: 'ostream wostream basic_ostream endl flush ends emit_on_flush noemit_on_flush flush_emit',
  istream: 'istream wistream basic_istream iostream basic_iostream ws wiostream',
  ios: `ios ios_base basic_ios streamsize streamoff streampos hex dec oct fixed scientific boolalpha left right
    showbase uppercase noskipws wios fpos io_errc iostream_category defaultfloat hexfloat internal noboolalpha
    noshowbase showpoint noshowpoint showpos noshowpos skipws unitbuf nounitbuf nouppercase`,
  streambuf: 'streambuf basic_streambuf wstreambuf',
  iostream: 'cin cout cerr clog wcin wcout wcerr wclog',
  sstream: `stringstream istringstream ostringstream stringbuf wstringstream wostringstream basic_stringstream
    basic_istringstream basic_ostringstream basic_stringbuf wistringstream wstringbuf`,
  fstream: `fstream ifstream ofstream filebuf basic_fstream basic_ifstream basic_ofstream basic_filebuf wfstream
    wifstream wofstream wfilebuf`,
  iosfwd: `ostream wostream basic_ostream istream wistream basic_istream iostream basic_iostream ios basic_ios
    streambuf basic_streambuf stringstream istringstream ostringstream fstream ifstream ofstream streampos char_traits
    wios wiostream wstreambuf stringbuf filebuf wstringstream wistringstream wostringstream wfstream wifstream
    wofstream basic_stringbuf basic_stringstream basic_istringstream basic_ostringstream basic_filebuf basic_fstream
    basic_ifstream basic_ofstream fpos wstreampos u8streampos u16streampos u32streampos istreambuf_iterator
    ostreambuf_iterator allocator`,
  iomanip: 'setw setfill setprecision setbase quoted put_time get_time setiosflags resetiosflags get_money put_money',
  locale: `locale use_facet has_facet ctype numpunct codecvt time_put num_put isspace isalpha isdigit tolower toupper
    isalnum isblank iscntrl isgraph islower isprint ispunct isupper isxdigit ctype_base ctype_byname codecvt_base
    codecvt_byname collate collate_byname messages messages_base messages_byname money_base money_get money_put
    moneypunct moneypunct_byname num_get numpunct_byname time_base time_get time_get_byname time_put_byname
    wstring_convert wbuffer_convert`,
  atomic: `atomic atomic_ref atomic_wait atomic_wait_explicit atomic_notify_one atomic_notify_all ${ATOMIC_NAMES}`,
  mutex: `mutex recursive_mutex timed_mutex lock_guard unique_lock scoped_lock once_flag call_once lock defer_lock
    adopt_lock try_to_lock recursive_timed_mutex try_lock defer_lock_t adopt_lock_t try_to_lock_t`,
  shared_mutex: 'shared_mutex shared_timed_mutex shared_lock',
  condition_variable: 'condition_variable condition_variable_any cv_status notify_all_at_thread_exit',
  thread: 'thread jthread this_thread',
  future: `future shared_future promise packaged_task async launch future_status future_error future_errc
    future_category`,
  chrono: 'chrono chrono_literals',
  ratio: `ratio nano micro milli kilo ratio_multiply ratio_divide atto femto pico centi deci deca hecto mega giga tera
    peta exa ratio_add ratio_subtract ${traits(`ratio_equal ratio_not_equal ratio_less ratio_less_equal ratio_greater
    ratio_greater_equal`)}`,
  filesystem: 'filesystem',
  regex: `regex wregex basic_regex smatch cmatch match_results regex_match regex_search regex_replace regex_error
    sregex_iterator regex_constants wsmatch wcmatch sub_match csub_match ssub_match wcsub_match wssub_match
    regex_traits regex_iterator cregex_iterator wcregex_iterator wsregex_iterator regex_token_iterator
    cregex_token_iterator sregex_token_iterator wcregex_token_iterator wsregex_token_iterator`,
  random: `random_device mt19937 mt19937_64 minstd_rand default_random_engine seed_seq uniform_int_distribution
    uniform_real_distribution normal_distribution bernoulli_distribution binomial_distribution cauchy_distribution
    chi_squared_distribution discrete_distribution exponential_distribution extreme_value_distribution
    fisher_f_distribution gamma_distribution geometric_distribution lognormal_distribution
    negative_binomial_distribution piecewise_constant_distribution piecewise_linear_distribution poisson_distribution
    student_t_distribution weibull_distribution minstd_rand0 knuth_b ranlux24 ranlux48 ranlux24_base ranlux48_base
    linear_congruential_engine mersenne_twister_engine subtract_with_carry_engine discard_block_engine
    independent_bits_engine shuffle_order_engine generate_canonical uniform_random_bit_generator`,
  complex: `complex real imag arg norm conj proj polar complex_literals ${ELEMENTARY}`,
  valarray: `valarray slice slice_array gslice gslice_array mask_array indirect_array begin end atan2 ${ELEMENTARY}`,
  charconv: 'to_chars from_chars chars_format to_chars_result from_chars_result',
  bit: `bit_cast endian popcount countl_zero countr_zero bit_width bit_ceil bit_floor has_single_bit rotl rotr
    byteswap countl_one countr_one`,
  compare: `strong_ordering weak_ordering partial_ordering compare_three_way three_way_comparable
    three_way_comparable_with compare_three_way_result compare_three_way_result_t common_comparison_category
    common_comparison_category_t strong_order weak_order partial_order compare_strong_order_fallback
    compare_weak_order_fallback compare_partial_order_fallback is_eq is_neq is_lt is_lteq is_gt is_gteq`,
  concepts: `same_as derived_from convertible_to integral signed_integral unsigned_integral floating_point
    constructible_from default_initializable copy_constructible move_constructible copyable movable regular
    semiregular invocable predicate equality_comparable totally_ordered assignable_from common_with
    common_reference_with destructible swappable swappable_with equality_comparable_with totally_ordered_with
    regular_invocable relation equivalence_relation strict_weak_order`,
  coroutine: `coroutine_handle coroutine_traits suspend_always suspend_never noop_coroutine noop_coroutine_handle
    noop_coroutine_promise`,
  ranges: 'views',
  format: `format format_to vformat formatter format_string format_context format_error make_format_args format_to_n
    formatted_size vformat_to formattable format_args format_parse_context basic_format_arg basic_format_args
    basic_format_context basic_format_parse_context basic_format_string`,
  print: 'print println',
  numbers: 'numbers',
  source_location: 'source_location',
  stop_token: 'stop_token stop_source stop_callback nostopstate nostopstate_t',
  semaphore: 'counting_semaphore binary_semaphore',
  latch: 'latch',
  barrier: 'barrier',
  cmath: `lerp ${withSuffixes(`assoc_laguerre assoc_legendre beta comp_ellint_1 comp_ellint_2 comp_ellint_3
    cyl_bessel_i cyl_bessel_j cyl_bessel_k cyl_neumann ellint_1 ellint_2 ellint_3 expint hermite laguerre legendre
    riemann_zeta sph_bessel sph_legendre sph_neumann`)}`,
  codecvt: 'codecvt_mode codecvt_utf8 codecvt_utf16 codecvt_utf8_utf16 consume_header generate_header little_endian',
  scoped_allocator: 'scoped_allocator_adaptor',
  execution: 'execution is_execution_policy is_execution_policy_v',
  spanstream: `spanbuf spanstream ispanstream ospanstream wspanbuf wspanstream wispanstream wospanstream basic_spanbuf
    basic_spanstream basic_ispanstream basic_ospanstream`,
  syncstream: 'syncbuf osyncstream wsyncbuf wosyncstream basic_syncbuf basic_osyncstream',
  stacktrace: 'stacktrace basic_stacktrace stacktrace_entry',
  generator: 'generator',
  flat_map: 'flat_map flat_multimap',
  flat_set: 'flat_set flat_multiset',
  mdspan: 'mdspan extents dextents layout_left layout_right layout_stride default_accessor',
}

const CONTAINERS =
  'algorithm array deque forward_list list map queue random regex set stack string unordered_map unordered_set utility valarray vector'

/** Headers that the standard, or every implementation by necessity, makes another header bring along. */
export const IMPLIED_HEADERS: Record<string, string> = {
  ...Object.fromEntries(CONTAINERS.split(' ').map((header) => [header, 'initializer_list'])),
  iostream: 'istream ostream ios streambuf iosfwd',
  istream: 'ios iosfwd',
  ostream: 'ios iosfwd',
  sstream: 'istream ostream ios streambuf iosfwd',
  fstream: 'istream ostream ios streambuf iosfwd',
  ios: 'iosfwd',
  stdexcept: 'exception',
  bitset: 'string iosfwd',
  ranges: 'iterator compare initializer_list',
  iterator: 'compare concepts',
  syncstream: 'ostream ios iosfwd',
  'inttypes.h': 'stdint.h cstdint',
  cinttypes: 'stdint.h cstdint',
}
