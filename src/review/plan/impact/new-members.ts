import { allWordsOf, textOf, type Statement } from '../../../project/scan/statement.js'
import type { Located, StatementIndex } from './statement-index.js'

const MAY_TEST_FOR_MEMBERS = /\b(template|decltype|sizeof|requires|noexcept ?\()/

/** What a member function with a new name can affect. */
export interface MemberReach {
  statements: Located[]
  files: string[]
  /** A library's template may test for it, as for `begin` and `end`. */
  isDetectable: boolean
}

/**
 * No old code calls a member that its class did not have, so a namesake such as `end` or `size` elsewhere keeps its
 * meaning. It can only hide a name from the class's own code, or be found by a template. Undefined for any other statement.
 */
export function reachOfNewMember(
  index: StatementIndex,
  member: Statement,
  isAdded: (statement: Statement) => boolean,
): MemberReach | undefined {
  const { kind, names, owners } = member
  const [name, owner] = [names[0], owners.at(-1)]
  if (kind !== 'function' || name === undefined || owner === undefined || index.macros().has(name)) return undefined
  const isPlain = name !== owner && !/\b(virtual|override|final|friend|operator)\b/.test(textOf(member))
  const family = isPlain ? index.familyOf(owner) : undefined
  if (!family) return undefined
  const isInFamily = ({ statement }: Located): boolean => statement.owners.some((one) => family.has(one))
  const files = index
    .filesMentioning(name)
    .filter((file) => [...family].some((one) => index.filesMentioning(one).includes(file)))
  const isDetectable = index.namesOf(member).includes(owner)
  // A range-for prefers the member to a free function of that name.
  const isFreeForm = ({ statement }: Located): boolean =>
    isDetectable && statement.owners.length === 0 && allWordsOf(statement).some((word) => family.has(word))
  const isOverload = (one: Located): boolean =>
    one.statement.names.includes(name) && !isAdded(one.statement) && (isInFamily(one) || isFreeForm(one))
  if (files.flatMap(index.statementsIn).some(isOverload)) return undefined
  const mayFindIt = ({ statement }: Located): boolean =>
    statement.isGeneric || statement.kind === 'macro' || MAY_TEST_FOR_MEMBERS.test(textOf(statement))
  return { statements: index.mentioning(name).filter((one) => isInFamily(one) || mayFindIt(one)), files, isDetectable }
}
