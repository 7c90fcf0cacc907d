import { asWitness } from '../../../api/probes/witness.js'
import { chooseDialectPastMissing } from '../../../compile/blame/past-missing.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { isClean } from '../../../compile/workspace/compile-alone.js'
import { baseName } from '../../../model/paths.js'
import { code } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { headerRemoved } from '../../../rules/stage-rules.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { clientSpelling } from './client-include.js'
import type { ApiInput } from './input.js'
import type { Judged } from './judge-changes.js'

const publishedAs = (project: Project, header: string): string | undefined =>
  project.build.installedSpelling(header) ?? clientSpelling(project, header)

/** A public header that clients can no longer include by its old name. */
export async function removedHeader(
  input: ApiInput,
  { path, basePath = path, involvement }: PlannedFile,
): Promise<Judged[]> {
  const { project } = input.base
  const now = input.head.project
  const spelling = publishedAs(project, basePath)
  const namesakes = now.files
    .named(baseName(basePath))
    .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)))
  const isStillThere =
    namesakes.some((file) => (spelling === undefined ? now.mayBePublic(file) : publishedAs(now, file) === spelling)) ||
    now.build.templateOf(basePath) !== undefined
  if (!project.mayBePublic(basePath) || isStillThere || partRoleOf(project, basePath)) return []
  const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`
  const old = await chooseDialectPastMissing(input.base, basePath, dialectsOf(project, basePath))
  const trial = { fileFlags: old.fileFlags, source: `${include}\n` }
  const isProved = isClean(await input.base.compile(trial)) && !isClean(await input.head.compile(trial))
  const what = `The public header ${code(basePath)} was ${involvement === 'deleted' ? 'deleted' : `renamed to ${code(path)}`}`
  return [
    {
      suspicion: {
        rule: headerRemoved.id,
        order: 0,
        symbol: spelling ?? basePath,
        what,
        cause: `header ${basePath}`,
        at: { side: 'head', path, line: 1 },
        before: include,
      },
      judgement: {
        impact: 'source',
        effect: 'Existing includes of it no longer compile.',
        ...(isProved && { witness: asWitness('', include) }),
      },
      header: path,
      headers: [path],
    },
  ]
}
