import { memoize, reach } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import { opensBranch } from './directives.js'
import type { Files } from './files.js'
import type { Define } from './source-file.js'

/** The files whose raw text seems to define each macro. It rules most of a tree out without scanning and keeping it. */
export function possibleDefiners(files: Files, paths: Iterable<string>): (macro: string) => string[] {
  const definers = new Map<string, Set<string>>()
  for (const path of paths) {
    for (const [, name = ''] of files.text(path).matchAll(/#[ \t]*define[ \t]+(\w+)/g)) {
      // A copy, because a slice of a string keeps all of it alive.
      if (!definers.get(name)?.add(path)) definers.set(Buffer.from(name).toString(), new Set([path]))
    }
  }
  return (macro) => [...(definers.get(macro) ?? [])]
}

/** The macros that some files define, in any conditional branch. */
export class Macros {
  private readonly paths: string[]

  constructor(
    private readonly files: Files,
    paths: Iterable<string>,
  ) {
    this.paths = [...paths]
  }

  /** In the order of the files. */
  readonly definitionsOf = memoize((name: string): (Define & { path: string })[] =>
    this.paths.flatMap((path) =>
      this.files
        .source(path)
        .definitionsOf(name)
        .map((define) => ({ ...define, path })),
    ),
  )

  has(name: string): boolean {
    return this.definitionsOf(name).length > 0
  }

  /** The bodies of a macro, and of the macros that those name. */
  expansionsOf(name: string): string[] {
    const bodiesOf = (macro: string): string[] => this.definitionsOf(macro).map(({ body }) => body)
    return [...reach([name], (macro) => bodiesOf(macro).flatMap(identifiersIn)).keys()].flatMap(bodiesOf)
  }

  mayExpandTo(name: string, pattern: RegExp): boolean {
    return this.expansionsOf(name).some((body) => pattern.test(body))
  }

  /** Whether an `#if` or its like names the macro. */
  isTested(name: string): boolean {
    return this.paths.some((path) =>
      this.files.source(path).directives.some((one) => opensBranch(one) && identifiersIn(one.argument).includes(name)),
    )
  }
}
