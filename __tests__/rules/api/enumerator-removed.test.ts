import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('enumerator-removed', {
  'reports the last enumerator': { isC: true, base: 'enum e { A, B };', head: 'enum e { A };', finds: 'source B' },
  'reports one of a scoped enum': {
    base: 'namespace l { enum class E { A, B }; }',
    head: 'namespace l { enum class E { A }; }',
    finds: 'source l::E::B',
  },
  'reports one of an unnamed enum': { isC: true, base: 'enum { A, B };', head: 'enum { A };', finds: 'source B' },
  'passes one that a macro keeps': {
    isC: true,
    base: 'enum e { A, OLD };',
    head: 'enum e { A, FRESH };\n#define OLD FRESH',
  },
  'reports those of an enum that left its class': {
    base: 'struct A { enum Kind { small }; };',
    head: 'enum AKind { small }; struct A { using Kind = AKind; };',
    finds: 'source A::Kind',
  },
  'passes those of a class that an alias keeps': {
    base: 'struct A { enum Kind { small }; };',
    head: 'struct B { enum Kind { small }; }; using A = B;',
  },
})
