import { groupBy, unique } from '../model/collections.js'
import { IMPACTS, isBreak, type Finding } from '../model/finding.js'
import type { Release } from '../model/release.js'
import { code, count, listOf } from '../model/text.js'
import { markdownMessage, oneLine } from './escape.js'
import { likewise, rowsOf, type Row } from './related-changes.js'
import { causesOfGaps } from './summary.js'

const SECTIONS = ['Removed', 'Changed', 'Deprecated', 'Added'] as const
const IMPACT_NAMES = { source: 'breaks source', abi: 'breaks ABI', behavior: '', addition: '' }

function sectionOf({ rule, impact, after }: Finding): (typeof SECTIONS)[number] {
  if (impact === 'addition') return 'Added'
  if (rule === 'symbol-deprecated') return 'Deprecated'
  return rule.endsWith('-removed') && after === undefined ? 'Removed' : 'Changed'
}

const SENTENCE = /(?:`[^`]*`|[^`])*?\.(?= |$)/g
const LIST_OF_NAMES = /`, `[^`]*` and (`[^`]*`|\d+ more)\.$/

/** The first sentence says what changed, and the second may list what changed with it. The rest is for the author. */
function whatChanged({ message }: Finding): string {
  const [first = message, second = ''] = message.match(SENTENCE) ?? []
  return LIST_OF_NAMES.test(second) ? first + second : first
}

function namesIn(added: readonly Finding[]): string {
  const byKind = groupBy(added, ({ message }) => message.startsWith('An overload of'))
  const [names, overloads] = [false, true].map((isOverload) =>
    unique((byKind.get(isOverload) ?? []).map(({ symbol = '' }) => code(symbol))).join(', '),
  )
  return [names, overloads && `overloads of ${overloads}`].filter(Boolean).join('; ')
}

function entryOf(row: Row): string {
  const [first] = row
  const remarks = [
    IMPACT_NAMES[first.impact ?? 'behavior'],
    row.every(({ unstable }) => unstable) && 'unstable API',
    row.every(({ deprecated }) => deprecated) && 'was deprecated',
    first.configurations && `under ${listOf(first.configurations.map(code))}`,
  ].filter(Boolean)
  return `${whatChanged(first)}${likewise(row, Infinity)}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`
}

/** New names need no sentence each, so they are listed by header. */
function entriesOf(changes: readonly Finding[]): string[] {
  const isNewName = ({ rule, before }: Finding): boolean => rule === 'symbol-added' && before === undefined
  const gravity = ({ impact = 'addition', unstable }: Finding): number =>
    IMPACTS.indexOf(impact) + (unstable && isBreak(impact) ? 1.5 : 0)
  const others = changes.filter((change) => !isNewName(change)).sort((a, b) => gravity(a) - gravity(b))
  const byHeader = [...groupBy(changes.filter(isNewName), ({ path }) => path)]
  return unique([
    ...byHeader.map(([path, added]) => `${code(path)}: ${namesIn(added)}`),
    ...rowsOf(others).map(entryOf),
  ])
}

function sectionsOf(release: Release): { title: string; entries: string[] }[] {
  const bySection = groupBy(release.changes, sectionOf)
  const gaps = causesOfGaps(release).flatMap(({ reasons, remedy }) =>
    reasons.map(({ reason, paths }, index) => {
      const advice = index === reasons.length - 1 ? ` ${remedy}` : ''
      return `${listOf(paths.map(code))}: ${reason}.${advice}`
    }),
  )
  return [
    ...SECTIONS.map((title) => ({ title, entries: entriesOf(bySection.get(title) ?? []) })),
    { title: 'Not compared', entries: gaps },
    { title: 'Notes', entries: release.notes },
  ].filter(({ entries }) => entries.length > 0)
}

function versionSentences({
  from,
  bump,
  next,
  declared = '',
  declaredIs,
  coverage,
  unchecked,
  changes,
}: Release): string {
  const breaks = changes.filter(({ impact, unstable }) => isBreak(impact) && !unstable).length
  const reason = {
    major: `has ${count(breaks, 'breaking change')}`,
    minor: changes.some(({ impact }) => impact === 'addition') ? 'grew' : 'broke only where it is unstable',
    patch: 'has no additions or breaks',
    none: 'is unchanged',
  }[bump]
  const headers = count(unique(unchecked.map(({ path }) => path)).length, 'header')
  const verdict = {
    'not-raised': `The project still declares ${declared}.`,
    'too-low': `The declared version, ${declared}, is too low.`,
    enough: `The declared version, ${declared}, is enough${coverage === 'partial' && bump !== 'major' ? ' for what was compared' : ''}.`,
  }
  return [
    `The next version is at least ${next}: since ${code(from)}, the public API ${reason}.`,
    ...(coverage === 'partial' ? [`Coverage is partial: ${headers} could not be fully compared.`] : []),
    ...(declaredIs ? [verdict[declaredIs]] : []),
  ].join(' ')
}

export function renderReleaseText(release: Release): string {
  const sections = sectionsOf(release).flatMap(({ title, entries }) => [
    '',
    title,
    ...entries.map((entry) => `  - ${entry}`),
  ])
  return [versionSentences(release), ...sections].map((line) => `${oneLine(line)}\n`).join('')
}

export function renderReleaseMarkdown(release: Release): string {
  const blocks = [
    `## API changes since ${markdownMessage(code(release.from))}`,
    markdownMessage(versionSentences(release)),
    ...sectionsOf(release).flatMap(({ title, entries }) => [
      `### ${title}`,
      entries.map((entry) => `- ${markdownMessage(entry)}`).join('\n'),
    ]),
  ]
  return `${blocks.join('\n\n')}\n`
}
