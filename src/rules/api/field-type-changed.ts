import { about, keptOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { areSameToMachine, blameTypes, differInQualifiersOnly, fromTo } from '../../api/diff/type-changes.js'
import { probesFor } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { code } from '../../model/text.js'
import type { FieldDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const isMutable = ({ text }: FieldDeclaration): boolean => /\bmutable\b/.test(text)

function lostMutable({ client }: Comparison, pair: Kept<FieldDeclaration>): Suspicion[] {
  const { before, after, site, symbol } = pair
  if (!isMutable(before) || isMutable(after) || before.access !== 'public') return []
  const writes = probesFor('writes', site.holders, ({ type }) =>
    client.body([`const ${type} &self`], `decltype(self.${before.name}) &writable = self.${before.name};`),
  )
  return [{ ...about(pair), what: `${code(symbol)} is no longer mutable`, probes: writes }]
}

export const fieldTypeChanged: ApiRule = {
  id: 'field-type-changed',
  impact: 'source',
  summary: 'A public or protected data member has another type.',
  check: (comparison) =>
    keptOf(comparison, 'field').flatMap((pair) => {
      const { pairing, client } = comparison
      const { before, after, site, symbol } = pair
      if (pairing.isSameType(before.type, after.type)) return lostMutable(comparison, pair)
      const isSameToMachine = areSameToMachine(before.type, after.type)
      const isWritable = !/^const [^*]*$|\*const$/.test(after.type.canonical)
      const isOwnBusiness = pairing.base.mentionsHidden(before.type) || before.offset === undefined
      // Where the size changes, the finding on the layout says so.
      const impact =
        isSameToMachine || isOwnBusiness || site.record?.before.size !== site.record?.after.size ? undefined : 'abi'
      return {
        ...about(pair),
        ...blameTypes([[before.type, after.type]]),
        what: `The type of ${code(symbol)} changed ${fromTo(before.type, after.type)}`,
        probes:
          client.isC && differInQualifiersOnly(before.type, after.type) && isWritable
            ? []
            : client.accesses(before, site),
        intact: impact,
        unproved: impact,
        explains: [`construction of ${site.owner}`],
      }
    }),
}
