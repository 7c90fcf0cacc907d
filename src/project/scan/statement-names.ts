import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'

const KEYWORDS = new Set(
  `alignas alignof auto bool char class concept const consteval constexpr constinit decltype default delete double enum
  explicit extern final float friend inline int long mutable namespace noexcept operator override private protected public
  register requires restrict return short signed sizeof static struct template thread_local throw typedef typename union
  unsigned using virtual void volatile _Alignas _Atomic _Bool _Noreturn _Thread_local __asm__ __attribute__ __declspec
  __extension__ __inline __inline__ __restrict __typeof__ asm typeof`.split(/\s+/),
)

/** As `decltype(…)` or `__attribute__(…)`, flattened. */
const KEYWORD_CALL = new RegExp(`\\b(?:${[...KEYWORDS].filter((word) => word !== 'operator').join('|')}) ?@`, 'g')

export const wordsIn = (text: string): string[] => identifiersIn(text).filter((word) => !KEYWORDS.has(word))

const isMacroLike = (word: string): boolean => /^[A-Z_][A-Z\d_]+$/.test(word)

function replaceInnermost(text: string, replace: (text: string) => string): string {
  let result = text
  for (let depth = 0, previous = ''; previous !== result && depth < LIMITS.bracketDepth; depth++) {
    previous = result
    result = replace(result)
  }
  return result
}

/** Writes `@` for parentheses and `#` for braces, and drops template arguments, attributes and array bounds. */
export function flatten(text: string): string {
  let flat = text.includes('operator') ? text.replace(/\boperator\s*(\(\s*\)|\[\s*\]|[^\w\s(]+)/g, 'operator ') : text
  // A pointer to a function or an array: `(*name)(…)`.
  if (/\) ?[([]/.test(flat))
    flat = flat.replace(/\(\s*(?:[\w:]+\s*)?[*&^]\s*(?:const\s+)?(\w+)\s*(?:\[\w*\]\s*)?\)(?=\s*[([])/g, ' * $1 ')
  if (/[({]/.test(flat))
    flat = replaceInnermost(flat, (one) => one.replace(/\([^()]*\)/g, '@').replace(/\{[^{}]*\}/g, '#'))
  if (/[<[]/.test(flat)) flat = replaceInnermost(flat, (one) => one.replace(/<(?<=\w ?<)[^<>;]*>|\[[^[\]]*\]/g, ' '))
  return flat.includes('@') ? flat.replace(KEYWORD_CALL, ' ') : flat
}

export interface Callable {
  name: string
  hasResult: boolean
  owners: string[]
}

/** The function that flattened text declares: what stands before the first parentheses that are not a macro's. */
export function functionIn(flat: string): Callable | undefined {
  if (!/@|operator/.test(flat)) return undefined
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

/** Every word of flattened text that may name a variable, field, alias or tag. */
export const declaratorsIn = (flat: string): string[] => unique(flat.split(/[,#]/).flatMap(lastWords))

/** The first word of each item between the braces of an enum. */
export const enumeratorsIn = (text: string): string[] =>
  [...text.slice(text.indexOf('{')).matchAll(/[{,] ?(\w+)/g)].map(([, name = '']) => name)

export type NameKind = 'definition' | 'forward' | 'namespace'
export type Declared = [name: string, kind: NameKind]

const TAG =
  /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+ ?@)\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/
/** `CALLBACK(name)(…)`, where a macro writes the star. */
const POINTER_BY_MACRO = /\b[A-Z][A-Z\d_]+\( ?(\w+) ?\)(?= ?\()/g

/** The likeliest name in one declarator. It needs a type before it: a macro alone, or after the parameters, is none. */
function likeliestName(declarator: string, isTyped: boolean): string | undefined {
  const head = declarator.replace(/=[^]*|\boperator\b[^]*/, '')
  if (/::\s*~?\w+\s*@/.test(head)) return undefined
  const firstTyped = isTyped ? 0 : head.search(/(?<=[\w*&@]\s*)\b[A-Za-z_]/)
  const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*@)?/g)].filter(
    ({ index, 1: word = '' }) => firstTyped >= 0 && index >= firstTyped && !KEYWORDS.has(word),
  )
  return (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
    words.findLast(([, word = '']) => !isMacroLike(word)) ??
    words.at(-1))?.[1]
}

/** One name for each declarator in a text without braces. `flattened` spares flattening it again. */
export function namesDeclaredBy(
  text: string,
  flattened: string | undefined,
  place: 'alone' | 'before-block' | 'after-block',
): Declared[] {
  const plain = /\) ?\(/.test(text) ? text.replace(POINTER_BY_MACRO, ' $1 ') : text
  const flat = ((plain === text ? flattened : undefined) ?? flatten(plain)).replace(/\btemplate\b/g, '').trim()
  const [, keyword, tag] = TAG.exec(flat.slice(-LIMITS.declaratorLength)) ?? []
  if (tag !== undefined && (place === 'before-block' || !/\btypedef\b/.test(flat)))
    return [[tag, keyword === 'namespace' ? 'namespace' : place === 'before-block' ? 'definition' : 'forward']]
  // Flattening drops a type that is written as `decltype(…)`.
  const isTyped =
    place === 'after-block' ? /^[\s*]*\w+\s*(,|$)/.test(flat) : /\) \w+ ?\(/.test(text) && /\bdecltype\b/.test(text)
  return flat.split(',').flatMap((declarator, index): Declared[] => {
    const name = likeliestName(declarator.slice(0, LIMITS.declaratorLength), isTyped || index > 0)
    return name === undefined ? [] : [[name, 'definition']]
  })
}
