import type { Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor } from '../../../compile/flags/file-flags.js'
import { isClean } from '../../../compile/workspace/compile-alone.js'
import { jointUnit } from '../../../compile/workspace/joint-unit.js'
import type { Side } from '../../../compile/workspace/side.js'
import { groupBy, halves, memoize, reach } from '../../../model/collections.js'
import { identifiersIn } from '../../../model/text.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { Compared } from './compare-api.js'
import type { ApiInput } from './input.js'
import { declarationsOf, suspicionsOf, type RuledSuspicion, type Sighting } from './run-rules.js'

/** One parse of many headers. */
class JointParse {
  constructor(readonly whole: Unit) {
    this.inclusionsIn = groupBy(whole.inclusions, ({ path }) => path)
  }

  private readonly inclusionsIn: Map<string, Unit['inclusions']>

  readonly readBy = memoize((header: string) =>
    reach([header], (path) => (this.inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? [])),
  )

  /** What one header reads by itself. */
  partOf(header: string): Unit {
    const isRead = ({ path }: { path: string }): boolean => this.readBy(header).has(path)
    const { files, inclusions, declarations } = this.whole
    return {
      errors: [],
      files: files.filter(isRead),
      inclusions: inclusions.filter(isRead),
      declarations: declarations?.filter(isRead),
    }
  }
}

/** Removals and additions are left to the changed header itself: a unit lists a name that two files declare under only one. */
const isReportedHere = ({ at, unproved }: RuledSuspicion): boolean => at.side !== 'base' && unproved !== 'addition'

const keyOf = ({ rule, cause, what }: RuledSuspicion): string => `${rule} ${cause} ${what}`

/**
 * Compares the whole unit once, as comparing each header would go through their shared declarations again and again.
 * Each suspicion then goes to a header that shows it alone, which is the one that its probes include.
 */
class JointComparison {
  private readonly byHeader = new Map<string, RuledSuspicion[]>()
  private readonly smallestFirst: string[]

  constructor(
    private readonly input: ApiInput,
    private readonly headers: string[],
    private readonly dialect: Dialect,
    private readonly before: JointParse,
    private readonly after: JointParse,
  ) {
    this.smallestFirst = headers.toSorted((a, b) => after.readBy(a).size - after.readBy(b).size)
    for (const header of headers) this.byHeader.set(header, [])
  }

  private async look(header: string, old: Unit, now: Unit): Promise<Sighting> {
    const { base, head, plan } = this.input
    const { suspicions, compared } = await suspicionsOf(
      { project: base.project, header, unit: old },
      { project: head.project, header, unit: now },
      fileFlagsFor(head.project, header, this.dialect),
      (file) => plan.diff.headPathOf(file),
    )
    return { suspicions: suspicions.filter(isReportedHere), compared }
  }

  /** The headers that read all these files, but not by way of one another. */
  private firstToRead(files: string[]): string[] {
    const found: string[] = []
    for (const header of this.smallestFirst) {
      const read = this.after.readBy(header)
      if (files.every((file) => read.has(file)) && !found.some((other) => read.has(other))) found.push(header)
    }
    return found
  }

  /** A suspicion may need a declaration from anywhere, as an overload does its rival, so headers are compared until all are seen. */
  private async search(suspicions: RuledSuspicion[]): Promise<void> {
    const { files } = this.input.head.project
    const open = new Map(suspicions.map((one) => [keyOf(one), one]))
    const isLikely = (header: string, { at, symbol }: RuledSuspicion): boolean =>
      header === at.path ||
      files
        .source(header)
        .identifiers()
        .has(identifiersIn(symbol).at(-1) ?? '')
    const left = new Set(this.smallestFirst)
    for (const [key, wanted] of open) {
      const viewers = [...left].filter((header) => this.after.readBy(header).has(wanted.at.path))
      const byLikelihood = groupBy(viewers, (header) => isLikely(header, wanted))
      const [nearest = []] = this.firstToRead([wanted.at.path])
      for (const header of [nearest, byLikelihood.get(true) ?? [], byLikelihood.get(false) ?? []].flat()) {
        if (!open.has(key)) break
        if (!left.delete(header)) continue
        const { suspicions: seen } = await this.look(header, this.before.partOf(header), this.after.partOf(header))
        this.byHeader.get(header)?.push(...seen.filter((one) => open.delete(keyOf(one))))
      }
    }
  }

  async run(): Promise<Compared[]> {
    const { base, head, plan } = this.input
    const { suspicions, compared } = await this.look(this.headers[0] ?? '', this.before.whole, this.after.whole)
    const byFiles = groupBy(suspicions, ({ at, originPath }) => originPath && `${at.path}\n${originPath}`)
    for (const [files, some] of byFiles) {
      const paths = files?.split('\n').map((path) => plan.diff.headPathOf(path))
      if (paths) for (const header of this.firstToRead(paths)) this.byHeader.get(header)?.push(...some)
      else await this.search(some)
    }
    return this.headers.map((header) => ({
      changes: {
        header,
        base: fileFlagsFor(base.project, header, this.dialect),
        head: fileFlagsFor(head.project, header, this.dialect),
        suspicions: this.byHeader.get(header) ?? [],
      },
      declarations: declarationsOf(
        head.project,
        header,
        [...compared].filter(([path]) => this.after.readBy(header).has(path)),
      ),
    }))
  }
}

/**
 * Compares untouched headers, which read together as they do alone, from one parse of each side. Where that parse
 * fails, each half is tried; a header that is left without a result needs a comparison of its own.
 */
export async function compareTogether(
  input: ApiInput,
  headers: string[],
  dialect: Dialect,
): Promise<(Compared | undefined)[]> {
  const parseOn = (side: Side) => side.parse(jointUnit(side, headers, dialect), { declarations: true })
  const [old, now] = await Promise.all([parseOn(input.base), parseOn(input.head)])
  if (old && now && isClean(old) && isClean(now))
    return new JointComparison(input, headers, dialect, new JointParse(old), new JointParse(now)).run()
  if (!old || !now || headers.length < 4) return headers.map(() => undefined)
  return (await Promise.all(halves(headers).map((half) => compareTogether(input, half, dialect)))).flat()
}
