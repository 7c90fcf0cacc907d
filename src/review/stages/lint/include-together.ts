import { cppDialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { offersExternC, type Sourced } from '../../../compile/flags/languages.js'
import { jointUnit } from '../../../compile/workspace/joint-unit.js'
import type { Side } from '../../../compile/workspace/side.js'
import { best, uniqueBy } from '../../../model/collections.js'
import { PROBE_FILE, routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import { isInTree } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { compileOrThrow, withFlags } from './file-compiler.js'

export interface Failure {
  /** The header that was being included; '' if the error does not tell. */
  header: string
  error: Diagnostic
}

/** A source file that includes some headers one after the other. */
export interface Joint {
  /** Paths of the tree, or `<name>`. */
  headers: string[]
  dialect: Dialect
  /** Only the preprocessor runs, and its warnings count. */
  onlyMacros?: boolean
}

export const inBothOrders = (headers: string[]): string[][] => [headers, headers.toReversed()]

/** Compiles headers together on one side, each list once. */
export class JointCompiler {
  private readonly known = new Map<string, Promise<Failure[]>>()

  constructor(readonly side: Side) {}

  failuresOf(joint: Joint): Promise<Failure[]> {
    const { headers, dialect, onlyMacros = false } = joint
    const key = JSON.stringify([
      headers,
      onlyMacros,
      dialect.language.value,
      dialect.standard?.value,
      dialect.flagsSource,
      dialect.defines,
      dialect.projectPrelude,
    ])
    const failures = this.known.get(key) ?? this.compile(joint)
    this.known.set(key, failures)
    return failures
  }

  private async compile({ headers, dialect, onlyMacros }: Joint): Promise<Failure[]> {
    const { project } = this.side
    const { fileFlags, source, alsoReads } = jointUnit(this.side, headers, dialect)
    const { errors } = await compileOrThrow(this.side, {
      fileFlags: onlyMacros ? withFlags(fileFlags, ['-Werror']) : fileFlags,
      source: `#line 1\n${source}`,
      alsoReads,
      onlyPreprocesses: onlyMacros,
    })
    const isDefinition = ({ path, line }: Diagnostic): boolean =>
      project.files
        .source(path)
        .defines()
        .some(({ directive }) => directive.line === line)
    return errors
      .filter((error) => !onlyMacros || isDefinition(error))
      .map((error) => {
        const line = routeOf(error).findLast(({ path }) => path === PROBE_FILE)?.line ?? 0
        return { header: headers[line - 1] ?? '', error }
      })
  }
}

/** The words of an error's message and of its line. */
export function wordsOf({ files }: Project, { path, line, message }: Diagnostic): string[] {
  const text = isInTree(path) ? files.source(path).unquotedLines()[line - 1] : undefined
  return identifiersIn(`${message} ${text ?? ''}`)
}

const needsNewStandard = ({ standard }: Dialect): boolean => /(\+\+|gnu|c)2/.test(standard?.value ?? '')

/** The ways in which a client would compile all the headers, given the dialect of each. */
export function sharedDialects(project: Project, headers: string[], own: Dialect[]): Dialect[] {
  const inCpp = own.filter(({ language }) => language.value === 'c++')
  const chosen = best(inCpp.length > 0 ? inCpp : own, (dialect) => Number(needsNewStandard(dialect)))
  const [first] = headers
  if (!chosen || first === undefined) return []
  const ofAll = (pick: (dialect: Dialect) => Sourced<string>[]) => uniqueBy(own.flatMap(pick), ({ value }) => value)
  const defines = ofAll((dialect) => dialect.defines)
  const projectPrelude = ofAll((dialect) => dialect.projectPrelude ?? [])
  const isForCppToo = inCpp.length === 0 && headers.every((header) => offersExternC(project.files.source(header)))
  const asCpp = isForCppToo ? cppDialectsOf(project, first, chosen.configuration).slice(0, 1) : []
  return [chosen, ...asCpp].map((dialect) => ({ ...dialect, defines, projectPrelude }))
}
