import type { Conventions } from '../../conventions/conventions.js'
import { best, unique } from '../../model/collections.js'
import { folderOf, hasHeaderName } from '../../model/paths.js'
import { joinPath } from '../../system/files.js'
import type { Files } from '../scan/files.js'
import { isSystemHeader } from '../stdlib/system-headers.js'

/** A header that users of the library are meant to supply, and the project's own sample of it. */
export interface Sample {
  spelling: string
  path: string
}

const isInTemplateFolder = (path: string): boolean => /(^|[/_-])(templates?|skeleton)[/_-]/i.test(path)

function sampleFor(files: Files, conventions: Conventions, spelling: string): string | undefined {
  const namesakes = files.endingIn(spelling).filter((path) => !files.isAmbient(path))
  const marked = namesakes.filter(isInTemplateFolder)
  const own = namesakes.filter((path) => !conventions.isAuxiliary(path) && !marked.includes(path))
  // With one header of that name in the library itself, that one is meant; with many, each is a port.
  const candidates =
    own.length === 1 || (own.length > 0 && marked.length === 0) ? [] : marked.length > 0 ? marked : namesakes
  return best(candidates, (path) => Number(isExample(path)) * 1000 - path.length)
}

/** Only what the library's headers include counts, so on a base this cannot hide an include that a change leaves dangling. */
export function samplesIn(files: Files, conventions: Conventions): Sample[] {
  const spellings = [...files.tree.entries]
    .filter(([path, { isAmbient, isLink }]) => hasHeaderName(path) && !isAmbient && !isLink)
    .filter(([path]) => !conventions.isAuxiliary(path) && !conventions.isVendored(path))
    .flatMap(([path]) =>
      files
        .includes(path)
        .flatMap(({ spelling }) => spelling ?? [])
        .filter((spelling) => !isSystemHeader(spelling) && !files.find(joinPath(folderOf(path), spelling))),
    )
  return unique(spellings).flatMap((spelling) => {
    const path = sampleFor(files, conventions, spelling)
    return path === undefined ? [] : { spelling, path }
  })
}

export const isExample = (path: string): boolean => /(^|\/)(examples?|samples?|demos?)\//i.test(path)
