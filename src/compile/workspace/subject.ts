import type { Location } from '../../model/finding.js'
import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../flags/file-flags.js'
import { compileAlone, parseAlone } from './compile-alone.js'
import type { Side } from './side.js'

/** All that is chosen for compiling a file. Both sides of a change get the same. */
export interface Setup extends Dialect {
  /** Headers to include first, which the file lacks. */
  prelude?: readonly string[]
}

/** One file on one side. */
export class Version {
  constructor(
    readonly side: Side,
    readonly path: string,
  ) {}

  /** The same file at the base, under its old name. Undefined for a new file, and on any side but the head. */
  atBase(): Version | undefined {
    const { base, project } = this.side
    const change = project.history?.changes.find(({ path }) => path === this.path)
    const path = change ? change.basePath : this.path
    return base && path !== undefined && base.project.tree.has(path) ? new Version(base, path) : undefined
  }

  flags({ prelude, ...dialect }: Setup): FileFlags {
    return fileFlagsFor(this.side.project, this.path, dialect, prelude)
  }

  /** Compiles it alone. Equal commands run once. */
  compile(setup: Setup): Promise<Compilation> {
    return compileAlone(this.side, this.flags(setup))
  }

  /** Undefined without libclang. */
  parse(setup: Setup, wants: Wants): Promise<Unit | undefined> {
    return parseAlone(this.side, this.flags(setup), wants)
  }
}

/** One file on both sides of a change. */
export interface Subject {
  path: string
  head: Version
  /** Under its old name. Absent for a new file and in an audit. */
  base?: Version
  /** Whether the change wrote this line of the head, in any file. */
  isAdded: (at: Location) => boolean
}
