import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('constant-value-changed', {
  'reports a macro': { isC: true, base: '#define LIMIT 3', head: '#define LIMIT 4', finds: 'behavior LIMIT' },
  'reports a string': { isC: true, base: '#define HOST "a"', head: '#define HOST "b"', finds: 'behavior HOST' },
  'reports a constant': {
    base: 'constexpr double rate = 0.5;',
    head: 'constexpr double rate = 0.25;',
    finds: 'behavior rate',
  },
  'reports a value that changed along with its kind': {
    isC: true,
    base: '#define LIMIT 3',
    head: 'enum { LIMIT = 4 };',
    finds: 'behavior LIMIT',
  },
  'passes the same value': { isC: true, base: '#define LIMIT 16', head: '#define LIMIT (1 << 4)' },
  'passes a version': { isC: true, base: '#define LIB_VERSION_MINOR 1', head: '#define LIB_VERSION_MINOR 2' },
})
