import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('inline-namespace-changed', {
  'tells a new version once': {
    base: 'namespace l { inline namespace v1 { struct D {}; int p(D); int q(); } }',
    head: 'namespace l { inline namespace v2 { struct D {}; int p(D); int q(); } }',
    finds: 'abi l::D',
  },
  'reports a first inline namespace': {
    base: 'namespace l { int p(); }',
    head: 'namespace l { inline namespace v1 { int p(); } }',
    finds: 'abi l::p',
  },
  'passes one that holds only inline functions': {
    base: 'inline namespace v1 { inline int p() { return 1; } }',
    head: 'inline namespace v2 { inline int p() { return 1; } }',
  },
})
