import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { workflowFor } from '../src/cli/init.js'
import { parseConfig } from '../src/project/config/parser.js'
import { configSchema } from '../src/project/config/schema.js'
import { FILE_RULES } from '../src/rules/file/index.js'
import { API_RULE_LIST, RULE_KEYS, RULES } from '../src/rules/index.js'
import type { LeveledRule } from '../src/rules/rule.js'
import { ROOT, TestRepository } from './support/repository.js'

const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), 'utf8')
const sectionsOf = (page: string): Map<string, string> =>
  new Map(
    read(page)
      .split(/^### /m)
      .slice(1)
      .map((text) => [text.slice(0, text.indexOf('\n')), text.replace(/\s+/g, ' ')]),
  )
const firstCells = (text: string): string[] =>
  [...text.matchAll(/^\| (`.*?) +\|/gm)].flatMap(([, cell = '']) => cell.match(/[^`, ]+/g) ?? []).sort()
const anchorsIn = (text: string): string[] =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
const yamlIn = (page: string): string[] => [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, text = '']) => text)

it('has a test file for each rule', () => {
  const folderOf = (rule: LeveledRule): string =>
    API_RULE_LIST.includes(rule) ? 'api/' : FILE_RULES.some((other) => other === rule) ? 'file/' : ''
  const files = RULES.map((rule) => `__tests__/rules/${folderOf(rule)}${rule.id}.test.ts`)
  expect(files.filter((file) => !fs.existsSync(path.join(ROOT, file)))).toEqual([])
})

it('lists every key of the configuration, and gives valid examples', () => {
  const { includes, ...settings } = configSchema.parse({})
  const keys = [
    ...Object.keys(configSchema.shape).filter((key) => key !== 'includes'),
    ...Object.keys(includes).map((key) => `includes.${key}`),
  ]
  const page = read('docs/configuration.md')
  expect(firstCells(page.slice(0, page.indexOf('## Globs')))).toEqual(keys.sort())
  for (const [key, value] of Object.entries(settings))
    if (typeof value !== 'object') {
      const shown = value === Infinity ? 'no limit' : `\`${String(value)}\``
      expect(page).toMatch(new RegExp(`\`${key}\` +\\| ${shown}`))
    }
  for (const example of ['configuration', 'api', 'red-check', 'rules', 'dependents', 'releases']
    .map((name) => `docs/${name}.md`)
    .flatMap(yamlIn))
    expect(parseConfig(example, 'example', RULE_KEYS).file).toBe('example')
})

it('has a section for each command, and names each option', async () => {
  const repository = new TestRepository()
  const commands =
    (await repository.cli(['--help'])).stdout
      .split('Commands:')[1]
      ?.match(/(?<=^ {2})[a-z-]+/gm)
      ?.filter((name) => name !== 'help') ?? []
  expect([...sectionsOf('docs/cli.md').keys()].sort()).toEqual(commands.sort())
  const helps = await Promise.all(commands.map(async (command) => (await repository.cli([command, '--help'])).stdout))
  expect(
    helps
      .join()
      .match(/(?<=^ {2})--[a-z-]+/gm)
      ?.filter((option) => !read('docs/cli.md').includes(option)),
  ).toEqual([])
})

it('shows the workflow that init writes', () => {
  expect(yamlIn('README.md')[0]).toBe(workflowFor('main'))
})

it('has no dead link', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    'SECURITY.md',
    ...fs
      .readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]
  const dead = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https)([^)#]*)#?([^)]*)\)/g)].filter(([, file = '', anchor = '']) => {
      const target = file ? path.join(path.dirname(page), file) : page
      return !fs.existsSync(path.join(ROOT, target)) || (anchor !== '' && !anchorsIn(read(target)).includes(anchor))
    }),
  )
  expect(dead.map(([link]) => link)).toEqual([])
})
