import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from '@jest/globals'
import { chromium } from 'playwright-core'
import type { Ranking } from '../../src/commands/rank.js'
import type { IncludeMap } from '../../src/model/include-map.js'
import { needProgram } from '../support/needs.js'
import { header, scratchFolder, TestRepository } from '../support/repository.js'

let repository: TestRepository
const output = async (...args: string[]): Promise<string> => (await repository.cli(args)).stdout

beforeAll(() => {
  repository = TestRepository.with({
    'id.h': header('#include <stdio.h>', 'typedef int id;'),
    'user.h': header('#include "id.h"', 'id user(void);'),
    'team.h': header('#include "user.h"', 'id team(void);'),
    'x.h': header('#include "y.h"'),
    'y.h': header('#include "x.h"'),
    'main.c': '#include "gone.h"\n#include "team.h"\n#include "id.h"\n#ifdef WITH_X\n#include "x.h"\n#endif\n',
    'tool.c': '#include "user.h"\n',
  })
})

it('tree goes past a missing include, numbers repeats and marks a header', async () => {
  expect(await output('tree', 'main.c', '--highlight', 'id.h')).toBe(`main.c
├── gone.h (missing)
├── team.h
│   └── user.h
│       └── id.h ◀
│           └── <stdio.h>
└── id.h ◀ (2)
`)
  expect(await output('tree', 'main.c', '-DWITH_X')).toContain('└── x.h')
})

it('why lists the chains, shortest first', async () => {
  expect(await output('why', 'main.c', 'stdio.h')).toBe(
    'main.c:3 → id.h:2 → <stdio.h>\nmain.c:2 → team.h:2 → user.h:2 → id.h:2 → <stdio.h>\n',
  )
})

it.each([
  [['id.h'], ['main.c', 'team.h', 'tool.c', 'user.h']],
  [
    ['id.h', '--direct'],
    ['main.c', 'user.h'],
  ],
  [
    ['id.h', '--only', 'headers'],
    ['team.h', 'user.h'],
  ],
  [['user.h', 'team.h', '--all'], ['main.c']],
  [['x.h', '--only', 'sources'], []],
  [['x.h', '--only', 'sources', '-D', 'WITH_X'], ['main.c']],
])('included-by %j', async (args, files) => {
  expect(await repository.json('included-by', ...args)).toEqual({ files })
})

it('rank weighs cost by reach', async () => {
  const { headers, files, missing } = await repository.json<Ranking>('rank')
  expect(headers.slice(0, 3).map(({ path, reach, direct }) => [path, reach, direct])).toEqual([
    ['user.h', 2, 2],
    ['id.h', 2, 2],
    ['team.h', 1, 1],
  ])
  expect([files.at(-1)?.lines, missing]).toEqual([0, ['gone.h']])
})

describe('graph', () => {
  it('marks cycles, redundant edges and hidden dependencies', async () => {
    const { edges } = await repository.json<IncludeMap>('graph', '--hidden')
    const marked = (mark: 'cycle' | 'redundant' | 'hidden'): string[] =>
      edges.filter((edge) => edge[mark]).map(({ from, to }) => `${from} ${to}`)
    expect([marked('cycle'), marked('redundant'), marked('hidden')]).toEqual([
      ['x.h y.h', 'y.h x.h'],
      ['main.c id.h'],
      ['team.h id.h'],
    ])
    expect(await output('graph', 'x.h')).toContain('"x.h" -> "y.h" [color="#cf222e", label="cycle"];')
    expect(await output('graph', 'tool.c', '--format', 'mermaid')).toContain('n0 --> n1')
  })

  it('makes a page to search and click through', async () => {
    const file = `${scratchFolder()}/graph.html`
    repository.write({ 'x<img src=x>.h': header('#include "id.h"') })
    fs.writeFileSync(file, await output('graph', '--hidden', '--format', 'html'))
    const browser = await chromium.launch({
      executablePath: needProgram('chromium', 'chromium-browser', 'google-chrome'),
      args: ['--disable-background-networking', '--disable-component-update'],
    })
    try {
      const page = await browser.newPage({ offline: true })
      await page.goto(pathToFileURL(file).href)
      await page.fill('input', 'TEAM')
      expect(await page.locator('#files a').allTextContents()).toEqual(['team.h'])
      await page.click('#files a')
      await page.click('#includes a.hidden')
      await page.waitForSelector('h1:text-is("id.h")')
      expect(await page.locator('#includers a').allTextContents()).toEqual([
        'main.cline 3, redundant',
        'user.hline 2',
        'x<img src=x>.hline 2',
        'team.hline 3, hidden: uses id without an include',
      ])
    } finally {
      await browser.close()
    }
  })
})
