import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { need } from '../../support/needs.js'
import { header, outline, review, reviewPartly, TestRepository } from '../../support/repository.js'

const TEXT = '#pragma once\n/* Größe */\nuint32_t size(void);\n'
const FIXED = TEXT.replace('\n', '\n#include <stdint.h>\n')

describe.each(['gcc', 'the default compiler'])('with %s', (compiler) => {
  const args = compiler === 'gcc' ? ['--compiler', 'gcc'] : []

  it.each<[string, (text: string) => Buffer]>([
    ['a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['Latin-1 and no final newline', (text) => Buffer.from(text.trimEnd(), 'latin1')],
  ])('a header saved with %s gets the same finding, and a fix that keeps its form', async (_, save) => {
    need('a POSIX system')
    const repository = TestRepository.with({}).write({ 'a.h': save(TEXT) })
    fs.chmodSync(repository.path('a.h'), 0o640)
    expect(outline(await repository.check(...args))).toEqual(['error not-self-contained a.h:3'])
    expect((await repository.check('--fix', ...args)).verdict).toBe('pass')
    expect([fs.readFileSync(repository.path('a.h')), fs.statSync(repository.path('a.h')).mode & 0o777]).toEqual([
      save(FIXED),
      0o640,
    ])
  })

  it('odd paths give the same finding', async () => {
    const paths = ['-dash/include/-a.h', '100%,é/my file.h', "@at/it's $(x).h"]
    const report = await review({}, Object.fromEntries(paths.map((path) => [path, TEXT])), ...args)
    expect(outline(report)).toEqual(paths.map((path) => `error not-self-contained ${path}:3`))
  })
})

it('follows links inside the repository on both sides', async () => {
  const base = {
    'src/a.h': header('int a(void);'),
    'include/l': { link: '../src' },
    'include/all.h': header('#include <l/a.h>'),
  }
  expect(outline(await review(base, { 'src/a.h': header() }))).toEqual(['error function-removed src/a.h:1'])
})

it('names UTF-16 as the cause', async () => {
  const { findings } = await reviewPartly({}, { 'a.h': Buffer.from(`\ufeff${TEXT}`, 'utf16le') })
  expect(findings).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/saved as UTF-16.*Save it as UTF-8/) },
  ])
})

it("reads the compiler in English, whatever the user's locale", async () => {
  const { stdout } = await TestRepository.with({})
    .write({ 'a.h': TEXT })
    .cli(['check', '--compiler', 'gcc'], { LANGUAGE: 'de', LC_ALL: 'C.UTF-8' })
  expect(stdout).toContain('Add `#include <stdint.h>`')
})
