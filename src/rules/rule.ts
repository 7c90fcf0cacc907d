import type { Comparison, Suspicion } from '../api/diff/comparison.js'
import type { LineMap } from '../git/line-map.js'
import type { Language } from '../model/diagnostic.js'
import type { Edit, Finding, Impact, Level, Severity } from '../model/finding.js'
import type { PartRole } from '../project/header-parts.js'
import type { Project } from '../project/project.js'
import type { SourceFile } from '../project/scan/source-file.js'
import type { Unit } from '../toolchain/clang/unit.js'

export interface Rule {
  id: string
  /** One sentence, for help texts. */
  summary: string
}

/** A rule whose findings have a fixed level unless the configuration says otherwise. */
export interface LeveledRule extends Rule {
  level: Level
}

/** What one side knows about one file. */
export interface Facts {
  path: string
  file: SourceFile
  project: Project
  language: Language
  role?: PartRole
  /** A clean parse of the file alone. */
  unit?: Unit
  /** The file as it was; absent in an audit and for a new file. */
  earlier?: { path: string; file: SourceFile; lines: LineMap; project: Project }
  /** The parse of that, if its includes have changed. */
  earlierUnit?: Unit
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
  ceiling?: Severity
  /** Replaces the rule's default level, but not a configured one. */
  level?: Severity
  /** The finding is only a notice if all of these files compile. */
  harmlessIf?: string[]
  fix?: {
    edits: Edit[]
    /** A sentence for the message, added once the fix has compiled. */
    advice: string
    /** The finding is wrong if its fix does not compile. */
    isProof?: boolean
    /** The same files are read with the fix as without, so a large audit can spare that proof. */
    readsTheSame?: boolean
    /** Other files that must still compile. */
    alsoCompile?: string[]
  }
  /** Code that compiles after the header only if the finding is right. */
  confirmedBy?: string
}

export interface FileRule extends LeveledRule {
  /** It has nothing to say without `unit`. */
  needsParse?: boolean
  /** It also looks at source files. */
  coversSources?: boolean
  /** What the base already had is shown as a notice, not left out. */
  showsPreexisting?: boolean
  check: (facts: Facts) => Draft[]
}

export interface ApiRule extends Rule {
  /** The worst that it reports; each finding takes its level from its own impact. */
  impact: Impact
  check: (comparison: Comparison) => Suspicion[]
}

/** A draft that the pipeline has finished with. */
export interface Ruling extends Omit<Draft, 'fix'> {
  rule: string
  path: string
  preexisting?: boolean
  fix?: Finding['fix']
  configuration?: string
}
