import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import {
  header,
  outline,
  review,
  reviewPartly,
  scratchFolder,
  TestRepository,
  type Files,
} from '../../support/repository.js'

const INCLUDE_CORE = '#include "core.h"'
const plainHeaders = (count: number): Files =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`include/p${n}.h`, header(INCLUDE_CORE, `int p${n}(void);`)]),
  )
const withCore = (...lines: string[]): Files => ({ 'm.c': 'int m;\n', 'include/core.h': header(...lines) })
const broken = ({ findings }: Report): (string | undefined)[] =>
  findings.filter(({ rule }) => rule === 'breaks-dependent').map(({ message }) => /breaks (\S+?):/.exec(message)?.[1])

describe('joint units', () => {
  it('lists every one of 250 dependents as checked', async () => {
    const { headers } = await review({ ...plainHeaders(250), ...withCore() }, withCore('int added(void);'))
    expect(headers.filter((one) => one.status === 'checked' && one.interface === 'changed')).toHaveLength(251)
  })

  it('finds the one member that breaks, and passes two that only clash with each other', async () => {
    const base = {
      ...plainHeaders(4),
      ...withCore('struct box { int width; };'),
      'include/x.h': header(INCLUDE_CORE, 'typedef int id;'),
      'include/y.h': header(INCLUDE_CORE, 'typedef long id;'),
      'include/z.h': header(INCLUDE_CORE, 'static inline int z(void) { int depth = 1; return depth; }'),
    }
    const report = await reviewPartly(base, withCore('struct box { int width; };', '#define depth 3'))
    expect(broken(report)).toEqual(['include/z.h'])
  })

  it('finds a new macro that breaks a library header in only one order of includes', async () => {
    const base = {
      ...plainHeaders(2),
      ...withCore(),
      'include/a.h': header('#include <time.h>', INCLUDE_CORE),
      'include/z.h': header(INCLUDE_CORE, '#include <time.h>'),
    }
    expect(broken(await reviewPartly(base, withCore('#define tm_year 1')))).toEqual(['include/z.h'])
  })

  it.each([
    ['gets the macro only now', [INCLUDE_CORE]],
    ['sets up the definer too late now', [INCLUDE_CORE, '#define WANTS_OLD 1', '#include "config.h"']],
  ])('compares a dependent that %s', async (_, includes) => {
    const base = {
      ...plainHeaders(3),
      ...withCore(),
      'include/config.h': header('#ifndef WANTS_OLD', '#define LIB_MODERN 1', '#endif'),
      'include/z.h': header(...includes, '#ifndef LIB_MODERN', 'int legacy(void);', '#endif'),
    }
    const { findings } = await reviewPartly(base, withCore('#include "config.h"'))
    expect(findings.filter(({ rule }) => rule === 'function-removed')).toMatchObject([{ symbol: 'legacy' }])
  })

  it('finds a dependent that loses a function which a macro names', async () => {
    const declare = (...lines: string[]): Files => withCore('#define LIB_OPEN lib_open', ...lines)
    const base = {
      ...plainHeaders(3),
      ...declare('int LIB_OPEN(void);'),
      'include/a.h': header(INCLUDE_CORE, 'int lib_open(void);'),
      'include/z.h': header(INCLUDE_CORE, 'static int (*const opener)(void) = lib_open;'),
    }
    expect(broken(await reviewPartly(base, declare()))).toEqual(['include/z.h'])
  })

  it('tells once what two headers show under aliases of their own', async () => {
    const cursor = (...members: string[]): Files => ({
      'include/cursor.hpp': header('namespace lib::detail {', 'struct cursor {', ...members, '};', '}'),
    })
    const showing = (text: string): string => header('#include "cursor.hpp"', `namespace lib { ${text} }`)
    const base = {
      ...cursor('void back();'),
      'include/a.hpp': showing('struct list { using iterator = detail::cursor; };'),
      'include/b.hpp': showing('using iterator = detail::cursor;'),
    }
    const { findings } = await TestRepository.with(base).write(cursor()).checkPartly('--exhaustive')
    expect(findings.map(({ symbol }) => symbol)).toEqual(['lib::iterator::back'])
  })

  it('gives shards that merge to the report of one run', async () => {
    const base = {
      ...plainHeaders(5),
      ...withCore('#include <stdio.h>'),
      'include/z.h': header('#include "p1.h"', 'FILE *z(void);'),
    }
    const repository = TestRepository.with(base).write(withCore())
    const folder = scratchFolder()
    for (const index of [1, 2])
      fs.writeFileSync(`${folder}/${index}.json`, JSON.stringify(await repository.checkPartly('--shard', `${index}/2`)))
    const whole = await repository.checkPartly()
    expect(broken(whole)).toEqual(['include/z.h'])
    expect(await repository.json('merge', folder)).toEqual(whole)
  })

  it('stops at max-dependents where that is set, and says so', async () => {
    const base = { ...plainHeaders(3), ...withCore(), '.headerproof.yml': 'max-dependents: 2\n' }
    const { unchecked } = await reviewPartly(base, withCore('int added(void);'))
    expect(unchecked).toMatchObject([{ path: 'include/p2.h', kind: 'limit' }])
  })
})

