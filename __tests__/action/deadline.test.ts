import type { ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { pullRequest, runAction, useGitHub } from '../support/action.js'
import { header, scratchFolder, whereIs } from '../support/repository.js'

const github = useGitHub()

/** A change with a broken header and one on which the compiler never ends, and a runner with a cache service. */
function stuckJob() {
  const folder = scratchFolder()
  const script = `#!/bin/bash
source=$(cat)
[[ $source == *stuck.h* ]] && exec sleep 200
exec ${whereIs('gcc')} "$@" <<<"$source"
`
  fs.writeFileSync(`${folder}/cc`, script, { mode: 0o755 })
  fs.writeFileSync(`${folder}/state`, '')
  const change = { 'broken.h': header('int dump(FILE *);'), 'stuck.h': header('int stuck(void);') }
  const env = {
    HOME: scratchFolder(),
    GITHUB_STATE: `${folder}/state`,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: github().url,
    ACTIONS_RUNTIME_TOKEN: 'stand-in',
  }
  const pull = pullRequest(github(), {}, change)
  const inputs = { compiler: `${folder}/cc`, jobs: '2' }
  /** The runner hands the post step what the main step saved. */
  const post = () => {
    const saved = [...fs.readFileSync(env.GITHUB_STATE, 'utf8').matchAll(/^([\w-]+)<<.*\n(.*)/gm)]
    const state = Object.fromEntries(saved.map(([, key = '', value]) => [`STATE_${key}`, value]))
    return runAction(github(), pull, inputs, { ...env, ...state }, { step: 'post.js' })
  }
  const stoppedBy = (...signals: NodeJS.Signals[]) => {
    const onStart = (child: ChildProcess): void => {
      child.stdout?.on(
        'data',
        (text) => String(text).includes('Found so far: broken.h:2') && signals.map((signal) => child.kill(signal)),
      )
    }
    return runAction(github(), pull, inputs, env, { onStart })
  }
  return { pull, inputs, post, stoppedBy }
}

it('logs an error at once, and reports it and saves the cache when the job is cancelled', async () => {
  const job = stuckJob()
  const { status, outputs, summary, commands } = await job.stoppedBy('SIGINT')
  expect([status, outputs.verdict, outputs.coverage]).toEqual([130, 'fail', 'partial'])
  expect(summary).toMatch(/broken\.h[^]*### Not checked[^]*stuck\.h/)
  expect(commands('error').join()).toContain('file=broken.h')
  expect((await job.post()).status).toBe(0)
  expect([github().cacheEntries.length, github().comments]).toEqual([1, []])
})

it('saves the cache in the post step if the main step could not', async () => {
  const job = stuckJob()
  // A second signal ends the process at once.
  await job.stoppedBy('SIGINT', 'SIGTERM')
  expect(github().cacheEntries).toHaveLength(0)
  expect((await job.post()).status).toBe(0)
  expect(github().cacheEntries).toHaveLength(1)
})

it('stops at its time limit, and rejects one that is no number', async () => {
  const { pull, inputs } = stuckJob()
  const { outputs, report } = await runAction(github(), pull, { ...inputs, 'time-limit': '2' })
  expect(outputs).toMatchObject({ verdict: 'fail', coverage: 'partial' })
  expect(report().unchecked).toContainEqual(expect.objectContaining({ path: 'stuck.h', kind: 'time' }))
  const { status, commands } = await runAction(github(), pull, { 'time-limit': '10m' })
  expect([status, commands('error')]).toEqual([2, [expect.stringContaining('time-limit: "10m"')]])
})
