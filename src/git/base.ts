import { UsageError } from '../model/errors.js'
import { reasonOf, type Repository } from './repository.js'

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
    throw new UsageError(`Could not fetch ${wanted.join(' and ')} to compare with: ${reasonOf(error)}`, FULL_HISTORY)
  }
}

/** The commit with this full id, fetched if the clone lacks it. */
export async function obtainCommit(repository: Repository, id: string): Promise<string> {
  // Asked for a commit that it lacks, a partial clone would fetch all of its history.
  const isFilteredOut = (await repository.filteredOut([id], 'commit')).length > 0
  const present = isFilteredOut ? undefined : await repository.findCommit(id)
  if (present) return present
  await fetchOrExplain(repository, [id], 1)
  return repository.commit(id)
}

/** The commits that `origin` has under refs matching the patterns, by ref. Tags are peeled. */
export async function remoteRefs(repository: Repository, patterns: string[]): Promise<Map<string, string>> {
  const listing = await repository.contactOrigin(
    ['ls-remote'],
    patterns.flatMap((pattern) => [pattern, `${pattern}^{}`]),
  )
  return new Map([...listing.matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)].map(([, id = '', ref = '']) => [ref, id]))
}

/** The commit of the first of these refs that `origin` has. */
async function obtainRef(repository: Repository, name: string, refs: string[]): Promise<string | undefined> {
  const listed = await remoteRefs(repository, refs).catch((error: unknown) => {
    throw new UsageError(`This clone lacks "${name}", and origin could not be asked: ${reasonOf(error)}`, FULL_HISTORY)
  })
  const [id] = refs.flatMap((ref) => listed.get(ref) ?? [])
  return id === undefined ? undefined : obtainCommit(repository, id)
}

export async function obtainBranch(repository: Repository, branch: string): Promise<string> {
  const id =
    (await repository.findCommit(`refs/remotes/origin/${branch}`)) ??
    (await obtainRef(repository, branch, [`refs/heads/${branch}`]))
  if (id) return id
  throw new UsageError(`Could not find the branch "${branch}" to compare with.`, FULL_HISTORY)
}

/** What a name may stand for at `origin`, in the order in which git would try it in a full clone. */
function remoteNamesOf(name: string): string[] {
  const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1]
  if (branch !== undefined) return [branch === 'HEAD' ? branch : `refs/heads/${branch}`]
  return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`]
}

/** Deepens a shallow clone from `tip` until it has the revision. */
async function findInHistory(repository: Repository, tip: string, revision: string): Promise<string | undefined> {
  for (const depth of [0, ...DEPTHS]) {
    if (depth > 0) await fetchOrExplain(repository, [tip], depth)
    const found = await repository.findCommit(revision)
    if (found ?? !(await repository.isShallow())) return found
  }
  return undefined
}

async function obtainName(repository: Repository, name: string): Promise<string | undefined> {
  if (/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(name)) return obtainCommit(repository, name)
  const found =
    (await repository.findCommit(name)) ??
    (await repository.findCommit(`refs/remotes/origin/${name}`)) ??
    (await obtainRef(repository, name, remoteNamesOf(name)))
  if (found !== undefined || !/^[0-9a-f]{4,}$/.test(name)) return found
  // A server gives nothing for a shortened id.
  return findInHistory(repository, await repository.commit('HEAD'), name)
}

/** The commit that a full clone would know by this name: a branch, a tag, any ref or an id, with `~` or `^` after it. */
export async function obtainRevision(repository: Repository, revision: string): Promise<string> {
  const [, name = '', steps = ''] = /^([^~^]*)([^]*)$/.exec(revision) ?? []
  const start = await obtainName(repository, name)
  const found = start !== undefined && steps !== '' ? await findInHistory(repository, start, start + steps) : start
  if (found) return found
  throw new UsageError(
    `Unknown revision "${revision}": neither this clone nor origin has it.`,
    'Name a branch, a tag or the full id of a commit.',
  )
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
