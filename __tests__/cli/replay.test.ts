import { expect, it } from '@jest/globals'
import type { Replay } from '../../src/model/release.js'
import { checkOut } from '../support/action.js'
import { header, TestRepository } from '../support/repository.js'

const lib = (...names: string[]) => ({ 'include/a.h': header(...names.map((name) => `int ${name}(void);`)) })

it('checks the first-parent commits that touch a header, and leaves the work tree alone', async () => {
  const repository = new TestRepository()
  const first = repository.commit(lib('a', 'b'))
  repository.git('checkout', '-qb', 'topic')
  repository.commit(lib('a', 'b', 'c'))
  repository.commit(lib('a', 'b', 'c', 'd'))
  repository.git('checkout', '-q', 'main')
  repository.commit({ 'main.c': 'int x;\n' })
  repository.git('merge', '-q', '--no-ff', '-m', 'merge', 'topic')
  const merge = repository.git('rev-parse', 'HEAD')
  const removal = repository.commit(lib('a', 'c', 'd'))
  repository.write(lib('mine'))

  const { commits } = await repository.json<Replay>('replay')
  expect(commits.map(({ commit, report }) => [commit, report.verdict, report.bump])).toEqual([
    [removal, 'fail', 'major'],
    [merge, 'pass', 'minor'],
    [first, 'pass', 'none'],
  ])
  expect([repository.git('status', '--porcelain'), repository.read('include/a.h')]).toEqual([
    'M include/a.h',
    lib('mine')['include/a.h'],
  ])
  expect(await checkOut(repository, removal).cli(['replay'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git fetch --unshallow'),
  })
})

it('prints a line for each commit, the totals, and a configuration that removes the gaps', async () => {
  const repository = TestRepository.with(lib('a', 'b'))
  repository.commit({ 'src/win.h': header('#include <windows.h>', 'HANDLE open_it(void);') })
  repository.commit(lib('a'))
  const { status, stdout } = await repository.cli(['replay', '--last', '2'])
  expect(status).toBe(0)
  expect(stdout).toMatch(/^\w{8} {2}fail {2}full .* s {2}change +error: function-removed b\n\w{8} {2}pass {2}partial /)
  expect(stdout).toMatch(/2 commits in [\d.]+ s: 1 passed, 1 failed, 1 with partial coverage\./)

  repository.write({ '.headerproof.yml': stdout.slice(stdout.lastIndexOf('\nexclude:')) })
  expect((await repository.cli(['replay', '--last', '2'])).stdout).toContain('0 with partial coverage')
})
