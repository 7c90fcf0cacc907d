import type { ChangedFile } from '../../git/change.js'
import { LineMap } from '../../git/line-map.js'
import { memoize } from '../../model/collections.js'
import type { Project } from '../../project/project.js'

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

  private readonly addedTo = memoize((path: string) => new Set(this.linesOf(path)?.added))

  isAdded(path: string, line: number): boolean {
    return this.byPath.get(path)?.status === 'added' || this.addedTo(path).has(line)
  }

  /** Whether the change is more than comments and layout. */
  isSubstantial({ path, basePath, status }: ChangedFile): boolean {
    const base = this.head.history?.base
    if (status !== 'modified' || !base || this.head.files.links().has(path)) return true
    const [before, after] = [base.files.source(basePath ?? path), this.head.files.source(path)]
    return before.essence() !== after.essence() || before.defect?.reason !== after.defect?.reason
  }
}
