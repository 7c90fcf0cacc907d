import { UsageError } from './errors.js'
import type { Finding } from './finding.js'
import type { Shard } from './report.js'

/** What every command needs to read a project. */
export interface ProjectOptions {
  /** Relative paths in the other options start here. */
  cwd: string
  config?: string
  compiler?: string
  public?: string[]
  /** Trusted compiler flags. */
  flags?: string[]
  /** Run CMake or Meson, with these further arguments. It runs the project's code, so no file can ask for it. */
  configure?: string[]
  jobs?: number
  /** Without one, nothing is cached. */
  cacheDir?: string
  /** For a release: compare the public API, and compile only what that needs. */
  apiOnly?: boolean
}

export interface CheckOptions extends ProjectOptions {
  base?: string
  /** Default: the work tree. */
  head?: string
  /** The work tree holds `head`, so it is compiled in place. */
  isCheckedOut?: boolean
  /** The work tree holds what is about to be committed, so untracked files do not count. */
  isStaged?: boolean
  /** Compare with `base` as it is. */
  noMergeBase?: boolean
  all?: boolean
  /** Only changes below these. */
  paths?: string[]
  /** Prove every fix, even those that a large audit leaves out to save time. */
  provesAllFixes?: boolean
  /** Compile and compare every dependent alone. */
  exhaustive?: boolean
  shard?: Shard
  /** Those of the pull request. */
  labels?: string[]
  /** Seconds after which the run reports what it knows; 0 for no limit. It overrides the configuration. */
  timeLimit?: number
  /** The limit where none is given or configured. Audits and `strict` runs do without. */
  defaultTimeLimit?: number
  /** Cancels the run, which then reports what it knows and does not pass. */
  signal?: AbortSignal
  /** Called for each error on a touched header, as soon as it is certain. */
  onFinding?: (finding: Finding) => void
  /** Called before the first compile, if there is any to do. */
  beforeWork?: () => Promise<void>
  onProgress?: (done: number, total: number, path: string) => void
}

export function parseCount(text: string, option: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text)
  throw new UsageError(`${option}: "${text}" is not a positive whole number.`, 'Give a number such as 4.')
}

export function parseSeconds(text: string, option: string): number {
  if (/^\d{1,6}(\.\d+)?$/.test(text)) return Number(text)
  throw new UsageError(
    `${option}: "${text}" is not a number of seconds.`,
    'Give a number such as 600, or 0 for no limit.',
  )
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []).map(Number)
  if (index >= 1 && index <= count) return { index, count }
  throw new UsageError(`shard: "${text}" is not of the form i/n.`, 'Count from 1: the first of four is 1/4.')
}
