// The tables of the manual that the code holds. `npm run docs` rewrites them.
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { LIMIT_TABLE } from '../src/limits/index.js'
import { KIB, MIB, type Limit } from '../src/limits/limit.js'
import { thousands } from '../src/model/text.js'
import { table } from '../src/report/markdown-parts.js'
import { API_RULE_LIST, RULES } from '../src/rules/index.js'
import type { LeveledRule } from '../src/rules/rule.js'
import { ROOT } from './support/repository.js'

const BLOCK = /(<!-- generated: (\S+) -->)[^]*?(<!-- end -->)/g

const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), 'utf8')

function amountOf({ most, unit }: Limit): string {
  if (unit === 'bytes') return most >= MIB ? `${thousands(most / MIB)} MiB` : `${thousands(most / KIB)} KiB`
  return `${thousands(most)}${unit === 'seconds' ? ' s' : ''}`
}

const limits = (beyond: Limit['beyond']): string =>
  table(
    ['What', 'Limit:'],
    Object.values<Limit>(LIMIT_TABLE)
      .filter((limit) => limit.beyond === beyond)
      .map((limit) => [limit.what, amountOf(limit)]),
  )

function fromAction(key: 'inputs' | 'outputs'): string {
  const action = parse(read('action.yml')) as Record<typeof key, Record<string, { description: string }>>
  return table(
    ['Name', 'Meaning'],
    Object.entries(action[key]).map(([name, { description }]) => [`\`${name}\``, description]),
  )
}

function rules(list: readonly LeveledRule[]): string {
  const rank = ({ level }: LeveledRule): number => ['error', 'warning', 'notice', 'off'].indexOf(level)
  const sorted = list.toSorted((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1))
  return table(
    ['Rule', 'Default', 'Reports that'],
    sorted.map(({ id, level, summary }) => [`[${id}](${id}.md)`, level, summary]),
  )
}

const PAGES: Record<string, Record<string, string>> = {
  'docs/action.md': { inputs: fromAction('inputs'), outputs: fromAction('outputs') },
  'docs/rules/README.md': {
    headers: rules(RULES.filter((rule) => !API_RULE_LIST.includes(rule))),
    api: rules(API_RULE_LIST),
  },
  'docs/trust.md': { 'ends-run': limits('ends-run'), gap: limits('gap'), 'narrows-search': limits('narrows-search') },
}

/** Without the padding that the formatter adds. */
const linesOf = (text: string): string[] => text.replace(/ +/g, ' ').replace(/--+/g, '--').split('\n')

it.each(Object.entries(PAGES))('%s has the tables of the code; `npm run docs` rewrites them', (page, tables) => {
  const text = read(page)
  expect([...text.matchAll(BLOCK)].map(([, , name]) => name)).toEqual(Object.keys(tables))
  const fresh = text.replace(BLOCK, (_, start: string, name: string, end: string) =>
    [start, tables[name], end].join('\n\n'),
  )
  if (process.env.UPDATE_DOCS) fs.writeFileSync(path.join(ROOT, page), fresh)
  expect(linesOf(read(page))).toEqual(linesOf(fresh))
})
