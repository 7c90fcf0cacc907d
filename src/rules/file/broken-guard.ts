import { stemOf } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { renameInGuard } from '../../project/edits/guard-edits.js'
import { macroNameOf } from '../../project/scan/directives.js'
import type { FileRule } from '../rule.js'

export const brokenGuard: FileRule = {
  id: 'broken-guard',
  level: 'error',
  summary: 'A guard tests one macro and defines another.',
  showsPreexisting: true,
  check({ path, file, project, role }) {
    const { macro, test, definition, mismatched, inverted, pragmaOnce } = file.guard()
    if (!macro || !test || role?.repeatable || (definition && !mismatched && !inverted)) return []
    const confirmedBy = `#ifdef ${macro}\n#error\n#endif`
    if (inverted) {
      const text = `${file.lines()[test.line - 1]?.replace('ifdef', 'ifndef') ?? ''}\n`
      return [
        {
          line: test.line,
          key: macro,
          message: `The guard has ${code('#ifdef')} for ${code('#ifndef')}, so the header is always skipped.`,
          confirmedBy,
          fix: { edits: [{ path, line: test.line, deleteLines: 1, text }], advice: 'Correct it.' },
        },
      ]
    }
    const defined = definition && macroNameOf(definition)
    const edits = defined
      ? renameInGuard(project, path, defined, macro)
      : [{ path, line: test.lastLine + 1, deleteLines: 0, text: `#define ${macro}\n` }]
    // Without any #define, the macro may be a switch that someone else sets.
    const letters = (text: string): string => text.replace(/[^a-z\d]/gi, '').toUpperCase()
    const isSetElsewhere =
      !defined && (project.headersGuardedBy(macro).length > 0 || !letters(macro).includes(letters(stemOf(path))))
    if (isSetElsewhere) return []
    return [
      {
        line: (definition ?? test).line,
        key: macro,
        message: `The guard tests ${code(macro)} but ${defined ? `defines ${code(defined)}` : 'never defines it'}, so it does not stop a second inclusion.`,
        ...(pragmaOnce && { ceiling: 'warning' }),
        confirmedBy,
        fix: { edits, advice: `Define ${code(macro)}.` },
      },
    ]
  },
}
