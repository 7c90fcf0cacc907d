import { CPP20, describeApiRule } from '../../support/api-cases.js'

describeApiRule('aggregate-lost', {
  'reports a new constructor': {
    base: 'struct P { int x, y; };',
    head: 'struct P { P() {} int x, y; };',
    finds: 'source P',
  },
  'passes constructors that take the same list': {
    base: 'struct P { int x, y; };',
    head: 'struct P { P() = default; P(int, int); int x, y; };',
  },
  'passes default member initialisers': { base: 'struct P { int x, y; };', head: 'struct P { int x = 0, y = 0; };' },
  'reports a field put in front of another type': {
    base: 'struct P { const char* name; };',
    head: 'struct P { int id; const char* name; };',
    finds: 'source P',
    besides: ['abi field-offset-changed'],
  },
  'passes numbers that change places': {
    base: 'struct P { char tag; double x; };',
    head: 'struct P { double x; char tag; };',
    besides: ['abi field-offset-changed'],
  },
  'reports designators that are out of order': {
    both: CPP20,
    base: 'struct O { int a; int b; };',
    head: 'struct O { int b; int a; };',
    finds: 'source O',
    says: 'designated initialisers',
    besides: ['abi field-offset-changed'],
  },
})
