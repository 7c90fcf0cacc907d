import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('internal-abi-changed', {
  'reports private functions behind inline code': {
    base: lines(
      'class Buf { public: void add() { grow(1); } private: void grow(int); };',
      'namespace detail { void fail(); inline void check(bool ok) { if (!ok) fail(); } }',
      'template <class T> T sure(T x) { detail::check(true); return x; }',
    ),
    head: lines(
      'class Buf { public: void add() { grow(1); } private: void grow(long); };',
      'namespace detail { void raise(); inline void check(bool ok) { if (!ok) raise(); } }',
      'template <class T> T sure(T x) { detail::check(true); return x; }',
    ),
    finds: ['abi Buf::grow', 'abi detail::fail'],
  },
  'reports a function behind a macro that takes more': {
    isC: true,
    base: lines('void _lib_fail(int line);', '#define CHECK() _lib_fail(__LINE__)'),
    head: lines('void _lib_fail(int line, const char *file);', '#define CHECK() _lib_fail(__LINE__, __FILE__)'),
    finds: 'abi _lib_fail',
  },
  'reports the layout of a type that inline code reads': {
    base: lines(
      'namespace detail { struct State { int size; int cap; }; }',
      'class Text { detail::State *s; public: Text(); int size() const { return s->size; } };',
    ),
    head: lines(
      'namespace detail { struct State { int cap; int size; }; }',
      'class Text { detail::State *s; public: Text(); int size() const { return s->size; } };',
    ),
    finds: 'abi detail::State',
  },
  'passes what no inline code reaches, and what never leaves the header': {
    base: lines(
      'class Buf { public: void add(); int n() const { return 0; } private: void grow(int); };',
      'namespace detail { struct Tmp { int a; }; void unused(); }',
      'inline int sum() { detail::Tmp t{}; return t.a; }',
    ),
    head: lines(
      'class Buf { public: void add(); int n() const { return 0; } private: void grow(long); };',
      'namespace detail { struct Tmp { long b; int a; }; }',
      'inline int sum() { detail::Tmp t{}; return t.a; }',
    ),
    client: 'int use() { return sum(); }',
  },
  'passes an overload that inline code does not call, and a copy that was never allowed': {
    base: 'class Log { Log(const Log &); void put(int); void put(int, int); public: Log(); Log &add() { put(1); return *this; } };',
    head: 'class Log { void put(int); public: Log(); Log(const Log &) = delete; Log &add() { put(1); return *this; } };',
    client: 'void use(Log &log) { log.add(); }',
  },
})
