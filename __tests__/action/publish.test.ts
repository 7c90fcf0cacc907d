import { describe, expect, it } from '@jest/globals'
import { pullRequest, runAction, useGitHub, type PullRequest } from '../support/action.js'
import { header } from '../support/repository.js'

const github = useGitHub()

/** A pull request that removes this many functions. */
function removing(amount: number, padding = ''): PullRequest {
  const functions = Array.from({ length: amount }, (_, index) => `int function${index}_${padding}(void);`)
  return pullRequest(github(), { 'include/a.h': header(...functions) }, { 'include/a.h': header() })
}

const messages = (): string[] =>
  github().checkRuns.flatMap(({ annotations }) => annotations.map(({ message }) => message))

describe('without the API', () => {
  it.each([
    [
      "a fork's token",
      [{ on: /^(POST|PATCH)/, status: 403, message: 'Resource not accessible by integration' }],
      {},
      'lacks `checks: write` and `pull-requests: write`',
    ],
    ['no token', [], { 'github-token': '' }, 'No `github-token`'],
    [
      'a rate limit that lasts',
      [{ on: /./, status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '9999999999' } }],
      {},
      'answered 403',
    ],
    ['an outage', [{ on: /./, status: 503 }], { comment: 'false' }, 'answered 503'],
  ])('%s changes nothing but where the findings show', async (_, faults, inputs, warning) => {
    github().faults = faults
    const { status, commands, stdout, summary } = await runAction(github(), removing(12), inputs)
    expect([status, commands('error').length, commands('warning')]).toEqual([1, 10, [expect.stringContaining(warning)]])
    expect(stdout).toContain('2 more findings did not fit')
    expect(summary).toContain('function11_')
  })

  it('logs only the findings that the check run did not get', async () => {
    github().faults = [{ on: /^PATCH .*check-runs/, status: 403 }]
    const { commands } = await runAction(github(), removing(53))
    expect([messages().length, commands('error').length]).toEqual([50, 3])
  })
})

describe('retries', () => {
  it('wait as long as retry-after says', async () => {
    github().faults = [{ on: /^POST .*check-runs/, status: 429, headers: { 'retry-after': '2' }, times: 1 }]
    await runAction(github(), removing(1))
    const [first, second] = github().requests
    expect((second?.at ?? 0) - (first?.at ?? 0)).toBeGreaterThanOrEqual(1990)
    expect(messages()).toHaveLength(1)
  })

  it.each([true, false])(
    'duplicate nothing and lose nothing (the failed request took effect: %s)',
    async (afterEffect) => {
      github().faults = [/^POST .*check-runs/, /^PATCH .*check-runs/, /^POST .*comments/].map((on) => ({
        on,
        status: 502,
        times: 1,
        afterEffect,
      }))
      const { commands } = await runAction(github(), removing(120))
      expect([
        github().checkRuns.length,
        messages().length,
        new Set(messages()).size,
        github().comments.length,
        commands('warning'),
      ]).toEqual([1, 120, 120, 1, []])
    },
  )
})

