import { expect, it } from '@jest/globals'
import { declaredNames } from '../../../src/project/scan/declared-names.js'
import { SourceFile } from '../../../src/project/scan/source-file.js'

it.each([
  ['namespace l { LIB_BEGIN\nclass A; class LIB_API B final : public A { int m(); }; LIB_END }', { l: 0, A: 1, B: 2 }],
  [
    'typedef struct s_ { int m; } s, *sp; typedef struct h handle; typedef void (*cb)(int n);',
    { s_: 2, s: 2, sp: 2, handle: 2, cb: 2 },
  ],
  [
    'enum e { A = OTHER, B }; extern struct s *v, w[SIZE]; const int LIMIT = OTHER;',
    { e: 2, A: 2, B: 2, v: 2, w: 2, LIMIT: 2 },
  ],
  ['LIB_EXTERN(int) f(arg a) LIB_NONNULL(1); std::map<K, V> g(); inline int A::m() { return h(); }', { f: 2, g: 2 }],
  [
    'template <class T, int N = 2> using U = V<T>; template <class T> T t(T x) { return x; } int after;',
    { U: 2, t: 2, after: 2 },
  ],
  ['typedef const oid * LIB_CALLBACK(parent_cb)(int index);', { parent_cb: 2 }],
  ['#ifndef A_H\n#define A_H\n#define M(x) x\nREGISTER(thing);\n#endif', { M: 2 }],
])('finds the names in %j', (text, names) => {
  expect(Object.fromEntries(declaredNames(new SourceFile(Buffer.from(text))))).toEqual(names)
})
