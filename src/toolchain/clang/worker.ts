import { messageOf } from '../../model/errors.js'
import type { ParserReply } from './pool.js'
import { readUnit } from './read-unit.js'
import type { ParseRequest } from './unit.js'

type Answer = (request: ParseRequest) => ParserReply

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
    return (request) => ({ unit: readUnit(clang, index, request) })
  } catch (error) {
    return () => ({ unusable: `${library} could not be loaded: ${messageOf(error)}` })
  }
}

/** The body of a parser process: answers requests, one at a time, until its parent lets go. */
export function serve(library: string): void {
  const loading = load(library).finally(() => process.send?.('ready'))
  process.on('message', (request: ParseRequest) => {
    void loading.then((answer) => process.send?.(answer(request)))
  })
}
