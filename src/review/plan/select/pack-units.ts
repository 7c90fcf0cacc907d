import { LIMITS } from '../../../limits/index.js'
import { compareText, groupBy } from '../../../model/collections.js'
import type { Project } from '../../../project/project.js'
import { targetOf } from '../impact/delta.js'
import type { ImpactAnalysis } from '../impact/impact.js'
import type { Contexts } from '../impact/read-order.js'

/** Headers in an order in which each is read, for all that matters to the change, as it would be alone. */
class UnitBuilder {
  readonly members: string[] = []
  private readonly read = new Set<string>()
  private readonly contexts: Contexts = new Map()
  /** What could hide that a member is broken. */
  private readonly suppliers = new Set<string>()
  private readonly targets = new Map<string, string>()

  constructor(
    private readonly project: Project,
    private readonly impact: ImpactAnalysis,
  ) {}

  /** Adds the header if it fits. */
  take(header: string, suppliers: ReadonlySet<string>): boolean {
    const order = this.impact.order()
    // Templates are instantiated at the end of the unit, so a later member can supply an earlier one.
    if (
      [...suppliers].some((file) => this.read.has(file)) ||
      [...order.alone(header)].some((file) => this.suppliers.has(file))
    )
      return false
    const added = order.after(this.read, header)
    const contexts = order.contexts(this.read, added)
    const isReadAlike = [...order.contextsAlone(header)].every(
      ([file, context]) => (this.contexts.get(file) ?? contexts.get(file)) === context,
    )
    // The unit has the search folders of all its members, so one spelling must mean one file.
    const searched = [...added]
      .flatMap(this.project.graph.edgesFrom)
      .filter(({ to, root }) => to === undefined || root !== undefined)
      .map((edge) => [edge.include.spelling ?? '', targetOf(edge)] as const)
    const findsSameFiles = searched.every(([spelling, target]) => (this.targets.get(spelling) ?? target) === target)
    if (this.members.length > 0 && !(isReadAlike && findsSameFiles)) return false
    this.members.push(header)
    for (const file of suppliers) this.suppliers.add(file)
    for (const file of added) this.read.add(file)
    for (const [file, context] of contexts) this.contexts.set(file, context)
    for (const [spelling, target] of searched) this.targets.set(spelling, target)
    return true
  }
}

/**
 * Packs headers with the same flags into as few units as will do. One that may have lost something follows only
 * headers that it includes anyway, and one that may need something new has no neighbour that provides it.
 */
export function packUnits(
  project: Project,
  impact: ImpactAnalysis,
  headers: readonly string[],
  { haveCompiled = false } = {},
): string[][] {
  const order = impact.order()
  const smallestFirst = [...headers].sort((a, b) => order.alone(a).size - order.alone(b).size || compareText(a, b))
  const byLoss = groupBy(smallestFirst, (header) => !haveCompiled && impact.losesSomething(header))
  const units: UnitBuilder[] = []
  const place = (header: string, candidates: UnitBuilder[]): void => {
    const open = candidates.filter(({ members }) => members.length < LIMITS.unitMembers).slice(-LIMITS.unitsTried)
    const suppliers = haveCompiled ? new Set<string>() : impact.suppliersOf(header)
    if (open.reverse().some((unit) => unit.take(header, suppliers))) return
    const unit = new UnitBuilder(project, impact)
    unit.take(header, suppliers)
    units.push(unit)
  }
  for (const header of byLoss.get(true) ?? [])
    place(
      header,
      units.filter(({ members }) => members.every((member) => order.certain(header).has(member))),
    )
  for (const header of byLoss.get(false) ?? []) place(header, units)
  return units.map(({ members }) => members)
}
