import { aboutAffected, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { deductions, plainCalls } from '../../api/probes/calls.js'
import type { Client } from '../../api/probes/client-code.js'
import { constantCalls } from '../../api/probes/constant-calls.js'
import { modelCalls } from '../../api/probes/model-type.js'
import { inTurns, type Probe } from '../../api/probes/probe.js'
import { usesOf } from '../../api/probes/uses.js'
import { lacksDefinition } from '../../api/surface/inline-code.js'
import type { Pairing } from '../../api/surface/pairing.js'
import type { Kept } from '../../api/surface/pairs.js'
import { doubtBecause } from '../../model/finding.js'
import type { ApiRule } from '../rule.js'
import { templateParametersChanged } from './template-parameters-changed.js'

/** Whether compiling the header left some of the declaration to be compiled by its clients. */
function isCompiledByClients({ before, site }: Kept): boolean {
  if (before.kind === 'function' && (before.isDeleted || before.access === 'private')) return false
  if (before.kind === 'function' && before.isConstexpr) return true
  if (before.kind === 'field' || before.kind === 'enumerator' || before.kind === 'using') return false
  return site.isTemplate || before.template !== undefined || before.kind === 'variable-template'
}

/** Calls of a template that was only declared compiled with any argument, but did not link. */
const gainedItsBody = ({ base, head }: Pairing, { before, after }: Kept): boolean =>
  before.kind === 'function' && lacksDefinition(base, before) && !lacksDefinition(head, after)

function instantiations(client: Client, { before, site }: Kept): Probe[] {
  if (before.kind !== 'function') return usesOf(client, before, site)
  return inTurns([
    site.isTemplate || before.template ? plainCalls(client, before, site) : [],
    before.isConstexpr ? constantCalls(client, before, site) : [],
    deductions(client, before, site),
    modelCalls(client, before, site),
  ])
}

const IN_PRIVATE_CLASS = doubtBecause(
  'it is a template inside a private class, and may never have been meant for such arguments',
)

export const definitionChanged: ApiRule = {
  id: 'definition-changed',
  impact: 'source',
  summary:
    'The body of a template or constexpr function, or something that it uses, rejects arguments that it accepted.',
  check: ({ affected, client, pairing }: Comparison) =>
    affected()
      .filter(({ pair }) => isCompiledByClients(pair) && !gainedItsBody(pairing, pair))
      .map((one): Suspicion => {
        const { before, symbol, site } = one.pair
        const isOpenEnded = before.template && site.record && pairing.base.isHidden(site.record.before)
        return {
          ...aboutAffected(one),
          ...(isOpenEnded && { doubt: IN_PRIVATE_CLASS }),
          ...(before.kind === 'record' && { formerRule: templateParametersChanged.id }),
          explore: () => instantiations(client, one.pair),
          explains: [`use of ${before.qualified}`, ...(before.kind === 'record' ? [`template ${symbol}`] : [])],
        }
      }),
}
