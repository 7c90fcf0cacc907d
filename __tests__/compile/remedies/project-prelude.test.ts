import { describe, expect, it } from '@jest/globals'
import { header, outline, review, type Files } from '../../support/repository.js'

const NAMES = ['a', 'b', 'c']
const each = (make: (name: string) => Files): Files => Object.assign({}, ...NAMES.map(make)) as Files

describe('a header that every source includes first', () => {
  const library = (...includes: string[]): Files => ({
    'CMakeLists.txt':
      'project(l C)\nadd_library(l l/a.c l/b.c l/c.c)\ninstall(DIRECTORY l DESTINATION include FILES_MATCHING PATTERN "*.h")\n',
    'l/main.h': header('#include "types.h"'),
    'l/types.h': header('typedef int id;'),
    ...each((name) => ({
      [`l/${name}.h`]: header(...includes, `id ${name}(void);`),
      [`l/${name}.c`]: `#include "main.h"\n#include "${name}.h"\n`,
    })),
  })
  const NEW = { 'l/new/f.h': header('id f(void);') }

  it('comes ahead of old and new headers where the base needs it, and their API is compared', async () => {
    const report = await review(library(), { ...NEW, 'l/a.h': header('id renamed(int);') })
    expect(outline(report)).toEqual([expect.stringMatching(/^error function-removed l.a.h/)])
  })

  it('does not hide another fault', async () => {
    const report = await review(library(), { 'l/a.h': header('id a(void);', 'int dump(FILE *);') })
    expect(outline(report)).toEqual(['error not-self-contained l/a.h:3'])
  })

  it('excuses nothing where the headers of the base stand alone', async () => {
    const report = await review(library('#include "types.h"'), { ...library(), ...NEW })
    expect(outline(report, 'not-self-contained').filter((line) => line.startsWith('error'))).toHaveLength(4)
  })
})

describe('a precompiled header', () => {
  const target = (kind: string, rest = ''): Files => ({
    'CMakeLists.txt': `project(l CXX)\n${kind}(l src/main.cpp)\ntarget_precompile_headers(l PRIVATE src/common.h)\n${rest}`,
    'src/common.h': header('#include <utility>'),
    'src/main.cpp': '#include "point.h"\n',
    'src/point.h': header('#include <utility>', 'std::pair<int, int> origin();'),
  })
  const RELYING = { 'src/point.h': header('std::pair<int, int> origin();') }

  it("comes ahead of its target's own headers", async () => {
    const report = await review(target('add_executable'), {
      ...RELYING,
      'src/line.h': header('std::pair<int, int> end();'),
    })
    expect(outline(report)).toEqual([])
  })

  it('does not come ahead of an installed header, if it is private', async () => {
    const report = await review(target('add_library', 'install(FILES src/point.h DESTINATION include)\n'), RELYING)
    expect(outline(report, 'not-self-contained')).toEqual(['error not-self-contained src/point.h:2'])
  })
})

describe('a generated config.h that every source includes first', () => {
  const project = (path: string, ...lines: string[]): Files => ({
    'configure.ac': 'AC_INIT([l], [1.0])\nAC_CONFIG_HEADERS([config.h])\nAC_DEFINE([SLOTS], [4], [Slots])\nAC_OUTPUT\n',
    'Makefile.am': 'lib_LTLIBRARIES = libl.la\nlibl_la_SOURCES = a.c b.c c.c private.h\ninclude_HEADERS = public.h\n',
    'public.h': header(),
    'private.h': header(),
    [path]: header(...lines),
    ...each((name) => ({ [`${name}.c`]: '#include <config.h>\n#include "public.h"\n#include "private.h"\n' })),
  })

  it.each([
    ['private.h', []],
    ['public.h', ['error not-self-contained public.h:2']],
  ])('is known to %s or not', async (path, findings) => {
    expect(outline(await review(project(path), project(path, 'extern int table[SLOTS];')))).toEqual(findings)
  })
})
