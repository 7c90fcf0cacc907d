import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('variable-removed', {
  'does not fail where a dependent base may provide it and no sample fits': {
    base: 'template <class E> struct Range { using Info = decltype(describe(E{})); static constexpr int min = 0; };',
    head: 'template <class E> struct Range : decltype(describe(E{})) { using Info = decltype(describe(E{})); };',
    client:
      'enum Own {}; struct Facts { static constexpr int min = 0; }; Facts describe(Own); int n = Range<Own>::min;',
    finds: 'behavior Range::min',
  },
  'reports a variable': {
    isC: true,
    base: 'extern int verbose; int v(void);',
    head: 'int v(void);',
    finds: 'source verbose',
  },
  'reports a static member': {
    base: 'struct S { static const int limit = 3; };',
    head: 'struct S {};',
    finds: 'source S::limit',
  },
  'reports a variable template': {
    base: 'template <class T> constexpr bool small = true; int v();',
    head: 'int v();',
    finds: 'source small',
  },
  'passes a constant that became an enumerator': { base: 'constexpr int limit = 3;', head: 'enum { limit = 3 };' },
})
