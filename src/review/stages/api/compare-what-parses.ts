import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { missingIncludeIn } from '../../../compile/remedies/missing-includes.js'
import { isClean } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { Version, type Setup } from '../../../compile/workspace/subject.js'
import { LIMITS } from '../../../limits/index.js'
import { groupBy, uniqueBy } from '../../../model/collections.js'
import { routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import { isInTree } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'
import { outlineOf } from '../../../project/scan/outline.js'
import type { SourceFile } from '../../../project/scan/source-file.js'
import type { Piece } from '../../../project/scan/split-code.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { compareApi } from './compare-api.js'
import { DistinctChanges } from './distinct-changes.js'
import type { ApiInput } from './input.js'
import { judgeSeenChanges, type Judged } from './judge-changes.js'

/** The declaration or member that holds a place of a file. */
function pieceAt(file: SourceFile, offset: number, outer?: Piece): Piece | undefined {
  const piece = outlineOf(file)
    .splitter()
    .piecesIn(outer)
    .find(({ start, end }) => start <= offset && offset < end)
  const isInside = piece?.close !== undefined && piece.stop < offset && offset < piece.close
  if (piece?.form === 'namespace') return isInside ? pieceAt(file, offset, piece) : undefined
  return piece?.form === 'class' && isInside ? pieceAt(file, offset, piece) : piece
}

interface Failing extends Pick<Piece, 'start' | 'end'> {
  path: string
}

function failingPieces({ files }: Project, errors: readonly Diagnostic[]): Failing[] {
  const found = errors.flatMap((error) => {
    const at = routeOf(error).find(({ path }) => isInTree(path))
    if (!at) return []
    const file = files.source(at.path)
    const before = file.codeLines().slice(0, at.line - 1)
    const lineStart = before.reduce((sum, line) => sum + line.length + 1, 0)
    const column = at.path === error.path ? error.column - 1 : (file.codeLines()[at.line - 1]?.search(/\S/) ?? 0)
    const piece = pieceAt(file, lineStart + column)
    return piece ? { path: at.path, start: piece.start, end: piece.end } : []
  })
  return uniqueBy(found, ({ path, start }) => `${start} ${path}`)
}

/** Directives and line numbers stay. */
const blanked = (text: string): string =>
  text.replace(/^[ \t]*#(?:.*\\\n)*.*|./gm, (match) => (match.length > 1 ? match : ' '))

interface Pruned {
  contents: Map<string, Buffer>
  /** The text of what was taken out. */
  omitted: string[]
}

/** A file's side without the declarations that fail, and then without those that needed them. Undefined if errors are left. */
async function prune(file: Version, setup: Setup): Promise<Pruned | undefined> {
  const pruned: Pruned = { contents: new Map(), omitted: [] }
  const round = async (side: Side): Promise<'clean' | 'pruned' | 'stuck'> => {
    const result = await new Version(side, file.path).compile(setup)
    if (isClean(result)) return 'clean'
    const pieces = missingIncludeIn(result.errors) ? [] : failingPieces(side.project, result.errors)
    for (const [path, own] of groupBy(pieces, (piece) => piece.path)) {
      let { code } = side.project.files.source(path)
      pruned.omitted.push(...own.map(({ start, end }) => code.slice(start, end).replace(/\s+/g, ' ')))
      for (const { start, end } of own) code = code.slice(0, start) + blanked(code.slice(start, end)) + code.slice(end)
      pruned.contents.set(path, Buffer.from(code))
    }
    return pieces.length > 0 ? 'pruned' : 'stuck'
  }
  let state = await round(file.side)
  for (let count = 0; state === 'pruned' && count < LIMITS.pruningRounds; count++)
    state = await file.side.rewritten(new Map(pruned.contents), round)
  return state === 'clean' ? pruned : undefined
}

const isSame = (a: Pruned, b: Pruned): boolean => a.omitted.toSorted().join('\n') === b.omitted.toSorted().join('\n')

async function judgePruned(input: ApiInput, planned: PlannedFile, { dialect }: FileFlags): Promise<Judged[]> {
  const file = new Version(input.head, planned.path)
  const unit = await file.parse(dialect, { declarations: true })
  if (!isClean(unit)) return []
  const { changes } = await compareApi(input, planned, { fileFlags: file.flags(dialect), rulings: [], unit })
  if (!changes) return []
  const distinct = new DistinctChanges()
  distinct.add(changes)
  const { judged } = await judgeSeenChanges(input, distinct)
  const isOwn = ({ suspicion: { at } }: Judged): boolean => [planned.path, planned.basePath].includes(at.path)
  // Sizes and offsets mean nothing once a member is left out.
  return judged.filter((one) => isOwn(one) && one.judgement.impact !== 'abi')
}

/**
 * For a touched header whose two sides fail in the same declarations, as for want of a library: the changes among the
 * others. Its API still counts as not compared.
 */
export async function compareWhatParses(
  input: ApiInput,
  planned: PlannedFile,
  { fileFlags, unit, skip, through, compilesAlone, rulings }: CompiledFile,
): Promise<Judged[]> {
  const head = new Version(input.head, planned.path)
  const base = planned.basePath === undefined ? undefined : new Version(input.base, planned.basePath)
  const failsAsBefore = !unit && !compilesAlone && rulings.every(({ preexisting }) => preexisting)
  if (!base || planned.involvement === 'affected' || !failsAsBefore || skip || through !== undefined) return []
  const old = await prune(base, fileFlags.dialect)
  const now = old?.omitted.length ? await prune(head, fileFlags.dialect) : undefined
  if (!old || !now || !isSame(old, now)) return []
  return input.base.rewritten(old.contents, (older) =>
    input.head.rewritten(now.contents, (newer) =>
      judgePruned({ ...input, base: older, head: newer }, planned, fileFlags),
    ),
  )
}
