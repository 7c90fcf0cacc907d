import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('default-argument-removed', {
  'reports a lost default': {
    base: 'int c(const char*, int port = 80);',
    head: 'int c(const char*, int port);',
    finds: 'source c',
  },
  'reports one of a constructor': {
    base: 'struct S { S(int n = 0); };',
    head: 'struct S { S(int n); };',
    finds: 'source S::S',
  },
  'passes one that an overload replaces': {
    base: 'int c(int a, int b = 80);',
    head: 'int c(int a, int b); int c(int a);',
  },
})
