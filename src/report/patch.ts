import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import type { Tree } from '../git/tree.js'
import { compareText } from '../model/collections.js'
import { encodingOf } from '../system/files.js'

export interface Patch {
  text: string
  /** Each file's lines in that file's own encoding, as `git apply` needs them. */
  bytes: Buffer
}

function patchOf(path: string, before: Buffer, after: Buffer): Patch {
  const encoding = encodingOf(before) === 'latin1' ? 'latin1' : 'utf8'
  const render = (name: string): string =>
    createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      before.toString(encoding),
      after.toString(encoding),
      undefined,
      undefined,
      {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      },
    )
  return { text: render(path), bytes: Buffer.from(render(Buffer.from(path).toString(encoding)), encoding) }
}

/** A unified diff from a tree to new contents. */
export function renderPatch(tree: Tree, contents: ReadonlyMap<string, Buffer>): Patch {
  const patches = [...contents]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, after]) => patchOf(path, tree.read(path) ?? Buffer.alloc(0), after))
  return { text: patches.map(({ text }) => text).join(''), bytes: Buffer.concat(patches.map(({ bytes }) => bytes)) }
}
