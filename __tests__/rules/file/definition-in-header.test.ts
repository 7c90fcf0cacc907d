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
  'reports a C inline function that the linker will find twice, or not at all': {
    base: { 'a.h': header('static inline int a(void) { return 1; }', 'static inline int b(void) { return 1; }') },
    change: {
      'a.h': header(
        'inline int a(void) { return 1; }',
        'extern inline int b(void) { return 1; }',
        'int c(void);',
        'inline int c(void) { return 1; }',
      ),
    },
    finds: ['warning a.h:2', 'warning a.h:3', 'warning a.h:5'],
    says: 'no source defines it',
  },
  'passes a C inline function that links': {
    change: {
      'a.c': '#include "a.h"\nextern inline int a(void);\n',
      'b.c': '#define B_INLINE extern inline\n#include "b.h"\n',
      'a.h': header(
        'inline int a(void) { return 1; }',
        'extern inline __attribute__((gnu_inline)) int gnu(void) { return 1; }',
        '#define FORCED inline __attribute__((always_inline))',
        'FORCED int forced(void) { return 1; }',
      ),
      'b.h': header('#ifndef B_INLINE', '#define B_INLINE inline', '#endif', 'B_INLINE int b(void) { return 1; }'),
    },
  },
  'does not let an old definition hide a new overload, nor a type whose name reads like an attribute': {
    base: { 'a.hpp': header('int f(int) { return 0; }') },
    change: {
      'a.hpp': header(
        'int f(double) { return 1; }',
        'int f(int) { return 0; }',
        'struct weak_ref {};',
        'weak_ref none;',
      ),
    },
    finds: ['warning a.hpp:2', 'warning a.hpp:5', 'preexisting a.hpp:3'],
  },
})
