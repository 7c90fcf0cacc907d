import path from 'node:path'
import { Conventions } from '../../conventions/conventions.js'
import type { ChangedFile } from '../../git/change.js'
import type { Entry, Tree } from '../../git/tree.js'
import { LIMITS } from '../../limits/index.js'
import { groupBy } from '../../model/collections.js'
import { baseName, isInTree } from '../../model/paths.js'
import type { Build } from '../../project/build-files/read-build.js'
import { leadsTo } from '../../project/build-files/generated/recipes.js'
import { SideReader, type Pair } from '../../project/project-sides.js'
import type { Context, Project } from '../../project/project.js'
import { isFile } from '../../system/files.js'
import { foldersIn } from '../../toolchain/flags.js'
import { CheckRunner } from './configure-checks.js'
import type { BuildOutcome } from './configure-sides.js'
import { openByTrial } from './configure-trials.js'
import { Side } from './side.js'
import type { Tools } from './tools.js'

/** Whether a real build has left a generated header in the work tree, or in a folder that the flags name. */
function builtFiles(ambient: ReadonlyMap<string, Entry>, { options, target }: Context): (path: string) => boolean {
  const conventions = new Conventions(target)
  const byName = groupBy(ambient.keys(), baseName)
  const outside = foldersIn(options).filter((folder) => !isInTree(folder))
  return (file) =>
    (byName.get(baseName(file)) ?? []).some((built) => leadsTo(file, built) && !conventions.isVendored(built)) ||
    outside.some((folder) =>
      file.split('/').some((_, index, parts) => isFile(path.join(folder, ...parts.slice(index)))),
    )
}

const failureNotes = ({ build }: Project): string[] =>
  build
    .failures()
    .slice(0, LIMITS.listedBuildFailures)
    .map(
      ({ buildFile, value }) =>
        `${buildFile} could not be read (${value}), so what the build installs and generates may be incomplete.`,
    )

/** Gives a function that opens the sides of a change. With `configure`, the build tool is run with those arguments. */
export function sideOpener(context: Context, ambient: ReadonlyMap<string, Entry>, tools: Tools, isPublicOnly = false) {
  const reader = new SideReader(context, {
    answer: new CheckRunner(tools).answer,
    isOnDisk: builtFiles(ambient, context),
  })
  return async (
    trees: Pair<Tree>,
    changes: readonly ChangedFile[],
    configure?: string[],
  ): Promise<Pair<Side> & BuildOutcome> => {
    const outcome: BuildOutcome = { notes: [], buildFaults: [] }
    const refine = async (builds: Pair<Build>): Promise<Pair<Build>> => {
      if (!configure) return builds
      const { configureSides } = await import('./configure-sides.js')
      const result = await configureSides(trees, builds, configure, tools)
      outcome.notes.push(...result.notes)
      outcome.buildFaults.push(...result.buildFaults)
      return result.builds
    }
    const read = await reader.read(
      { head: trees.head.withAmbient(ambient), base: trees.base?.withAmbient(ambient) },
      changes,
      refine,
    )
    const sides = await openByTrial((filling) => {
      const { head, base } = reader.open(read, changes, filling)
      const older = base && new Side(base, tools)
      return { head: new Side(head, tools, older), base: older }
    }, isPublicOnly)
    return { ...sides, ...outcome, notes: [...outcome.notes, ...failureNotes(sides.head.project)] }
  }
}
