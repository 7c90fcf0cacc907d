import { unique } from '../../model/collections.js'
import { missingFileOf, type Diagnostic } from '../../model/diagnostic.js'
import type { Location } from '../../model/finding.js'
import type { Dialect } from '../flags/dialects.js'
import type { Stubs } from '../flags/stubs.js'
import { Version, type Setup } from '../workspace/subject.js'
import { makeCompile, resultOf } from './make-compile.js'
import { missingIncludeIn, resolveIncludes, unprovidedIncludes } from './missing-includes.js'
import type { StubDialect } from './stub-names.js'

const NO_STUBS: Stubs = { headers: [], names: [], includes: [] }

/** An include that is not found. */
export interface Unfound extends Location {
  spelling: string
  /** Absent if the compiler did not have to reach it. */
  error?: Diagnostic
}

/** Gives an empty stub to each include that is not found and that `mayStub` accepts. Undefined if another is left. */
export async function stubAbsentHeaders(
  file: Version,
  start: Dialect,
  mayStub: (include: Unfound) => Promise<boolean>,
): Promise<StubDialect | undefined> {
  const includes = { compile: (setup: Setup) => resolveIncludes(file, setup) }
  const { setup, errors } = await makeCompile(includes, await resultOf(includes, start), {
    limit: 'absentHeaders',
    async guess({ setup: { stubs = NO_STUBS }, errors: before }) {
      const error = missingIncludeIn(before)
      if (!error) return undefined
      const spelling = missingFileOf(error) ?? ''
      if (!(await mayStub({ ...error, spelling, error })) || stubs.headers.includes(spelling)) return undefined
      // A compiler stops at the first; those that are sure to follow need no round of their own.
      const isFirst = stubs === (start.stubs ?? NO_STUBS)
      const headers = [...stubs.headers, spelling]
      for (const { from, include } of isFirst ? await unprovidedIncludes(file.side, file.path, start) : []) {
        const next = { path: from, line: include.line, spelling: include.spelling ?? '' }
        if (await mayStub(next)) headers.push(next.spelling)
      }
      return { setup: { ...start, stubs: { ...stubs, headers: unique(headers) } }, helped: () => true }
    },
  })
  return missingIncludeIn(errors) ? undefined : { ...start, stubs: setup.stubs ?? NO_STUBS }
}
