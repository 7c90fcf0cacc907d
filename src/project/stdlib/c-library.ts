const sized = (pattern: string): string =>
  ['8', '16', '32', '64'].map((bits) => pattern.replaceAll('#', bits)).join(' ')
const withSuffixes = (names: string): string => names.replace(/\w+/g, '$& $&f $&l')

/** The names of ISO C by header. Where several declare a name, the first is the one to suggest. */
export const C_LIBRARY: Record<string, string> = {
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
  'ctype.h':
    'isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper',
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
  'wchar.h':
    'wint_t mbstate_t WEOF wcslen wcscpy wcscmp wcschr wmemcpy wmemcmp swprintf wprintf mbrtowc wcrtomb wchar_t size_t NULL',
  'wctype.h': 'iswalpha iswdigit iswspace towlower towupper wctype_t wint_t',
  'uchar.h': 'char16_t char32_t mbstate_t size_t',
  'fenv.h': 'fenv_t fegetround fesetround feclearexcept fetestexcept',
  'stdatomic.h': `atomic_int atomic_uint atomic_long atomic_bool atomic_size_t atomic_flag atomic_load atomic_store
    atomic_fetch_add atomic_fetch_sub atomic_exchange memory_order`,
  'threads.h': 'thrd_t mtx_t cnd_t tss_t',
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
