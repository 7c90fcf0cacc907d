import { describeApiRule, lines } from '../../support/api-cases.js'

const appender = (check: string): string =>
  lines(
    'namespace detail { template <class T> struct buffer {',
    `  T last; template <class U> void append(const U *at) { ${check} last = static_cast<T>(*at); }`,
    '}; }',
    'using Buffer = detail::buffer<char>;',
  )

const manyUsers = (weight: string): string =>
  [
    `namespace detail { template <class T> int weigh(const T &t) { return ${weight}; } }`,
    ...Array.from({ length: 30 }, (_, index) => `template <class T> int f${index}(T) { return detail::weigh(1); }`),
    'template <class T> int last(const T &t) { return detail::weigh(t); }',
  ].join('\n')

describeApiRule('definition-changed', {
  'tries a private class template with the arguments that its public alias gives': {
    base: 'namespace detail { template <class T> struct box { T v; void set(T x) { v = x; } }; }\nusing Box = detail::box<int>;',
    head: 'namespace detail { template <class T> struct box { T v; void set(T x) { v = x.clone(); } }; }\nusing Box = detail::box<int>;',
    finds: 'source Box::set',
    level: 'error',
  },
  'passes a demand that those arguments meet': {
    base: 'namespace detail { template <class T> struct box { T v; void set(T x) { v = x; } }; }\nusing Box = detail::box<int>;',
    head: 'namespace detail { template <class T> struct box { T v; void set(T x) { v = x % 8; } }; }\nusing Box = detail::box<int>;',
    client: 'void f(Box &box) { box.set(1); }',
  },
  'only warns of a member template in a private class that an alias lays open': {
    base: appender(''),
    head: appender('static_assert(sizeof(U) == sizeof(T), "");'),
    finds: 'source Buffer::append',
    level: 'warning',
  },
  'reports bodies that need more of their arguments': {
    base: lines(
      'template <class T> void keep(T &to, T from) { to = static_cast<T &&>(from); }',
      'template <class T> T twin(const T &x) { T y(x); return y; }',
      'template <class T> T larger(T a, T b) { return a < b ? b : a; }',
      'template <class It> int span(It a, It b) { int n = 0; for (; a != b; ++a) ++n; return n; }',
      'template <class C> int head(C &c) { return *c.begin(); }',
      'template <class F> void each(F f) { f(1); }',
      'template <class Sink> void emit(Sink &sink) { sink.put(1); }',
    ),
    head: lines(
      'template <class T> void keep(T &to, T from) { to = from; }',
      'template <class T> T twin(const T &x) { T y; y = x; return y; }',
      'template <class T> T larger(T a, T b) { return b > a ? b : a; }',
      'template <class It> int span(It a, It b) { return int(b - a); }',
      'template <class C> int head(C &c) { return c[0]; }',
      'template <class F> void each(F f) { f(1, 0); }',
      'template <class Sink> void emit(Sink &sink) { sink.put(1); sink.flush(); }',
    ),
    finds: ['source keep', 'source twin', 'source larger', 'source span', 'source head', 'source each', 'source emit'],
  },
  'reports members of class templates, assertions on types and values, and a name that is gone': {
    base: lines(
      'template <class T> class Slot { T *p; public: void put(T x) { p = new T(static_cast<T &&>(x)); } };',
      'template <int N> struct Ring { int at[N]; };',
      'template <class T> struct Cell { T v; T get() const { return v; } };',
      'namespace detail { template <class T> struct Ops { static int run(T) { return 0; } }; }',
      'template <class T> int apply(T x) { return detail::Ops<T>::run(x); }',
    ),
    head: lines(
      'template <class T> class Slot { T *p; public: void put(T x) { p = new T(x); } };',
      'template <int N> struct Ring { static_assert((N & (N - 1)) == 0, ""); int at[N]; };',
      'template <class T> struct Cell { static_assert(sizeof(T) <= 4, ""); T v; T get() const { return v; } };',
      'namespace detail { template <class T> struct Ops { static int call(T) { return 0; } }; }',
      'template <class T> int apply(T x) { return detail::Ops<T>::run(x); }',
    ),
    finds: ['source Slot::put', 'source Ring', 'source Cell', 'source apply'],
  },
  'reports what breaks through a helper, a base or a macro': {
    base: lines(
      'namespace detail { template <class T> bool same(T a, T b) { return a == b; } }',
      'template <class T> bool equal(T a, T b) { return detail::same(a, b); }',
      'namespace detail { template <class T> struct Store { T *p; }; }',
      'template <class T> struct Stack : detail::Store<T> {};',
      '#define LIB_TAKE_(x) static_cast<T &&>(x)',
      'template <class T> T *own(T x) { return new T(LIB_TAKE_(x)); }',
      'namespace detail { constexpr int bits(int n) { return n; } }',
      'template <class T> constexpr int width(T n) { return detail::bits(int(n)); }',
    ),
    head: lines(
      'namespace detail { template <class T> bool same(T a, T b) { return !(a < b); } }',
      'template <class T> bool equal(T a, T b) { return detail::same(a, b); }',
      'namespace detail { template <class T> struct Store { static_assert(__is_trivially_copyable(T), ""); T *p; }; }',
      'template <class T> struct Stack : detail::Store<T> {};',
      '#define LIB_TAKE_(x) (x)',
      'template <class T> T *own(T x) { return new T(LIB_TAKE_(x)); }',
      'namespace detail { inline int bits(int n) { return n; } }',
      'template <class T> constexpr int width(T n) { return detail::bits(int(n)); }',
    ),
    finds: ['source equal', 'source Stack', 'source own', 'source width'],
  },
  'passes bodies that are only rearranged, or need less': {
    base: lines(
      'template <class T> T larger(T a, T b) { return b > a ? b : a; }',
      'template <class T> bool differ(const T &a, const T &b) { return a != b; }',
      'template <class C> bool none(const C &c) { return c.size() == 0; }',
      'template <class It> int span(It a, It b) { return int(b - a); }',
      'template <class Sink> void emit(Sink &sink) { sink.put(1); sink.flush(); }',
      'template <class T> constexpr T square(T x) { return x * x; }',
    ),
    head: lines(
      'template <class T> T larger(T a, T b) { return a < b ? b : a; }',
      'template <class T> bool differ(const T &a, const T &b) { return !(a == b); }',
      'template <class C> bool none(const C &c) { return c.empty(); }',
      'template <class It> int span(It a, It b) { int n = 0; for (; a != b; ++a) ++n; return n; }',
      'template <class Sink> void emit(Sink &sink) { sink.put(1); }',
      'namespace detail { template <class T> constexpr T times(T a, T b) { return a * b; } }\ntemplate <class T> constexpr T square(T x) { return detail::times(x, x); }',
    ),
    client: 'static_assert(square(3) == 9, ""); bool use() { return differ(larger(1, 2), 3); }',
  },
  'passes assertions that state what the bodies already needed': {
    base: lines(
      '#include <type_traits>',
      'template <class T> T low(T x) { return x & (x - 1); }',
      'template <class T> struct Mean { T sum; T of(int n) const { return sum / n; } int rank() const { return 0; } };',
      'template <int N> struct Row { int at[N]; };',
    ),
    head: lines(
      '#include <type_traits>',
      'template <class T> T low(T x) { static_assert(std::is_integral<T>::value, ""); return x & (x - 1); }',
      'template <class T> struct Mean { static_assert(std::is_arithmetic<T>::value, ""); T sum; T of(int n) const { return sum / n; } int rank() const { return 0; } };',
      'template <int N> struct Row { static_assert(N > 0, ""); int at[N]; };',
    ),
    client: 'Row<3> row; double use() { return Mean<double>().of(low(6)); }',
  },
  'only warns of a break far from what the repository uses': {
    both: { 'tests/view.cpp': 'View<short> a; View<float> b;\n' },
    base: 'template <class T> struct View { const T *p; };',
    head: 'template <class T> struct View { static_assert(__is_trivially_copyable(T), ""); const T *p; };',
    finds: 'source View',
    level: 'warning',
    says: 'unlike any that the repository uses',
  },
  'only warns of a template that the library alone uses, where the plainest argument still works': {
    both: { 'tests/list.cpp': 'List<short> a;\n' },
    base: 'template <class T> struct Step { static T get(T x) { return x; } }; template <class T> struct List { Step<T> step; };',
    head: 'template <class T> struct Step { static T get(T x) { return x + 0; } }; template <class T> struct List { Step<T> step; };',
    finds: 'source Step::get',
    level: 'warning',
  },
  'keeps the level that was set for the rule which told of assertions before': {
    both: { '.headerproof.yml': 'rules: {template-parameters-changed: notice}\n' },
    base: 'template <class T> struct View { const T *p; };',
    head: 'template <class T> struct View { static_assert(sizeof(T) == 1, ""); const T *p; };',
    finds: 'source View',
    level: 'notice',
  },
  'tries the arguments that the repository uses': {
    both: { 'tests/view.cpp': 'View<short> a;\n' },
    base: 'template <class T> struct View { const T *p; };',
    head: 'template <class T> struct View { static_assert(sizeof(T) != 2, ""); const T *p; };',
    finds: 'source View',
    level: 'error',
  },
  'passes an assertion that rejects only what could never be constructed': {
    base: 'template <class T> class Opt { T v; public: Opt() : v() {} const T &get() const { return v; } };',
    head: 'template <class T> class Opt { static_assert(__is_constructible(T), ""); T v; public: Opt() : v() {} const T &get() const { return v; } };',
    client: 'Opt<int> opt;',
  },
  'works under a standard that lacks some of the samples': {
    both: { '.headerproof.yml': 'flags: [-std=c++03]\n' },
    base: 'template <class Range> int head(Range &r) { return *r.begin(); }',
    head: 'template <class Range> int head(Range &r) { return r[0]; }',
    finds: 'source head',
  },
  'reports the last of many users of a private template': {
    base: manyUsers('1'),
    head: manyUsers('t + 1'),
    finds: 'source last',
  },
})
