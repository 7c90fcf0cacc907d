import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { treePath } from '../../src/system/files.js'
import { header, scratchFolder, TestRepository } from '../support/repository.js'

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
