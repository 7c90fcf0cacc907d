import { describe, expect, it } from '@jest/globals'
import type { Project } from '../../src/project/project.js'
import { header, outline, review, reviewPartly, TestRepository, type Files } from '../support/repository.js'
import { openProject } from './build-files/open-project.js'

const cmake = (version: string, ...lines: string[]): string =>
  [`project(x VERSION ${version} LANGUAGES C)`, ...lines, 'configure_file(conf.h.in include/conf.h)\n'].join('\n')
const changesOf = ({ history }: Project): string[] | undefined =>
  history?.changes.map(({ status, path }) => `${status} ${path}`)

const TEMPLATE = header(
  '#define X_MAJOR @PROJECT_VERSION_MAJOR@',
  '#cmakedefine X_XML',
  'typedef @X_SIZE@ x_size; // @X_NAME@',
)
const API = ['#include "conf.h"', '#ifdef X_XML', 'x_size x_xml(void);', '#endif']
const SETTINGS = ['option(X_XML "" ON)', 'set(X_SIZE long)', 'set(X_NAME a CACHE STRING "")']
const BASE = { 'CMakeLists.txt': cmake('1.0', ...SETTINGS), 'conf.h.in': TEMPLATE, 'include/x.h': header(...API) }

describe('what counts as a change to a generated header', () => {
  it.each<[string, Files, boolean]>([
    ['its template', { 'conf.h.in': `${TEMPLATE}int x_new(void);\n` }, true],
    ['a value that the build sets', { 'CMakeLists.txt': cmake('1.0', 'option(X_XML "" ON)', 'set(X_SIZE int)') }, true],
    ['the version', { 'CMakeLists.txt': cmake('2.0', ...SETTINGS) }, false],
    ['the default of an option', { 'CMakeLists.txt': cmake('1.0', 'option(X_XML "" OFF)', 'set(X_SIZE long)') }, true],
    ['a variable that is renamed', { 'CMakeLists.txt': cmake('1.0', 'option(X_XML "" ON)', 'set(SIZE long)') }, true],
    [
      'a value that can no longer be evaluated',
      { 'CMakeLists.txt': cmake('1.0', 'option(X_XML "" ON)', 'pick(X_SIZE)') },
      false,
    ],
    ['a call that can no longer be evaluated', { 'CMakeLists.txt': 'my_configure(conf.h.in)' }, false],
    [
      'its place in the build folder',
      { 'CMakeLists.txt': cmake('1.0', ...SETTINGS).replace('include/', 'out/') },
      false,
    ],
  ])('%s', async (_, change, counts) => {
    const changes = changesOf(await openProject(BASE, change))
    expect(changes?.filter((line) => line.endsWith('conf.h'))).toEqual(counts ? ['modified include/conf.h'] : [])
  })

  it('a committed header that becomes a template keeps the macros that cannot be evaluated', async () => {
    const base = { 'include/conf.h': header('#define X_XML'), 'include/x.h': header(...API) }
    const project = await openProject(base, {
      ...BASE,
      'CMakeLists.txt': cmake('1', 'pick(X_XML)'),
      'include/conf.h': null,
    })
    expect(project.files.text('include/conf.h')).toContain('#define X_XML')
  })

  it('an export header outlives the move of its call into a module from elsewhere', async () => {
    const base = { 'CMakeLists.txt': 'generate_export_header(x)', 'include/x.h': header('#include "x_export.h"') }
    const heads = await Promise.all(
      ['foreign_export_header(x)', ''].map((text) => openProject(base, { 'CMakeLists.txt': text })),
    )
    expect(heads.map((head) => head.standInPaths())).toEqual([['x_export.h'], []])
  })

  it('both sides get the options of a sample that the change only retunes', async () => {
    const base = { 'include/x.h': header(...API), 'examples/conf.h': header('#define X_XML') }
    const head = await openProject(base, { 'examples/conf.h': header('/* #define X_XML */') })
    expect(head.history?.base.files.text('examples/conf.h')).toBe(head.files.text('examples/conf.h'))
  })

  it('a committed header that becomes a template is modified, not removed', async () => {
    const base = { 'CMakeLists.txt': 'project(x C)', 'include/conf.h': header(), 'include/x.h': header(...API) }
    const project = await openProject(base, { ...BASE, 'include/conf.h': null })
    expect(changesOf(project)?.filter((line) => line.endsWith('conf.h'))).toEqual(['modified include/conf.h'])
  })
})

