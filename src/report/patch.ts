import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import type { Tree } from '../git/tree.js'
import { encodingOf } from '../system/files.js'

/** A unified diff from a tree to new contents. */
export function renderPatch(tree: Tree, contents: ReadonlyMap<string, Buffer>): string {
  const textOf = (bytes: Buffer = Buffer.alloc(0)): string =>
    bytes.toString(encodingOf(bytes) === 'latin1' ? 'latin1' : 'utf8')
  return [...contents.keys()]
    .sort()
    .map((path) =>
      createTwoFilesPatch(
        `a/${path}`,
        `b/${path}`,
        textOf(tree.read(path)),
        textOf(contents.get(path)),
        undefined,
        undefined,
        { context: 3, headerOptions: FILE_HEADERS_ONLY },
      ),
    )
    .join('')
}
