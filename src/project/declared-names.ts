import { macroNameOf, type SourceFile } from './source-file.js'

const KEYWORDS =
  /^(if|for|while|switch|return|sizeof|decltype|noexcept|static_assert|alignas|operator|void|int|char|long|short|unsigned|signed|float|double|bool|const|final|default|delete|override|__attribute__|__declspec)$/

/** The code outside function and class bodies. Namespaces are opened up; enumerators stay. */
function outline(body: string): string {
  let result = ''
  let hidden = 0
  let statement = ''
  for (const piece of body.split(/([{}])/)) {
    if (hidden > 0) {
      hidden += piece === '{' ? 1 : piece === '}' ? -1 : 0
      if (hidden === 0) result += '}'
      continue
    }
    if (piece === '{' && !/\b(namespace|enum)\b[^()]*$/.test(statement)) hidden = 1
    statement = piece.slice(piece.lastIndexOf(';') + 1)
    result += piece
  }
  return result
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
  const text = outline(file.body())
  const collect = (pattern: RegExp, weight: number, from = text): void => {
    for (const [, name = ''] of from.matchAll(pattern)) if (!KEYWORDS.test(name)) names.set(name, weight)
  }
  const withoutParameters = text
    .replace(/\(\s*\*\s*(\w+)\s*\)/g, ' $1 ')
    .replace(/\((?:[^()]|\([^()]*\))*\)/g, '()')
    .replace(/\btemplate\s*<[^<>]*>/g, '')
  const forwardDeclaration = /\b(?:class|struct|union)\s+(?:\w+\s+(?=[A-Z]\w*\s*;))?(\w+)\s*;/g
  const rest = withoutParameters
    .replace(/\btypedef\b[^;{]*/g, (typedef) => typedef.replace(/\b(struct|union)\b/, ''))
    .replace(forwardDeclaration, ';')
  collect(forwardDeclaration, 1, withoutParameters)
  collect(
    /\b(?:class|struct|union|enum)\s+(?:\w+(?:\(\))?\s+)*?(\w+)\s*(?:final\s*)?(?::(?!:)[^;{]*)?\{/g,
    2,
    withoutParameters,
  )
  collect(/(?<!::)\b([A-Za-z_]\w*)\s*(?=[;=,[}]|\(\))/g, 2, rest)
  collect(/\bnamespace\s+(?:\w+::)*(\w+)\s*[{;]/g, 0)
  for (const directive of file.directives) {
    if (directive.name === 'define' && directive !== file.guard().definition) names.set(macroNameOf(directive), 2)
  }
  known.set(file, names)
  return names
}
