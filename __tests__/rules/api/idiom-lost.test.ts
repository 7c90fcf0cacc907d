import { CPP20, describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('idiom-lost', {
  'reports an iterator of a lesser category, and a loop that no longer ends': {
    base: lines(
      '#include <iterator>',
      'struct It { using iterator_category = std::bidirectional_iterator_tag; using value_type = int; using difference_type = long; using pointer = int *; using reference = int &; int &operator*() const; It &operator++(); };',
      'namespace detail { struct At { int operator*(); void operator++(); }; inline bool operator!=(At, At) { return true; } }',
      'struct Items { detail::At begin(); detail::At end(); };',
    ),
    head: lines(
      '#include <iterator>',
      'struct It { using value_type = int; using difference_type = long; using pointer = int *; using reference = int &; int &operator*() const; It &operator++(); };',
      'namespace detail { struct At { int operator*(); void operator++(); }; }',
      'struct Items { detail::At begin(); detail::At end(); };',
    ),
    finds: ['source Items'],
    besides: ['source type-removed'],
  },
  'reports fields that are spread over a base': {
    base: 'struct Size { int w, h; };',
    head: 'struct Wide { int w; }; struct Size : Wide { int h; };',
    finds: 'source Size',
    says: 'structured bindings',
  },
  'warns of a new field in a small result': {
    base: lines('struct Parsed { bool ok; int value; };', 'Parsed parse();'),
    head: lines('struct Parsed { bool ok; int value; int line; };', 'Parsed parse();'),
    finds: 'source Parsed',
    level: 'warning',
    besides: ['abi type-size-changed'],
  },
  'passes traits that are spelled out, and comparisons that are rewritten': {
    both: CPP20,
    base: lines(
      '#include <compare>',
      '#include <iterator>',
      'struct It : std::iterator<std::forward_iterator_tag, int> { int &operator*() const; It &operator++(); };',
      'struct V { int n; bool operator==(const V &o) const { return n == o.n; } bool operator!=(const V &o) const { return n != o.n; } bool operator<(const V &o) const { return n < o.n; } };',
    ),
    head: lines(
      '#include <compare>',
      '#include <iterator>',
      'struct It { using iterator_category = std::forward_iterator_tag; using value_type = int; using difference_type = std::ptrdiff_t; using pointer = int *; using reference = int &; int &operator*() const; It &operator++(); };',
      'struct V { int n; auto operator<=>(const V &) const = default; };',
    ),
    client: 'bool use(V a, V b) { return a < b || a != b; }',
  },
  'reports an iterator whose reference type no longer binds': {
    base: '#include <iterator>\nnamespace detail { template <class V, class = void> struct walker { using iterator_category = std::input_iterator_tag; using value_type = V; using difference_type = long; using pointer = V *; using reference = V; V operator*() const; walker &operator++(); }; }\nusing iterator = detail::walker<int>;',
    head: '#include <iterator>\nnamespace detail { template <class V, class = void> struct walker { using iterator_category = std::input_iterator_tag; using value_type = V; using difference_type = long; using pointer = V *; using reference = V &; V operator*() const; walker &operator++(); }; }\nusing iterator = detail::walker<int>;',
    finds: 'source iterator',
  },
})
