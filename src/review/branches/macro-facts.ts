import { includeLine, type FileFlags } from '../../compile/flags/file-flags.js'
import { compileBatch } from '../../compile/workspace/batch.js'
import type { Side } from '../../compile/workspace/side.js'
import { LIMITS } from '../../limits/index.js'
import { missingFileOf } from '../../model/diagnostic.js'
import { memoize } from '../../model/collections.js'
import type { Project } from '../../project/project.js'
import { atomsOf, conditionOfBranches, numberIn, parseCondition, type Atom, type Condition } from './condition.js'

/** Sets a condition that is true apart from one that the compiler rejects. */
const HOLDS = 'condition_holds'

export interface MacroDefinition {
  body: string
  /** When it is read. */
  condition: Condition
  /** It stands in `#ifndef NAME`, so the command line can override it. */
  isDefault: boolean
}

/** What one side knows of the macros in some conditions. */
export interface MacroFacts {
  /** In the files of the tree that the header reaches. */
  definitionsOf: (macro: string) => MacroDefinition[]
  /** Whether an atom is true after the header, as it is compiled now. */
  holds: (atom: Atom) => boolean
  /** Whether the macro gives the name of a header, as in `#include LIB_USER_CONFIG`. */
  namesHeader: (macro: string) => boolean
}

function definitionsIn({ graph, files }: Project, header: string): MacroFacts['definitionsOf'] {
  const macros = graph.macrosVisibleIn(header)
  return memoize((macro) =>
    macros.definitionsOf(macro).map(({ path, directive }) => {
      const condition = conditionOfBranches(files.source(path).branchesAt(directive.line))
      return {
        body: directive.argument.slice(macro.length).trim(),
        condition,
        isDefault: atomsOf(condition).some((atom) => atom.macro === macro && !atom.comparison),
      }
    }),
  )
}

/** The same question about the macro that a definition merely passes on. */
export function atomBehind({ comparison }: Atom, { body }: MacroDefinition): Condition | undefined {
  if (!comparison || body === '' || numberIn(body) !== undefined) return undefined
  const asksForTruth = comparison.operator === '!=' && comparison.operand === '0'
  return parseCondition(asksForTruth ? body : `${body} ${comparison.operator} ${comparison.operand}`)
}

/** Asks the compiler, in one run, about every atom that the conditions depend on. */
export async function readMacroFacts(
  side: Side,
  fileFlags: FileFlags,
  conditions: readonly Condition[],
): Promise<MacroFacts> {
  const definitionsOf = definitionsIn(side.project, fileFlags.file)
  const atoms = new Map(conditions.flatMap(atomsOf).map((atom) => [atom.text, atom]))
  for (const atom of atoms.values()) {
    if (atoms.size > LIMITS.conditionAtoms) break
    const behind = definitionsOf(atom.macro ?? '').flatMap((one) => [one.condition, atomBehind(atom, one) ?? []].flat())
    for (const further of behind.flatMap(atomsOf)) if (!atoms.has(further.text)) atoms.set(further.text, further)
  }
  const texts = [...atoms.keys()]
  const snippets = texts.map((text) => `#if ${text}\n#error ${HOLDS}\n#endif`)
  const ask = (lead: string) => compileBatch((source) => side.compile({ fileFlags, source }), { lead, snippets })
  const afterHeader = await ask(includeLine(fileFlags.file))
  // An include that is not found ends the compile before the questions.
  const { errors } = afterHeader.elsewhere.some((error) => missingFileOf(error) !== undefined)
    ? await ask('')
    : afterHeader
  const trueAtoms = new Set(texts.filter((_, index) => errors[index]?.some(({ message }) => message.endsWith(HOLDS))))
  const { graph, files } = side.project
  const namesHeader = memoize((macro: string) =>
    [...graph.reachFrom([fileFlags.file]).keys()].some((path) =>
      files.source(path).directives.some(({ name, argument }) => name === 'include' && argument === macro),
    ),
  )
  return { definitionsOf, holds: ({ text }) => trueAtoms.has(text), namesHeader }
}
