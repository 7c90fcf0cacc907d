import { describe, expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { MINGW_GCC, needProgram } from '../../support/needs.js'
import { header, outline, review, reviewPartly, type Files } from '../../support/repository.js'

const lib = (...lines: string[]): Files => ({ 'include/lib.h': header('int keep(void);', ...lines) })
const cpp = (...lines: string[]): Files => ({ 'include/lib.hpp': header('int keep();', ...lines) })
const within = (condition: string, ...lines: string[]): string[] => [`#if ${condition}`, ...lines, '#endif']
const told = ({ findings }: Report): string[] =>
  findings
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, rule, configurations = [] }) => `${severity} ${rule} ${configurations.join()}`.trim())

describe('a function that is removed from an inactive branch', () => {
  it.each([
    ['defined(LIB_XML)', '-DLIB_XML'],
    ['LIB_LEVEL >= 3 && !defined LIB_SMALL', '-DLIB_LEVEL=3'],
    ['defined(__APPLE__) || (defined(LIB_A) && LIB_B > 1)', '-DLIB_A -DLIB_B=2'],
    ['defined(LIB_LEVEL) && LIB_LEVEL >= 3', '-DLIB_LEVEL=3'],
    ['defined(NDEBUG)', '-DNDEBUG'],
    ['defined(_WIN32)', '--target=x86_64-w64-mingw32'],
    ['defined(LIB_NATIVE_WIN32)', '--target=x86_64-w64-mingw32 -DLIB_NATIVE_WIN32'],
  ])('is found under `%s`', async (condition, flags) => {
    if (flags.includes('mingw')) needProgram(MINGW_GCC)
    const report = await review(
      lib(...within(condition, 'int stays(void);', 'int gone(void);')),
      lib(...within(condition, 'int stays(void);')),
    )
    expect(told(report)).toEqual([`error function-removed \`${flags}\``])
    expect(report.findings[0]?.message).toContain(`Holds under \`${flags}\`.`)
  })

  it.each<[string, (...lines: string[]) => Files, string]>([
    ['an #else', (...lines) => lib('#ifndef LIB_NEW', '#elif LIB_OLD', '#else', ...lines, '#endif'), '-DLIB_NEW'],
    [
      'a default that is off',
      (...lines) => lib('#ifndef LIB_X', '#define LIB_X 0', '#endif', ...within('LIB_X', ...lines)),
      '-DLIB_X',
    ],
    [
      'a derived macro',
      (...lines) => lib(...within('defined LIB_ALL', '#define LIB_X 1'), ...within('LIB_X', ...lines)),
      '-DLIB_ALL',
    ],
    ['a newer standard', (...lines) => cpp(...within('__cplusplus > 201703L', ...lines)), '-std=gnu++20'],
    [
      'the C++ part of a C header',
      (...lines) => ({ 'a.c': '#include "lib.h"\n', ...lib('#ifdef __cplusplus', ...lines, '#endif') }),
      '-x c++',
    ],
  ])('is found in %s', async (_, filesWith, flags) => {
    expect(told(await review(filesWith('int gone(void);'), filesWith()))).toEqual([
      `error function-removed \`${flags}\``,
    ])
  })

  it('is found when the branch goes with it', async () => {
    expect(told(await review(lib(...within('LIB_X', 'int gone(void);')), lib()))).toEqual([
      'error function-removed `-DLIB_X`',
    ])
  })

  it('is only a warning where the platform was imitated', async () => {
    const report = await review(lib(...within('defined __APPLE__', 'int gone(void);')), lib())
    expect(report.findings).toMatchObject([
      { severity: 'warning', impact: 'source', message: expect.stringContaining('only imitated') },
    ])
  })

  it.each<[string, Files]>([
    ['LIB_IMPLEMENTATION', {}],
    ['LIB_CORE', { 'src/a.c': '#define LIB_CORE\n#include "lib.h"\n' }],
  ])("is no break under %s, the library's own switch", async (name, others) => {
    const report = await review(
      { ...others, ...lib(...within(name, 'int inner(void);')) },
      lib(...within(name, 'int renamed(void);')),
    )
    expect([told(report), report.bump]).toEqual([[], 'patch'])
  })
})

