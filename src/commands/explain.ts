import { join } from 'shlex'
import { toArguments } from '../toolchain/flags.js'
import { languageFlags } from '../toolchain/toolchain.js'
import { AS_CPP, dialectsOf, offersExternC, type Dialect } from '../compile/flags/dialects.js'
import type { Project } from '../project/project.js'
import { includeLine, preludeOf } from '../compile/flags/file-flags.js'
import { partRoleOf } from '../project/header-parts.js'
import { compilesAlone } from '../compile/workspace/compile-alone.js'
import { blame } from '../compile/diagnose/failure-causes.js'
import { configurationsOf } from '../review/run.js'
import type { Session } from '../compile/workspace/workspace.js'
import { settle, type Settled } from '../compile/diagnose/choose-dialect.js'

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
  const audience = project.isPublic(path)
    ? `public header${project.isPublicGuessed() ? ' (a guess)' : ''}`
    : 'private header'
  return part ? `part of ${part.hosts[0] ?? ''}, because ${part.why}` : audience
}

async function resultOf({ head }: Session, settled: Settled): Promise<string> {
  if (compilesAlone(settled))
    return settled.twice[0] ? `compiles alone, but not twice: ${settled.twice[0].message}` : 'compiles alone and twice'
  const verdict = settled.aborted ? undefined : await blame(head, settled)
  if (!verdict || 'skip' in verdict)
    return `skipped: ${verdict ? `it ${verdict.skip.reason}. ${verdict.skip.remedy}` : (settled.aborted ?? '')}`
  return `does not compile: ${verdict.causes.map(({ error }) => `${error.path}:${error.line}: ${error.message}`).join('; ')}`
}

async function buildOf(session: Session, file: string, dialects: Dialect[]): Promise<Build & { dialect: Dialect }> {
  const settled = await settle(session.head, file, dialects)
  const { recipe } = settled
  const { language, configuration } = recipe.dialect
  const toolchain = session.bench.compilerFor(recipe.dialect)
  const flags = await session.bench.flagsFor(toolchain, recipe)
  const lines = (preludeOf(recipe) + includeLine(file).repeat(2)).trimEnd().split('\n')
  return {
    dialect: recipe.dialect,
    configuration: configuration?.name,
    compiler: (await toolchain.setup(language.value)).name,
    command: `${join(['printf', '%s\\n', ...lines])} | ${join([toolchain.program, ...languageFlags(language.value), ...flags, '-fsyntax-only', '-'])}`,
    flags: [
      { flag: `-x ${language.value}`, origin: language.origin },
      ...recipe.options.map(({ value, origin }) => {
        const args = toArguments(value)
        return {
          flag: args.join(' '),
          origin: args.every((arg) => flags.includes(arg))
            ? origin
            : `${origin}; left out, as this compiler does not know it`,
        }
      }),
      ...recipe.prelude.map(({ value, origin }) => ({ flag: includeLine(value).trim(), origin })),
    ],
    result: await resultOf(session, settled),
  }
}

export async function explain(
  session: Session,
  path: string,
): Promise<{ path: string; role: string; builds: Build[] }> {
  const { project } = session.head
  const file = partRoleOf(project, path)?.hosts[0] ?? path
  const builds: Build[] = []
  for (const configuration of configurationsOf(session)) {
    const { dialect, ...main } = await buildOf(session, file, dialectsOf(project, file, configuration))
    builds.push(main)
    if (dialect.language.value !== 'c' || !offersExternC(project.files.source(file))) continue
    const { compiler, command, flags, result } = await buildOf(
      session,
      file,
      dialectsOf(project, file, configuration, AS_CPP),
    )
    builds.push({ configuration: main.configuration, compiler, command, flags, result })
  }
  return { path, role: roleOf(project, path), builds }
}
