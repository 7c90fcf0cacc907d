import { unique } from '../../../model/collections.js'
import { baseName, hasHeaderName, isWithin, relativeTo } from '../../../model/paths.js'
import { Control } from '../control.js'
import type { BuildFacts, Declared } from '../facts/facts.js'
import { locate } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN_VALUE, type Value } from '../facts/values.js'
import type { Argument, Command } from './parser.js'
import { itemsOf, Variables, type Scope } from './variables.js'

export type Properties = Map<string, Declared[]>

export interface CMakeTarget {
  name: string
  /** As the TYPE property has it. */
  type: string
  /** It is a shared library, or `BUILD_SHARED_LIBS` or another option can make it one. */
  mayBeShared?: boolean
  buildFile: string
  sourceFolder: string
  buildFolder: string
  properties: Properties
  /** In a folder that is `EXCLUDE_FROM_ALL`. */
  isExcluded: boolean
  isInstalled?: boolean
}

export interface Definition {
  isMacro: boolean
  parameters: string[]
  body: Command[]
  buildFile: string
}

/** Carries out a command, given its expanded arguments. */
export type Handler = (state: State, args: string[]) => void

/** All that CMake would remember while it reads one project. */
export class State {
  readonly control: Control
  readonly variables: Variables
  readonly facts: BuildFacts
  readonly definitions = new Map<string, Definition>()
  /** By name and by alias. */
  readonly targets = new Map<string, CMakeTarget>()
  readonly globalProperties: Properties = new Map()
  /** What `include_directories` and the like give to the targets of the current folder. */
  folderProperties: Properties = new Map()
  /** The content of the files that the build has written, by location. */
  readonly written = new Map<string, string>()
  /** Installs look at what exists once all is read. */
  readonly atEnd: (() => void)[] = []
  /** Locations that a pattern found. */
  readonly globbed = new Set<string>()
  /** What `cmake_language(DEFER)` has put off until the end of a folder. */
  readonly deferred: { command: Command; folder: string }[] = []
  /** Variables that are not set, but might be in a real build. */
  readonly possiblySet = new Set<string>()
  /** In a folder that is `EXCLUDE_FROM_ALL`, from which nothing is installed. */
  isExcluded = false
  buildFile = ''
  /** The arguments of the command of that file that is being run, perhaps through calls. */
  currentArguments: readonly Argument[] = []

  constructor(readonly reading: Reading) {
    this.control = new Control(reading)
    this.variables = new Variables(reading, this.control)
    this.facts = reading.facts
  }

  /** Where the current command has this keyword; failing that, where it begins. */
  placeOf(keyword: string): { buildFile: string; line: number } {
    const argument = this.currentArguments.find(({ text }) => text === keyword) ?? this.currentArguments[0]
    return { buildFile: this.buildFile, line: argument?.line ?? 1 }
  }

  text(name: string): string {
    return this.variables.peek(name)?.text ?? ''
  }

  inSource(path: string): string {
    return locate(this.text('CMAKE_CURRENT_SOURCE_DIR'), path)
  }

  inBuild(path: string): string {
    return locate(this.text('CMAKE_CURRENT_BINARY_DIR'), path)
  }

  textAt(location: string): string | undefined {
    return this.written.get(location) ?? this.reading.textAt(location)
  }

  valueOf(text: string): Value {
    this.reading.reserve(text.length)
    return { text, isCertain: this.control.isCertain && isKnown(text) }
  }

  set(name: string, text: string | readonly string[], scope: Scope = this.variables.scope): void {
    let joined = typeof text === 'string' ? text : text.join(';')
    if (this.control.isAlternative) {
      const before = itemsOf(scope.get(name)?.text ?? '')
      const isList = (before.length > 1 || joined.includes(';')) && !joined.includes('\n')
      if (isList && before.some(hasHeaderName)) joined = unique([...before, ...itemsOf(joined)]).join(';')
    }
    scope.own.set(name, this.valueOf(joined))
  }

  setValue(name: string, value: Value): void {
    this.variables.scope.own.set(name, value)
  }

  setUnknown(name: string | undefined): void {
    if (name !== undefined) this.setValue(name, UNKNOWN_VALUE)
  }

  append(properties: Properties, name: string, values: readonly string[]): void {
    const items = properties.get(name) ?? []
    this.reading.spend(values.length * 64)
    const { buildFile, line } = this.placeOf(name)
    for (const value of values) items.push({ value, buildFile, line })
    properties.set(name, items)
  }
}

export const valuesOf = (properties: Properties | undefined, name: string): string[] =>
  properties?.get(name)?.map(({ value }) => value) ?? []

export function propertyOf(target: CMakeTarget, property: string): string[] {
  const builtIn = new Map([
    ['TYPE', target.type],
    ['NAME', target.name],
    ['SOURCE_DIR', target.sourceFolder],
    ['BINARY_DIR', target.buildFolder],
  ]).get(property)
  return builtIn === undefined ? valuesOf(target.properties, storedName(property)) : [builtIn]
}

/** The default file set has two names for each of its properties. */
export const storedName = (property: string): string => property.replace(/^HEADER_(SET|DIRS)$/, '$&_HEADERS')

/** The headers of a file set, each with its path below the set's base folder. */
export function fileSetOf({ properties }: CMakeTarget, name: string): (Declared & { relative: string })[] {
  const bases = valuesOf(properties, `HEADER_DIRS_${name}`)
  return (properties.get(`HEADER_SET_${name}`) ?? []).map((file) => {
    const base = bases.find((folder) => isWithin(file.value, folder))
    return { ...file, relative: base === undefined ? baseName(file.value) : relativeTo(base, file.value) }
  })
}

/** Groups arguments under the keyword before them; those before any keyword are under ''. */
export function sectionsOf(args: readonly string[], keywords: string): Map<string, string[]> {
  const known = new Set(keywords.split(' '))
  let current: string[] = []
  const sections = new Map([['', current]])
  for (const argument of args) {
    if (!known.has(argument)) current.push(argument)
    else sections.set(argument, (current = sections.get(argument) ?? []))
  }
  return sections
}

export function valueAfter(args: readonly string[], keyword: string): string | undefined {
  return args.includes(keyword) ? args[args.indexOf(keyword) + 1] : undefined
}

/** Begins a new group at each keyword. The first group has what comes before any. */
export function splitAt(args: readonly string[], isKeyword: (word: string) => boolean): string[][] {
  const groups: string[][] = [[]]
  for (const word of args) {
    if (isKeyword(word)) groups.push([])
    groups.at(-1)?.push(word)
  }
  return groups
}
