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
  'reports a macro that became a plain number': {
    base: '#define MOST() 4',
    head: '#define MOST 4',
    isC: true,
    finds: 'source MOST',
  },
  'reports a function of another arity in its place': {
    base: '#define add(a, b) ((a) + (b))',
    head: 'int add(int, int, int);',
    isC: true,
    finds: 'source add',
  },
  'passes a macro that names the function': {
    base: 'int sum(int, int);\n#define add(a, b) sum(a, b)',
    head: 'int sum(int, int);\n#define add sum',
    isC: true,
  },
  'softens it for an attribute that the header picks for itself': {
    isC: true,
    base: '#ifdef __GNUC__\n#define LIB_ATTRS(...) __attribute__((__VA_ARGS__))\n#endif\nint v(void) LIB_ATTRS(pure);',
    head: '#ifdef __GNUC__\n#define LIB_ATTRS(list) __attribute__(list)\n#endif\nint v(void) LIB_ATTRS((pure));',
    finds: 'source LIB_ATTRS',
    level: 'notice',
  },
})
