import { Conventions } from '../../../conventions/conventions.js'
import { routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import type { Doubt } from '../../../model/finding.js'
import { isInTree } from '../../../model/paths.js'
import { targetOf } from '../../../model/target.js'
import { code, identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { macrosTestedBy } from '../../../project/scan/directives.js'
import { Macros } from '../../../project/scan/macros.js'
import type { Ruling } from '../../../rules/rule.js'
import { notPortable } from '../../../rules/stage-rules.js'
import { gistOf } from '../../../toolchain/diagnostics.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { ClientCompiler } from './client-compiler.js'
import type { ClientHeader, Environment } from './environments.js'

/** A header that no longer compiles in an environment. */
export interface ClientFailure {
  entry: ClientHeader
  environment: Environment
  name: string
  compiler: ClientCompiler
  error: Diagnostic
  /** The build file that compiles the header this way itself. */
  promisedBy?: string
}

/** Whether the error depends on a generated header, whose answers are those for the usual compile. */
export function restsOnStandIn(project: Project, header: string, error: Diagnostic): boolean {
  const generated = new Macros(project.files, project.standInsReachedBy(header))
  return routeOf(error).some(({ path, line }) => {
    const file = project.files.source(path)
    const names = [
      ...identifiersIn(file.unquotedLines()[line - 1] ?? ''),
      ...file.branchesAt(line).flatMap(macrosTestedBy),
    ]
    const isAnswer = (name: string): boolean => generated.has(name) && !/EXPORT|_API$|DEPRECATED|VERSION/.test(name)
    return project.isStandIn(path) || names.some(isAnswer)
  })
}

function doubtsAbout({ entry: { project, header }, compiler: { way } }: ClientFailure): Doubt[] {
  if (project.isPublicGuessed()) return [{ ceiling: 'notice', sentence: 'The header is only assumed to be public.' }]
  const word = way.target === undefined ? undefined : new Conventions(targetOf(way.target)).otherPlatformIn(header)
  const sentence = `Judging by the word ${code(word ?? '')} in its path, it may not be meant for that target.`
  return word === undefined ? [] : [{ ceiling: 'notice', sentence }]
}

export function rulingOn({ head, plan: { diff } }: PlannedChange, failure: ClientFailure): Ruling {
  const { entry, environment, name, compiler, error, promisedBy } = failure
  const route = routeOf(error)
  const at = route.find(({ path, line }) => diff.isAdded(path, line)) ??
    route.find(({ path }) => path === entry.touched) ?? {
      path: entry.touched,
      line: diff.linesOf(entry.touched)?.firstChange ?? 1,
    }
  const subject = at.path === entry.header ? 'This header' : entry.header
  const place =
    isInTree(error.path) && (error.path !== at.path || error.line !== at.line) ? ` (${error.path}:${error.line})` : ''
  const promise = promisedBy === undefined ? '' : `, which ${promisedBy} uses`
  return {
    rule: notPortable.id,
    path: at.path,
    line: at.line,
    key: `${environment.id} ${gistOf(error)}`,
    message: `${subject} does not compile ${environment.preposition} ${name}${promise}: ${gistOf(error)}${place}. See ${code(compiler.commandFor(head, entry.header, error))}.`,
    level: promisedBy === undefined ? undefined : 'error',
    doubts: doubtsAbout(failure),
  }
}
