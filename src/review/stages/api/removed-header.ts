import { asWitness } from '../../../api/probes/witness.js'
import { chooseDialectPastMissing } from '../../../compile/diagnose/past-missing.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { compilesAlone, isClean } from '../../../compile/workspace/compile-alone.js'
import { code } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { headerRemoved } from '../../../rules/stage-rules.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { clientSpelling } from './client-include.js'
import type { ApiInput } from './input.js'
import type { Judged } from './judge-changes.js'

/** A public header that clients can no longer include by its old name. */
export async function removedHeader(
  input: ApiInput,
  { path, basePath = path, involvement }: PlannedFile,
): Promise<Judged[]> {
  const { project } = input.base
  const now = input.head.project
  const spelling = clientSpelling(project, basePath)
  const namesakes = now.files
    .endingIn(spelling ?? basePath.replace(/.*\//, ''))
    .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)))
  const isStillThere =
    namesakes.some((file) => (spelling === undefined ? now.isPublic(file) : clientSpelling(now, file) === spelling)) ||
    now.build.templateOf(basePath) !== undefined
  if (!project.isPublic(basePath) || isStillThere || partRoleOf(project, basePath)) return []
  const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`
  const old = await chooseDialectPastMissing(input.base, basePath, dialectsOf(project, basePath))
  const isProved =
    compilesAlone(old) && !isClean(await input.head.compile({ fileFlags: old.fileFlags, source: `${include}\n` }))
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
