import { memoize } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { DEFAULTS } from './defaults.js'
import { globMatcher, matchesSymbol } from './globs.js'
import type { Settings } from './schema.js'

export interface PathSettings {
  flags: string[]
  language?: Language
  prelude: string[]
}

export class Config {
  constructor(
    readonly settings: Settings = DEFAULTS,
    readonly file?: string,
    /** The line of a key in the file. */
    readonly lineOf: (...keys: PropertyKey[]) => number = () => 1,
    /** Paths and globs in the settings start here. */
    readonly folder = '',
  ) {}

  readonly matcher = memoize((globs: readonly string[]) => globMatcher(globs, this.folder))

  /** For globs of includes, which match a spelling or a path from the root. */
  readonly includeMatcher = memoize((globs: readonly string[]) =>
    globMatcher(globs.map((glob) => glob.replace(/(?<=^!?)[<"]|[>"]$/g, ''))),
  )

  isExcluded(path: string): boolean {
    return this.matcher(this.settings.exclude)(path) || this.entriesFor(path).some(({ exclude }) => exclude)
  }

  /** Whether `unstable` names a header, a symbol, or the class or namespace that holds it. */
  isUnstable(symbol: string, path: string): boolean {
    const { unstable } = this.settings
    const scopes = [...symbol.matchAll(/::|\.|$/g)].map(({ index }) => symbol.slice(0, index))
    return this.matcher(unstable)(path) || unstable.some((name) => scopes.some((scope) => matchesSymbol(name, scope)))
  }

  readonly isSealed = (type: string): boolean => this.settings.sealed.some((name) => matchesSymbol(name, type))

  private entriesFor(path: string): Settings['paths'] {
    return this.settings.paths.filter(({ match }) => this.matcher(match)(path))
  }

  forPath(path: string): PathSettings {
    const layers = [this.settings, ...this.entriesFor(path)]
    return {
      flags: layers.flatMap(({ flags }) => flags),
      language: layers.findLast(({ language }) => language)?.language,
      prelude: layers.flatMap(({ prelude }) => prelude),
    }
  }
}
