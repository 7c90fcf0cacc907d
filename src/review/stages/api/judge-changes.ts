import { judge, type Judgement } from '../../../api/diff/verdicts.js'
import type { ProbeSide } from '../../../api/probes/compile-probes.js'
import { ProbeRun, type Evidence } from '../../../api/probes/evidence.js'
import type { Dialect } from '../../../compile/flags/dialects.js'
import { includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { Side } from '../../../compile/workspace/side.js'
import { describeAbort, type Abort } from '../../../model/abort.js'
import { groupBy } from '../../../model/collections.js'
import type { Gap } from '../../../model/skip.js'
import { askLibclang } from './ask-libclang.js'
import { includeFor } from './client-include.js'
import type { ApiInput } from './input.js'
import { budgetFor, type DistinctChanges, type ProbeBudget, type Seen, type View } from './probe-budget.js'
import type { RuledSuspicion } from './run-rules.js'

export interface Judged {
  suspicion: RuledSuspicion
  judgement: Judgement
  dialect?: Dialect
  /** The header that the probes included, and all that show the change. */
  header: string
  headers: string[]
}

export interface JudgedChanges {
  judged: Judged[]
  gaps: Gap[]
}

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
  return {
    path,
    kind: aborted ? 'aborted' : 'limit',
    reason: `has API changes on which client code could not be tried: ${aborted ? describeAbort(aborted) : 'it took too many compiles'}`,
    remedy: aborted
      ? 'Try another compiler, as with `--compiler gcc`, or raise `timeout` in the configuration.'
      : 'Check fewer headers at a time: `headerproof check PATH`.',
  }
}

/** Turns inquiries and explorations into suspicions with plain probes. */
async function withProbes(
  input: ApiInput,
  view: View,
  own: readonly Seen[],
  { shareOf }: ProbeBudget,
): Promise<{ seen: Seen[]; aborted?: Abort }> {
  const tried = own.filter(({ suspicion }) => shareOf(suspicion) > 0)
  const questions = tried.flatMap(({ suspicion }) => suspicion.inquiry?.questions().slice(0, shareOf(suspicion)) ?? [])
  const { answerTo, aborted } = await askLibclang(input, view, questions)
  const seen = tried.flatMap((one): Seen[] => {
    const { rule, order, inquiry, explore } = one.suspicion
    if (inquiry) return inquiry.conclude(answerTo).map((found) => ({ ...one, suspicion: { ...found, rule, order } }))
    if (!explore) return [one]
    const probes = explore()
    const spare = probes.splice(shareOf(one.suspicion))
    return [{ ...one, suspicion: { ...one.suspicion, probes, spare } }]
  })
  return { seen, aborted }
}

async function judgeHeader(
  input: ApiInput,
  view: View,
  own: readonly Seen[],
  budget: ProbeBudget,
): Promise<JudgedChanges> {
  const { header } = view
  const { seen, aborted } = await withProbes(input, view, own, budget)
  const head = probeSide(input.head, view.head)
  const base = view.base && probeSide(input.base, view.base)
  const evidence = base && (await new ProbeRun(base, head).run(seen.map(({ suspicion }) => suspicion)))
  // No one file includes a renamed header on both sides.
  const hasOneSpelling = base?.include === head.include
  const judged = seen.flatMap(({ suspicion, headers }): Judged | [] => {
    const judgement = judge(suspicion, evidence?.get(suspicion) ?? NO_EVIDENCE, head.include)
    if (!judgement) return []
    const witness = hasOneSpelling ? judgement.witness : undefined
    return { suspicion, judgement: { ...judgement, witness }, dialect: view.head.dialect, header, headers }
  })
  const isCutShort = aborted !== undefined || own.some(({ suspicion }) => budget.untried.has(suspicion))
  const undecided = isCutShort ? { aborted } : [...(evidence?.values() ?? [])].find((one) => one.undecided)?.undecided
  return { judged, gaps: undecided ? [gapFor(header, undecided.aborted)] : [] }
}

/** Compiles the probes of what was seen. */
export async function judgeSeenChanges(input: ApiInput, changes: DistinctChanges): Promise<JudgedChanges> {
  const seen = changes.all()
  const budget = budgetFor(seen.map(({ suspicion }) => suspicion))
  const byHeader = groupBy(seen, ({ view }) => view)
  const results = await Promise.all([...byHeader].map(([view, own]) => judgeHeader(input, view, own, budget)))
  return { judged: results.flatMap(({ judged }) => judged), gaps: results.flatMap(({ gaps }) => gaps) }
}
