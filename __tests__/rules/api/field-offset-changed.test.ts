import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('field-offset-changed', {
  'gives the numbers': {
    base: 'class B { int a; public: int b; };',
    head: 'class B { long long a; public: int b; };',
    finds: 'abi B',
    says: 'size 8 \u2192 16, alignment 4 \u2192 8, `b` moved from 4 to 8',
  },
  'reports a wider bit-field': {
    isC: true,
    base: 'struct f { unsigned a : 1; };',
    head: 'struct f { unsigned a : 3; };',
    finds: 'abi f',
    says: 'from 1 to 3 bits',
  },
  'reports a struct that became a union': {
    isC: true,
    base: 'typedef struct { int a, b; } v;',
    head: 'typedef union { int a, b; } v;',
    finds: 'abi v',
  },
  'reports a first virtual function': {
    base: 'struct S { S(); int n; };',
    head: 'struct S { S(); virtual ~S(); int n; };',
    finds: 'abi S',
    besides: ['abi vtable-changed'],
  },
  'passes a private member that padding absorbs': {
    base: 'class B { int a; public: int b; };',
    head: 'class B { bool a; public: int b; };',
  },
})
