import { execFileSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import { CLI, header, TestRepository } from '../support/repository.js'

it('rewrites every spelling of an include, and writes only when asked', async () => {
  const repository = TestRepository.with({
    'include/l/old.h': header(),
    'include/l/fresh.h': header(),
    'include/l/a.h': header('#  include "old.h" // Why.'),
    'src/b.c': '#include <stdio.h>\r\n#include <l/old.h>\r\n',
    'src/old.h': header(),
    'src/c.c': '#include "old.h"\n',
  })
  const args = ['include/l/old.h', 'include/l/fresh.h', '<stdio.h>']
  expect(await repository.json('replace', ...args)).toMatchObject({
    files: ['include/l/a.h', 'src/b.c'],
    written: false,
  })
  expect(repository.git('status', '--porcelain')).toBe('')
  await repository.cli(['replace', ...args, '--write'])
  expect([repository.read('include/l/a.h'), repository.read('src/b.c')]).toEqual([
    header('#  include "fresh.h"', '#  include <stdio.h> // Why.'),
    '#include <stdio.h>\r\n#include <l/fresh.h>\r\n',
  ])
})

it('keeps the comments of an include that is no longer needed', async () => {
  const repository = TestRepository.with({
    'old.h': header(),
    'fresh.h': header(),
    'a.c': '#include "fresh.h"\n#include "old.h" // For the clock.\n',
    'b.c': '#include "fresh.h"\n#include "old.h" /* Two\nlines. */\nint b;\n',
    'c.c': '/* Why. */ #include "old.h" /* And how. */\n',
  })
  await repository.cli(['replace', 'old.h', 'fresh.h', '--write'])
  expect(['a.c', 'b.c', 'c.c'].map((file) => repository.read(file))).toEqual([
    '#include "fresh.h"\n// For the clock.\n',
    '#include "fresh.h"\n/* Two\nlines. */\nint b;\n',
    '/* Why. */ #include "fresh.h" /* And how. */\n',
  ])
})

it('prints a diff that applies, however the files are saved', () => {
  const repository = TestRepository.with({
    'old.h': header(),
    'fresh.h': header(),
    'crlf.c': '#include "old.h"\r\nint x;\r\n',
    'latin1.c': Buffer.from('/* Gr\xfc\xdfe */\n#include "old.h"\n\f\n', 'latin1'),
    'bom.c': '\ufeff#include "old.h"',
  })
  const diff = execFileSync(process.execPath, [CLI, 'replace', 'old.h', 'fresh.h'], {
    cwd: repository.root,
    stdio: 'pipe',
  })
  execFileSync('git', ['apply'], { cwd: repository.root, input: diff, stdio: 'pipe' })
  expect(repository.git('grep', '-l', 'fresh.h').split('\n')).toEqual(['bom.c', 'crlf.c', 'latin1.c'])
})

it('keeps terminal controls out of the diff, and says so', async () => {
  const repository = TestRepository.with({ 'old.h': header(), 'a.c': '#include "old.h"\n// \x1b[2J\n' })
  const { stdout, stderr } = await repository.cli(['replace', 'old.h', '<stdio.h>'])
  expect([stdout.includes('\x1b'), stderr]).toEqual([false, expect.stringContaining('will not apply')])
})

it('leaves out the files that stay as they are', async () => {
  const repository = TestRepository.with({ 'a.c': '#include "b.h"\n', 'b.h': '' })
  expect(await repository.json('replace', 'b.h', '"b.h"')).toMatchObject({ files: [], diff: '' })
})
