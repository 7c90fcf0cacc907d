import { describe, expect, it } from '@jest/globals'
import { header, outline, review, reviewPartly, TestRepository, type Files } from '../support/repository.js'
import { emptyHeaders, openProject } from './build-files/open-project.js'

const install = (...files: string[]): string => `install(FILES ${files.join(' ')} DESTINATION include)\n`

it.each<[string, Files, string, string[], string[]?]>([
  [
    'what is named, even a folder called impl',
    { ...emptyHeaders('a/impl/a.h', 'include/b.h') },
    'named',
    ['a/impl/a.h'],
    ['a'],
  ],
  [
    'what is installed, whatever its folder is called',
    {
      ...emptyHeaders('benchmark/a.h', 'src/detail/b.h', 'include/c.h'),
      'CMakeLists.txt': install('benchmark/a.h', 'src/detail/b.h'),
    },
    'installed',
    ['benchmark/a.h', 'src/detail/b.h'],
  ],
  [
    'the include folder too, if the install is not wholly known',
    {
      ...emptyHeaders('src/a.h', 'src/p.h', 'include/c.h'),
      'CMakeLists.txt': `collect(MORE_H)\n${install('src/a.h', '${MORE_H}')}`,
    },
    'include-folder',
    ['src/a.h', 'include/c.h'],
  ],
  [
    'include folders less their detail',
    emptyHeaders('include/a.h', 'include/detail/b.h', 'src/c.h', 'tests/include/d.h'),
    'include-folder',
    ['include/a.h'],
  ],
  [
    'what links publish',
    {
      ...emptyHeaders('src/a.h', 'src/p.h', 'api/b.h'),
      'include/a.h': { link: '../src/a.h' },
      'include/x': { link: '../api' },
    },
    'include-folder',
    ['src/a.h', 'api/b.h'],
  ],
  [
    'what the examples include',
    { ...emptyHeaders('a.h', 'p.h', 'examples/e.h'), 'examples/e.c': '#include "a.h"\n#include "e.h"\n' },
    'examples',
    ['a.h'],
  ],
  [
    'the include folder of a project that the install list does not speak for',
    { ...emptyHeaders('one/a.h', 'one/include/p.h', 'two/include/b.h'), 'one/CMakeLists.txt': install('a.h') },
    'installed',
    ['one/a.h', 'two/include/b.h'],
  ],
  [
    'nothing of a program, whatever libraries it is linked from',
    {
      ...emptyHeaders('include/a.h'),
      'CMakeLists.txt': 'add_library(core a.c)\nadd_executable(tool main.c)\ninstall(TARGETS tool)',
    },
    'program',
    [],
  ],
  [
    'the plugin header of a program',
    { ...emptyHeaders('a.h', 'plugin.h'), 'CMakeLists.txt': `add_executable(tool main.c)\n${install('plugin.h')}` },
    'installed',
    ['plugin.h'],
  ],
  [
    'a header-only library whose only programs are tests',
    {
      ...emptyHeaders('include/a.h'),
      Makefile: 'run_tests: tests/t.c\n\t$(CC) -o $@ $^\nsizes:\n\tmeasure -o $(BUILDDIR)/sizes.csv\n',
    },
    'include-folder',
    ['include/a.h'],
  ],
  [
    "what the examples include, not a chip maker's include folder",
    { ...emptyHeaders('src/link.h', 'hw/chip/include/regs.h'), 'examples/e.c': '#include "link.h"\n' },
    'examples',
    ['src/link.h'],
  ],
  ['all but tests, as a guess', emptyHeaders('a.h', 'tests/t.h'), 'guess', ['a.h']],
])('takes for public %s', async (...[, files, kind, expected, globs]) => {
  const project = await openProject(files, undefined, { public: globs })
  expect([project.publicOrigin().kind, project.headers().filter(project.isPublic)]).toEqual([kind, expected])
})

it('reads the install list of a subfolder that is named like one of tests', async () => {
  const lists = { 'CMakeLists.txt': 'add_subdirectory(benchmark)', 'benchmark/CMakeLists.txt': install('a.h') }
  const project = await openProject({ ...emptyHeaders('benchmark/a.h', 'p.h'), ...lists })
  expect(project.headers().filter(project.isPublic)).toEqual(['benchmark/a.h'])
})

