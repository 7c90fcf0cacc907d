import { expect, it } from '@jest/globals'
import { outlineOf, RANK } from '../../../src/project/scan/outline.js'
import { SourceFile } from '../../../src/project/scan/source-file.js'

const outline = (text: string) => outlineOf(new SourceFile(Buffer.from(text)))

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
  ['template <class F> decltype(F()()) call(F f) { return f(); }', { call: 2 }],
  ['#if A\nvoid f(int a) {\n#else\nvoid f(long a) {\n#endif\nint local; }\nint after;', { f: 2, after: 2 }],
  ['#ifndef A_H\n#define A_H\n#define M(x) x\nREGISTER(thing);\n#endif', { M: 2 }],
])('finds the names in %j', (text, names) => {
  expect(Object.fromEntries([...outline(text).names()].map(([name, kind]) => [name, RANK[kind]]))).toEqual(names)
})

it.each([
  ['a namespace', 'namespace a {\n#include "x"\n}', 1],
  ['a linkage block', 'extern "C" {\n#include "x"\n}', 0],
  ['a block that two branches open', '#if A\nvoid f(int) {\n#else\nvoid f() {\n#endif\n}\n#include "x"', 0],
  ['a block that two branches close', 'namespace a { enum e {\n#if A\nB };\n#else\n};\n#endif\n#include "x"\n}', 1],
  ['a block that two conditionals open', '#if A\nstruct s {\n#endif\n#if !A\nunion s {\n#endif\n};\n#include "x"', 0],
  ['a block that only `#if 0` opens', '#if 0\n{\n#endif\n#include "x"\n#if 0\n}\n#endif', 0],
  ['the other branch of one that opens a block', '#if A\nstruct s {\n#else\n#include "x"\n#endif', 0],
])('counts the open blocks at an include in or after %s', (_, text, depth) => {
  expect(outline(text).depthAt(text.split('\n').indexOf('#include "x"') + 1)).toBe(depth)
})

it('names the declarations that reach into a line, but not those whose body does', () => {
  const text = 'int open(int a,\n  int b);\nstruct box {\n  int size;\n};\nint size;'
  expect([...outline(text).namesDeclaredAt(new Set([2, 4]))]).toEqual(['open'])
})
