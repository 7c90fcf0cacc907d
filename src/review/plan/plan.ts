import type { ChangedFile } from '../../git/change.js'
import { LineMap } from '../../git/line-map.js'
import { compareText, groupBy, memoize, reach, routeTo, unique } from '../../model/collections.js'
import { baseName, isInTree, isSource, isWithin, mayBeHeader } from '../../model/paths.js'
import type { Involvement, Shard } from '../../model/report.js'
import { count } from '../../model/text.js'
import type { Project } from '../../project/project.js'

export interface Subject {
  path: string
  involvement: Involvement
  /** Absent for a new file and in an audit. */
  basePath?: string
  /** For an affected file: the includes that lead from it to a changed one. */
  chain?: string[]
}

/** The two versions of each changed file. */
export class Diff {
  readonly byPath: ReadonlyMap<string, ChangedFile>
  private readonly byBasePath: ReadonlyMap<string | undefined, ChangedFile>

  constructor(private readonly head: Project) {
    const changes = head.history?.changes ?? []
    this.byPath = new Map(changes.map((change) => [change.path, change]))
    this.byBasePath = new Map(changes.map((change) => [change.basePath, change]))
  }

  basePathOf(path: string): string | undefined {
    return this.byPath.has(path) ? this.byPath.get(path)?.basePath : this.head.history && path
  }

  headPathOf(basePath: string): string {
    return this.byBasePath.get(basePath)?.path ?? basePath
  }

  /** Undefined unless the file is on both sides and differs. */
  readonly linesOf = memoize((path: string): LineMap | undefined => {
    const { basePath, status } = this.byPath.get(path) ?? {}
    const base = this.head.history?.base
    return base && basePath && status !== 'deleted'
      ? new LineMap(base.files.source(basePath).lines(), this.head.files.source(path).lines())
      : undefined
  })

  isAdded(path: string, line: number): boolean {
    return this.byPath.get(path)?.status === 'added' || (this.linesOf(path)?.added.includes(line) ?? false)
  }

  /** Whether the change is more than comments and layout. */
  isSubstantial({ path, basePath, status }: ChangedFile): boolean {
    const base = this.head.history?.base
    if (status !== 'modified' || !base || this.head.files.links().has(path)) return true
    const [before, after] = [base.files.source(basePath ?? path), this.head.files.source(path)]
    return before.essence() !== after.essence() || before.defect?.reason !== after.defect?.reason
  }
}

export interface Plan {
  diff: Diff
  /** All of them, whichever shard they fall to. */
  all: ReadonlyMap<string, Subject>
  /** This shard's. */
  headers: Subject[]
  sources: Subject[]
  notes: string[]
}

function affectedBy(head: Project, base: Project, diff: Diff, changes: readonly ChangedFile[]): Subject[] {
  const starts = changes
    .filter((change) => diff.isSubstantial(change))
    .flatMap(({ path, basePath }) => unique([path, basePath ?? path]))
  const includersOf = (path: string): string[] => {
    if (head.tree.has(path)) return head.graph.edgesTo(head.files.find(path) ?? path).map(({ from }) => from)
    // A file that is gone is still named by its includers.
    const dangling = head.graph.edgesNaming(baseName(path))
    return dangling
      .filter(({ from, include }) => base.graph.resolve(diff.basePathOf(from) ?? from, include).to === path)
      .map(({ from }) => from)
  }
  const found = reach(starts, (path) => includersOf(path).sort())
  return [...found.keys()]
    .filter((path) => !diff.byPath.has(path) && head.tree.has(path) && !head.isLeftOut(path))
    .map((path) => ({ path, involvement: 'affected', basePath: path, chain: routeTo(found, path).reverse() }))
}

export function makePlan(head: Project, options: { paths: string[]; shard?: Shard; withSources: boolean }): Plan {
  const diff = new Diff(head)
  const notes: string[] = []
  const isWanted = (path: string): boolean =>
    options.paths.length === 0 || options.paths.some((folder) => isWithin(path, folder))
  const isOwn = (path: string): boolean => isWanted(path) && !head.isLeftOut(path)
  let subjects: Subject[]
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
      ...(affected.get('sources') ?? []).filter(({ path }) => head.context.database?.has(path)),
    ]
    const most = head.config.settings['max-dependents']
    if (candidates.length > most)
      notes.push(
        `Not checked: ${count(candidates.length - most, 'more file')} that a changed header affects; \`max-dependents\` is ${most}.`,
      )
    const leftOut = headerChanges.filter(
      ({ path }) => isWanted(path) && isWithin(path, head.config.folder) && head.isLeftOut(path),
    )
    if (leftOut.length > 0) notes.push(`Left out as vendored or excluded: ${count(leftOut.length, 'changed header')}.`)
    subjects = [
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
    subjects = files.filter(isOwn).map((path) => ({ path, involvement: 'audited' }))
  }
  subjects.sort((a, b) => compareText(a.path, b.path))
  const { index, count: shards } = options.shard ?? { index: 1, count: 1 }
  const share = (some: Subject[]): Subject[] => some.filter((_, position) => position % shards === index - 1)
  return {
    diff,
    all: new Map(subjects.map((subject) => [subject.path, subject])),
    headers: share(subjects.filter(({ path }) => !isSource(path))),
    sources: share(subjects.filter(({ path }) => isSource(path))),
    notes,
  }
}
