import { stemOf } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { renameInGuard } from '../../project/edits/guard-edits.js'
import { macroNameOf } from '../../project/scan/directives.js'
import type { Draft, Facts, FileRule } from '../rule.js'

const letters = (text: string): string => text.replace(/[^a-z\d]/gi, '').toUpperCase()

function suspicionOf({ path, file, project, role }: Facts): Draft | undefined {
  const { macro, test, definition, mismatched, inverted, pragmaOnce } = file.guard()
  if (!macro || !test || role?.repeatable || (definition && !mismatched && !inverted)) return undefined
  if (inverted) {
    const text = `${file.lines()[test.line - 1]?.replace('ifdef', 'ifndef') ?? ''}\n`
    return {
      line: test.line,
      key: macro,
      message: `The guard has ${code('#ifdef')} for ${code('#ifndef')}, so the header is always skipped.`,
      fix: { edits: [{ path, line: test.line, deleteLines: 1, text }], advice: 'Correct it.', altersMeaning: true },
    }
  }
  const defined = definition && macroNameOf(definition)
  // A guard may test the macros of other headers before its own.
  if (defined && identifiersIn(test.argument).includes(defined)) return undefined
  // Without any #define here, the macro may be a switch that someone else sets.
  if (!defined && project.graph.definersOf(macro).length > 0) return undefined
  const message = `The guard tests ${code(macro)} but ${defined ? `defines ${code(defined)}` : 'never defines it'}, so it does not stop a second inclusion.`
  const found = { line: (definition ?? test).line, key: macro }
  if (!defined && !letters(macro).includes(letters(stemOf(path)))) {
    const sentence = "Its name is not the file's, so it may be a switch for the user to set."
    return { ...found, message, doubts: [{ ceiling: 'notice', sentence }] }
  }
  const edits = defined
    ? renameInGuard(project, path, defined, macro)
    : [{ path, line: test.lastLine + 1, deleteLines: 0, text: `#define ${macro}\n` }]
  return {
    ...found,
    message,
    doubts: pragmaOnce ? [{ ceiling: 'warning' }] : [],
    fix: { edits, advice: `Define ${code(macro)}.`, altersMeaning: true },
  }
}

export const brokenGuard: FileRule = {
  id: 'broken-guard',
  level: 'error',
  summary: 'A guard tests one macro and defines another.',
  showsPreexisting: true,
  async check(facts) {
    const draft = suspicionOf(facts)
    if (!draft) return []
    const [staysUndefined = true] =
      (await facts.compiler.accepts([{ after: `#ifdef ${draft.key}\n#error\n#endif` }])) ?? []
    return staysUndefined ? [draft] : []
  },
}
