export const id = 487;
export const ids = [487,591];
export const modules = {

/***/ 6487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GA: () => (/* binding */ publicFaceOf),
/* harmony export */   MI: () => (/* binding */ demandedHeader),
/* harmony export */   Ou: () => (/* binding */ providersOf),
/* harmony export */   k_: () => (/* binding */ suspectsOf),
/* harmony export */   nZ: () => (/* binding */ standardProvider)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2591);
/* harmony import */ var _scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2624);
/* harmony import */ var _scan_pragmas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4814);
/* harmony import */ var _stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3267);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3510);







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
    const line = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : '';
    const onLine = [...line.matchAll(QUALIFIED_NAME)];
    const pointedAt = onLine
        .filter(({ 0: name, index }) => index < error.column && error.column <= index + name.length)
        .map(([name]) => name);
    const { qualified, quoted } = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .namesInMessage */ .Rv)(error);
    const inFull = (name) => [...pointedAt, ...onLine.map(([text]) => text)].find((text) => text.split('::').includes(name)) ?? name;
    const named = qualified ? [qualified] : quoted.map(inFull);
    // gcc names the field, not its incomplete type.
    const namesNoType = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutIncompleteType */ .mf)(error) || quoted.length === 0;
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...named, ...pointedAt, ...(namesNoType ? onLine.map(([name]) => name) : [])]);
}
/** The standard header that the language itself needs for `typeid`, placement `new` or a braced list. */
function demandedHeader(error) {
    const header = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .languageHeaderIn */ .pG)(error);
    return header === undefined ? undefined : { name: LANGUAGE_FEATURES[header] ?? header, header: `<${header}>` };
}
const indexes = new WeakMap();
function declaringHeaders(project, name) {
    let index = indexes.get(project);
    if (!index) {
        const declarations = project.graph
            .codeFiles()
            .filter(_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHeaderName */ .lW)
            .flatMap((header) => [...(0,_scan_declared_names_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredNames */ .f)(project.files.source(header))].map(([declared, weight]) => ({ declared, header, weight })));
        index = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(declarations, ({ declared }) => declared);
        indexes.set(project, index);
    }
    return index.get(name) ?? [];
}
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
    const headers = (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .standardHeadersOf */ .RX)(name, language);
    const prefersCpp = project.files
        .includes(file)
        .some(({ spelling = '' }) => spelling.startsWith('c') && _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .C_HEADERS */ .fq.has(`${spelling.slice(1)}.h`));
    const header = (prefersCpp ? headers.find((candidate) => _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .CPP_HEADERS */ .Ly.has(candidate)) : undefined) ?? headers[0];
    return header && `<${header}>`;
}
/** The headers that might declare a name for `file`, most likely first. */
function providersOf(project, file, name, language) {
    const parts = name.split('::');
    const standard = standardProvider(project, file, name, language) ?? (0,_stdlib_standard_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .posixHeadersOf */ .t1)(name).map((header) => `<${header}>`)[0];
    const score = ({ header, weight }, part) => weight * 4 +
        ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(header).replace(/[-_]/g, '').toLowerCase() === part.replace(/_/g, '').toLowerCase() ? 2 : 0) +
        ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(header) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file) ? 1 : 0) -
        (project.conventions.otherPlatformIn(header) || project.isLeftOut(header) ? 8 : 0);
    const own = (parts[0] === 'std' ? [] : [...parts].reverse()).flatMap((part) => declaringHeaders(project, part)
        .filter(({ header }) => header !== file && (!project.conventions.isAuxiliary(header) || project.conventions.isAuxiliary(file)))
        .sort((a, b) => score(b, part) - score(a, part) || (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.header, b.header))
        .map(({ header }) => publicFaceOf(project, header)));
    const viaUsing = language === 'c++' && parts.length === 1 && /using\s+namespace\s+std\b/.test(project.files.source(file).code)
        ? standardProvider(project, file, `std::${name}`, language)
        : undefined;
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([standard, ...own, viaUsing].flatMap((header) => header ?? []))
        .filter((header) => header !== file)
        .map((header) => ({ name, header }));
}


/***/ }),

/***/ 2624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ declaredNames)
/* harmony export */ });
/* harmony import */ var _directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7921);

