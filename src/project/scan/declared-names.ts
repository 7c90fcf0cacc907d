import { macroNameOf } from './directives.js'
import type { SourceFile } from './source-file.js'

const KEYWORDS =
  /^(if|for|while|switch|return|sizeof|decltype|noexcept|static_assert|alignas|operator|void|int|char|long|short|unsigned|signed|float|double|bool|const|typedef|using|extern|static|inline|constexpr|struct|union|enum|class|namespace|typename|auto|final|default|delete|override|__attribute__|__declspec)$/

// No real declaration is longer or nests deeper; the patterns below would be slow on one that is.
const LONGEST_DECLARATOR = 1000
const DEEPEST_BRACKETS = 32

/** The code outside function and class bodies, without what stands in brackets. Namespaces and enums are opened up. */
function outline(body: string): string {
  let result = ''
  let hidden = 0
  let statement = ''
  for (const piece of body.replace(/\s+/g, ' ').split(/([{}])/)) {
    if (hidden > 0) {
      hidden += piece === '{' ? 1 : piece === '}' ? -1 : 0
      if (hidden === 0) result += '}'
      continue
    }
    if (piece === '{' && !/\b(namespace|enum)\b[^()]*$/.test(statement)) hidden = 1
    statement = piece.slice(piece.lastIndexOf(';') + 1).slice(-LONGEST_DECLARATOR)
    result += piece
  }
  // `(*name)(…)`, also where a macro writes the star.
  result = result.replace(/(?:\(\s*(?:\w+\s*)?\*|\b[A-Z][A-Z\d_]+\()\s*(\w+)\s*\)(?=\s*\()/g, ' $1 ')
  for (let depth = 0, previous = ''; previous !== result && depth < DEEPEST_BRACKETS; depth++) {
    previous = result
    result = result.replace(/\([^()]*\)/g, '\0').replace(/(?<=\w ?)<[^<>;{}]*>|\[[^[\]]*\]/g, ' ')
  }
  return result.replaceAll('\0', '()')
}

const isMacroLike = (name: string): boolean => /^[A-Z_][A-Z\d_]+$/.test(name)

/** The names that one statement declares, each with its weight. */
function namesIn(statement: string, end: string, followsBody: boolean): [string, number][] {
  const text = statement.replace(/\btemplate\b/g, '').trim()
  const tag =
    /\b(namespace|class|struct|union|enum)\s+(?:(?:class|struct|[A-Z_][A-Z\d_]+|\w+\(\))\s+|\w+::){0,8}(\w+)\s*(?:final\s*)?(?::(?!:)[^]*)?$/.exec(
      text.slice(-LONGEST_DECLARATOR),
    )
  if (tag && !(end === ';' && /\btypedef\b/.test(text)))
    return [[tag[2] ?? '', tag[1] === 'namespace' ? 0 : end === '{' ? 2 : 1]]
  return text.split(',').flatMap((declarator, index) => {
    const head = declarator.slice(0, LONGEST_DECLARATOR).replace(/=[^]*|\boperator\b[^]*/, '')
    // A name needs a type before it; a macro that stands alone, or after the parameters, is none.
    const isTyped = (at: number): boolean => index > 0 || followsBody || /[\w*&)]\s*$/.test(head.slice(0, at))
    const words = [...head.matchAll(/(?<!::\s*)\b([A-Za-z_]\w*)\b(?!\s*::)(\s*\(\))?/g)].filter(
      (word) => isTyped(word.index) && !KEYWORDS.test(word[1] ?? ''),
    )
    const name = (words.find(([, word = '', call]) => call && !isMacroLike(word)) ??
      words.findLast(([, word = '']) => !isMacroLike(word)) ??
      words.at(-1))?.[1]
    return name === undefined || end === '}' || /::\s*~?\w+\s*\(\)/.test(head) ? [] : [[name, 2]]
  })
}

const known = new WeakMap<SourceFile, Map<string, number>>()

/**
 * The names that a file seems to declare at namespace scope, each with a weight: 2 for a definition, 1 for a mere
 * forward declaration, 0 for a namespace. These are candidates for a compiler to confirm.
 */
export function declaredNames(file: SourceFile): Map<string, number> {
  const cached = known.get(file)
  if (cached) return cached
  const names = new Map<string, number>()
  const declare = ([name, weight]: [string, number]): unknown => names.set(name, Math.max(weight, names.get(name) ?? 0))
  const pieces = outline(file.body()).split(/([;{}])/)
  for (let index = 0; index < pieces.length; index += 2) {
    const [statement = '', end = ''] = pieces.slice(index, index + 2)
    const isEnumBody = pieces[index - 1] === '{' && /\benum\b/.test(pieces[index - 2] ?? '')
    if (isEnumBody) for (const [, name = ''] of statement.matchAll(/(?:^|,)\s*(\w+)/g)) declare([name, 2])
    else
      namesIn(statement, end, pieces[index - 1] === '}' && end === ';' && /^[\s*]*\w+\s*(,|$)/.test(statement)).forEach(
        declare,
      )
  }
  for (const directive of file.directives) {
    if (directive.name === 'define' && directive !== file.guard().definition) names.set(macroNameOf(directive), 2)
  }
  known.set(file, names)
  return names
}