describe('where a stand-in comes from', () => {
  const USER = { 'include/x.h': header('#include "conf.h"') }
  it.each<[string, Files, string[]]>([
    ['a prebuilt copy', { 'scripts/conf.h.prebuilt': header() }, ['conf.h']],
    ['a sample beside the headers', { 'include/conf_template.h': header() }, ['include/conf.h']],
    ['a sample among the examples', { 'examples/basic/conf.h': header() }, ['examples/basic/conf.h']],
    [
      'the template among several ports',
      { 'ports/a/conf.h': '', 'ports/b/conf.h': '', 'ports/template/conf.h': '' },
      ['ports/template/conf.h'],
    ],
    [
      'the build, not a namesake for another toolchain',
      { ...BASE, 'ide/conf.h': header(), 'CMakeLists.txt': 'configure_file(conf.h.in gen/conf.h)' },
      ['gen/conf.h'],
    ],
    ['nowhere if the header is committed', { ...BASE, 'include/conf.h': header() }, []],
  ])('%s', async (_, files, expected) => {
    expect((await openProject({ ...USER, ...files })).standInsReachedBy('include/x.h')).toEqual(expected)
  })

  it.each<[string, Files, Files]>([
    ['the call that generates it is gone', BASE, { 'CMakeLists.txt': 'project(x C)' }],
    ['no build file names the new template', { 'CMakeLists.txt': 'project(x C)' }, { ...USER, 'conf.h.in': TEMPLATE }],
    ['the include has the wrong folder', BASE, { 'include/x.h': header('#include "other/conf.h"') }],
    ['only a test has such a header', { 'include/x.h': header(), 'tests/conf.h': header() }, USER],
  ])('leaves an include missing when %s', async (_, base, change) => {
    const { graph } = await openProject(base, change)
    expect(graph.edgesFrom('include/x.h').map(({ to }) => to)).toEqual([undefined])
  })

  it('fills what is unknown so that the line stays valid', async () => {
    const template = '#define A @A@\n#define B "v@B@"\n#if @C@\ntypedef @D@ d;\n@E@ int e[@F@];\n#endif'
    const project = await openProject({ ...USER, 'conf.h.in': template })
    expect(project.files.text('conf.h')).toBe('#define A 0\n#define B "v"\n#if 0\ntypedef int d;\n int e[0];\n#endif')
  })

  it("maps lines to the template's past a value of several lines", async () => {
    const project = await openProject({
      'CMakeLists.txt': cmake('1', 'set(M "#define A\\n#define B")'),
      ...USER,
      'conf.h.in': '@M@\nint f(void);\n',
    })
    expect(project.writtenAt({ path: 'include/conf.h', line: 3 })).toEqual({ path: 'conf.h.in', line: 2 })
  })
})

