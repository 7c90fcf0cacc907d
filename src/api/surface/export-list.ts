import { blankComments } from '../../model/lexical.js'

export interface Exportable {
  qualified: string
  /** As the linker sees it. */
  symbol?: string
}

type Exports = (declaration: Exportable) => boolean

/** Linear in both lengths but for one restart, whatever the pattern. */
function matchesGlob(pattern: string, name: string): boolean {
  let [at, from, star, resume] = [0, 0, -1, 0]
  while (from < name.length) {
    if (pattern[at] === '*') [star, resume] = [at++, from]
    else if (pattern[at] === name[from] || pattern[at] === '?') [at, from] = [at + 1, from + 1]
    else if (star < 0) return false
    else [at, from] = [star + 1, ++resume]
  }
  return /^\**$/.test(pattern.slice(at))
}

interface Entry {
  pattern: string
  isGlobal: boolean
  /** It is matched against the demangled name. */
  isCpp: boolean
}

function entriesOf(script: string): Entry[] {
  const entries: Entry[] = []
  let [depth, isGlobal, cppDepth] = [0, true, 0]
  const tokens =
    blankComments(script.replace(/#.*/g, '')).match(
      /extern\s*"[^"]*"|"[^"]*"|(?:global|local)\s*:(?!:)|[{}]|[^\s;{}]+/g,
    ) ?? []
  for (const token of tokens) {
    if (token === '{') {
      if (depth++ === 0) isGlobal = true
    } else if (token === '}') {
      if (--depth < cppDepth) cppDepth = 0
    } else if (/^(global|local)\s*:$/.test(token)) isGlobal = token.startsWith('global')
    else if (/^extern\s*"/.test(token)) cppDepth = token.includes('++') ? depth + 1 : 0
    else if (depth > 0) entries.push({ pattern: token.replaceAll('"', ''), isGlobal, isCpp: cppDepth > 0 })
  }
  return entries
}

/** As the linker has it: a plain name beats a pattern, any pattern beats `*`, and what nothing names is exported. */
function readVersionScript(script: string): Exports {
  const entries = entriesOf(script)
  const isPattern = ({ pattern }: Entry): boolean => /[*?]/.test(pattern.replace(/\(.*/, ''))
  const exact = new Map(
    entries.filter((entry) => !isPattern(entry)).map((entry) => [entry.pattern.replace(/\(.*/, ''), entry]),
  )
  const rank = ({ pattern, isGlobal }: Entry): number => Number(pattern === '*') * 2 + Number(!isGlobal)
  const patterns = entries.filter(isPattern).sort((a, b) => rank(a) - rank(b))
  return ({ qualified, symbol = '' }) => {
    const matches = ({ pattern, isCpp }: Entry): boolean =>
      isCpp
        ? [qualified, `${qualified}(`].some((name) => matchesGlob(pattern.replace(/\(.*/, '('), name))
        : matchesGlob(pattern, symbol)
    return (exact.get(symbol) ?? exact.get(qualified) ?? patterns.find(matches))?.isGlobal ?? true
  }
}

/** A `.def` file, or a list of one symbol a line, with Apple's leading underscore or without. */
function readSymbols(text: string): Exports {
  const names = text.split('\n').flatMap((line) => /^\s*(?:EXPORTS\s+)?([^\s=;#]+)/.exec(line)?.[1] ?? [])
  const exact = new Set(names.map((name) => name.replace(/@\d+$/, '')))
  const patterns = names.filter((name) => name.includes('*'))
  return ({ symbol = '' }) =>
    [symbol, `_${symbol}`].some((name) => exact.has(name) || patterns.some((pattern) => matchesGlob(pattern, name)))
}

export const readExportList = (text: string, format: 'version-script' | 'def' | 'symbols'): Exports =>
  format === 'version-script' ? readVersionScript(text) : readSymbols(text)
