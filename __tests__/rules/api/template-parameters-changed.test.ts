import { CPP20, describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('template-parameters-changed', {
  'passes another way to write the parameter that only switches it on': {
    base: '#include <type_traits>\ntemplate <class T, class = std::enable_if_t<std::is_pointer<T>::value>> using owner = T;',
    head: '#include <type_traits>\ntemplate <class T, std::enable_if_t<std::is_pointer<T>::value, bool> = true> using owner = T;',
    client: 'owner<int *> p;',
  },
  'reports a new parameter': {
    base: 'template <class T> struct R { T a; };',
    head: 'template <class T, int N> struct R { T a; };',
    finds: 'source R',
  },
  'reports a lost default': {
    base: 'template <class T, int N = 4> struct R {};',
    head: 'template <class T, int N> struct R {};',
    finds: 'source R',
  },
  'reports a lost parameter': {
    base: 'template <class T, int N = 4> struct R {};',
    head: 'template <class T> struct R {};',
    finds: 'source R',
  },
  'reports another kind of parameter': {
    base: 'template <int N> struct R {};',
    head: 'template <class N> struct R {};',
    finds: 'source R',
  },
  'reports a class that became a template': {
    base: 'struct R { R(); };',
    head: 'template <class T> struct R { R(); };',
    finds: 'source R',
  },
  'reports a new constraint': {
    base: '#include <concepts>\ntemplate <class T> T half(T x);',
    head: '#include <concepts>\ntemplate <std::integral T> T half(T x);',
    finds: 'source half',
  },
  'reports a requires-clause on a class': {
    base: '#include <concepts>\ntemplate <class T> struct N {};',
    head: '#include <concepts>\ntemplate <class T> requires std::integral<T> struct N {};',
    finds: 'source N',
  },
  'reports a parameter that cannot be deduced': {
    base: 'template <class T> void f(T);',
    head: 'template <class T, class U> void f(T);',
    finds: 'source f',
  },
  'passes a new parameter with a default': {
    base: 'template <class T> struct R { T a; };',
    head: 'template <class T, int N = 4> struct R { T a; };',
  },
  'passes renamed parameters': {
    base: 'template <class T> struct B { B<T> f(T) const; typename T::type g(); };',
    head: 'template <typename V> struct B { B<V> f(V) const; typename V::type g(); };',
  },
  'passes a relaxed constraint': {
    base: '#include <concepts>\ntemplate <std::integral T> T half(T x);',
    head: '#include <concepts>\ntemplate <class T> T half(T x);',
  },
  'reports a pack that became one parameter': {
    base: 'template <class... T> struct List {};',
    head: 'template <class T> struct List {};',
    finds: 'source List',
  },
  'reports a number that became a bool': {
    base: 'template <int N> struct A {};',
    head: 'template <bool N> struct A {};',
    finds: 'source A',
  },
  'passes constraints that state what the body already needed': {
    both: CPP20,
    base: lines(
      '#include <concepts>',
      'template <class T> T rest(T a, T b) { return a % b; }',
      'template <class T> struct Bits { T v; T low() const { return v & 1; } };',
    ),
    head: lines(
      '#include <concepts>',
      'template <class T> requires requires(T a) { a % a; } T rest(T a, T b) { return a % b; }',
      'template <std::integral T> struct Bits { T v; T low() const { return v & 1; } };',
    ),
    client: 'int use = rest(3, Bits<int>{2}.low() + 1);',
  },
  'reports a stricter standard concept, but not a looser one': {
    both: { '.headerproof.yml': 'flags: [-std=gnu++20]\n' },
    base: lines(
      '#include <concepts>',
      '#include <iterator>',
      'template <std::ranges::input_range R> void each(R &&);',
      'template <class T> requires std::input_iterator<T> void walk(T);',
      'template <std::equality_comparable T> void same(T);',
      'template <std::copyable T> void keep(T);',
      'void at(std::integral auto);',
    ),
    head: lines(
      '#include <concepts>',
      '#include <iterator>',
      'template <std::ranges::forward_range R> void each(R &&);',
      'template <class T> requires std::forward_iterator<T> void walk(T);',
      'template <std::totally_ordered T> void same(T);',
      'template <std::movable T> void keep(T);',
      'void at(std::signed_integral auto);',
    ),
    finds: ['source each', 'source walk', 'source same', 'source at'],
  },
})
