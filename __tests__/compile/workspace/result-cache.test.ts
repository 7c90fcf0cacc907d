import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { ResultCache } from '../../../src/compile/workspace/result-cache.js'
import { header, outline, scratchFolder, TestRepository, type Files } from '../../support/repository.js'

const BASE = {
  'include/a.h': header(
    '#include <stdint.h>',
    '#include "t.h"',
    '#if __has_include("extra.h")',
    'extra e(void);',
    '#endif',
    'uint8_t a(id);',
  ),
  'include/b.h': header('#include <outside.h>', '#include "a.h"', 'struct b { id n; far f; };'),
  'src/t.h': header('typedef int id;'),
}

// Each changes what some compile reads or finds, mostly without touching the header that is compiled.
const EDITS: Files[] = [
  { 'src/t.h': header('typedef long id;') },
  { 'src/t.h': null },
  { 'include/t.h': header('typedef char id;') },
  { 'include/t.h': null },
  { 'include/extra.h': header() },
  { 'include/extra.h': null },
  { 'include/stdint.h': header() },
  { 'include/stdint.h': null },
  { 'include/features.h': header('#error shadowed') },
  { 'include/features.h': null },
  { '.headerproof.yml': 'flags: [-Did=1]\n' },
  { '.headerproof.yml': null },
  { 'second/outside.h': header('typedef struct none far;') },
  { 'first/outside.h': header('#error first') },
  { 'first/outside.h': null },
]

it('gives what an uncached run gives, after any edits', async () => {
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(EDITS, { minLength: EDITS.length }), async (edits) => {
      const repository = TestRepository.with(BASE).write({ 'include/a.h': `${BASE['include/a.h']}int more(void);\n` })
      const outside = new TestRepository().write({ 'second/outside.h': header('typedef int far;'), 'first/keep': '' })
      const [cache, flags] = [scratchFolder(), ['--', `-I${outside.path('first')}`, `-I${outside.path('second')}`]]
      for (const edit of [{}, ...edits]) {
        ;(Object.keys(edit)[0]?.includes('outside') ? outside : repository).write(edit)
        const [cached, fresh] = await Promise.all([
          repository.checkPartly('--cache-dir', cache, ...flags),
          repository.checkPartly(...flags),
        ])
        expect(cached).toEqual(fresh)
      }
    }),
    { seed: 12, numRuns: 1, endOnFailure: true },
  )
})

it('serves two runs at once, and takes a corrupt or foreign entry for a miss', async () => {
  const repository = TestRepository.with({}).write({
    'a.h': header('int dump(FILE *);'),
    'b.h': header('int b(void);'),
  })
  const cache = scratchFolder()
  const run = async (): Promise<string[]> => outline(await repository.check('--cache-dir', cache))
  const expected = ['error not-self-contained a.h:2']
  expect(await Promise.all([run(), run()])).toEqual([expected, expected])

  const entries = fs.readdirSync(cache).map((name) => `${cache}/${name}`)
  const contents = entries.map((entry) => fs.readFileSync(entry, 'utf8'))
  entries.forEach((entry, index) => {
    fs.writeFileSync(entry, contents.at(index - 1) ?? '')
  })
  expect(await run()).toEqual(expected)
  for (const entry of entries)
    fs.writeFileSync(entry, fs.readFileSync(entry, 'utf8').replace(/"errors":\[.*?\}\]\}\]/, '"errors":[]'))
  expect(await run()).toEqual(expected)
})

it('drops what was used longest ago, and nothing that is not its own', () => {
  const folder = scratchFolder()
  const names = ['a', 'b', 'c'].map((digit) => `${digit.repeat(64)}.json`)
  ;['notes.txt', ...names].forEach((name, index) => {
    fs.writeFileSync(`${folder}/${name}`, 'x'.repeat(100))
    fs.utimesSync(`${folder}/${name}`, index, index)
  })
  new ResultCache(folder).trim(250)
  expect(fs.readdirSync(folder)).toEqual([...names.slice(1), 'notes.txt'])
})
