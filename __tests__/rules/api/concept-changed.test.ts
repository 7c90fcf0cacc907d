import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('concept-changed', {
  'reports a narrower concept': {
    base: '#include <concepts>\ntemplate <class T> concept Num = std::integral<T> || std::floating_point<T>;',
    head: '#include <concepts>\ntemplate <class T> concept Num = std::integral<T>;',
    finds: 'source Num',
  },
  'reports a further required member': {
    base: 'template <class T> concept Sink = requires(T t) { t.put(1); };',
    head: 'template <class T> concept Sink = requires(T t) { t.put(1); t.flush(); };',
    finds: 'source Sink',
  },
  'passes a wider concept': {
    base: '#include <concepts>\ntemplate <class T> concept Num = std::integral<T>;',
    head: '#include <concepts>\ntemplate <class T> concept Num = std::integral<T> || std::floating_point<T>;',
  },
})
