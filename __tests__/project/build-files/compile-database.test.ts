import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import { Repository } from '../../../src/git/repository.js'
import { workTree } from '../../../src/git/tree.js'
import { UsageError } from '../../../src/model/errors.js'
import { parseEntries } from '../../../src/project/build-files/database/parse-entries.js'
import { CompileDatabase } from '../../../src/project/build-files/database/compile-database.js'
import { toArguments } from '../../../src/toolchain/flags.js'
import { needProgram } from '../../support/needs.js'
import { header, outline, TestRepository, type Files } from '../../support/repository.js'

const SOURCES = {
  '.gitignore': 'build/\n',
  'src/other.c': '',
  'src/lib.c': '#include "a.h"\n',
  'src/pch.h': header('#include <stdio.h>'),
}

function withDatabase(
  command: (root: string) => object,
  extra: Files = {},
  save = (text: string) => Buffer.from(text),
): TestRepository {
  const repository = TestRepository.with({ ...SOURCES, ...extra })
  const directory = repository.path('build')
  const entries = [
    { directory, file: '../src/other.c', command: 'cc -DOTHER -c ../src/other.c' },
    { directory, file: '../src/lib.c', ...command(repository.root) },
  ]
  return repository.write({ 'build/compile_commands.json': save(JSON.stringify(entries)) })
}

const NEEDS_FLAGS = { 'include/a.h': header('#if !defined(OTHER) && WIDTH == 2', 'int dump(FILE *);', '#endif') }
const FOUND = ['error not-self-contained include/a.h:3']

it.each([
  [
    'a command behind a launcher',
    (root: string) => ({
      command: `ccache /usr/bin/gcc -I${root}/include "-DWIDTH=1 + 1" -Werror -MD -MF x.d -o x.o -c ../src/lib.c`,
    }),
  ],
  ['arguments', () => ({ arguments: ['gcc', '-isystem', '../include', '-D', 'WIDTH=2', '-c', '../src/lib.c'] })],
  ['a response file', () => ({ command: 'gcc @../flags.rsp -c ../src/lib.c' })],
  [
    'a precompiled header, which would hide the fault',
    () => ({ command: 'gcc -DWIDTH=2 -include ../src/pch.h -c ../src/lib.c' }),
  ],
  [
    "another compiler's flags",
    () => ({ command: 'gcc -DWIDTH=2 -fconcepts-ts -mno-such-thing -fconserve-stack -c ../src/lib.c' }),
  ],
])('borrows the flags of an includer from %s', async (_, command) => {
  const repository = withDatabase(command, { 'flags.rsp': '-I../include\n-DWIDTH=2\n' }).write(NEEDS_FLAGS)
  expect(outline(await repository.check())).toEqual(FOUND)
})

it('reads a database saved as UTF-16', async () => {
  const repository = withDatabase(
    () => ({ command: 'cc -DWIDTH=2' }),
    {},
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  )
  expect(outline(await repository.write(NEEDS_FLAGS).check())).toEqual(FOUND)
})

it('runs no program and writes no file that the database names', async () => {
  const repository = withDatabase((root) => ({
    command: `${root}/bin/gcc -DWIDTH=2 -B${root}/bin -wrapper ${root}/bin/gcc -Wp,-MD,${root}/written -MF ${root}/written -MD`,
  }))
  repository.write({ ...NEEDS_FLAGS, 'bin/gcc': `#!/bin/sh\ntouch ${repository.path('written')}\n` })
  fs.chmodSync(repository.path('bin/gcc'), 0o755)
  const { status } = await repository.cli(['check', '--base', 'HEAD'], {
    PATH: `${repository.path('bin')}:${process.env.PATH ?? ''}`,
  })
  expect([status, fs.existsSync(repository.path('written'))]).toEqual([1, false])
})

it('refuses a database that is not one', async () => {
  const { status, stderr } = await TestRepository.with({ 'compile_commands.json': '[{"file": 1}]' }).cli([
    'check',
    '--all',
  ])
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('compile_commands.json is not a valid compilation database: entry 0.directory'),
  ])
})