describe('a fault that is added to an inactive branch', () => {
  it('fails, with the fix', async () => {
    const report = await review(lib(...within('LIB_IO')), lib(...within('LIB_IO', 'int dump(FILE *to);')))
    expect(told(report)).toEqual(['error not-self-contained `-DLIB_IO`'])
    expect(report.findings[0]?.fix?.edits[0]?.text).toContain('<stdio.h>')
  })

  it('fails in a Windows branch', async () => {
    needProgram(MINGW_GCC)
    const windows = (line: string): Files => lib(...within('defined _WIN32', '#include <windef.h>', line))
    expect(told(await review(windows(''), windows('HANDEL console(void);')))).toEqual([
      'error not-self-contained `--target=x86_64-w64-mingw32`',
    ])
  })

  it('fails where only a release build lacks a name', async () => {
    const use = 'static inline int next(void) { return counter + 1; }'
    const report = await review(
      lib('enum { counter };', use),
      lib('#ifndef NDEBUG', 'enum { counter };', '#endif', use),
    )
    expect(told(report)).toContain('error not-self-contained `-DNDEBUG`')
  })

  it('is only a warning where another system may have the name', async () => {
    const report = await review(lib(...within('HAVE_KQUEUE')), lib(...within('HAVE_KQUEUE', 'kq_event_t next(void);')))
    expect(told(report)).toEqual(['warning not-self-contained `-DHAVE_KQUEUE`'])
  })

  it('is told once, and without defines, if the usual compile shows it too', async () => {
    const report = await review(lib('int gone(void);'), lib(...within('LIB_X', 'int added(void);')))
    expect(told(report)).toEqual(['error function-removed'])
  })
})

describe('harmless changes to inactive lines', () => {
  it.each<[string, Files, Files]>([
    ['#if 0', lib(...within('0', 'int old(void);')), lib(...within('0', 'not even C'))],
    [
      'a comment',
      lib(...within('__has_include(<no.h>)', 'int a;')),
      lib(...within('__has_include(<no.h>)', '  int a; /* Why. */')),
    ],
    [
      'the words of an #error',
      lib(...within('defined __sun', '#error no')),
      lib(...within('defined __sun', '#error never')),
    ],
    [
      'a switch that is respelled',
      lib(...within('LIB_OLD', 'int a(int x);')),
      lib(...within('LIB_NEW', 'int a(int y);')),
    ],
    [
      'a new switch that opts in to another signature',
      lib('int a(int);'),
      lib('#ifdef LIB_V2', 'int a(int, int);', '#else', 'int a(int);', '#endif'),
    ],
    [
      'switches that exclude each other',
      lib(),
      lib(...within('LIB_A', 'typedef int id;'), ...within('LIB_B', 'typedef long id;')),
    ],
  ])('pass with full coverage: %s', async (_, base, change) => {
    expect(outline(await review(base, change))).toEqual([])
  })
})

describe('lines that cannot be turned on', () => {
  it.each([
    ['__has_include(<acme/none.h>)', 'acme_t a(void);', 'inactive', 'at line 4, which no define turns on'],
    ['defined __APPLE__', 'CFStringRef name(void);', 'platform', 'another compiler or platform (`__APPLE__`)'],
  ])('make the run partial: %s', async (condition, line, kind, words) => {
    expect(await reviewPartly(lib(...within(condition)), lib(...within(condition, line)))).toMatchObject({
      verdict: 'pass',
      coverage: 'partial',
      unchecked: [{ path: 'include/lib.h', kind, reason: expect.stringContaining(words) }],
    })
  })

  it('are those past the bound, too, told once', async () => {
    const branches = [1, 2, 3, 4, 5, 6, 7].flatMap((number) => within(`LIB_${number}`, `int f${number}(void);`))
    expect((await reviewPartly(lib(), lib(...branches))).unchecked).toMatchObject([{ kind: 'limit' }])
  })
})

describe('a branch that no define turns on', () => {
  const fallback = (...lines: string[]): Files => lib('#if __has_attribute(cold)', '#else', ...lines, '#endif')

  it('is forced on in a copy', async () => {
    expect(told(await review(lib(), fallback('#define LIB_COLD')))).toEqual([])
  })

  it('fails if it is a fallback with a fault', async () => {
    const report = await review(fallback('int slow(void);'), fallback('int slow(void);', 'int slower(void'))
    expect(told(report)).toEqual(['error not-self-contained the `#else` at line 4'])
  })

  it.each([
    [
      'may need an older library',
      ['int slow(void);', 'old_t slower(void);'],
      ['warning not-self-contained the `#else` at line 4'],
    ],
    ['loses a declaration', [], []],
  ])('leaves the run partial if it %s', async (_, lines, findings) => {
    const report = await reviewPartly(fallback('int slow(void);'), fallback(...lines))
    expect([told(report), report.coverage]).toEqual([findings, 'partial'])
  })
})

describe('untouched lines that are inactive', () => {
  const box = (field: string): Files =>
    cpp(`class Box { int ${field};`, ...within('defined LIB_STATS', 'int twice() { return 2 * n_; }'), '};')
  const stats = { 'include/stats.h': header('#include "lib.h"', ...within('defined LIB_STATS', 'int dump(FILE *);')) }

  it('are compiled if they use a name that is gone', async () => {
    expect(told(await review(box('n_'), box('count_')))).toEqual(['error not-self-contained `-DLIB_STATS`'])
  })

  it('are compiled in a dependent that loses an include', async () => {
    const report = await review({ ...stats, ...lib('#include <stdio.h>') }, lib())
    expect(told(report)).toContain('error breaks-dependent `-DLIB_STATS`')
  })

  it('cost no gap where only a value changes, or an enum grows', async () => {
    const apple = within('defined __APPLE__', 'CFStringRef names[LIB_SLOTS + RED];')
    const report = await review(
      lib('#define LIB_SLOTS 3', 'enum color { RED };', ...apple),
      lib('#define LIB_SLOTS 4', 'enum color { RED, GREEN };', ...apple),
    )
    expect([told(report), report.coverage]).toEqual([[], 'full'])
  })
})

