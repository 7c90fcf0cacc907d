import { LIMITS } from '../limits/index.js'
import { memoize, reach, unique } from '../model/collections.js'
import { identifiersIn } from '../model/text.js'
import type { Files } from './scan/files.js'
import type { Define } from './scan/source-file.js'

/** A word outside quotes, with its arguments if they hold no further call. */
const USE = /"[^"]*"|\b([A-Za-z_]\w*)(?:\s*\(([^()]*)\))?/g

function substitute({ parameters = [], body }: Define, args: readonly string[]): string {
  const filled = body.replace(/"[^"]*"|\w+/g, (word) => args[parameters.indexOf(word)]?.trim() ?? word)
  return filled.replace(/\s*##\s*/g, '').replace(/#\s*/g, '')
}

/** What `#include MACRO` can name, by any definition in the project's files. */
export class ComputedIncludes {
  private readonly cutShort = new Set<string>()

  constructor(
    private readonly files: Files,
    private readonly definersOf: (macro: string) => string[],
  ) {}

  private readonly definitionsOf = memoize((name: string): Define[] =>
    this.definersOf(name)
      .flatMap((path) => this.files.source(path).definitionsOf(name))
      .filter(({ body }) => body !== ''),
  )

  /** The text with one more macro replaced, in each way that this can be done. */
  private expansionsOf(text: string): string[] {
    for (const { 0: use, 1: name = '', 2: args, index } of text.matchAll(USE)) {
      const expansions = this.definitionsOf(name).flatMap((macro) => {
        if (!macro.parameters) return text.slice(0, index) + macro.body + text.slice(index + name.length)
        if (args === undefined) return []
        return text.slice(0, index) + substitute(macro, args.split(',')) + text.slice(index + use.length)
      })
      if (expansions.length > 0) return expansions
    }
    return []
  }

  /** Whether the macros of an include that was cut short hold every word of a file's name. */
  mayBeLeftOut(stem: string): boolean {
    const bodiesOf = (name: string): string[] => this.definitionsOf(name).map(({ body }) => body)
    return [...this.cutShort].some((argument) => {
      const macros = reach(identifiersIn(argument), (name) => bodiesOf(name).flatMap(identifiersIn))
      const words = new Set([argument, ...[...macros.keys()].flatMap(bodiesOf)].join(' ').split(/[^a-z\d]+/i))
      return stem.split(/[^a-z\d]+/i).every((word) => words.has(word))
    })
  }

  spellingsOf(argument: string): string[] {
    const variants = new Set([argument])
    for (const text of variants) {
      for (const expansion of this.expansionsOf(text)) {
        const fits = variants.size < LIMITS.computedIncludeExpansions && expansion.length < LIMITS.computedIncludeLength
        if (fits) variants.add(expansion)
        else if (!variants.has(expansion)) this.cutShort.add(argument)
      }
    }
    return unique(
      [...variants].flatMap((text) => /^[<"]?([\w./+-]+\.\w+)[>"]?$/.exec(text.replace(/\s/g, ''))?.[1] ?? []),
    )
  }
}