describe('with a compiler', () => {
  it('compares the API behind a generated switch, and writes nothing to the work tree', async () => {
    const repository = TestRepository.with(BASE).write({
      'include/x.h': header('#include "conf.h"', 'x_size x_other(int);'),
    })
    const report = await repository.check()
    expect(report.findings.filter(({ impact }) => impact === 'source').map(({ symbol }) => symbol)).toEqual(['x_xml'])
    expect(report.headers).toMatchObject([{ path: 'include/x.h', standIns: ['include/conf.h'] }])
    expect(repository.git('status', '--short', '--ignored')).toBe('M include/x.h')
  })

  it("reports a fault on the template's line", async () => {
    const report = await review(BASE, { 'conf.h.in': `${TEMPLATE}int x_dump(FILE *);\n` })
    expect(outline(report, 'not-self-contained')).toEqual(['error not-self-contained conf.h.in:5'])
  })

  it('passes a release that bumps the version', async () => {
    const report = await review(BASE, {
      'CMakeLists.txt': cmake('2.0', ...SETTINGS),
      'include/x.h': header(...API, '#if X_MAJOR < 2', '#error too old', '#endif'),
    })
    expect(outline(report).filter((line) => !line.startsWith('notice'))).toEqual([])
  })

  it.each(['clang', 'gcc'])('asks %s about headers, functions and sizes', async (compiler) => {
    const checks = [
      'check_include_file(stdint.h HAVE_A)',
      'check_include_file(absent.h HAVE_B)',
      'check_symbol_exists(puts stdio.h HAVE_C)',
      'check_function_exists(absent HAVE_D)',
      'check_type_size(short SHORT)',
      'check_type_size(absent_t E)',
    ]
    const template = header(
      ...['A', 'B', 'C', 'D', 'E'].map((name) => `#cmakedefine01 HAVE_${name}`),
      '#define SHORT @SHORT@',
    )
    const insists = header(
      '#include "conf.h"',
      '#if !HAVE_A || HAVE_B || !HAVE_C || HAVE_D || HAVE_E || SHORT != 2',
      '#error wrong',
      '#endif',
    )
    const report = await reviewPartly(
      { 'CMakeLists.txt': cmake('1', ...checks), 'conf.h.in': template },
      { 'include/x.h': insists },
      '--compiler',
      compiler,
    )
    expect([report.headers[0]?.status, outline(report, 'not-self-contained')]).toEqual(['checked', []])
  })

  it('does not blame the change for a value that was guessed', async () => {
    const base = {
      'CMakeLists.txt': cmake('1', 'pick(X_BITS)'),
      'conf.h.in': header('#define X_BITS @X_BITS@'),
      'include/x.h': header('#include "conf.h"'),
    }
    const report = await reviewPartly(base, {
      'include/x.h': header('#include "conf.h"', '#if X_BITS + 0 != 64', '#error', '#endif'),
    })
    expect([report.verdict, report.unchecked[0]?.kind]).toEqual(['pass', 'generated'])
  })

  it('finds by trial a value that the build does not tell', async () => {
    const base = {
      'CMakeLists.txt': cmake('1'),
      'conf.h.in': header('#define X_CALL @X_CALL@'),
      'include/x.h': header('#include "conf.h"', 'X_CALL int x_a(void);'),
    }
    const report = await review(base, { 'include/x.h': header('#include "conf.h"', 'X_CALL int x_a(int);') })
    expect(outline(report)).toEqual(['error function-signature-changed include/x.h:3'])
  })
})

it('does not vouch for a template that no build file fills in and that the base never included', async () => {
  const report = await reviewPartly(
    { 'include/conf.h.in': '#cmakedefine X\n' },
    { 'include/x.h': header('#include "conf.h"') },
  )
  expect(report).toMatchObject({ verdict: 'pass', unchecked: [{ path: 'include/x.h', kind: 'generated' }] })
})

it('knows that a program which CMake runs writes a header', async () => {
  const base = {
    'CMakeLists.txt': 'project(x C)\nexecute_process(COMMAND gen OUTPUT_FILE ${CMAKE_BINARY_DIR}/gen.h)\n',
  }
  const report = await reviewPartly(base, { 'include/x.h': header('#include "gen.h"') })
  expect(report).toMatchObject({
    verdict: 'pass',
    unchecked: [{ kind: 'generated', remedy: expect.stringContaining('--configure') }],
  })
})

it("renders a subproject's generated header beside the project's own of that name", async () => {
  const exporting = (name: string): string =>
    `project(${name} C)\nadd_library(${name} a.c)\ngenerate_export_header(${name} EXPORT_FILE_NAME \${CMAKE_CURRENT_BINARY_DIR}/made/${name}/exports.h)\n`
  const lib = (...lines: string[]) => ({
    'include/lib/lib.h': header('#include <lib/exports.h>', '#include <dep/dep.h>', ...lines),
  })
  const base = {
    ...lib(),
    'CMakeLists.txt': exporting('lib'),
    'third_party/dep/CMakeLists.txt': exporting('dep'),
    'third_party/dep/include/dep/dep.h': header('#include <dep/exports.h>', 'DEP_EXPORT int dep(void);'),
  }
  const { coverage, verdict } = await review(base, lib('LIB_EXPORT int added(void);'))
  expect([verdict, coverage]).toEqual(['pass', 'full'])
})
