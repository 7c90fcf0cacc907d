import { describeApiRule, lines } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('function-removed', {
  'reports a C function': { isC: true, base: 'int a(void); void b(int fd);', head: 'int a(void);', finds: 'source b' },
  'reports an overload that no other serves': {
    base: 'void put(int); void put(const char*);',
    head: 'void put(int);',
    finds: 'source put',
  },
  'calls it an ABI break when another overload takes the call': {
    base: 'void put(int); void put(long);',
    head: 'void put(long);',
    finds: 'abi put',
  },
  'reports a protected method': {
    base: 'class W { public: virtual ~W(); protected: void notify(); };',
    head: 'class W { public: virtual ~W(); };',
    finds: 'source W::notify',
  },
  'passes a protected method of a final class': {
    base: 'class W final { protected: void notify(); };',
    head: 'class W final {};',
  },
  'reports a hidden friend': {
    base: 'struct P { int x; friend bool operator==(P a, P b) { return a.x == b.x; } };',
    head: 'struct P { int x; };',
    finds: 'source operator==',
  },
  'passes a member operator that became a free one': {
    base: 'struct P { bool operator<(const P&) const { return true; } };',
    head: 'struct P {}; inline bool operator<(const P&, const P&) { return true; }',
  },
  'reports a dropped using-declaration': {
    base: 'struct B { void f(int); }; struct D : B { using B::f; void f(const char*); };',
    head: 'struct B { void f(int); }; struct D : B { void f(const char*); };',
    finds: 'source D::f',
  },
  'reports inherited constructors': {
    base: 'struct B { B(int); }; struct D : B { using B::B; };',
    head: 'struct B { B(int); }; struct D : B { D(); };',
    finds: 'source D::D',
  },
  'reports a name that a using-declaration exported': {
    base: 'namespace l { namespace detail { int f(int); } using detail::f; }',
    head: 'namespace l { namespace detail { int f(int); } }',
    finds: 'source l::f',
  },
  'reports a member of a template': {
    base: 'template <class T> struct S { void push(const T&); T peek() const; };',
    head: 'template <class T> struct S { void push(const T&); };',
    finds: 'source S::peek',
  },
  'reports a function template': {
    base: 'template <class T> T parse(const char*); int v();',
    head: 'int v();',
    finds: 'source parse',
  },
  'reports a conversion function': {
    base: 'struct H { explicit operator bool() const; };',
    head: 'struct H {};',
    finds: 'source H::operator bool',
  },
  'reports a private virtual that clients override': {
    base: 'class T { public: virtual ~T(); private: virtual void step(); };',
    head: 'class T { public: virtual ~T(); };',
    finds: 'source T::step',
    besides: ['abi vtable-changed'],
  },
  'reports a member of a detail base': {
    base: 'namespace detail { struct B { void f(); }; } struct D : detail::B {};',
    head: 'namespace detail { struct B {}; } struct D : detail::B {};',
    finds: 'source D::f',
  },
  'reports a member behind a public alias of a detail template': {
    base: 'namespace detail { template <class T> struct V { void f(T); }; } using I = detail::V<int>;',
    head: 'namespace detail { template <class T> struct V {}; } using I = detail::V<int>;',
    finds: 'source I::f',
  },
  'passes an inline method that moved to a base': {
    base: 'struct B {}; struct D : B { int f() { return 1; } };',
    head: 'struct B { int f() { return 1; } }; struct D : B {};',
  },
  'passes a defaulted constructor that is now implicit': {
    base: 'struct S { S() = default; S(const S&) = default; int x; };',
    head: 'struct S { int x; };',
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
  'passes a namespace that an alias keeps': {
    base: 'namespace old { inline void a() {} }',
    head: 'namespace fresh { inline void a() {} } namespace old = fresh;',
  },
  'passes a detail namespace': {
    base: 'namespace l { namespace detail { int h(int); } }',
    head: 'namespace l { namespace detail {} }',
  },
  'passes a function that became a function object': {
    base: 'inline int next(int x) { return x; }',
    head: 'struct Next { int operator()(int) const; }; inline constexpr Next next{};',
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
})
