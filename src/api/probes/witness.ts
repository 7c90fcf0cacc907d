import { unique } from '../../model/collections.js'
import { standardHeadersOf } from '../../project/stdlib/standard-symbols.js'
import { SAMPLE_DECLARATIONS } from '../surface/samples/sample-types.js'

/** Includes for the standard names in some code. They come first, so that it neither relies on the library's nor meets its macros. */
export function includesFor(codes: readonly string[]): string[] {
  const names = unique(codes.flatMap((code) => code.match(/\bstd::\w+/g) ?? []))
  return unique(names.flatMap((name) => standardHeadersOf(name, 'c++').slice(0, 1)))
    .sort()
    .map((header) => `#include <${header}>\n`)
}

/** A probe after the sample types that it names. */
export function withSamples(code: string): string {
  const named = unique(code.match(/\bWitness\w+/g) ?? [])
  return [...named.flatMap((name) => SAMPLE_DECLARATIONS[name] ?? []), code].join('\n')
}

/** A probe as a file of its own. */
export const asWitness = (include: string, code: string): string =>
  `${includesFor([code]).join('')}${include}${withSamples(code)}\n`