const KEYWORDS = /^(if|for|while|switch|return|sizeof|decltype|noexcept|static_assert|alignas|operator|void|int|char|long|short|unsigned|signed|float|double|bool|const|typedef|using|extern|static|inline|constexpr|struct|union|enum|class|namespace|typename|auto|final|default|delete|override|__attribute__|__declspec)$/;
/** The code outside function and class bodies, without what stands in brackets. Namespaces and enums are opened up. */
function outline(body) {
    let result = '';
    let hidden = 0;
    let statement = '';
    for (const piece of body.replace(/\s+/g, ' ').split(/([{}])/)) {
        if (hidden > 0) {
            hidden += piece === '{' ? 1 : piece === '}' ? -1 : 0;
            if (hidden === 0)
                result += '}';
            continue;
        }
        if (piece === '{' && !/\b(namespace|enum)\b[^()]*$/.test(statement))
            hidden = 1;
        statement = piece.slice(piece.lastIndexOf(';') + 1);
        result += piece;
    }
    // `(*name)(…)`, also where a macro writes the star.
    result = result.replace(/(?:\(\s*(?:\w+\s*)?\*|\b[A-Z][A-Z\d_]+\()\s*(\w+)\s*\)(?=\s*\()/g, ' $1 ');
    for (let previous = ''; previous !== result;) {
        previous = result;
        result = result.replace(/\([^()]*\)/g, '\0').replace(/(?<=\w ?)<[^<>;{}]*>|\[[^[\]]*\]/g, ' ');
    }
    return result.replaceAll('\0', '()');
}
const isMacroLike = (name) => /^[A-Z_][A-Z\d_]+$/.test(name);
/** The names that one statement declares, each with its weight. */
function namesIn(statement, end, followsBody) {
    const text = statement.replace(/\btemplate\b/g, '').trim();
    const tag = /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+\(\))\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/.exec(text);
    if (tag && !(end === ';' && /\btypedef\b/.test(text)))
        return [[tag[2] ?? '', tag[1] === 'namespace' ? 0 : end === '{' ? 2 : 1]];
    return text.split(',').flatMap((declarator, index) => {
        const head = declarator.replace(/=[^]*|\boperator\b[^]*/, '');
        // A name needs a type before it; a macro that stands alone, or after the parameters, is none.
        const isTyped = (at) => index > 0 || followsBody || /[\w*&)]\s*$/.test(head.slice(0, at));
        const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*\(\))?/g)].filter((word) => isTyped(word.index) && !KEYWORDS.test(word[1] ?? ''));
        const name = (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
            words.findLast(([, word = '']) => !isMacroLike(word)) ??
            words.at(-1))?.[1];
        return name === undefined || end === '}' || /::\s*~?\w+\s*\(\)/.test(head) ? [] : [[name, 2]];
    });
}
const known = new WeakMap();
/**
 * The names that a file seems to declare at namespace scope, each with a weight: 2 for a definition, 1 for a mere
 * forward declaration, 0 for a namespace. These are candidates for a compiler to confirm.
 */
function declaredNames(file) {
    const cached = known.get(file);
    if (cached)
        return cached;
    const names = new Map();
    const declare = ([name, weight]) => names.set(name, Math.max(weight, names.get(name) ?? 0));
    const pieces = outline(file.body()).split(/([;{}])/);
    for (let index = 0; index < pieces.length; index += 2) {
        const [statement = '', end = ''] = pieces.slice(index, index + 2);
        const isEnumBody = pieces[index - 1] === '{' && /\benum\b/.test(pieces[index - 2] ?? '');
        if (isEnumBody)
            for (const [, name = ''] of statement.matchAll(/(?:^|,)\s*(\w+)/g))
                declare([name, 2]);
        else
            namesIn(statement, end, pieces[index - 1] === '}' && end === ';' && /^[\s*]*\w+\s*(,|$)/.test(statement)).forEach(declare);
    }
    for (const directive of file.directives) {
        if (directive.name === 'define' && directive !== file.guard().definition)
            names.set((0,_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .macroNameOf */ .bh)(directive), 2);
    }
    known.set(file, names);
    return names;
}


/***/ }),

