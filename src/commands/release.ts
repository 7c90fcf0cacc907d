import { obtainRevision } from '../git/base.js'
import { latestRelease, type TaggedRelease } from '../git/releases.js'
import type { Repository } from '../git/repository.js'
import { compareNumbers, isDated, nextVersion, numbersOf } from '../git/versions.js'
import { UsageError } from '../model/errors.js'
import type { Finding } from '../model/finding.js'
import type { CheckOptions } from '../model/options.js'
import type { Release } from '../model/release.js'
import { code } from '../model/text.js'
import { readScope } from '../project/scope.js'
import { review } from '../review/pipeline/pipeline.js'
import { readConfig } from '../review/pipeline/read-config.js'

export interface ReleaseOptions extends CheckOptions {
  /** The tag of the release that is described. It states the version, and the base is the release before it. */
  tag?: string
}

async function namedBase(repository: Repository, tag: string): Promise<TaggedRelease> {
  const commit = await ((await repository.isShallow()) ? obtainRevision(repository, tag) : repository.commit(tag))
  const isTag = (await repository.findCommit(`refs/tags/${tag.replace(/^(refs\/)?tags\//, '')}`)) !== undefined
  if (numbersOf(tag).length > (isTag ? 0 : 1)) return { tag, commit }
  throw new UsageError(`--base ${tag} names no version.`, 'Name a release tag, or compare with `headerproof check`.')
}

/** The release to compare with; undefined before the first. */
export async function previousRelease(
  repository: Repository,
  options: ReleaseOptions,
): Promise<TaggedRelease | undefined> {
  if (options.base !== undefined) return namedBase(repository, options.base)
  const tip = await repository.commit(options.head ?? 'HEAD')
  const { released: pattern } = (await readConfig(await readScope(repository, { ...options, all: true }))).settings
  const latest = await latestRelease(repository, { pattern, tip, below: options.tag })
  if (latest !== 'unknown') return latest === 'none' ? undefined : latest
  throw new UsageError(
    'This clone has no release tag, and origin could not be asked for one.',
    'Run `git fetch --tags`, or check out with `fetch-depth: 0`.',
  )
}

/** The new number of a version macro is the release itself. */
const isVersionNumber = ({ impact, symbol = '' }: Finding): boolean =>
  impact === 'behavior' && /version|(^|_)(VER|MAJOR|MINOR|PATCH|SONAME)(_|$)/i.test(symbol)

function judgeDeclared(declared: string, from: string, next: string): Release['declaredIs'] {
  if (compareNumbers(declared, from) <= 0) return 'not-raised'
  return compareNumbers(declared, next) < 0 ? 'too-low' : 'enough'
}

/** What changed in the public API since a release, and the version that this calls for. */
export async function describeRelease(
  repository: Repository,
  { tag: from, commit }: TaggedRelease,
  options: ReleaseOptions,
): Promise<Release> {
  const comparison = { ...options, base: commit, noMergeBase: true, all: false, apiOnly: true }
  const report = await review(await readScope(repository, comparison), comparison)
  const { bump, coverage, unchecked, findings, incomplete } = report
  const next = nextVersion(from, bump)
  const declared = options.tag === undefined ? report.declaredVersion : numbersOf(options.tag).join('.')
  const notes = [
    ...(isDated(from) ? [`${code(from)} is a date, so any later version is enough.`] : []),
    ...findings.filter(({ impact }) => impact === undefined).map(({ path, message }) => `${code(path)}: ${message}`),
    ...report.notes,
  ]
  return {
    schemaVersion: 1,
    from,
    bump,
    next,
    ...(declared !== undefined && { declared, declaredIs: judgeDeclared(declared, from, next) }),
    coverage,
    unchecked,
    changes: findings.filter((finding) => finding.impact !== undefined && !isVersionNumber(finding)),
    notes,
    ...(incomplete !== undefined && { incomplete }),
  }
}
