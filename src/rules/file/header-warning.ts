import { offersExternC } from '../../compile/flags/dialects.js'
import { uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { code } from '../../model/text.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { gistOf } from '../../toolchain/diagnostics.js'
import type { Draft, BaseFile, Facts, FileRule, Warning } from '../rule.js'

const textAt = (file: SourceFile, { line }: Warning): string => (file.codeLines()[line - 1] ?? '').replace(/\s+/g, '')

/** Pairs each old warning with at most one of the head: where its line is now, where its text went, or in its place. */
function withoutOld(
  file: SourceFile,
  warnings: Warning[],
  { lines, file: oldFile }: BaseFile,
  old: Warning[],
): Warning[] {
  const [added, removed] = [new Set(lines.added), new Set(lines.removed)]
  const startOfHunk = (line: number): number => {
    let start = line
    while (added.has(start - 1)) start--
    return start
  }
  const tests: ((now: Warning, was: Warning) => boolean)[] = [
    (now, was) => !removed.has(was.line) && lines.toAfter(was.line) === now.line && now.flag === was.flag,
    (now, was) => gistOf(now) === gistOf(was) && textAt(file, now) === textAt(oldFile, was),
    (now, was) =>
      removed.has(was.line) && lines.toAfter(was.line) === startOfHunk(now.line) && gistOf(now) === gistOf(was),
  ]
  const unmatched = new Set(old)
  return tests.reduce(
    (left, matches) =>
      left.filter((now) => {
        const was = [...unmatched].find((one) => matches(now, one))
        return !was || !unmatched.delete(was)
      }),
    warnings,
  )
}

async function newWarnings(facts: Facts, language: Language): Promise<Warning[]> {
  const { path, file, compiler, earlier } = facts
  // A fragment, or a header in its second language, may also have plain errors. The compile rules report those.
  const isWarning = ({ flag, isError }: Warning): boolean =>
    flag !== undefined || (isError && language === facts.language)
  const warnings = (await compiler.warnings({ language })).filter((one) => one.path === path && isWarning(one))
  if (!earlier || warnings.length === 0) return warnings
  const old = await earlier.compiler.warnings({ language })
  const fresh = withoutOld(
    file,
    warnings,
    earlier,
    old.filter((one) => one.path === earlier.path),
  )
  // A base that does not compile may have stopped before it came to a warning.
  return old.every(({ flag }) => flag !== undefined)
    ? fresh
    : fresh.filter(({ line }) => earlier.lines.added.includes(line))
}

function draftOf(file: SourceFile, warning: Warning, asCpp: boolean): Draft {
  const { line, column, message, flag = '', isError } = warning
  const verdict = isError ? "the project's flags make it an error" : 'every file that includes the header gets it'
  return {
    line,
    column,
    key: `${flag} ${textAt(file, warning)}`,
    message: `${/^(-Werror)?$/.test(flag) ? 'The compiler' : code(flag)} warns here${asCpp ? ' in C++' : ''}, and ${verdict}: ${message}.`,
    ...(isError && { level: 'error' }),
  }
}

export const headerWarning: FileRule = {
  id: 'header-warning',
  level: 'warning',
  summary: 'A header causes a new compiler warning.',
  reportsOnlyNew: true,
  coversEveryBranch: true,
  async check(facts) {
    const { file, language, compiles } = facts
    if (!compiles) return []
    const own = await newWarnings(facts, language)
    const asCpp = language === 'c' && offersExternC(file) ? await newWarnings(facts, 'c++') : []
    const onlyAsCpp = asCpp.filter(({ line }) => !own.some((one) => one.line === line))
    return uniqueBy([...own, ...onlyAsCpp], ({ line, message }) => `${line} ${message}`).map((warning) =>
      draftOf(file, warning, onlyAsCpp.includes(warning)),
    )
  },
}
