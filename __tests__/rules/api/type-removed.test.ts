import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('type-removed', {
  'tells of a template, and not of each of its specialisations too': {
    base: 'template <class T> struct Info {}; template <class T> struct Info<T *> {}; template <> struct Info<int> {};',
    head: 'int other();',
    finds: 'source Info',
  },
  'tells a class once, not each member': {
    base: 'int v(); class C { public: void a(); void b(); int c; };',
    head: 'int v();',
    finds: 'source C',
  },
  'reports a typedef': { isC: true, base: 'typedef int id; int v(void);', head: 'int v(void);', finds: 'source id' },
  'reports a nested type': { base: 'struct M { enum Mode { A }; };', head: 'struct M {};', finds: 'source M::Mode' },
  'reports an alias template': {
    base: 'template <class T> using Ptr = T*; int v();',
    head: 'int v();',
    finds: 'source Ptr',
  },
  'reports a concept': {
    base: 'template <class T> concept Small = sizeof(T) < 8; template <class T> concept Any = true;',
    head: 'template <class T> concept Any = true;',
    finds: 'source Small',
  },
  'reports a specialisation that the primary does not replace': {
    base: 'template <class T> struct Tr; template <> struct Tr<int> { static int zero(); };',
    head: 'template <class T> struct Tr;',
    finds: 'source Tr<int>',
  },
  'reports a specialisation of std::hash': {
    base: '#include <functional>\nstruct K {}; namespace std { template <> struct hash<K> { size_t operator()(K) const; }; }',
    head: '#include <functional>\nstruct K {};',
    finds: 'source std::hash<K>',
  },
  'reports a partial specialisation': {
    base: 'template <class T> struct Tr {}; template <class T> struct Tr<T*> { using pointee = T; };',
    head: 'template <class T> struct Tr {};',
    finds: 'source Tr<T *>',
  },
  'passes a specialisation that the primary replaces': {
    base: 'template <class T> struct Tr { static T zero() { return {}; } }; template <> struct Tr<int> { static int zero() { return 0; } };',
    head: 'template <class T> struct Tr { static T zero() { return {}; } };',
  },
  'passes a dropped forward declaration': { base: 'class Other; int v();', head: 'int v();' },
  'passes a tag given to an unnamed struct': {
    isC: true,
    base: 'typedef struct { int x; } point; void f(point *);',
    head: 'typedef struct point_s { int x; } point; void f(point *);',
  },
  'passes a new tag behind an opaque handle': {
    isC: true,
    base: 'typedef struct a_s handle; void f(handle *);',
    head: 'typedef struct b_s handle; void f(handle *);',
  },
  'passes a struct that became a class': { base: 'struct S { int x; };', head: 'class S { public: int x; };' },
  'tells a tag and its typedef once': {
    isC: true,
    base: 'typedef struct s { int n; } s; int v(void);',
    head: 'int v(void);',
    finds: 'source s',
  },
  'reports an enum that is now only declared': {
    base: 'enum class Color : int { red };',
    head: 'enum class Color : int;',
    finds: 'source Color',
  },
  'reports an enum that became a struct of constants': {
    base: 'enum class Mode { fast };',
    head: 'struct Mode { static constexpr int fast = 0; };',
    finds: 'source Mode',
  },
  'passes names that still resolve, through an alias or an object': {
    base: lines(
      'template <class T> struct Vec { T v[4]; Vec(T x) : v{x} {} T at(int i) const { return v[i]; } };',
      'class Lexer { char c; public: enum Kind { word }; Kind peek() const { return word; } };',
      'struct Tree { struct Node { int v; }; Node *root() { return 0; } };',
      'template <class T> int bytes(const T &t) { return sizeof t; }',
    ),
    head: lines(
      'template <class T, int N> struct Basic { T v[N]; Basic(T x) : v{x} {} T at(int i) const { return v[i]; } };\ntemplate <class T> using Vec = Basic<T, 4>;',
      'template <class Char> class BasicLexer { Char c; public: enum Kind { word }; Kind peek() const { return word; } };\nusing Lexer = BasicLexer<char>;',
      'struct TreeNode { int v; }; struct Tree { using Node = TreeNode; Node *root() { return 0; } };',
      'struct bytes_fn { template <class T> int operator()(const T &t) const { return sizeof t; } };\nconstexpr bytes_fn bytes{};',
    ),
    client: 'int use(Lexer l, Tree::Node n) { return Vec<int>(n.v).at(0) + bytes(l.peek() == Lexer::word); }',
  },
})
