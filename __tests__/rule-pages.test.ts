import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { memoize } from '../src/model/collections.js'
import type { Report } from '../src/model/report.js'
import { identifiersIn } from '../src/model/text.js'
import { FILE_RULES } from '../src/rules/file/index.js'
import { API_RULE_LIST, RULES } from '../src/rules/index.js'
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

const diffsOf = (rule: string): string[] => blocksIn(pageOf(rule), 'diff')

const COMMON_WORD =
  /^(include|lib|h|hpp|pragma|once|define|int|void|char|const|double|struct|class|enum|namespace|using|template|virtual|inline|extern|return|public|private|value|T)$/

/** API examples of one header each that have no name in common share a repository, which saves most of the runs. */
const GROUPS = RULES.reduce<{ rules: string[]; names?: Set<string> }[]>((groups, rule) => {
  const text = diffsOf(rule.id).join('\n')
  const isOneHeader = API_RULE_LIST.includes(rule) && !/^\+\+\+ (?!include\/lib\.h)/m.test(text)
  if (!isOneHeader) return [...groups, { rules: [rule.id] }]
  const names = identifiersIn(text).filter((name) => !COMMON_WORD.test(name))
  const group = groups.find((one) => one.names && !names.some((name) => one.names?.has(name)))
  if (!group) return [...groups, { rules: [rule.id], names: new Set(names) }]
  group.rules.push(rule.id)
  for (const name of names) group.names?.add(name)
  return groups
}, [])

/** The reports on the faulty and on the fixed examples, each of which has a folder if there are several. */
const reportsOn = memoize(async (rules: string[]): Promise<Report[]> => {
  const filesOf = (example: number, otherSign: '+' | '-'): Files =>
    Object.fromEntries(
      rules.flatMap((rule) =>
        Object.entries(sideOf(diffsOf(rule)[example] ?? '', otherSign)).map(([file, text]) => [
          rules.length > 1 ? `${rule}/${file}` : file,
          text,
        ]),
      ),
    )
  const repository = TestRepository.with(filesOf(0, '+'))
  // The pages show what the default compiler says, whichever one the other tests use.
  const check = (files: Files): Promise<Report> => repository.write(files).checkWith('--base', 'HEAD', '--no-cache')
  return [await check(filesOf(0, '-')), await check({ ...filesOf(0, '+'), ...filesOf(1, '-') })]
})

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

  it('has an example that gives the message shown, and a fixed one that passes', async () => {
    const rules = GROUPS.find((group) => group.rules.includes(id))?.rules ?? []
    const folder = rules.length > 1 ? `${id}/` : ''
    const inFolder = ({ path: file }: { path: string }): boolean => file.startsWith(folder)
    const [faulty, fixed] = await reportsOn(rules)
    const finding = faulty?.findings.filter(inFolder).find(({ rule }) => rule === id)
    expect(finding?.rule).toBe(id)
    const shown = `${finding?.path ?? ''}:${finding?.line ?? 0}: ${finding?.message ?? ''}`.replaceAll(`${id}/`, '')
    if (process.env.UPDATE_RULE_PAGES)
      fs.writeFileSync(
        path.join(FOLDER, `${id}.md`),
        pageOf(id).replace(/(?<=^```text\n)[^]*?(?=\n```$)/m, () => shown),
      )
    // Sizes of the standard library, and the wording of compilers, differ between machines.
    const stable = (text = ''): string =>
      text.replace(/\+[\d,]+ lines/, '').replace(/(?<=twice: |clang \d).*| It was written.*/, '')
    expect(stable(blocksIn(pageOf(id), 'text')[0])).toBe(stable(shown))

    const left = fixed?.findings.filter(inFolder).filter(({ rule, severity }) => rule === id || severity === 'error')
    expect({ left, unchecked: fixed?.unchecked.filter(inFolder) }).toEqual({ left: [], unchecked: [] })
  })
})

it('prints the page of a rule, outside a repository too', async () => {
  const child = spawn(process.execPath, [CLI, 'explain', 'function-removed'], { cwd: scratchFolder() })
  expect(await finished(child)).toEqual({ status: 0, stdout: pageOf('function-removed'), stderr: '' })
})
