import type { Conventions } from '../../../conventions/conventions.js'
import { best, uniqueBy } from '../../../model/collections.js'
import { folderOf, hasHeaderName, isWithin } from '../../../model/paths.js'
import { joinPath } from '../../../system/files.js'
import type { Files } from '../../scan/files.js'
import type { Include } from '../../scan/source-file.js'
import { isSystemHeader } from '../../stdlib/system-headers.js'

/** The project's own sample of a header that its users are meant to supply. */
export interface Sample {
  path: string
  /** The search folder that leads to it. */
  root: string
}

export const isExample = (path: string): boolean => /(^|\/)(examples?|samples?|demos?)\//i.test(path)

const isTemplateFolder = (folder: string): boolean => /(^|[/_-])(templates?|skeleton)([/_-]|$)/i.test(folder)

function sampleFor(
  files: Files,
  conventions: Conventions,
  from: string,
  { spelling = '', branches }: Include,
): Sample | undefined {
  if (spelling === '' || isSystemHeader(spelling) || files.find(joinPath(folderOf(from), spelling))) return undefined
  const namesakes = files
    .endingIn(spelling)
    .filter((path) => !files.isAmbient(path))
    .map((path) => ({ path, root: joinPath('', path.slice(0, -spelling.length)) }))
  if (namesakes.some(({ root }) => isWithin(from, root))) return undefined
  const marked = namesakes.filter(({ root }) => isTemplateFolder(root))
  const own = namesakes.filter(({ root }) => !conventions.isAuxiliary(`${root}/-`) && !isTemplateFolder(root))
  // One header of that name in the library itself is the one that is meant; of many, each is for another port.
  if (own.length === 1 || (own.length > 1 && marked.length === 0)) return undefined
  const candidates =
    marked.length > 0 ? marked : namesakes.filter(({ path }) => isExample(path) || branches.length === 0)
  return best(candidates, ({ path }) => Number(isExample(path)) * 1000 - path.length)
}

/** Taken from the base alone, so that no sample can hide an include that a change leaves dangling. */
export function samplesIn(files: Files, conventions: Conventions): Sample[] {
  const samples = [...files.tree.entries]
    .filter(([path, { isAmbient, isLink }]) => hasHeaderName(path) && !isAmbient && !isLink)
    .filter(([path]) => !conventions.isAuxiliary(path) && !conventions.isVendored(path))
    .flatMap(([path]) => files.includes(path).flatMap((include) => sampleFor(files, conventions, path, include) ?? []))
  return uniqueBy(samples, ({ path }) => path)
}

/** The samples in which a change only sets options. Like the default of an option, that is no change to the library. */
export function retunedSamples(samples: readonly Sample[], base: Files, head: Files): string[] {
  const apartFromMacros = (files: Files, path: string): string =>
    files.source(path).code.replace(/^[ \t]*#[ \t]*(define|undef)\b.*|\s+?/gm, '')
  return samples
    .map(({ path }) => path)
    .filter((path) => head.tree.has(path) && head.tree.entries.get(path) !== base.tree.entries.get(path))
    .filter((path) => apartFromMacros(base, path) === apartFromMacros(head, path))
}
