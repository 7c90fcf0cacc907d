import { expect, it } from '@jest/globals'
import { renderMarkdown } from '../../src/report/markdown.js'
import { header, review } from '../support/repository.js'

it('gives related changes one row and one proof, and keeps each in the JSON', async () => {
  const macros = Array.from({ length: 40 }, (_, index) => `#define LIB_LOG_L${index}(text) lib_log(${index}, text)`)
  const fields = (type: string): string[] =>
    ['file', 'pipe', 'link'].map((name) => `struct ${name} { ${type} *size; };`)
  const report = await review(
    { 'include/lib.h': header('int lib_log(int, const char *);', ...fields('int'), ...macros, '#define LIB_MAX(a) a') },
    { 'include/lib.h': header('int lib_log(int, const char *);', ...fields('long')) },
  )
  expect(report.findings).toHaveLength(44)
  const comment = renderMarkdown(report, { isBrief: true })
  expect(comment.match(/^\| ❌.*/gm)).toEqual([
    expect.stringMatching(/`file::size`.*Likewise `pipe::size` and `link::size`\./),
    expect.stringMatching(/`LIB_LOG_L0` was removed.*Likewise `LIB_LOG_L1.* and 31 more\./),
    expect.stringMatching(/`LIB_MAX` was removed(?!.*Likewise)/),
  ])
  expect(comment).toContain('Proof: 3 clients')
  expect(comment).not.toContain('These are the worst')
})

it('puts every finding before the gaps', async () => {
  const report = await review({}, { 'include/lib.h': 'int lib_open(void);\n' })
  const unchecked = [{ path: 'b.h', kind: 'library', reason: 'needs `z.h`', remedy: 'Install it.' } as const]
  expect(renderMarkdown({ ...report, coverage: 'partial', unchecked }).match(/^### .*/gm)).toEqual(
    ['Warnings', 'API changes', 'Not checked', 'What was checked'].map((title) => `### ${title}`),
  )
})
