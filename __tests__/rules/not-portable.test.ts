import { execSync } from 'node:child_process'
import { beforeEach, expect, it } from '@jest/globals'
import { describeRule } from '../support/file-cases.js'
import { need } from '../support/needs.js'
import { header, review, TestRepository, type Files } from '../support/repository.js'

/** Headers that gain some lines, each below a function that it had. */
function growing(added: Record<string, string[]>, more: Files = {}): { base: Files; change: Files } {
  const withLines = (linesOf: (lines: string[]) => string[]): Files =>
    Object.fromEntries(
      Object.entries(added).map(([name, lines]) => [
        `include/${name}`,
        header(`int old_${name.replace('.', '_')}(void);`, ...linesOf(lines)),
      ]),
    )
  return { base: { ...withLines(() => []), ...more }, change: withLines((lines) => lines) }
}

const warnings = (...places: string[]): string[] => places.map((at) => `warning include/${at}`)
const library = (...lines: string[]): Files => ({
  'CMakeLists.txt': [
    'project(a CXX)',
    'add_library(a a.cpp)',
    'target_include_directories(a PUBLIC include)',
    ...lines,
  ].join('\n'),
  'a.cpp': '#include "a.hpp"\n',
})
const WIDE = ['#include <stdio.h>', 'typedef char wide[sizeof(long) == 8 ? 1 : -1];']
const SPIN = ['#include <stdio.h>', '#include <xmmintrin.h>']
const TICKS = ['#include <stdio.h>', 'static inline int ticks(void) { int n; __asm__("rdtsc" : "=a"(n)); return n; }']
const THROWS = ['inline void fail() { throw 1; }']

// The targets and their headers are those of x86-64 Linux.
beforeEach(() => {
  need('Linux')
})

describeRule('not-portable', {
  'reports C that needs extensions, 64 bits or x86, also behind the headers of the C library': {
    ...growing({
      'a.h': ['extern typeof(1) a;'],
      'b.h': ['struct b { int n; char rest[0]; };'],
      'c.h': WIDE,
      'd.h': SPIN,
      'e.h': ['extern __typeof__(1) e;', 'int e_old();', '#ifdef __x86_64__', ...SPIN, '#endif'],
      'f.h': TICKS,
    }),
    finds: warnings('a.h:3', 'b.h:3', 'c.h:4', 'd.h:4', 'f.h:4'),
    says: 'as ISO C17',
  },
  'reports C++ that a newer standard, gcc or an unsigned char rejects': {
    ...growing({
      'a.hpp': ['extern int concept;'],
      'b.hpp': ['struct B { template <class T> void f(); template <> void f<int>(); };'],
      'c.hpp': ['#include <stdio.h>', 'const char steps[] = {-1, 1};'],
      'e.hpp': ['#include <cstdint>', 'inline void put(std::int64_t) {}', 'inline void put(long long) {}'],
      'd.hpp': ['#if __cplusplus < 202002L', 'extern int requires;', '#endif', ...THROWS],
    }),
    finds: warnings('a.hpp:3', 'b.hpp:3', 'c.hpp:4', 'e.hpp:5'),
    says: 'as C++23',
  },
  'leaves out what failed there at the base, also for a new header beside it': {
    base: { 'include/a.h': header(...WIDE), 'include/any/b.h': header('int b(void);') },
    change: {
      'include/a.h': header(...WIDE, 'typedef char also[sizeof(void *) == 8 ? 1 : -1];'),
      'include/new.h': header(...WIDE),
      'include/any/new.h': header(...WIDE),
      'include/alone/new.h': header(...WIDE),
    },
    finds: warnings('any/new.h:3'),
    says: 'for 32-bit x86',
  },
  'turns exceptions off for a library that tests for them': {
    ...growing({ 'a.hpp': THROWS }, { 'include/config.hpp': header('#ifdef __cpp_exceptions', '#endif') }),
    finds: warnings('a.hpp:3'),
    says: '-fno-exceptions',
  },
  'is an error where the build itself turns them off': {
    ...growing({ 'a.hpp': THROWS }, library('target_compile_options(a PRIVATE -fno-exceptions)')),
    finds: ['error include/a.hpp:3'],
    says: 'CMakeLists.txt uses',
  },
  'checks a part through its header, and doubts a header that is named for x86': {
    base: {
      'include/a.h': header('#include "detail/part.h"'),
      'include/detail/part.h': header('int part(void);'),
      'include/sse.h': header('int sse(void);'),
    },
    change: {
      'include/detail/part.h': header('int part(void);', ...WIDE),
      'include/sse.h': header('int sse(void);', ...SPIN),
    },
    finds: ['warning include/detail/part.h:4', 'notice include/sse.h:4'],
    says: 'include/a.h does not compile',
  },
})

it('gives commands that show the errors, and that the base passes', async () => {
  const { base, change } = growing({ 'a.h': ['', 'extern typeof(1) a;'], 'b.h': WIDE, 'c.h': TICKS })
  const repository = TestRepository.with(base).write(change)
  const runs = (await repository.check()).findings
    .filter(({ rule }) => rule === 'not-portable')
    .map(
      ({ message }) =>
        () =>
          execSync(/See `(.*)`/.exec(message)?.[1] ?? '', { cwd: repository.root, stdio: 'pipe' }),
    )
  expect(runs).toHaveLength(3)
  for (const run of runs) expect(run).toThrow(/include\/.\.h:4.*error/)
  repository.write(base)
  for (const run of runs) expect(run).not.toThrow()
})

it('lists the environments that ran, without those that are turned off', async () => {
  const { base, change } = growing(
    { 'a.h': WIDE },
    { '.headerproof.yml': 'environments: { 32-bit: off, other-compiler: false }\n' },
  )
  const { environments, findings } = await review(base, change)
  expect(environments).toEqual(['64-bit ARM', 'C23', 'ISO C17'])
  expect(findings.filter(({ rule }) => rule === 'not-portable')).toEqual([])
})

it("accepts code for ARM that needs ARM's own system headers", async () => {
  const { base, change } = growing({
    'a.h': ['#include <sys/auxv.h>', '#if defined __aarch64__', 'enum { simd = HWCAP_ASIMD };', '#endif'],
  })
  const { stdout } = await TestRepository.with(base).write(change).cli(['check', '--base', 'HEAD'])
  expect(stdout).toContain('64-bit ARM')
  expect(stdout).not.toContain('not-portable')
})
