import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('variable-type-changed', {
  'reports a variable that became const': {
    isC: true,
    base: 'extern int level;',
    head: 'extern const int level;',
    finds: 'source level',
  },
  'calls a wider variable an ABI break': {
    isC: true,
    base: 'extern int level;',
    head: 'extern long level;',
    finds: 'abi level',
  },
  'passes a constant of another integer type': {
    base: 'constexpr int limit = 3;',
    head: 'constexpr unsigned limit = 3;',
  },
})
