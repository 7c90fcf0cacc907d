const sized = (pattern: string): string =>
  ['8', '16', '32', '64'].map((bits) => pattern.replaceAll('#', bits)).join(' ')
export const withSuffixes = (names: string): string => names.replace(/\w+/g, '$& $&f $&l')
const limitsOf = (type: string): string =>
  'MIN MAX TRUE_MIN EPSILON DIG DECIMAL_DIG MANT_DIG MIN_EXP MAX_EXP MIN_10_EXP MAX_10_EXP'.replace(
    /\w+/g,
    `${type}_$&`,
  )
const formatsOf = (width: string): string =>
  'PRId PRIi PRIo PRIu PRIx PRIX SCNd SCNi SCNo SCNu SCNx'.replace(/\w+/g, `$&${width}`)
const FORMATS = `${sized('# LEAST# FAST#')} MAX PTR`.replace(/\w+/g, formatsOf)

/** C and C++ share these. */
export const ATOMIC_NAMES = `${`bool char schar uchar short ushort int uint long ulong llong ullong char8_t char16_t char32_t
  wchar_t ${sized('int#_t uint#_t int_least#_t uint_least#_t int_fast#_t uint_fast#_t')} intptr_t uintptr_t size_t ptrdiff_t
  intmax_t uintmax_t flag init is_lock_free thread_fence signal_fence`.replace(/\w+/g, 'atomic_$&')}
  ${`load store exchange compare_exchange_strong compare_exchange_weak fetch_add fetch_sub fetch_and fetch_or fetch_xor
  flag_clear flag_test_and_set`.replace(/\w+/g, 'atomic_$& atomic_$&_explicit')}
  memory_order ${'relaxed consume acquire release acq_rel seq_cst'.replace(/\w+/g, 'memory_order_$&')} kill_dependency
  ATOMIC_FLAG_INIT ATOMIC_VAR_INIT`

/** The names of ISO C by header. Where several declare a name, the first is the one to suggest. */
export const C_LIBRARY: Record<string, string> = {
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
  'ctype.h':
    'isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper',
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
}

/** Common POSIX names. Many headers declare each, so these only suggest a fix. */
export const POSIX_LIBRARY: Record<string, string> = {
  'sys/types.h': 'ssize_t off_t pid_t uid_t gid_t mode_t dev_t ino_t u_int u_char u_long u_short',
  'unistd.h':
    'read write close lseek unlink getpid fork pipe dup2 sleep usleep isatty sysconf STDIN_FILENO STDOUT_FILENO STDERR_FILENO',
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
}
