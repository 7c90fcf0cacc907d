import { baseName, folderOf, isWithin, mayBeHeader, relativeTo } from '../../../../model/paths.js'
import { INSTALL_ROOT, locate } from '../../facts/locations.js'
import { globPattern, speaksOfHeaders } from '../../reading.js'
import { isKnown, UNKNOWN } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { evaluatedList, withoutExpressions } from '../generator-expressions.js'
import { sectionsOf, valueAfter, valuesOf, type Handler, type State } from '../state.js'

const OPTIONS =
  'DESTINATION TYPE RENAME COMPONENT PERMISSIONS CONFIGURATIONS OPTIONAL EXCLUDE_FROM_ALL FILES_MATCHING PATTERN REGEX ' +
  'FILE_PERMISSIONS DIRECTORY_PERMISSIONS USE_SOURCE_PERMISSIONS NO_SOURCE_PERMISSIONS MESSAGE_NEVER FOLLOW_SYMLINK_CHAIN'
const ARTIFACTS =
  /^(ARCHIVE|LIBRARY|RUNTIME|OBJECTS|FRAMEWORK|BUNDLE|(PUBLIC|PRIVATE)_HEADER|RESOURCE|FILE_SET|INCLUDES|CXX_MODULES_BMI)$/

interface Copy {
  location: string
  /** Its path below the destination. */
  relative: string
}

/** Whether PATTERN, REGEX, EXCLUDE and FILES_MATCHING let a file below `folder` through. */
function filterOf(args: readonly string[]): (location: string, folder: string) => boolean {
  const rules = args.flatMap((keyword, index) => {
    if (keyword !== 'PATTERN' && keyword !== 'REGEX') return []
    const text = args[index + 1] ?? ''
    const pattern = keyword === 'REGEX' ? cmakeRegex(text) : globPattern(`**/${text}`)
    return { pattern, excludes: args[index + 2] === 'EXCLUDE' }
  })
  return (location, folder) => {
    for (let path = location; path.length > folder.length; path = folderOf(path))
      if (rules.some(({ pattern, excludes }) => excludes && pattern.test(path))) return false
    return !args.includes('FILES_MATCHING') || rules.some(({ pattern }) => pattern.test(location))
  }
}

/** What `install(DIRECTORY)` or `file(COPY)` takes. A folder that ends in a slash gives its content only. */
export function filesToCopy(state: State, from: string, args: readonly string[]): Copy[] {
  const passes = filterOf(args)
  const written = [...state.written.keys(), ...state.facts.commandOutputs.map(({ value }) => value)]
  return evaluatedList(state, sectionsOf(args, OPTIONS).get('') ?? []).flatMap((name) => {
    const folder = locate(from, name)
    const below = [...state.reading.filesBelow(folder), ...written.filter((file) => isWithin(file, folder))]
    state.reading.spend((below.length + written.length) * 64)
    if (below.every((location) => location === folder)) return { location: folder, relative: baseName(folder) }
    const start = /(^|\/)\.?$/.test(name) ? folder : folderOf(folder)
    return below
      .filter((location) => passes(location, folder))
      .map((location) => ({ location, relative: relativeTo(start, location) }))
  })
}

function destinationIn(state: State, args: readonly string[]): string {
  const named = valueAfter(args, 'DESTINATION')
  const type = valueAfter(args, 'TYPE') ?? 'INCLUDE'
  const folder = named ?? (type === 'INCLUDE' ? state.text('CMAKE_INSTALL_INCLUDEDIR') : 'share')
  return locate(INSTALL_ROOT, withoutExpressions(state, folder, 'INSTALL_INTERFACE'))
}

/** Returns a function that installs files as the current command would, even after that command has ended. */
function installer(state: State, destination: string, isNamed: boolean): (copies: readonly Copy[]) => void {
  const { buildFile, facts, reading } = state
  const isCertain = state.control.isCertain
  return (copies) => {
    for (const { location, relative } of copies) {
      reading.spend()
      if (!isKnown(location) && (location.endsWith(UNKNOWN) || mayBeHeader(location) || !isNamed))
        reading.leaveUnread(`install() of an unknown file`, buildFile, destination.includes('/include'))
      else {
        const isListed = isNamed && !state.globbed.has(location)
        facts.installs.push({
          location,
          destination: locate(destination, relative),
          buildFile,
          isNamed: isListed,
          isCertain,
        })
      }
    }
  }
}

/** The arguments that apply to one kind of artifact; those before any kind apply to all. */
function argumentsFor(kind: string, args: readonly string[]): string[] | undefined {
  if (!args.includes(kind)) return undefined
  const rest = args.slice(args.indexOf(kind) + 1)
  const end = rest.findIndex((word) => ARTIFACTS.test(word))
  return end < 0 ? rest : rest.slice(0, end)
}

function installTargets(state: State, args: string[]): void {
  const general = argumentsFor('TARGETS', ['TARGETS', ...args]) ?? []
  const includes = argumentsFor('INCLUDES', args)?.slice(1) ?? []
  state.facts.installedFolders.push(...evaluatedList(state, includes).map((folder) => locate(INSTALL_ROOT, folder)))
  const into = (kind: string) =>
    installer(state, destinationIn(state, [...(argumentsFor(kind, args) ?? []), ...general]), true)
  const [installHeaders, installFileSet] = [into('PUBLIC_HEADER'), into('FILE_SET')]
  const names = sectionsOf(general, `EXPORT ${OPTIONS}`).get('') ?? []
  if (!names.every(isKnown)) state.reading.leaveUnread('install() of an unknown target', state.buildFile)
  state.atEnd.push(() => {
    for (const target of names.flatMap((name) => state.targets.get(name) ?? [])) {
      const headers = evaluatedList(state, valuesOf(target.properties, 'PUBLIC_HEADER'))
      installHeaders(headers.map((name) => ({ location: locate(target.sourceFolder, name), relative: baseName(name) })))
      installFileSet(target.fileSet)
    }
  })
}

export const install: Handler = (state, [form, ...args]) => {
  if (form === 'TARGETS') installTargets(state, args)
  else if (form === 'FILES') {
    const given = evaluatedList(state, sectionsOf(args, OPTIONS).get('') ?? [])
    // An empty list may have been filled by a file that could not be read.
    const mayBeFilled = given.length === 0 && state.facts.unread.some(({ what }) => what.startsWith('include('))
    const names = mayBeFilled ? [UNKNOWN] : given
    installer(
      state,
      destinationIn(state, args),
      true,
    )(names.map((name) => ({ location: state.inSource(name), relative: valueAfter(args, 'RENAME') ?? baseName(name) })))
  } else if (form === 'DIRECTORY') {
    const [installCopies, from] = [installer(state, destinationIn(state, args), false), state.inSource('.')]
    state.atEnd.push(() => {
      installCopies(filesToCopy(state, from, args))
    })
  } else if (form === 'CODE' || form === 'SCRIPT')
    state.reading.leaveUnread(`install(${form} ${args[0] ?? ''})`, state.buildFile, speaksOfHeaders(args.join(' ')))
}
