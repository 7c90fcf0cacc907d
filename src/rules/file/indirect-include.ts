import { code } from '../../model/text.js'
import { addInclude, spellInclude } from '../../project/edits/include-edits.js'
import { IncludeUsage, includeUsageOf } from '../../project/includes/include-usage.js'
import { asWritten } from '../../project/scan/source-file.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import type { Reference } from '../../toolchain/clang/usage.js'
import type { FileRule } from '../rule.js'

/** Every standard library declares these in all of its headers that have a use for them. */
const UBIQUITOUS = /^(std::)?(size_t|ptrdiff_t|NULL)$/

const comesWithStandardHeader = (usage: IncludeUsage, { name, declaredIn }: Reference): boolean =>
  UBIQUITOUS.test(name) &&
  usage.direct.some(
    ({ spelling, target }) =>
      isSystemHeader(spelling) &&
      (declaredIn.length === 0 || declaredIn.some((file) => usage.reachOf(target).has(file))),
  )

export const indirectInclude: FileRule = {
  id: 'indirect-include',
  level: 'warning',
  summary: 'A header uses a name that reaches it only through another header.',
  needsParse: true,
  check(facts) {
    const { project, path, role } = facts
    const usage = role ? undefined : includeUsageOf(facts)
    if (!usage) return []
    return usage
      .missing((reference) => !comesWithStandardHeader(usage, reference))
      .flatMap(({ provider, reference, through }) => {
        // A name that comes from the prelude is the configuration's business.
        if (!through && reference.declaredIn.length > 0) return []
        const way = through ? code(asWritten(through.include)) : 'another header'
        const written = spellInclude(project, path, provider)
        return {
          line: reference.line,
          column: reference.column,
          key: provider,
          message: `${code(reference.name)} comes from ${code(written)}, which is included only through ${way}.`,
          fix: {
            edits: [addInclude(project, path, written, reference.line)],
            advice: `Add ${code(`#include ${written}`)}.`,
          },
        }
      })
  },
}
