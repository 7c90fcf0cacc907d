import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('base-order-changed', {
  'reports swapped bases': {
    base: 'struct A { int a; }; struct B { int b; }; struct C : A, B {};',
    head: 'struct A { int a; }; struct B { int b; }; struct C : B, A {};',
    finds: 'abi C',
  },
  'passes swapped empty bases': {
    base: 'struct A {}; struct B {}; struct C : A, B {};',
    head: 'struct A {}; struct B {}; struct C : B, A {};',
  },
})
