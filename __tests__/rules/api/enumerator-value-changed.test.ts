import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('enumerator-value-changed', {
  'reports a renumbered enumerator': {
    isC: true,
    base: 'enum l { INFO, ERROR };',
    head: 'enum l { INFO, WARN, ERROR };',
    finds: 'abi ERROR',
    says: 'from 1 to 2',
  },
  'tells many as one': { isC: true, base: 'enum l { A, B, C, D };', head: 'enum l { Z, A, B, C, D };', finds: 'abi A' },
  "treats an unnamed enum's constant as behavior": {
    isC: true,
    base: 'enum { LIMIT = 3 };',
    head: 'enum { LIMIT = 4 };',
    finds: 'behavior LIMIT',
  },
  'only notes a count at the end that grows': {
    isC: true,
    base: 'enum c { RED, COLOR_COUNT };',
    head: 'enum c { RED, BLUE, COLOR_COUNT };',
    finds: 'behavior COLOR_COUNT',
    level: 'notice',
  },
  'passes a reordering that keeps the values': {
    isC: true,
    base: 'enum c { A, B };',
    head: 'enum c { B = 1, A = 0 };',
  },
  'tells it once in a header that is C and C++': {
    isC: true,
    base: '#ifdef __cplusplus\nextern "C"\n#endif\nint v(void); enum e { A, B, E_LASTENTRY };',
    head: '#ifdef __cplusplus\nextern "C"\n#endif\nint v(void); enum e { A, N, B, E_LASTENTRY };',
    finds: 'abi B',
  },
  'names the one that moved before those that it shifted': {
    isC: true,
    base: 'enum e { A, B, C, D, E, F };',
    head: 'enum e { A, C, D, E, F, B };',
    finds: 'abi B',
    says: 'The value of `B` changed from 1 to 5',
  },
  'names the one that was inserted': {
    isC: true,
    base: 'enum e { A, B, C, D, E };',
    head: 'enum e { A, X, B, C, D, E };',
    finds: 'abi B',
    says: '`X` was inserted',
  },
})
