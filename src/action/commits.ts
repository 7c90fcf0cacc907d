import { isAncestor, mergeBase, obtainBranch, obtainCommit, obtainRevision } from '../git/base.js'
import type { Repository } from '../git/repository.js'
import { UsageError } from '../model/errors.js'
import type { CheckOptions } from '../model/options.js'
import { isZero, type Event } from './event.js'

type Sides = Pick<CheckOptions, 'base' | 'head' | 'all' | 'noMergeBase' | 'isCheckedOut'>

async function pullRequestSides(
  repository: Repository,
  { head, base }: NonNullable<Event['pull_request']>,
  checkedOut: string,
): Promise<Sides> {
  // `base.sha` can lag behind; the test merge's first parent is what the change was really merged into.
  const [first, second] = await repository.parentsOf(checkedOut)
  if (first && second === head.sha) return { base: await obtainCommit(repository, first), head: checkedOut }

  await obtainCommit(repository, head.sha)
  const fromEvent = await mergeBase(repository, await obtainCommit(repository, base.sha), head.sha)
  const tip = base.ref === undefined ? undefined : await obtainBranch(repository, base.ref).catch(() => undefined)
  const fromTip = tip === undefined || tip === base.sha ? fromEvent : await mergeBase(repository, tip, head.sha)
  // The later one wins, unless the branch has taken in the whole change since.
  const isLater = fromTip !== fromEvent && fromTip !== head.sha && !(await isAncestor(repository, fromTip, fromEvent))
  return { base: isLater ? fromTip : fromEvent, head: head.sha }
}

async function pushSides(repository: Repository, event: Event, head: string): Promise<Sides> {
  const { before = '', forced, ref } = event
  const branch = event.repository?.default_branch ?? 'main'
  const isDefault = ref === `refs/heads/${branch}`
  const forkPoint = async (): Promise<string> => mergeBase(repository, await obtainBranch(repository, branch), head)
  if (isZero(before)) return isDefault ? { all: true, head } : { base: await forkPoint(), head }
  if (ref?.startsWith('refs/tags/') || (forced && !isDefault)) return { base: await forkPoint(), head }
  await obtainCommit(repository, before)
  if (forced) return { base: await mergeBase(repository, before, head), head }

  // A push that merges the default branch in brings changes that are not this branch's.
  const parents = await repository.parentsOf(head)
  const merged = isDefault || parents.length < 2 ? undefined : await forkPoint().catch(() => undefined)
  return {
    base: merged !== undefined && merged !== head && !(await isAncestor(repository, merged, before)) ? merged : before,
    head,
  }
}

/** The two commits that an event asks to compare, fetched if the clone lacks them. */
export async function sidesOf(repository: Repository, event: Event, { base, all }: CheckOptions): Promise<Sides> {
  const checkedOut = await repository.commit('HEAD')
  const choose = async (): Promise<Sides> => {
    if (all) return { all, head: checkedOut }
    if (base !== undefined)
      return { base: await mergeBase(repository, await obtainRevision(repository, base), checkedOut), head: checkedOut }
    if (event.pull_request) return pullRequestSides(repository, event.pull_request, checkedOut)
    if (event.merge_group)
      return {
        base: await obtainCommit(repository, event.merge_group.base_sha),
        head: await obtainCommit(repository, event.merge_group.head_sha),
      }
    if (event.name === 'push') return pushSides(repository, event, checkedOut)
    if (event.name === 'schedule' || event.name === 'workflow_dispatch') return { all: true, head: checkedOut }
    throw new UsageError(
      `The event "${event.name}" does not say what to compare.`,
      'Set the input `base`, or `all: true` for an audit.',
    )
  }
  const sides = await choose()
  return { ...sides, noMergeBase: true, isCheckedOut: sides.head === checkedOut }
}
