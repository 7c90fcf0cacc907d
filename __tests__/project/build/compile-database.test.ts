import fs from 'node:fs'
import { expect, it } from '@jest/globals'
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
