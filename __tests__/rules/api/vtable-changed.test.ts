import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('vtable-changed', {
  'reports swapped functions': {
    base: 'struct S { virtual void a(); virtual void b(); };',
    head: 'struct S { virtual void b(); virtual void a(); };',
    finds: 'abi S',
    says: '`a` moved from slot 0 to 1',
  },
  'reports growth at the end': {
    base: 'struct S { virtual ~S(); };',
    head: 'struct S { virtual ~S(); virtual void b(); };',
    finds: 'abi S',
    says: '2 \u2192 3 slots',
  },
  "tells a base's growth once": {
    base: 'struct B { virtual void a(); }; struct D : B { virtual void d(); };',
    head: 'struct B { virtual void a(); virtual void b(); }; struct D : B { virtual void d(); };',
    finds: 'abi B',
  },
  'passes a new override': {
    base: 'struct B { virtual void a(); }; struct D : B {};',
    head: 'struct B { virtual void a(); }; struct D : B { void a() override; };',
  },
  'passes reordered plain methods': {
    base: 'struct S { virtual void v(); void a(); void b(); };',
    head: 'struct S { void b(); void a(); virtual void v(); };',
  },
})
