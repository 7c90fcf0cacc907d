import { expect, it } from '@jest/globals'
import { header, outline, review, TestRepository } from '../../support/repository.js'

it.each([
  ['an unknown key', 'strict: true\nexlude: [a]\n', '.headerproof.yml:2: exlude: unknown key; did you mean "exclude"?'],
  [
    'an unknown rule',
    'rules:\n  missing-gaurd: off\n',
    '.headerproof.yml:2: rules.missing-gaurd: unknown rule; did you mean "missing-guard"?',
  ],
  [
    'a wrong level',
    'rules:\n\n  missing-guard: loud\n',
    '.headerproof.yml:3: rules.missing-guard: expected error, warning, notice or off',
  ],
  ['an acceptance without a reason', 'accept:\n  - symbol: f\n', '.headerproof.yml:2: accept.0.reason'],
  ['broken YAML', 'a: b\n c: [\n', 'not valid YAML'],
  ['a wish to configure', 'configure: true\n', '.headerproof.yml:1: configure: this runs the project'],
  ['a file of any size', '# padding\n'.repeat(30_000), 'is larger than 256 KiB'],
  ['a no-break space', 'strict:\u00a0true\ntimeout: 9\n', 'has a no-break space'],
  ['a plugin', 'flags: [-fplugin=./evil.so]\n', '.headerproof.yml:1: flags: "-fplugin=./evil.so" is not allowed'],
  [
    'a compiler by path',
    'compiler: ./tools/gcc\n',
    '.headerproof.yml:1: compiler: expected the name of a gcc or clang on PATH',
  ],
])('refuses %s, naming the file, the line and the key', async (_, text, complaint) => {
  const { status, stderr } = await TestRepository.with({ '.headerproof.yml': text }).cli(['check'])
  expect([status, stderr]).toEqual([2, expect.stringContaining(complaint)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

const CONFIG = '# Größe\r\nrules:\r\n  missing-guard: error\r\nexclude:\r\n'

it.each([
  ['a BOM and CRLF', Buffer.from(`\ufeff${CONFIG}`)],
  ['CR alone', Buffer.from(CONFIG.replaceAll('\n', '\r'))],
  ['Latin-1', Buffer.from(CONFIG, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
])('reads a configuration saved with %s', async (_, bytes) => {
  expect(outline(await review({ '.headerproof.yml': bytes }, { 'a.h': 'int a(void);\n' }))).toEqual([
    'error missing-guard a.h:1',
  ])
})

it('applies flags, language and exclusions by path', async () => {
  const config =
    'exclude: gen\npaths:\n  - match: c/**\n    language: c\n    flags: -DN=2 -Ishared\n  - {match: "**/skip.h", exclude: true}\n'
  const report = await review(
    { '.headerproof.yml': config, 'shared/t.h': header('typedef int id;') },
    {
      'c/a.h': header('#include <t.h>', 'extern id slots[N];', 'class X {};'),
      'c/skip.h': '?',
      'gen/b.h': '?',
      'third_party/c.h': '?',
      'test/framework-1.16.0/d.h': '?',
    },
  )
  expect([outline(report), report.notes]).toEqual([
    ['error not-self-contained c/a.h:4'],
    expect.arrayContaining(['Left out as vendored or excluded: 4 changed headers.']),
  ])
})

it('takes the public set from --public, from install lists, or else as a guess', async () => {
  const [base, change] = [
    { 'a.h': header('int a(void);'), 'b.h': header('int b(void);') },
    { 'a.h': header(), 'b.h': header() },
  ]
  expect(outline(await review(base, change, '--public', 'a.h'))).toEqual(['error function-removed a.h:1'])
  expect(outline(await review({ ...base, 'Makefile.am': 'include_HEADERS = b.h\n' }, change))).toEqual([
    'error function-removed b.h:1',
  ])
  const guessed = await review(base, change)
  expect([outline(guessed), guessed.notes]).toEqual([
    ['warning function-removed a.h:1', 'warning function-removed b.h:1'],
    [expect.stringContaining('this is a guess')],
  ])
})
