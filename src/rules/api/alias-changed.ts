import { about, keptOf } from '../../api/diff/comparison.js'
import { areSameToMachine, blameTypes, fromTo } from '../../api/diff/type-changes.js'
import type { Client } from '../../api/probes/client-code.js'
import { probesFor, type Probe } from '../../api/probes/probe.js'
import type { Kept } from '../../api/surface/pairs.js'
import { instancesOf } from '../../api/surface/samples/template-samples.js'
import { code } from '../../model/text.js'
import type { AliasDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

function usesAsOldType(client: Client, { instances }: Kept, old: Type): Probe[] {
  return probesFor('uses', instances, (instance) => {
    const { signature } = old
    if (signature) {
      const parameters = signature.parameters.map((type, index) => client.declare(type, `a${index}`, instance))
      const pointer = `${instance.type} ${/^[^(]*\(\*/.test(old.canonical) ? '' : '*'}callback`
      const handler = client.declare(signature.result, `witness_handler(${parameters.join(', ') || 'void'})`, instance)
      return [
        client.body([pointer, ...parameters], `callback(${parameters.map((_, index) => `a${index}`).join(', ')});`),
        client.strictly(`${handler};\n${client.body([], `${pointer} = witness_handler;`)}`),
      ]
    }
    // C converts a `void *` to any pointer, and C++ does not.
    if (old.category === 'void' || old.canonical === 'void *')
      return client.strictly(
        client.body(['void *plain'], `${instance.type} ${old.category === 'void' ? '*' : ''}aliased = plain;`),
      )
    if (old.category === 'array') return []
    const [plain, aliased] = [client.declare(old, 'plain', instance), `${instance.type} aliased`]
    if (old.category === 'record')
      return client.strictly(client.body([aliased], `${plain} = ${client.isC ? 'aliased' : 'std::move(aliased)'};`))
    // Behind a handle, the type pointed to is nobody's business.
    const isHandle = old.category === 'pointer' && old.mentions.length > 0
    return isHandle
      ? [client.body([], `${aliased} = 0;`)]
      : [
          client.strictly(client.body([plain], `${aliased} = plain;`)),
          client.strictly(client.body([aliased], `${plain} = aliased;`)),
        ]
  })
}

/** Whether clients can be expected to write a dependent type out: `T *`, or a standard container behind an alias template. */
const isPlainlyDependent = ({ type, template }: AliasDeclaration): boolean =>
  /^(const )?\$\w+ ?[*&]*$/.test(type.canonical) ||
  (template !== undefined && /^std::\w+<[$\d_, ]+> @$/.test(type.declarator))

export const aliasChanged: ApiRule = {
  id: 'alias-changed',
  impact: 'source',
  summary: 'A typedef or alias names another type.',
  check: (comparison) => {
    const { pairing } = comparison
    const replaced = comparison.removed.flatMap(({ before, namesakes, ...rest }) => {
      const after = namesakes.find(({ kind }) => kind === 'record' || kind === 'enum')
      const isSame = before.kind !== 'alias' || !after || pairing.translate(before.type.canonical) === after.qualified
      return isSame ? [] : [{ ...rest, before, after, instances: instancesOf(before, rest.site.holders) }]
    })
    return [...keptOf(comparison, 'alias'), ...replaced].flatMap((pair) => {
      const { before, after, symbol } = pair
      const now = after.kind === 'alias' ? after.type : undefined
      if (now && pairing.isSameType(before.type, now)) return []
      const isDependent =
        before.type.canonical.includes('$') ||
        (pair.instances.some(({ depth }) => depth > 0) && before.type.canonical.includes('<'))
      const isOwnBusiness = pairing.base.mentionsHidden(before.type) && before.type.category !== 'callback'
      const isUntold = isOwnBusiness || (isDependent && !isPlainlyDependent(before))
      if (isUntold) return []
      const sizes =
        after.kind === 'alias' && before.size !== undefined && after.size !== undefined && before.size !== after.size
          ? ` (size ${before.size} → ${after.size})`
          : ''
      const isHandleType = before.type.category === 'void' && (now?.category ?? after.kind) === 'record'
      // Another class is no ABI break by itself; the functions and fields that use it say so.
      const impact =
        isDependent || isHandleType || (now && areSameToMachine(before.type, now))
          ? undefined
          : before.type.category === 'record'
            ? 'behavior'
            : 'abi'
      return {
        ...about(pair),
        ...(now && blameTypes([[before.type, now]])),
        what: now
          ? `${code(symbol)} changed ${fromTo(before.type, now)}${sizes}`
          : `${code(symbol)} is now a type of its own`,
        probes: usesAsOldType(comparison.client, pair, before.type),
        intact: impact,
        unproved: impact,
        explains: [`meaning of ${before.qualified}`, `use of ${before.qualified}`],
        ...(isDependent && { explainedBy: [`template ${symbol}`, `template ${pair.site.owner}`] }),
      }
    })
  },
}
