import { code } from '../../model/text.js'
import { addInclude, spellInclude } from '../../project/edits/include-edits.js'
import { includeUsageOf } from '../../project/includes/include-usage.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

export const indirectInclude: FileRule = {
  id: 'indirect-include',
  level: 'warning',
  summary: 'A header uses a name that reaches it only through another header.',
  needsParse: true,
  check(facts) {
    const { project, path, role } = facts
    return ((role ? undefined : includeUsageOf(facts))?.missing() ?? []).flatMap(({ provider, reference, through }) => {
      // A name that comes from the prelude is the configuration's business.
      if (!through && reference.declaredIn.length > 0) return []
      const way = through ? code(asWritten(through.include)) : 'another header'
      const written = spellInclude(project, path, provider)
      return {
        line: reference.line,
        column: reference.column,
        key: provider,
        message: `${code(reference.name)} comes from ${code(written)}, which arrives only through ${way}.`,
        fix: {
          edits: [addInclude(project, path, written, reference.line)],
          advice: `Add ${code(`#include ${written}`)}.`,
        },
      }
    })
  },
}
