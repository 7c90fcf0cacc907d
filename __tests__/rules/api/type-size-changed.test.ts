import { describeApiRule } from '../../support/api-cases.js'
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
})
