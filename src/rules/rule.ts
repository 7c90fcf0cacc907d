import type { Comparison, Suspicion } from '../api/diff/comparison.js'
import type { LineMap } from '../git/line-map.js'
import type { Diagnostic, Language } from '../model/diagnostic.js'
import type { Doubt, Edit, Finding, Impact, Level, Severity } from '../model/finding.js'
import type { Skip } from '../model/skip.js'
import type { PartRole } from '../project/header-parts.js'
import type { Suspect } from '../project/includes/conflict-suspects.js'
import type { Project } from '../project/project.js'
import type { SourceFile } from '../project/scan/source-file.js'
import type { Unit } from '../toolchain/clang/unit.js'
import type { Pragma } from '../toolchain/preprocessed.js'

export interface Rule {
  id: string
  /** One sentence, for help texts. */
  summary: string
}

/** A rule whose findings have a fixed level unless the configuration says otherwise. */
export interface LeveledRule extends Rule {
  level: Level
}

/** Code to compile around a header. */
export interface Surrounding {
  before?: string
  after: string
}

/** What a question to the compiler is about. By default, the file itself or its host, in its own language. */
export interface Query {
  header?: string
  language?: Language
}

export interface Warning extends Diagnostic {
  /** The project's flags make it an error. */
  isError: boolean
}

/** What a rule may ask once the text or the parse has given it a reason. Each question costs a compile. */
export interface Compiler {
  /** Which of the probes compile; undefined if the header itself does not. */
  accepts: (probes: readonly Surrounding[], query?: Query) => Promise<boolean[] | undefined>
  /** The errors of the header when some code comes before it. */
  errorsAfter: (lead: string) => Promise<Diagnostic[]>
  /** Those that switch state, in order; undefined if the preprocessor fails. */
  pragmas: (query?: Query) => Promise<Pragma[] | undefined>
  /** Under the user's warning flags, or else the compiler's defaults and those of the build files. */
  warnings: (query?: Query) => Promise<Warning[]>
}

/** Two headers that compile alone, but no longer together. */
export interface Conflict extends Suspect {
  order: string[]
  language: Language
  error: Diagnostic
  /** They only define one macro in two ways. */
  isOnlyMacro: boolean
  /** One refuses the other with `#error`, which says that the two are alternatives. */
  isRefusal: boolean
}

/** A file as it was. */
export interface BaseFile {
  path: string
  file: SourceFile
  lines: LineMap
  project: Project
  compiler: Compiler
}

/** What one side knows about one file. */
export interface Facts {
  path: string
  file: SourceFile
  project: Project
  language: Language
  role?: PartRole
  /** Alone, or through its host. */
  compiles: boolean
  /** A clean parse of the file alone. */
  unit?: Unit
  compiler: Compiler
  /** Absent in an audit and for a new file. */
  earlier?: BaseFile
  /** For questions about other headers at the base, which name their `header`. */
  baseCompiler?: Compiler
  /** The parse of `earlier`, if its includes have changed. */
  earlierUnit?: Unit
  /** Found for all the headers of a run at once; absent at the base. */
  conflicts?: () => Promise<Conflict[]>
  /** Reports what a limit kept the rule from checking. Absent at the base. */
  reportGap?: (gap: Skip) => void
}

export interface ProposedFix {
  edits: Edit[]
  /** A sentence for the message, added once the fix is proved. */
  advice: string
  /** The finding is wrong if its fix does not compile, or changes what the file means. */
  isProof?: boolean
  /** The same files are read with the fix as without, so a large audit can spare that proof. */
  readsTheSame?: boolean
  /** The other files that it can affect. */
  alsoCompile?: string[]
  /** It is meant to change a declaration or a macro. Any other fix must leave all as they are. */
  altersMeaning?: boolean
  /** Asks about the file with the fix made. */
  provedBy?: (compiler: Compiler) => Promise<boolean>
}

/** What a rule has to say, before policy decides whether and how loudly. */
export interface Draft {
  /** Default: the file that was looked at. */
  path?: string
  line: number
  column?: number
  message: string
  /** Names the cause, so that it can be found at the base. */
  key: string
  doubts?: Doubt[]
  /** Replaces the rule's default level, but not a configured one. */
  level?: Severity
  /** The finding is only a notice if all of these files compile. */
  harmlessIf?: string[]
  fix?: ProposedFix
}

export interface FileRule extends LeveledRule {
  /** It has nothing to say without `unit`. */
  needsParse?: boolean
  /** Without libclang it leaves a gap and does not end the run, so that a configuration made for that keeps working. */
  isOptional?: boolean
  /** It also looks at source files. */
  coversSources?: boolean
  /** What the base already had is shown as a notice, not left out. */
  showsPreexisting?: boolean
  /** It compares with the base by itself. */
  reportsOnlyNew?: boolean
  /** It has something to say of a branch that only further defines turn on. */
  coversEveryBranch?: boolean
  check: (facts: Facts) => Draft[] | Promise<Draft[]>
}

export interface ApiRule extends Rule {
  /** The worst that it reports; each finding takes its level from its own impact. */
  impact: Impact
  /** For a rule that finds fault with new declarations, which break no client and so count as additions. */
  levelOfAdditions?: Severity
  check: (comparison: Comparison) => Suspicion[]
}

/** A draft that the pipeline has finished with. */
export interface Ruling extends Omit<Draft, 'fix'> {
  rule: string
  path: string
  preexisting?: boolean
  fix?: Finding['fix']
  configuration?: string
  /** The compiler's error, for a failure to compile. */
  error?: Diagnostic
}
