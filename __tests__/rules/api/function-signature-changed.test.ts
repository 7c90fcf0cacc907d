import { describeApiRule, lines } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('function-signature-changed', {
  'reports a new parameter': {
    isC: true,
    base: 'int open_it(const char *h);',
    head: 'int open_it(const char *h, int f);',
    finds: 'source open_it',
    says: 'gained 1 parameter',
  },
  'reports an incompatible pointer': {
    isC: true,
    base: 'void get(int *out);',
    head: 'void get(long *out);',
    finds: 'source get',
  },
  'reports a result that became void': {
    isC: true,
    base: 'int run(void);',
    head: 'void run(void);',
    finds: 'source run',
  },
  'reports a function that is no longer variadic': {
    isC: true,
    base: 'int say(const char *, ...);',
    head: 'int say(const char *);',
    finds: 'source say',
  },
  'calls a wider parameter an ABI break': {
    isC: true,
    base: 'void seek(int to);',
    head: 'void seek(long to);',
    finds: 'abi seek',
  },
  'passes a const added to what a parameter points to': {
    isC: true,
    base: 'void put(char *s);',
    head: 'void put(const char *s);',
  },
  'passes () to (void), an array for a pointer and a const value': {
    isC: true,
    base: 'int v(); void f(int *a, int n);',
    head: 'int v(void); void f(int a[], const int n);',
  },
  'calls a defaulted parameter an ABI break': {
    base: 'int render(int);',
    head: 'int render(int, int = 96);',
    finds: 'abi render',
  },
  'calls a value that became a const reference an ABI break': {
    base: 'struct S {}; void f(S);',
    head: 'struct S {}; void f(const S&);',
    finds: 'abi f',
  },
  'calls a method that gained const an ABI break': {
    base: 'struct Q { int size(); };',
    head: 'struct Q { int size() const; };',
    finds: 'abi Q::size',
  },
  'calls a method that became static an ABI break': {
    base: 'struct Q { int size(); };',
    head: 'struct Q { static int size(); };',
    finds: 'abi Q::size',
  },
  'reports a method that lost const': {
    base: 'struct Q { int size() const; };',
    head: 'struct Q { int size(); };',
    finds: 'source Q::size',
  },
  'reports a method that lost static': {
    base: 'struct Q { static int size(); };',
    head: 'struct Q { int size(); };',
    finds: 'source Q::size',
  },
  'reports a reference qualifier': {
    base: 'struct Q { int take(); };',
    head: 'struct Q { int take() &&; };',
    finds: 'source Q::take',
  },
  'reports a new lvalue qualifier': {
    base: 'struct Q { int take(); };',
    head: 'struct Q { int take() &; };',
    finds: 'source Q::take',
  },
  'reports a reference that lost const': {
    base: 'struct S {}; void f(const S&);',
    head: 'struct S {}; void f(S&);',
    finds: 'source f',
  },
  'reports a value that became a reference': { base: 'void f(int);', head: 'void f(int&);', finds: 'source f' },
  'reports a const reference that became a value of a move-only type': {
    base: '#include <memory>\nvoid f(const std::unique_ptr<int>&);',
    head: '#include <memory>\nvoid f(std::unique_ptr<int>);',
    finds: 'source f',
  },
  'reports a result of another kind': {
    base: '#include <string>\nconst char* name();',
    head: '#include <string>\nstd::string name();',
    finds: 'source name',
  },
  'reports a virtual whose overrides no longer match': {
    base: 'struct S { virtual void draw(int); };',
    head: 'struct S { virtual void draw(long); };',
    finds: 'source S::draw',
    says: 'overrides',
  },
  'reports a member of a template': {
    base: 'template <class T> struct S { void push(T); };',
    head: 'template <class T> struct S { void push(T, int); };',
    finds: 'source S::push',
  },
  'counts a defaulted parameter of an inline function as an addition': {
    base: 'inline int f(int a) { return a; }',
    head: 'inline int f(int a, int b = 0) { return a + b; }',
    finds: 'addition f',
  },
  'passes a respelling': {
    base: 'unsigned long n(const char*);',
    head: 'using Size = unsigned long; auto n(char const* text) -> Size;',
  },
  'passes a respelt constraint': {
    base: '#include <type_traits>\ntemplate <class T> typename std::enable_if<std::is_integral<T>::value, T>::type f(T);',
    head: '#include <type_traits>\ntemplate <class T, std::enable_if_t<std::is_integral_v<T>, int> = 0> T f(T);',
  },
  'reports a function that takes a vendored type': {
    isC: true,
    base: { 'include/lib.h': header('#include "../vendor/t.h"', 'void f(t);'), 'vendor/t.h': header('typedef int t;') },
    head: { 'include/lib.h': header('#include "../vendor/t.h"', 'void f(t, int);') },
    finds: 'source f',
  },
  'passes a const dropped from a result by value': {
    base: 'struct S {}; const S get();',
    head: 'struct S {}; S get();',
  },
  'passes a result that is now deduced': {
    base: 'template <class T> T twice(T v) { return v * 2; }',
    head: 'template <class T> auto twice(T v) { return v * 2; }',
  },
  'spells a template parameter by its name': {
    base: 'template <class T> T first(T *all);',
    head: 'template <class T> void first(T *all);',
    finds: 'source first',
    says: 'from `T` to `void`',
  },
  'passes an int that became an enum': {
    base: 'int set(int mode);',
    head: 'enum mode { FAST }; int set(enum mode);',
    isC: true,
  },
  'passes a pointer that became untyped': {
    base: 'struct a; void put(struct a *);',
    head: 'struct a; void put(void *);',
    isC: true,
  },
  'passes a tag that a macro renames': {
    base: 'struct old { int a; }; void put(struct old *);',
    head: 'struct fresh { int a; }; void put(struct fresh *);\n#define old fresh',
    isC: true,
  },
  'reports a va_list in place of the dots': {
    base: 'int say(const char *, ...);',
    head: '#include <stdarg.h>\nint say(const char *, va_list);',
    isC: true,
    finds: 'source say',
  },
  'reports two template parameters that became one': {
    base: 'template <class A, class B> int compare(A, B);',
    head: 'template <class A> int compare(A, A);',
    finds: 'source compare',
  },
  'reports lost conversions and a lost deduction': {
    base: lines(
      'inline double most(double a, double b) { return a < b ? b : a; }',
      'template <class F> struct Guard { explicit Guard(F) {} };',
    ),
    head: lines(
      'template <class T> T most(T a, T b) { return a < b ? b : a; }',
      'template <class F> struct Guard { template <class G> explicit Guard(G &&) {} };',
    ),
    finds: ['source most', 'source Guard::Guard'],
  },
})
