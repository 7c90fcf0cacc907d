import { code } from '../model/text.js'
import { includeUsageOf } from '../project/include-usage.js'
import { removeInclude } from '../project/reliance.js'
import { asWritten } from '../project/source-file.js'
import type { FileRule } from './rule.js'

export const unusedInclude: FileRule = {
  id: 'unused-include',
  level: 'warning',
  summary: 'A header uses nothing from a file that it includes.',
  needsParse: true,
  check(facts) {
    const usage = facts.role ? undefined : includeUsageOf(facts)
    return (usage?.direct ?? []).flatMap((direct) => {
      const isRepeat = usage?.direct.some(({ target, line }) => target === direct.target && line < direct.line)
      if (
        !usage ||
        isRepeat ||
        usage.referencesServedBy(direct).length > 0 ||
        usage.isExempt(direct) ||
        usage.unseenUseOf(direct)
      )
        return []
      const { edits, warning, alsoCompile } = removeInclude(facts.project, facts.path, usage, direct)
      const message = `Nothing from ${code(asWritten(direct.include))} is used here.${warning}`
      return {
        line: direct.line,
        key: direct.spelling,
        message,
        fix: { edits, alsoCompile, advice: 'Remove the include.', isProof: true },
      }
    })
  },
}
