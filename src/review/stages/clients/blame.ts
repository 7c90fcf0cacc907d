import { PLAINLY_PRIVATE } from '../../../conventions/declaration-names.js'
import { best, groupBy, unique } from '../../../model/collections.js'
import { routeOf, type Diagnostic, type Language } from '../../../model/diagnostic.js'
import type { Location } from '../../../model/finding.js'
import { identifiersIn } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { outlineOf } from '../../../project/scan/outline.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import { gistOf, isRedefinition, namesInMessage, unknownNameIn } from '../../../toolchain/diagnostics.js'
import type { AlteredNames } from '../../plan/impact/altered-names.js'

/** An error in a client that goes back to a public declaration. */
export interface BrokenClient {
  symbol: string
  /** At the base. */
  declaredAt: Location
  /** The client's line, at the base. */
  at: Location
  problem: string
  /** Every name that the error may be about. */
  names: string[]
}

interface Known {
  declaration: Declaration
  isPublic: boolean
}

export interface BlameInput {
  base: Project
  /** What the client sees at the base. */
  declarations: readonly Declaration[]
  language: Language
  altered: AlteredNames
  isClient: (file: string) => boolean
}

function withMembers(base: Project, declaration: Declaration, isOuterPublic: boolean): Known[] {
  const { kind, name, scope, path, access } = declaration
  const isOffered = (file: string): boolean =>
    base.isPublic(file) || (partRoleOf(base, file)?.hosts.some(base.isPublic) ?? false)
  const isPublic =
    isOuterPublic &&
    access !== 'private' &&
    !base.isHidden(path) &&
    isOffered(path) &&
    !PLAINLY_PRIVATE.isPrivate(name) &&
    !(kind === 'macro' && PLAINLY_PRIVATE.isPrivateMacro(name, declaration.parameters === undefined)) &&
    !scope.split('::').some((part) => base.conventions.isDetailName(part))
  const members = kind === 'record' ? declaration.members : kind === 'enum' ? declaration.enumerators : []
  return [{ declaration, isPublic }, ...members.flatMap((member) => withMembers(base, member, isPublic))]
}

type Surroundings = Pick<BlameInput, 'base' | 'altered' | 'isClient'>

/** The client's statement that led to an error, and the names in it and in the message. */
function contextOf(error: Diagnostic, { base, isClient }: Surroundings) {
  const at = routeOf(error).find(({ path }) => isClient(path))
  const statement = at ? outlineOf(base.files.source(at.path)).statementAt(at.line) : ''
  const written = identifiersIn(statement)
  const quoted = namesInMessage(error).quoted.flatMap(identifiersIn)
  return { at, statement, written, quoted, words: new Set([...quoted, ...written]) }
}

/** Whether an error has to do with a changed name. If none has, the base need not be compiled. */
export function mayBeBlamed(error: Diagnostic, surroundings: Surroundings): boolean {
  const { at, words } = contextOf(error, surroundings)
  return at !== undefined && [...words].some((word) => surroundings.altered.all.has(word))
}

/** Finds the public declaration behind each error of one client. */
export class Blame {
  private readonly byName: ReadonlyMap<string, Known[]>

  constructor(private readonly input: BlameInput) {
    const { base, declarations, isClient } = input
    const library = declarations.filter(({ path }) => !isClient(path)).flatMap((one) => withMembers(base, one, true))
    this.byName = groupBy(library, ({ declaration }) => declaration.name)
  }

  /** The declarations of a name; of several, those that the change edits or whose scope the error speaks of. */
  private meaningsOf(word: string, words: ReadonlySet<string>): Known[] {
    const all = this.byName.get(word) ?? []
    const isEdited = ({ declaration: { path, line } }: Known): boolean => this.input.altered.isEdited(path, line)
    const isInScope = ({ declaration }: Known): boolean => words.has(identifiersIn(declaration.scope).at(-1) ?? '')
    return [all.filter(isEdited), all.filter(isInScope)].find(({ length }) => length > 0) ?? all
  }

  /** Checking a constant, taking the address of a function and declaring our names anew are no ordinary uses. */
  private isOrdinaryUse(error: Diagnostic, statement: string, { kind, name }: Declaration): boolean {
    const isOverloadable = kind === 'function' && this.input.language === 'c++' && /^\w+$/.test(name)
    const takesAddress = isOverloadable && new RegExp(`\\b${name}\\b(?!\\s*[(<])`).test(statement)
    const checksConstant = this.input.isClient(error.path) && /static_?assert|\bSTATIC_|\bsizeof\b/i.test(statement)
    return !takesAddress && !checksConstant && !isRedefinition(error)
  }

  /** Past the first error, which others may only follow from, a message must itself name what changed. */
  of(error: Diagnostic, isFirst: boolean): BrokenClient | undefined {
    const { base, altered } = this.input
    const { at, statement, written, quoted, words } = contextOf(error, this.input)
    const unknown = identifiersIn(unknownNameIn(error)?.name ?? '').at(-1)
    // A client that leaned on our includes for a library's name has itself to blame.
    const lacksForeignName = unknown !== undefined && written.includes(unknown) && !this.byName.has(unknown)
    if (!at || written.length === 0 || lacksForeignName) return undefined
    const isInternal = (word: string): boolean =>
      base.conventions.isDetailName(word) ||
      (altered.all.has(word) && this.byName.has(word) && !this.meaningsOf(word, words).some(({ isPublic }) => isPublic))
    if (written.some(isInternal)) return undefined

    const suspects = [...words]
      .filter((word) => (isFirst ? altered.all.has(word) : altered.direct.has(word) && quoted.includes(word)))
      .flatMap((word) => this.meaningsOf(word, words))
      .flatMap(({ declaration, isPublic }) => (isPublic ? declaration : []))
    const culprit = best(
      suspects,
      ({ name, path, line }) =>
        8 * Number(name === unknown) +
        4 * Number(altered.isEdited(path, line)) +
        2 * Number(written.includes(name)) +
        Number(altered.direct.has(name)),
    )
    if (!culprit || !this.isOrdinaryUse(error, statement, culprit)) return undefined
    return {
      symbol: culprit.qualified,
      declaredAt: { path: culprit.path, line: culprit.line },
      at: { path: at.path, line: at.line },
      problem: gistOf(error),
      names: unique([...words, ...identifiersIn(culprit.qualified)]),
    }
  }
}
