import { describeApiRule, lines } from '../../support/api-cases.js'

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
  'only notes a new version': {
    isC: true,
    base: '#define LIB_VERSION_MAJOR 4\n#define LIB_VERSION_MINOR 1',
    head: '#define LIB_VERSION_MAJOR 4\n#define LIB_VERSION_MINOR 2',
    finds: 'behavior LIB_VERSION_MINOR',
    level: 'notice',
  },
  'passes respelled values and finds a new type': {
    isC: true,
    base: lines('#define GAIN 1.0', '#define STEP 0.001', '#define MASK 255u', '#define TAB 9', '#define RATE 1.0'),
    head: lines('#define GAIN 1.00', '#define STEP 1e-3', '#define MASK 0xFFU', "#define TAB '\\t'", '#define RATE 1'),
    finds: 'behavior RATE',
    says: 'from `double` to `int`',
  },
  'reports a value that follows another': {
    isC: true,
    base: lines('#define BASE_ 2', '#define DEPTH (BASE_ * 2)'),
    head: lines('#define BASE_ 3', '#define DEPTH (BASE_ * 2)'),
    finds: 'behavior DEPTH',
  },
  'takes renumbered flags and codes for an ABI break': {
    isC: true,
    base: lines(
      '#define OPEN_READ 1',
      '#define OPEN_WRITE 2',
      '#define OPEN_SYNC 4',
      '#define LIB_ERR_IO (-1)',
      '#define LIB_ERR_FULL (-2)',
    ),
    head: lines(
      '#define OPEN_READ 1',
      '#define OPEN_WRITE 8',
      '#define OPEN_SYNC 4',
      '#define LIB_ERR_IO (-1)',
      '#define LIB_ERR_FULL (-7)',
    ),
    finds: ['abi OPEN_WRITE', 'abi LIB_ERR_FULL'],
  },
  'takes retuned amounts for behaviour': {
    isC: true,
    base: lines(
      '#define LIB_DEFAULT_TRIES 2',
      '#define LIB_DEFAULT_JOBS 4',
      '#define LIB_PORT 80',
      '#define LIB_BACKLOG 5',
      '#define LIB_CONVERSION 10',
    ),
    head: lines(
      '#define LIB_DEFAULT_TRIES 4',
      '#define LIB_DEFAULT_JOBS 4',
      '#define LIB_PORT 8080',
      '#define LIB_BACKLOG 5',
      '#define LIB_CONVERSION 20',
    ),
    finds: ['behavior LIB_DEFAULT_TRIES', 'behavior LIB_PORT', 'behavior LIB_CONVERSION'],
  },
})
