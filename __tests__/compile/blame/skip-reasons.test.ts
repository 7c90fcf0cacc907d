import { expect, it } from '@jest/globals'
import { header, outline, review, reviewPartly, TestRepository, type Files } from '../../support/repository.js'

it.each<[string, Files, Files, string]>([
  [
    'a protocol buffer',
    { 'm.proto': '' },
    { 'a.hpp': header('#include "m.pb.h"') },
    'which the build generates (see m.proto)',
  ],
  [
    'another platform, by its includer',
    { 'm.c': '#ifdef __APPLE__\n#include "a.h"\n#endif\n' },
    { 'a.h': header('CFStringRef name(void);') },
    'another platform (__APPLE__)',
  ],
  [
    'a define that only the build knows',
    {},
    { 'a.h': header('#ifndef BOARD', '#error choose a board', '#endif') },
    'stops at an #error in a.h, which depends on `BOARD`',
  ],
  ['Microsoft keywords', {}, { 'a.h': header('__declspec(dllexport) int a(void);') }, 'another platform (__declspec)'],
  ['a template', {}, { 'a.h': header('#cmakedefine HAVE_X') }, 'a template that the build fills in'],
  ['a module', {}, { 'a.hpp': header('import tools;') }, 'imports a C++ module'],
  ['Objective-C', {}, { 'a.h': header('@interface View', '@end') }, 'Objective-C'],
  ['a link out of the repository', {}, { 'a.h': { link: '../outside.h' } }, 'a link that leads nowhere'],
])('skips a header for %s, with the remedy', async (_, base, change, reason) => {
  const report = await reviewPartly(base, change)
  expect(report).toMatchObject({
    verdict: 'pass',
    headers: [{ status: 'skipped', reason: expect.stringContaining(reason), remedy: expect.stringMatching(/\w/) }],
  })
})

it('groups skips by cause, and says in the verdict when nothing was checked', async () => {
  const { stdout } = await TestRepository.with({})
    .write({ 'a.h': header('#include <windows.h>'), 'b.h': header('#include <windows.h>') })
    .cli(['check'])
  expect(stdout).toContain('not checked: a.h and b.h: each is for another platform')
  expect(stdout).toContain('coverage is partial: none of the 2 headers could be checked')
})

it('only warns of what gcc compiles, where nothing names a compiler', async () => {
  const repository = TestRepository.with({}).write({
    'a.h': header('static inline int outer(void) { int inner(void) { return 1; } return inner(); }'),
  })
  expect(outline(await repository.json('check', '--base', 'HEAD'))).toEqual(['warning not-self-contained a.h:2'])
})

it('only warns where the project has its headers count on a common first include', async () => {
  const each = (make: (name: string) => Files): Files =>
    Object.assign({}, ...['a', 'b', 'c', 'd', 'e'].map(make)) as Files
  const base = {
    'setup.h': header('typedef int id;'),
    ...each((name) => ({
      [`${name}.h`]: header(`id ${name}(void);`),
      [`${name}.c`]: `#include "setup.h"\n#include "${name}.h"\n`,
    })),
  }
  expect(outline(await review(base, { 'f.h': header('id f(void);') }))).toEqual(['warning not-self-contained f.h:2'])
})

it.each<[string, string, string, string]>([
  ['only warns of an unknown name in a folder for another platform', 'src/win/a.h', 'HANDLE a(void);', 'warning'],
  ['fails a syntax error in that folder', 'src/win/a.h', 'int a(void)\nint b(void);', 'error'],
  ['fails a missing include whatever the name of the file', 'src/mac.h', 'int dump(FILE *);', 'error'],
])('%s', async (_, path, text, severity) => {
  const report = await reviewPartly({ 'm.c': '' }, { [path]: header(text) })
  expect(outline(report)).toEqual([`${severity} not-self-contained ${path}:2`])
  expect(report.findings[0]?.message.includes('the word `win`')).toBe(severity === 'warning')
})

it('does not take a header for a part because a test includes it after its own code', async () => {
  const base = { 'tests/t.c': 'typedef int id;\n#include "a.h"\n', 'include/a.h': header() }
  const report = await review(base, { 'include/a.h': header('id next(void);') })
  expect(outline(report)).toEqual(['error not-self-contained include/a.h:2'])
})

it('judges a header that has Objective-C only under a condition as C', async () => {
  const text = header('#ifdef __OBJC__', '@class View;', '#endif', 'int a(void)', 'int b(void);')
  expect(outline(await reviewPartly({ 'm.c': '' }, { 'a.h': text }))).toEqual(['error not-self-contained a.h:5'])
})

it.each(['a"b.h', 'a\nb.h'])('reports %j, a name that no #include can spell', async (name) => {
  const report = await reviewPartly({}, { [name]: header('int a(void);') })
  expect(report).toMatchObject({ coverage: 'partial', findings: [{ rule: 'not-checked', path: name }] })
  expect(report.findings[0]?.message).toContain('cannot be written in an `#include`. Rename it')
})

it.each([
  ['only warns of a name that arrives in the branch for its platform', '#include "../cpu.h"', 'warning'],
  ['fails a header for another platform that never includes what it uses', '', 'error'],
])('%s', async (_, include, severity) => {
  const base = {
    'src/cpu.h': header('#if ARCH_RISCV', '#include "riscv/flags.h"', '#endif'),
    'src/riscv/flags.h': header('enum { FLAG_VECTOR };'),
  }
  const change = { 'src/riscv/grain.h': header(include, 'static inline int wanted(void) { return FLAG_VECTOR; }') }
  expect(outline(await reviewPartly(base, change), 'not-self-contained')).toEqual([
    `${severity} not-self-contained src/riscv/grain.h:3`,
  ])
})

it("gives a private header the mark that the library's sources get from another", async () => {
  const guarded = (line: string): string =>
    header('#ifndef __LIB_BUILD', '#error This header is internal.', '#endif', line)
  const base = {
    'include/lib.h': header('int lib(void);'),
    'src/platform.h': header('#define __LIB_BUILD 1'),
    'src/table.h': guarded('int table(void);'),
    'src/table.c': '#include "platform.h"\n#include "table.h"\n',
  }
  expect(await review(base, { 'src/table.h': guarded('int table(int);') })).toMatchObject({ verdict: 'pass' })
  expect(await review(base, { 'src/table.h': guarded('int table(int;') })).toMatchObject({ verdict: 'fail' })
})

it("names a target whose system headers are not installed, and not one of the host's files", async () => {
  const base = { '.headerproof.yml': 'configurations: [{name: old, target: sparc64-linux-gnu}]\n' }
  const { unchecked } = await reviewPartly(base, { 'include/a.h': header('#include <stdio.h>', 'int dump(FILE *);') })
  expect(unchecked).toMatchObject([{ kind: 'compiler', remedy: expect.stringContaining('g++-sparc64-linux-gnu') }])
})
