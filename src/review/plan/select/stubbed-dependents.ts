import { LIMITS } from '../../../limits/index.js'
import { memoize, memoizeWeakly } from '../../../model/collections.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import type { Diff } from '../diff.js'
import type { PlannedFile } from '../planned-file.js'
import { weightOf } from './weight.js'

/** No compile costs less, however few includes it reads. */
const LEAST_WEIGHT = 30

interface Planned {
  all: ReadonlyMap<string, PlannedFile>
  diff: Diff
}

/** The nearest dependents that fit the limit, and the hosts of changed fragments. */
const chosenIn = memoizeWeakly(({ all, diff }: Planned) =>
  memoize((project: Project) => {
    const chosen = new Set([...diff.byPath.keys()].flatMap((file) => partRoleOf(project, file)?.hosts[0] ?? []))
    let total = 0
    for (const { path, involvement } of all.values()) {
      if (involvement !== 'affected') continue
      total += Math.max(LEAST_WEIGHT, weightOf(project, path))
      if (total > LIMITS.dependentsWithStubs) break
      chosen.add(path)
    }
    return chosen
  }),
)

/** Whether a file that lacks a library is worth the compiles that its stubs take. */
export const deservesStubs = (project: Project, plan: Planned, { path, involvement }: PlannedFile): boolean =>
  involvement !== 'affected' || chosenIn(plan)(project).has(path)
