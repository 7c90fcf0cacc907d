import { resolve } from 'node:path'
import type { Repository } from '../git/repository.js'
import { explainFailure } from '../model/errors.js'
import type { CheckOptions } from '../model/options.js'
import { HEADER_ENDINGS } from '../model/paths.js'
import type { ReplayedCommit } from '../model/release.js'
import { emptyReport, type Report } from '../model/report.js'
import { check } from '../review/pipeline/check.js'
import { realPath, treePath } from '../system/files.js'
import { keepParsers } from '../toolchain/clang/pool.js'

export interface Commit {
  commit: string
  subject: string
  /** Undefined for the first commit of the repository. */
  parent?: string
}

/** The last first-parent commits that touch a header below `cwd`, newest first. */
export async function commitsWithHeaders(repository: Repository, cwd: string, most: number): Promise<Commit[]> {
  const folder = treePath(repository.root, realPath(resolve(cwd))).replace(/[\\*?[]/g, '\\$&')
  const globs = [...HEADER_ENDINGS.map((ending) => `**/*.${ending}`), '**/include/**']
  const pathspecs = globs.map((glob) => `:(glob,icase)${folder && `${folder}/`}${glob}`)
  const head = await repository.commit('HEAD')
  // One line a commit, whatever the user's settings add to `git log`.
  const options = ['--first-parent', `--max-count=${most}`, '--format=%H%x00%P%x00%s']
  const listing = await repository.run('rev-list', ...options, head, '--', ...pathspecs)
  const commits = [...listing.matchAll(/^(\w+)\0(\w*)[\w ]*\0(.*)/gm)].map(
    ([, commit = '', parent, subject = '']): Commit => ({ commit, subject, parent: parent || undefined }),
  )
  // Where a shallow clone ends, a commit only seems to add every file.
  const oldest = commits.at(-1)
  const isCutOff = oldest && oldest.parent === undefined && (await repository.parentsOf(oldest.commit)).length > 0
  return isCutOff ? commits.slice(0, -1) : commits
}

/** Checks each commit against its first parent, as a push of it would have been. */
export async function* replay(
  repository: Repository,
  commits: readonly Commit[],
  options: CheckOptions,
): AsyncGenerator<ReplayedCommit> {
  const endParsers = keepParsers()
  try {
    for (const [index, { commit, subject, parent }] of commits.entries()) {
      const started = performance.now()
      const sides = { base: parent, head: commit, noMergeBase: true, all: parent === undefined }
      const report = await check(repository, { ...options, ...sides }).catch((error: unknown): Report => {
        // A mistake in the options or the configuration shows at once, and would be repeated for every commit.
        if (index === 0) throw error
        const failed = { verdict: 'fail', coverage: 'partial', incomplete: explainFailure(error) } as const
        return { ...emptyReport(), ...failed, base: parent, head: commit }
      })
      yield { commit, subject, seconds: Math.round((performance.now() - started) / 100) / 10, report }
    }
  } finally {
    endParsers()
  }
}
