import fs from 'node:fs'
import { numbersOf } from '../git/versions.js'
import { messageOf, UsageError } from '../model/errors.js'

interface Payload {
  pull_request?: {
    number: number
    head: { sha: string }
    base: { sha: string; ref?: string }
    labels?: { name: string }[]
  }
  merge_group?: { base_sha: string; head_sha: string; head_ref?: string }
  workflow_run?: { head_repository?: { full_name?: string } }
  issue?: { pull_request?: object }
  repository?: { default_branch?: string }
  ref?: string
  before?: string
  after?: string
  forced?: boolean
  deleted?: boolean
}

export interface Event extends Payload {
  name: string
  owner: string
  repo: string
  serverUrl: string
  /** The commit that the check run belongs to. */
  sha: string
}

export const isZero = (sha: string | undefined): boolean => /^0*$/.test(sha ?? '')

/** The tag that a push brings, if it names a version. A floating one such as `v1` does not. */
export function versionTagOf({ name, ref = '' }: Event): string | undefined {
  const tag = name === 'push' ? /^refs\/tags\/(.+)/.exec(ref)?.[1] : undefined
  return tag !== undefined && numbersOf(tag).length > 1 ? tag : undefined
}

export function readEvent(): Event {
  const {
    GITHUB_EVENT_NAME: name = '',
    GITHUB_EVENT_PATH,
    GITHUB_REPOSITORY = '',
    GITHUB_SHA = '',
    GITHUB_SERVER_URL: serverUrl = 'https://github.com',
  } = process.env
  if (name === 'pull_request_target') {
    throw new UsageError(
      "headerproof refuses to run on pull_request_target: it would compile a fork's code in a job that has secrets and a writable token, or else check the default branch and pass.",
      'Trigger it with `on: pull_request`. Forks then get the same verdict, with findings in the log and the job summary.',
    )
  }
  let payload: Payload
  try {
    payload = GITHUB_EVENT_PATH ? (JSON.parse(fs.readFileSync(GITHUB_EVENT_PATH, 'utf8')) as Payload) : {}
  } catch (error) {
    throw new UsageError(
      `The event in GITHUB_EVENT_PATH cannot be read: ${messageOf(error)}`,
      'Run the Action in a workflow; elsewhere, use `headerproof check`.',
    )
  }
  const [owner = '', repo = ''] = GITHUB_REPOSITORY.split('/')
  return {
    ...payload,
    name,
    owner,
    repo,
    serverUrl,
    sha: payload.pull_request?.head.sha ?? payload.merge_group?.head_sha ?? GITHUB_SHA,
  }
}

/** These events have secrets and a writable token, whoever wrote the code that they are about. */
export function assertMayConfigure({ name, owner, repo, issue, workflow_run: run }: Event): void {
  const mayBeFork = run ? run.head_repository?.full_name !== `${owner}/${repo}` : issue?.pull_request !== undefined
  if (!mayBeFork) return
  throw new UsageError(
    `headerproof refuses \`configure\` on this ${name} event: it could run a fork's build files in a job that has secrets and a writable token.`,
    'Trigger it with `on: pull_request`, or leave `configure` out.',
  )
}
