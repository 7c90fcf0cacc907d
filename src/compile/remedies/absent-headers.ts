import { unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import type { Stubs } from '../flags/stubs.js'
import { compileAlone } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { canBeStubbed } from '../workspace/stub-folder.js'
import { missingIncludeJudge, type MissingInclude } from '../blame/include-not-found.js'
import type { StubDialect } from './stub-names.js'
import { missingIncludeIn, unprovidedIncludes } from './missing-includes.js'

const MAX_MISSING = 24
const NO_STUBS: Stubs = { headers: [], names: [], includes: [] }

export interface Absent extends MissingInclude {
  error?: Diagnostic
}

export const errorsOf = async (side: Side, file: string, dialect: Dialect): Promise<Diagnostic[]> =>
  (await compileAlone(side, fileFlagsFor(side.project, file, dialect))).errors

/** Gives each include that is rightly absent an empty stub. `dialect` is undefined if one is left that is not. */
export async function stubAbsentHeaders(
  side: Side,
  file: string,
  start: Dialect,
): Promise<{ dialect?: StubDialect; absent: Absent[] }> {
  const judge = await missingIncludeJudge(side, fileFlagsFor(side.project, file, start))
  const isStubbable = ({ absence }: MissingInclude, spelling: string): boolean =>
    absence !== undefined && absence.kind !== 'compiler' && canBeStubbed(spelling)
  const absent: Absent[] = []
  let stubs = start.stubs ?? NO_STUBS
  for (let round = 0; round < MAX_MISSING; round++) {
    const dialect = stubs.headers.length > 0 ? { ...start, stubs } : start
    const error = missingIncludeIn(await errorsOf(side, file, dialect))
    if (!error) return { dialect: { ...start, stubs }, absent }
    const spelling = missingFileOf(error) ?? ''
    const verdict = judge(error, spelling)
    absent.push({ ...verdict, error })
    if (!isStubbable(verdict, spelling) || stubs.headers.includes(spelling)) break
    // A compiler stops at the first; those that are sure to follow need no round of their own.
    const following = (round === 0 ? await unprovidedIncludes(side, file, start) : [])
      .map(({ from, include: { line, spelling = '' } }) => ({ spelling, ...judge({ path: from, line }, spelling) }))
      .filter((one) => one.fault === undefined && isStubbable(one, one.spelling))
    absent.push(...following)
    stubs = {
      ...stubs,
      headers: unique([...stubs.headers, spelling, ...following.map((one) => one.spelling)]),
    }
  }
  return { absent }
}
