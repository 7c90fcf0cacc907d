export const id = 6487;
export const ids = [6487];
export const modules = {

/***/ 86487:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GA: () => (/* binding */ publicFaceOf),
/* harmony export */   MI: () => (/* binding */ demandedHeader),
/* harmony export */   Ou: () => (/* binding */ providersOf),
/* harmony export */   k_: () => (/* binding */ suspectsOf),
/* harmony export */   nZ: () => (/* binding */ standardProvider)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22591);
/* harmony import */ var _scan_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88033);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13510);







const LANGUAGE_FEATURES = {
    typeinfo: 'typeid',
    new: 'operator new',
    initializer_list: 'std::initializer_list',
    compare: '<=>',
    coroutine: 'std::coroutine_traits',
};
const QUALIFIED_NAME = /(?:[A-Za-z_]\w*::)*[A-Za-z_]\w*/g;
/** The names that an error may be about, most likely first. */
function suspectsOf(project, error) {
    const line = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(error.path) ? (project.files.source(error.path).unquotedLines()[error.line - 1] ?? '') : '';
    const onLine = [...line.matchAll(QUALIFIED_NAME)];
    const pointedAt = onLine
        .filter(({ 0: name, index }) => index < error.column && error.column <= index + name.length)
        .map(([name]) => name);
    const { qualified, quoted } = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .namesInMessage */ .Rv)(error);
    const inFull = (name) => [...pointedAt, ...onLine.map(([text]) => text)].find((text) => text.split('::').includes(name)) ?? name;
    const named = qualified ? [qualified] : quoted.map(inFull);
    // gcc names the field, not its incomplete type.
    const namesNoType = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .isAboutIncompleteType */ .mf)(error) || quoted.length === 0;
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...named, ...pointedAt, ...(namesNoType ? onLine.map(([name]) => name) : [])]);
}
/** The standard header that the language itself needs for `typeid`, placement `new` or a braced list. */
function demandedHeader(error) {
    const header = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .languageHeaderIn */ .pG)(error);
    return header === undefined ? undefined : { name: LANGUAGE_FEATURES[header] ?? header, header: `<${header}>` };
}
/** The project's headers that have a name. Only those that spell it are outlined. */
const headersDeclaring = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)(({ graph, files }) => {
    const headers = graph.codeFiles().filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHeaderName */ .lW);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((name) => headers.flatMap((header) => {
        const source = files.source(header);
        const kind = source.code.includes(name) ? (0,_scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(source).names().get(name) : undefined;
        return kind ? { header, weight: _scan_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .RANK */ .Vz[kind] } : [];
    }));
});
/** The header that users should include to get `header`. */
function publicFaceOf(project, header) {
    const named = (0,_scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__/* .privatePragmaOf */ .R6)(project.files.source(header));
    if (!named)
        return header;
    return (project.graph.resolve(header, { spelling: named.slice(1, -1), angled: named.startsWith('<') }).to ??
        `<${named.slice(1, -1)}>`);
}
/** The standard header to suggest for a name. In C++, a global name follows the file's choice of `<cstdio>` or `<stdio.h>`. */
function standardProvider(project, file, name, language) {
    const headers = (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .standardHeadersOf */ .RX)(name, language);
    const prefersCpp = project.files
        .includes(file)
        .some(({ spelling = '' }) => spelling.startsWith('c') && _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__.C_HEADERS.has(`${spelling.slice(1)}.h`));
    const header = (prefersCpp ? headers.find((candidate) => _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_4__.CPP_HEADERS.has(candidate)) : undefined) ?? headers[0];
    return header && `<${header}>`;
}
/** The headers that might declare a name for `file`, most likely first. */
function providersOf(project, file, name, language) {
    const parts = name.split('::');
    const standard = standardProvider(project, file, name, language) ?? (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .posixHeadersOf */ .t1)(name).map((header) => `<${header}>`)[0];
    const score = ({ header, weight }, part) => weight * 4 +
        ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(header).replace(/[-_]/g, '').toLowerCase() === part.replace(/_/g, '').toLowerCase() ? 2 : 0) +
        ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(header) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file) ? 1 : 0) -
        (project.conventions.otherPlatformIn(header) || project.isLeftOut(header) ? 8 : 0);
    const own = (parts[0] === 'std' ? [] : [...parts].reverse()).flatMap((part) => headersDeclaring(project)(part)
        .filter(({ header }) => header !== file && (!project.conventions.isAuxiliary(header) || project.conventions.isAuxiliary(file)))
        .sort((a, b) => score(b, part) - score(a, part) || (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.header, b.header))
        .map(({ header }) => publicFaceOf(project, header)));
    const viaUsing = language === 'c++' && parts.length === 1 && /using\s+namespace\s+std\b/.test(project.files.source(file).body())
        ? standardProvider(project, file, `std::${name}`, language)
        : undefined;
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([standard, ...own, viaUsing].flatMap((header) => header ?? []))
        .filter((header) => header !== file)
        .map((header) => ({ name, header }));
}


