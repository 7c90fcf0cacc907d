import {
  about,
  aboutAffected,
  affectedOf,
  type Answers,
  type Comparison,
  type Suspicion,
} from '../../api/diff/comparison.js'
import { fromTo } from '../../api/diff/type-changes.js'
import { callExpressions } from '../../api/probes/calls.js'
import { probesFor } from '../../api/probes/probe.js'
import { hasDeducedResult, type Affected } from '../../api/surface/affected.js'
import { lazy } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** Clients keep anything else in an `auto` variable. */
const isWrittenByClients = ({ pairing }: Comparison, type: Type): boolean =>
  type.category !== 'void' && !/__|\(unnamed\)|\b_[A-Z]/.test(type.canonical) && !pairing.base.mentionsHidden(type)

function inquire(comparison: Comparison, one: Affected<FunctionDeclaration>): Suspicion {
  const { client, pairing } = comparison
  const { before, site, symbol } = one.pair
  const calls = lazy(() =>
    callExpressions(client, before, site).map((call) => ({
      ...call,
      question: `auto witness(${call.parameters.join(', ')}) -> decltype(${call.expression});`,
    })),
  )
  const conclude = (answerTo: (question: string) => Answers): Suspicion[] => {
    const changed = calls().flatMap((call) => {
      const { before: old, after: now } = answerTo(call.question)
      const isChanged =
        old && now && !pairing.isSameType(old.type, now.type) && isWrittenByClients(comparison, old.type)
      return isChanged ? { ...call, old: old.type, now: now.type } : []
    })
    const [first] = changed
    if (!first) return []
    const uses = probesFor('uses of its result', changed, ({ parameters, expression, old }) =>
      client.body(parameters, `${old.declarator.replace('@', 'result')} = ${expression};`),
    )
    const what = `The deduced result of ${code(symbol)} changed ${fromTo(first.old, first.now)}`
    return [
      {
        ...about(one.pair),
        what,
        probes: uses,
        intact: 'behavior',
        explainedBy: aboutAffected(one).explainedBy,
      },
    ]
  }
  return { ...aboutAffected(one), inquiry: { questions: () => calls().map(({ question }) => question), conclude } }
}

export const deducedTypeChanged: ApiRule = {
  id: 'deduced-type-changed',
  impact: 'source',
  summary: 'A function that returns `auto` or `decltype` returns another type.',
  check: (comparison) =>
    affectedOf(comparison, 'function')
      .filter(({ pair }) => hasDeducedResult(pair.before))
      .map((one) => inquire(comparison, one)),
}
