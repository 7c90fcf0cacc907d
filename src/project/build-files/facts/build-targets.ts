import type { Conventions } from '../../../conventions/conventions.js'
import { groupBy, memoize, unique } from '../../../model/collections.js'
import { folderOf, isSource, isWithin } from '../../../model/paths.js'
import type { BuildTarget, CompileSettings } from './facts.js'

const searches = ({ folders }: CompileSettings, file: string): boolean =>
  folders.some(({ value }) => isWithin(file, value))

/** Finds the targets of one build system that a file belongs to. */
export class TargetIndex {
  private readonly byFile: Map<string, { target: BuildTarget }[]>
  private readonly byFolder: Map<string, { target: BuildTarget }[]>

  constructor(
    private readonly targets: readonly BuildTarget[],
    private readonly conventions: Conventions,
  ) {
    const members = targets.flatMap((target) => target.files.map((file) => ({ file, target })))
    this.byFile = groupBy(members, ({ file }) => file)
    this.byFolder = groupBy(members, ({ file }) => folderOf(file))
  }

  /** The likeliest first: those that list the file, offer its folder, compile its neighbours, or search its folder. */
  readonly of = memoize((file: string): BuildTarget[] => {
    const isAuxiliary = this.conventions.isAuxiliary(file)
    const fits = ({ kind, buildFile }: BuildTarget): boolean =>
      isAuxiliary || (!this.conventions.isAuxiliary(buildFile) && (kind !== 'program' || isSource(file)))
    const among = (members: { target: BuildTarget }[] = []): BuildTarget[] =>
      members.map(({ target }) => target).filter(fits)
    const listing = among(this.byFile.get(file))
    if (isSource(file) && listing.length > 0) return unique(listing)
    const candidates = this.targets.filter(fits)
    const offering = [...listing, ...candidates.filter(({ client }) => searches(client, file))]
    if (offering.length > 0) return unique(offering)
    const near = [...among(this.byFolder.get(folderOf(file))), ...candidates.filter(({ own }) => searches(own, file))]
    return unique(near.length > 0 ? near : candidates.filter(({ buildFile }) => isWithin(file, folderOf(buildFile))))
  })

  /** The target, library or program, whose sources are the likeliest to include a file. */
  readonly compiling = memoize((file: string): BuildTarget | undefined => {
    const fits = ({ kind, buildFile }: BuildTarget): boolean =>
      kind !== 'header-only' && (this.conventions.isAuxiliary(file) || !this.conventions.isAuxiliary(buildFile))
    const members = [...(this.byFile.get(file) ?? []), ...(this.byFolder.get(folderOf(file)) ?? [])]
    return [
      ...members.map(({ target }) => target),
      ...this.targets.filter(({ own }) => searches(own, file)),
      ...this.targets.filter(({ buildFile }) => isWithin(file, folderOf(buildFile))),
    ].find(fits)
  })
}
