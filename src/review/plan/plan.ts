import type { Side } from '../../compile/workspace/side.js'
import type { ChangedFile } from '../../git/change.js'
import { compareText, groupBy } from '../../model/collections.js'
import { isInTree, isSource, isWithin, mayBeHeader } from '../../model/paths.js'
import type { Shard } from '../../model/report.js'
import type { Gap } from '../../model/skip.js'
import { count } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import { affectedBy } from './dependents.js'
import { Diff } from './diff.js'
import type { PlannedFile } from './planned-file.js'

export interface Plan {
  diff: Diff
  /** All of them, whichever shard they fall to. */
  all: ReadonlyMap<string, PlannedFile>
  /** This shard's. */
  headers: PlannedFile[]
  sources: PlannedFile[]
  /** What the change could break, but the plan leaves out. */
  gaps: Gap[]
  notes: string[]
}

export function makePlan(head: Project, options: { paths: string[]; shard?: Shard; withSources: boolean }): Plan {
  const diff = new Diff(head)
  const notes: string[] = []
  const gaps: Gap[] = []
  const isWanted = (path: string): boolean =>
    options.paths.length === 0 || options.paths.some((folder) => isWithin(path, folder))
  const isOwn = (path: string): boolean => isWanted(path) && !head.isLeftOut(path)
  let plannedFiles: PlannedFile[]
  if (head.history) {
    const { base, changes } = head.history
    const isHeader = ({ path, status }: ChangedFile): boolean =>
      mayBeHeader(path) && (status === 'deleted' ? base : head).graph.isHeader(path)
    // A header that becomes a source file is gone as a header.
    const headerChanges = changes.flatMap((change): ChangedFile[] => {
      const { basePath = '' } = change
      return !isHeader(change) && change.status === 'renamed' && mayBeHeader(basePath)
        ? [{ path: basePath, basePath, status: 'deleted' }]
        : isHeader(change)
          ? [change]
          : []
    })
    const touched = [
      ...headerChanges,
      ...changes.filter(({ path, status }) => options.withSources && isSource(path) && status !== 'deleted'),
    ]
    const affected = groupBy(
      affectedBy(
        head,
        base,
        diff,
        headerChanges.filter(({ path }) => isWanted(path)),
      ),
      ({ path }) => (isSource(path) ? 'sources' : mayBeHeader(path) ? 'headers' : ''),
    )
    const candidates = [
      ...(affected.get('headers') ?? []),
      ...(affected.get('sources') ?? []).filter(({ path }) => head.build.database?.has(path)),
    ]
    const most = (head.config.settings as { 'max-dependents'?: number })['max-dependents'] ?? Infinity
    gaps.push(
      ...candidates
        .slice(most)
        .map(({ path }): Gap => ({
          path,
          kind: 'limit',
          reason: `includes a changed header, but lies beyond \`max-dependents: ${most}\``,
          remedy: `Set \`max-dependents: ${candidates.length}\`.`,
        })),
    )
    const leftOut = headerChanges.filter(
      ({ path }) => isWanted(path) && isWithin(path, head.config.folder) && head.isLeftOut(path),
    )
    if (leftOut.length > 0) notes.push(`Left out as vendored or excluded: ${count(leftOut.length, 'changed header')}.`)
    plannedFiles = [
      ...touched
        .filter(({ path }) => isOwn(path))
        .map(({ path, status, basePath }) => ({ path, involvement: status, basePath })),
      ...candidates.slice(0, most),
    ]
  } else {
    const links = [...head.files.links().keys()].filter(
      (link) => mayBeHeader(link) && !isInTree(head.files.find(link) ?? '/'),
    )
    const files = [...head.headers(), ...links, ...(options.withSources ? head.graph.codeFiles().filter(isSource) : [])]
    plannedFiles = files.filter(isOwn).map((path) => ({ path, involvement: 'audited' }))
  }
  plannedFiles.sort((a, b) => compareText(a.path, b.path))
  const { index, count: shards } = options.shard ?? { index: 1, count: 1 }
  const share = (some: PlannedFile[]): PlannedFile[] => some.filter((_, position) => position % shards === index - 1)
  return {
    diff,
    all: new Map(plannedFiles.map((planned) => [planned.path, planned])),
    headers: share(plannedFiles.filter(({ path }) => !isSource(path))),
    sources: share(plannedFiles.filter(({ path }) => isSource(path))),
    gaps,
    notes,
  }
}

/** The two sides and the plan, which every stage starts from. */
export interface PlannedChange {
  head: Side
  /** Absent in an audit. */
  base?: Side
  plan: Plan
}
