import type { Cursor } from '../cursors.js'
import type { Common } from '../declarations.js'
import { qualify, type Reader } from './reader.js'

const DEPRECATED = 1

/** libclang gives a negative number for what it cannot measure. */
export const known = (measure: number): number | undefined => (measure >= 0 ? measure : undefined)

/** Spread this after `kind`: V8 is twenty times slower to build an object that begins with a spread. */
export function readCommon(reader: Reader, cursor: Cursor): Common {
  const { path, line, offset } = reader.position(cursor)
  const scope = reader.scopeOf(cursor)
  const name = reader.nameOf(cursor)
  const isDeprecated = reader.clang.availability(cursor) === DEPRECATED
  return {
    name,
    qualified: qualify(scope.name, name),
    scope: scope.name,
    abiNamespace: scope.abiNamespace,
    path,
    line,
    places: [{ path, offset }],
    access: reader.accessOf(cursor),
    text: reader.print(cursor),
    deprecated: isDeprecated,
    doc: reader.request.docs ? reader.commentOf(cursor) : undefined,
  }
}
