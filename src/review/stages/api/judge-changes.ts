import { judge, type Judgement } from '../../../api/diff/verdicts.js'
import { tryProbes } from '../../../api/probes/compile-probes.js'
import type { Dialect } from '../../../compile/flags/dialects.js'
import { includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { Side } from '../../../compile/workspace/side.js'
import { compareText, groupBy } from '../../../model/collections.js'
import { includeFor } from './client-include.js'
import type { ApiInput } from './input.js'
import type { RuledSuspicion } from './run-rules.js'

/** What was seen from one header in one dialect, waiting for its probes. */
export interface SeenChanges {
  header: string
  base?: FileFlags
  head: FileFlags
  suspicions: RuledSuspicion[]
}

export interface Judged {
  suspicion: RuledSuspicion
  judgement: Judgement
  dialect?: Dialect
  /** The header that the probes included, and all that show the change. */
  header: string
  headers: string[]
}

/** Compiles the probes. A change that many headers show is tried from one: that which declares it, if possible. */
export async function judgeChanges(input: ApiInput, seenChanges: readonly SeenChanges[]): Promise<Judged[]> {
  const seen = [...seenChanges]
    .sort((a, b) => compareText(a.header, b.header))
    .flatMap((changes) => changes.suspicions.map((suspicion) => ({ changes, suspicion })))
  const groups = groupBy(seen, ({ changes: { head }, suspicion }) =>
    [
      suspicion.rule,
      suspicion.cause,
      suspicion.what,
      head.dialect.language.value,
      head.dialect.configuration?.name,
    ].join('\0'),
  )
  const chosen = [...groups.values()].map((group) => ({
    ...(group.find(({ changes, suspicion }) => changes.header === suspicion.at.path) ?? group[0]),
    headers: group.map(({ changes }) => changes.header),
  }))
  const judged = [...groupBy(chosen, ({ changes }) => changes)].map(async ([{ header, base, head }, own]) => {
    const prepare = (side: Side, fileFlags: FileFlags) => ({
      include: includeLine(fileFlags.file),
      compile: (source: string) => side.compile({ fileFlags, source }),
    })
    const codes = own.flatMap(({ suspicion }) => suspicion.probes ?? []).map((probe) => probe.code)
    const results = base
      ? await tryProbes(codes, prepare(input.base, base), prepare(input.head, head))
      : new Map<string, never>()
    const borrowed = (base?.prelude ?? []).map(({ value }) => includeLine(value).replace('"./', '"')).join('')
    return own.flatMap(({ suspicion, headers }): Judged[] => {
      const judgement = judge(suspicion, results, borrowed + includeFor(input.head.project, head))
      // No one file includes a renamed header on both sides.
      const witness =
        base && includeFor(input.base.project, base) === includeFor(input.head.project, head)
          ? judgement?.witness
          : undefined
      return judgement
        ? [{ suspicion, judgement: { ...judgement, witness }, dialect: head.dialect, header, headers }]
        : []
    })
  })
  return (await Promise.all(judged)).flat()
}
