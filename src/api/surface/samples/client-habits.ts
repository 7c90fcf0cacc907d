import { LIMITS } from '../../../limits/index.js'
import { lazy, memoize } from '../../../model/collections.js'
import { LITERAL } from '../../../model/lexical.js'
import { argumentsIn } from '../../../project/scan/tokens.js'

/** A place where the repository writes a name. */
export interface Mention {
  /** The text before it on its line, or back to the last statement. */
  lead: string
  /** What follows it in angle or round brackets, split at the commas. */
  args?: string[]
  bracket?: '<' | '('
  /** It stands in a test or an example, not in the library. */
  isInClient: boolean
}

export interface CodeFile {
  text: string
  /** Without comments. */
  code: () => string
  isClient: boolean
}

/** A name in a literal or in the path of an include is no use of it. */
const QUOTED = new RegExp(String.raw`${LITERAL}|#\s*include.*`)

function mentionAt({ code, isClient }: CodeFile, from: number, to: number): Mention {
  const text = code()
  const lead = (/[^\n;{}]*$/.exec(text.slice(Math.max(0, from - 80), from))?.[0] ?? '').trim()
  const rest = text.slice(to, to + LIMITS.mentionLength).replace(/^ /, '')
  const bracket = (['<', '('] as const).find((opener) => rest.startsWith(opener))
  return { lead, bracket, args: bracket && argumentsIn(rest), isInClient: isClient }
}

/** How the repository itself writes the library's names. It only proposes and softens; the compiler decides. */
export class ClientHabits {
  private readonly files: () => CodeFile[]

  constructor(readFiles: () => CodeFile[]) {
    this.files = lazy(readFiles)
  }

  readonly mentionsOf = memoize((name: string): Mention[] => {
    const mentions: Mention[] = []
    if (!/^\w+$/.test(name)) return mentions
    for (const file of this.files().filter(({ text }) => text.includes(name))) {
      for (const { 0: match, index } of file.code().matchAll(new RegExp(`${QUOTED.source}|\\b${name}\\b`, 'g'))) {
        if (match !== name) continue
        if (mentions.length >= LIMITS.mentions) return mentions
        mentions.push(mentionAt(file, index, index + name.length))
      }
    }
    return mentions
  })

  /** Whether the library uses the name, and it has tests or examples, but none of those does. */
  keepsToItself(name: string): boolean {
    const mentions = this.mentionsOf(name)
    return (
      mentions.some(({ bracket }) => bracket === '<') &&
      !mentions.some(({ isInClient }) => isInClient) &&
      this.files().some(({ isClient }) => isClient)
    )
  }

  /** Whether tests or examples use the name, but never in the way that is asked about. */
  usesOtherwise(name: string, isThatWay: (mention: Mention) => boolean): boolean {
    const mentions = this.mentionsOf(name)
    return mentions.some(({ isInClient }) => isInClient) && !mentions.some(isThatWay)
  }
}
