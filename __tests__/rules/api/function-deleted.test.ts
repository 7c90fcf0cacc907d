import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('function-deleted', {
  'reports a deleted function': { base: 'void f(int);', head: 'void f(int) = delete;', finds: 'source f' },
  'reports a deleted copy constructor once': {
    base: 'struct S { S(); S(const S&); };',
    head: 'struct S { S(); S(const S&) = delete; };',
    finds: 'source S::S',
  },
  'passes a private copy constructor that is now deleted': {
    base: 'class S { S(const S&); public: S(); };',
    head: 'class S { public: S(const S&) = delete; S(); };',
  },
})
