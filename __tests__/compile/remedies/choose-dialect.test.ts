import { expect, it } from '@jest/globals'
import { LIMITS } from '../../../src/limits/index.js'
import { countingCompiler } from '../../support/counting-compiler.js'
import { header, outline, TestRepository, type Files } from '../../support/repository.js'

const users = (count: number): Files =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`u${index}.hpp`, header('#include "core.hpp"', `int u${index}();`)]),
  )

async function compilesToAudit(core: string, count: number): Promise<number> {
  const { program, compiles } = countingCompiler()
  await TestRepository.with({ 'core.hpp': header(core), ...users(count) }).json(
    'check',
    ...['--all', '--no-cache', '--compiler', program],
  )
  return compiles()
}

it.each([
  ['fails in every dialect', 'const int broken = "text";'],
  ['needs a later standard', 'template <class T> concept Any = true;'],
])('searches once for all includers of a header that %s', async (_, core) => {
  const [sound, failing] = [await compilesToAudit('int core();', 6), await compilesToAudit(core, 6)]
  // Two more for each includer, and the search itself.
  expect(failing - sound).toBeLessThanOrEqual(6 * 2 + 5)
})

it('settles the dependents together when the compiler is too old', async () => {
  const unsupported = 'const int core = __builtin_of_a_later_release();'
  const compilesFor = async (count: number): Promise<number> => {
    const { program, compiles } = countingCompiler('gcc version 9.1.0')
    const { verdict, coverage, headers } = await TestRepository.with({
      'CMakeLists.txt': 'project(l CXX)\nset(CMAKE_CXX_STANDARD 20)\n',
      'core.hpp': header(unsupported),
      ...users(count),
    })
      .write({ 'core.hpp': header(unsupported, 'int added();') })
      .checkPartly('--compiler', program)
    expect([verdict, coverage, headers.length]).toEqual(['pass', 'partial', count + 1])
    return compiles()
  }
  expect(await compilesFor(12)).toBe(await compilesFor(4))
})

it('uses a later clang for a standard that the usual one lacks', async () => {
  const traits = (...lines: string[]): string =>
    header('template <class T> struct Traits { using type = T::type; };', ...lines)
  const repository = TestRepository.with({
    'CMakeLists.txt': 'project(l CXX)\nset(CMAKE_CXX_STANDARD 20)\n',
    'include/traits.hpp': traits('int gone();'),
  }).write({ 'include/traits.hpp': traits() })
  expect(outline(await repository.check())).toEqual([expect.stringMatching(/^error function-removed/)])
})

async function compilesToReview(base: Files, change: Files): Promise<{ count: number; findings: string[] }> {
  const { program, compiles } = countingCompiler()
  const report = await TestRepository.with({ '.headerproof.yml': 'public: []\n', ...base })
    .write(change)
    .checkPartly('--compiler', program)
  return { count: compiles(), findings: outline(report) }
}

const changed = (count: number, make: (index: number) => string[], ...added: string[]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`h${index}.hpp`, header(...make(index), ...added)]))

it.each<[string, (index: number) => string[], number]>([
  ['the standard', (index) => [`template <class T> concept Any${index} = true;`], 4],
  [
    'the stubs',
    (index) => [
      '#include <acme/net.hpp>',
      `ACME_API acme::Result<acme::Socket> open${index}(acme::Mode = acme::FAST);`,
    ],
    5,
  ],
])('learns %s once for all changed headers', async (_, make, most) => {
  const compilesFor = (count: number) => compilesToReview(changed(count, make), changed(count, make, 'int added();'))
  const [few, many] = [await compilesFor(2), await compilesFor(5)]
  expect(many.findings).toEqual([])
  expect(many.count - few.count).toBeLessThanOrEqual(3 * most)
})

it('tries no define or standard for a name that the change took away', async () => {
  const optional = ['#ifdef LIB_TLS', '#include <acme/tls.h>', '#endif']
  const { count, findings } = await compilesToReview(
    {
      'CMakeLists.txt': 'project(l CXX)\nadd_definitions(-DLIB_TLS)\n',
      'state.hpp': header(...optional, 'struct State { int ticks; };'),
      'user.hpp': header('#include "state.hpp"', 'inline int read(State s) { return s.ticks; }'),
    },
    { 'state.hpp': header(...optional, 'struct State { int elapsed; };') },
  )
  expect(findings).toEqual(['error breaks-dependent state.hpp:5'])
  expect(count).toBeLessThanOrEqual(6)
})

