import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('deduced-type-changed', {
  'reports a result that old variables cannot hold, and notes one that they can': {
    base: lines(
      'struct Id { int n; }; struct Key { int n; };',
      'namespace detail { inline Id next() { return {}; } }',
      'template <class T> auto fresh(T) { return detail::next(); }',
      'template <class T> auto count(T) { return 1; }',
    ),
    head: lines(
      'struct Id { int n; }; struct Key { int n; };',
      'namespace detail { inline Key next() { return {}; } }',
      'template <class T> auto fresh(T) { return detail::next(); }',
      'template <class T> auto count(T) { return 1L; }',
    ),
    finds: ['source fresh', 'behavior count'],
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
