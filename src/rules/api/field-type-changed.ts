import { about, keptOf } from '../../api/change.js'
import { blameTypes, differInQualifiersOnly, fromTo } from '../../api/type-changes.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const fieldTypeChanged: ApiRule = {
  id: 'field-type-changed',
  impact: 'source',
  summary: 'A public or protected data member has another type.',
  check: (comparison) =>
    keptOf(comparison, 'field').flatMap((pair) => {
      const { pairing, client } = comparison
      const { before, after, site, symbol } = pair
      if (pairing.isSameType(before.type, after.type)) return []
      const isSameToMachine = differInQualifiersOnly(before.type, after.type)
      const isWritable = !/^const [^*]*$|\*const$/.test(after.type.canonical)
      const isOwnBusiness = pairing.base.mentionsHidden(before.type) || before.offset === undefined
      // Where the size changes, the finding on the layout says so.
      const impact =
        isSameToMachine || isOwnBusiness || site.record?.before.size !== site.record?.after.size ? undefined : 'abi'
      return {
        ...about(pair),
        ...blameTypes([[before.type, after.type]]),
        what: `The type of ${code(symbol)} changed ${fromTo(before.type, after.type)}`,
        probes: client.isC && isSameToMachine && isWritable ? [] : client.accesses(before, site),
        intact: impact,
        unproved: impact,
        explains: [`construction of ${site.owner}`],
      }
    }),
}
