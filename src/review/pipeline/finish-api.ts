import type { Workspace } from '../../compile/workspace/workspace.js'
import type { ApiVerdict } from '../../model/api-verdict.js'
import { memoize, unique } from '../../model/collections.js'
import { isBreak } from '../../model/finding.js'
import type { CheckOptions } from '../../model/options.js'
import { isSource } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { isEntryPoint } from '../../project/header-parts.js'
import { isUnconditional } from '../../project/include-graph.js'
import { breaksClient, definitionRemoved } from '../../rules/stage-rules.js'
import { inTime } from '../../system/deadline.js'
import { timeSkip } from './cut-off.js'
import { unreleasedBreaks, type Unreleased } from './released-api.js'
import { applyApiPolicy } from '../results/api-policy.js'
import type { FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'
import type { ApiInput } from '../stages/api/input.js'
import { type Judged } from '../stages/api/judge-changes.js'
import { lostBodiesIn } from '../plan/select/lost-bodies.js'
import { removedDefinitions } from '../stages/api/removed-definitions.js'
import { judgeWithdrawn } from '../stages/api/withdrawn-header.js'
import type { BrokenClient } from '../stages/clients/blame.js'
import { compileClients } from '../stages/clients/compile-clients.js'

const nameOf = (symbol: string): string => identifiersIn(symbol.replace(/::operator\b.*|<.*>/gs, '')).at(-1) ?? symbol

const tagOf = (name: string): string => `name ${name}`

/** A break that the comparison finds accounts for the errors of every client that names it. */
function explainingClients(judged: Judged): Judged {
  const { symbol, explains = [] } = judged.suspicion
  return { ...judged, suspicion: { ...judged.suspicion, explains: [...explains, tagOf(nameOf(symbol))] } }
}

function judgeClient({ symbol, declaredAt, at, problem, names }: BrokenClient): Judged {
  return {
    suspicion: {
      rule: breaksClient.id,
      order: 0,
      symbol,
      what: `${at.path}:${at.line}, as it was before this change, uses ${code(symbol)} and no longer compiles: ${problem}`,
      cause: `client of ${symbol}`,
      at: { side: 'base', ...declaredAt },
      explainedBy: names.map(tagOf),
    },
    judgement: { impact: 'source', effect: 'Code like it breaks for your users too.' },
    header: declaredAt.path,
    headers: [declaredAt.path],
  }
}

/** The project's own tests may derive from a sealed class, as its users may not. */
const derivesFromSealed = ({ head }: ApiInput, { problem, symbol }: BrokenClient): boolean =>
  /abstract (class|type)|\bfinal\b/.test(problem) && head.project.config.isSealed(symbol)

/** A dependent that was not compared by itself still shows what changed in the headers that it includes. */
function withIncluders({ head: { project }, plan }: ApiInput, verdicts: ApiVerdict[]): ApiVerdict[] {
  const includersOf = memoize((header: string) =>
    [...project.graph.reaching([header], isUnconditional).keys()].filter(
      (path) => plan.all.get(path)?.involvement === 'affected' && !isSource(path) && isEntryPoint(project, path),
    ),
  )
  return verdicts.map((verdict) => ({
    ...verdict,
    headers: unique([...verdict.headers, ...verdict.headers.flatMap(includersOf)]),
  }))
}

/** A change to the build or the sources that leaves every header alone is no occasion to review `accept`. */
const hasWork = ({ plan, head }: ApiInput): boolean =>
  plan.all.size + plan.withdrawn.length > 0 || plan.diff.byPath.has(head.project.config.file ?? '')

/** Without the comparison with the latest release, no break may fail the check. Its headers get a gap. */
function notKnownIfReleased(judged: readonly Judged[]): Unreleased {
  const breaks = judged.filter(({ judgement }) => isBreak(judgement.impact))
  const reasons = new Map(breaks.map((one) => [one, 'the time ran out before it was compared with the latest release']))
  return { reasons, notes: [], undecided: breaks.flatMap(({ headers }) => headers) }
}

async function judgeDefinitions(input: ApiInput, isWanted: boolean): ReturnType<typeof removedDefinitions> {
  const { base, head, plan } = input
  const files = isWanted ? [...plan.diff.byPath.values()] : []
  const lost = lostBodiesIn({ base: base.project.tree, head: head.project.tree, files })
  const late = () => lost.map(({ source }) => ({ path: source, ...timeSkip(head.tools.deadline) }))
  return (await inTime(removedDefinitions(input, lost))) ?? { judged: [], notes: [], gaps: late() }
}

/** Gathers what breaks clients, from every stage that can tell, and gives each break its level. */
export async function finishApi(
  workspace: Workspace,
  { api, compile, policy }: Stages,
  outcomes: FileOutcome[],
  options: CheckOptions,
): Promise<ReturnType<typeof applyApiPolicy>> {
  const nothing = { verdicts: [], rulings: [], notes: [], gaps: [] }
  if (!api) return nothing
  const { input } = api
  const wantsDefinitions = policy.apiLevelOf(definitionRemoved.id, 'abi') !== 'off' && !options.paths?.length
  const unlinked = await judgeDefinitions(input, wantsDefinitions)
  if (!hasWork(input) && unlinked.judged.length === 0) return { ...nothing, notes: unlinked.notes, gaps: unlinked.gaps }
  const wantsClients = policy.apiLevelOf(breaksClient.id, 'source') !== 'off'
  const seen = await api.rounds.finish()
  const proved = seen.judged.flatMap(({ suspicion, judgement }) =>
    judgement.impact === 'source' ? nameOf(suspicion.symbol) : [],
  )
  const failing = outcomes.flatMap(({ failsAlone, result }) => (failsAlone ? result.path : []))
  const clients = wantsClients
    ? ((await inTime(compileClients(input, { proved: new Set(proved), failing }))) ?? {
        broken: [],
        notes: ['The time ran out before the tests and examples were compiled as clients.'],
        gaps: [],
      })
    : { broken: [], notes: [], gaps: [] }
  const judged = [
    ...outcomes.flatMap((outcome) => outcome.judged ?? []),
    ...input.plan.withdrawn.map((withdrawn) => judgeWithdrawn(input, withdrawn)),
    ...seen.judged.map(explainingClients),
    ...unlinked.judged,
    ...clients.broken.filter((client) => !derivesFromSealed(input, client)).map(judgeClient),
  ]
  const unreleased =
    (await inTime(unreleasedBreaks(workspace, { ...compile, ...input }, judged, options.isCheckedOut))) ??
    notKnownIfReleased(judged)
  const result = applyApiPolicy(input, judged, {
    policy,
    labels: options.labels,
    unreleased: unreleased.reasons,
    allowance: unreleased.allowance,
  })
  return {
    ...result,
    verdicts: withIncluders(input, result.verdicts),
    notes: [...unreleased.notes, ...clients.notes, ...unlinked.notes, ...result.notes],
    gaps: [
      ...result.gaps,
      ...seen.gaps,
      ...clients.gaps,
      ...unlinked.gaps,
      ...(unreleased.undecided ?? []).map((path) => ({ path, ...timeSkip(input.head.tools.deadline) })),
    ],
  }
}
