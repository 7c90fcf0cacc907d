import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('overload-added', {
  'reports an ambiguity': {
    base: 'void scale(int);',
    head: 'void scale(int); void scale(int, bool = true);',
    finds: 'source scale',
  },
  'reports an ambiguous string literal': {
    base: '#include <string>\nvoid f(const std::string&);',
    head: '#include <string>\n#include <string_view>\nvoid f(const std::string&); void f(std::string_view);',
    finds: 'source f',
  },
  'reports a deleted overload that catches calls': {
    base: 'void f(int);',
    head: 'void f(int); void f(double) = delete;',
    finds: 'source f',
  },
  'reports a method that hides inherited ones': {
    base: 'struct B { void f(int); }; struct D : B {};',
    head: 'struct B { void f(int); }; struct D : B { void f(const char*, int); };',
    finds: 'source D::f',
  },
  'tells once of a call that several new overloads are blamed for': {
    base: 'void get(unsigned);',
    head: 'struct Key {}; void get(unsigned); void get(const char *); void get(const Key &);',
    finds: 'source get',
  },
  'passes an overload for another type': { base: 'void f(int);', head: 'void f(int); void f(const char*);' },
  'passes a const overload': {
    base: 'struct S { int* get(); };',
    head: 'struct S { int* get(); const int* get() const; };',
  },
  'reports an ambiguous integer literal': {
    base: 'void set(long);',
    head: 'void set(long); void set(double);',
    finds: 'source set',
  },
  'passes one beside an exact match for a literal': {
    base: 'void set(int);',
    head: 'void set(int); void set(double);',
  },
  'reports calls with null, braces and conversions that turn ambiguous': {
    base: lines(
      'struct W; struct V; struct Options { int n = 1; }; struct Limits { int n = 1; }; struct Id { Id(int); }; struct Key { Key(int); };',
      'void a(W *);',
      'void b(Options);',
      'void c(Id);',
      'void d(double);',
    ),
    head: lines(
      'struct W; struct V; struct Options { int n = 1; }; struct Limits { int n = 1; }; struct Id { Id(int); }; struct Key { Key(int); };',
      'void a(W *); void a(V *);',
      'void b(Options); void b(Limits);',
      'void c(Id); void c(Key);',
      'void d(double); void d(float);',
    ),
    finds: ['source a', 'source b', 'source c', 'source d'],
  },
  'passes overloads that no ordinary call can confuse': {
    base: lines(
      'struct Circle { int r; }; struct Square { int w; };',
      'void draw(const Circle &);',
      'void say(const char *);',
      'void set(Circle *);',
    ),
    head: lines(
      'struct Circle { int r; }; struct Square { int w; };',
      'void draw(const Circle &); void draw(const Square &);',
      'void say(const char *); void say(const wchar_t *);',
      'void set(Circle *); void set(Circle &);',
    ),
    client: 'void use(Circle c) { draw(c); say("a"); set(nullptr); }',
  },
  'reports templates that are ambiguous for a derived class': {
    base: 'template <int N> struct Text { char bytes[N]; };\ntemplate <int N, int M> bool operator<(const Text<N> &, const Text<M> &);',
    head: 'template <int N> struct Text { char bytes[N]; };\ntemplate <int N, int M> bool operator<(const Text<N> &, const Text<M> &);\ntemplate <int N, class T> bool operator<(const Text<N> &, const T &);\ntemplate <int N, class T> bool operator<(const T &, const Text<N> &);',
    finds: 'source operator<',
    says: 'derived class',
  },
  'passes templates that no derived class matches': {
    base: 'template <int N> struct Text { char bytes[N]; };\ntemplate <int N, int M> bool operator<(const Text<N> &, const Text<M> &);',
    head: 'template <int N> struct Text { char bytes[N]; };\ntemplate <int N, int M> bool operator<(const Text<N> &, const Text<M> &);\ntemplate <int N> bool operator<(const Text<N> &, const char *);\ntemplate <int N> bool operator<(const char *, const Text<N> &);',
    client: 'struct Key : Text<8> {}; bool use(Key a, Key b) { return a < b; }',
  },
})
