import { memoizeWeakly } from '../../model/collections.js'
import { outlineOf } from './outline.js'
import type { SourceFile } from './source-file.js'

const WEIGHTS = { namespace: 0, forward: 1, definition: 2 }

export const declaredNames = memoizeWeakly(
  (file: SourceFile) => new Map([...outlineOf(file).names()].map(([name, kind]) => [name, WEIGHTS[kind]])),
)
