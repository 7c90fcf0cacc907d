import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('definition-in-header', {
  'reports a function, a method and a variable': {
    change: {
      'a.hpp': header(
        'int one() { return 1; }',
        'struct S { int f(); };',
        'int S::f() { return 1; }',
        'int counter = 0;',
      ),
    },
    finds: ['warning a.hpp:2', 'warning a.hpp:4', 'warning a.hpp:5'],
  },
  'reports a tentative definition in C': { change: { 'a.h': header('int counter;') }, finds: ['warning a.h:2'] },
  'passes what the linker merges or never sees': {
    change: {
      'a.hpp': header(
        'inline int a() { return 1; }',
        'static int b() { return 1; }',
        'const int c = 1;',
        'inline int d = 1;',
        'extern int e;',
        'template <class T> struct S { static int n; int f(); };',
        'template <class T> int S<T>::n = 0;',
        'template <class T> int S<T>::f() { return 0; }',
        '__attribute__((weak)) int g() { return 1; }',
      ),
    },
  },
  'passes a macro that is inline in header-only mode': {
    change: {
      'a.hpp': header(
        '#ifdef HEADER_ONLY',
        '#define FUNC inline',
        '#else',
        '#define FUNC',
        '#endif',
        'FUNC int one() { return 1; }',
      ),
    },
  },
  'passes a static member that the header instantiates': {
    change: {
      'a.hpp': header(
        'template <class T> struct S { static int n; };',
        'template <class T> int S<T>::n;',
        'inline int get() { return S<int>::n; }',
      ),
    },
  },
})
