import { unique, uniqueBy } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor, includeLine, isGuessedFolder, type Flag } from '../flags/file-flags.js'
import type { Side, GeneratedSource } from './side.js'

/**
 * A source file that includes `headers` in turn, one per line: paths of the tree, or `<name>`. It has the flags of the
 * first of `flagsFrom`, or else of its first header, and the search folders of all.
 */
export function jointUnit(
  { project }: Side,
  headers: readonly string[],
  dialect: Dialect,
  flagsFrom: readonly string[] = [],
): GeneratedSource {
  const alsoReads = headers.filter(isInTree)
  const [first = '', ...others] = unique([...flagsFrom, ...alsoReads])
  const own = fileFlagsFor(project, first, dialect)
  const folders = others.flatMap((header) => fileFlagsFor(project, header, dialect).options.filter(isGuessedFolder))
  const keyOf = (option: Flag): unknown => (isGuessedFolder(option) ? JSON.stringify(option.value) : option)
  return {
    fileFlags: { ...own, options: uniqueBy([...own.options, ...folders], keyOf) },
    source: headers.map(includeLine).join(''),
    alsoReads,
  }
}
