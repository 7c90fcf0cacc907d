import path from 'node:path'
import { memoize, unique } from '../../../model/collections.js'
import { PROBE_FILE } from '../../../model/diagnostic.js'
import { LIMITS } from '../../../limits/index.js'
import { parseDiagnostics } from '../../../model/parse-diagnostics.js'
import { realPath, treePath } from '../../../system/files.js'
import type { Clang } from '../binding.js'
import type { Pointer, SourceLocation } from '../cursors.js'
import { ERROR_SEVERITY, MAIN_FILE, withUnit } from '../translation-unit.js'
import type { CompileRequest, WorkerReply } from '../unit.js'

const INCLUDE_NOTE = /^in file included from /

interface Place {
  file: string
  line: number
  column: number
}

/** Where clang says an error is: in a macro's argument rather than at its use, and after any `#line`. */
function placeOf(clang: Clang, location: SourceLocation): Place {
  const lineAndColumn = (decompose: Clang['fileLocation']): number[] => {
    const [line, column] = [new Uint32Array(1), new Uint32Array(1)]
    decompose(location, new BigUint64Array(1), line, column, new Uint32Array(1))
    return [...line, ...column]
  }
  const { file, line } = clang.presumedLocation(location)
  const [[written = 0, column = 0], [used = 0]] = [
    lineAndColumn(clang.fileLocation),
    lineAndColumn(clang.expansionLocation),
  ]
  return { file, line: line + written - used, column }
}

/** The errors of a unit as clang prints them; undefined if the first has no place, as a refused flag has not. */
function printErrors(clang: Clang, unit: Pointer, includers: ReadonlyMap<string, Place>): string | undefined {
  const lines: string[] = []
  const introduced = new Set<string>()
  let size = 0
  const print = ({ file, line, column }: Place, text: string, includedFrom: Place[] = []): void => {
    const stack = [...includedFrom]
    // libclang gives the includes that lead to an error, but not those that lead to a note.
    if (stack.length === 0 && !introduced.has(file))
      for (let at = includers.get(file); at && stack.length < includers.size; at = includers.get(at.file))
        stack.unshift(at)
    introduced.add(file)
    size += text.length
    lines.push(
      ...stack.map((at) => `In file included from ${at.file}:${at.line}:`),
      `${file}:${line}:${column}: ${text}`,
    )
  }
  for (let index = 0, count = clang.diagnosticCount(unit); index < count; index++) {
    const diagnostic = clang.diagnostic(unit, index)
    if (clang.diagnosticSeverity(diagnostic) < ERROR_SEVERITY) continue
    const notes = clang
      .notesOf(diagnostic)
      .map((note) => ({ at: placeOf(clang, clang.diagnosticLocation(note)), text: clang.diagnosticText(note) }))
      .filter(({ at }) => at.file !== '')
    const own = placeOf(clang, clang.diagnosticLocation(diagnostic))
    // clang loses the place of some errors in code that it writes itself. A note then says what asked for that code.
    const place = own.file === '' ? notes[0]?.at : own
    if ((!place && lines.length === 0) || size > LIMITS.compilerOutputBytes) return undefined
    if (!place) continue
    const flag = clang.diagnosticFlag(diagnostic, null)
    print(
      place,
      `error: ${clang.diagnosticText(diagnostic)}${flag && ` [${flag}]`}`,
      notes.flatMap(({ at, text }) => (INCLUDE_NOTE.test(text) ? at : [])),
    )
    for (const { at, text } of notes) if (!INCLUDE_NOTE.test(text)) print(at, `note: ${text}`)
  }
  return lines.join('\n').replaceAll(MAIN_FILE, PROBE_FILE)
}

/** A header outside the tree is the same file in every request. */
const realOutsidePath = memoize(realPath)

/** What `clang -fsyntax-only` would say of a unit. Undefined if only clang itself can tell. */
export function compilationOf(clang: Clang, unit: Pointer, cwd: string): WorkerReply['compilation'] {
  const normalise = memoize((file: string) =>
    file === PROBE_FILE
      ? file
      : treePath(cwd, path.isAbsolute(file) ? realOutsidePath(file) : realPath(path.resolve(cwd, file))),
  )
  const inclusions = clang.inclusions(unit).map(({ handle, from }) => ({ file: clang.fileName(handle), from }))
  const includers = new Map(inclusions.toReversed().map(({ file, from }) => [file, placeOf(clang, from)]))
  const printed = printErrors(clang, unit, includers)
  if (printed === undefined) return undefined
  return {
    errors: parseDiagnostics(printed, normalise),
    files: unique(inclusions.map(({ file }) => normalise(file))),
  }
}

/** Compiles without the cost of starting clang. */
export const readCompilation = (clang: Clang, index: Pointer, request: CompileRequest): WorkerReply['compilation'] =>
  withUnit(clang, index, request, 0, {
    failed: () => undefined,
    read: (unit) => compilationOf(clang, unit, request.cwd),
  })
