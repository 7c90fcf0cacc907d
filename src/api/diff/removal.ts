import { LIMITS } from '../../limits/index.js'
import type { Fold } from '../../model/api-verdict.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import { probesFor, type Probe } from '../probes/probe.js'
import { usesOf } from '../probes/uses.js'
import type { Removed } from '../surface/pairs.js'
import { instancesOf } from '../surface/samples/template-samples.js'
import { aboutRemoval, type Comparison, type Suspicion } from './comparison.js'
import { spell } from './type-changes.js'

/** Client code that needs a removed declaration. Where the name lives on, only real uses can tell. */
function probesForRemoval({ client, pairing }: Comparison, { before, site, namesakes }: Removed): Probe[] {
  if (before.kind === 'record' && (namesakes.length > 0 || before.isSpecialisation)) {
    const inside = { ...site, owner: before.qualified, holders: instancesOf(before, site.holders) }
    return [
      ...usesOf(client, before, site),
      ...pairing.base.offeredMembers(before).flatMap((member) => usesOf(client, member, inside)),
    ]
  }
  if (before.kind === 'enum') {
    const inside = before.isScoped ? { ...site, holders: instancesOf(before, site.holders) } : site
    const values = probesFor('uses', instancesOf(before, site.holders), ({ type }) =>
      inside.holders.flatMap((holder) =>
        before.enumerators.slice(0, 1).map((first) => `${type} witness = ${client.nameOf(first, holder)};`),
      ),
    )
    return [...usesOf(client, before, site), ...values]
  }
  if (before.kind !== 'function' || namesakes.length > 0) return usesOf(client, before, site)
  // C lets a call of an undeclared function pass, or did.
  return client.isC
    ? client.mentions(before, site)
    : [...usesOf(client, before, site), ...client.mentions(before, site)]
}

/** A whole namespace that is gone is one finding. */
function namespaceFold({ pairing }: Comparison, { before, site }: Removed): Fold | undefined {
  const parts = site.owner ? [] : before.scope.split('::').filter(Boolean)
  const gone = parts
    .map((_, index) => parts.slice(0, index + 1).join('::'))
    .find((name) => !pairing.head.namespaces().has(name))
  return gone === undefined
    ? undefined
    : {
        key: `namespace ${gone}`,
        most: LIMITS.unfoldedChanges,
        symbol: gone,
        what: `The namespace ${code(gone)} was removed, and with it`,
      }
}

function fateOf(namesakes: readonly Declaration[]): string {
  const alias = namesakes.find((namesake) => namesake.kind === 'alias')
  if (alias) return `is now an alias of ${code(spell(alias.type))}`
  return namesakes.some(({ kind }) => kind === 'macro') ? 'is now a macro' : 'was removed'
}

export interface RemovalFacts {
  /** The declaration was deprecated, and it named a symbol of the library that no other does now. */
  removal?: { wasDeprecated: boolean; losesSymbol: boolean }
}

/** The suspicion that a removal is, whatever its kind. */
export function suspectRemoval(comparison: Comparison, removal: Removed): Suspicion & RemovalFacts {
  const { before, symbol, namesakes } = removal
  const lostSymbol =
    'symbol' in before && before.symbol !== undefined && !comparison.pairing.head.symbols().has(before.symbol)
  // What a dependent base provides is known only for an instance.
  const { record, isTemplate } = removal.site
  const mayBeInherited = isTemplate && record?.after.bases.some(({ type }) => !comparison.pairing.head.recordOf(type))
  const primary = before.kind === 'record' && before.isSpecialisation && before.qualified.replace(/<.*/s, '')
  const mayStillServe =
    namesakes.length > 0 ||
    mayBeInherited === true ||
    (before.kind === 'record' && before.isSpecialisation === true) ||
    (before.kind === 'function' &&
      (before.role === 'guide' || before.role === 'destructor' || /^operator\b/.test(before.name)) &&
      before.symbol === undefined)
  const isOverload = before.kind === 'function' && namesakes.some(({ kind }) => kind === 'function')
  return {
    ...aboutRemoval(removal),
    what: `${isOverload ? 'An overload of ' : ''}${code(symbol)} ${fateOf(namesakes)}`,
    probes: probesForRemoval(comparison, removal),
    // A C name that still serves, though the project no longer has it, comes from another library now.
    intact: lostSymbol && (namesakes.length > 0 || before.symbol !== before.name) ? 'abi' : undefined,
    unproved: !mayStillServe ? 'source' : lostSymbol ? 'abi' : 'behavior',
    fold: namespaceFold(comparison, removal),
    removal: { wasDeprecated: (before.deprecated ?? record?.before.deprecated) === true, losesSymbol: lostSymbol },
    ...(primary && { explainedBy: [`type ${primary}`] }),
  }
}

/** The removals of these kinds that are no renames. */
export const removalsOf = (comparison: Comparison, ...kinds: Declaration['kind'][]): Removed[] =>
  comparison.removed.filter(({ before, successor }) => kinds.includes(before.kind) && !successor)
