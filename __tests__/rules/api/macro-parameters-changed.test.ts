import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('macro-parameters-changed', {
  'reports another arity': {
    isC: true,
    base: '#define CLAMP(x, hi) (x)',
    head: '#define CLAMP(x, lo, hi) (x)',
    finds: 'source CLAMP',
  },
  'reports a macro that now takes arguments': {
    isC: true,
    base: '#define LIMIT 3',
    head: '#define LIMIT() 3',
    finds: 'source LIMIT',
  },
  'reports one that makes declarations': {
    isC: true,
    base: '#define DECLARE(t) t value',
    head: '#define DECLARE(t, n) t n',
    finds: 'source DECLARE',
  },
  'passes a macro that became variadic': {
    isC: true,
    base: '#define LOG(a) (a)',
    head: '#define LOG(...) (__VA_ARGS__)',
  },
  'passes another body': {
    isC: true,
    base: '#define MAX(a, b) (a > b ? a : b)',
    head: '#define MAX(x, y) ((x) > (y) ? (x) : (y))',
  },
})
