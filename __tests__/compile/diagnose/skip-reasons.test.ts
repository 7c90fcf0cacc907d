import { expect, it } from '@jest/globals'
import { header, outline, review, reviewPartly, TestRepository, type Files } from '../../support/repository.js'

it.each<[string, Files, Files, string]>([
  [
    'a generated header',
    { 'conf.h.cmake': '', 'win32/conf.h': header() },
    { 'src/a.h': header('#include "conf.h"') },
    'which the build generates (see conf.h.cmake)',
  ],
  [
    'a protocol buffer',
    { 'm.proto': '' },
    { 'a.hpp': header('#include "m.pb.h"') },
    'which the build generates (see m.proto)',
  ],
  [
    'a library that is not installed',
    {},
    { 'a.h': header('#include <frobnicate/api.h>') },
    'not in the repository and not installed',
  ],
  [
    'a library that the build looks for',
    { 'CMakeLists.txt': 'find_package(Frob)' },
    { 'a.h': header('#include "frob.h"') },
    'not installed',
  ],
  [
    'a quoted library beside other libraries',
    { 'b.h': header('#include <glib.h>') },
    { 'a.h': header('#include "module.h"') },
    'not installed',
  ],
  ['another platform, by its folder', {}, { 'src/win/a.h': header('HANDLE console(void);') }, 'another platform (win)'],
  [
    'another platform, by its includer',
    { 'm.c': '#ifdef __APPLE__\n#include "a.h"\n#endif\n' },
    { 'a.h': header('CFStringRef name(void);') },
    'another platform (APPLE)',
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
  expect(stdout).toContain('skipped: a.h and b.h: is for another platform')
  expect(stdout).toContain('Passed, but none of the 2 headers could be checked')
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

it('checks the nearest dependents up to the limit, and none for a comment', async () => {
  const base = {
    '.headerproof.yml': 'max-dependents: 1\n',
    't.h': header('int t(void);'),
    'near.h': header('#include "t.h"'),
    'far.h': header('#include "near.h"'),
  }
  const report = await review(base, { 't.h': header('long t(void);') })
  expect([report.headers.map(({ path }) => path), report.notes]).toEqual([
    ['near.h', 't.h'],
    expect.arrayContaining([expect.stringContaining('1 more file')]),
  ])
  expect((await review(base, { 't.h': header('/* Why. */', 'int  t(void); // So.') })).headers).toHaveLength(1)
})
