import { groupBy } from '../../model/collections.js'
import { baseName } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { changedCode } from '../../project/includes/changed-code.js'
import { publicEntryOf } from '../../project/includes/meeting.js'
import type { Project } from '../../project/project.js'
import { conditionOf, macroNameOf, type Directive } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { isStandardMacro, ownerOf, type Owner } from '../../project/stdlib/reserved-names.js'
import { declaresName } from '../../project/stdlib/standard-symbols.js'
import { isInactive } from '../../toolchain/clang/unit.js'
import type { Draft, Facts, FileRule, Surrounding } from '../rule.js'

/** A macro that a file seems to leave defined or undefined. */
interface LeftMacro {
  name: string
  action: 'define' | 'undef'
  /** In the header that is looked at: the directive, or the include that leads to it. */
  line: number
  /** The private header that holds the directive, if it is not that header itself. */
  inner?: string
}

const OWNERS: Record<Owner, string> = {
  language: 'the language',
  'standard library': 'the standard library',
  user: "the library's user",
}

const savedMacroOf = ({ name, argument }: Directive): string | undefined =>
  name === 'pragma' ? /^(?:push|pop)_macro\s*\(\s*"(\w+)"/.exec(argument)?.[1] : undefined

const namesTestedAround = (file: SourceFile, { line }: Directive): string[] =>
  identifiersIn(file.branchesAt(line).map(conditionOf).join(' '))

/** `#define stdin stdin` changes nothing, and `#ifndef SIZE_MAX` only supplies what an old library lacks. */
function isHarmless(file: SourceFile, definition: Directive): boolean {
  const name = macroNameOf(definition)
  const isFallback = isStandardMacro(name) && namesTestedAround(file, definition).some(isStandardMacro)
  return isFallback || definition.argument.replace(/\s+/g, ' ') === `${name} ${name}`
}

/** What is left of the directives on one name. */
function outcomeOf(file: SourceFile, directives: Directive[]): Directive | undefined {
  const [first] = directives
  const last = directives.at(-1)
  if (last?.name === 'define') return isHarmless(file, last) ? undefined : last
  // A header without a guard may push a macro for another header to pop.
  if (first && savedMacroOf(first)) return last?.name === 'undef' && file.completesGuard() ? last : undefined
  // A header that defined the macro first only takes back its own.
  return first?.name === 'undef' ? first : undefined
}

const nameOf = (directive: Directive): string =>
  /^(define|undef)$/.test(directive.name) ? macroNameOf(directive) : (savedMacroOf(directive) ?? '')

/** Under `#ifdef max`, an `#undef max` is inactive here, but not for the user who has that macro. */
function awaitsUsersMacro(file: SourceFile, directive: Directive): boolean {
  const tested = namesTestedAround(file, directive).filter((word) => word !== 'defined')
  return directive.name === 'undef' && tested.length > 0 && tested.every((word) => word === nameOf(directive))
}

function suspectsIn({ project, unit }: Facts, path: string): Omit<LeftMacro, 'inner'>[] {
  const file = project.files.source(path)
  const isReached = (directive: Directive): boolean =>
    !unit || !isInactive(unit, path, directive.line) || awaitsUsersMacro(file, directive)
  const touching = file.directives.filter((directive) => ownerOf(nameOf(directive)) && isReached(directive))
  return [...groupBy(touching, nameOf)].flatMap(([name, directives]) => {
    const outcome = declaresName(baseName(path), name) ? undefined : outcomeOf(file, directives)
    return outcome ? { name, action: outcome.name === 'undef' ? 'undef' : 'define', line: outcome.line } : []
  })
}

/** Those of the private headers that the change left alone, which no finding of their own reports. */
function inheritedSuspects(facts: Facts): LeftMacro[] {
  const { project, path } = facts
  const touched = new Set(project.history?.changes.map((change) => change.path))
  const isPrivate = (file: string | undefined): file is string =>
    file !== undefined && !project.isPublic(file) && !touched.has(file)
  const wasOffered = (file: string): boolean => publicEntryOf(project.history?.base ?? project, file) !== undefined
  return project.graph.edgesFrom(path).flatMap(({ to, include }) => {
    const inner = isPrivate(to) ? [...project.graph.reachFrom([to], (edge) => isPrivate(edge.to)).keys()] : []
    return inner
      .filter((file) => !wasOffered(file))
      .flatMap((file) => suspectsIn(facts, file).map((suspect) => ({ ...suspect, line: include.line, inner: file })))
  })
}

/** An `#undef` of what another file of the same public header defines. */
function takesBack({ graph }: Project, header: string, holder: string, { name, action }: LeftMacro): boolean {
  const definitions = [header, holder].flatMap((path) => graph.macrosVisibleIn(path).definitionsOf(name))
  return action === 'undef' && definitions.some(({ path }) => path !== holder)
}

/** A macro that stands for itself shows whether the header removes it, and disturbs no code. */
const probeFor = ({ name, action }: LeftMacro): Surrounding =>
  action === 'define'
    ? { after: `#ifndef ${name}\n#error\n#endif` }
    : { before: `#ifndef ${name}\n#define ${name} ${name}\n#endif`, after: `#ifdef ${name}\n#error\n#endif` }

function draftOf(project: Project, { name, action, line, inner }: LeftMacro): Draft {
  const owner = OWNERS[ownerOf(name) ?? 'user']
  const subject = inner ? `This include of ${inner}` : 'This header'
  const deed = action === 'define' ? `leaves the macro ${code(name)} defined` : `undefines ${code(name)}`
  const remedy =
    action === 'define'
      ? "Give it the library's prefix, or `#undef` it before the header ends."
      : 'Put that between `#pragma push_macro` and `#pragma pop_macro`.'
  return {
    line,
    key: `${action} ${name}`,
    message: `${subject} ${deed} in every file that includes it, though the name belongs to ${owner}. ${remedy}`,
    doubts: project.isPublicGuessed()
      ? [{ ceiling: 'notice', sentence: 'The header is only assumed to be public.' }]
      : [],
  }
}

export const macroPollution: FileRule = {
  id: 'macro-pollution',
  level: 'warning',
  summary: 'A public header defines or undefines a macro whose name belongs to the standard library or to its user.',
  needsParse: true,
  isOptional: true,
  coversEveryBranch: true,
  async check(facts) {
    const { project, path, file, earlier, unit, role, compiler } = facts
    if ((!unit && !role) || !changedCode(file, earlier).includes('#')) return []
    const suspects: LeftMacro[] = [...suspectsIn(facts, path), ...inheritedSuspects(facts)]
    // The header that clients include may take back what one of its parts defines.
    const header = suspects.length > 0 ? publicEntryOf(project, path) : undefined
    if (header === undefined) return []
    const left = suspects.filter((suspect) => !takesBack(project, header, suspect.inner ?? path, suspect))
    const verdicts = await compiler.accepts(left.map(probeFor), { header })
    return left.filter((_, index) => verdicts?.[index]).map((suspect) => draftOf(project, suspect))
  },
}
