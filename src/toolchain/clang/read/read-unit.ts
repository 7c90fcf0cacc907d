import { LIMITS } from '../../../limits/index.js'
import { groupBy, unique } from '../../../model/collections.js'
import { endsCompile, PROBE_FILE, type Diagnostic } from '../../../model/diagnostic.js'
import { blankComments, DIRECTIVE } from '../../../model/lexical.js'
import { isInTree } from '../../../model/paths.js'
import type { Clang } from '../binding.js'
import { Kind, type Cursor, type Pointer } from '../cursors.js'
import { readAnswers } from './read-answers.js'
import { compilationOf } from './read-compilation.js'
import { DeclarationReader } from './read-declarations.js'
import { readMacro } from './read-macro.js'
import { UsageReader } from './read-usage.js'
import { Reader } from './reader.js'
import { ERROR_SEVERITY, withUnit } from '../translation-unit.js'
import type { Inclusion, ParseRequest, Unit, UnitFile } from '../unit.js'

const OPTIONS = { preprocessingRecord: 0x1, skipBodies: 0x40, keepGoing: 0x200 }
const STILL_DEFINED = 'HEADERPROOF_DEFINED_'

const WARNING_SEVERITY = 2

function readDiagnostics(reader: Reader, unit: Pointer): Pick<Unit, 'errors' | 'warnings'> {
  const { clang } = reader
  const errors: Diagnostic[] = []
  const warnings: Diagnostic[] = []
  for (
    let index = 0, count = clang.diagnosticCount(unit);
    index < count && errors.length < LIMITS.parseErrors;
    index++
  ) {
    const diagnostic = clang.diagnostic(unit, index)
    const severity = clang.diagnosticSeverity(diagnostic)
    if (severity >= WARNING_SEVERITY) {
      const { path, line, column } = reader.decode(clang.diagnosticLocation(diagnostic))
      const found = { path, line, column, message: clang.diagnosticText(diagnostic), trail: [] }
      if (severity >= ERROR_SEVERITY) errors.push(found)
      else warnings.push({ ...found, flag: clang.diagnosticFlag(diagnostic, null) })
    }
    clang.disposeDiagnostic(diagnostic)
  }
  return { errors, warnings }
}

/** System headers do not change during a run, and every unit reads the same ones. */
const systemCodeLines = new Map<string, number[]>()

/** The numbers of the lines that hold something besides comments and directives. */
function codeLinesOf(reader: Reader, path: string): number[] {
  const cached = systemCodeLines.get(path)
  if (cached) return cached
  const code = blankComments(reader.contentOf(path).replace(/\r\n?/g, '\n')).replace(DIRECTIVE, (directive) =>
    directive.replace(/[^\n]+/g, ''),
  )
  const lines: number[] = []
  code.split('\n').forEach((text, index) => {
    if (text.trim() !== '') lines.push(index + 1)
  })
  if (!isInTree(path)) systemCodeLines.set(path, lines)
  return lines
}

type Stretch = [first: number, last: number]

const overlapOf = (some: Stretch[], others: Stretch[]): Stretch[] =>
  some.flatMap(([first, last]) =>
    others
      .filter(([from, to]) => from < last && first < to)
      .map(([from, to]): Stretch => [Math.max(first, from), Math.min(last, to)]),
  )

function readFiles(reader: Reader, unit: Pointer, inclusions: Inclusion[]): UnitFile[] {
  const { clang } = reader
  const readings = groupBy(clang.inclusions(unit), ({ handle }) => reader.pathOf(BigInt(handle)))
  const skipped = groupBy(
    clang.skippedRanges(unit).map(({ data0, data1, begin, end }) => {
      const from = reader.decode({ data0, data1, raw: begin })
      const lines: Stretch = [from.line, reader.decode({ data0, data1, raw: end }).line]
      // Each reading of a file has locations of its own.
      return { path: from.path, reading: begin - from.offset, lines }
    }),
    ({ path }) => path,
  )
  return unique(inclusions.flatMap(({ target }) => target ?? [])).map((path) => {
    const byReading = [...groupBy(skipped.get(path) ?? [], ({ reading }) => reading).values()]
    // A line is inactive if every reading of its file skipped it.
    const inactive =
      byReading.length < (readings.get(path)?.length ?? 1)
        ? []
        : byReading.map((ranges) => ranges.map(({ lines }) => lines)).reduce(overlapOf)
    const active = codeLinesOf(reader, path).filter(
      (line) => !inactive.some(([first, last]) => first <= line && line <= last),
    )
    return { path, lines: active.length, ...(isInTree(path) && { inactive }) }
  })
}

