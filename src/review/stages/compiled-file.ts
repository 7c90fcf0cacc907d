import type { FileFlags } from '../../compile/flags/file-flags.js'
import type { Skip } from '../../model/skip.js'
import type { Ruling } from '../../rules/rule.js'
import type { Unit } from '../../toolchain/clang/unit.js'

/** One file, compiled in one dialect. */
export interface CompiledFile {
  fileFlags: FileFlags
  rulings: Ruling[]
  skip?: Skip
  /** What was left unchecked of a file that was not skipped. */
  gaps?: Skip[]
  /** The files that were stubbed so that it compiles. */
  stubs?: string[]
  /** The includer that it was checked through. */
  through?: string
  compilesAlone?: boolean
  /** A clean parse, if need be with the includes that the file lacks ahead of it. */
  unit?: Unit
  /** Those includes. */
  prelude?: string[]
  /** Why a file that compiles has no parse. */
  parseProblem?: string
}
