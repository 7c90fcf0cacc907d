import { numbersOf } from '../git/versions.js'
import { groupBy } from '../model/collections.js'
import type { Location } from '../model/finding.js'
import { hasHeaderName } from '../model/paths.js'
import type { Project } from './project.js'

/** A version that a header states in one string macro, or in a macro for each number. */
export interface HeaderVersion {
  /** What the names begin with: `LIB` for `LIB_VERSION_MAJOR`. */
  prefix: string
  /** Major, minor and patch number, each with the macro that holds it. */
  parts: (Location & { macro: string; value: number })[]
}

const NUMBER_MACRO = /^(\w+?)(?:_VER(?:SION)?)?_(MAJOR|MINOR|PATCH(?:_?LEVEL)?|MICRO|RELEASE|REVISION)(?:_VERSION)?$/
const STRING_MACRO = /^(\w+?)_VERSION(?:_STR(?:ING)?)?$/
/** These are versions of something else, though they may equal the project's for a while. */
const OTHER_VERSION = /(^|_)(ABI|API|SO|FORMAT|PROTOCOL|SCHEMA|SPEC|WIRE|MIN|MINIMUM|REQUIRED|COMPAT)(_|$)/

/** The versions that a header states. */
export function versionsIn({ files }: Project, path: string): HeaderVersion[] {
  if (!/_(MAJOR|VERSION)/.test(files.text(path))) return []
  const defines = files
    .source(path)
    .defines()
    .filter(({ name }) => !OTHER_VERSION.test(name))
  const numbers = defines.flatMap(({ name, body, directive: { line } }) => {
    const [, prefix, role = ''] = NUMBER_MACRO.exec(name) ?? []
    const value = /^\(?\s*(\d+)[uUlL]*\s*\)?$/.exec(body.trim())?.[1]
    return prefix && value ? { prefix, role, part: { path, line, macro: name, value: Number(value) } } : []
  })
  const fromNumbers = [...groupBy(numbers, ({ prefix }) => prefix)].flatMap(([prefix, own]) => {
    const [major, minor, patch] = [/MAJOR/, /MINOR/, /PATCH|MICRO|RE/].map(
      (name) => own.find(({ role }) => name.test(role))?.part,
    )
    return major && minor ? { prefix, parts: [major, minor, ...(patch ? [patch] : [])] } : []
  })
  const fromStrings = defines.flatMap(({ name, body, directive: { line } }) => {
    const prefix = STRING_MACRO.exec(name)?.[1]
    const text = /^"(v?\d+\.\d[^"]*)"$/.exec(body.trim())?.[1]
    return prefix && text ? { prefix, parts: numbersOf(text).map((value) => ({ path, line, macro: name, value })) } : []
  })
  return [...fromNumbers, ...fromStrings]
}

export const textOf = ({ parts }: HeaderVersion): string => parts.map(({ value }) => value).join('.')

/** The first number that differs from a version's. One that only either side has is not compared. */
export const differingPart = ({ parts }: HeaderVersion, version: string): HeaderVersion['parts'][number] | undefined =>
  parts.find(({ value }, index) => value !== (numbersOf(version)[index] ?? value))

/** A generated header only repeats what the build says. */
export const versionHeadersOf = (project: Project, among: readonly string[] = project.headers()): string[] =>
  among.filter(
    (path) => hasHeaderName(path) && project.tree.has(path) && !project.isStandIn(path) && project.isPublic(path),
  )

/** The version that the build states, or else the public headers, if they agree on one. */
export function declaredVersion(project: Project): string | undefined {
  const built = project.build.version()?.value
  if (built !== undefined && numbersOf(built).length > 0) return built
  const stated = versionHeadersOf(project).flatMap((path) => versionsIn(project, path).map(textOf))
  return stated.every((text) => text === stated[0]) ? stated[0] : undefined
}
