import { inMiB, LIMITS } from '../limits/index.js'

/** Why a compile or a parse gave no verdict. */
export type Abort =
  | { kind: 'timeout'; tool: 'compiler' | 'parser'; seconds: number }
  /** `wasKilled`: it was ended from outside, so another run may well succeed. */
  | { kind: 'crashed'; tool: 'compiler' | 'parser'; wasKilled?: boolean }
  | { kind: 'out-of-memory' | 'too-much-output' | 'flags-refused' | 'reads-outside' | 'cancelled' }
  /** Without `file`, it is the one that was to be compiled. */
  | { kind: 'unreadable'; file?: string; reason: string }

export function describeAbort(abort: Abort): string {
  switch (abort.kind) {
    case 'timeout':
      return `the ${abort.tool} did not finish within ${abort.seconds} s`
    case 'crashed':
      return abort.tool === 'parser' ? 'the parser crashed or ran out of memory' : 'the compiler crashed'
    case 'out-of-memory':
      return `the compiler needed more than ${inMiB(LIMITS.memoryBytes)} of memory`
    case 'too-much-output':
      return `the compiler printed more than ${inMiB(LIMITS.compilerOutputBytes)}`
    case 'flags-refused':
      return 'libclang refused the compiler flags'
    case 'cancelled':
      return 'the run was cancelled'
    case 'reads-outside':
      return `it ${abortAsReason(abort)}`
    case 'unreadable':
      return `${abort.file ?? 'it'} ${abort.reason}`
  }
}

/** Completes "This header …". */
export function abortAsReason(abort: Abort): string {
  if (abort.kind === 'reads-outside') return 'reads a file outside the repository and the include folders'
  return abort.kind === 'unreadable' && abort.file === undefined
    ? abort.reason
    : `could not be compiled: ${describeAbort(abort)}`
}
