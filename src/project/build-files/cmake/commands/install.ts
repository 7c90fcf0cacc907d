import { baseName, folderOf, isWithin, mayBeHeader, relativeTo } from '../../../../model/paths.js'
import type { Install } from '../../facts/facts.js'
import { globPattern, INSTALL_ROOT, locate, mayTakeHeaders } from '../../facts/locations.js'
import { isKnown, UNKNOWN } from '../../facts/values.js'
import { cmakeRegex } from '../conditions.js'
import { evaluatedList, withoutExpressions } from '../generator-expressions.js'
import { fileSetOf, sectionsOf, splitAt, valueAfter, valuesOf, type Handler, type State } from '../state.js'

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

/** Whether PATTERN, REGEX, EXCLUDE and FILES_MATCHING let a file below `start` through. */
function filterOf(args: readonly string[]): (location: string, start: string) => boolean {
  const rules = args.flatMap((keyword, index) => {
    if (keyword !== 'PATTERN' && keyword !== 'REGEX') return []
    const text = args[index + 1] ?? ''
    const pattern =
      keyword === 'REGEX' ? cmakeRegex(text) : globPattern(`**/${text.replace(/\*+/g, '*').replace(/^\//, '//')}`)
    return { pattern, excludes: args[index + 2] === 'EXCLUDE' }
  })
  return (location, start) => {
    for (let path = location; path.length > start.length; path = folderOf(path))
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
    if (below.every((location) => location === folder))
      return !mayBeHeader(folder) || passes(folder, folderOf(folder))
        ? { location: folder, relative: baseName(folder) }
        : []
    const start = /(^|\/)\.?$/.test(name) ? folder : folderOf(folder)
    return below
      .filter((location) => passes(location, start))
      .map((location) => ({ location, relative: relativeTo(start, location) }))
  })
}

function destinationIn(state: State, args: readonly string[]): string {
  const named = valueAfter(args, 'DESTINATION')
  const type = valueAfter(args, 'TYPE') ?? 'INCLUDE'
  const folder =
    named ?? (type === 'INCLUDE' ? state.text('CMAKE_INSTALL_INCLUDEDIR') : type === 'LIB' ? 'lib' : 'share')
  return locate(INSTALL_ROOT, withoutExpressions(state, folder, 'INSTALL_INTERFACE'))
}

/** Returns a function that installs files as the current command would, even after that command has ended. */
function installer(
  state: State,
  destination: string,
  how: Pick<Install, 'isNamed' | 'isPrivate'>,
): (copies: readonly Copy[]) => void {
  const { buildFile, facts, reading } = state
  const [isCertain, folder] = [state.control.isCertain, state.inSource('.')]
  return (copies) => {
    for (const { location, relative } of copies) {
      reading.spend()
      const what = 'install() of an unknown file'
      if (isKnown(location) || !(location.endsWith(UNKNOWN) || mayBeHeader(location) || !how.isNamed)) {
        const isNamed = how.isNamed && !state.globbed.has(location)
        facts.installs.push({
          ...how,
          location,
          destination: locate(destination, relative),
          buildFile,
          isNamed,
          isCertain,
        })
      } else if (mayTakeHeaders(destination, location))
        reading.leaveInstallUnknown(what, buildFile, folder, how.isNamed ? location : location + UNKNOWN)
      else reading.leaveUnread(what, buildFile)
    }
  }
}

function installTargets(state: State, args: string[]): void {
  // The arguments before any kind of artifact apply to all kinds.
  const [general = [], ...groups] = splitAt(args, (word) => ARTIFACTS.test(word))
  const groupOf = (kind: string): string[] => groups.find(([keyword]) => keyword === kind) ?? []
  const includes = evaluatedList(state, groupOf('INCLUDES').slice(2), 'INSTALL_INTERFACE')
  state.facts.installedFolders.push(...includes.map((folder) => locate(INSTALL_ROOT, folder)))
  const into = (group: string[], isPrivate = false) =>
    installer(state, destinationIn(state, [...group, ...general]), { isNamed: true, isPrivate })
  const listed = ['PUBLIC_HEADER', 'PRIVATE_HEADER'].map((kind) => ({
    kind,
    install: into(groupOf(kind), kind === 'PRIVATE_HEADER'),
  }))
  const fileSets = groups
    .filter(([kind]) => kind === 'FILE_SET')
    .map((group) => ({ name: group[1] ?? '', install: into(group) }))
  const names = sectionsOf(general, `EXPORT ${OPTIONS}`).get('') ?? []
  if (!names.every(isKnown)) state.reading.leaveUnread('install() of an unknown target', state.buildFile)
  state.atEnd.push(() => {
    for (const target of names.flatMap((name) => state.targets.get(name) ?? [])) {
      target.isInstalled = true
      for (const { kind, install } of listed)
        install(
          valuesOf(target.properties, kind).map((name) => ({
            location: locate(target.sourceFolder, name),
            relative: baseName(name),
          })),
        )
      for (const { name, install } of fileSets)
        install(fileSetOf(target, name).map(({ value, relative }) => ({ location: value, relative })))
    }
  })
}

function installFiles(state: State, args: string[]): void {
  const written = sectionsOf(args, OPTIONS).get('') ?? []
  // An empty list may have been filled by a file that could not be read.
  const mayBeFilled = written.length === 0 && state.facts.unread.some(({ what }) => what.startsWith('include('))
  const [installCopies, from] = [installer(state, destinationIn(state, args), { isNamed: true }), state.inSource('.')]
  const run = (): void => {
    const names = mayBeFilled ? [UNKNOWN] : evaluatedList(state, written)
    installCopies(
      names.map((name) => ({ location: locate(from, name), relative: valueAfter(args, 'RENAME') ?? baseName(name) })),
    )
  }
  // A property may get more values later.
  if (written.some((name) => name.includes('$<TARGET_'))) state.atEnd.push(run)
  else run()
}

export const install: Handler = (state, [form = '', ...args]) => {
  const from = state.inSource('.')
  if (state.isExcluded) return
  if (form === 'TARGETS') installTargets(state, args)
  else if (form === 'FILES' || form === 'PROGRAMS') installFiles(state, args)
  else if (form === 'DIRECTORY') {
    const installCopies = installer(state, destinationIn(state, args), { isNamed: false })
    state.atEnd.push(() => {
      installCopies(filesToCopy(state, from, args))
    })
  } else if (form === 'CODE' || form === 'SCRIPT') {
    const code = form === 'CODE' ? args.join(' ') : (state.textAt(state.inSource(args[0] ?? '')) ?? '')
    // `include` is a command here, too.
    state.reading.leaveInstallCode(
      `install(${form} ${args[0] ?? ''})`,
      state.buildFile,
      from,
      code.replace(/\binclude\s*\(|#.*/g, ''),
    )
  }
}
