import { expect, it } from '@jest/globals'
import { header, outline, reviewPartly, type Files } from '../../support/repository.js'

const SUBMODULE = { '.gitmodules': '[submodule "x"]\n\tpath = libs/frob\n\turl = ../frob\n' }
const PACKAGE = { 'CMakeLists.txt': 'find_package(Frob)\n' }
const TYPES = { 'include/l/sub/types.h': header('typedef int id;') }

const including = (base: Files, written: string) =>
  reviewPartly(
    { 'm.c': '#include "l/a.h"\n', 'include/l/a.h': header(), ...base },
    { 'include/l/a.h': header(`#include ${written}`) },
  )

it.each<[string, Files, string, string]>([
  ['a name that sounds generated', {}, '"version_utils.h"', 'was it committed'],
  ['a name beside an unrelated submodule', SUBMODULE, '"string_utils.h"', 'was it committed'],
  ['a quoted name beside other libraries', { 'include/l/b.h': header('#include <glib.h>') }, '"mod.h"', 'committed'],
  ['a quoted name that Windows has too', {}, '"process.h"', 'was it committed'],
  ['a library that nothing looks for', {}, '<frobnicate/api.h>', 'no build file names it'],
  ['a misspelt standard header beside packages', PACKAGE, '<stdoi.h>', 'did you mean `stdio.h`'],
  ['a header of C++ in one of C', {}, '<cstdio>', 'it belongs to C++'],
])('fails %s', async (_, base, written, says) => {
  const report = await including(base, written)
  expect(outline(report)).toEqual(['error not-self-contained include/l/a.h:2'])
  expect(report.findings[0]?.message).toContain(says)
})

it.each<[string, Files, string, string]>([
  ['backslashes', TYPES, '"sub\\types.h"', '"sub/types.h"'],
  ['the letter case of a file of the project', TYPES, '"sub/Types.h"', '"sub/types.h"'],
  ['the letter case of a folder with a platform word', { 'include/l/mac/t.h': header() }, '"Mac/t.h"', '"mac/t.h"'],
  ['the letter case of a system header', {}, '<sys/Types.h>', '<sys/types.h>'],
])('corrects %s', async (_, base, written, meant) => {
  const { findings } = await including(base, written)
  expect(findings).toMatchObject([{ severity: 'error', fix: { edits: [{ text: `#include ${meant}\n` }] } }])
})

it.each<[string, Files, string, string]>([
  ['a package that the build looks for', PACKAGE, '"frob.h"', 'library'],
  ['a folder that other files include from', { 'b.c': '#include <frob/io.h>\n' }, '<frob/api.h>', 'library'],
  [
    'a folder that is shared with other libraries',
    { 'b.c': '#include <l/x.h>\n#include <l/y.h>\n#include <l/z.h>\n' },
    '<l/w.h>',
    'library',
  ],
  ['a submodule that is not checked out', SUBMODULE, '<frob/api.h>', 'submodule'],
  ['a path into such a submodule', SUBMODULE, '"../../libs/frob/api.h"', 'submodule'],
])('is partial for %s', async (_, base, written, kind) => {
  const report = await including(base, written)
  expect([outline(report), report.unchecked]).toMatchObject([[], [{ kind }]])
})

it.each<[string, Files, string, string]>([
  ['another header of an SDK', { 'include/l/b.h': header('#include "sdk_err.h"') }, '"sdk_log.h"', '`sdk_err.h`'],
  ['what may be a wrapper of a package', PACKAGE, '"frob_utils.h"', 'Its name suggests a library'],
  ['a well-known library', {}, '<hdf5.h>', 'well-known library'],
  ['a header of Windows where the base compiled', {}, '<windows.h>', 'It compiled here before'],
])('only warns of %s, and says why', async (_, base, written, says) => {
  const report = await including(base, written)
  expect([outline(report), report.coverage]).toEqual([['warning not-self-contained include/l/a.h:2'], 'partial'])
  expect(report.findings[0]?.message).toContain(says)
})

it('does not blame an include that only a define of our own choice turns on', async () => {
  const optional = header('#ifdef WITH_FROB', '#include <frob.h>', 'frob_t a(void);', '#endif')
  const report = await reviewPartly({ 'm.c': '', 'include/a.h': header() }, { 'include/a.h': optional })
  expect([outline(report), report.coverage]).toEqual([[], 'partial'])
})

it('calls a faulty include that the base had preexisting', async () => {
  const base = { 'm.c': '#include "a.h"\n', 'a.h': header('#include <cstdio>') }
  const report = await reviewPartly(base, { 'a.h': header('#include <cstdio>', 'int a(void);') })
  expect([outline(report), report.coverage]).toEqual([['preexisting not-self-contained a.h:2'], 'partial'])
})

it.each([
  ['warning', 'a library of their own', ['loop_a', 'bus_b', 'pool_c']],
  ['error', 'one and the same library', ['loop_a', 'loop_a', 'loop_a']],
])('gives a new header a quoted, absent include as %s where its neighbours need %s', async (severity, _, libraries) => {
  const neighbours = libraries.map((name, index) => [`adapters/n${index}.h`, header(`#include <${name}.h>`)] as const)
  const report = await reviewPartly(
    { 'm.c': '', ...Object.fromEntries(neighbours) },
    { 'adapters/host.h': header('#include "hostmodule.h"') },
  )
  expect(outline(report)).toEqual([`${severity} not-self-contained adapters/host.h:2`])
})
