import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import type { Report } from '../../src/model/report.js'
import { GAP_TITLES } from '../../src/report/markdown-coverage.js'
import { renderMarkdown } from '../../src/report/markdown.js'
import { renderText } from '../../src/report/text.js'
import { header, ROOT, scratchFolder, TestRepository } from '../support/repository.js'

const firstLine = (text: string): string => text.slice(0, text.indexOf('\n'))

const PARTIAL: Report = {
  schemaVersion: 1,
  verdict: 'pass',
  bump: 'minor',
  coverage: 'partial',
  unchecked: ['a.h', 'b.h'].map((file) => ({
    path: file,
    kind: 'library',
    reason: 'needs `acme.h`',
    remedy: 'Install it.',
  })),
  headers: ['a.h', 'b.h'].map((file) => ({ path: file, status: 'checked', involvement: 'modified', public: true })),
  findings: [],
  base: 'abc',
  compilers: ['clang 19'],
  notes: [],
}

it('says in the first line of each format that the coverage is partial', () => {
  const words = 'coverage is partial: 2 files were not fully checked'
  expect(firstLine(renderText(PARTIAL))).toBe(`Passed; ${words}; version bump: at least minor.`)
  for (const isBrief of [true, false])
    expect(firstLine(renderMarkdown(PARTIAL, { isBrief }))).toBe(`## ⚠️ headerproof: passed; ${words}`)
})

it('reports one cause once, with its remedy', () => {
  expect(renderText(PARTIAL)).toContain('not checked: a.h and b.h: each needs `acme.h`.\n    Install it.\n')
  expect(renderMarkdown(PARTIAL)).toContain(
    'partial.md#a-library-is-not-installed)**\n\n- `a.h` and `b.h`: each needs `acme.h`.\n\nInstall it.',
  )
})

it('says in one line that all is well', () => {
  expect(renderMarkdown({ ...PARTIAL, coverage: 'full', unchecked: [] }, { isBrief: true })).toBe(
    '✅ **headerproof: passed; coverage is full.** Version bump: **minor**. Checked 2 headers with clang 19.\n',
  )
  const noted = { ...PARTIAL, coverage: 'full' as const, unchecked: [], notes: ['Left out: `a.c`.'] }
  expect(renderMarkdown(noted, { isBrief: true })).toMatch(/^✅ .* clang 19\. Left out: `a.c`\.\n$/)
})

it('puts findings before gaps, and folds what the base already had', () => {
  const finding = { rule: 'r', path: 'a.h', line: 1, fingerprint: '' }
  const text = renderMarkdown({
    ...PARTIAL,
    verdict: 'fail',
    findings: [
      { ...finding, severity: 'error', message: 'Gone.', impact: 'source', before: 'int f();' },
      { ...finding, severity: 'notice', message: 'Old.', preexisting: true },
    ],
  })
  expect(text).toMatch(
    /^## ❌.*\n\nFix the error below[^]*### Errors[^]*<summary>1 finding that the base[^]*### API changes[^]*### Not checked/,
  )
})

it('has a section of the manual for each cause', () => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/partial.md'), 'utf8')
  expect(Object.values(GAP_TITLES).filter((title) => !page.includes(`\n### ${title}\n`))).toEqual([])
})

it('does not count vendored or excluded files, and joins the gaps of shards', async () => {
  const broken = header('#if __has_include(<acme/none.h>)', '#include <acme/none.h>', 'acme_t a(void);', '#endif')
  const repository = TestRepository.with({ '.headerproof.yml': 'exclude: old\n' })
  await repository.write({ 'third_party/a.h': broken, 'old/a.h': broken, 'include/b.h': header() }).check()
  repository.write({ 'include/a.h': broken })
  const folder = scratchFolder()
  for (const index of [1, 2])
    fs.writeFileSync(
      path.join(folder, `${index}.json`),
      JSON.stringify(await repository.checkPartly('--shard', `${index}/2`)),
    )
  expect(await repository.json('merge', folder)).toMatchObject({
    coverage: 'partial',
    unchecked: [{ path: 'include/a.h' }],
  })
})