describe('a dependent that cannot be compiled here', () => {
  const base = {
    ...withCore('typedef int id;', 'typedef int tag;'),
    'src/tls.h': header('#include <acmetls/session.h>', INCLUDE_CORE, 'id attach(acme_session *session);'),
  }

  it('leaves the coverage full if it uses nothing that changed', async () => {
    expect((await reviewPartly(base, withCore('typedef int id;', 'typedef long tag;'))).coverage).toBe('full')
  })

  it('is compiled with an empty stand-in if it is public', async () => {
    const offered = { ...base, 'src/tls.h': null, 'include/tls.h': base['src/tls.h'] }
    const { headers } = await review(offered, withCore('typedef int id;', 'typedef long tag;'))
    expect(headers[1]).toMatchObject({ path: 'include/tls.h', status: 'checked', standIns: ['acmetls/session.h'] })
  })

  it('makes it partial otherwise', async () => {
    const { unchecked } = await reviewPartly(base, withCore('typedef long id;', 'typedef int tag;'))
    expect(unchecked.map(({ path }) => path)).toEqual(['src/tls.h'])
  })
})

it('names the old error that keeps the API of a dependent from being compared', async () => {
  const base = { ...withCore('typedef int id;'), 'include/old.h': header(INCLUDE_CORE, 'id old(nowhere n, id i);') }
  const { unchecked } = await reviewPartly(base, withCore('typedef long id;'))
  expect(unchecked).toMatchObject([{ reason: expect.stringMatching(/include\/old\.h:3: .*nowhere/) }])
})

it('leaves out a private piece of a source that it has no flags for', async () => {
  const base = {
    ...withCore(),
    'src/table.inc': `${INCLUDE_CORE}\nROW(first)\n`,
    'src/rows.c': '#define ROW(name) int name;\n#include "table.inc"\n',
  }
  const { headers } = await review(base, withCore('int added(void);'))
  expect(headers.map(({ path }) => path)).toEqual(['include/core.h'])
})

it('finds a dependent that loses a name, though its neighbours get that name from a library', async () => {
  const base = {
    ...plainHeaders(3),
    ...withCore('int abs(int);'),
    'include/a.h': header('#include <stdlib.h>', INCLUDE_CORE),
    'include/y.h': header(INCLUDE_CORE, 'static int (*const size_of)(int) = abs;'),
    'include/z.h': header('#include "y.h"'),
  }
  expect(broken(await reviewPartly(base, withCore()))).toContain('include/y.h')
})

