import { expect, it } from '@jest/globals'
import { checkOut, runAction, useGitHub } from '../support/action.js'
import { header, TestRepository } from '../support/repository.js'

const github = useGitHub()

it('adds release notes to the summary of a tag push, against the release before', async () => {
  const origin = TestRepository.with({ 'include/a.h': header('int gone(void);') })
  origin.git('tag', '-am', 'release', 'v1.4.2')
  const head = origin.commit({ 'include/a.h': header() })
  origin.git('tag', 'v1.5.0')
  const workspace = checkOut(origin, head)
  workspace.git('tag', 'v1.5.0')
  const push = (tag: string) =>
    runAction(github(), { workspace, name: 'push', payload: { ref: `refs/tags/${tag}`, before: '0'.repeat(40) } })

  const { status, outputs, summary } = await push('v1.5.0')
  expect([status, outputs['next-version']]).toEqual([0, '2.0.0'])
  expect(summary).toMatch(
    /^## ✅ headerproof[^]*\n## API changes since `v1.4.2`[^]*1.5.0, is too low[^]*`gone` was removed/,
  )
  expect((await push('v1')).outputs).not.toHaveProperty('next-version')
})
