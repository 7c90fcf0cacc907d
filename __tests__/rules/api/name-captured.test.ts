import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('name-captured', {
  'reports macros named like a method and an enumerator': {
    base: 'struct Range { int top() const; }; enum class Mode { FAST };',
    head: lines(
      'struct Range { int top() const; }; enum class Mode { FAST };',
      '#define top(a, b) a',
      '#define FAST 1',
    ),
    finds: ['source Range::top', 'source Mode::FAST'],
  },
  'passes macros that stand for what they cover': {
    isC: true,
    base: 'int get(int); struct s { int size; }; enum { RED };',
    head: lines(
      'int get(int); struct s { int size; }; enum { RED };',
      '#define get(x) get(x)',
      '#define size(x) sizeof(x)',
      '#define RED RED',
    ),
    client: 'int use(struct s v) { return get(v.size) + RED; }',
  },
})