/***/ 4814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    const latest = file.comments.findLast(({ line, text }) => line < include.line && pragma(`(begin|end)_${block}`).test(text));
    return pragma(mark).test(file.commentAt(include.lastLine)) || pragma(`begin_${block}`).test(latest?.text ?? '');
}
const isExported = (file, include) => isMarked(file, include, 'export', 'exports');
const isKept = (file, include) => isMarked(file, include, 'keep', 'keep') || isExported(file, include);
const isAlwaysKept = (file) => file.comments.some(({ text }) => pragma('always_keep').test(text));
/** The header that an `IWYU pragma: private` sends its users to; '' if it names none. */
function privatePragmaOf(file) {
    const match = file.comments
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

/***/ 3267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jl: () => (/* binding */ declaresName),
  t1: () => (/* binding */ posixHeadersOf),
  RX: () => (/* binding */ standardHeadersOf),
  XM: () => (/* binding */ withImpliedHeaders)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/project/stdlib/c-library.ts
const sized = (pattern) => ['8', '16', '32', '64'].map((bits) => pattern.replaceAll('#', bits)).join(' ');
const withSuffixes = (names) => names.replace(/\w+/g, '$& $&f $&l');
/** The names of ISO C by header. Where several declare a name, the first is the one to suggest. */
const C_LIBRARY = {
    'stddef.h': 'size_t ptrdiff_t max_align_t NULL offsetof wchar_t nullptr_t',
    'stdint.h': `${sized('int#_t uint#_t int_least#_t uint_least#_t int_fast#_t uint_fast#_t INT#_MIN INT#_MAX UINT#_MAX INT#_C UINT#_C')}
    intptr_t uintptr_t intmax_t uintmax_t SIZE_MAX INTPTR_MIN INTPTR_MAX UINTPTR_MAX INTMAX_MIN INTMAX_MAX UINTMAX_MAX
    PTRDIFF_MIN PTRDIFF_MAX`,
    'stdbool.h': 'bool true false',
    'stdarg.h': 'va_list va_start va_arg va_end va_copy',
    'stdalign.h': 'alignas alignof',
    'stdnoreturn.h': 'noreturn',
    'assert.h': 'assert static_assert',
    'inttypes.h': `${sized('PRId# PRIi# PRIu# PRIx# PRIX# PRIo# SCNd# SCNu# SCNx#')} PRIdPTR PRIuPTR PRIxPTR PRIdMAX PRIuMAX
    strtoimax strtoumax imaxabs imaxdiv`,
    'limits.h': `CHAR_BIT CHAR_MIN CHAR_MAX SCHAR_MIN SCHAR_MAX UCHAR_MAX SHRT_MIN SHRT_MAX USHRT_MAX INT_MIN INT_MAX
    UINT_MAX LONG_MIN LONG_MAX ULONG_MAX LLONG_MIN LLONG_MAX ULLONG_MAX MB_LEN_MAX PATH_MAX SSIZE_MAX`,
    'float.h': ['FLT', 'DBL', 'LDBL']
        .map((type) => 'MIN MAX EPSILON DIG MANT_DIG MIN_EXP MAX_EXP'.replace(/\w+/g, `${type}_$&`))
        .join(' '),
    'stdio.h': `FILE fpos_t EOF BUFSIZ SEEK_SET SEEK_CUR SEEK_END FILENAME_MAX stdin stdout stderr printf fprintf sprintf
    snprintf vprintf vfprintf vsprintf vsnprintf scanf fscanf sscanf fopen freopen fclose fflush fread fwrite fseek ftell
    rewind fgetpos fsetpos feof ferror clearerr fgetc getc getchar ungetc fgets fputc putc putchar fputs puts perror
    remove rename tmpfile setbuf setvbuf size_t NULL`,
    'stdlib.h': `malloc calloc realloc free aligned_alloc abort exit _Exit atexit quick_exit getenv system atoi atol atoll
    atof strtol strtoll strtoul strtoull strtod strtof strtold rand srand RAND_MAX qsort bsearch abs labs llabs div ldiv
    div_t ldiv_t mbstowcs wcstombs EXIT_SUCCESS EXIT_FAILURE size_t wchar_t NULL`,
    'string.h': `memcpy memmove memset memcmp memchr strlen strnlen strcpy strncpy strcat strncat strcmp strncmp strcoll
    strchr strrchr strstr strspn strcspn strpbrk strtok strerror strdup strndup size_t NULL`,
    'ctype.h': 'isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper',
    'errno.h': `errno EDOM ERANGE EILSEQ EINVAL ENOMEM ENOENT EINTR EAGAIN EIO EEXIST EACCES EPERM EBUSY EBADF ENOSYS
    ENOSPC EPIPE ETIMEDOUT EOVERFLOW ENOTSUP EWOULDBLOCK`,
    'math.h': `${withSuffixes(`sin cos tan asin acos atan atan2 sinh cosh tanh exp exp2 expm1 log log2 log10 log1p pow sqrt cbrt hypot
    ceil floor round lround llround trunc rint lrint fabs fmod fmin fmax fma frexp ldexp modf copysign nextafter erf
    lgamma tgamma nan`)} isnan isinf isfinite isnormal signbit fpclassify NAN INFINITY HUGE_VAL M_PI M_E abs`,
    'time.h': `time_t clock_t tm timespec time clock difftime mktime gmtime localtime strftime asctime ctime CLOCKS_PER_SEC
    timespec_get clock_gettime nanosleep gmtime_r localtime_r size_t NULL`,
    'setjmp.h': 'jmp_buf setjmp longjmp',
    'signal.h': 'sig_atomic_t signal raise SIGINT SIGTERM SIGABRT SIGSEGV SIG_DFL SIG_IGN sigset_t siginfo_t sigaction',
    'locale.h': 'setlocale localeconv lconv LC_ALL LC_NUMERIC LC_CTYPE NULL',
    'wchar.h': 'wint_t mbstate_t WEOF wcslen wcscpy wcscmp wcschr wmemcpy wmemcmp swprintf wprintf mbrtowc wcrtomb wchar_t size_t NULL',
    'wctype.h': 'iswalpha iswdigit iswspace towlower towupper wctype_t wint_t',
    'uchar.h': 'char16_t char32_t mbstate_t size_t',
    'fenv.h': 'fenv_t fegetround fesetround feclearexcept fetestexcept',
    'stdatomic.h': `atomic_int atomic_uint atomic_long atomic_bool atomic_size_t atomic_flag atomic_load atomic_store
    atomic_fetch_add atomic_fetch_sub atomic_exchange memory_order`,
    'threads.h': 'thrd_t mtx_t cnd_t tss_t',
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
const RANGE_ACCESS = 'begin end cbegin cend rbegin rend size ssize empty data swap erase erase_if';
/** The names in `std` by header, besides those of C. Where several declare a name, the first is the one to suggest. */
const CPP_LIBRARY = {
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
    regex: 'regex wregex basic_regex smatch cmatch match_results regex_match regex_search regex_replace regex_error sregex_iterator regex_constants',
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
    'inttypes.h': 'stdint.h cstdint',
    cinttypes: 'stdint.h cstdint',
};

// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(3510);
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
const cppFormsOf = (headers) => headers.map((header) => `c${header.replace(/\.h$/, '')}`).filter((header) => system_headers/* CPP_HEADERS */.Ly.has(header));
/** The standard headers that declare `name` or `std::name`, the one to suggest first. */
function standardHeadersOf(qualified, language) {
    const [first = '', second = ''] = qualified.replace(/^::/, '').split('::');
    if (first === 'std')
        return [...inCpp(second), ...cppFormsOf(inC(second)), ...inC(second)];
    return language === 'c' ? inC(first) : [...inC(first), ...cppFormsOf(inC(first))];
}
/** A standard header and those that it brings along. */
const withImpliedHeaders = (header) => [
    header,
    ...((Object.hasOwn(IMPLIED_HEADERS, header) ? IMPLIED_HEADERS[header]?.split(' ') : undefined) ?? []),
];
/** Whether a standard or POSIX header declares an identifier, in `std` or globally. */
const declaresName = (header, name) => [...standardHeadersOf(`std::${name}`, 'c++'), ...posixHeadersOf(name)].some((owner) => withImpliedHeaders(header).includes(owner));


/***/ }),

