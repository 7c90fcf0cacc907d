import { isDeepStrictEqual } from 'node:util'
import { hostTarget, targetOf } from '../../model/target.js'
import type { CrossCompiler } from '../../project/build-files/facts/facts.js'
import type { Dialect } from '../flags/dialects.js'
import { compileAloneAndTwice, compilesAlone, isClean, type AttemptOptions } from '../workspace/compile-alone.js'
import type { Version } from '../workspace/subject.js'
import { missingIncludeIn } from './missing-includes.js'
import type { DialectChoice } from './search-setup.js'

/** The cross compiler of a file's build, where this dialect would compile for the host instead. */
export async function unusedCrossCompiler(file: Version, dialect: Dialect): Promise<CrossCompiler | undefined> {
  const { project, tools } = file.side
  const cross = dialect.flagsSource === undefined ? project.build.crossCompilerOf(file.path) : undefined
  const isHost = (triple: string): boolean => isDeepStrictEqual(targetOf(triple), hostTarget())
  if (!cross || isHost(cross.triple)) return undefined
  const compiler = tools.compilerFor(dialect)
  const { triple } = await compiler.facts(dialect.language.value, await tools.flagsFor(compiler, file.flags(dialect)))
  return isHost(triple) ? cross : undefined
}

/**
 * Compiles a file for the machine that its build names, as far as the headers for that machine are installed.
 * `onHost` is the choice without it.
 */
export async function preferBuildMachine(
  file: Version,
  likeliest: Dialect,
  options: AttemptOptions,
  onHost: () => Promise<DialectChoice>,
): Promise<DialectChoice> {
  const machine = await unusedCrossCompiler(file, likeliest)
  if (!machine) return onHost()
  const attempt = async (hostDialect: Dialect): Promise<DialectChoice | undefined> => {
    const dialect = { ...hostDialect, machine }
    // The probes of a C++ API need its library.
    const lacksLibrary =
      dialect.language.value === 'c++' && !(await file.side.tools.hasHeadersFor(machine.triple, 'c++'))
    if (lacksLibrary || (await unusedCrossCompiler(file, dialect))) return undefined
    const now = await compileAloneAndTwice(file.side, file.path, dialect, options)
    if (now.aborted || missingIncludeIn(now.alone)) return undefined
    // An error at the base too may only be clang's, where the build uses gcc.
    const old = await file.atBase()?.compile(dialect)
    return !old || isClean(old) || (compilesAlone(now) && !missingIncludeIn(old.errors)) ? now : undefined
  }
  const first = await attempt(likeliest)
  if (first && compilesAlone(first)) return first
  const host = await onHost()
  if (!compilesAlone(host)) return host
  const { dialect } = host.fileFlags
  return (isDeepStrictEqual(dialect, likeliest) ? first : await attempt(dialect)) ?? host
}
