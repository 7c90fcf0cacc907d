import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { header, scratchFolder, TestRepository } from '../../support/repository.js'

const names = ['a', 'b', 'c', 'd', 'e']
const filesOf = (make: (name: string) => string) =>
  Object.fromEntries(names.map((name) => [`include/${name}.hpp`, make(name)]))

it('joins shards into the report of one run, and fails without one of them', async () => {
  const repository = TestRepository.with({
    '.headerproof.yml': 'accept: [{symbol: t, reason: unused}, {symbol: typo, reason: unused}]\n',
    'include/t.hpp': header('int t(); int u(int);'),
    ...filesOf((name) => header('#include "t.hpp"', `inline namespace v1 { int ${name}(); }`)),
  }).write({
    'include/t.hpp': header(),
    ...filesOf((name) =>
      header('#include "t.hpp"', `inline namespace v2 { int ${name}(); }`, name === 'c' ? 'FILE* log();' : ''),
    ),
  })
  const folder = scratchFolder()
  const shards = await Promise.all([1, 2, 3].map((index) => repository.check('--shard', `${index}/3`)))
  shards.forEach((shard, index) => {
    fs.writeFileSync(`${folder}/${index}.json`, JSON.stringify(shard))
  })
  expect(shards.map(({ headers }) => headers.length)).toEqual([2, 2, 2])
  const whole = await repository.check()
  expect(await repository.json<Report>('merge', folder)).toEqual(whole)
  expect(whole.findings.filter(({ rule }) => rule === 'inline-namespace-changed')).toHaveLength(1)

  fs.rmSync(`${folder}/1.json`)
  expect(await repository.cli(['merge', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Shard 2 of 3 is missing'),
  })
})
