import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { treePath } from '../../src/system/files.js'
import { need } from '../support/needs.js'
import { CLI, finished, header, scratchFolder, TestRepository } from '../support/repository.js'

it.each([
  [String.raw`D:\a\lib`, String.raw`d:\A\lib\include\A.h`, 'include/A.h'],
  [String.raw`D:\a\lib`, String.raw`./include\sub/../a.h`, 'include/a.h'],
  [String.raw`D:\a\lib`, 'D:/a/lib', ''],
  [String.raw`D:\a\lib`, String.raw`D:\a\library\a.h`, 'D:/a/library/a.h'],
  ['X:\\', String.raw`X:\a.h`, 'a.h'],
])('on Windows, in %s, %s is "%s"', (root, file, inTree) => {
  expect(treePath(root, file, path.win32)).toBe(inTree)
})

it.each([
  ['/lib', '/Lib/a.h', '/Lib/a.h'],
  ['/lib', String.raw`a\b.h`, String.raw`a\b.h`],
  ['/', '/a.h', 'a.h'],
])('elsewhere, in %s, %s is "%s"', (root, file, inTree) => {
  expect(treePath(root, file, path.posix)).toBe(inTree)
})

// As RUNNER~1 is on Windows, and /var on macOS.
it('compares with the base when the temporary folder goes by another name than its real one', async () => {
  const alias = path.join(scratchFolder(), 'RUNNER~1')
  fs.symlinkSync(scratchFolder(), alias)
  const repository = TestRepository.with({ 'include/a.h': header('int a(void);') }).write({ 'include/a.h': header() })
  expect(await repository.cli(['check'], { TMPDIR: alias, TEMP: alias })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('function-removed'),
  })
})

describe('in a tight environment', () => {
  const broken = (): TestRepository =>
    TestRepository.with({ 'include/a.h': header('int a(void);') }).write({ 'include/a.h': header() })
  const verdict = {
    status: 1,
    stdout: expect.stringContaining('function-removed'),
    // A run that a busy machine makes slow logs its progress and findings.
    stderr: expect.stringMatching(/^((.*\[function-removed\]|.* after \d+ s\.)\n)*$/),
  }

  it('gives the verdict when the home folder cannot be created', async () => {
    need('Linux')
    expect(await broken().cli(['check'], { HOME: '/proc/none', XDG_CACHE_HOME: '' })).toEqual(verdict)
  })

  it('runs fewer jobs under a low limit of open files, and names one that is too low', async () => {
    need('Linux')
    const others = Array.from({ length: 24 }, (_, index) => [`include/h${index}.h`, header()] as const)
    const { root } = broken().write(Object.fromEntries(others))
    const command = [process.execPath, CLI, 'check', '--no-cache', '--compiler', 'gcc', '--jobs', '24']
    const under = (limit: number) =>
      finished(spawn('sh', ['-c', `ulimit -n ${limit}; exec "$@"`, 'sh', ...command], { cwd: root, env: process.env }))
    expect(await under(64)).toEqual(verdict)
    expect(await under(40)).toMatchObject({ status: 2, stderr: expect.stringContaining('ulimit -n') })
  })
})
