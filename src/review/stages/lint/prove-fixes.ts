import { chooseDialect } from '../../../compile/diagnose/choose-dialect.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { compileAloneAndTwice, compilesAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import type { Draft } from '../../../rules/rule.js'

export const compilesSomehow = async (side: Side, file: string, { dialect }: FileFlags): Promise<boolean> =>
  compilesAlone(await chooseDialect(side, file, dialectsOf(side.project, file, dialect.configuration)))

/** Compiles the fixes of one file together and, if that fails, one by one. */
export async function proveFixes(
  head: Side,
  fileFlags: FileFlags,
  drafts: Draft[],
  checksOthers: boolean,
): Promise<Map<Draft, 'proved' | 'own' | 'failed'>> {
  const results = new Map<Draft, 'proved' | 'own' | 'failed'>()
  if (drafts.length === 0) return results
  const others = [...new Set(drafts.flatMap(({ fix }) => fix?.alsoCompile ?? []))]
  const outcome = await head.edited(
    drafts.flatMap(({ fix }) => fix?.edits ?? []),
    async (side) => {
      const own = await compileAloneAndTwice(side, fileFlags.file, fileFlags.dialect)
      if (!compilesAlone(own)) return 'failed'
      if (!checksOthers)
        return drafts.every(({ fix }) => fix?.edits.every(({ path }) => path === fileFlags.file)) ? 'proved' : 'own'
      const survives = async (file: string): Promise<boolean> =>
        (await compilesSomehow(side, file, fileFlags)) || !(await compilesSomehow(head, file, fileFlags))
      return (await Promise.all(others.map(survives))).every(Boolean) ? 'proved' : 'own'
    },
  )
  if (outcome === 'proved' || drafts.length === 1 || (outcome === 'own' && !checksOthers))
    return new Map(drafts.map((draft) => [draft, outcome]))
  for (const draft of drafts)
    for (const [one, result] of await proveFixes(head, fileFlags, [draft], checksOthers)) results.set(one, result)
  return results
}
