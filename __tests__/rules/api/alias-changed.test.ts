import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('alias-changed', {
  'reports a callback, and not each function that takes it': {
    isC: true,
    base: 'typedef void (*cb)(int); void on(cb);',
    head: 'typedef void (*cb)(int, int); void on(cb);',
    finds: 'source cb',
  },
  'calls a wider integer an ABI break': {
    isC: true,
    base: 'typedef int id;',
    head: 'typedef long id;',
    finds: 'abi id',
    says: 'size 4 \u2192 8',
  },
  'reports an alias that became a class': {
    base: 'using Id = int;',
    head: 'struct Id { explicit Id(int); };',
    finds: 'source Id',
  },
  'passes typedef to using': { base: 'typedef int Id;', head: 'using Id = signed;' },
  'passes a renamed detail type': {
    base: 'namespace detail { struct A { void f() {} }; } using C = detail::A;',
    head: 'namespace detail { struct B { void f() {} }; } using C = detail::B;',
  },
  'takes a class that converts to the old one for behavior': {
    base: '#include <iterator>\nusing Tag = std::forward_iterator_tag;',
    head: '#include <iterator>\nusing Tag = std::bidirectional_iterator_tag;',
    finds: 'behavior Tag',
  },
  'reports a member of a template': {
    base: 'template <class T> struct V { using pointer = T *; };',
    head: 'template <class T> struct V { using pointer = const T *; };',
    finds: 'source V::pointer',
  },
  'reports an alias template': {
    base: '#include <vector>\ntemplate <class T> using List = std::vector<T>;',
    head: '#include <list>\ntemplate <class T> using List = std::list<T>;',
    finds: 'source List',
  },
  'passes a member of a template that a trait now works out': {
    base: 'template <class T> struct V { using pointer = T *; };',
    head: '#include <type_traits>\ntemplate <class T> struct V { using pointer = std::add_pointer_t<T>; };',
  },
  'reports a void handle that became a struct to C++ clients, as no ABI break': {
    base: 'typedef void job; typedef void *task; extern "C" int run(job *, task);',
    head: 'typedef struct job_s job; typedef struct task_s *task; extern "C" int run(job *, task);',
    finds: ['source job', 'source task'],
  },
  'passes that in a header that only C can use': {
    isC: true,
    base: 'typedef void job; typedef void *task; int run(job *new, task);',
    head: 'typedef struct job_s job; typedef struct task_s *task; int run(job *new, task);',
    client: 'int use(void *kept) { return run(kept, kept); }',
  },
})