it('names no defines for a break that a part shows without them too', async () => {
  const library = (...lines: string[]): Files => ({
    'include/lib.h': header('#define LIB_INSIDE', '#include "part.h"'),
    'include/part.h': header('#ifndef LIB_INSIDE', '#error Include lib.h', '#endif', ...lines),
  })
  const report = await review(
    library('int gone(void);', ...within('defined(LIB_XML)', 'int xml(void);')),
    library(...within('defined(LIB_XML)', 'int xml(void);', 'long more(int);')),
  )
  expect(told(report)).toEqual(['error function-removed'])
})

it('compiles a header for Windows with the headers of MinGW', async () => {
  needProgram(MINGW_GCC)
  const windows = (...lines: string[]): Files => ({ 'include/console.h': header('#include <windef.h>', ...lines) })
  const report = await review(windows('HANDLE console(void);'), windows())
  expect([told(report), report.headers[0]?.status]).toEqual([
    ['error function-removed `--target=x86_64-w64-mingw32`'],
    'checked',
  ])
})

it('counts a line as compiled if any reading of its header took it', async () => {
  const nested = (...lines: string[]): Files => ({
    'include/all.h': header('#define TREE_INSIDE', '#include "tree.h"', '#undef TREE_INSIDE'),
    'include/tree.h': ['#ifndef TREE_INSIDE', '#include "all.h"', '#else', 'int a(void);', ...lines, '#endif', ''].join(
      '\n',
    ),
  })
  expect(await review(nested(), nested('int b(void);'))).toMatchObject({ verdict: 'pass', bump: 'minor' })
})

it('lets the implementation of a single-header library stand outside its guard', async () => {
  const single = (name: string): Files => ({
    'include/one.h': ['#ifndef ONE_H', '#define ONE_H', 'int one(void);', '#endif']
      .concat(within(`defined ${name}`, 'struct state { int level; };'), '')
      .join('\n'),
  })
  expect(told(await review(lib(), single('ONE_IMPLEMENTATION')))).toEqual([])
  expect(told(await review(lib(), single('ONE_EXTRAS')))).toEqual(['error not-idempotent `-DONE_EXTRAS`'])
})

describe("a new switch whose value is the user's to give", () => {
  const configurable = (...lines: string[]): Files =>
    lib(...within('defined LIB_CONFIG', '#include LIB_CONFIG', ...lines))

  it('gets a header where it names one', async () => {
    expect(told(await review(lib(), configurable()))).toEqual([])
    expect(told(await review(lib(), configurable('int broken(void) int;')))).toEqual([
      'error not-self-contained `-DLIB_CONFIG=<float.h>`',
    ])
  })
})

describe('parts that share one `#error` against being included alone', () => {
  const library = (...lines: string[]): Files => ({
    'include/lib/core.hpp': header('#define LIB_CORE_MODULE', 'struct Base {};', '#include "src/matrix.hpp"'),
    'include/lib/src/check.hpp': '#ifndef LIB_CORE_MODULE\n#error "Include core.hpp."\n#endif\n',
    'include/lib/src/matrix.hpp': header('#include "check.hpp"', 'int rank();', ...lines),
  })

  it('are checked through a header without an ending, and not through notes that quote it', async () => {
    const modular = (...lines: string[]): Files => ({
      'CMakeLists.txt': 'project(lib CXX)\ninstall(DIRECTORY Lib DESTINATION include)\n',
      'Lib/Core': '#ifndef LIB_CORE_H\n#define LIB_CORE_H\n#include "src/matrix.h"\n#endif\n',
      'Lib/Notes': 'Never write {\n#include "src/matrix.h"\n',
      'Lib/src/check.h': '#ifndef LIB_CORE_H\n#error "Include Lib/Core."\n#endif\n',
      'Lib/src/matrix.h': header('#include "check.h"', 'class Matrix {};', ...lines),
    })
    const report = await review(modular('int trace();'), modular())
    expect(told(report)).toEqual(['error function-removed'])
    expect(report.headers.map(({ path }) => path)).toEqual(['Lib/Core', 'Lib/src/matrix.h'])
  })

  it('are checked through the header that they demand', async () => {
    expect(told(await review(library(), library('int trace();')))).toEqual([])
    expect(told(await review(library('int trace();'), library()))).toEqual(['error function-removed'])
  })
})
