import { compareText, memoize, memoizeWeakly, unique } from '../../model/collections.js'
import type { Diagnostic, Language } from '../../model/diagnostic.js'
import { folderOf, hasHeaderName, isInTree, stemOf } from '../../model/paths.js'
import { isAboutIncompleteType, languageHeaderIn, namesInMessage } from '../../toolchain/diagnostics.js'
import type { Project } from '../project.js'
import { outlineOf, RANK } from '../scan/outline.js'
import { privatePragmaOf } from '../scan/pragmas.js'
import { posixHeadersOf, standardHeadersOf } from '../stdlib/standard-symbols.js'
import { C_HEADERS, CPP_HEADERS } from '../stdlib/system-headers.js'

export interface Provider {
  name: string
  /** A path of the tree, or `<name>`. */
  header: string
}

const LANGUAGE_FEATURES: Record<string, string> = {
  typeinfo: 'typeid',
  new: 'operator new',
  initializer_list: 'std::initializer_list',
  compare: '<=>',
  coroutine: 'std::coroutine_traits',
}
const QUALIFIED_NAME = /(?:[A-Za-z_]\w*::)*[A-Za-z_]\w*/g

/** The names that an error may be about, most likely first. */
export function suspectsOf(project: Project, error: Diagnostic): string[] {
  const line = isInTree(error.path) ? (project.files.source(error.path).unquotedLines()[error.line - 1] ?? '') : ''
  const onLine = [...line.matchAll(QUALIFIED_NAME)]
  const pointedAt = onLine
    .filter(({ 0: name, index }) => index < error.column && error.column <= index + name.length)
    .map(([name]) => name)
  const { qualified, quoted } = namesInMessage(error)
  const inFull = (name: string): string =>
    [...pointedAt, ...onLine.map(([text]) => text)].find((text) => text.split('::').includes(name)) ?? name
  const named = qualified ? [qualified] : quoted.map(inFull)
  // gcc names the field, not its incomplete type.
  const namesNoType = isAboutIncompleteType(error) || quoted.length === 0
  return unique([...named, ...pointedAt, ...(namesNoType ? onLine.map(([name]) => name) : [])])
}

/** The standard header that the language itself needs for `typeid`, placement `new` or a braced list. */
export function demandedHeader(error: Diagnostic): Provider | undefined {
  const header = languageHeaderIn(error)
  return header === undefined ? undefined : { name: LANGUAGE_FEATURES[header] ?? header, header: `<${header}>` }
}

/** The project's headers that have a name. Only those that spell it are outlined. */
const headersDeclaring = memoizeWeakly(({ graph, files }: Project) => {
  const headers = graph.codeFiles().filter(hasHeaderName)
  return memoize((name: string) =>
    headers.flatMap((header) => {
      const source = files.source(header)
      const kind = source.code.includes(name) ? outlineOf(source).names().get(name) : undefined
      return kind ? { header, weight: RANK[kind] } : []
    }),
  )
})

/** The header that users should include to get `header`. */
export function publicFaceOf(project: Project, header: string): string {
  const named = privatePragmaOf(project.files.source(header))
  if (!named) return header
  return (
    project.graph.resolve(header, { spelling: named.slice(1, -1), angled: named.startsWith('<') }).to ??
    `<${named.slice(1, -1)}>`
  )
}

/** The standard header to suggest for a name. In C++, a global name follows the file's choice of `<cstdio>` or `<stdio.h>`. */
export function standardProvider(project: Project, file: string, name: string, language: Language): string | undefined {
  const headers = standardHeadersOf(name, language)
  const prefersCpp = project.files
    .includes(file)
    .some(({ spelling = '' }) => spelling.startsWith('c') && C_HEADERS.has(`${spelling.slice(1)}.h`))
  const header = (prefersCpp ? headers.find((candidate) => CPP_HEADERS.has(candidate)) : undefined) ?? headers[0]
  return header && `<${header}>`
}

/** The headers that might declare a name for `file`, most likely first. */
export function providersOf(project: Project, file: string, name: string, language: Language): Provider[] {
  const parts = name.split('::')
  const standard =
    standardProvider(project, file, name, language) ?? posixHeadersOf(name).map((header) => `<${header}>`)[0]
  const score = ({ header, weight }: { header: string; weight: number }, part: string): number =>
    weight * 4 +
    (stemOf(header).replace(/[-_]/g, '').toLowerCase() === part.replace(/_/g, '').toLowerCase() ? 2 : 0) +
    (folderOf(header) === folderOf(file) ? 1 : 0) -
    (project.conventions.otherPlatformIn(header) || project.isLeftOut(header) ? 8 : 0)
  const own = (parts[0] === 'std' ? [] : [...parts].reverse()).flatMap((part) =>
    headersDeclaring(project)(part)
      .filter(
        ({ header }) =>
          header !== file && (!project.conventions.isAuxiliary(header) || project.conventions.isAuxiliary(file)),
      )
      .sort((a, b) => score(b, part) - score(a, part) || compareText(a.header, b.header))
      .map(({ header }) => publicFaceOf(project, header)),
  )
  const viaUsing =
    language === 'c++' && parts.length === 1 && /using\s+namespace\s+std\b/.test(project.files.source(file).body())
      ? standardProvider(project, file, `std::${name}`, language)
      : undefined
  return unique([standard, ...own, viaUsing].flatMap((header) => header ?? []))
    .filter((header) => header !== file)
    .map((header) => ({ name, header }))
}
