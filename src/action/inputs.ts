import path from 'node:path'
import * as core from '@actions/core'
import { LIMITS } from '../limits/index.js'
import { messageOf, UsageError } from '../model/errors.js'
import { parseCount, parseSeconds, parseShard, type CheckOptions } from '../model/options.js'
import { digest } from '../system/files.js'
import { splitCommand } from '../toolchain/flags.js'
import { matrixJobName } from './matrix.js'

export interface Inputs {
  token: string
  options: CheckOptions
  /** Reports of shards to join, in place of a check. */
  merge: string[]
  name?: string
  /** Tells this job's comment and cache from those of the other jobs on a change. */
  jobKey: string
  wants: Record<'check-run' | 'comment' | 'suggestions' | 'cache', boolean>
}

const optional = (name: string): string | undefined => core.getInput(name) || undefined

function toggle(name: string, fallback: boolean): boolean {
  const text = optional(name)?.toLowerCase() ?? String(fallback)
  if (text === 'true' || text === 'false') return text === 'true'
  throw new UsageError(`The input ${name} is "${text}".`, 'Set it to true or false.')
}

function words(name: string): string[] {
  try {
    return splitCommand(core.getInput(name))
  } catch (error) {
    throw new UsageError(`The input ${name} cannot be split: ${messageOf(error)}`, 'Quote it as for a shell.')
  }
}

function configureArguments(): string[] | undefined {
  const args = words('configure-args')
  return toggle('configure', args.length > 0) ? args : undefined
}

export function readInputs(): Inputs {
  const token = core.getInput('github-token')
  // Nothing that we start needs it.
  for (const name of ['INPUT_GITHUB-TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN']) Reflect.deleteProperty(process.env, name)
  const { GITHUB_WORKSPACE = '.', GITHUB_WORKFLOW, GITHUB_JOB, RUNNER_OS, RUNNER_ARCH } = process.env
  const [folder, jobs, shard] = [optional('working-directory'), optional('jobs'), optional('shard')]
  const timeLimit = optional('time-limit')
  const paths = core.getMultilineInput('paths')
  const options: CheckOptions = {
    cwd: path.resolve(GITHUB_WORKSPACE, folder ?? '.'),
    paths: paths.length > 0 ? paths : folder ? ['.'] : [],
    config: optional('config'),
    compiler: optional('compiler'),
    public: core.getMultilineInput('public'),
    flags: words('flags'),
    configure: configureArguments(),
    base: optional('base'),
    all: toggle('all', false),
    jobs: jobs === undefined ? undefined : parseCount(jobs, 'jobs'),
    timeLimit: timeLimit === undefined ? undefined : parseSeconds(timeLimit, 'time-limit'),
    defaultTimeLimit: LIMITS.actionSeconds,
    shard: shard === undefined ? undefined : parseShard(shard),
  }
  const name = optional('name') ?? matrixJobName(optional('matrix'), optional('matrix-size'))
  const choices = ['working-directory', 'paths', 'config', 'compiler', 'public', 'flags', 'shard'].map(optional)
  const distinguishing = [name, ...choices]
  if (options.configure) distinguishing.push(JSON.stringify(options.configure))
  return {
    token,
    options,
    merge: core.getMultilineInput('merge').map((named) => path.resolve(options.cwd, named)),
    name,
    jobKey: digest(JSON.stringify([GITHUB_WORKFLOW, GITHUB_JOB, RUNNER_OS, RUNNER_ARCH, distinguishing])).slice(0, 16),
    wants: {
      'check-run': toggle('check-run', true),
      comment: toggle('comment', true),
      suggestions: toggle('suggestions', true),
      cache: toggle('cache', true),
    },
  }
}
