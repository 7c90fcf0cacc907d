import { lazy } from '../../model/collections.js'
import { messageOf } from '../../model/errors.js'
import { bind } from './binding.js'
import { readUnit } from './read-unit.js'
import type { ParseRequest, WorkerReply } from './unit.js'

/** The body of a parser process: answers requests, one at a time, until its parent lets go. */
export function serve(library: string): void {
  const load = lazy(() => {
    try {
      const clang = bind(library)
      return { clang, index: clang.createIndex(0, 0) }
    } catch (error) {
      return { unusable: `${library} could not be loaded: ${messageOf(error)}` }
    }
  })
  process.on('message', (request: ParseRequest) => {
    const loaded = load()
    const reply: WorkerReply = loaded.clang
      ? { unit: readUnit(loaded.clang, loaded.index, request) }
      : { unusable: loaded.unusable }
    process.send?.(reply)
  })
  load()
}
