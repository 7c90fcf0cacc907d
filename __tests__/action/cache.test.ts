import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { pullRequest, runAction, useGitHub } from '../support/action.js'
import { header, scratchFolder, whereIs } from '../support/repository.js'

const github = useGitHub()

/** Runs on a runner whose disk is new each time, and counts its compiles. */
function runner(): () => Promise<{ status: number | null; compiles: number }> {
  const [folder, home] = [scratchFolder(), scratchFolder()]
  fs.writeFileSync(`${folder}/cc`, `#!/bin/sh\necho "$@" >> ${folder}/calls\nexec ${whereIs('gcc')} "$@"\n`, {
    mode: 0o755,
  })
  const pull = pullRequest(github(), { 'include/a.h': header('int a(void);') }, { 'include/a.h': header() })
  const env = {
    HOME: home,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: github().url,
    ACTIONS_RUNTIME_TOKEN: 'stand-in',
  }
  return async () => {
    for (const stale of [`${home}/.cache`, `${folder}/calls`]) fs.rmSync(stale, { recursive: true, force: true })
    const { status } = await runAction(github(), pull, { compiler: `${folder}/cc` }, env)
    return { status, compiles: fs.readFileSync(`${folder}/calls`, 'utf8').split(' -H ').length - 1 }
  }
}

it('saves results, and restores them on the next runner', async () => {
  const run = runner()
  expect((await run()).compiles).toBeGreaterThan(0)
  expect(await run()).toEqual({ status: 1, compiles: 0 })
  expect(github().cacheEntries).toHaveLength(1)
})

it('takes a damaged archive for a miss', async () => {
  const run = runner()
  const first = await run()
  github().cacheEntries.forEach((entry) => (entry.data = Buffer.from('not an archive')))
  expect(await run()).toEqual(first)
})

it('gives the same verdict when the service refuses', async () => {
  github().faults = [{ on: /CacheService/, status: 400 }]
  expect((await runner()()).status).toBe(1)
})