describe('as tools write it', () => {
  async function readerFor(repository = TestRepository.with(SOURCES)) {
    const { tree } = await workTree(await Repository.open(repository.root), 'added')
    const file = 'build/compile_commands.json'
    return (json: string) => new CompileDatabase(file, parseEntries(json, file), tree)
  }

  function flagsOf(database: CompileDatabase, source: string): string {
    const command = database.commandFor(source)
    return [command?.language, ...(command?.options.flatMap(toArguments) ?? [])].join(' ')
  }

  it('ninja -t compdb lists phony steps, generators and links too', async () => {
    const rules = [
      'rule cc',
      ' command = cd . && cc -DWIDTH=2 -c $in -o $out && :',
      'rule copy',
      ' command = cp $in $out',
    ]
    const steps = [
      'copy.c: copy ../src/lib.c',
      'listed: phony ../src/other.c',
      'lib.o: cc ../src/lib.c',
      'all: phony lib.o',
    ]
    const repository = TestRepository.with(SOURCES).write({
      'build/build.ninja': [...rules, ...steps.map((step) => `build ${step}`), ''].join('\n'),
    })
    const json = execFileSync(needProgram('ninja'), ['-t', 'compdb'], {
      cwd: repository.path('build'),
      encoding: 'utf8',
    })
    const database = (await readerFor(repository))(json)
    expect([database.sources, flagsOf(database, 'src/lib.c')]).toEqual([['src/lib.c'], 'c -DWIDTH=2'])
  })

  it("CMake's unity build names only the file that joins the sources", async () => {
    const lists = 'project(x C)\nadd_library(x src/lib.c src/other.c)\ntarget_compile_definitions(x PRIVATE WIDTH=2)\n'
    const repository = TestRepository.with({ ...SOURCES, 'CMakeLists.txt': lists })
    const options = ['CMAKE_UNITY_BUILD', 'CMAKE_EXPORT_COMPILE_COMMANDS', 'CMAKE_C_COMPILER_FORCED'].map(
      (name) => `-D${name}=ON`,
    )
    execFileSync(needProgram('cmake'), ['-S', '.', '-B', 'build', ...options], { cwd: repository.root, stdio: 'pipe' })
    const database = (await readerFor(repository))(repository.read('build/compile_commands.json'))
    expect([database.sources, flagsOf(database, 'src/other.c')]).toEqual([['src/lib.c', 'src/other.c'], 'c -DWIDTH=2'])
  })

  it.each([
    [
      String.raw`"C:\Program Files\VC\cl.exe" /nologo /TP -DNAME=\"x\" /D WIDTH#2 /I"d:\a\lib\my include" -external:I..\src /EHsc /GR- -MD /std:c++20 /Yupch.h /FIpch.h /Fox.obj -c D:\a\lib\src\lib.c`,
      'c++ -DNAME="x" -DWIDTH=2 -Imy include -Isrc -fno-rtti -std=gnu++20',
    ],
    [
      String.raw`sccache.exe C:\LLVM\bin\clang-cl.exe -m32 -imsvc ..\src /clang:-fshort-enums -Xclang -DHIDDEN -MT /UOLD /c -- ..\src\lib.c`,
      'c -m32 -Isrc -fshort-enums -UOLD',
    ],
    [String.raw`C:\mingw\bin\gcc.exe -ID:\a\lib\src -DWIDTH=2 -c D:\a\lib\src\lib.c`, 'c -Isrc -DWIDTH=2'],
  ])('on Windows: %s', async (command, flags) => {
    const entry = { directory: 'D:/a/lib/build', file: String.raw`D:\a\lib\src\lib.c`, command }
    expect(flagsOf((await readerFor())(JSON.stringify([entry])), 'src/lib.c')).toBe(flags)
  })

  it.each([{ command: '' }, { command: ' ', output: 'lib.o' }, { arguments: [] }, { arguments: [''] }])(
    'is refused where a source has only %j',
    async (command) => {
      const read = await readerFor()
      const json = JSON.stringify([{ directory: '.', file: '../src/lib.c', ...command }])
      expect(() => read(json)).toThrow('the command for src/lib.c is empty')
    },
  )

  it('gives flags or names the fault, whatever a command holds and however long it is', async () => {
    const read = await readerFor(TestRepository.with({ ...SOURCES, 'loop.rsp': '@../loop.rsp '.repeat(9) }))
    const piece = fc.constantFrom(
      'cl ',
      'cc',
      ' ',
      '"',
      "'",
      '\\',
      '-c ',
      '/I',
      '-D',
      '@../loop.rsp ',
      '&& ',
      '=',
      '\0',
      '-',
      '$',
    )
    const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''))
    const outcomeOf = (entry: object): unknown => {
      try {
        return read(JSON.stringify([entry])).folders()
      } catch (error) {
        return error instanceof UsageError ? [] : error
      }
    }
    fc.assert(
      fc.property(text, text, fc.constantFrom('.', 'C:\\build'), (opening, repeated, directory) => {
        const command = opening + repeated.repeat(50_000 / repeated.length)
        expect(Array.isArray(outcomeOf({ directory, file: '../src/lib.c', command }))).toBe(true)
      }),
      { seed: 17, numRuns: 60 },
    )
  })
})
