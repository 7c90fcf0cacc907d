import { groupBy } from '../model/collections.js'
import { obtainCommit, remoteRefs } from './base.js'
import type { Repository } from './repository.js'
import { compareNumbers, compareVersions, isDated, isReleaseTag, numbersOf } from './versions.js'

export interface TaggedRelease {
  tag: string
  commit: string
}

export interface ReleaseQuery {
  /** A pattern of tags. Without one, those that are named like a final release count. */
  pattern?: string
  /** The commit whose history is preferred. */
  tip: string
  /** Only versions below this tag's. */
  below?: string
}

/** The highest version. Dates and single numbers count only where they are the project's usual way to name one. */
function highest(tags: string[], { pattern, below }: ReleaseQuery): string | undefined {
  const named = tags.filter((tag) => pattern !== undefined || isReleaseTag(tag))
  const styles = groupBy(named, (tag) => pattern ?? (isDated(tag) ? 'date' : numbersOf(tag).length > 1))
  const [usual = []] = [...styles.values()].sort((a, b) => b.length - a.length)
  return usual
    .filter((tag) => below === undefined || compareNumbers(tag, below) < 0)
    .sort(compareVersions)
    .at(-1)
}

async function latestLocal(repository: Repository, query: ReleaseQuery): Promise<string | undefined> {
  const { pattern, tip } = query
  const tags = async (...filter: string[]): Promise<string[]> =>
    (await repository.run('tag', '--list', ...filter, '--', pattern ?? '*')).split('\n').filter(Boolean)
  const merged = highest(await tags('--merged', tip), query)
  if (merged === undefined) return highest(await tags(), query)
  if (pattern !== undefined) return merged
  // A tag on another branch counts if that branch left this history after the last tag in it, or only patches that.
  const aside = [merged, ...(await tags('--contains', `refs/tags/${merged}`, '--no-contains', tip))]
  const newest = highest(aside, query) ?? merged
  if (newest === merged) return merged
  const fork = await repository.ask('merge-base', `refs/tags/${newest}`, tip)
  if (fork !== (await repository.commit(`refs/tags/${merged}`))) return newest
  const seriesOf = (tag: string): string => numbersOf(tag).slice(0, 2).join()
  return highest(
    aside.filter((tag) => seriesOf(tag) === seriesOf(merged)),
    query,
  )
}

/** The latest release; 'unknown' when a clone that may lack tags cannot ask its origin. */
export async function latestRelease(
  repository: Repository,
  query: ReleaseQuery,
): Promise<TaggedRelease | 'none' | 'unknown'> {
  const tag = await latestLocal(repository, query)
  if (tag) return { tag, commit: await repository.commit(`refs/tags/${tag}`) }
  if (query.pattern === undefined && !(await repository.isShallow())) return 'none'
  const remote = await remoteRefs(repository, [`refs/tags/${query.pattern ?? '*'}`]).catch(() => undefined)
  if (!remote) {
    const mayLackTags = (await repository.ask('config', 'remote.origin.url')) ?? (await repository.isShallow())
    return mayLackTags ? 'unknown' : 'none'
  }
  const names = [...remote.keys()].map((ref) => ref.replace('refs/tags/', ''))
  const found = highest(names, query)
  const id = remote.get(`refs/tags/${found ?? ''}`)
  return found && id ? { tag: found, commit: await obtainCommit(repository, id) } : 'none'
}
