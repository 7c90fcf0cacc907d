import { expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { header, TestRepository } from '../support/repository.js'

it('writes a workflow and a configuration whose examples are valid, and overwrites neither', async () => {
  const repository = TestRepository.with({ 'lib/include/a.h': header('int a(void);') })
  expect((await repository.cli(['init'])).stdout).toMatch(/a library with 1 public header out of 1[^]*\nNext, commit/)
  expect(parse(repository.read('.github/workflows/headerproof.yml'))).toMatchObject({
    on: { merge_group: null, push: { branches: ['main'] } },
    permissions: { checks: 'write' },
  })
  const enabled = repository.read('.headerproof.yml').replace(/^# (?=[a-z]+:| )/gm, '')
  expect(parse(enabled)).toMatchObject({ public: ['lib/include'], strict: true })
  expect((await repository.write({ '.headerproof.yml': enabled }).cli(['check', '--all'])).status).toBe(0)
  expect([(await repository.cli(['init'])).stdout, repository.read('.headerproof.yml')]).toEqual([
    expect.stringContaining('Kept .headerproof.yml'),
    enabled,
  ])
})
