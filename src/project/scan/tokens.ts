import { LIMITS } from '../../limits/index.js'
import { lazy, lowerBound } from '../../model/collections.js'
import { blankComments, DIRECTIVE, LITERAL } from '../../model/lexical.js'

const TOKEN = new RegExp(String.raw`${DIRECTIVE.source}|${LITERAL}|\w+|::|->|&&|\S`, 'gm')
const ACCESS = /^(public|protected|private)$/
/** After these, a closing brace ended an initialiser or a requirement, not the declaration. */
const GOES_ON = /^([,){;>]|&&|\|)$/

/**
 * The tokens around the declarations that libclang found, which skips their bodies. Unlike the outline it looks for no
 * declaration, and it counts bytes as libclang does.
 */
export class FileTokens {
  constructor(private readonly read: () => Buffer | undefined) {}

  private readonly tokens = lazy(() => {
    const text = blankComments((this.read()?.toString('latin1') ?? '').replace(/\r\n/g, ' \n').replace(/\r/g, '\n'))
    const [texts, offsets]: [string[], number[]] = [[], []]
    for (const match of text.matchAll(TOKEN)) {
      texts.push(match[0].trim())
      offsets.push(match.index)
    }
    return { texts, offsets }
  })

  private indexAt(offset: number): number {
    return lowerBound(this.tokens().offsets, offset)
  }

  private isAccessLabel(index: number): boolean {
    const { texts } = this.tokens()
    return texts[index + 1] === ':' && ACCESS.test(texts[index] ?? '')
  }

  private startOf(name: number): number {
    const { texts } = this.tokens()
    let start = name
    const endsEarlier = (index: number): boolean => /^[;{}#]/.test(texts[index] ?? ';') || this.isAccessLabel(index - 1)
    while (name - start < LIMITS.declarationLead && !endsEarlier(start - 1)) start--
    return start
  }

  /** The end of a macro call that writes whole declarations. */
  private endOfMacroCall(name: number): number | undefined {
    const { texts } = this.tokens()
    if (!/^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(texts[name] ?? '') || texts[name + 1] !== '(') return undefined
    for (let [index, depth] = [name + 1, 0]; index < texts.length; index++) {
      depth += Number(texts[index] === '(') - Number(texts[index] === ')')
      if (depth === 0) return /^\w|^[#}]/.test(texts[index + 1] ?? '#') ? index + 1 : undefined
    }
    return undefined
  }

  private endOf(name: number): number {
    const { texts } = this.tokens()
    for (let [index, depth] = [name, 0]; index < texts.length; index++) {
      const token = texts[index]
      depth += Number(token === '{') - Number(token === '}')
      if (depth < 0) return index
      if (depth === 0 && (token === ';' || (token === '}' && !GOES_ON.test(texts[index + 1] ?? '')))) return index + 1
    }
    return texts.length
  }

  private spanAt(offset: number): [number, number] {
    const name = this.indexAt(offset)
    const endOfCall = this.endOfMacroCall(name)
    return endOfCall === undefined ? [this.startOf(name), this.endOf(name)] : [name, endOfCall]
  }

  /** The tokens of the declaration whose name is at a byte offset, without those of the `inner` ones. */
  declarationAt(offset: number, inner: readonly { offset: number }[] = []): string[] {
    const { texts } = this.tokens()
    const skips = new Map(inner.filter((place) => place.offset !== offset).map((place) => this.spanAt(place.offset)))
    const [start, end] = this.spanAt(offset)
    const own: string[] = []
    for (let index = start; index < end;) {
      const next = skips.get(index) ?? (this.isAccessLabel(index) ? index + 2 : index)
      if (next === index) own.push(texts[index] ?? '')
      index = Math.max(next, index + 1)
    }
    return own
  }

  /** Whether two files have the same declaration, members and all, around the names at two byte offsets. */
  hasSameAt(offset: number, other: FileTokens, otherOffset: number): boolean {
    if (other === this && offset === otherOffset) return true
    const [[start, end], [otherStart, otherEnd]] = [this.spanAt(offset), other.spanAt(otherOffset)]
    const [own, others] = [this.tokens().texts, other.tokens().texts]
    let same = 0
    while (start + same < end && own[start + same] === others[otherStart + same]) same++
    return start + same === end && otherStart + same === otherEnd
  }

  /** What stands before the name at a byte offset: attributes, specifiers and the type. */
  leadAt(offset: number): string[] {
    const name = this.indexAt(offset)
    return this.tokens().texts.slice(this.startOf(name), name)
  }
}

/** The arguments in the list that opens at the start of the text. */
export function argumentsIn(text: string): string[] | undefined {
  const nests = text.startsWith('<') ? /[<([{]/ : /[([{]/
  const closes = text.startsWith('<') ? /[>)\]}]/ : /[)\]}]/
  const args: string[] = []
  let [depth, start] = [0, 1]
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|->|[<>()[\]{},;]/g)) {
    if (token.length > 1) continue
    if (token === ';') return undefined
    depth += nests.test(token) ? 1 : closes.test(token) ? -1 : 0
    if (depth > 1 || (depth === 1 && token !== ',')) continue
    args.push(text.slice(start, index).replace(/\s+/g, ' ').trim())
    start = index + 1
    if (depth === 0) return args.filter(Boolean)
  }
  return undefined
}
