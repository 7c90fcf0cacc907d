import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { header, outline, review, reviewPartly, scratchFolder, whereIs } from '../../../support/repository.js'

/** A gcc that first runs some shell code whenever it is given client code. */
function gccThat(onClientCode: string): string {
  const file = path.join(scratchFolder(), 'gcc')
  const script = [
    '#!/bin/bash',
    'for word; do [ "$word" = - ] && source=$(cat); done',
    `[[ $source == *witness* ]] && { ${onClientCode}; }`,
    `exec ${whereIs('gcc')} "$@" <<<"$source"`,
  ]
  fs.writeFileSync(file, script.join('\n'), { mode: 0o755 })
  return file
}

const CRASH = "echo 'gcc: internal compiler error: Segmentation fault' >&2; exit 4"

it('assumes no break when the compiler dies on client code, and reports a gap', async () => {
  const report = await reviewPartly(
    { 'include/a.hpp': header('struct S { S(int); };', 'template <class T> T f(T x) { return x; }') },
    { 'include/a.hpp': header('struct S { explicit S(int); };', 'template <class T> T f(T x) { return (x); }') },
    '--compiler',
    gccThat(CRASH),
  )
  expect(outline(report)).toEqual(['notice function-made-explicit include/a.hpp:2'])
  expect(report.unchecked).toMatchObject([{ path: 'include/a.hpp', kind: 'aborted' }])
})

it('compiles no client code for a change that only adds declarations', async () => {
  const box = (more: string): string =>
    header('#define TWICE(x) (2 * (x))', `template <class T> class Box { T v; public: T get() { return v; } ${more} };`)
  const head = `${box('void set(T x) { v = x; }')}template <class T> T half(T x) { return x / 2; }\n#define THRICE(x) (3 * (x))\n`
  const report = await review({ 'include/a.hpp': box('') }, { 'include/a.hpp': head }, '--compiler', gccThat(CRASH))
  expect([outline(report), report.bump]).toEqual([[], 'minor'])
})

it('compiles no client code for the callers of a plain function with a new body', async () => {
  const kit = (body: string): string =>
    header(`inline int size() { return ${body}; }`, 'template <class T> T grown(T x) { return x + size(); }')
  const report = await review(
    { 'include/a.hpp': kit('1') },
    { 'include/a.hpp': kit('2') },
    '--compiler',
    gccThat(CRASH),
  )
  expect([outline(report), report.coverage]).toEqual([[], 'full'])
})

it('blames only the broken use in a header that needs others first, and includes those in the witness', async () => {
  const types = (modes: string, more: string): string =>
    header(`enum mode { ${modes} };`, `struct stats { long hits; ${more} };`, 'struct pool { bool open; size_t id; };')
  const { findings } = await review(
    {
      'a.c': '#include <stdbool.h>\n#include <stddef.h>\n#include "types.h"\n',
      'include/types.h': types('EAGER, LAZY', ''),
    },
    { 'include/types.h': types('EAGER', 'long misses;') },
  )
  expect(findings.filter(({ impact }) => impact === 'source')).toMatchObject([
    { symbol: 'LAZY', witness: expect.stringMatching(/stdbool[^]*types\.h/) },
  ])
})

it('tells a break in a C header once, though C++ spells its types differently', async () => {
  const kit = (declaration: string): string =>
    header('#include <stdbool.h>', '#ifdef __cplusplus', 'extern "C"', '#endif', declaration)
  const report = await review(
    { 'a.c': '#include "kit.h"\n', 'include/kit.h': kit('bool kit_open(int id, bool exclusive);') },
    { 'include/kit.h': kit('bool kit_open(int id);') },
  )
  expect(outline(report)).toEqual(['error function-signature-changed include/kit.h:6'])
})

it('blames nothing on the stand-in for a missing library', async () => {
  const tls = (...lines: string[]): string => header('#include <acmetls/session.h>', ...lines)
  const report = await reviewPartly(
    {
      'include/tls.h': tls('int tls_read(acme_size n);', 'struct tls { acme_size n; char c; };', 'int tls_close(int);'),
    },
    { 'include/tls.h': tls('int tls_read(unsigned long n);', 'struct tls { unsigned long n; char c; };') },
  )
  expect(report.findings.filter(({ impact }) => impact).map(({ symbol }) => symbol)).toEqual(['tls_close'])
})
