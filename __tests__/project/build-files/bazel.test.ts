import { expect, it } from '@jest/globals'
import { header, outline, review } from '../../support/repository.js'
import { emptyHeaders, installedIn, openProject, valuesOf } from './open-project.js'

const HEADERS = emptyHeaders('lib/inc/a.h', 'lib/inc/sub/b.h', 'lib/p.h')
const PUBLIC = 'visibility = ["//visibility:public"]'

it.each<[string, string, Record<string, string>]>([
  [
    'hdrs but not srcs',
    `cc_library(name = "x", hdrs = ["inc/a.h"], srcs = ["p.h"], ${PUBLIC})`,
    { 'lib/inc/a.h': 'lib/inc/a.h' },
  ],
  [
    'a pattern below includes',
    `cc_library(hdrs = glob(["inc/**/*.h"], exclude = ["inc/a.h"]), includes = ["inc"], ${PUBLIC})`,
    { 'lib/inc/sub/b.h': 'sub/b.h' },
  ],
  [
    'with prefixes',
    `cc_library(hdrs = ["inc/a.h"], strip_include_prefix = "inc", include_prefix = "x", ${PUBLIC})`,
    { 'lib/inc/a.h': 'x/a.h' },
  ],
  [
    'a loaded list and a group, in a macro',
    'load(":defs.bzl", "H")\npackage(default_visibility = ["//visibility:public"])\nmy_library(hdrs = [n + ".h" for n in H] + [":g"])\nfilegroup(name = "g", srcs = ["p.h"])',
    { 'lib/inc/a.h': 'lib/inc/a.h', 'lib/p.h': 'lib/p.h' },
  ],
  [
    'nothing private or for tests',
    `cc_library(hdrs = ["p.h"])\ncc_library(hdrs = ["inc/a.h"], testonly = True, ${PUBLIC})`,
    {},
  ],
])('offers %s', async (_, text, expected) => {
  const defs = 'def my_library(**kwargs):\n    H = []\n    native.cc_library(**kwargs)\n\nH = ["inc/a"]\n'
  expect(await installedIn({ ...HEADERS, 'lib/BUILD.bazel': text, 'lib/defs.bzl': defs })).toEqual(expected)
})

it('gives clients the defines but not the local ones', async () => {
  const text =
    'cc_library(hdrs = ["inc/a.h"], defines = ["A"] + select({"//win": ["W"], "//conditions:default": []}), local_defines = ["B"])'
  const { build } = await openProject({ ...HEADERS, 'lib/BUILD': text })
  expect([build.clientSettings('lib/inc/a.h').defines, build.ownSettings('lib/inc/a.h').defines].map(valuesOf)).toEqual(
    [['A'], ['A', 'B']],
  )
})

it('yields to a build system that installs', async () => {
  const files = {
    ...HEADERS,
    BUILD: `cc_library(hdrs = glob(["**"]), ${PUBLIC})`,
    'CMakeLists.txt': 'install(FILES lib/inc/a.h TYPE INCLUDE)',
  }
  expect(await installedIn(files)).toEqual({ 'lib/inc/a.h': 'a.h' })
})

it('finds an include that is written with the prefix', async () => {
  const base = {
    'MODULE.bazel': '',
    BUILD: `cc_library(name = "m", hdrs = ["inc/m.h", "inc/t.h"], strip_include_prefix = "inc", include_prefix = "my", ${PUBLIC})`,
    'inc/t.h': header('typedef int id;'),
    'inc/m.h': header('#include "my/t.h"', 'id keep(void);', 'id gone(void);'),
  }
  const report = await review(base, { 'inc/m.h': header('#include "my/t.h"', 'id keep(void);') })
  expect(outline(report)).toEqual(['error function-removed inc/m.h:3'])
})

it('passes defines on to the users of a library, in any order', async () => {
  const { build } = await openProject({
    ...HEADERS,
    'lib/BUILD': `cc_library(name = "a", hdrs = ["inc/a.h"], deps = [":b"])\ncc_library(name = "b", deps = ["//z"])`,
    'z/BUILD': 'cc_library(name = "z", defines = ["WIDE"], local_defines = ["OWN"])',
  })
  expect(valuesOf(build.clientSettings('lib/inc/a.h').defines)).toEqual(['WIDE'])
})

it.each([
  ['a statement that cannot be read', `cc_library(hdrs = [h for h in glob(["*.h"]) if h != "x.h"], ${PUBLIC})`],
  ['a list that cannot be read', `H = []\nH += glob(["*.h"])[0:]\ncc_library(hdrs = H, ${PUBLIC})`],
  ['a macro that names headers', 'load(":defs.bzl", "everything")\neverything()'],
])('does not know whether %s offers a header', async (_, text) => {
  const defs = `def everything():\n    native.cc_library(hdrs = native.glob(["*.h"]), ${PUBLIC})\n`
  const { build } = await openProject({ ...HEADERS, 'lib/BUILD': text, 'lib/defs.bzl': defs })
  expect(build.unknownInstallOf('lib/p.h')?.buildFile).toBe('lib/BUILD')
})
