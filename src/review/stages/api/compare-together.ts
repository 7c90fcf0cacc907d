import type { Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, includeLine } from '../../../compile/flags/file-flags.js'
import { isClean } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { groupBy, reach } from '../../../model/collections.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import { jointFlags } from '../../plan/joint-flags.js'
import type { Compared } from './compare-api.js'
import type { ApiInput } from './input.js'
import { suspicionsOf, type RuledSuspicion } from './run-rules.js'

/** Gives, for each header of a joint unit, the part that the header reads by itself. */
function partsOf(joint: Unit): (header: string) => Unit {
  const inclusionsIn = groupBy(joint.inclusions, ({ path }) => path)
  return (header) => {
    const read = reach([header], (path) => (inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? []))
    const isRead = ({ path }: { path: string }): boolean => read.has(path)
    return {
      errors: [],
      files: joint.files.filter(isRead),
      inclusions: joint.inclusions.filter(isRead),
      declarations: joint.declarations?.filter(isRead),
    }
  }
}

/**
 * Compares untouched headers, which read together as they do alone, from one parse of each side. Undefined if that
 * parse fails.
 */
export async function compareTogether(
  { head, base, plan }: ApiInput,
  headers: string[],
  dialect: Dialect,
): Promise<Compared[] | undefined> {
  const parseOn = (side: Side) =>
    side.parse(
      {
        fileFlags: jointFlags(side.project, headers, dialect),
        source: headers.map(includeLine).join(''),
        alsoReads: headers,
      },
      { declarations: true },
    )
  const [old, now] = await Promise.all([parseOn(base), parseOn(head)])
  if (!old || !now || !isClean(old) || !isClean(now)) return undefined
  const [before, after] = [partsOf(old), partsOf(now)]
  // A name that two files declare is listed under only one. What comes and goes is told from the changed header itself.
  const isToldElsewhere = ({ at, unproved }: RuledSuspicion): boolean => at.side === 'base' || unproved === 'addition'
  return headers.map((header) => {
    const flags = {
      base: fileFlagsFor(base.project, header, dialect),
      head: fileFlagsFor(head.project, header, dialect),
    }
    const { suspicions, declarations } = suspicionsOf(
      { project: base.project, header, unit: before(header) },
      { project: head.project, header, unit: after(header) },
      flags.head,
      (file) => plan.diff.headPathOf(file),
    )
    return {
      changes: { header, ...flags, suspicions: suspicions.filter((one) => !isToldElsewhere(one)) },
      declarations,
    }
  })
}