it('lets an install list that the change adds speak for the base too', async () => {
  const head = await openProject(emptyHeaders('a.h', 'p.h', 'gone.h'), {
    'CMakeLists.txt': install('a.h'),
    'gone.h': null,
  })
  expect(['a.h', 'p.h', 'gone.h'].map((path) => head.history?.base.isPublic(path))).toEqual([true, false, false])
})

describe('a header that is dropped from the install', () => {
  const BASE = { ...emptyHeaders('a.h', 'b.h'), 'CMakeLists.txt': install('a.h', 'b.h') }
  it.each<[string, Files, string[]]>([
    ['is found', { 'CMakeLists.txt': install('a.h') }, ['b.h']],
    [
      'is not one that an option now selects',
      { 'CMakeLists.txt': `${install('a.h')}option(B "" OFF)\nif(B)\n${install('b.h')}endif()` },
      [],
    ],
    ['is not one that a new command may install', { 'CMakeLists.txt': `${install('a.h')}ship(b.h)` }, []],
    ['is not one that a pattern now covers', { 'CMakeLists.txt': `file(GLOB H *.h)\n${install('${H}')}` }, []],
    [
      'is not one whose build system is replaced',
      { 'CMakeLists.txt': null, 'meson.build': "install_headers('a.h', 'b.h')" },
      [],
    ],
  ])('%s', async (_, change, expected) => {
    expect((await openProject(BASE, change)).droppedFromInstall().map(({ path }) => path)).toEqual(expected)
  })
})

describe('with a compiler', () => {
  it('a program has no API and no bump, as `explain` and `init` say', async () => {
    const repository = TestRepository.with({
      Makefile: 'tool: main.o\n\t$(CC) -o $@ $^\n',
      'main.c': '#include "a.h"\n',
      'a.h': header('struct s { int a; };', 'int gone(void);'),
    }).write({ 'a.h': header('struct s { long a; };') })
    const report = await repository.check()
    expect([report.bump, outline(report)]).toEqual(['none', []])
    expect(report.notes).toEqual([expect.stringContaining('no compilation database: 1 source file')])
    expect((await repository.cli(['explain', 'a.h'])).stdout).toContain('header of a program')
    await repository.cli(['init'])
    expect(repository.read('.headerproof.yml')).toContain('This project is a program')
  })

  it('an empty `public` says so of any project', async () => {
    const base = { '.headerproof.yml': 'public: []\n', 'include/a.h': header('int gone(void);') }
    const report = await review(base, { 'include/a.h': header() })
    expect([report.bump, outline(report)]).toEqual(['none', []])
    expect((await TestRepository.with(base).cli(['explain', 'include/a.h'])).stdout).toContain('header of a program')
  })

  it('a break in a header that may be installed is a warning and a gap, and an addition is neither', async () => {
    const base = {
      'CMakeLists.txt': `${install('a.h')}collect(MORE_H)\n${install('api/${MORE_H}')}`,
      ...Object.fromEntries(['a.h', 'api/b.h', 'api/c.h', 'src/p.h'].map((file) => [file, header('int f(void);')])),
      'include/d.h': header(),
    }
    const report = await reviewPartly(base, {
      'api/b.h': header(),
      'api/c.h': header('int f(void);', 'int g(void);'),
      'src/p.h': header(),
    })
    expect(outline(report)).toEqual(['warning function-removed api/b.h:1'])
    expect(report.unchecked).toMatchObject([{ path: 'api/b.h', reason: expect.stringContaining('CMakeLists.txt') }])
  })
})

describe('a public glob that matches nothing', () => {
  const changed = () =>
    TestRepository.with({ 'include/a.h': header() }).write({ 'include/a.h': header('int a(void);') })

  it('stops the run if it is the only one', async () => {
    const { status, stderr } = await changed().cli(['check', '--base', 'HEAD', '--public', 'inlcude'])
    expect([status, stderr]).toEqual([2, expect.stringContaining('No header matches `public`: `inlcude`')])
  })

  it('makes the run partial beside one that matches', async () => {
    const { coverage, unchecked } = await changed().checkPartly('--public', 'include', '--public', 'api')
    expect([coverage, unchecked.map(({ path }) => path)]).toEqual(['partial', ['api']])
  })
})
