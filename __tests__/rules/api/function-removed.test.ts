import { describeApiRule, lines } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('function-removed', {
  'finds one in a library that spells every name with a double underscore': {
    isC: true,
    base: 'typedef int AU__bool; AU__bool AU__open(void); AU__bool AU__close(int);',
    head: 'typedef int AU__bool; AU__bool AU__open(void);',
    finds: 'source AU__close',
    level: 'error',
  },
  'only warns where a double underscore sets it apart': {
    isC: true,
    base: 'int io_open(void); int io_read(void); int io__poll(int);',
    head: 'int io_open(void); int io_read(void);',
    finds: 'source io__poll',
    level: 'warning',
    says: 'the double underscore in its name',
  },
  'reports a C function': { isC: true, base: 'int a(void); void b(int fd);', head: 'int a(void);', finds: 'source b' },
  'reports a private virtual that clients override': {
    base: 'class T { public: virtual ~T(); private: virtual void step(); };',
    head: 'class T { public: virtual ~T(); };',
    finds: 'source T::step',
    besides: ['abi vtable-changed'],
  },
  'passes an inline function that became a macro': {
    isC: true,
    base: 'static inline int twice(int x) { return 2 * x; }',
    head: '#define twice(x) (2 * (x))',
  },
  'calls it an ABI break when a macro keeps the old name': {
    isC: true,
    base: 'int old_open(int);',
    head: 'int new_open(int);\n#define old_open new_open',
    finds: 'abi old_open',
  },
  'tells a removed namespace once': {
    base: 'int v(); namespace old { void a(); void b(); void c(); void d(); }',
    head: 'int v();',
    finds: 'source old',
    says: 'The namespace `old` is gone',
  },
  'sees into a header that calls itself a system header': {
    base: '#pragma GCC system_header\nint a(); int b();',
    head: '#pragma GCC system_header\nint a();',
    finds: 'source b',
  },
  'reports one in a header that its own base includes at the end': {
    base: {
      'include/base.hpp': header('struct B {};', '#ifdef ALL', '#include "more.hpp"', '#endif'),
      'include/more.hpp': header('#include "base.hpp"', 'void a(B); void b(B);'),
    },
    head: { 'include/more.hpp': header('#include "base.hpp"', 'void a(B);') },
    finds: 'source b',
  },
  'reports a deduction guide': {
    base: 'template <class T> struct B { template <class U> B(U); }; template <class U> B(U) -> B<U>;',
    head: 'template <class T> struct B { template <class U> B(U); };',
    finds: 'source <deduction guide for B>',
  },
  'passes one that a system header now declares': {
    base: 'int atoi(const char *);',
    head: '#include <stdlib.h>',
    isC: true,
  },
  'reports one in an IWYU private header that its umbrella forgot': {
    base: {
      'include/all.hpp': '#pragma once\n',
      'include/b.hpp': '#pragma once\n// IWYU pragma: private, include "all.hpp"\nint b();',
    },
    head: { 'include/b.hpp': '#pragma once\n// IWYU pragma: private, include "all.hpp"\n' },
    finds: 'source b',
  },
  'passes operators that became hidden friends': {
    base: lines(
      'struct A { int n; }; inline bool operator==(A a, A b) { return a.n == b.n; }',
      'template <class T> struct B { T v; }; template <class T> B<T> operator+(B<T> a, B<T>) { return a; }',
      'template <class T> struct L { struct It { bool operator!=(const It &) const { return true; } }; };',
    ),
    head: lines(
      'struct A { int n; friend bool operator==(A a, A b) { return a.n == b.n; } };',
      'template <class T> struct B { T v; friend B operator+(B a, B) { return a; } };',
      'namespace detail { template <class T> struct It { friend bool operator!=(const It &, const It &) { return true; } }; }\ntemplate <class T> struct L { using It = detail::It<T>; };',
    ),
    client: 'bool use(A a, B<int> b, L<int>::It i) { b + b; return a == a && i != i; }',
  },
  'reports overloads, templates and members of every kind': {
    base: lines(
      'void put(int); void put(const char*);',
      'void seek(int); void seek(long);',
      'class W { public: virtual ~W(); protected: void notify(); };',
      'struct P { int x; friend bool operator==(P a, P b) { return a.x == b.x; } };',
      'struct H { explicit operator bool() const; };',
      'template <class T> struct S { void push(const T&); T peek() const; };',
      'template <class T> T parse(const char*);',
    ),
    head: lines(
      'void put(int);',
      'void seek(long);',
      'class W { public: virtual ~W(); };',
      'struct P { int x; };',
      'struct H {};',
      'template <class T> struct S { void push(const T&); };',
    ),
    finds: [
      'source put',
      'source W::notify',
      'source operator==',
      'source H::operator bool',
      'source S::peek',
      'source parse',
      'abi seek',
    ],
  },
  'reports what a using-declaration, a detail base or an alias offered': {
    base: lines(
      'struct A { void f(int); }; struct B { B(int); };',
      'struct C : A { using A::f; void f(const char*); };',
      'struct D : B { using B::B; };',
      'namespace l { namespace detail { int f(int); } using detail::f; }',
      'namespace detail { struct Base { void f(); }; }',
      'struct E : detail::Base {};',
      'namespace detail { template <class T> struct V { void f(T); }; }',
      'using I = detail::V<int>;',
    ),
    head: lines(
      'struct A { void f(int); }; struct B { B(int); };',
      'struct C : A { void f(const char*); };',
      'struct D : B { D(); };',
      'namespace l { namespace detail { int f(int); } }',
      'namespace detail { struct Base {}; }',
      'struct E : detail::Base {};',
      'namespace detail { template <class T> struct V {}; }',
      'using I = detail::V<int>;',
    ),
    finds: ['source C::f', 'source D::D', 'source l::f', 'source E::f', 'source I::f'],
  },
  'passes what clients could not call, or still can': {
    base: lines(
      'class W final { protected: void notify(); };',
      'namespace l { namespace detail { int h(int); } }',
      'struct P { bool operator<(const P&) const { return true; } };',
      'struct B {}; struct D : B { int f() { return 1; } };',
      'struct S { S() = default; S(const S&) = default; int x; };',
      'namespace old { inline void a() {} }',
      'inline int next(int x) { return x; }',
    ),
    head: lines(
      'class W final {};',
      'namespace l { namespace detail {} }',
      'struct P {}; inline bool operator<(const P&, const P&) { return true; }',
      'struct B { int f() { return 1; } }; struct D : B {};',
      'struct S { int x; };',
      'namespace fresh { inline void a() {} } namespace old = fresh;',
      'struct Next { int operator()(int) const; }; inline constexpr Next next{};',
    ),
  },
})