describe('what else a change can break', () => {
  const database = { 'compile_commands.json': '[{"directory": ".", "file": "a.c", "command": "cc -Iinclude -c a.c"}]' }

  it('a source that the change also touches', async () => {
    const base = { ...database, ...withCore('#include <stdio.h>'), 'a.c': `${INCLUDE_CORE}\nFILE *log;\n` }
    const report = await review(base, { ...withCore(), 'a.c': `${INCLUDE_CORE}\nint n;\nFILE *log;\n` })
    expect(broken(report)).toEqual(['a.c'])
  })

  it('but not by a slip in the new lines of that source', async () => {
    const base = { ...database, ...withCore(), 'a.c': `${INCLUDE_CORE}\n` }
    expect(broken(await review(base, { ...withCore('int f(void);'), 'a.c': `${INCLUDE_CORE}\nslip n;\n` }))).toEqual([])
  })

  it('a header that includes a source file', async () => {
    const base = { 'impl.c': 'typedef int id;\n', 'lib.h': header('#include "impl.c"', 'id f(void);'), 'other.c': '' }
    expect(broken(await reviewPartly(base, { 'impl.c': '' }))).toEqual(['lib.h'])
    expect((await review(base, { 'other.c': 'int n;\n' })).headers).toEqual([])
  })

  it('a module interface', async () => {
    const base = {
      'src/lib.hpp': header('namespace lib { int f(); int g(); }'),
      'src/lib.cppm':
        'module;\n#include "lib.hpp"\nexport module lib;\nexport namespace lib { using lib::g; }\nexport { int h(); }\n',
    }
    expect(broken(await review(base, { 'src/lib.hpp': header('namespace lib { int f(); }') }))).toEqual([
      'src/lib.cppm',
    ])
    expect(broken(await review(base, { 'src/lib.hpp': header('namespace lib { int g(); }') }))).toEqual([])
  })

  it('a header that names its include with a macro', async () => {
    const base = {
      ...withCore('typedef int id;'),
      'include/a.h': header('#define QUOTE(name) #name', '#include QUOTE(core.h)', 'id a(void);'),
    }
    expect(broken(await reviewPartly(base, withCore()))).toEqual(['include/a.h'])
  })

  it('the includers and the clients of a link that is retargeted', async () => {
    const base = {
      'm.c': 'int m;\n',
      'v1/w.h': header('typedef int id;', 'int gone(void);'),
      'v1/only.h': header('int only(void);'),
      'v2/w.h': header('int other(void);'),
      'include/lib': { link: '../v1' },
      'include/a.h': header('#include <lib/w.h>', 'id a(void);'),
    }
    const report = await reviewPartly(base, { 'include/lib': { link: '../v2' } })
    expect(broken(report)).toEqual(['include/a.h'])
    expect(report.findings.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(['gone', 'include/lib/only.h']))
  })

  it('a header that reaches a moved submodule through another of its files', async () => {
    const dependency = TestRepository.with({
      'include/dep.h': header('#include "types.h"'),
      'include/types.h': header('typedef int id;'),
    })
    const repository = new TestRepository()
    repository.git('submodule', 'add', dependency.root, 'libs/dep')
    repository.commit({ 'm.c': 'int m;\n', 'include/a.h': header('#include <dep.h>', 'id a(void);') })
    new TestRepository(repository.path('libs/dep')).commit({ 'include/types.h': header() })
    expect(broken(await repository.checkPartly())).toEqual(['include/a.h'])
  })

  it.each([
    ['include/zip', 'include/unzip', '', ['error header-removed CMakeLists.txt:2']],
    ['include/zip', 'include/v2/zip', '', ['warning header-removed CMakeLists.txt:2']],
    ['include/zip', 'include/v2/zip', 'target_include_directories(z INTERFACE $<INSTALL_INTERFACE:include/v2>)', []],
    ['include/zip-1.0/zip', 'include/zip-1.1/zip', '', []],
  ])('the clients of a header that is installed to %s, then to %s %s', async (before, after, more, expected) => {
    const install = (folder: string, last = ''): Files => ({
      'CMakeLists.txt': `project(x C)\ninstall(FILES zip/a.h DESTINATION ${folder})\nadd_library(z INTERFACE)\n${last}\n`,
    })
    const base = { 'zip/a.h': header('int a(void);'), 'a.c': '#include <zip/a.h>\n', ...install(before) }
    expect(outline(await review(base, install(after, more)))).toEqual(expected)
  })

  it('a template whose output is committed too, and left as it was', async () => {
    const conf = (...lines: string[]): string => header('#define Z_LEVELS 9', ...lines)
    const base = {
      'CMakeLists.txt':
        'project(z C)\nconfigure_file(zconf.h.in zconf.h)\ninstall(FILES ${CMAKE_BINARY_DIR}/zconf.h DESTINATION include)\n',
      'zconf.h.in': conf('#cmakedefine Z_SMALL', 'typedef int z_size;'),
      'zconf.h': conf('typedef int z_size;'),
    }
    expect(outline(await review(base, { 'zconf.h.in': conf('#cmakedefine Z_SMALL') }))).toEqual([
      'error type-removed zconf.h.in:3',
    ])
    expect(outline(await review(base, { 'zconf.h.in': conf('typedef int z_size;', '#cmakedefine Z_SMALL') }))).toEqual(
      [],
    )
  })

  it('the clients of a header that is no longer installed', async () => {
    const install = (files: string): Files => ({
      'CMakeLists.txt': `project(x C)\ninstall(FILES\n${files}DESTINATION include)\n`,
    })
    const base = { 'a.h': header('int a(void);'), 'b.h': header('int b(void);'), ...install('a.h\nb.h\n') }
    const report = await review(base, install('a.h\n'))
    expect([report.bump, ...outline(report)]).toEqual(['major', 'error header-removed CMakeLists.txt:4'])
    expect((await review(base, install('b.h\na.h\n'))).bump).toBe('none')
  })
})

