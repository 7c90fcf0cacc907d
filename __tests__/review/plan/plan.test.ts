import { describe, expect, it } from '@jest/globals'
import { withWorkspace } from '../../../src/compile/workspace/workspace.js'
import { Repository } from '../../../src/git/repository.js'
import { readScope } from '../../../src/project/scope.js'
import { makePlan, type Plan } from '../../../src/review/plan/plan.js'
import { readConfig } from '../../../src/review/pipeline/read-config.js'
import { header, outline, review, TestRepository, type Files } from '../../support/repository.js'

async function planFor(base: Files, change: Files): Promise<Plan> {
  const options = { cwd: TestRepository.with(base).write(change).root, base: 'HEAD' }
  const scope = await readScope(await Repository.open(options.cwd), options)
  const given = { paths: [], withSources: false, unreadSubmodules: [], configurations: [undefined], readsApi: true }
  return withWorkspace(scope, await readConfig(scope), options, ({ head }) =>
    Promise.resolve(makePlan(head.project, given)),
  )
}

const CORE = 'include/core.hpp'
const nameOf = (path: string): string => path.replace(/.*\/|\..*/g, '')

/** A change to core.hpp, which three plain headers include, and so does each of `others` at its `@`. */
async function scheduleFor(before: string, after: string, others: Record<string, string> = {}) {
  const texts = { p1: '@', p2: '@', p3: '@', ...others }
  const files = Object.entries(texts).map(([name, text]): [string, string] => [
    `include/${name}.hpp`,
    header(text.replace('@', '#include "core.hpp"\n')),
  ])
  const plan = await planFor({ ...Object.fromEntries(files), [CORE]: header(before) }, { [CORE]: header(after) })
  const dependents = [...plan.all.values()].filter(({ involvement }) => involvement === 'affected')
  const units = plan.groups.flatMap((group) => group.units.map(({ members }) => members.map(nameOf)))
  return {
    compared: dependents.filter(({ keepsApi }) => !keepsApi).map(({ path }) => nameOf(path)),
    units,
    areJoined: (a: string, b: string) => units.some((members) => members.includes(a) && members.includes(b)),
    canBreak: (name: string) => plan.impact?.canBreak(`include/${name}.hpp`),
  }
}

describe('whose API is compared', () => {
  const BOX = (members: string): string => `struct Box { int width; ${members} };`
  it.each<[string, string, string, Record<string, string>, string[]]>([
    ['nobody, for an added function', 'int f();', 'int f();\nint g();', { a: '@int a();' }, []],
    ['nobody, for an added member function', BOX(''), BOX('int area();'), { a: '@Box a();' }, []],
    [
      'nobody, for a new body of a plain function',
      'inline int f() { return 1; }',
      'inline int f() { return 2; }',
      { a: '@template <class T> int a() { return f(); }' },
      [],
    ],
    [
      'the users of a class that gains a field',
      BOX(''),
      BOX('int depth;'),
      { a: '@struct A { Box box; };', b: '#include "a.hpp"\nA b();' },
      ['a', 'b'],
    ],
    [
      'the users of a macro, through another',
      '#define N 1',
      '#define N 2',
      { a: '@#define M N', b: '#include "a.hpp"\nextern int b[M];' },
      ['a', 'b'],
    ],
    [
      'a class with several bases, of which one gains a member',
      BOX(''),
      BOX('int area();'),
      { a: '@struct Mid : Box {};', b: '#include "a.hpp"\nstruct Flat { int area(); };\nstruct B : Mid, Flat {};' },
      ['b'],
    ],
    ['a class whose member a new macro renames', '', '#define area size', { a: '@struct A { int area(); };' }, ['a']],
    ['a header whose condition may turn', '#define NEW 1', '#define NEW 0', { a: '@#if NEW\nint a();\n#endif' }, ['a']],
    [
      'a template that calls a changed helper',
      'namespace detail { template <class T> int help(T) { return 1; } }',
      'namespace detail { template <class T> int help(T t) { return t.size(); } }',
      { a: '@template <class T> int a(T t) { return detail::help(t); }' },
      ['a'],
    ],
    [
      'a class whose private base loses a member',
      'namespace detail { struct Base { int f(); }; }',
      'namespace detail { struct Base { }; }',
      { a: '@struct A : detail::Base {};' },
      ['a'],
    ],
    [
      'a header that selects other lines of it',
      '#ifdef MORE\nint f();\n#endif',
      '#ifdef MORE\n#endif',
      { a: '#define MORE\n@' },
      ['a'],
    ],
    [
      'everybody, where a macro declared what is gone',
      '#define D(x) int x##_f();\nD(a)\n',
      '#define D(x) int x##_f();',
      {},
      ['p1', 'p2', 'p3'],
    ],
  ])('%s', async (_, before, after, others, expected) => {
    expect((await scheduleFor(before, after, others)).compared).toEqual(expected)
  })
})

