import { judge } from '../../../api/diff/verdicts.js'
import type { ProbeSide } from '../../../api/probes/compile-probes.js'
import { ProbeRun, type Evidence } from '../../../api/probes/evidence.js'
import { includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { Side } from '../../../compile/workspace/side.js'
import { LIMITS } from '../../../limits/index.js'
import { describeAbort, type Abort } from '../../../model/abort.js'
import { groupBy, isDefined } from '../../../model/collections.js'
import { limitSkip, type Gap } from '../../../model/skip.js'
import { askLibclang, type Asked } from './ask-libclang.js'
import { includeFor } from './client-include.js'
import {
  byPlace,
  type Conclusion,
  type DistinctChanges,
  type Judged,
  type JudgedChanges,
  type Sighted,
  type View,
} from './distinct-changes.js'
import type { ApiInput } from './input.js'
import { budgetFor, type ProbeBudget } from './probe-budget.js'
import type { RuledSuspicion } from './run-rules.js'

export type { Judged }

const NO_EVIDENCE: Evidence = { broken: [], intact: 'none' }

const defineLine = (define: string): string =>
  `#define ${define.includes('=') ? define.replace('=', ' ') : `${define} 1`}\n`

/** The includes are part of the text, so that a witness is compiled just as it is printed. */
function probeSide(side: Side, fileFlags: FileFlags): ProbeSide {
  const prelude = fileFlags.prelude.map(({ value }) => value)
  const defines = (fileFlags.dialect.configuration?.defines ?? []).map(defineLine)
  const includes = prelude.map((file) => includeLine(file).replace('"./', '"'))
  return {
    include: [...defines, ...includes, includeFor(side.project, fileFlags)].join(''),
    compile: (source) => side.compile({ fileFlags: { ...fileFlags, prelude: [] }, source, alsoReads: prelude }),
  }
}

function gapFor(path: string, aborted: Abort | undefined): Gap {
  const reason = 'has API changes that were not tested with client code'
  if (!aborted) return { path, ...limitSkip('probeCompiles', `${reason}: that took too many compiles`) }
  return {
    path,
    kind: 'aborted',
    reason: `${reason}: ${describeAbort(aborted)}`,
    remedy: 'Use another compiler, as with `--compiler gcc`, or raise `timeout` in the configuration.',
  }
}

const TOO_MANY = `has API changes that reach more than ${LIMITS.probedDeclarations} templates and macros, and some of those were not tested with client code`

/** The suspicions with plain probes that an inquiry or an exploration stands for. */
function withProbes(suspicion: RuledSuspicion, share: number, { answerTo }: Asked): RuledSuspicion[] {
  const { rule, order, inquiry, explore } = suspicion
  if (inquiry) return inquiry.conclude(answerTo).map((found) => ({ rule, order, ...found }))
  if (!explore) return [suspicion]
  const probes = explore()
  return [{ ...suspicion, probes: probes.slice(0, share), spare: probes.slice(share) }]
}

async function judgeHeader(input: ApiInput, view: View, own: Sighted[], shareOf: ProbeBudget): Promise<Conclusion[]> {
  const { header } = view
  const questions = own.flatMap(({ suspicion }) => suspicion.inquiry?.questions().slice(0, shareOf(suspicion)) ?? [])
  const asked = await askLibclang(input, view, questions)
  const claims = own.map(({ suspicion }) => withProbes(suspicion, shareOf(suspicion), asked))
  const head = probeSide(input.head, view.head)
  const base = view.base && probeSide(input.base, view.base)
  const evidence = base && (await new ProbeRun(base, head).run(claims.flat()))
  // No one file includes a renamed header on both sides.
  const hasOneSpelling = base?.include === head.include
  return own.map((sighted, index) => {
    const suspicions = claims[index] ?? []
    const judged = suspicions.flatMap((suspicion) => {
      const judgement = judge(suspicion, evidence?.get(suspicion) ?? NO_EVIDENCE, head.include)
      if (!judgement) return []
      if (!hasOneSpelling) judgement.witness = undefined
      return { suspicion, judgement, dialect: view.head.dialect, header }
    })
    const undecided =
      sighted.suspicion.inquiry && asked.aborted
        ? asked
        : suspicions.map((one) => evidence?.get(one)?.undecided).find(isDefined)
    return { sighted, judged, gap: undecided && gapFor(header, undecided.aborted) }
  })
}

/** Compiles the probes of what was seen since the last call. Returns all that has been judged so far. */
export async function judgeSeenChanges(input: ApiInput, changes: DistinctChanges): Promise<JudgedChanges> {
  const pending = changes.take()
  const shareOf = budgetFor(pending.map(({ suspicion }) => suspicion))
  const byView = groupBy(pending.sort(byPlace), ({ view, suspicion }) => (shareOf(suspicion) > 0 ? view : undefined))
  const leftOut = (sighted: Sighted): Conclusion => ({
    sighted,
    judged: [],
    gap: { path: sighted.view.header, ...limitSkip('probedDeclarations', TOO_MANY) },
  })
  await Promise.all(
    [...byView].map(async ([view, own]) => {
      for (const one of view ? await judgeHeader(input, view, own, shareOf) : own.map(leftOut)) changes.conclude(one)
    }),
  )
  return changes.results()
}
