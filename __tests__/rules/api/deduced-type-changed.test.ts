import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('deduced-type-changed', {
  'reports results that old variables cannot hold': {
    base: lines(
      'template <class T> decltype(auto) first(T *p) { return (p[0]); }',
      'struct Id { int n; }; struct Key { int n; };',
      'namespace detail { inline Id next() { return {}; } }',
      'inline auto fresh() { return detail::next(); }',
      'inline auto count() { return 1; }',
    ),
    head: lines(
      'template <class T> auto first(T *p) { return p[0]; }',
      'struct Id { int n; }; struct Key { int n; };',
      'namespace detail { inline Key next() { return {}; } }',
      'inline auto fresh() { return detail::next(); }',
      'inline auto count() { return 1L; }',
    ),
    finds: ['source fresh', 'behavior count'],
    besides: ['source function-signature-changed'],
  },
  'passes the same type, and one that clients cannot name': {
    base: lines(
      'template <class T> auto sum(T a, T b) { return a + b; }',
      'inline auto adder(int n) { return [n](int x) { return x + n; }; }',
    ),
    head: lines(
      'template <class T> auto sum(T a, T b) { auto c = a + b; return c; }',
      'inline auto adder(int n) { return [m = n](int x) { return m + x; }; }',
    ),
    client: 'int use = adder(1)(sum(1, 2));',
  },
})
