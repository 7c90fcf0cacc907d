import type { Change } from '../../../git/change.js'
import type { Tree } from '../../../git/tree.js'
import { LIMITS } from '../../../limits/index.js'
import { groupBy, unique } from '../../../model/collections.js'
import { isSource, mayBeHeader } from '../../../model/paths.js'
import { Outline } from '../../../project/scan/outline.js'
import { SourceFile } from '../../../project/scan/source-file.js'
import type { Scope } from '../../../project/scope.js'

/** A source of the base, and the names of which it seems to define fewer functions at the head. */
export interface LostBodies {
  source: string
  names: string[]
}

const bodiesIn = (tree: Tree, path: string) =>
  groupBy(new Outline(new SourceFile(tree.read(path) ?? Buffer.alloc(0))).functionBodies(), ({ key }) => key)

export const lostBodiesIn = ({ base, head, files }: Pick<Change, 'base' | 'head' | 'files'>): LostBodies[] =>
  files.flatMap(({ path, basePath: source }) => {
    if (!base || source === undefined || !isSource(source)) return []
    const now = bodiesIn(head, path)
    const lost = [...bodiesIn(base, source)].filter(([key, all]) => (now.get(key)?.length ?? 0) < all.length)
    return lost.length > 0 ? { source, names: unique(lost.map(([, [{ name }]]) => name)) } : []
  })

/** Whether a source loses a function that some header names. It needs no more than git and the changed files. */
export async function mayLoseDefinition({ change, repository }: Scope): Promise<boolean> {
  const names = unique(lostBodiesIn(change).flatMap((lost) => lost.names))
  if (names.length === 0 || names.length > LIMITS.namesInGrep || !change.head.isWorkTree) return names.length > 0
  const found = await repository.ask('grep', '-l', '-z', '-I', '-w', '-F', ...names.flatMap((name) => ['-e', name]))
  return found?.split('\0').some(mayBeHeader) ?? false
}
