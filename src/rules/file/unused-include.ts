import type { Doubt } from '../../model/finding.js'
import { code } from '../../model/text.js'
import { removeInclude } from '../../project/edits/remove-include.js'
import { IncludeExemptions } from '../../project/includes/include-exemptions.js'
import { includeUsageOf, type DirectInclude } from '../../project/includes/include-usage.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { Draft, FileRule } from '../rule.js'

const MAY_BE_MEANT: Doubt = { ceiling: 'notice', sentence: 'Judging by its name, it may be re-exported on purpose.' }

export const unusedInclude: FileRule = {
  id: 'unused-include',
  level: 'warning',
  summary: 'A header uses nothing from a file that it includes.',
  needsParse: true,
  check(facts) {
    const usage = facts.role ? undefined : includeUsageOf(facts)
    if (!usage) return []
    const exemptions = new IncludeExemptions(usage)
    const isRepeat = (direct: DirectInclude): boolean =>
      usage.direct.some(({ target, line }) => target === direct.target && line < direct.line)
    const unused = usage.direct.filter(
      (direct) => !isRepeat(direct) && usage.referencesServedBy(direct).length === 0 && !exemptions.covers(direct),
    )
    return unused.map((direct): Draft => {
      const found = { line: direct.line, key: direct.spelling }
      const message = `Nothing from ${code(asWritten(direct.include))} is used here.`
      if (exemptions.isOwnInterface(direct)) return { ...found, message, doubts: [MAY_BE_MEANT] }
      const { edits, warning, alsoCompile } = removeInclude(facts.project, facts.path, usage, direct)
      const readsTheSame = usage.direct.some(
        (other) => !unused.includes(other) && usage.reachOf(other.target).has(direct.target),
      )
      return {
        ...found,
        message: message + warning,
        fix: { edits, alsoCompile, advice: 'Remove the include.', isProof: true, readsTheSame },
      }
    })
  },
}
