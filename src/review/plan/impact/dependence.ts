import type { Delta } from './delta.js'
import { reachOfNewMember } from './new-members.js'
import type { Located, StatementIndex } from './statement-index.js'
import { reachesBeyondItself, type Statement } from '../../../project/scan/statement.js'

/** How far a change spreads from declaration to declaration. */
export interface Dependence {
  /** Whose meaning may differ at the head. */
  names: Set<string>
  /** Those that hold a statement whose meaning may differ. */
  files: Set<string>
  /** Those whose code may mean a new member by a name that it has always used. */
  exposed: Set<string>
  /** Those with a new member that the templates of a library may test for. */
  detectable: Set<string>
  /** Whatever includes one of these may differ in any way. */
  opaque: Set<string>
  /** Untouched statements whose conditions may now turn out otherwise. */
  switched: Located[]
}

interface Seeds {
  deltas: readonly Delta[]
  /** Statements whose condition tests a macro that comes or goes with an include. */
  switched: readonly Located[]
  /** Whether a file is read after a changed one. Others only share a word with what builds on the change. */
  isDownstream: (path: string) => boolean
  /** Whether a change to a function of this class counts as one to the class. */
  altersOwner: (located: Located) => boolean
}

const macroDefinedBy = ({ kind, names }: Statement): string[] => (kind === 'macro' ? names : [])

/** Follows a change through every statement that mentions what it altered. */
export function followChange(
  index: StatementIndex,
  { deltas, switched, isDownstream, altersOwner }: Seeds,
): Dependence {
  const found: Dependence = {
    names: new Set(),
    files: new Set(),
    exposed: new Set(),
    detectable: new Set(),
    opaque: new Set(),
    switched: [...switched],
  }
  const seen = new Set<Statement>()
  const written = new Set(deltas.flatMap(({ added }) => added))
  // What a new macro call declares, no untouched code can have relied on.
  const isNewCall = (statement: Statement): boolean => written.has(statement) && !reachesBeyondItself(statement)
  const alter = (located: Located): void => {
    const { path, statement } = located
    if (seen.has(statement)) return
    seen.add(statement)
    found.files.add(path)
    if (statement.kind === 'include' || (statement.kind === 'assertion' && statement.owners.length === 0)) return
    const names = [...index.namesOf(statement), ...(altersOwner(located) ? statement.owners : [])]
    if (names.length === 0 && !isNewCall(statement)) found.opaque.add(path)
    for (const name of names) found.names.add(name)
  }
  const removedNames = new Set(deltas.flatMap(({ removed }) => removed.flatMap(({ names }) => names)))
  const reaches = deltas.flatMap(({ path, added }) =>
    added.flatMap((statement) => {
      const isNew = !altersOwner({ path, statement }) && !statement.names.some((name) => removedNames.has(name))
      const reach = isNew && reachOfNewMember(index, statement, (one) => written.has(one))
      if (reach) seen.add(statement)
      return reach ? { ...reach, path } : []
    }),
  )
  for (const { path, statements, files, isDetectable } of reaches) {
    if (isDetectable) found.detectable.add(path)
    statements.forEach(alter)
    for (const file of files) found.exposed.add(file)
  }
  for (const { path, removed, added, rewritten, isOpaque } of deltas) {
    found.files.add(path)
    if (isOpaque) found.opaque.add(path)
    for (const statement of [...removed, ...added, ...rewritten.filter(({ isGeneric }) => isGeneric)])
      alter({ path, statement })
  }
  for (const statement of written)
    if (statement.kind === 'function' && statement.owners.length > 0)
      index.heirsMakingAmbiguous(statement).forEach(alter)
  switched.forEach(alter)
  const direct = new Set(found.names)
  // Only a macro decides a condition, and only other macros decide what it expands to.
  const turning = new Set([...seen].flatMap(macroDefinedBy))
  for (const name of turning) {
    for (const located of index.testing(name)) found.switched.push(located)
    for (const other of index.mentioning(name).flatMap(({ statement }) => macroDefinedBy(statement))) turning.add(other)
  }
  for (const name of found.names) {
    for (const located of index.mentioning(name))
      if (direct.has(name) || located.statement.kind === 'macro' || isDownstream(located.path)) alter(located)
  }
  return found
}
