import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import type { Report } from '../src/model/report.js'
import { FILE_RULES } from '../src/rules/file/index.js'
import { RULES } from '../src/rules/index.js'
import { CLI, finished, ROOT, scratchFolder, TestRepository, type Files } from './support/repository.js'

// With UPDATE_RULE_PAGES=1, each page takes the message that its example gives.

const FOLDER = path.join(ROOT, 'docs/rules')
const pageOf = (rule: string): string => fs.readFileSync(path.join(FOLDER, `${rule}.md`), 'utf8')
const blocksIn = (page: string, language: string): string[] =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)\\n\`\`\`$`, 'gm'))].map(([, text = '']) => text)

/** One side of a diff in which `+++ PATH` begins each file. A file with no line on that side is absent. */
function sideOf(diff: string, otherSign: '+' | '-'): Files {
  const files = diff.split(/^\+\+\+ /m).slice(1)
  return Object.fromEntries(
    files.map((text) => {
      const [file = '', ...lines] = text.trimEnd().split('\n')
      const kept = lines.filter((line) => !line.startsWith(otherSign)).map((line) => `${line.slice(1)}\n`)
      return [file, kept.length > 0 ? kept.join('') : null]
    }),
  )
}

/** The pages show what the default compiler says, whichever one the other tests use. */
const check = (repository: TestRepository): Promise<Report> => repository.json('check', '--base', 'HEAD', '--no-cache')

it('has a page for each rule and no other, and lists them all', () => {
  const pages = RULES.map(({ id }) => `${id}.md`).sort()
  expect(
    fs
      .readdirSync(FOLDER)
      .filter((name) => name !== 'README.md')
      .sort(),
  ).toEqual(pages)
  expect(
    pageOf('README')
      .match(/(?<=\]\()[a-z-]+\.md/g)
      ?.sort(),
  ).toEqual(pages)
})

describe.each(RULES)('$id', ({ id, level }) => {
  it('states its default, and when to turn it off', () => {
    const page = pageOf(id)
    expect(page).toMatch(new RegExp(`^# ${id}\n\nDefault: ${level}\\.[^]+\n## When to turn it off\n\n\\S`))
    const fileRule = FILE_RULES.find((rule) => rule.id === id)
    expect(page.includes('Needs libclang')).toBe(fileRule?.needsParse ?? false)
  })

  it('has an example that gives the message shown, and a mended one that passes', async () => {
    const [faulty = '', mended = ''] = blocksIn(pageOf(id), 'diff')
    const base = sideOf(faulty, '+')
    const repository = TestRepository.with(base).write(sideOf(faulty, '-'))
    const finding = (await check(repository)).findings.find(({ rule }) => rule === id)
    expect(finding?.rule).toBe(id)
    const shown = `${finding?.path ?? ''}:${finding?.line ?? 0}: ${finding?.message ?? ''}`
    if (process.env.UPDATE_RULE_PAGES)
      fs.writeFileSync(
        path.join(FOLDER, `${id}.md`),
        pageOf(id).replace(/(?<=^```text\n)[^]*?(?=\n```$)/m, () => shown),
      )
    // Sizes of the standard library, and the wording of compilers, differ between machines.
    const stable = (text = ''): string =>
      text.replace(/\+[\d,]+ lines/, '').replace(/(?<=twice: |clang \d).*| It was written.*/, '')
    expect(stable(blocksIn(pageOf(id), 'text')[0])).toBe(stable(shown))

    const { verdict, coverage, findings } = await check(repository.write({ ...base, ...sideOf(mended, '-') }))
    expect({ verdict, coverage, left: findings.filter(({ rule }) => rule === id) }).toEqual({
      verdict: 'pass',
      coverage: 'full',
      left: [],
    })
  })
})

it('prints the page of a rule, outside a repository too', async () => {
  const child = spawn(process.execPath, [CLI, 'explain', 'function-removed'], { cwd: scratchFolder() })
  expect(await finished(child)).toEqual({ status: 0, stdout: pageOf('function-removed'), stderr: '' })
})
