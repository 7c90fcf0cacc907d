import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('field-type-changed', {
  'reports a pointer of another type': {
    isC: true,
    base: 'struct s { int *p; };',
    head: 'struct s { double *p; };',
    finds: 'source s::p',
  },
  'reports a callback with another signature': {
    isC: true,
    base: 'struct s { void (*on)(int); };',
    head: 'struct s { void (*on)(int, int); };',
    finds: 'source s::on',
  },
  'reports a field that became const': {
    isC: true,
    base: 'struct s { int n; };',
    head: 'struct s { const int n; };',
    finds: 'source s::n',
  },
  'calls another representation an ABI break': {
    isC: true,
    base: 'struct s { int n; };',
    head: 'struct s { float n; };',
    finds: 'abi s::n',
  },
  'passes a typedef for the same type': {
    isC: true,
    base: 'struct s { int n; };',
    head: 'typedef int count; struct s { count n; };',
  },
  'passes a flexible array for one of no length': {
    base: 'struct s { int n; char data[0]; };',
    head: 'struct s { int n; char data[]; };',
    isC: true,
  },
  'reports a lost mutable': {
    base: 'struct A { mutable int hits; };',
    head: 'struct A { int hits; };',
    finds: 'source A::hits',
  },
  'passes a member that moved to a template base': {
    base: 'struct Text { char *data; char first() const { return *data; } };',
    head: 'template <class C> struct Basic { C *data; C first() const { return *data; } }; struct Text : Basic<char> {};',
  },
  'passes an integer of the same size and sign': {
    base: 'struct s { unsigned long long id; };',
    head: '#include <stdint.h>\nstruct s { uint64_t id; };',
    isC: true,
  },
})
