import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('passing-changed', {
  'reports a new destructor': { base: 'struct H { int fd; };', head: 'struct H { int fd; ~H(); };', finds: 'abi H' },
  'reports a destructor that became trivial': {
    base: 'struct H { int fd; ~H() {} };',
    head: 'struct H { int fd; };',
    finds: 'abi H',
  },
  'passes a defaulted destructor': { base: 'struct H { int fd; };', head: 'struct H { int fd; ~H() = default; };' },
})
