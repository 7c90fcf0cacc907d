import { uniqueBy } from '../../model/collections.js'
import type { Edit } from '../../model/finding.js'
import { conditionOf, type Directive } from '../../project/scan/directives.js'
import { SourceFile } from '../../project/scan/source-file.js'

/** Equal for the branches that are taken together, in one file or in its two versions. */
const signatureOf = (branch: Directive): string => `${branch.name} ${conditionOf(branch).replace(/\s+/g, '')}`

export const hasBranchLike = (file: SourceFile, branch: Directive): boolean =>
  file.directives.some((one) => one.name === branch.name && signatureOf(one) === signatureOf(branch))

/** Rewrites the conditions of a file so that these branches, and all like them, are taken. Lines keep their numbers. */
export function forceBranches(file: SourceFile, path: string, branches: readonly Directive[]): Edit[] {
  const wanted = new Set(branches.map(signatureOf))
  const names = new Set(branches.map(({ name }) => name))
  const edits: Edit[] = []
  for (const forced of file.directives.filter((one) => names.has(one.name) && wanted.has(signatureOf(one)))) {
    for (let branch: Directive | undefined = forced; branch; branch = branch.previous) {
      const { name, line, lastLine } = branch
      const text = `#${branch.previous ? 'elif' : 'if'} ${branch === forced ? 1 : 0}${'\n'.repeat(lastLine - line + 1)}`
      if (name !== 'else') edits.push({ path, line, deleteLines: lastLine - line + 1, text })
    }
  }
  return uniqueBy(edits, ({ line }) => line)
}

const asksForLess = ({ name, argument }: Directive): boolean =>
  name.endsWith('ndef') || /^[( ]*!|<=?\s*\w+\W*$/.test(argument.replace(/\([<"][^)]*\)/g, ''))

/** Whether a branch is for an older compiler or library, or one without some feature, so that any should take its code. */
export const isFallback = (branch: Directive): boolean =>
  branch.name === 'else' ? branch.previous !== undefined && !asksForLess(branch.previous) : asksForLess(branch)
