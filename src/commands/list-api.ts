import type { Snapshot } from '../api/surface/snapshot.js'
import { chooseDialect } from '../compile/remedies/choose-dialect.js'
import { dialectsOf } from '../compile/flags/dialects.js'
import { fileFlagsFor } from '../compile/flags/file-flags.js'
import { compilesAlone, isClean, parseAlone, problemOf } from '../compile/workspace/compile-alone.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { sectionOf } from '../review/stages/api/check-snapshot.js'

export async function listApi(
  workspace: Workspace,
  headers: string[],
  withAbi: boolean,
): Promise<{ snapshot: Snapshot; problems: string[] }> {
  const { head, tools } = workspace
  const [configuration] = configurationsOf(workspace)
  const parser = await tools.parserFor({ configuration })
  if (!parser) throw tools.missingParser()
  const wants = { declarations: true, docs: true }
  const sections = new Map<string, string>()
  const problems: string[] = []
  await Promise.all(
    headers.map(async (header) => {
      const choice = await chooseDialect(head, header, dialectsOf(head.project, header, configuration), { wants })
      const { dialect } = choice.fileFlags
      const prelude = choice.needed?.needs.map((need) => need.header)
      const unit = compilesAlone(choice)
        ? choice.unit
        : await parseAlone(head, fileFlagsFor(head.project, header, dialect, prelude), wants)
      if (unit && isClean(unit))
        sections.set(header, sectionOf(head.project, header, unit, dialect.language.value, withAbi))
      else problems.push(`${header} is not listed: ${problemOf(unit) ?? tools.parserProblem ?? ''}`)
    }),
  )
  return { snapshot: { withAbi, clang: (await parser.clang.version()).major, sections }, problems: problems.sort() }
}
