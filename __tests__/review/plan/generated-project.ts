import { header, type Files } from '../../support/repository.js'

/** A small linear congruential generator, so that a seed always gives the same project. */
function randomFrom(seed: number): (below: number) => number {
  let state = Math.imul(seed, 2654435761) >>> 0
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * below)
  }
}

/** Lines of the much-included header before and after, code that relies on them, and code that can stand in for them. */
interface Feature {
  before: string
  after: string[]
  uses: string[]
  rivals?: string[]
}

// `$` stands for the number of the header that the line is put in.
const FEATURES: Feature[] = [
  {
    before: '#include <stdio.h>',
    after: ['', '#ifdef NEVER\n#include <stdio.h>\n#endif'],
    uses: ['int dump$(FILE *to);'],
    rivals: ['#include <stdio.h>'],
  },
  { before: '#include "extra.hpp"', after: [''], uses: ['Extra extra$();'], rivals: ['#include "extra.hpp"'] },
  { before: 'struct Node;', after: ['', 'union Node;'], uses: ['Node *node$();'], rivals: ['struct Node;'] },
  {
    before: 'typedef int Id;',
    after: ['typedef long Id;', 'typedef void *Id;', ''],
    uses: ['Id id$();', 'struct Row$ { Id id; };', 'inline Id zero$() { return 1; }'],
    rivals: ['typedef int Id;'],
  },
  {
    before: 'int scale(long);',
    after: ['int scale(long);\nint scale(short);', 'int scale(char *);', ''],
    uses: [
      'inline int scaled$() { return scale(1); }',
      '#define JOIN$(a, b) a##b\ninline int pasted$() { return JOIN$(sca, le)(1); }',
    ],
    rivals: ['int scale(int);'],
  },
  {
    before: 'struct Box { int width; int area() const; };',
    after: [
      'struct Box { int width; };',
      'struct Box { long width; int area() const; };',
      'struct Box { int width; int area() const; int depth() const; };',
    ],
    uses: ['inline int area$(Box box) { return box.area(); }', 'struct Crate$ : Box { char mark; };'],
  },
  {
    before: 'struct Money {};\nbool operator<(Money, Money);',
    after: ['struct Money {};'],
    uses: [
      'template <class T> bool less$(T a, T b) { return a < b; }\ninline bool cheap$() { return less$(Money(), Money()); }',
    ],
    rivals: ['bool operator<(Money, Money);'],
  },
  {
    before: '#define LIMIT 4',
    after: ['#define LIMIT 8', '', '#define LIMIT 4\n#define depth 3'],
    uses: ['struct Table$ { char cells[LIMIT]; };', '#if LIMIT < 5\nint small$();\n#endif', 'int dig$(int depth);'],
  },
  {
    before: 'namespace detail { template <class T> int twice(T t) { return 2; } }',
    after: [
      'namespace detail { template <class T> int twice(T t) { return t.half(); } }',
      'namespace detail { template <class T> int twice(T t) { return 3; } }',
    ],
    uses: ['inline int doubled$() { return detail::twice(1); }'],
  },
  {
    before: '#ifdef WANT_MORE\nint more();\n#endif',
    after: ['#ifdef WANT_MORE\n#endif', '#ifdef WANT_MORE\nMissing more();\n#endif'],
    uses: ['#ifdef WANT_MORE\ninline int most$() { return more(); }\n#endif'],
    rivals: ['#define WANT_MORE'],
  },
]

export const FEATURE_COUNT = FEATURES.length

/** A library whose headers include `core.hpp` and one another at random, and a change to `core.hpp`. */
export function generateProject(seed: number, size = 8): { base: Files; change: Files } {
  const random = randomFrom(seed)
  const pick = <T>(items: readonly T[]): T => items[random(items.length)] as T
  const features = [...new Set([FEATURES[seed % FEATURES.length] as Feature, pick(FEATURES)])]
  const core = pick(['core.hpp', 'core.hpp', 'detail/core.hpp'])
  const base: Files = { [`include/${core}`]: header(...features.map(({ before }) => before)) }
  base['include/extra.hpp'] = header('struct Extra {};')
  for (let index = 0; index < size; index++) {
    const lines = features.flatMap(({ uses, rivals = [] }) => [
      ...(random(4) === 0 && rivals.length > 0 ? [pick(rivals)] : []),
      ...(random(4) === 0 ? [pick(uses).replaceAll('$', String(index))] : []),
    ])
    const includes = Array.from({ length: 1 + random(2) }, () => random(index + 2) - 2).map((other) =>
      other < 0 ? `#include "${core}"` : `#include "h${other}.hpp"`,
    )
    const comesFirst = (line: string): boolean => /^#(include|define WANT)/.test(line)
    base[`include/h${index}.hpp`] = header(
      ...lines.filter(comesFirst),
      ...new Set(includes),
      ...lines.filter((line) => !comesFirst(line)),
      `int own${index}();`,
    )
  }
  const changed = features.map(({ before, after }, index) => (index === 0 || random(2) === 0 ? pick(after) : before))
  return { base, change: { [`include/${core}`]: header(...changed) } }
}
