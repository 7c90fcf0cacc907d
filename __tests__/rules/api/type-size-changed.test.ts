import { describeApiRule, lines } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('type-size-changed', {
  'reports an appended field': {
    isC: true,
    base: 'struct o { int a; };',
    head: 'struct o { int a, b; };',
    finds: 'abi o',
    says: 'size 4 \u2192 8',
  },
  'reports alignment': {
    base: 'struct V { char b[16]; };',
    head: 'struct alignas(16) V { char b[16]; };',
    finds: 'abi V',
    says: 'alignment 1 \u2192 16',
  },
  'reports the underlying type of an enum': {
    base: 'enum class E : char { A };',
    head: 'enum class E : int { A };',
    finds: 'abi E',
    says: 'size 1 \u2192 4',
  },
  'reports a template that grew': {
    base: 'template <class T> class B { T a; };',
    head: 'template <class T> class B { T a, b; };',
    finds: 'abi B',
  },
  'reports a detail struct that is passed by value': {
    isC: true,
    base: {
      'include/lib.h': header('#include "detail/s.h"', 'void f(struct s);'),
      'include/detail/s.h': header('struct s { int a; };'),
    },
    head: { 'include/detail/s.h': header('struct s { int a, b; };') },
    finds: 'abi s',
  },
  'passes a static member': { base: 'struct S { int a; };', head: 'struct S { int a; static int b; };' },
  'measures the instances of a template': {
    base: 'template <class T> class B { T *p; int n; };',
    head: 'template <class T> class B { T *p; long long n, m; };',
    finds: 'abi B',
    says: 'in `B<int>`, size 16 \u2192 24',
  },
  'reports a layout that starts to depend on NDEBUG': {
    base: 'class Lock { int depth; long owner; };',
    head: 'class Lock { int depth;\n#ifndef NDEBUG\nlong owner;\n#endif\n};',
    finds: 'abi Lock',
    says: 'NDEBUG',
  },
  'passes regrouped fields, dependent types, and room that is put to use': {
    base: lines(
      'template <class T> class A { T *p; long n; };',
      'template <class T> struct E { enum Kind : T { one }; };',
      'struct Gap { char a; int b; };',
      'struct Ops { int a; void *reserved_ptrs[4]; };',
    ),
    head: lines(
      'template <class T> class A { struct Both { T *p; long n; } both; };',
      'template <class T> struct E { enum Kind : T { one, two }; };',
      'struct Gap { char a; char more; int b; };',
      'struct Ops { int a; void *user; void *reserved_ptrs[3]; };',
    ),
    client: 'static_assert(sizeof(A<int>) == 16 && sizeof(Ops) == 40, "");',
  },
  'makes a notice of it in a header-only library': {
    both: {
      'CMakeLists.txt':
        'project(lib CXX)\nadd_library(lib INTERFACE)\ntarget_include_directories(lib INTERFACE include)\n',
    },
    base: 'struct S { int a; };',
    head: 'struct S { int a, b; };',
    finds: 'abi S',
    level: 'notice',
    says: 'header-only',
  },
  'follows a macro that changes only under another define into the headers that use it': {
    isC: true,
    both: { 'include/arena.h': '#pragma once\n#include "lib.h"\nstruct arena { long marks[MARKS]; };\n' },
    base: '#define MARKS 4',
    head: '#ifdef NDEBUG\n#define MARKS 1\n#else\n#define MARKS 4\n#endif',
    finds: 'abi arena',
    says: 'NDEBUG',
  },
})
