import type { Answers } from '../../../api/diff/comparison.js'
import { batchOfProbes } from '../../../api/probes/compile-probes.js'
import { includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import { sourceOf } from '../../../compile/workspace/batch.js'
import type { Side } from '../../../compile/workspace/side.js'
import type { Abort } from '../../../model/abort.js'
import { unique } from '../../../model/collections.js'
import type { Answer, Unit } from '../../../toolchain/clang/unit.js'
import type { ApiInput } from './input.js'

export interface Asked {
  answerTo: (question: string) => Answers
  aborted?: Abort
}

/** Joining the questions numbered the sample types. */
function withPlainSamples(answer: Answer | undefined): Answer | undefined {
  const plain = (text: string): string => text.replace(/\b(Witness\w*)_\d+/g, '$1')
  return (
    answer && {
      ...answer,
      type: { ...answer.type, canonical: plain(answer.type.canonical), declarator: plain(answer.type.declarator) },
    }
  )
}

/** Parses questions after a header, once on each side. Each declares a variable or function named `witness`. */
export async function askLibclang(
  input: ApiInput,
  flags: { base?: FileFlags; head: FileFlags },
  questions: readonly string[],
): Promise<Asked> {
  const distinct = unique(questions)
  const ask = async (side: Side, fileFlags?: FileFlags): Promise<Unit | undefined> => {
    if (!fileFlags || distinct.length === 0) return undefined
    return side.parse(
      { fileFlags, source: sourceOf(batchOfProbes(includeLine(fileFlags.file), distinct)) },
      { answers: true },
    )
  }
  const [base, head] = await Promise.all([ask(input.base, flags.base), ask(input.head, flags.head)])
  const numbers = new Map(distinct.map((question, index) => [question, index]))
  return {
    answerTo: (question) => {
      const number = numbers.get(question) ?? -1
      return { before: withPlainSamples(base?.answers?.[number]), after: withPlainSamples(head?.answers?.[number]) }
    },
    aborted: base?.aborted ?? head?.aborted,
  }
}