it('finds, in the folder of one project, what a change to another breaks there', async () => {
  const repository = TestRepository.with({
    'log/include/log/l.h': header('#include <stdint.h>', 'int log_open(void);'),
    'net/include/net/n.h': header('#include <log/l.h>', 'int net_open(uint8_t port);'),
    'log/.headerproof.yml': 'public: [include]\n',
    'net/.headerproof.yml': 'flags: [-I../log/include]\n',
  })
  const inNet = async (): Promise<Report> =>
    JSON.parse((await repository.cli(['check', '.', '--base', 'HEAD', '--format', 'json'], {}, 'net')).stdout) as Report
  repository.write({
    'log/include/log/l.h': header('#include <stdint.h>', 'int log_start(void);'),
    'log/.headerproof.yml': null,
  })
  expect(await inNet()).toMatchObject({ verdict: 'pass', coverage: 'full', notes: [] })
  repository.write({ 'log/include/log/l.h': header('int log_open(void);') })
  expect(outline(await inNet(), 'breaks-dependent')).toEqual(['error breaks-dependent log/include/log/l.h:2'])
})

it('finds, among headers that share a parse, the one whose overload a new one competes with', async () => {
  const core = (...lines: string[]): Files => ({ 'include/core.hpp': header('struct Shape {};', ...lines) })
  const user = (line: string): string => header('#include "core.hpp"', line)
  const base = {
    ...core(),
    'include/a.hpp': user('void draw(Shape);'),
    'include/b.hpp': user('void fill(Shape);'),
    'include/z.hpp': user('void scale(Shape, int);'),
  }
  const { findings } = await review(base, core('void scale(Shape, int, bool = true);'))
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { rule: 'overload-added', witness: expect.stringContaining('<z.hpp>') },
  ])
})

it('finds in headers that share a parse what it finds in each alone', async () => {
  const user = (name: string): Files => ({
    [`include/${name}.hpp`]: header(
      '#include "core.hpp"',
      `struct ${name} { Id id; int more; };`,
      `template <class T> T ${name}_of(T x) { return detail::pass(x); }`,
    ),
  })
  const core = (type: string, body: string): Files => ({
    'include/core.hpp': header(
      `struct Id { ${type} value; };`,
      `namespace detail { template <class T> T pass(T x) { return ${body}; } }`,
    ),
  })
  const repository = TestRepository.with({ ...core('int', 'x'), ...user('A'), ...user('B'), ...user('C') }).write(
    core('long', 'x + 0'),
  )
  const { findings } = await repository.check()
  expect(findings.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(['A', 'B', 'C', 'A_of', 'B_of', 'C_of']))
  expect(findings).toEqual((await repository.check('--exhaustive')).findings)
})