interface TopLevel {
  inclusions: Inclusion[]
  /** The cursors in files of the tree. */
  own: { cursor: Cursor; path: string }[]
  stillDefined: Set<string>
}

function readTopLevel(reader: Reader): TopLevel {
  const { clang, request } = reader
  const found: TopLevel = { inclusions: [], own: [], stillDefined: new Set() }
  const locate = (cursor: Cursor): void => {
    const isWanted = request.usageOf !== undefined || (request.declarations && cursor.kind !== Kind.macroExpansion)
    const location = isWanted ? clang.location(cursor) : undefined
    if (!location || (!request.posesAsSystem && clang.isInSystemHeader(location))) return
    const { path, line } = reader.decode(location)
    if (isInTree(path)) found.own.push({ cursor, path })
    else if (path === PROBE_FILE && line > 0 && cursor.kind === Kind.macroDefinition)
      found.stillDefined.add(clang.spelling(cursor).replace(STILL_DEFINED, ''))
  }
  // Macros and includes come in source order. Those between two includes of system headers are the system's, and
  // there are tens of thousands, so they are dropped without asking where they are.
  let macros: Cursor[] = []
  for (const cursor of clang.children(reader.root)) {
    if (cursor.kind === Kind.macroDefinition || cursor.kind === Kind.macroExpansion) macros.push(cursor)
    else if (cursor.kind !== Kind.inclusion) locate(cursor)
    else {
      const { path, line } = reader.position(cursor)
      const file = clang.includedFile(cursor)
      const isInSystem = (place: string | undefined): boolean =>
        place !== undefined && place !== PROBE_FILE && !isInTree(place)
      if (found.inclusions.length > 0 && !(isInSystem(path) && isInSystem(found.inclusions.at(-1)?.target)))
        macros.forEach(locate)
      macros = []
      found.inclusions.push({
        path,
        line,
        spelling: clang.spelling(cursor),
        ...(file !== 0 && { target: reader.pathOf(BigInt(file)) }),
      })
    }
  }
  macros.forEach(locate)
  return found
}

function readContents(reader: Reader, unit: Pointer): Unit {
  const { request } = reader
  const { inclusions, own, stillDefined } = readTopLevel(reader)
  const result: Unit = { ...readDiagnostics(reader, unit), inclusions, files: readFiles(reader, unit, inclusions) }
  // After an error the declarations are partly guesses, and some of libclang's queries crash on them.
  if (request.declarations && result.errors.length === 0) {
    const declarations = new DeclarationReader(reader)
    for (const { cursor } of own)
      if (cursor.kind !== Kind.macroDefinition && cursor.kind !== Kind.macroExpansion) declarations.visit(cursor)
    const macros = own
      .filter(({ cursor }) => cursor.kind === Kind.macroDefinition)
      .map(({ cursor }) => readMacro(reader, cursor))
    const lasting = [...new Map(macros.map((macro) => [macro.name, macro])).values()].filter(
      ({ name }) => stillDefined.has(name) || !request.transientMacros.includes(name),
    )
    result.declarations = [...lasting, ...declarations.declarations]
  }
  // A parse goes on after an error that ends a compile, so only without one are their errors the same.
  const verdict =
    request.bodies && result.errors.length > 0 ? compilationOf(reader.clang, unit, request.cwd) : undefined
  if (verdict?.errors.some(endsCompile) === false) Object.assign(result, { errors: verdict.errors, isVerdict: true })
  if (request.answers) result.answers = readAnswers(reader)
  if (request.usageOf !== undefined && result.errors.length === 0) {
    const usage = new UsageReader(reader, request.usageOf)
    for (const { cursor, path } of own) if (path === request.usageOf) usage.visit(cursor)
    result.usage = usage.usage
  }
  return result
}

export function readUnit(clang: Clang, index: Pointer, request: ParseRequest): Unit {
  const source =
    request.source +
    request.transientMacros.map((name) => `#ifdef ${name}\n#define ${STILL_DEFINED}${name}\n#endif\n`).join('')
  const args = [
    ...request.args,
    ...(request.warningFlags ?? []),
    '-fvisibility=protected',
    ...(request.docs ? ['-fparse-all-comments'] : []),
  ]
  const options = OPTIONS.preprocessingRecord | OPTIONS.keepGoing | (request.bodies ? 0 : OPTIONS.skipBodies)
  return withUnit(clang, index, { ...request, args, source }, options, {
    failed: (aborted) => ({ errors: [], files: [], inclusions: [], aborted }),
    read: (unit) => {
      const reader = new Reader(clang, clang.rootCursor(unit), request)
      try {
        return readContents(reader, unit)
      } finally {
        reader.dispose()
      }
    },
  })
}