describe('joint units', () => {
  it('puts all in one for an addition', async () => {
    expect((await scheduleFor('int f();', 'int f();\nint g();')).units).toEqual([['p1', 'p2', 'p3']])
  })

  it('lets a header that loses an include follow only what it includes itself', async () => {
    const others = { a: '#include <stdio.h>\n@', b: '#include "p3.hpp"' }
    const { areJoined, units } = await scheduleFor('#include <stdio.h>', '', others)
    expect([areJoined('p1', 'p2'), areJoined('p3', 'b')]).toEqual([false, true])
    expect(units.filter((members) => members.includes('a')).map((members) => members.at(-1))).toEqual(['a'])
  })

  it('keeps a header that defines a switch apart from one that tests it', async () => {
    const others = { a: '@#define FAST', b: '@#ifndef FAST\nint slow();\n#endif' }
    expect((await scheduleFor('int f();\nint g();', 'int f();', others)).areJoined('a', 'b')).toBe(false)
  })
})

describe('what a change can break', () => {
  it.each<[string, string, string, string, boolean]>([
    ['not a file that names nothing of it', 'int f();\nint g();', 'int g();', 'inline int a() { return g(); }', false],
    ['a file that calls what is gone', 'int f();', '', 'inline int a() { return f(); }', true],
    [
      'a file that pastes its name',
      'int get_x();',
      '',
      '#define GET(n) get_##n()\ninline int a() { return GET(x); }',
      true,
    ],
    [
      'a file that names the operand of an operator',
      'struct M { int m; };\nbool operator<(M, M);',
      'struct M { int m; };',
      'M a();',
      true,
    ],
    ['a file that has a new name already', 'int f();', 'int f();\n#define depth 1', 'int a(int depth);', true],
    ['a file that loses an include', '#include <stdio.h>', '', 'int a();', true],
  ])('%s', async (_, before, after, text, expected) => {
    expect((await scheduleFor(before, after, { a: `@${text}` })).canBreak('a')).toBe(expected)
  })
})

describe('a change to the build alone', () => {
  const LIBRARY = {
    'src/a.c': 'int x;\n',
    'include/a.h': header('#ifdef WIDE', 'long a(void);', '#endif'),
    'include/b.h': header('int b(void);'),
  }
  const cmake = (line: string): Files => ({
    'CMakeLists.txt': `project(x C)\nadd_library(x SHARED src/a.c)\ntarget_include_directories(x PUBLIC include)\n${line}\n`,
  })
  const planned = async (base: Files, change: Files): Promise<string[]> => [
    ...(await planFor({ ...LIBRARY, ...base }, change)).all.keys(),
  ]

  it('plans the headers that use a define which clients lose', async () => {
    expect(await planned(cmake('target_compile_definitions(x PUBLIC WIDE)'), cmake(''))).toEqual(['include/a.h'])
  })

  it('plans nothing for a private define', async () => {
    expect(await planned(cmake('target_compile_definitions(x PRIVATE WIDE)'), cmake(''))).toEqual([])
  })

  it('plans the header of a symbol that leaves the version script', async () => {
    const script = (symbols: string): Files => ({ 'x.map': `X {\nglobal:\n${symbols}local: *;\n};\n` })
    const build = cmake('target_link_options(x PRIVATE "-Wl,--version-script=${CMAKE_SOURCE_DIR}/x.map")')
    expect(await planned({ ...build, ...script('a;\nb;\n') }, script('a;\n'))).toEqual(['include/b.h'])
  })
})

it('checks a header that the build installs from a folder which only sounds vendored', async () => {
  const files = (folder: string): [Files, Files] => [
    {
      'CMakeLists.txt': `project(x C)\ninstall(FILES ${folder}/a.h DESTINATION include)\n`,
      [`${folder}/a.h`]: header('int a(void);', 'int b(int);'),
    },
    { [`${folder}/a.h`]: header('int a(void);') },
  ]
  expect(outline(await review(...files('extern')))).toEqual(['error function-removed extern/a.h:2'])
  expect(outline(await review(...files('third_party')))).toEqual([])
})
