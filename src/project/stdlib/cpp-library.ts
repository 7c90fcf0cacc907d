const traits = (names: string): string => names.replace(/\w+/g, '$& $&_v')
const transforms = (names: string): string => names.replace(/\w+/g, '$& $&_t')
const RANGE_ACCESS = 'begin end cbegin cend rbegin rend size ssize empty data swap erase erase_if'

/** The names in `std` by header, besides those of C. Where several declare a name, the first is the one to suggest. */
export const CPP_LIBRARY: Record<string, string> = {
  cstddef: 'byte to_integer',
  initializer_list: 'initializer_list',
  utility: `move forward swap exchange declval pair make_pair as_const move_if_noexcept integer_sequence index_sequence
    make_index_sequence make_integer_sequence index_sequence_for piecewise_construct piecewise_construct_t in_place
    in_place_t in_place_type in_place_type_t in_place_index in_place_index_t to_underlying unreachable cmp_less cmp_equal
    get tuple_size tuple_element`,
  type_traits: `${traits(`is_same is_void is_null_pointer is_integral is_floating_point is_array is_enum is_union is_class
    is_function is_pointer is_reference is_lvalue_reference is_rvalue_reference is_member_pointer is_member_function_pointer
    is_fundamental is_arithmetic is_scalar is_object is_const is_volatile is_trivial is_trivially_copyable is_standard_layout
    is_pod is_empty is_polymorphic is_abstract is_final is_aggregate is_signed is_unsigned is_constructible
    is_default_constructible is_copy_constructible is_move_constructible is_assignable is_copy_assignable is_move_assignable
    is_destructible is_trivially_destructible is_trivially_constructible is_trivially_default_constructible
    is_trivially_copy_constructible is_trivially_move_constructible is_trivially_copy_assignable is_nothrow_constructible
    is_nothrow_default_constructible is_nothrow_copy_constructible is_nothrow_move_constructible is_nothrow_move_assignable
    is_nothrow_assignable is_nothrow_destructible is_swappable is_nothrow_swappable is_base_of is_convertible is_invocable
    is_invocable_r is_nothrow_invocable alignment_of rank extent conjunction disjunction negation has_virtual_destructor`)}
    ${transforms(`enable_if conditional decay common_type underlying_type invoke_result result_of remove_cv remove_const
    remove_volatile remove_reference remove_cvref remove_pointer remove_extent remove_all_extents add_const add_cv add_pointer
    add_lvalue_reference add_rvalue_reference make_signed make_unsigned aligned_storage type_identity`)}
    integral_constant bool_constant true_type false_type void_t is_constant_evaluated`,
  iterator: `iterator iterator_traits input_iterator_tag output_iterator_tag forward_iterator_tag bidirectional_iterator_tag
    random_access_iterator_tag contiguous_iterator_tag advance distance next prev back_inserter front_inserter inserter
    back_insert_iterator insert_iterator reverse_iterator make_reverse_iterator move_iterator make_move_iterator
    istream_iterator ostream_iterator istreambuf_iterator ostreambuf_iterator default_sentinel default_sentinel_t
    input_iterator forward_iterator random_access_iterator iter_value_t begin end cbegin cend rbegin rend size ssize empty data`,
  functional: `function move_only_function bind bind_front ref cref reference_wrapper invoke mem_fn not_fn hash less greater
    less_equal greater_equal equal_to not_equal_to plus minus multiplies identity placeholders bad_function_call`,
  tuple: `tuple make_tuple tie forward_as_tuple tuple_cat apply make_from_tuple ignore tuple_size tuple_size_v tuple_element
    tuple_element_t get swap`,
  memory: `unique_ptr shared_ptr weak_ptr make_unique make_shared allocate_shared enable_shared_from_this default_delete
    static_pointer_cast dynamic_pointer_cast const_pointer_cast allocator allocator_traits allocator_arg_t pointer_traits
    addressof to_address align uninitialized_copy uninitialized_copy_n uninitialized_fill uninitialized_fill_n
    uninitialized_move construct_at destroy destroy_at destroy_n hash swap`,
  string: `string wstring u8string u16string u32string basic_string char_traits to_string to_wstring stoi stol stoll stoul
    stoull stof stod getline string_literals hash ${RANGE_ACCESS}`,
  string_view: `string_view wstring_view u16string_view u32string_view basic_string_view string_view_literals hash ${RANGE_ACCESS}`,
  vector: `vector ${RANGE_ACCESS}`,
  array: `array to_array get tuple_size tuple_element ${RANGE_ACCESS}`,
  deque: `deque ${RANGE_ACCESS}`,
  list: `list ${RANGE_ACCESS}`,
  forward_list: `forward_list ${RANGE_ACCESS}`,
  map: `map multimap ${RANGE_ACCESS}`,
  set: `set multiset ${RANGE_ACCESS}`,
  unordered_map: `unordered_map unordered_multimap ${RANGE_ACCESS}`,
  unordered_set: `unordered_set unordered_multiset ${RANGE_ACCESS}`,
  queue: 'queue priority_queue',
  stack: 'stack',
  span: `span dynamic_extent as_bytes ${RANGE_ACCESS}`,
  bitset: 'bitset',
  optional: 'optional nullopt nullopt_t make_optional bad_optional_access hash',
  variant: `variant visit holds_alternative get get_if monostate variant_size variant_size_v variant_alternative
    variant_alternative_t variant_npos bad_variant_access`,
  any: 'any any_cast make_any bad_any_cast',
  expected: 'expected',
  algorithm: `min max minmax clamp min_element max_element minmax_element sort stable_sort partial_sort nth_element is_sorted
    find find_if find_if_not find_first_of find_end adjacent_find search count count_if all_of any_of none_of for_each copy
    copy_n copy_if copy_backward move move_backward fill fill_n generate transform remove remove_if replace replace_if reverse
    rotate shuffle unique partition stable_partition lower_bound upper_bound equal_range binary_search merge equal mismatch
    lexicographical_compare includes set_union set_intersection set_difference make_heap push_heap pop_heap swap_ranges
    iter_swap next_permutation is_permutation swap`,
  numeric: 'accumulate reduce transform_reduce inner_product iota partial_sum adjacent_difference gcd lcm midpoint',
  limits: 'numeric_limits',
  exception: `exception exception_ptr current_exception rethrow_exception make_exception_ptr terminate nested_exception
    throw_with_nested uncaught_exceptions`,
  stdexcept: `runtime_error logic_error invalid_argument domain_error length_error out_of_range range_error overflow_error
    underflow_error`,
  system_error: `error_code error_condition error_category system_error errc system_category generic_category make_error_code
    is_error_code_enum`,
  new: 'bad_alloc nothrow nothrow_t launder align_val_t bad_array_new_length',
  typeinfo: 'type_info bad_cast bad_typeid',
  typeindex: 'type_index',
  ostream: 'ostream wostream basic_ostream endl flush ends',
  istream: 'istream wistream basic_istream iostream basic_iostream ws',
  ios: `ios ios_base basic_ios streamsize streamoff streampos hex dec oct fixed scientific boolalpha left right showbase
    uppercase noskipws`,
  streambuf: 'streambuf basic_streambuf',
  iostream: 'cin cout cerr clog wcin wcout wcerr',
  sstream: `stringstream istringstream ostringstream stringbuf wstringstream wostringstream basic_stringstream
    basic_istringstream basic_ostringstream basic_stringbuf`,
  fstream: 'fstream ifstream ofstream filebuf basic_fstream basic_ifstream basic_ofstream basic_filebuf',
  iosfwd: `ostream wostream basic_ostream istream wistream basic_istream iostream basic_iostream ios basic_ios streambuf
    basic_streambuf stringstream istringstream ostringstream fstream ifstream ofstream streampos char_traits`,
  iomanip: 'setw setfill setprecision setbase quoted put_time get_time',
  locale: 'locale use_facet has_facet ctype numpunct codecvt time_put num_put isspace isalpha isdigit tolower toupper',
  atomic: `atomic atomic_flag atomic_ref atomic_bool atomic_int atomic_uint atomic_size_t memory_order memory_order_relaxed
    memory_order_acquire memory_order_release memory_order_acq_rel memory_order_seq_cst atomic_thread_fence`,
  mutex: `mutex recursive_mutex timed_mutex lock_guard unique_lock scoped_lock once_flag call_once lock defer_lock
    adopt_lock try_to_lock`,
  shared_mutex: 'shared_mutex shared_timed_mutex shared_lock',
  condition_variable: 'condition_variable condition_variable_any cv_status',
  thread: 'thread jthread this_thread',
  future: 'future shared_future promise packaged_task async launch future_status',
  chrono: 'chrono chrono_literals',
  ratio: 'ratio nano micro milli kilo ratio_multiply ratio_divide',
  filesystem: 'filesystem',
  regex:
    'regex wregex basic_regex smatch cmatch match_results regex_match regex_search regex_replace regex_error sregex_iterator regex_constants',
  random: `random_device mt19937 mt19937_64 minstd_rand default_random_engine seed_seq uniform_int_distribution
    uniform_real_distribution normal_distribution bernoulli_distribution`,
  complex: 'complex',
  valarray: 'valarray',
  charconv: 'to_chars from_chars chars_format to_chars_result from_chars_result',
  bit: 'bit_cast endian popcount countl_zero countr_zero bit_width bit_ceil bit_floor has_single_bit rotl rotr byteswap',
  compare: 'strong_ordering weak_ordering partial_ordering compare_three_way three_way_comparable',
  concepts: `same_as derived_from convertible_to integral signed_integral unsigned_integral floating_point constructible_from
    default_initializable copy_constructible move_constructible copyable movable regular semiregular invocable predicate
    equality_comparable totally_ordered`,
  coroutine: 'coroutine_handle coroutine_traits suspend_always suspend_never noop_coroutine',
  ranges: 'views',
  format: 'format format_to vformat formatter format_string format_context format_error make_format_args',
  print: 'print println',
  numbers: 'numbers',
  source_location: 'source_location',
  stop_token: 'stop_token stop_source stop_callback',
  semaphore: 'counting_semaphore binary_semaphore',
  latch: 'latch',
  barrier: 'barrier',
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
  'inttypes.h': 'stdint.h cstdint',
  cinttypes: 'stdint.h cstdint',
}
