import type { ChangedFile } from '../../../git/change.js'
import type { Tree } from '../../../git/tree.js'
import { compareText } from '../../../model/collections.js'
import { baseName, hasHeaderName } from '../../../model/paths.js'
import type { StandIn } from './stand-ins.js'

interface Side {
  standIns: readonly StandIn[]
  tree: Tree
}

/** The change as it is once generated headers count as files. */
export function changesWith(changes: readonly ChangedFile[], base: Side, head: Side): ChangedFile[] {
  const standIns = [...base.standIns, ...head.standIns].filter(({ entry }) => !entry.isLink)
  const templates = new Set(standIns.map(({ template }) => template))
  const made = new Set(standIns.map(({ path }) => path))
  const kept = changes.filter(({ path }) => !made.has(path) && !(templates.has(path) && hasHeaderName(path)))
  const lost = [...made]
    .filter((path) => !head.tree.has(path))
    .map((path): ChangedFile => ({ path, status: 'deleted', basePath: path }))
  const gone = [...lost, ...kept].filter(({ status }) => status === 'deleted')
  const changeTo = (path: string): ChangedFile[] => {
    const [before, after] = [base.tree.read(path), head.tree.read(path)]
    if (!after || before?.equals(after)) return []
    if (before) return [{ path, status: 'modified', basePath: path }]
    const basePath = gone.find((old) => baseName(old.path) === baseName(path))?.path
    return [basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath }]
  }
  const generated = [...made].flatMap(changeTo)
  const moved = new Set(generated.map(({ basePath }) => basePath))
  const others = [...kept, ...lost].filter(({ path, status }) => status !== 'deleted' || !moved.has(path))
  return [...generated, ...others].sort((a, b) => compareText(a.path, b.path))
}
