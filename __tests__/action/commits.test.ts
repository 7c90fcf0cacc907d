import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { checkOut, pullRequest, runAction, useGitHub, type Job } from '../support/action.js'
import { header, outline, TestRepository } from '../support/repository.js'

const github = useGitHub()
const ZERO = '0'.repeat(40)
const BASE = {
  'include/a.h': header('int a(void);'),
  'include/old.h': header('int dump(FILE *);'),
  'data/big.txt': 'data',
}
const BROKEN = { 'include/a.h': header('int a(void);', 'uint32_t b(void);') }
const LATER = { 'include/later.h': header('int later(FILE *);') }
const FOUND = ['error not-self-contained include/a.h:3']

const findingsOf = async (job: Job): Promise<string[]> => outline((await runAction(github(), job)).report())

function push(origin: TestRepository, after: string, payload: object): Job {
  return { workspace: checkOut(origin, after), name: 'push', payload: { after, ref: 'refs/heads/topic', ...payload } }
}

describe('pull_request', () => {
  it('finds the merge base when the head is checked out at depth 1', async () => {
    const pull = pullRequest(github(), BASE, BROKEN, { later: LATER })
    expect(await findingsOf({ ...pull, workspace: checkOut(pull.origin, pull.head) })).toEqual(FOUND)
  })

  it('does not blame what the head merged in from a base that the event lags behind', async () => {
    const pull = pullRequest(github(), BASE, BROKEN, { later: LATER })
    pull.origin.git('checkout', '-q', 'topic')
    pull.origin.git('merge', '-q', '-m', 'update', 'main')
    const sha = pull.origin.git('rev-parse', 'HEAD')
    const payload = {
      pull_request: { number: 7, head: { sha }, base: { sha: pull.origin.git('rev-parse', 'main~1'), ref: 'main' } },
    }
    expect(await findingsOf({ name: 'pull_request', payload, workspace: checkOut(pull.origin, sha) })).toEqual(FOUND)
  })

  it('leaves a full clone full', async () => {
    const pull = pullRequest(github(), BASE, BROKEN)
    const workspace = checkOut(pull.origin, pull.merge, '--quiet')
    expect(await findingsOf({ ...pull, workspace })).toEqual(FOUND)
    expect(workspace.git('rev-parse', '--is-shallow-repository')).toBe('false')
  })

  it('works in a sparse and partial clone', async () => {
    const pull = pullRequest(github(), BASE, BROKEN)
    const workspace = checkOut(pull.origin, pull.merge, '--depth=1', '--filter=blob:none')
    workspace.git('sparse-checkout', 'set', 'data')
    expect(await findingsOf({ ...pull, workspace })).toEqual(FOUND)
  })

  it("trusts a workspace that another user owns, as a container's is", async () => {
    const pull = pullRequest(github(), BASE, BROKEN)
    const workspace = checkOut(pull.origin, pull.merge, '--depth=2')
    // Only root can give a folder away.
    if (process.getuid?.() === 0) fs.chownSync(workspace.root, 12345, 12345)
    expect(await findingsOf({ ...pull, workspace })).toEqual(FOUND)
  })

  it('fails with the remedy when the base cannot be had', async () => {
    const pull = pullRequest(github(), BASE, { README: 'Notes' })
    pull.workspace.git('remote', 'set-url', 'origin', 'file:///nowhere')
    const { status, commands } = await runAction(github(), pull)
    expect([status, commands('error')]).toEqual([2, [expect.stringContaining('fetch-depth: 0')]])
  })
})

describe('push', () => {
  it('compares with the commit before', async () => {
    const origin = TestRepository.with(BASE)
    const before = origin.commit(LATER)
    expect(await findingsOf(push(origin, origin.commit(BROKEN), { before, ref: 'refs/heads/main' }))).toEqual(FOUND)
  })

  it.each([
    ['a new branch', { before: ZERO }],
    ['a tag', { before: ZERO, ref: 'refs/tags/v1' }],
    ['a force push whose old tip is gone', { before: '1'.repeat(40), forced: true }],
  ])('compares %s with the default branch', async (_, payload) => {
    const { origin, head } = pullRequest(github(), BASE, BROKEN, { later: LATER })
    expect(await findingsOf(push(origin, head, payload))).toEqual(FOUND)
  })

  it('does not blame a branch for merging the default branch in', async () => {
    const { origin, head, merge } = pullRequest(github(), BASE, BROKEN, { later: LATER })
    expect(await findingsOf(push(origin, merge, { before: head }))).toEqual(FOUND)
  })

  it('has nothing to check when it deletes a branch', async () => {
    const origin = TestRepository.with(BASE)
    const { status, outputs } = await runAction(github(), push(origin, origin.commit(), { deleted: true, after: ZERO }))
    expect([status, outputs.verdict, github().requests]).toEqual([0, 'pass', []])
  })
})

describe('other events', () => {
  it('merge_group compares with its base and honours the label of its pull request', async () => {
    const { origin, merge, workspace } = pullRequest(github(), BASE, { 'include/a.h': header() })
    github().labels = ['api-break']
    const payload = {
      merge_group: {
        base_sha: origin.git('rev-parse', 'main'),
        head_sha: merge,
        head_ref: 'refs/heads/gh-readonly-queue/main/pr-7-abc',
      },
    }
    expect(await findingsOf({ workspace, name: 'merge_group', payload })).toEqual([
      'notice function-removed include/a.h:1',
    ])
    expect([github().checkRuns[0]?.head_sha, github().comments]).toEqual([merge, []])
  })

  it('merge_group names the permission when it may not read the labels', async () => {
    const { origin, merge, workspace } = pullRequest(github(), BASE, { 'include/a.h': header() })
    github().faults = [{ on: /labels$/, status: 403, message: 'Resource not accessible by integration' }]
    const group = { base_sha: origin.git('rev-parse', 'main'), head_sha: merge, head_ref: 'queue/main/pr-7-abc' }
    const job = { workspace, name: 'merge_group', payload: { merge_group: group } }
    const { status, commands, report } = await runAction(github(), job, { shard: '1/1' })
    const remedy = expect.stringContaining('`pull-requests: read`')
    expect([status, commands('warning'), report().notes]).toEqual([1, [remedy], [remedy]])
  })

  it('takes a tag as the base of a depth-1 checkout', async () => {
    const origin = TestRepository.with(BASE)
    origin.git('tag', '-a', '-m', 'release', 'v1.0')
    const job = { workspace: checkOut(origin, origin.commit(BROKEN)), name: 'release', payload: {} }
    expect(outline((await runAction(github(), job, { base: 'v1.0' })).report())).toEqual(FOUND)
  })

  it.each(['schedule', 'workflow_dispatch'])('%s audits every header', async (name) => {
    expect(await findingsOf({ workspace: TestRepository.with(BASE), name, payload: {} })).toEqual([
      'error not-self-contained include/old.h:2',
    ])
  })

  it('pull_request_target is refused', async () => {
    const { status, commands } = await runAction(github(), {
      ...pullRequest(github(), BASE, BROKEN),
      name: 'pull_request_target',
    })
    expect([status, commands('error'), github().requests]).toEqual([
      2,
      [expect.stringContaining('`on: pull_request`')],
      [],
    ])
  })
})
