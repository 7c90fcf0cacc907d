import { dialectsOf, offersExternC } from '../../compile/flags/dialects.js'
import { isInTree, isSource } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { Macros } from '../../project/scan/macros.js'
import { outlineOf } from '../../project/scan/outline.js'
import { ownerOf } from '../../project/stdlib/reserved-names.js'
import type { Definition } from '../../toolchain/clang/usage.js'
import type { Facts, FileRule } from '../rule.js'

const MERGED = /\b_*(inline|static|weak|selectany|common)_*\b/
const INLINE_SEMANTICS = /\b(static|_*gnu_inline_*|_*always_inline_*)\b/

/** The words on the line of a definition and on the one above, where a macro that expands to nothing may stand. */
function wordsBefore({ file }: Facts, { line, leader }: Definition): string[] {
  const above = file.bodyLines()[line - 2] ?? ''
  return identifiersIn(`${/[;}]/.test(above) ? '' : above} ${leader} ${file.bodyLines()[line - 1] ?? ''}`)
}

/** A macro of another library may stand for `inline` or `weak`, and we do not see its definition. */
const hasForeignMacro = ({ unit }: Facts, { leader }: Definition): boolean =>
  (unit?.usage?.references ?? []).some(
    ({ name, declaredIn }) =>
      /^[A-Z_][A-Z\d_]+$/.test(name) &&
      !declaredIn.some(isInTree) &&
      !ownerOf(name) &&
      identifiersIn(leader).includes(name),
  )

/** A header with nothing of C about it may be compiled as C only because nothing says otherwise. */
function isSurelyC({ project, path, file, earlier }: Facts): boolean {
  const looksLikeC = [file, earlier?.file].some((one) => /\(\s*void\s*\)|static\s+inline/.test(one?.body() ?? ''))
  return looksLikeC || offersExternC(file) || dialectsOf(project, path).every(({ language }) => language.value === 'c')
}

/** Whether a source declares the function again, or sets a macro that stands before it, to get its one definition. */
function isDefinedBySource(facts: Facts, definition: Definition): boolean {
  const { graph, files } = facts.project
  const marks = [definition.name, ...identifiersIn(definition.leader)]
  return [...graph.reaching([facts.path]).keys()].filter(isSource).some((source) => {
    const declared = outlineOf(files.source(source)).names()
    return marks.some((name) => declared.has(name))
  })
}

/** Libraries that are optionally header-only mark their definitions with a macro that is `inline` in that mode. */
function linksInSomeMode(facts: Facts, macros: Macros, definition: Definition): boolean {
  const words = wordsBefore(facts, definition).filter((word) => macros.has(word))
  if (definition.kind === 'function' || definition.kind === 'variable')
    return words.some((word) => macros.mayExpandTo(word, MERGED))
  const hasModes = (word: string): boolean =>
    macros.mayExpandTo(word, INLINE_SEMANTICS) ||
    (macros.mayExpandTo(word, /inline/) &&
      macros.mayExpandTo(word, /\bextern\b/) &&
      macros.definitionsOf(word).length > 1)
  if (words.some(hasModes) || !isSurelyC(facts)) return true
  return definition.kind === 'only-inline' && isDefinedBySource(facts, definition)
}

function messageFor({ language }: Facts, { name, kind }: Definition): string {
  if (kind === 'only-inline')
    return `${code(name)} is ${code('inline')} without ${code('static')}, and no source defines it, so in C a call that is not inlined fails at link time. Make it ${code('static inline')}, or declare it ${code('extern inline')} in one source.`
  const remedy =
    kind === 'variable' ? 'Declare it `extern`' : `Make it ${code(language === 'c' ? 'static inline' : 'inline')}`
  const despite = kind === 'extern-inline' ? `Though ${code('inline')}, ` : ''
  return `${despite}${code(name)} is defined in every file that includes this header, which fails at link time. ${remedy}, or move the definition to a source file.`
}

export const definitionInHeader: FileRule = {
  id: 'definition-in-header',
  level: 'warning',
  summary: 'A header defines a function or variable that the linker will find twice, or not at all.',
  needsParse: true,
  showsPreexisting: true,
  check(facts) {
    const definitions = facts.role?.repeatable ? [] : (facts.unit?.usage?.definitions ?? [])
    if (definitions.length === 0) return []
    const macros = facts.project.graph.macrosVisibleIn(facts.path)
    return definitions
      .filter((definition) => !hasForeignMacro(facts, definition) && !linksInSomeMode(facts, macros, definition))
      .map((definition) => ({
        line: definition.line,
        key: `${definition.name}${definition.type}${definition.kind === 'only-inline' ? ' inline' : ''}`,
        message: messageFor(facts, definition),
      }))
  },
}
