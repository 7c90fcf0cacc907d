import os from 'node:os'
import { messageOf } from '../../model/errors.js'
import { limitHeapGrowth } from '../../system/heap.js'
import { readCompilation } from './read/read-compilation.js'
import { readUnit } from './read/read-unit.js'
import type { WorkerReply, WorkerRequest } from './unit.js'

type Answer = (request: WorkerRequest) => WorkerReply

async function load(library: string): Promise<Answer> {
  // Importing koffi loads its native addon.
  const binding = await import('./binding.js').catch(messageOf)
  if (typeof binding === 'string') {
    const unusable = `The addon that calls libclang does not load on ${process.platform} ${process.arch}: ${binding}`
    return () => ({ unusable, lacksAddon: true })
  }
  try {
    const clang = binding.bind(library)
    const index = clang.createIndex(0, 0)
    return (request) => {
      if ('parse' in request) {
        const unit = readUnit(clang, index, request.parse)
        return unit.aborted ? { aborted: unit.aborted } : { unit }
      }
      const compilation = readCompilation(clang, index, request.compile)
      return compilation ? { compilation } : { aborted: { kind: 'flags-refused' } }
    }
  } catch (error) {
    return () => ({ unusable: `${library} could not be loaded: ${messageOf(error)}` })
  }
}

/** The body of a parser process: answers requests, one at a time, until its parent lets go. */
export function serve(library: string): void {
  const loading = load(library).finally(() => process.send?.('ready'))
  process.on('message', (request: WorkerRequest) => {
    limitHeapGrowth()
    void loading.then((answer) => {
      const reply = answer(request)
      // The request's folder may be removed while this process lives on, which Windows refuses for a current folder.
      process.chdir(os.tmpdir())
      process.send?.(reply)
    })
  })
}
