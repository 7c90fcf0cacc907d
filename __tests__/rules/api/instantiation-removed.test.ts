import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('instantiation-removed', {
  'reports a function whose definition is not in the header': {
    base: lines(
      'template <class T> T norm(T); extern template int norm<int>(int);',
      'extern template float norm<float>(float);',
    ),
    head: 'template <class T> T norm(T); extern template int norm<int>(int);',
    finds: 'abi norm',
  },
  'passes one that clients can instantiate, or that the library still does': {
    both: {
      'src/lib.cpp': '#include "lib.hpp"\ntemplate <class T> T norm(T x) { return x; }\ntemplate int norm<int>(int);\n',
    },
    base: lines(
      'template <class T> struct A { T get() { return {}; } };',
      'extern template struct A<int>;',
      'template <class T> T norm(T);',
      'extern template int norm<int>(int);',
    ),
    head: lines('template <class T> struct A { T get() { return {}; } };', 'template <class T> T norm(T);'),
    client: 'int use = A<int>().get() + norm(1);',
  },
  'reports a template whose body left the header, but not one whose body left its class': {
    base: lines(
      'template <class T> T norm(T x) { return x; }',
      'template <class T> struct A { T get() { return {}; } };',
    ),
    head: lines(
      'template <class T> T norm(T x);',
      'template <class T> struct A { T get(); };\ntemplate <class T> T A<T>::get() { return {}; }',
    ),
    finds: 'source norm',
    failsToLink: true,
  },
  'reports an instance behind inline code that changed, but not one that is only spelled differently': {
    base: lines(
      'namespace detail { template <class C> int emit(C c) { return c; } template <class C> int pad(C c) { return c; }',
      'extern template int emit<char>(char);\nextern template int pad<char>(char);\n}',
      'template <class C> int print(C c) { return detail::emit(c) + detail::pad(c); }',
    ),
    head: lines(
      'namespace detail { template <class C> int emit(C c, int) { return c; } template <class C> int pad(C c) { return c; }',
      'extern template int emit<char>(char, int);\nextern template int pad(char fill);\n}',
      'template <class C> int print(C c) { return detail::emit(c, 0) + detail::pad(c); }',
    ),
    finds: 'abi detail::emit',
  },
})
