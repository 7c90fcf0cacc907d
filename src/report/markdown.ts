import type { Report } from '../model/report.js'
import { count, truncate } from '../model/text.js'
import { markdownMessage, markdownText } from './escape.js'
import { apiSection, coverageSection, isLoosening, problemsSection, type Links } from './markdown-sections.js'
import { checkedNothing, verdictOf, workDoneIn } from './summary.js'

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
  none: '',
  patch: 'no public interface gained or lost anything',
  minor: 'the public API grew',
  major: 'existing clients break',
}

function render(report: Report, shown: number, rows: number, options: MarkdownOptions): string {
  const icon = report.verdict === 'fail' ? '❌' : checkedNothing(report) ? '⚠️' : '✅'
  const title = `headerproof${options.name ? ` (${markdownText(options.name)})` : ''}: ${verdictOf(report).replace(/^\w/, (letter) => letter.toLowerCase())}`
  const isQuiet =
    report.findings.length + report.notes.length === 0 &&
    report.incomplete === undefined &&
    report.headers.every(({ status }) => status === 'checked')
  if (options.isBrief && isQuiet) {
    const facts = report.headers.length > 0 ? ` ${markdownText(workDoneIn(report))}.` : ''
    return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`
  }
  const findings = report.findings.slice(0, shown)
  const omitted = report.findings.length - findings.length
  const isCut = omitted > 0 || rows < report.headers.length
  const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(isLoosening)]
  const blocks = [
    `## ${icon} ${title}`,
    ...(report.base === undefined
      ? []
      : [`Version bump: **${report.bump}**${report.bump === 'none' ? '' : `, because ${BUMP_REASONS[report.bump]}`}.`]),
    ...alerts.map((alert) => `> [!WARNING]\n> ${markdownMessage(truncate(alert, 2000))}`),
    ...(isCut
      ? [
          `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${count(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
        ]
      : []),
    ...apiSection(findings, options),
    ...problemsSection(findings, options),
    ...coverageSection(report, rows, !options.isBrief),
  ]
  return `${blocks.join('\n\n')}\n`
}

const BRIEF_FINDINGS = 30
const FEW_ROWS = 20

/** The report in as many bytes as are allowed: whole findings are left out, the mildest first. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const fits = (text: string): boolean => Buffer.byteLength(text) <= (options.limit ?? Infinity)
  const most = options.isBrief ? Math.min(BRIEF_FINDINGS, report.findings.length) : report.findings.length
  const whole = render(report, most, Infinity, options)
  if (fits(whole)) return whole
  const rows = fits(render(report, Math.min(1, most), FEW_ROWS, options)) ? FEW_ROWS : 0
  let [low, high] = [0, most]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(render(report, middle, rows, options))) low = middle
    else high = middle - 1
  }
  return render(report, low, rows, options)
}