describe('limits', () => {
  it('delivers every annotation, and cuts each text at a whole finding', async () => {
    const { summary } = await runAction(github(), removing(900, 'ü'.repeat(170)))
    expect(messages()).toHaveLength(900)
    for (const text of [summary, github().checkRuns[0]?.output.summary ?? '', github().comments[0]?.body ?? '']) {
      expect(text).toMatch(/These are the worst \d+ of 900 findings\. The full JSON report/)
      expect(text).toMatch(/### API changes \(\d+ of 900\)/)
      expect(text.split('```').length % 2).toBe(1)
    }
    expect(Buffer.byteLength(summary)).toBeLessThan(1 << 20)
  })

  it('finds its comment among hundreds, not fooled by a copy of the marker', async () => {
    const pull = removing(1)
    await runAction(github(), pull)
    const body = `${github().comments[0]?.body.split('\n')[0] ?? ''}\nold`
    const others = Array.from({ length: 250 }, (_, index) => ({ id: 100 + index, user: { login: 'visitor' }, body }))
    github().comments = [...others, { id: 1, user: { login: 'github-actions[bot]' }, body }]
    await runAction(github(), pull)
    expect(
      github()
        .comments.filter((comment) => comment.body !== body)
        .map(({ id }) => id),
    ).toEqual([1])
  })

  it('gives each job of a matrix its own comment', async () => {
    const pull = removing(1)
    for (const inputs of [{}, { compiler: 'gcc' }, { name: 'arm' }, { compiler: 'gcc' }] as Record<string, string>[])
      await runAction(github(), pull, inputs)
    expect(github().comments).toHaveLength(3)
  })
})

describe('a matrix', () => {
  it('gives each job its own check run and comment unasked', async () => {
    const pull = removing(1)
    const jobs = [
      { matrix: '{\n  "std": 17\n}', 'matrix-size': '2' },
      { matrix: '{\n  "std": 20\n}', 'matrix-size': '2' },
    ]
    for (const inputs of jobs) await runAction(github(), pull, inputs)
    expect([github().checkRuns.map(({ name }) => name), github().comments.length]).toEqual([
      ['headerproof report (std: 17)', 'headerproof report (std: 20)'],
      2,
    ])
  })
})

describe("a GitHub App's token", () => {
  const needingFix = () => pullRequest(github(), {}, { 'include/a.h': header('uint8_t byte(void);') })

  it.each([
    ['names the App', []],
    ['does not say whose it is', [{ on: /graphql/, status: 403 }]],
  ])('posts nothing twice when GitHub %s', async (_, faults) => {
    Object.assign(github(), { author: { login: 'our-app[bot]' }, faults })
    const pull = needingFix()
    await runAction(github(), pull)
    const { commands } = await runAction(github(), pull)
    expect([github().comments.length, github().reviewComments.length, commands('warning')]).toEqual([1, 1, []])
  })

  it("leaves another App's comment alone", async () => {
    const pull = needingFix()
    for (const login of ['other-app[bot]', 'our-app[bot]']) {
      github().author = { login }
      await runAction(github(), pull)
    }
    expect(github().comments.map(({ user }) => user.login)).toEqual(['other-app[bot]', 'our-app[bot]'])
  })
})

describe('suggestions', () => {
  it('are not all lost with those of a file whose diff is too large to show', async () => {
    const faulty = (name: string) => header(`uint8_t ${name}(void);`)
    const pull = pullRequest(github(), {}, { 'include/huge.h': faulty('a'), 'include/small.h': faulty('b') })
    Reflect.deleteProperty(github().files[0] ?? {}, 'patch')
    const { stdout } = await runAction(github(), pull)
    expect([github().reviewComments.map(({ path }) => path), github().rejections.splice(0).length]).toEqual([
      ['include/small.h'],
      1,
    ])
    expect(stdout).toContain('GitHub refused 1 suggestion')
  })

  it('take the diff from git where GitHub does not list it', async () => {
    const pull = pullRequest(github(), {}, { 'include/a.h': header('uint8_t byte(void);') })
    github().faults = [{ on: /files$/, status: 422 }]
    await runAction(github(), pull)
    expect(github().reviewComments).toMatchObject([{ path: 'include/a.h', line: 2 }])
  })
  it('offer a proved fix once, where its lines are in the diff', async () => {
    const filler = Array.from({ length: 9 }, (_, index) => `int f${index}(void);`)
    const pull = pullRequest(
      github(),
      { 'include/far.h': header(...filler) },
      { 'include/far.h': header(...filler, 'FILE *log_file(void);'), 'include/near.h': header('uint8_t byte(void);') },
    )
    await runAction(github(), pull)
    await runAction(github(), pull)
    expect(github().reviewComments).toMatchObject([
      {
        path: 'include/near.h',
        line: 2,
        body: expect.stringContaining('```suggestion\n#include <stdint.h>\nuint8_t byte(void);\n```'),
      },
    ])
  })
})

it('replaces the comment of an earlier push when it cannot run', async () => {
  const job = removing(1)
  await runAction(github(), job)
  job.workspace.write({ '.headerproof.yml': 'rules: [' })
  expect((await runAction(github(), job)).status).toBe(2)
  expect(github().comments.map(({ body }) => body)).toEqual([expect.stringContaining('could not run')])
})
