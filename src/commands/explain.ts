import { join } from 'shlex'
import { diagnose } from '../compile/blame/diagnose.js'
import { cppDialectsOf, dialectsOf, offersExternC, type Dialect } from '../compile/flags/dialects.js'
import { includeLine, preludeOf } from '../compile/flags/file-flags.js'
import { chooseDialect } from '../compile/remedies/choose-dialect.js'
import type { DialectChoice } from '../compile/remedies/search-setup.js'
import { compilesAlone } from '../compile/workspace/compile-alone.js'
import { Version } from '../compile/workspace/subject.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { describeAbort } from '../model/abort.js'
import { describeError } from '../model/diagnostic.js'
import { partRoleOf } from '../project/header-parts.js'
import type { Project } from '../project/project.js'
import { toArguments } from '../toolchain/flags.js'
import { languageFlags } from '../toolchain/toolchain.js'

interface Build {
  configuration?: string
  compiler: string
  /** For a shell in the repository's root. */
  command: string
  flags: { flag: string; origin: string }[]
  result: string
}

function roleOf(project: Project, path: string): string {
  if (project.isLeftOut(path)) return 'left out: vendored, generated or excluded'
  const part = partRoleOf(project, path)
  const { kind, description, isProgram } = project.publicOrigin()
  const uncertainty = project.publicUncertaintyOf(path)
  const owner = kind === 'guess' ? '' : isProgram ? ' of a program' : ' of a library'
  const doubt = uncertainty === undefined ? '' : `; it ${uncertainty}`
  const audience = `${project.isPublic(path) ? 'public' : 'private'} header${owner}${doubt} (public headers: ${description})`
  return part ? `fragment of ${part.hosts[0] ?? ''}, because ${part.why}` : audience
}

async function resultOf({ head }: Workspace, choice: DialectChoice): Promise<string> {
  if (compilesAlone(choice))
    return choice.twice[0] ? `compiles alone, but not twice: ${choice.twice[0].message}` : 'compiles alone and twice'
  if (choice.aborted) return `skipped: ${describeAbort(choice.aborted)}`
  const path = choice.fileFlags.file
  const {
    faults,
    skip,
    gaps = [],
  } = await diagnose({ path, head: new Version(head, path), isAdded: () => false }, choice)
  const [gap] = gaps
  if (skip) return `skipped: it ${skip.reason}. ${skip.remedy}`
  if (gap && faults.every(({ doubt }) => doubt)) return `partly checked: it ${gap.reason}. ${gap.remedy}`
  return `does not compile: ${faults.map(({ error }) => describeError(error)).join('; ')}`
}

async function buildOf(workspace: Workspace, file: string, dialects: Dialect[]): Promise<Build & { dialect: Dialect }> {
  const choice = await chooseDialect(workspace.head, file, dialects)
  const { fileFlags } = choice
  const { language, configuration } = fileFlags.dialect
  const toolchain = workspace.tools.compilerFor(fileFlags.dialect)
  const flags = await workspace.tools.flagsFor(toolchain, fileFlags)
  const lines = (preludeOf(fileFlags) + includeLine(file).repeat(2)).trimEnd().split('\n')
  return {
    dialect: fileFlags.dialect,
    configuration: configuration?.name,
    compiler: (await toolchain.facts(language.value)).name,
    command: `${join(['printf', '%s\\n', ...lines])} | ${join([toolchain.program, ...languageFlags(language.value), ...flags, '-fsyntax-only', '-'])}`,
    flags: [
      { flag: `-x ${language.value}`, origin: language.origin },
      ...fileFlags.options.map(({ value, origin }) => {
        const args = toArguments(value)
        return {
          flag: args.join(' '),
          origin: args.every((arg) => flags.includes(arg))
            ? origin
            : `${origin}; left out, as this compiler does not know it`,
        }
      }),
      ...fileFlags.prelude.map(({ value, origin }) => ({ flag: includeLine(value).trim(), origin })),
    ],
    result: await resultOf(workspace, choice),
  }
}

export async function explain(
  workspace: Workspace,
  path: string,
): Promise<{ path: string; role: string; standIns: { path: string; template?: string }[]; builds: Build[] }> {
  const { project } = workspace.head
  const file = partRoleOf(project, path)?.hosts[0] ?? path
  const builds: Build[] = []
  for (const configuration of configurationsOf(workspace)) {
    const { dialect, ...main } = await buildOf(workspace, file, dialectsOf(project, file, configuration))
    builds.push(main)
    if (dialect.language.value !== 'c' || !offersExternC(project.files.source(file))) continue
    const { compiler, command, flags, result } = await buildOf(
      workspace,
      file,
      cppDialectsOf(project, file, configuration),
    )
    builds.push({ configuration: main.configuration, compiler, command, flags, result })
  }
  const standIns = project.standInsReachedBy(file).map((one) => ({ path: one, template: project.templateOf(one) }))
  return { path, role: roleOf(project, path), standIns, builds }
}
