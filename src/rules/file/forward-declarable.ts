import { unique } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import { code, listOf } from '../../model/text.js'
import { removeInclude } from '../../project/edits/remove-include.js'
import { IncludeExemptions } from '../../project/includes/include-exemptions.js'
import { includeUsageOf } from '../../project/includes/include-usage.js'
import type { Project } from '../../project/project.js'
import { asWritten } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

const hasBase = (project: Project, header: string, name: string): boolean =>
  new RegExp(`\\b${name.replace(/.*::/, '')}(\\s+final)?\\s*:(?!:)`).test(project.files.source(header).body())

export const forwardDeclarable: FileRule = {
  id: 'forward-declarable',
  level: 'notice',
  summary: 'A header includes a file only for types that could be forward-declared.',
  needsParse: true,
  check(facts) {
    const { project, path, file } = facts
    const usage = facts.role ? undefined : includeUsageOf(facts)
    if (!usage) return []
    const exemptions = new IncludeExemptions(usage)
    return usage.direct.flatMap((direct) => {
      if (!isInTree(direct.target) || project.isLeftOut(direct.target)) return []
      const references = usage.referencesServedBy(direct)
      const needsOnlyNames =
        references.length > 0 &&
        references.every(({ forward, declaredIn }) => forward !== undefined && declaredIn[0] === direct.target)
      if (!needsOnlyNames) return []
      const definesThem = references.every(({ name }) =>
        new RegExp(`\\b${name.replace(/.*::/, '')}\\b[^;(){}]*\\{`).test(project.files.source(direct.target).body()),
      )
      // Without the definition, a pointer no longer converts to its base, and a call silently takes another overload.
      const mayConvert =
        /\)[\w\s]{0,40}\{/.test(file.body()) && references.some(({ name }) => hasBase(project, direct.target, name))
      if (!definesThem || mayConvert || exemptions.covers(direct) || exemptions.isOwnInterface(direct)) return []

      const { edits, warning, alsoCompile } = removeInclude(project, path, usage, direct)
      const declarations = unique(references.map(({ forward }) => `${forward ?? ''}\n`)).join('')
      const firstUse = Math.min(...references.map(({ line }) => line))
      const lastInclude =
        file.includes().findLast(({ branches, line }) => branches.length === 0 && line < firstUse) ?? direct.include
      const names = listOf(unique(references.map(({ name }) => code(name))))
      return {
        line: direct.line,
        key: direct.spelling,
        message: `${code(asWritten(direct.include))} is included only for ${names}, and no use needs the definition.${warning}`,
        fix: {
          edits: [...edits, { path, line: lastInclude.lastLine + 1, deleteLines: 0, text: `\n${declarations}` }],
          alsoCompile,
          advice: 'Use a forward declaration.',
          isProof: true,
        },
      }
    })
  },
}
