// Paths, symbols and compiler output are written by the author of the change. They stay text everywhere.

const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
const ZERO_WIDTH_SPACE = '&#8203;'

/** Without terminal controls and direction overrides. Line breaks stay. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, '\ufffd')

export const oneLine = (text: string): string => printable(text.replace(/\r?\n/g, ' '))

/** For a runner's log, which obeys `::` at the start of a line and `##[` anywhere. */
export const withoutCommands = (text: string): string =>
  text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replace(/##(?=\[)/g, '## ')

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

/** Plain text in Markdown: no markup, HTML, mention, issue reference, emoji or link. */
export function markdownText(text: string): string {
  return oneLine(text).replace(
    /[&<>]|@|#(?=\d)|:(?=[\w/+-]+[:/])|(?<=www)\.|(?<=GH)-(?=\d)|[\\`*[\]|~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gi,
    (character) => {
      if ('&<>'.includes(character)) return escapeHtml(character)
      return '@:.-'.includes(character)
        ? character + ZERO_WIDTH_SPACE
        : character === '#'
          ? `\\#${ZERO_WIDTH_SPACE}`
          : `\\${character}`
    },
  )
}

const ticksLongerThanIn = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))

export function markdownCode(text: string, inTable = false): string {
  const content = inTable
    ? oneLine(text)
        .replace(/\\(?=\\*\|)/g, '\u29f5')
        .replaceAll('|', '\\|')
    : oneLine(text)
  const ticks = ticksLongerThanIn(content, 1)
  const padding = content.includes('`') || content === '' ? ' ' : ''
  return ticks + padding + content + padding + ticks
}

/** One of our messages, whose backticks mark code. */
export const markdownMessage = (message: string, inTable = false): string =>
  message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markdownCode(part, inTable) : markdownText(part)))
    .map((part, index, all) => (part === '' && index > 0 && index < all.length - 1 ? ' ' : part))
    .join('')

export function fence(language: string, text: string): string {
  const ticks = ticksLongerThanIn(text, 3)
  return `${ticks}${language}\n${text === '' ? '' : `${printable(text).replace(/\n$/, '')}\n`}${ticks}`
}

export const mermaidLabel = (text: string): string =>
  `"${oneLine(text).replace(/[^\w ./+-]/gu, (character) => `#${character.codePointAt(0) ?? 63};`)}"`

export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(/[()'!*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`),
    )
    .join('/')
