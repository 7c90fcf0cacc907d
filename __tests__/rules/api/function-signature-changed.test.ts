import { expect, it } from '@jest/globals'
import { describeApiRule, lines } from '../../support/api-cases.js'
import { header, review } from '../../support/repository.js'

it('shows a C function without parameters as it is written', async () => {
  const { findings } = await review(
    { 'include/a.h': header('int f(void);'), 'a.c': '#include <a.h>\n' },
    { 'include/a.h': header('int f(int);') },
  )
  expect(findings).toMatchObject([{ before: 'int f(void)', after: 'int f(int)' }])
})

describeApiRule('function-signature-changed', {
  'reports other parameters and results in C': {
    isC: true,
    base: lines(
      '#include <stdarg.h>',
      'int open_it(const char *h);',
      'void get(int *out);',
      'int run(void);',
      'int say(const char *, ...);',
      'int tell(const char *, ...);',
      'void seek(int to);',
    ),
    head: lines(
      '#include <stdarg.h>',
      'int open_it(const char *h, int f);',
      'void get(long *out);',
      'void run(void);',
      'int say(const char *);',
      'int tell(const char *, va_list);',
      'void seek(long to);',
    ),
    finds: ['source open_it', 'source get', 'source run', 'source say', 'source tell', 'abi seek'],
    says: 'gained 1 parameter',
  },
  'passes what is the same to C and to the machine': {
    isC: true,
    base: lines(
      'void put(char *s);',
      'int v(); void f(int *a, int n);',
      'int set(int mode);',
      'struct a; void drop(struct a *);',
      'struct old { int a; }; void fill(struct old *);',
    ),
    head: lines(
      'void put(const char *s);',
      'int v(void); void f(int a[], const int n);',
      'enum mode { FAST }; int set(enum mode);',
      'struct a; void drop(void *);',
      'struct fresh { int a; }; void fill(struct fresh *);\n#define old fresh',
    ),
  },
  'does not call a parameter changed because its template parameter moved up': {
    base: 'template <class Char, class T> void arg(const Char *name, const T &value) {}',
    head: 'template <class T> void arg(const char *name, const T &value) {}',
    finds: 'source arg',
    says: '`arg` changed a parameter from `const Char *` to `const char *`. Existing',
  },
  'does not fail for a returned table that grows': {
    base: 'inline const int (&values())[2] { static const int all[] = {1, 2}; return all; }',
    head: 'inline const int (&values())[3] { static const int all[] = {1, 2, 3}; return all; }',
    client: 'int sum() { int total = values()[0]; for (int one : values()) total += one; return total; }',
    finds: 'behavior values',
  },
  'reports a returned table of other elements': {
    base: 'inline const int (&values())[2] { static const int all[] = {1, 2}; return all; }',
    head: 'inline const char *const (&values())[2] { static const char *const all[] = {"a", "b"}; return all; }',
    finds: 'source values',
  },
  'calls it an ABI break when old calls still compile': {
    base: lines('int render(int);', 'struct S {}; void f(S);', 'struct Q { int size(); int rank(); };'),
    head: lines(
      'int render(int, int = 96);',
      'struct S {}; void f(const S&);',
      'struct Q { int size() const; static int rank(); };',
    ),
    finds: ['abi render', 'abi f', 'abi Q::size', 'abi Q::rank'],
  },
  'reports lost and new qualifiers, and references': {
    base: lines(
      'struct Q { int size() const; static int rank(); };',
      'struct R { int take(); int peek(); };',
      'struct S {}; void f(const S&);',
      'void g(int);',
      'struct Only { Only(Only&&); }; void h(const Only&);',
      'struct Text {}; const char* name();',
    ),
    head: lines(
      'struct Q { int size(); int rank(); };',
      'struct R { int take() &&; int peek() &; };',
      'struct S {}; void f(S&);',
      'void g(int&);',
      'struct Only { Only(Only&&); }; void h(Only);',
      'struct Text {}; Text name();',
    ),
    finds: [
      'source Q::size',
      'source Q::rank',
      'source R::take',
      'source R::peek',
      'source f',
      'source g',
      'source h',
      'source name',
    ],
  },
  'reports templates, and spells their parameters by name': {
    base: lines(
      'template <class T> T first(T *all);',
      'template <class T> struct S { void push(T); };',
      'template <class A, class B> int compare(A, B);',
      'inline double most(double a, double b) { return a < b ? b : a; }',
      'template <class F> struct Guard { explicit Guard(F) {} };',
    ),
    head: lines(
      'template <class T> void first(T *all);',
      'template <class T> struct S { void push(T, int); };',
      'template <class A> int compare(A, A);',
      'template <class T> T most(T a, T b) { return a < b ? b : a; }',
      'template <class F> struct Guard { template <class G> explicit Guard(G &&) {} };',
    ),
    finds: ['source first', 'source S::push', 'source compare', 'source most', 'source Guard::Guard'],
    says: 'from `T` to `void`',
  },
  'passes respellings, a dropped const and a result that is now deduced': {
    base: lines(
      '#include <type_traits>',
      'unsigned long n(const char*);',
      'template <class T> typename std::enable_if<std::is_integral<T>::value, T>::type f(T);',
      'struct S {}; const S get();',
      'template <class T> T twice(T v) { return v * 2; }',
    ),
    head: lines(
      '#include <type_traits>',
      'using Size = unsigned long; auto n(char const* text) -> Size;',
      'template <class T, std::enable_if_t<std::is_integral_v<T>, int> = 0> T f(T);',
      'struct S {}; S get();',
      'template <class T> auto twice(T v) { return v * 2; }',
    ),
  },
  'reports a virtual whose overrides no longer match': {
    base: 'struct S { virtual void draw(int); };',
    head: 'struct S { virtual void draw(long); };',
    finds: 'source S::draw',
    says: 'overrides',
  },
  'reports a function that takes a vendored type': {
    isC: true,
    base: { 'include/lib.h': header('#include "../vendor/t.h"', 'void f(t);'), 'vendor/t.h': header('typedef int t;') },
    head: { 'include/lib.h': header('#include "../vendor/t.h"', 'void f(t, int);') },
    finds: 'source f',
  },
  'counts a defaulted parameter of an inline function as an addition': {
    base: 'inline int f(int a) { return a; }',
    head: 'inline int f(int a, int b = 0) { return a + b; }',
    finds: 'addition f',
  },
})
