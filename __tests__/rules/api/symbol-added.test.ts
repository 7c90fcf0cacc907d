import { describeApiRule } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('symbol-added', {
  'reports a function': { isC: true, base: 'int a(void);', head: 'int a(void); int b(void);', finds: 'addition b' },
  'tells a class once': { base: 'int v();', head: 'int v(); struct S { void a(); int b; };', finds: 'addition S' },
  'passes a private method': {
    base: 'class C { public: void a(); };',
    head: 'class C { void p(); public: void a(); };',
  },
  'passes a declaration that moved to a new header': {
    base: { 'include/lib.hpp': header('struct O { int d; };') },
    head: { 'include/lib.hpp': header('#include "o.hpp"'), 'include/o.hpp': header('struct O { int d; };') },
  },
  'passes a partial specialisation whose parameter is renamed': {
    base: 'template <class T> struct S {}; template <class T> struct S<T*> { T f(); };',
    head: 'template <class T> struct S {}; template <class V> struct S<V*> { V f(); };',
  },
  'reports a new default argument': { base: 'int f(int a);', head: 'int f(int a = 1);', finds: 'addition f' },
  'passes specialisations of a template that gained a defaulted parameter': {
    base: 'template <class T> struct C; template <class T> struct C<T*> { T f(); }; template <> struct C<int> {};',
    head: 'template <class T, class E = void> struct C; template <class T> struct C<T*> { T f(); }; template <> struct C<int> {};',
  },
  'tells a tag and its typedef once': {
    base: '',
    head: 'typedef struct point { int x; } point;',
    isC: true,
    finds: 'addition point',
  },
  'finds only what is new in a struct that became a namespace': {
    base: 'struct Colour { enum kind { red }; static int mix(int); };',
    head: 'namespace Colour { enum kind { red }; int mix(int); int dim(); }',
    finds: 'addition Colour::dim',
    besides: ['source type-removed'],
  },
})
