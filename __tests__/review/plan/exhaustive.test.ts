import { expect, test } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { TestRepository } from '../../support/repository.js'
import { FEATURE_COUNT, generateProject } from './generated-project.js'

// IMPACT_SEEDS=100-200 tries other projects.
const [first = 0, last = FEATURE_COUNT - 1] = process.env.IMPACT_SEEDS?.split('-').map(Number) ?? []
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index)

const essentials = ({ verdict, bump, coverage, findings, headers }: Report) => ({
  verdict,
  bump,
  // A broken header has no API to compare, which only the exhaustive way finds out.
  coverage: verdict === 'pass' ? coverage : undefined,
  findings,
  headers: headers.map(({ path, status }) => `${status} ${path}`),
})

test.each(SEEDS)('impact analysis finds what --exhaustive finds in generated project %i', async (seed) => {
  const { base, change } = generateProject(seed)
  const repository = TestRepository.with(base).write(change)
  const cache = ['--cache-dir', repository.path('.git/results')]
  const exhaustive = await repository.checkPartly('--exhaustive', ...cache)
  expect(exhaustive.headers.length).toBe(9)
  expect(essentials(await repository.checkPartly(...cache))).toEqual(essentials(exhaustive))
})
