import type { Abort } from '../../model/abort.js'
import type { Clang } from './binding.js'
import type { Pointer } from './cursors.js'
import type { CompileRequest } from './unit.js'

export const MAIN_FILE = 'headerproof-probe'
export const ERROR_SEVERITY = 3
const CRASHED = 2

/** Parses a source with libclang's `options`, and frees the unit once it is read. */
export function withUnit<T>(
  clang: Clang,
  index: Pointer,
  { cwd, args, source }: CompileRequest,
  options: number,
  { read, failed }: { read: (unit: Pointer) => T; failed: (aborted: Abort) => T },
): T {
  process.chdir(cwd)
  const handle: [Pointer] = [0]
  const file = { name: MAIN_FILE, contents: source, length: Buffer.byteLength(source) }
  const status = clang.parse(index, MAIN_FILE, args, args.length, file, 1, options, handle)
  if (status !== 0) return failed(status === CRASHED ? { kind: 'crashed', tool: 'parser' } : { kind: 'flags-refused' })
  try {
    return read(handle[0])
  } finally {
    clang.disposeUnit(handle[0])
  }
}