it('compiles a header that newly fails under one later standard at most, and under none for a removed name', async () => {
  const base = {
    'user.hpp': header('#include "core.hpp"', 'inline int use() { return run(1); }'),
    'core.hpp': header('int run(int);'),
  }
  const [renamed, altered] = [
    await compilesToReview(base, { 'core.hpp': header('int start(int);') }),
    await compilesToReview(base, { 'core.hpp': header('int run(int, int);') }),
  ]
  expect([renamed.findings, altered.findings]).toEqual(Array(2).fill(['error breaks-dependent core.hpp:2']))
  expect(altered.count - renamed.count).toBe(1)
})

it('reports a gap for the failing dependents that are past the limit of searches', async () => {
  const user = (index: number): string => header('#include "core.h"', `int u${index}[core_size] = "old fault";`)
  const names = Array.from(
    { length: LIMITS.searchedDependents + 2 },
    (_, index) => [`u${index}.h`, user(index)] as const,
  )
  const report = await TestRepository.with({
    '.headerproof.yml': 'public: []\n',
    'core.h': header('enum { core_size = 1 };'),
    ...Object.fromEntries(names),
  })
    .write({ 'core.h': header('enum { core_size = 2 };') })
    .checkPartly()
  expect([outline(report), report.unchecked.map(({ kind }) => kind)]).toEqual([[], ['limit', 'limit']])
})

it('does not offer an amalgamation that holds an old copy of an included header', async () => {
  const guarded = (name: string): string => `#ifndef BITS_H\n#define BITS_H\ntypedef int ${name};\n#endif\n`
  const { findings } = await TestRepository.with({
    '.headerproof.yml': 'public: []\n',
    'src/bits.h': guarded('word'),
    'src/map.h': header('#include "bits.h"', 'word hash(void);'),
    'single/all.h': header(guarded('word')),
  })
    .write({ 'src/bits.h': guarded('unit') })
    .checkPartly()
  expect(findings[0]).toMatchObject({ rule: 'breaks-dependent', message: expect.not.stringContaining('all.h') })
})

it('does not fix a header with an amalgamation, whose copy of it would hide it', async () => {
  const guarded = (line: string): string => `#ifndef PART_HPP\n#define PART_HPP\n${line}\n#endif\n`
  const { coverage, findings } = await TestRepository.with({
    'include/part.hpp': guarded('Gadget make();\nint gone();'),
    'include/all.hpp': header('struct Gadget {};', guarded('Gadget make();\nint gone();')),
  })
    .write({ 'include/part.hpp': guarded('Gadget make();') })
    .checkPartly()
  expect(findings.filter(({ message }) => message.includes('all.hpp'))).toEqual([])
  expect(coverage === 'partial' || findings.some(({ symbol }) => symbol === 'gone')).toBe(true)
})

it('chooses the back end whose library is here', async () => {
  const choice = (...lines: string[]): string =>
    header(
      ...['#if defined LIB_ABSENT_A', '#include <absent/a.h>', '#elif defined LIB_PLAIN', '#include <stddef.h>'],
      ...['#elif defined LIB_ABSENT_B', '#include <absent/b.h>', '#else', '#error choose one', '#endif', ...lines],
    )
  const report = await TestRepository.with({ 'include/lib.h': header(), 'src/crypto.h': choice() })
    .write({ 'src/crypto.h': choice('size_t length(void);') })
    .checkPartly()
  expect([outline(report), report.unchecked]).toEqual([[], []])
})

it('follows an include that leads up from a folder which the build searches', async () => {
  const inner = (...lines: string[]): string => header('#include "../include/lib.h"', ...lines)
  const report = await TestRepository.with({
    'CMakeLists.txt': 'project(l C)\nadd_library(l src/l.c)\ntarget_include_directories(l PRIVATE src)\n',
    'include/lib.h': header('typedef int lib_id;'),
    'src/l.c': '#include "core/inner.h"\n',
    'src/core/inner.h': inner(),
  })
    .write({ 'src/core/inner.h': inner('lib_id next(void);') })
    .checkPartly()
  expect([outline(report), report.unchecked]).toEqual([[], []])
})
