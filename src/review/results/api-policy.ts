import type { RemovalFacts } from '../../api/diff/removal.js'
import { LIMITS } from '../../limits/index.js'
import { BREAK_ADVICE, type ApiVerdict, type Fold } from '../../model/api-verdict.js'
import { doubtBecause, isBreak, type Doubt } from '../../model/finding.js'
import { folderOf, relativeTo } from '../../model/paths.js'
import type { Gap } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { matchesSymbol } from '../../project/config/globs.js'
import type { Settings } from '../../project/config/schema.js'
import type { Project } from '../../project/project.js'
import { isSuppressed } from '../../project/scan/pragmas.js'
import type { Ruling } from '../../rules/rule.js'
import { unusedAcceptance } from '../../rules/stage-rules.js'
import type { ApiInput } from '../stages/api/input.js'
import type { Judged } from '../stages/api/judge-changes.js'
import { excerptAt, lowered, suppressionNote, type Policy } from './policy.js'

function accepts({ symbol, rule }: Settings['accept'][number], { suspicion, judgement }: Judged): boolean {
  return (
    isBreak(judgement.impact) &&
    [suspicion.rule, suspicion.formerRule].includes(rule ?? suspicion.rule) &&
    [suspicion.symbol, suspicion.fold?.symbol ?? ''].some((name) => matchesSymbol(symbol, name))
  )
}

/** The same for one change read as C and as C++, which spell types and nested names differently. */
const twinKey = ({ suspicion: { at, cause } }: Judged): string =>
  [at.side, at.path, at.line, cause.replace(/\(.*\)|\w+::/g, '')].join('\0')

const HEADER_ONLY = doubtBecause('the build says that the library is header-only', 'notice')

const UNSTABLE = doubtBecause('this API is unstable')

const mayBePublic = ({ build }: Project) =>
  ({
    kind: 'api',
    remedy: `Name the public headers under \`public\`${build.mayConfigure() ? ', or let the build tool list them with `--configure`' : ''}.`,
  }) as const

/** Whether the project promises nothing for a symbol: by the configuration, or by the name of a namespace or folder. */
function isUnstable({ config, conventions }: Project, symbol: string, path: string): boolean {
  const names = [
    ...symbol.replace(/<.*/s, '').split('::').slice(0, -1),
    ...folderOf(relativeTo(config.folder, path)).split('/'),
  ]
  return names.some((name) => conventions.isUnstableName(name)) || config.isUnstable(symbol, path)
}

function abiOf({ suspicion, judgement: { impact } }: Judged): ApiVerdict['abi'] {
  const { intact, removal }: Judged['suspicion'] & RemovalFacts = suspicion
  if (removal?.losesSymbol && impact === 'source') return 'undeclared'
  return impact === 'abi' || (impact === 'source' && intact === 'abi') ? 'changed' : undefined
}

/** Many members of one class that are in doubt for one reason are one finding. */
function foldOfDoubts(symbol: string, doubt: Doubt | undefined): Fold | undefined {
  const owner = symbol.slice(0, Math.max(0, symbol.lastIndexOf('::')))
  if (doubt?.because === undefined || owner === '') return undefined
  return {
    key: `${owner}: ${doubt.because}`,
    most: LIMITS.unfoldedChanges,
    symbol: owner,
    what: `The change to ${code(owner)} breaks some uses of`,
  }
}

interface Acceptance {
  policy: Policy
  /** Those of the pull request. */
  labels?: string[]
  /** The breaks of what was never released, each with the reason. */
  unreleased: ReadonlyMap<Judged, string>
  /** Why the declared version allows any break. */
  allowance?: string
}

