import { messageOf, UsageError } from '../model/errors.js'
import type { Repository } from './repository.js'

const DEPTHS = [32, 512, 8192, 2 ** 31 - 1]
const FULL_HISTORY = 'Check out with `fetch-depth: 0`, or keep the credentials so that the commit can be fetched.'

export async function defaultBranch(repository: Repository): Promise<string> {
  const candidates = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop']
  const refs = candidates.map((name) => `refs/${name.startsWith('origin/') ? 'remotes' : 'heads'}/${name}`)
  const present = (await repository.run('for-each-ref', '--format=%(refname)', ...refs)).split('\n')
  const found = refs.find((ref) => present.includes(ref))
  if (found) return found
  throw new UsageError(
    'Found no default branch to compare with.',
    'Name the base with --base REV, or audit every header with --all.',
  )
}

async function fetchOrExplain(repository: Repository, wanted: string[], depth: number): Promise<void> {
  try {
    await repository.fetch(wanted, depth)
  } catch (error) {
    const reason = messageOf(error).split('\n').at(-1) ?? ''
    throw new UsageError(`Could not fetch ${wanted.join(' and ')} to compare with: ${reason}`, FULL_HISTORY)
  }
}

/** The commit with this full id, fetched if the clone lacks it. */
export async function obtainCommit(repository: Repository, id: string): Promise<string> {
  const present = await repository.findCommit(id)
  if (present) return present
  await fetchOrExplain(repository, [id], 1)
  return repository.commit(id)
}

/** The commits that `origin` has under refs matching a pattern, by ref. Tags are peeled. */
async function remoteRefs(repository: Repository, pattern: string): Promise<Map<string, string> | undefined> {
  const listing = await repository.contactOrigin(['ls-remote'], [pattern, `${pattern}^{}`]).catch(() => undefined)
  if (listing === undefined) return undefined
  return new Map([...listing.matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)].map(([, id = '', ref = '']) => [ref, id]))
}

export async function obtainBranch(repository: Repository, branch: string): Promise<string> {
  const ref = `refs/heads/${branch}`
  const id =
    (await repository.findCommit(`refs/remotes/origin/${branch}`)) ?? (await remoteRefs(repository, ref))?.get(ref)
  if (!id) throw new UsageError(`Could not find the branch "${branch}" to compare with.`, FULL_HISTORY)
  return obtainCommit(repository, id)
}

export const isAncestor = async (repository: Repository, older: string, newer: string): Promise<boolean> =>
  (await repository.ask('merge-base', older, newer)) === older

/** The merge base of two commits; a shallow clone is deepened until it shows. */
export async function mergeBase(repository: Repository, base: string, head: string): Promise<string> {
  for (const depth of [0, ...DEPTHS]) {
    if (depth > 0) await fetchOrExplain(repository, [base, head], depth)
    const found = await repository.ask('merge-base', base, head)
    if (found) return found
    if (!(await repository.isShallow())) break
  }
  throw new UsageError(
    `${base.slice(0, 12)} and ${head.slice(0, 12)} have no common ancestor.`,
    'Compare them as they are with --no-merge-base, or name another base.',
  )
}

/**
 * The highest version among the tags that match; those in the history of `base` come first.
 * 'unknown' when a shallow clone, which has no tags, cannot ask its origin.
 */
export async function latestRelease(
  repository: Repository,
  pattern: string,
  base: string,
): Promise<{ tag: string; commit: string } | 'none' | 'unknown'> {
  const newest = (tags: Iterable<string>): string | undefined =>
    [...tags]
      .filter(Boolean)
      .sort(new Intl.Collator('en', { numeric: true }).compare)
      .at(-1)
  const local = async (...filter: string[]): Promise<string | undefined> =>
    newest(((await repository.ask('tag', '--list', ...filter, '--', pattern)) ?? '').split('\n'))
  const tag = (await local('--merged', base)) ?? (await local())
  if (tag) return { tag, commit: await repository.commit(`refs/tags/${tag}`) }
  const remote = await remoteRefs(repository, `refs/tags/${pattern}`)
  if (!remote) return (await repository.isShallow()) ? 'unknown' : 'none'
  const ref = newest(remote.keys())
  const id = remote.get(ref ?? '')
  return ref && id ? { tag: ref.replace('refs/tags/', ''), commit: await obtainCommit(repository, id) } : 'none'
}
