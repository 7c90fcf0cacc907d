import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('default-value-changed', {
  'reports a default argument': {
    base: 'void c(int port = 80);',
    head: 'void c(int port = 443);',
    finds: 'behavior c',
  },
  'reports a member initialiser': {
    base: 'struct O { int depth = 1; };',
    head: 'struct O { int depth = 2; };',
    finds: 'behavior O::depth',
  },
  'reports a template argument': {
    base: 'template <int N = 4> struct R {};',
    head: 'template <int N = 8> struct R {};',
    finds: 'behavior R',
  },
  'passes the same value by name': {
    base: 'void c(int port = 80);',
    head: 'constexpr int http = 80; void c(int port = http);',
  },
  'names a template parameter as it is written': {
    base: 'template <class T, class U = T *> struct A {};',
    head: 'template <class T, class U = const T *> struct A {};',
    finds: 'behavior A',
    says: 'from `T *` to `const T *`',
  },
})
