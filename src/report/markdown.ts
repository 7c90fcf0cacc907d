import { LIMITS } from '../limits/index.js'
import type { Report } from '../model/report.js'
import { count, truncate } from '../model/text.js'
import { markdownMessage, markdownText } from './escape.js'
import { coverageSection, gapsSection } from './markdown-coverage.js'
import { apiSection, isPlainAddition, noticesSection, severitySection } from './markdown-findings.js'
import { docsLink, type Links } from './markdown-parts.js'
import { rowsOf, type Row } from './related-changes.js'
import { bumpInWords, countOf, isLoosening, verdictOf, workDoneIn } from './summary.js'

export interface MarkdownOptions extends Links {
  /** The most bytes that the result may have. */
  limit?: number
  /** For a comment: one line when there is nothing to say, and details folded away. */
  isBrief?: boolean
  /** Markdown that says where the rest is, when not everything fits. */
  fullReport?: string
  /** Tells apart several runs on one change. */
  name?: string
}

const BUMP_REASONS = {
  patch: 'the public API has no additions or breaks',
  minor: 'the public API grew',
  major: 'existing clients break',
}

/** What the author should do now. */
function nextStepOf(report: Report, links: Links): string {
  const errors = report.findings.filter(({ severity }) => severity === 'error')
  const intended = `If a break is intended, ${docsLink('accept it', 'red-check.md#the-break-is-intended', links)} with a label or an \`accept\` entry.`
  if (report.incomplete !== undefined) return 'Fix the cause below, and run the check again.'
  if (errors.length > 0)
    return `Fix the ${errors.length === 1 ? 'error' : 'errors'} below.${errors.some(({ impact }) => impact) ? ` ${intended}` : ''}`
  if (report.coverage === 'partial')
    return 'No error was found in what was checked. Review the files under "Not checked" by hand, or follow the advice there.'
  return countOf(report, 'warning') > 0 ? 'Nothing blocks the merge, but read the warnings.' : 'Nothing to do.'
}

function bumpSentenceOf(report: Report): string[] {
  if (report.bump === 'none') return []
  const isCertain = report.coverage === 'full' || report.bump !== 'patch'
  return [`Version bump: **${bumpInWords(report)}**${isCertain ? `, because ${BUMP_REASONS[report.bump]}` : ''}.`]
}

function render(report: Report, shown: Row[], rows: number, options: MarkdownOptions): string {
  const icon = report.verdict === 'fail' ? '❌' : report.coverage === 'partial' ? '⚠️' : '✅'
  // Additions are listed as API changes, so a reader would look in vain for so many notices.
  const verdict = verdictOf({ ...report, findings: report.findings.filter((finding) => !isPlainAddition(finding)) })
  const title = `headerproof${options.name ? ` (${markdownText(options.name)})` : ''}: ${verdict.replace(/^\w/, (letter) => letter.toLowerCase())}`
  const hasRoomForNotes = report.notes.length <= 1 && !report.notes.some(isLoosening)
  const isQuiet = report.findings.length === 0 && hasRoomForNotes && report.coverage === 'full'
  if (options.isBrief && isQuiet) {
    const work = report.headers.length > 0 ? [`${workDoneIn(report)}.`] : []
    const facts = [...work, ...report.notes].map((sentence) => ` ${markdownMessage(sentence)}`).join('')
    return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`
  }
  const findings = shown.flat()
  const omitted = report.findings.length - findings.length
  const isCut = omitted > 0 || rows < report.headers.length
  const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(isLoosening)]
  const blocks = [
    `## ${icon} ${title}`,
    nextStepOf(report, options),
    ...bumpSentenceOf(report),
    ...alerts.map((alert) => `> [!WARNING]\n> ${markdownMessage(truncate(alert, 2000))}`),
    ...(isCut
      ? [
          `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${count(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
        ]
      : []),
    ...severitySection(shown, 'error', options),
    ...severitySection(shown, 'warning', options),
    ...noticesSection(shown, options),
    ...apiSection(findings.slice(0, options.isBrief ? LIMITS.commentFindings : undefined), report.findings),
    ...gapsSection(report, rows, options),
    ...coverageSection(report, rows, !options.isBrief),
  ]
  return `${blocks.join('\n\n')}\n`
}

/** The report in as many bytes as are allowed: whole findings are left out, the mildest first. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const fits = (text: string): boolean => Buffer.byteLength(text) <= (options.limit ?? Infinity)
  const all = rowsOf(report.findings).slice(0, options.isBrief ? LIMITS.commentFindings : undefined)
  const whole = render(report, all, Infinity, options)
  if (fits(whole)) return whole
  const findings = all.flat()
  const worst = (amount: number): Row[] => rowsOf(findings.slice(0, amount))
  const rows = fits(render(report, worst(1), LIMITS.rowsWhenCut, options)) ? LIMITS.rowsWhenCut : 0
  let [low, high] = [0, findings.length]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(render(report, worst(middle), rows, options))) low = middle
    else high = middle - 1
  }
  return render(report, worst(low), rows, options)
}