/** Places judged changes at the head and gives each its level. */
export function applyApiPolicy(
  input: ApiInput,
  judged: Judged[],
  { policy, labels, unreleased, allowance }: Acceptance,
): { verdicts: ApiVerdict[]; rulings: Ruling[]; notes: string[]; gaps: Gap[] } {
  const { head, base, plan } = input
  const { config } = head.project
  const notes: string[] = []
  const { accept, 'accept-label': label } = config.settings
  const isGuess = head.project.isPublicGuessed() || base.project.isPublicGuessed()
  const causeInC = new Map(
    judged.filter(({ dialect }) => dialect?.language.value === 'c').map((one) => [twinKey(one), one.suspicion.cause]),
  )

  const uncertaintyOf = ({ header }: Judged): string | undefined =>
    base.project.publicUncertaintyOf(plan.diff.basePathOf(header) ?? header)
  // A header that is certainly public shows these too.
  const certain = new Set(judged.filter((one) => uncertaintyOf(one) === undefined).map(twinKey))
  const gaps: Gap[] = []

  const verdicts = judged.map((one): ApiVerdict => {
    const { suspicion, dialect, header, headers } = one
    const { doubt: ownDoubt, ...judgement } = one.judgement
    const isHeaderOnly = judgement.impact === 'abi' && head.project.build.isHeaderOnly(header)
    const doubt = isHeaderOnly ? HEADER_ONLY : ownDoubt
    const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion
    const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path
    const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line
    const isLabelled = isBreak(judgement.impact) && labels?.includes(label)
    const ids = [rule, suspicion.formerRule ?? rule]
    const isSilenced = ids.some((id) => isSuppressed(head.project.files.source(path), line, id))
    if (isSilenced) notes.push(suppressionNote(rule, path, line))
    const accepted =
      accept.find((entry) => accepts(entry, one))?.reason ??
      (isLabelled
        ? `the pull request is labelled ${code(label)}`
        : isSilenced
          ? 'a comment suppresses it'
          : (unreleased.get(one) ?? (isBreak(judgement.impact) ? allowance : undefined)))
    const unstable = isBreak(judgement.impact) && isUnstable(base.project, symbol, plan.diff.basePathOf(path) ?? path)
    const deprecated = (suspicion as RemovalFacts).removal?.wasDeprecated === true
    const id = ids.find((known) => known in config.settings.rules) ?? rule
    const level = policy.apiLevelOf(id, judgement.impact, deprecated)
    const reason = isBreak(judgement.impact) && !certain.has(twinKey(one)) ? uncertaintyOf(one) : undefined
    if (reason !== undefined && accepted === undefined)
      gaps.push({ path: header, reason, ...mayBePublic(input.head.project) })
    const doubts = [
      doubt ?? [],
      unstable ? UNSTABLE : [],
      reason ? doubtBecause('it is not known whether this header is public') : [],
    ].flat()
    // The report's notes give the reason for a guess, and the advice that for an acceptance.
    const unspoken: Doubt[] =
      accepted === undefined ? (isGuess ? [{ ceiling: 'warning' }] : []) : [{ ceiling: 'notice' }]
    const decisive = doubts.find(({ ceiling }) => ceiling !== level && ceiling === lowered(level, doubts))
    const effect = deprecated
      ? `It was deprecated${judgement.effect.replace(/^.?/, (letter) => (letter ? `, but ${letter.toLowerCase()}` : '.'))}`
      : judgement.effect
    const advice =
      accepted === undefined
        ? [decisive?.sentence ?? (judgement.impact === 'source' && !unstable && BREAK_ADVICE)]
        : [`Accepted: ${accepted.replace(/\.$/, '')}.`]
    return {
      rule,
      level: lowered(level, [...doubts, ...unspoken]),
      path,
      line,
      excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
      symbol,
      ...judgement,
      effect: [effect, ...advice].filter(Boolean).join(' '),
      before,
      after,
      accepted,
      ...(unstable && { unstable }),
      ...(deprecated && { deprecated }),
      abi: doubts.length > 0 || isSilenced || unreleased.has(one) ? undefined : abiOf(one),
      configurations: dialect?.configuration ? [dialect.configuration.name] : [],
      what,
      cause: causeInC.get(twinKey(one)) ?? cause,
      rank: [
        Number(dialect?.isCAsCpp === true),
        String(order).padStart(3, '0'),
        Number(header !== path),
        header,
        input.configurations.indexOf(dialect?.configuration),
      ].join(' '),
      headers,
      explains,
      explainedBy,
      fold: fold ?? foldOfDoubts(symbol, ownDoubt),
    }
  })
  const rulings = accept.flatMap((entry, index): Ruling[] => {
    if (judged.some((one) => accepts(entry, one))) return []
    const message = `No API break of this change matches the accepted symbol ${code(entry.symbol)}. Remove the entry, or correct it.`
    return [
      {
        rule: unusedAcceptance.id,
        path: config.file ?? '',
        line: config.lineOf('accept', index),
        key: entry.symbol,
        message,
      },
    ]
  })
  return { verdicts, rulings, notes, gaps }
}
