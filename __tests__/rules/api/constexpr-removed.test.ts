import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('constexpr-removed', {
  'reports a function': {
    base: 'constexpr int twice(int x) { return 2 * x; }',
    head: 'inline int twice(int x) { return 2 * x; }',
    finds: 'source twice',
  },
  'reports a method': {
    base: 'struct S { int n; constexpr int get() const { return n; } };',
    head: 'struct S { int n; int get() const { return n; } };',
    finds: 'source S::get',
  },
  'reports a constructor': {
    base: 'struct S { constexpr S(int) {} };',
    head: 'struct S { S(int) {} };',
    finds: 'source S::S',
  },
  'reports a function that became consteval': {
    base: 'template <class> concept C = true; constexpr int id(int x) { return x; }',
    head: 'template <class> concept C = true; consteval int id(int x) { return x; }',
    finds: 'source id',
  },
  'reports a constant that became extern': {
    base: 'constexpr int limit = 3;',
    head: 'extern const int limit;',
    finds: 'source limit',
  },
  'passes const for constexpr on an integer': { base: 'constexpr int limit = 3;', head: 'const int limit = 3;' },
  'passes a new constexpr': { base: 'inline int one() { return 1; }', head: 'constexpr int one() { return 1; }' },
  'does not call it a break where no instantiation was constant': {
    base: 'int log(); template <class T> constexpr int f(T) { return T::log(); }',
    head: 'int log(); template <class T> int f(T) { return T::log(); }',
    finds: 'behavior f',
  },
  'reports a macro that became an extern constant': {
    base: '#define SLOTS 16',
    head: 'extern const int SLOTS;',
    isC: true,
    finds: 'source SLOTS',
  },
  'passes a macro that became a constexpr variable': { base: '#define SLOTS 16', head: 'constexpr int SLOTS = 16;' },
})
