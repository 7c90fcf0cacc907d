import { spawn, type ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { afterEach, beforeEach, expect } from '@jest/globals'
import { Ajv } from 'ajv'
import { GitHubServer } from './github-server.mjs'
import type { Report } from '../../src/model/report.js'
import { finished, ROOT, scratchFolder, TestRepository, type Files, type Result } from './repository.js'

export const TOKEN = 'stand-in-token'
export const NODE_24 = process.version.startsWith('v24.')
  ? process.execPath
  : path.join(ROOT, '.cache/node24/node_modules/node/bin/node')

export const readSchema = (name: string): Record<string, object> =>
  JSON.parse(fs.readFileSync(path.join(ROOT, '__tests__/support/schemas', name), 'utf8')) as Record<string, object>

/** A new server for each test, which fails the test if it had to refuse a request as invalid. */
export function useGitHub(): () => GitHubServer {
  const ajv = new Ajv({ strict: false, validateFormats: false })
  const schemas = readSchema('github-requests.json')
  let server: GitHubServer
  beforeEach(async () => {
    server = await GitHubServer.start((operation, body) =>
      ajv.validate(schemas[operation] ?? false, body) ? undefined : ajv.errorsText(),
    )
  })
  afterEach(async () => {
    await server.close()
    expect(server.rejections).toEqual([])
  })
  return () => server
}

export interface Job {
  workspace: TestRepository
  name: string
  payload: object
}

/** What actions/checkout leaves: one commit, detached, with no other ref. */
export function checkOut(origin: TestRepository, commit: string, ...fetchOptions: string[]): TestRepository {
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
  origin.git('config', 'uploadpack.allowFilter', 'true')
  const workspace = new TestRepository(path.join(scratchFolder()))
  workspace.git('remote', 'add', 'origin', `file://${origin.root}`)
  workspace.git(
    'fetch',
    '-q',
    '--no-tags',
    ...(fetchOptions.length > 0 ? fetchOptions : ['--depth=1']),
    'origin',
    commit,
  )
  workspace.git('checkout', '-q', '--detach', commit)
  return workspace
}

export interface PullRequest extends Job {
  origin: TestRepository
  head: string
  merge: string
}

/** A pull request's test merge at depth 1. `later` reaches the base branch after the branching. */
export function pullRequest(
  github: GitHubServer,
  base: Files,
  change: Files,
  { later, labels = [] }: { later?: Files; labels?: string[] } = {},
): PullRequest {
  const origin = TestRepository.with(base)
  const forkPoint = origin.git('rev-parse', 'HEAD')
  origin.git('checkout', '-q', '-b', 'topic')
  const head = origin.commit(change)
  origin.git('checkout', '-q', 'main')
  if (later) origin.commit(later)
  origin.git('checkout', '-q', '-b', 'test-merge')
  origin.git('merge', '-q', '--no-ff', '-m', 'merge', 'topic')
  const merge = origin.git('rev-parse', 'HEAD')
  github.files = Object.keys(change)
    .slice(0, 5)
    .map((filename) => ({
      filename,
      patch: origin.git('diff', forkPoint, head, '--', filename).replace(/^[^]*?(?=^@@)/m, ''),
    }))
  const payload = {
    pull_request: {
      number: 7,
      head: { sha: head },
      base: { sha: forkPoint, ref: 'main' },
      labels: labels.map((name) => ({ name })),
    },
  }
  return { origin, head, merge, workspace: checkOut(origin, merge), name: 'pull_request', payload }
}

export interface ActionResult extends Result {
  summary: string
  outputs: Record<string, string>
  report: () => Report
  /** The workflow commands of one kind in the log. */
  commands: (name: string) => string[]
}

interface Runner {
  node?: string
  /** The file of dist/ that is started. */
  step?: string
  onStart?: (child: ChildProcess) => void
}

/** Runs the bundled Action as a runner would. */
export async function runAction(
  github: GitHubServer,
  { workspace, name, payload }: Job,
  inputs: Record<string, string> = {},
  env: NodeJS.ProcessEnv = {},
  { node = process.execPath, step = 'index.js', onStart }: Runner = {},
): Promise<ActionResult> {
  const temp = scratchFolder()
  const file = (base: string, content = ''): string => {
    fs.writeFileSync(path.join(temp, base), content)
    return path.join(temp, base)
  }
  const [summary, output] = [file('summary.md'), file('output')]
  const given = Object.entries({ 'github-token': TOKEN, ...inputs }).map(
    ([key, value]) => [`INPUT_${key.toUpperCase()}`, value] as const,
  )
  const child = spawn(node, [path.join(ROOT, 'dist', step)], {
    cwd: workspace.root,
    env: {
      ...process.env,
      ...Object.fromEntries(given),
      HOME: scratchFolder(),
      RUNNER_TEMP: temp,
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: 'http://github.localhost',
      GITHUB_REPOSITORY: 'octo/lib',
      GITHUB_WORKSPACE: workspace.root,
      GITHUB_SHA: workspace.git('-c', 'safe.directory=*', 'rev-parse', 'HEAD'),
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository: { default_branch: 'main' }, ...payload })),
      GITHUB_STEP_SUMMARY: summary,
      GITHUB_OUTPUT: output,
      ...env,
    },
  })
  onStart?.(child)
  const result = await finished(child)
  const outputs = Object.fromEntries(
    [...fs.readFileSync(output, 'utf8').matchAll(/^([\w-]+)<<.*\n(.*)/gm)].map(([, key = '', value = '']) => [
      key,
      value,
    ]),
  )
  return {
    ...result,
    outputs,
    summary: fs.readFileSync(summary, 'utf8'),
    report: () => JSON.parse(fs.readFileSync(outputs.report ?? '', 'utf8')) as Report,
    commands: (command) => result.stdout.split('\n').filter((line) => line.trimStart().startsWith(`::${command}`)),
  }
}