/***/ 2591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ missingFileOf),
/* harmony export */   JI: () => (/* binding */ complaintIn),
/* harmony export */   LX: () => (/* binding */ parseIncludeTrace),
/* harmony export */   N0: () => (/* binding */ maskQuoted),
/* harmony export */   RA: () => (/* binding */ endsInFileNotFound),
/* harmony export */   Rv: () => (/* binding */ namesInMessage),
/* harmony export */   T: () => (/* binding */ isAboutUnknownName),
/* harmony export */   k3: () => (/* binding */ isAboutUnknownType),
/* harmony export */   mf: () => (/* binding */ isAboutIncompleteType),
/* harmony export */   pG: () => (/* binding */ languageHeaderIn),
/* harmony export */   pr: () => (/* binding */ crashIn),
/* harmony export */   vs: () => (/* binding */ gistOf),
/* harmony export */   yf: () => (/* binding */ readsLikeErrorDirective),
/* harmony export */   yu: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
const MAX_MESSAGE = 600;
/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
function parseDiagnostics(output, normalise) {
    const errors = [];
    // Both compilers print an include stack only when it changes.
    const includers = new Map();
    let stack = [];
    let innermostFirst = false;
    let requiredFrom = [];
    let current;
    const stackOf = (path) => {
        const chain = [];
        for (let at = includers.get(path); at && !chain.includes(at); at = includers.get(at.path))
            chain.push(at);
        return chain;
    };
    const stacks = new Map();
    for (const text of output.split(/\r?\n/)) {
        const included = INCLUDED_FROM.exec(text);
        if (included) {
            // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
            innermostFirst = included[1] !== 'In file included';
            stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) });
            continue;
        }
        const located = LOCATED.exec(text);
        const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1];
        const file = located?.[1] ?? contextOf;
        if (file === undefined)
            continue;
        const path = normalise(file);
        let inner = path;
        for (const includer of innermostFirst ? stack : stack.reverse()) {
            includers.set(inner, includer);
            inner = includer.path;
        }
        stack = [];
        if (!located) {
            requiredFrom = [];
            continue;
        }
        const [, , line, column, kind, message = ''] = located;
        const at = { path, line: Number(line) };
        if (kind === undefined)
            requiredFrom.push(at);
        else if (kind === 'warning')
            current = undefined;
        else if (kind === 'note') {
            if (INSTANTIATION_NOTE.test(message))
                current?.trail.push(at);
        }
        else {
            const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '');
            current = { ...at, column: Number(column ?? 1), message: (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(plain, MAX_MESSAGE), trail: [...requiredFrom] };
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    for (const error of errors) {
        error.trail.push(...error.trail.flatMap(({ path }) => stackOf(path)), ...(stacks.get(error) ?? []));
    }
    return errors;
}
/** The files that `-H` listed. */
const parseIncludeTrace = (output) => [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'));
/** The name in "file not found". */
const missingFileOf = ({ message }) => (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1];
/** Whether the error is about a name or type that the code has not been given. */
const isAboutUnknownName = ({ message }) => /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(message);
const isAboutUnknownType = ({ message }) => /^unknown type name|does not name a type/.test(message);
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return { kind: 'out-of-memory' };
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error/m.test(stderr)
        ? { kind: 'crashed', tool: 'compiler' }
        : undefined;
}
function complaintIn(stderr) {
    const lines = stderr.trim().split('\n');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300);
}
/** A message without the numbers that move with every edit. */
const gistOf = ({ message }) => message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '');
const isAboutIncompleteType = ({ message }) => /incomplete|storage size/.test(message);
const readsLikeErrorDirective = ({ message }) => /^(#error|")/.test(message);
const endsInFileNotFound = ({ message }) => /file not found$|No such file or directory$/.test(message);
/** The names that a message quotes, and the one that it says a namespace lacks. */
function namesInMessage({ message }) {
    const [, member, scope] = /'(\w+)' (?:in namespace|is not a member of) '([\w:]+)'/.exec(message) ?? [];
    const quoted = [
        ...message.replace(/; did you mean.*/, '').matchAll(/'(?:(?:const|struct|class|union|enum) )*([\w:]+)[^']*'/g),
    ].map(([, name = '']) => name.replace(/::__\w+(?=::)/, ''));
    return { qualified: member && scope ? `${scope}::${member}` : undefined, quoted };
}
/** The standard header that a message asks for on behalf of the language itself. */
function languageHeaderIn({ message }) {
    const [, named] = /\binclude <(typeinfo|new|initializer_list|compare|coroutine)>/.exec(message) ?? [];
    return named ?? (/no matching function .*'operator new(\s?\[\])?\(\w+, /.test(message) ? 'new' : undefined);
}
/** A message without the quotations that hold a word which may not be shown. */
const maskQuoted = ({ message }, mayShow) => message.replace(/'[^']*'|"[^]*"|(?<=failed.*: ).*/g, (quoted) => (quoted.match(/\w+/g) ?? []).every(mayShow) ? quoted : "'…'");


/***/ })

};
