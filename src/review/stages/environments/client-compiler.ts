import { join } from 'shlex'
import type { Flag } from '../../../compile/flags/file-flags.js'
import { jointUnit } from '../../../compile/workspace/joint-unit.js'
import type { GeneratedSource, Side } from '../../../compile/workspace/side.js'
import { missingFileOf, PROBE_FILE, routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import { UsageError } from '../../../model/errors.js'
import { baseName, isInTree } from '../../../model/paths.js'
import type { Project } from '../../../project/project.js'
import { toArguments } from '../../../toolchain/flags.js'
import type { ClientHeader, Environment, Way } from './environments.js'

/** `unavailable`: this machine cannot compile the headers that way, so nothing is known. */
export type ClientResult = { errors: Diagnostic[] } | 'unavailable'

/** Compiles headers in one way of one environment, on either side. */
export class ClientCompiler {
  constructor(
    private readonly context: ClientHeader,
    readonly way: Way,
    private readonly ignores?: Environment['ignores'],
  ) {}

  private request(side: Side, headers: readonly string[]): GeneratedSource {
    const { dialect } = this.context.fileFlags
    const { compiler, standard, target, flags = [], systemHeaders = [] } = this.way
    const given = dialect.configuration ?? { name: '', defines: [], flags: [] }
    const configuration = {
      ...given,
      compiler: compiler ?? given.compiler,
      standard: standard ?? given.standard,
      target: target ?? given.target,
    }
    const unit = jointUnit(side, headers, { ...dialect, configuration })
    const added = [...flags, ...systemHeaders].map((name): Flag => ({
      kind: 'user',
      origin: 'the environment',
      value: { name },
    }))
    return {
      ...unit,
      fileFlags: { ...unit.fileFlags, options: [...unit.fileFlags.options, ...added] },
    }
  }

  /** Whether an error comes of what this machine lacks: a system header, or one that works that way. */
  private isOfMachine({ files }: Project, error: Diagnostic): boolean {
    if (missingFileOf(error) !== undefined) return true
    // The compiler's own headers refuse a processor that they are not for.
    if (this.way.target !== undefined && /\/clang\/[^/]+\/include\//.test(error.path)) return false
    const spot = routeOf(error).find(({ path }) => isInTree(path) && path !== PROBE_FILE)
    const isInclude = spot && files.includes(spot.path).some(({ line }) => line === spot.line)
    return !spot || isInclude === true
  }

  async compile(side: Side, headers: readonly string[]): Promise<ClientResult> {
    const compilation = await side.compile(this.request(side, headers)).catch((error: unknown) => {
      // The compiler does not know the target, or a flag that was written for another.
      if (error instanceof UsageError) return undefined
      throw error
    })
    if (!compilation || compilation.aborted) return 'unavailable'
    const errors = compilation.errors.filter((error) => this.ignores?.(error, side.project, this.way) !== true)
    return errors[0] && this.isOfMachine(side.project, errors[0]) ? 'unavailable' : { errors }
  }

  /** What shows the error, from the repository's root. */
  commandFor(side: Side, header: string, { flag }: Diagnostic): string {
    const { fileFlags } = this.request(side, [header])
    const isPromoted = flag?.includes('implicit') === true
    return join([
      baseName(side.tools.compilerFor(fileFlags.dialect).program),
      '-fsyntax-only',
      ...fileFlags.options.flatMap(({ value }) => toArguments(value)),
      ...(isPromoted ? [flag.replace('-W', '-Werror=')] : []),
      ...fileFlags.prelude.flatMap(({ value }) => ['-include', value.replace(/^<|>$/g, '')]),
      `-x${fileFlags.dialect.language.value}`,
      header.replace(/^(?=[-@])/, './'),
    ])
  }
}
