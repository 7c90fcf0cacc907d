import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('pure-virtual-added', {
  'reports a new pure virtual': {
    base: 'struct S { virtual void put(int) const = 0; };',
    head: 'struct S { virtual void put(int) const = 0; virtual void reset() = 0; };',
    finds: 'source S::reset',
    besides: ['abi vtable-changed'],
  },
  'reports a virtual that became pure': {
    base: 'struct S { virtual void f(); };',
    head: 'struct S { virtual void f() = 0; };',
    finds: 'source S::f',
  },
  'passes a pure virtual that gained a body': {
    base: 'struct S { virtual void f() = 0; };',
    head: 'struct S { virtual void f(); };',
  },
})
