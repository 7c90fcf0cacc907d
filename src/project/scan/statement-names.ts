import { unique } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'

// What a statement seems to declare. Too many names only cost time, and with none the statement counts as unknown.

const KEYWORDS = new Set(
  `alignas alignof auto bool char class concept const consteval constexpr constinit decltype default delete double enum
  explicit extern final float friend inline int long mutable namespace noexcept operator override private protected public
  register requires restrict return short signed sizeof static struct template thread_local throw typedef typename union
  unsigned using virtual void volatile _Alignas _Atomic _Bool _Noreturn _Thread_local __asm__ __attribute__ __declspec
  __extension__ __inline __inline__ __restrict __typeof__ asm typeof`.split(/\s+/),
)

export const wordsIn = (text: string): string[] => identifiersIn(text).filter((word) => !KEYWORDS.has(word))

const isMacroLike = (word: string): boolean => /^[A-Z_][A-Z\d_]+$/.test(word)

const MAX_NESTING = 32

/** Empties parentheses and braces, and drops template arguments, attributes and array bounds. */
export function flatten(text: string): string {
  let flat = text
    .replace(/\boperator\s*(\(\s*\)|\[\s*\]|[^\w\s(]+)/g, 'operator ')
    .replace(/\(\s*(?:[\w:]+\s*)?[*&^]\s*(?:const\s+)?(\w+)\s*(?:\[\w*\]\s*)?\)(?=\s*[([])/g, ' * $1 ')
  for (let depth = 0, previous = ''; previous !== flat && depth < MAX_NESTING; depth++) {
    previous = flat
    flat = flat.replace(/\([^()]*\)/g, '@').replace(/\{[^{}]*\}/g, '#')
  }
  for (let depth = 0, previous = ''; previous !== flat && depth < MAX_NESTING; depth++) {
    previous = flat
    flat = flat.replace(/(?<=\w ?)<[^<>;]*>|\[[^[\]]*\]/g, ' ')
  }
  return flat.replace(/\b(\w+) ?@/g, (call, word: string) => (KEYWORDS.has(word) && word !== 'operator' ? ' ' : call))
}

/** The function that flattened text declares: what stands before the first parentheses that are not a macro's. */
export function functionIn(flat: string): { name: string; hasResult: boolean; owners: string[] } | undefined {
  const head = flat.replace(/=[^]*/, '')
  if (/\boperator\b/.test(head)) return { name: 'operator', hasResult: true, owners: [] }
  const call = [...head.matchAll(/\b(\w+) ?@/g)].find(([, word = '']) => !isMacroLike(word))
  if (!call?.[1]) return undefined
  const before = head.slice(0, call.index)
  const owners = [...before.matchAll(/\b(\w+) *::/g)].map(([, owner = '']) => owner)
  const isSpecial = /~ ?$/.test(before) || owners.at(-1) === call[1]
  const result = before.replace(/\b(template|explicit|inline|constexpr|static|extern|virtual)\b/g, '')
  return { name: call[1], hasResult: !isSpecial && /\w/.test(result), owners }
}

/** The last word of a declarator, and the last that is not written like a macro. */
function lastWords(declarator: string): string[] {
  const words = wordsIn(declarator.replace(/=[^]*|(?<!:):(?!:)[^]*/, ''))
  const last = words.findLastIndex((word) => !isMacroLike(word))
  return words.slice(Math.max(0, last))
}

/** The names of variables, fields, aliases and tags in flattened text. */
export const declaratorsIn = (flat: string): string[] => unique(flat.split(/[,#]/).flatMap(lastWords))

/** The first word of each item between the braces of an enum. */
export const enumeratorsIn = (text: string): string[] =>
  [...text.slice(text.indexOf('{')).matchAll(/[{,] ?(\w+)/g)].map(([, name = '']) => name)
