import { expect, it } from '@jest/globals'
import { header, outline, review, TestRepository } from '../../support/repository.js'

it('compiles firmware for the machine of its Makefile', async () => {
  const sized = (size: number): string =>
    header('#include <stdint.h>', `_Static_assert(sizeof(void *) == ${size}, "");`)
  const base = {
    Makefile:
      'CC = arm-none-eabi-gcc\nCFLAGS = -mcpu=cortex-m4 -mthumb -mof-gcc-only\nfw.elf: fw.o\n\t$(CC) -o $@ $^\n',
    'fw.c': '#include "right.h"\n#include "wrong.h"\n',
    'right.h': header(),
    'wrong.h': header(),
  }
  expect(outline(await review(base, { 'right.h': sized(4), 'wrong.h': sized(8) }), 'not-self-contained')).toEqual([
    'error not-self-contained wrong.h:3',
  ])
})

it.each([
  ['PUBLIC', ['include/a.h', 'src/p.h'], []],
  ['PRIVATE', ['src/p.h'], ['error not-self-contained include/a.h:4']],
])('gives a %s option of a library to %j', async (audience, _, expected) => {
  const extended = header(
    'struct base { int id; };',
    'struct derived { struct base; };',
    'static inline int id_of(struct derived *d) { return d->id; }',
  )
  const lines = [
    'project(x C)',
    'add_library(x src/x.c)',
    'target_include_directories(x PUBLIC include)',
    `target_compile_options(x ${audience} -fms-extensions -fplugin=./x.so)`,
  ]
  const base = { 'CMakeLists.txt': lines.join('\n'), 'src/x.c': '', 'include/a.h': header(), 'src/p.h': header() }
  const report = await review(base, { 'include/a.h': extended, 'src/p.h': extended })
  expect(outline(report, 'not-self-contained')).toEqual(expected)
})

it("compares the API as clients see it, without the library's private defines", async () => {
  const watch = (...lines: string[]): string => header('struct watch {', 'long seconds;', ...lines, '};')
  const repository = TestRepository.with({
    'CMakeLists.txt':
      'add_library(x x.c)\ntarget_include_directories(x PUBLIC include)\ntarget_compile_definitions(x PRIVATE FINE)',
    'x.c': '#include "x.h"\n',
    'include/x.h': watch('long nanos;'),
  })
  const command = { directory: repository.root, file: 'x.c', command: 'cc -DFINE -Iinclude -c x.c' }
  repository.commit({ 'compile_commands.json': JSON.stringify([command]) })
  const { findings } = await repository.write({ 'include/x.h': watch('#ifdef FINE', 'long nanos;', '#endif') }).check()
  expect(findings.filter(({ impact }) => impact === 'source').map(({ symbol }) => symbol)).toEqual(['watch::nanos'])
})