/***/ }),

/***/ 34814:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bx: () => (/* binding */ isSuppressed),
/* harmony export */   GQ: () => (/* binding */ isAlwaysKept),
/* harmony export */   R6: () => (/* binding */ privatePragmaOf),
/* harmony export */   g4: () => (/* binding */ isExported),
/* harmony export */   t8: () => (/* binding */ isKept)
/* harmony export */ });
const pragma = (name) => new RegExp(`IWYU pragma:\\s*${name}\\b`);
/** Whether an include carries an IWYU pragma, on its line or through a `begin_`/`end_` pair around it. */
function isMarked(file, include, mark, block) {
    const latest = file
        .iwyuComments()
        .findLast(({ line, text }) => line < include.line && pragma(`(begin|end)_${block}`).test(text));
    return pragma(mark).test(file.commentAt(include.lastLine)) || pragma(`begin_${block}`).test(latest?.text ?? '');
}
const isExported = (file, include) => isMarked(file, include, 'export', 'exports');
const isKept = (file, include) => isMarked(file, include, 'keep', 'keep') || isExported(file, include);
const isAlwaysKept = (file) => file.iwyuComments().some(({ text }) => pragma('always_keep').test(text));
/** The header that an `IWYU pragma: private` sends its users to; '' if it names none. */
function privatePragmaOf(file) {
    const match = file
        .iwyuComments()
        .map(({ text }) => /IWYU pragma:\s*private\b(?:\s*,\s*include\s*([<"][^>"]+[>"]))?/.exec(text))
        .find(Boolean);
    return match ? (match[1] ?? '') : undefined;
}
/** Whether a `headerproof: ignore RULE` comment stands on the line, or alone on the line above. */
function isSuppressed(file, line, rule) {
    const above = file.codeLines()[line - 2]?.trim() === '' ? file.commentAt(line - 1) : '';
    return [file.commentAt(line), above].some((comment) => /headerproof[-:\s]+ignore\b(.*)/
        .exec(comment)?.[1]
        ?.split(/[^\w-]+/)
        .includes(rule));
}


/***/ }),

/***/ 93267:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jl: () => (/* binding */ declaresName),
  Vq: () => (/* binding */ globalNamesIn),
  hC: () => (/* binding */ namesInStd),
  t1: () => (/* binding */ posixHeadersOf),
  RX: () => (/* binding */ standardHeadersOf),
  XM: () => (/* binding */ withImpliedHeaders)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/project/stdlib/c-library.ts
const sized = (pattern) => ['8', '16', '32', '64'].map((bits) => pattern.replaceAll('#', bits)).join(' ');
const withSuffixes = (names) => names.replace(/\w+/g, '$& $&f $&l');
const limitsOf = (type) => 'MIN MAX TRUE_MIN EPSILON DIG DECIMAL_DIG MANT_DIG MIN_EXP MAX_EXP MIN_10_EXP MAX_10_EXP'.replace(/\w+/g, `${type}_$&`);
const formatsOf = (width) => 'PRId PRIi PRIo PRIu PRIx PRIX SCNd SCNi SCNo SCNu SCNx'.replace(/\w+/g, `$&${width}`);
const FORMATS = `${sized('# LEAST# FAST#')} MAX PTR`.replace(/\w+/g, formatsOf);
/** C and C++ share these. */
const ATOMIC_NAMES = `${`bool char schar uchar short ushort int uint long ulong llong ullong char8_t char16_t char32_t
  wchar_t ${sized('int#_t uint#_t int_least#_t uint_least#_t int_fast#_t uint_fast#_t')} intptr_t uintptr_t size_t ptrdiff_t
  intmax_t uintmax_t flag init is_lock_free thread_fence signal_fence`.replace(/\w+/g, 'atomic_$&')}
  ${`load store exchange compare_exchange_strong compare_exchange_weak fetch_add fetch_sub fetch_and fetch_or fetch_xor
  flag_clear flag_test_and_set`.replace(/\w+/g, 'atomic_$& atomic_$&_explicit')}
  memory_order ${'relaxed consume acquire release acq_rel seq_cst'.replace(/\w+/g, 'memory_order_$&')} kill_dependency
  ATOMIC_FLAG_INIT ATOMIC_VAR_INIT`;
/** The names of ISO C by header. Where several declare a name, the first is the one to suggest. */
const C_LIBRARY = {
    'stddef.h': 'size_t ptrdiff_t max_align_t NULL offsetof wchar_t nullptr_t',
    'stdint.h': `${sized(`int#_t uint#_t int_least#_t uint_least#_t int_fast#_t uint_fast#_t INT#_MIN INT#_MAX UINT#_MAX
    INT#_C UINT#_C`)} intptr_t uintptr_t intmax_t uintmax_t SIZE_MAX INTPTR_MIN INTPTR_MAX UINTPTR_MAX INTMAX_MIN
    INTMAX_MAX UINTMAX_MAX PTRDIFF_MIN PTRDIFF_MAX ${sized(`INT_LEAST#_MIN INT_LEAST#_MAX UINT_LEAST#_MAX
    INT_FAST#_MIN INT_FAST#_MAX UINT_FAST#_MAX`)} INTMAX_C UINTMAX_C SIG_ATOMIC_MIN SIG_ATOMIC_MAX WCHAR_MIN WCHAR_MAX
    WINT_MIN WINT_MAX`,
    'stdbool.h': 'bool true false',
    'stdarg.h': 'va_list va_start va_arg va_end va_copy',
    'stdalign.h': 'alignas alignof',
    'stdnoreturn.h': 'noreturn',
    'assert.h': 'assert static_assert',
    'inttypes.h': `${FORMATS} imaxdiv_t imaxabs imaxdiv strtoimax strtoumax wcstoimax wcstoumax`,
    'limits.h': `CHAR_BIT CHAR_MIN CHAR_MAX SCHAR_MIN SCHAR_MAX UCHAR_MAX SHRT_MIN SHRT_MAX USHRT_MAX INT_MIN INT_MAX
    UINT_MAX LONG_MIN LONG_MAX ULONG_MAX LLONG_MIN LLONG_MAX ULLONG_MAX MB_LEN_MAX PATH_MAX SSIZE_MAX`,
    'float.h': `${['FLT', 'DBL', 'LDBL'].map(limitsOf).join(' ')} FLT_RADIX FLT_ROUNDS FLT_EVAL_METHOD DECIMAL_DIG`,
    'stdio.h': `FILE fpos_t EOF BUFSIZ SEEK_SET SEEK_CUR SEEK_END FILENAME_MAX stdin stdout stderr printf fprintf
    sprintf snprintf vprintf vfprintf vsprintf vsnprintf scanf fscanf sscanf fopen freopen fclose fflush fread fwrite
    fseek ftell rewind fgetpos fsetpos feof ferror clearerr fgetc getc getchar ungetc fgets fputc putc putchar fputs
    puts perror remove rename tmpfile setbuf setvbuf size_t NULL vscanf vfscanf vsscanf tmpnam FOPEN_MAX L_tmpnam
    TMP_MAX _IOFBF _IOLBF _IONBF`,
    'stdlib.h': `malloc calloc realloc free aligned_alloc abort exit _Exit atexit quick_exit getenv system atoi atol
    atoll atof strtol strtoll strtoul strtoull strtod strtof strtold rand srand RAND_MAX qsort bsearch abs labs llabs
    div ldiv div_t ldiv_t mbstowcs wcstombs EXIT_SUCCESS EXIT_FAILURE size_t wchar_t NULL at_quick_exit lldiv lldiv_t
    mblen mbtowc wctomb MB_CUR_MAX`,
    'string.h': `memcpy memmove memset memcmp memchr strlen strnlen strcpy strncpy strcat strncat strcmp strncmp strcoll
    strchr strrchr strstr strspn strcspn strpbrk strtok strerror strdup strndup size_t NULL strxfrm`,
    'ctype.h': 'isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper',
    'errno.h': `errno EDOM ERANGE EILSEQ EINVAL ENOMEM ENOENT EINTR EAGAIN EIO EEXIST EACCES EPERM EBUSY EBADF ENOSYS
    ENOSPC EPIPE ETIMEDOUT EOVERFLOW ENOTSUP EWOULDBLOCK E2BIG EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EALREADY EBADMSG
    ECANCELED ECHILD ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EFAULT EFBIG EHOSTUNREACH EIDRM
    EINPROGRESS EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS
    ENODATA ENODEV ENOEXEC ENOLCK ENOLINK ENOMSG ENOPROTOOPT ENOTCONN ENOTDIR ENOTEMPTY ENOTRECOVERABLE ENOTSOCK
    ENOTTY ENXIO EOPNOTSUPP EOWNERDEAD EPROTO EPROTONOSUPPORT EPROTOTYPE EROFS ESPIPE ESRCH ETIME ETXTBSY EXDEV`,
    'math.h': `${withSuffixes(`sin cos tan asin acos atan atan2 sinh cosh tanh exp exp2 expm1 log log2 log10 log1p pow
    sqrt cbrt hypot ceil floor round lround llround trunc rint lrint fabs fmod fmin fmax fma frexp ldexp modf copysign
    nextafter erf lgamma tgamma nan`)} isnan isinf isfinite isnormal signbit fpclassify NAN INFINITY HUGE_VAL M_PI M_E
    abs ${withSuffixes(`acosh asinh atanh erfc fdim ilogb llrint logb nearbyint nexttoward remainder remquo scalbln
    scalbn`)} isgreater isgreaterequal isless islessequal islessgreater isunordered float_t double_t HUGE_VALF
    HUGE_VALL FP_NAN FP_INFINITE FP_ZERO FP_SUBNORMAL FP_NORMAL FP_ILOGB0 FP_ILOGBNAN MATH_ERRNO MATH_ERREXCEPT
    math_errhandling`,
    'time.h': `time_t clock_t tm timespec time clock difftime mktime gmtime localtime strftime asctime ctime
    CLOCKS_PER_SEC timespec_get clock_gettime nanosleep gmtime_r localtime_r size_t NULL TIME_UTC`,
    'setjmp.h': 'jmp_buf setjmp longjmp',
    'signal.h': `sig_atomic_t signal raise SIGINT SIGTERM SIGABRT SIGSEGV SIG_DFL SIG_IGN sigset_t siginfo_t sigaction
    SIGFPE SIGILL SIG_ERR`,
    'locale.h': 'setlocale localeconv lconv LC_ALL LC_NUMERIC LC_CTYPE NULL LC_COLLATE LC_MONETARY LC_TIME',
    'wchar.h': `wint_t mbstate_t WEOF wcslen wcscpy wcscmp wcschr wmemcpy wmemcmp swprintf wprintf mbrtowc wcrtomb
    wchar_t size_t NULL btowc wctob fgetwc fgetws fputwc fputws getwc getwchar putwc putwchar ungetwc fwide fwprintf
    fwscanf swscanf wscanf vfwprintf vfwscanf vswprintf vswscanf vwprintf vwscanf mbrlen mbsinit mbsrtowcs wcsrtombs
    wcscat wcsncat wcsncmp wcsncpy wcscoll wcsxfrm wcscspn wcsspn wcspbrk wcsrchr wcsstr wcstok wcsftime wcstod wcstof
    wcstold wcstol wcstoll wcstoul wcstoull wmemchr wmemmove wmemset WCHAR_MIN WCHAR_MAX`,
    'wctype.h': `iswalpha iswdigit iswspace towlower towupper wctype_t wint_t iswalnum iswblank iswcntrl iswctype
    iswgraph iswlower iswprint iswpunct iswupper iswxdigit towctrans wctrans wctrans_t wctype WEOF`,
    'uchar.h': 'char16_t char32_t mbstate_t size_t c8rtomb c16rtomb c32rtomb mbrtoc8 mbrtoc16 mbrtoc32',
    'fenv.h': `fenv_t fegetround fesetround feclearexcept fetestexcept fexcept_t fegetenv fesetenv feholdexcept
    feupdateenv fegetexceptflag fesetexceptflag feraiseexcept FE_ALL_EXCEPT FE_DIVBYZERO FE_INEXACT FE_INVALID
    FE_OVERFLOW FE_UNDERFLOW FE_DOWNWARD FE_TONEAREST FE_TOWARDZERO FE_UPWARD FE_DFL_ENV`,
    'stdatomic.h': ATOMIC_NAMES,
    'threads.h': `thrd_t mtx_t cnd_t tss_t thrd_create thrd_join thrd_detach thrd_current thrd_equal thrd_exit
    thrd_sleep thrd_yield thrd_start_t thrd_success mtx_init mtx_lock mtx_trylock mtx_timedlock mtx_unlock mtx_destroy
    mtx_plain cnd_init cnd_signal cnd_broadcast cnd_wait cnd_timedwait cnd_destroy tss_create tss_get tss_set
    tss_delete once_flag call_once thread_local`,
};
/** Common POSIX names. Many headers declare each, so these only suggest a fix. */
const POSIX_LIBRARY = {
    'sys/types.h': 'ssize_t off_t pid_t uid_t gid_t mode_t dev_t ino_t u_int u_char u_long u_short',
    'unistd.h': 'read write close lseek unlink getpid fork pipe dup2 sleep usleep isatty sysconf STDIN_FILENO STDOUT_FILENO STDERR_FILENO',
    'pthread.h': `pthread_t pthread_attr_t pthread_mutex_t pthread_cond_t pthread_rwlock_t pthread_key_t pthread_once_t
    pthread_mutex_lock pthread_mutex_unlock pthread_self PTHREAD_MUTEX_INITIALIZER`,
    'sys/socket.h': 'socklen_t sockaddr sockaddr_storage msghdr sa_family_t AF_INET AF_INET6',
    'netinet/in.h': 'sockaddr_in sockaddr_in6 in_addr in6_addr in_port_t in_addr_t',
    'arpa/inet.h': 'htons htonl ntohs ntohl inet_ntop inet_pton',
    'netdb.h': 'addrinfo getaddrinfo',
    'sys/stat.h': 'stat fstat mkdir',
    'sys/time.h': 'timeval gettimeofday',
    'sys/select.h': 'fd_set',
    'sys/uio.h': 'iovec',
    'fcntl.h': 'open fcntl O_RDONLY O_WRONLY O_RDWR O_CREAT',
    'dirent.h': 'DIR dirent',
    'poll.h': 'pollfd',
    'semaphore.h': 'sem_t',
    'strings.h': 'strcasecmp strncasecmp',
};

;// CONCATENATED MODULE: ./src/project/stdlib/cpp-library.ts

const traits = (names) => names.replace(/\w+/g, '$& $&_v');
const transforms = (names) => names.replace(/\w+/g, '$& $&_t');
const RANGE_ACCESS = 'begin end cbegin cend rbegin rend crbegin crend size ssize empty data swap erase erase_if';
const ELEMENTARY = 'abs sqrt pow exp log log10 sin cos tan asin acos atan sinh cosh tanh';
/** The names in `std` by header, besides those of C. Where several declare a name, the first is the one to suggest. */
const CPP_LIBRARY = {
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
};
const CONTAINERS = 'algorithm array deque forward_list list map queue random regex set stack string unordered_map unordered_set utility valarray vector';
/** Headers that the standard, or every implementation by necessity, makes another header bring along. */
const IMPLIED_HEADERS = {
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
};

// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
;// CONCATENATED MODULE: ./src/project/stdlib/standard-symbols.ts




function byName(library) {
    const index = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(Object.entries(library).flatMap(([header, names]) => names.split(/\s+/).map((name) => ({ name, header }))), ({ name }) => name));
    return (name) => index()
        .get(name)
        ?.map(({ header }) => header) ?? [];
}
const inC = byName(C_LIBRARY);
const inCpp = byName(CPP_LIBRARY);
const posixHeadersOf = byName(POSIX_LIBRARY);
const cppFormsOf = (headers) => headers.map((header) => `c${header.replace(/\.h$/, '')}`).filter((header) => system_headers.CPP_HEADERS.has(header));
/** `std::ranges` repeats the algorithms and some helpers; the rest of it is in <ranges>. */
function rangesHeadersOf(name) {
    if (/^(swap|iter_swap|iter_move|get)$|_result$/.test(name))
        return [];
    const home = inCpp(name).find((header) => /^(algorithm|memory|numeric|functional|iterator)$/.test(header));
    if (home === undefined && /^(contains|fold_|find_last|starts_with|ends_with)/.test(name))
        return ['algorithm'];
    return home === 'iterator' && inCpp(name).length > 1 ? ['ranges', home] : [home ?? 'ranges'];
}
function headersInStd(name, inner) {
    if (name === 'ranges')
        return inner === '' ? [] : rangesHeadersOf(inner);
    if (name === 'pmr')
        return inCpp(inner).length > 0 ? inCpp(inner) : inner === '' ? [] : ['memory_resource'];
    const [own, fromC] = [inCpp(name), cppFormsOf(inC(name))];
    // `std::sqrt` is first of all <cmath>'s, though <complex> has one too; `std::remove` is first of all an algorithm.
    return (0,collections/* unique */.Am)(own.includes('algorithm') ? [...own, ...fromC] : [...fromC, ...own]);
}
/**
 * The standard headers that declare `name` or `std::name`, the one to suggest first. Only <cstdint> puts its names in
 * `std`, but every library has it declare the global ones too.
 */
function standardHeadersOf(qualified, language) {
    const [first = '', second = '', third = ''] = qualified.replace(/^::/, '').split('::');
    if (first === 'std')
        return headersInStd(second, third);
    if (language === 'c')
        return inC(first);
    const inBothForms = [...inC(first), ...cppFormsOf(inC(first))];
    return first.startsWith('ATOMIC_') && inBothForms.length > 0 ? ['atomic'] : inBothForms;
}
/** The names that a header of C or POSIX declares, by either of its spellings. */
function globalNamesIn(header) {
    const inCForm = system_headers.CPP_HEADERS.has(header) ? `${header.slice(1)}.h` : header;
    const names = [C_LIBRARY, POSIX_LIBRARY].flatMap((library) => (Object.hasOwn(library, inCForm) && library[inCForm]) || []);
    return names.flatMap((text) => text.split(/\s+/));
}
/** The names that a header of C++ declares, as `std::name`. */
const namesInStd = (header) => (Object.hasOwn(CPP_LIBRARY, header) ? (CPP_LIBRARY[header]?.split(/\s+/) ?? []) : []).map((name) => `std::${name}`);
/** A standard header and those that it brings along. */
const withImpliedHeaders = (header) => [
    header,
    ...((Object.hasOwn(IMPLIED_HEADERS, header) ? IMPLIED_HEADERS[header]?.split(' ') : undefined) ?? []),
];
/** Whether a standard or POSIX header declares an identifier, in `std` or globally. */
const declaresName = (header, name) => [...standardHeadersOf(`std::${name}`, 'c++'), ...inC(name), ...posixHeadersOf(name)].some((owner) => withImpliedHeaders(header).includes(owner));


/***/ })

};
