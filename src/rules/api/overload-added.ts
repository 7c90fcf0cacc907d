import { causeOf, placeOf } from '../../api/diff/comparison.js'
import { calls, derivedCalls } from '../../api/probes/calls.js'
import type { Client } from '../../api/probes/client-code.js'
import type { Probe } from '../../api/probes/probe.js'
import type { Site } from '../../api/surface/pairs.js'
import { requiredArguments } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** A call that matched exactly can only tie with an overload that takes as many arguments. */
function mayCompete(old: FunctionDeclaration, added: FunctionDeclaration, site: Site): boolean {
  const most = (callee: FunctionDeclaration): number =>
    callee.template || callee.isVariadic ? Infinity : callee.parameters.length
  const isHidden = site.record !== undefined && !site.record.before.members.includes(old)
  return isHidden || (requiredArguments(old) <= most(added) && requiredArguments(added) <= most(old))
}

/** Calls with the types of a deleted overload, which used to be converted. */
const convertingCalls = (
  client: Client,
  old: FunctionDeclaration,
  deleted: FunctionDeclaration,
  site: Site,
): Probe[] => (deleted.template ? [] : calls(client, { ...old, parameters: deleted.parameters }, site))

export const overloadAdded: ApiRule = {
  id: 'overload-added',
  impact: 'source',
  summary: 'A new overload makes an existing call ambiguous, or hides what it called.',
  check: ({ pairing, client }) =>
    pairing.added.flatMap(({ after, site, symbol, namesakes }) => {
      const survivors = namesakes.filter(
        (old) =>
          pairing.pairOf(old)?.after.text === old.text || (site.record && !site.record.before.members.includes(old)),
      )
      const rivals = survivors
        .filter((old) => old.kind === 'function')
        .filter((old) => after.kind === 'function' && mayCompete(old, after, site))
      if (rivals.length === 0) return []
      const isDeleted = after.kind === 'function' && after.isDeleted === true
      return {
        symbol,
        at: placeOf(after),
        after: after.text,
        cause: causeOf(symbol, after),
        what: `A new overload of ${code(symbol)} ${isDeleted ? 'is deleted, and catches calls of' : 'competes with'} an old one`,
        isSearch: true,
        probes: rivals.flatMap((rival) => [
          ...calls(client, rival, site),
          ...(after.template ? derivedCalls(client, rival, site) : []),
          ...(isDeleted ? convertingCalls(client, rival, after, site) : []),
        ]),
      }
    }),
}
