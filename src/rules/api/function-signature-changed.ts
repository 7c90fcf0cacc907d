import { about, keptOf } from '../../api/diff/comparison.js'
import { areSameToMachine, blameTypes, differInQualifiersOnly, fromTo } from '../../api/diff/type-changes.js'
import { usesOf } from '../../api/probes/uses.js'
import type { Pairing } from '../../api/surface/pairing.js'
import type { Kept } from '../../api/surface/pairs.js'
import { requiredArguments } from '../../api/surface/surface.js'
import { unique } from '../../model/collections.js'
import type { Impact } from '../../model/finding.js'
import { code, count, listOf } from '../../model/text.js'
import type { FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

type TypeChange = [old: Type, now: Type, of: 'result' | 'parameter']

function changedTypes(pairing: Pairing, { before, after }: Kept<FunctionDeclaration>): TypeChange[] {
  const parameters = before.parameters
    .slice(0, after.parameters.length)
    .map(({ type }, index): TypeChange => [type, after.parameters[index]?.type ?? type, 'parameter'])
  const result: TypeChange = [before.result, after.result, 'result']
  return [result, ...parameters].filter(([old, now]) => !pairing.isSameType(old, now))
}

function differences(pairing: Pairing, pair: Kept<FunctionDeclaration>): string[] {
  const { before, after } = pair
  const gained = after.parameters.length - before.parameters.length
  const toggled = (word: string, old = false, now = false): string[] =>
    old === now ? [] : [`is ${now ? 'now' : 'no longer'} ${word}`]
  return [
    ...(gained === 0 ? [] : [`${gained > 0 ? 'gained' : 'lost'} ${count(Math.abs(gained), 'parameter')}`]),
    ...changedTypes(pairing, pair).flatMap(([old, now, of]) => {
      // Its template parameter only has another place in the list.
      if (
        old.written !== undefined &&
        old.written === now.written &&
        before.template?.length !== after.template?.length
      )
        return []
      if (of === 'result') return `changed its result ${fromTo(old, now)}`
      return gained === 0 ? `changed a parameter ${fromTo(old, now)}` : []
    }),
    ...toggled('variadic', before.isVariadic, after.isVariadic),
    ...toggled('static', before.isStatic, after.isStatic),
    ...(before.qualifiers === after.qualifiers
      ? []
      : [after.qualifiers ? `is now ${code(after.qualifiers)}` : `is no longer ${code(before.qualifiers)}`]),
  ]
}

/** Counting arguments needs no compiler, as long as no other overload could take the call. */
function rejectsEveryOldCall({ head }: Pairing, { before, after }: Kept<FunctionDeclaration>): boolean {
  const isFixed = ({ parameters, isVariadic }: FunctionDeclaration): boolean =>
    !isVariadic && parameters.every(({ type }) => !type.canonical.endsWith('...'))
  const isOutOfRange =
    requiredArguments(after) > before.parameters.length || after.parameters.length < requiredArguments(before)
  return (
    before.access !== 'private' &&
    isFixed(before) &&
    isFixed(after) &&
    isOutOfRange &&
    head.lookup(after.qualified).length === 1
  )
}

export const functionSignatureChanged: ApiRule = {
  id: 'function-signature-changed',
  impact: 'source',
  summary: 'A function has other parameters, another result or other qualifiers.',
  check: (comparison) =>
    keptOf(comparison, 'function').flatMap((pair) => {
      const { before, after, site, symbol } = pair
      const { client, pairing } = comparison
      const changes = differences(pairing, pair)
      if (changes.length === 0 || before.isDeleted) return []
      const pairs = changedTypes(pairing, pair)
      const isSameArity = before.parameters.length === after.parameters.length
      const what = `${code(symbol)} ${listOf(unique(changes))}`
      const keepsSymbol = before.symbol !== undefined && before.symbol === after.symbol
      const isSameToMachine =
        keepsSymbol && isSameArity && pairs.length > 0 && pairs.every(([old, now]) => areSameToMachine(old, now))
      if (isSameToMachine && client.isC && pairs.every(([old, now]) => differInQualifiersOnly(old, now))) {
        // C only warns when a const is dropped; adding one to a parameter harms nobody.
        const isStricter = pairs.some(([old, now, of]) =>
          of === 'result' ? now.canonical.length > old.canonical.length : now.canonical.length < old.canonical.length,
        )
        return isStricter ? { ...about(pair), what, unproved: 'behavior' } : []
      }
      const isLinked = (before.symbol !== undefined || before.isVirtual === true) && !isSameToMachine
      const isTemplate = site.isTemplate || site.record?.after.template !== undefined || before.template !== undefined
      const blame = isSameArity && changes.length === pairs.length ? blameTypes(pairs) : {}
      const isGrown = after.parameters.length > before.parameters.length
      const harmless: Impact | undefined = isGrown ? 'addition' : isTemplate || isSameToMachine ? undefined : 'behavior'
      return {
        ...about(pair),
        ...blame,
        what,
        probes: usesOf(client, before, site).map((probe) =>
          isSameArity ? { ...probe, code: client.strictly(probe.code) } : probe,
        ),
        intact: isLinked ? 'abi' : harmless,
        unproved: rejectsEveryOldCall(pairing, pair) ? 'source' : isLinked ? 'abi' : 'behavior',
        explainedBy: [...(blame.explainedBy ?? []), `template ${site.owner}`],
      }
    }),
}
