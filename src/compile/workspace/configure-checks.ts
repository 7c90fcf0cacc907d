import os from 'node:os'
import { LIMITS } from '../../limits/index.js'
import { unique, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { UsageError } from '../../model/errors.js'
import { keyOf, type Answers, type Check } from '../../project/build-files/facts/checks.js'
import { wordsOf } from '../../project/build-files/facts/compiler-flags.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { compileBatch } from './batch.js'
import type { Tools } from './tools.js'

const SIZES = [1, 2, 4, 8, 16]
/** A check for a function names no header, because a real one only links. */
const USUAL_HEADERS = wordsOf(`stddef.h stdint.h stdio.h stdlib.h string.h strings.h time.h signal.h
  fcntl.h unistd.h sys/types.h sys/stat.h`)

// The questions come from the repository, so only plain names reach the compiler.
const isHeaderName = (name: string): boolean => /^\w[\w+-]*(\/\w[\w+-]*)*(\.\w+)?$/.test(name)
const isPlainName = (name: string): boolean => /^[A-Za-z_][\w *]*$/.test(name)
const isPlainProgram = (code: string): boolean =>
  !/\\\n|%:|\?\?|embed|has_include/.test(code) &&
  code
    .split('\n')
    .every((line) => !/include|import/.test(line) || isHeaderName(/^\s*#\s*include\s*<(.*)>\s*$/.exec(line)?.[1] ?? ''))

/** Commands that only read includes need no compiler. The others report what is wrong with it when they compile. */
export function withoutCompiler(error: unknown): Compilation {
  if (!(error instanceof UsageError)) throw error
  return { errors: [], files: [], aborted: { kind: 'cancelled' } }
}

/** Code that compiles if the answer is yes; for a size, followed by code that compiles for each of SIZES. */
function probesFor(check: Check, index: number): string[] {
  const id = `check_${index}`
  if (check.kind === 'member') return [`typedef char ${id}[sizeof(&((${check.type} *)0)->${check.name})];`]
  if (check.kind !== 'size')
    return [`#ifndef ${check.name}\ntypedef char ${id}[sizeof((void)${check.name}, 1)];\n#endif`]
  const sizes = SIZES.map((size) => `typedef char ${id}_${size}[sizeof(${check.name}) == ${size} ? 1 : -1];`)
  return [`typedef char ${id}[sizeof(${check.name})];`, ...sizes]
}

/** Answers the checks of a build with few compiles: one for all headers, and one for all declarations. */
export class CheckRunner {
  private readonly answers = new Map<string, number>()

  constructor(private readonly tools: Tools) {}

  private async compile(source: string, language: Language = 'c') {
    const { tools } = this
    const job = { cwd: os.tmpdir(), language, flags: ['-D_GNU_SOURCE', '-w'], source, seconds: tools.seconds }
    return tools.onCore(() => tools.compile(tools.compilerFor({}), job)).catch(withoutCompiler)
  }

  /** Which of the pieces compile; undefined if the compiler gave no verdict. */
  private async passing(prelude: string, pieces: readonly string[]): Promise<boolean[] | undefined> {
    if (pieces.length === 0) return []
    // An error on the last line shows that no fatal one ended the compile before.
    const batch = { lead: prelude, snippets: [...pieces, '#error'] }
    const { errors } = await compileBatch((source) => this.compile(source), batch)
    return errors.pop()?.length ? errors.map(({ length }) => length === 0) : undefined
  }

  private async answerHeaders(names: readonly string[]): Promise<void> {
    const open = names.filter((name) => !this.answers.has(keyOf({ kind: 'header', name })))
    const found = await this.passing(
      '',
      open.map((name) => `#if !__has_include(<${name}>)\n#error\n#endif`),
    )
    found?.forEach((isFound, index) =>
      this.answers.set(keyOf({ kind: 'header', name: open[index] ?? '' }), Number(isFound)),
    )
  }

  private async answerDeclarations(checks: readonly Check[], headers: readonly string[]): Promise<void> {
    const probes = checks.map(probesFor)
    const passed = await this.passing(headers.map((name) => `#include <${name}>`).join('\n'), probes.flat())
    if (!passed) return
    checks.forEach((check, index) => {
      // gcc reports an unknown name only once, so the sizes count only if the first probe passed.
      const [exists, ...hasSize] = passed.splice(0, probes[index]?.length)
      this.answers.set(keyOf(check), exists ? (SIZES[hasSize.indexOf(true)] ?? 1) : 0)
    })
  }

  private async answerProgram(check: Check): Promise<void> {
    if (check.kind !== 'source' || !isPlainProgram(check.code)) return
    const { errors, aborted } = await this.compile(check.code, check.isCpp ? 'c++' : 'c')
    if (!aborted) this.answers.set(keyOf(check), Number(errors.length === 0))
  }

  readonly answer = async (asked: Check[]): Promise<Answers> => {
    const checks = asked.filter((check) => !this.answers.has(keyOf(check))).slice(0, LIMITS.configureChecks)
    const declarations = uniqueBy(checks, keyOf).filter(
      (check) => 'headers' in check && isPlainName(check.name) && (check.kind !== 'member' || isPlainName(check.type)),
    )
    const named = checks.flatMap((check) =>
      check.kind === 'header' ? check.name : 'headers' in check ? check.headers : [],
    )
    const headers = unique([...(declarations.length > 0 ? USUAL_HEADERS : []), ...named]).filter(isHeaderName)
    await this.answerHeaders(headers)
    const isPresent = (name: string): boolean =>
      name.endsWith('.h') && this.answers.get(keyOf({ kind: 'header', name })) === 1
    await Promise.all([
      this.answerDeclarations(declarations, headers.filter(isPresent)),
      ...checks.map((check) => this.answerProgram(check)),
    ])
    return this.answers
  }
}
