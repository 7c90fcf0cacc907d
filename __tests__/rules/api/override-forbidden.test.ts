import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('override-forbidden', {
  'reports final': {
    base: 'struct S { virtual void f(); };',
    head: 'struct S { virtual void f() final; };',
    finds: 'source S::f',
  },
  'reports noexcept': {
    base: 'struct S { virtual void f(); };',
    head: 'struct S { virtual void f() noexcept; };',
    finds: 'source S::f',
  },
  'reports a lost virtual': {
    base: 'struct S { virtual ~S(); virtual void f(); };',
    head: 'struct S { virtual ~S(); void f(); };',
    finds: 'source S::f',
    besides: ['abi vtable-changed'],
  },
  'passes noexcept on a plain method': { base: 'struct S { void f(); };', head: 'struct S { void f() noexcept; };' },
  'passes a spelled-out override': {
    base: 'struct B { virtual void f(); }; struct D : B { virtual void f(); };',
    head: 'struct B { virtual void f(); }; struct D : B { void f() override; };',
  },
})
