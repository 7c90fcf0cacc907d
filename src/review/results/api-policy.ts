import picomatch from 'picomatch'
import { latestRelease } from '../../git/base.js'
import { readChange } from '../../git/change.js'
import { BREAK_ADVICE, type ApiVerdict } from '../../model/api-verdict.js'
import { unique } from '../../model/collections.js'
import { isBreak, type Severity } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { Settings } from '../../project/config/schema.js'
import { AS_CPP } from '../../compile/flags/dialects.js'
import { unusedAcceptance } from '../../rules/stage-rules.js'
import { ApiReview, type Judged } from '../stages/api/compare-api.js'
import { examine } from '../stages/compile/compile-file.js'
import { capped, excerptAt, type Ruling } from './policy.js'
import type { Run } from '../run.js'

function accepts({ symbol, rule }: Settings['accept'][number], { suspicion, judgement }: Judged): boolean {
  const matches = (name: string): boolean =>
    name === symbol ||
    (symbol.includes('*') &&
      !symbol.includes('operator') &&
      picomatch.isMatch(name, symbol.replace(/[^\w*:]/g, '\\$&'), { bash: true }))
  return (
    isBreak(judgement.impact) &&
    (rule ?? suspicion.rule) === suspicion.rule &&
    [suspicion.symbol, suspicion.fold?.symbol ?? ''].some(matches)
  )
}

/** The breaks that no client of the latest release can notice, each with the reason. */
async function unreleased(run: Run, breaks: Judged[]): Promise<Map<Judged, string>> {
  const { repository, commits } = run.scope
  const pattern = run.config.settings.released
  if (pattern === undefined || commits.base === undefined || breaks.length === 0) return new Map()
  const release = await latestRelease(repository, pattern, commits.base)
  if (release === 'none')
    return new Map(breaks.map((one) => [one, `no tag matches ${code(pattern)}, so nothing was released`]))
  const side =
    release === 'unknown'
      ? undefined
      : await run.openOlder(await readChange(repository, release.commit, commits.head, run.options.isCheckedOut))
  if (release === 'unknown' || !side) {
    run.policy.notes.add(
      `The tags ${code(pattern)} could not be listed, so everything counts as released. Check out with \`fetch-depth: 0\`.`,
    )
    return new Map()
  }

  const review = new ApiReview(run, side)
  const compared = new Set<string>()
  const pathAtRelease = (header: string): string | undefined =>
    [run.plan.diff.basePathOf(header) ?? header, header].find((path) => side.project.tree.has(path))
  for (const header of unique(breaks.filter(({ dialect }) => dialect).flatMap(({ headers }) => headers))) {
    const subject = {
      ...(run.plan.all.get(header) ?? { path: header, involvement: 'affected' }),
      basePath: pathAtRelease(header),
    }
    const examinations =
      subject.basePath === undefined
        ? []
        : await Promise.all(
            run.configurations.map((configuration) => examine(run, subject, configuration, { declarations: true })),
          )
    const results = await Promise.all(examinations.flat().map((examination) => review.compare(subject, examination)))
    if (results.length > 0 && results.every(({ problem }) => !problem)) compared.add(header)
  }
  const stillBroken = new Set(
    (await review.finish())
      .filter(({ judgement }) => isBreak(judgement.impact))
      .map(({ suspicion }) => suspicion.symbol),
  )
  const wasReleased = ({ suspicion: { symbol }, headers, dialect }: Judged): boolean => {
    if (!dialect) return headers.some((header) => side.project.tree.has(run.plan.diff.basePathOf(header) ?? header))
    const parts = symbol.split('::')
    const isNamed = (): boolean =>
      side.project
        .headers()
        .some((header) => parts.every((part) => side.project.files.source(header).identifiers().has(part)))
    const isBrokenWhole = parts.some((_, index) => stillBroken.has(parts.slice(0, index + 1).join('::')))
    return isBrokenWhole || (!headers.every((header) => compared.has(header)) && isNamed())
  }
  return new Map(
    breaks
      .filter((one) => !wasReleased(one))
      .map((one) => [one, `the latest release, ${release.tag}, did not have it in this form`]),
  )
}

/** Places judged changes at the head and gives each its level. */
export async function applyApiPolicy(
  run: Run,
  judged: Judged[],
): Promise<{ verdicts: ApiVerdict[]; rulings: Ruling[] }> {
  const { head, base, plan, policy, config } = run
  const { accept, 'accept-label': label } = config.settings
  const isGuess = head.project.isPublicGuessed() || base?.project.isPublicGuessed() === true
  const excused = await unreleased(
    run,
    judged.filter(({ judgement }) => isBreak(judgement.impact)),
  )

  const verdicts = judged.map((one): ApiVerdict => {
    const { suspicion, judgement, dialect, header, headers } = one
    const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion
    const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path
    const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line
    const isLabelled = isBreak(judgement.impact) && run.options.labels?.includes(label)
    const isSuppressed = policy.suppresses(head.project, rule, path, line, true)
    const accepted =
      accept.find((entry) => accepts(entry, one))?.reason ??
      (isLabelled
        ? `the pull request is labelled ${code(label)}`
        : isSuppressed
          ? 'a comment suppresses it'
          : excused.get(one))
    const ceilings: (Severity | undefined)[] = [
      suspicion.ceiling,
      isGuess ? 'warning' : undefined,
      accepted === undefined ? undefined : 'notice',
    ]
    const advice =
      accepted === undefined
        ? judgement.impact === 'source'
          ? BREAK_ADVICE
          : ''
        : `Accepted: ${accepted.replace(/\.$/, '')}.`
    return {
      rule,
      level: ceilings.reduce(capped, policy.apiLevelOf(rule, judgement.impact)),
      path,
      line,
      excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
      symbol,
      ...judgement,
      effect: `${judgement.effect} ${advice}`.trim(),
      before,
      after,
      accepted,
      configurations: dialect?.configuration ? [dialect.configuration.name] : [],
      what,
      cause,
      rank: [
        Number(dialect?.language === AS_CPP),
        String(order).padStart(3, '0'),
        Number(header !== path),
        header,
        run.configurations.indexOf(dialect?.configuration),
      ].join(' '),
      headers,
      explains,
      explainedBy,
      fold,
    }
  })
  const rulings = accept.flatMap((entry, index): Ruling[] => {
    if (judged.some((one) => accepts(entry, one))) return []
    const message = `No API break of this change matches the accepted symbol ${code(entry.symbol)}. Remove the entry if it has served, or correct it.`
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
  return { verdicts, rulings }
}
