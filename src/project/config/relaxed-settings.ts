import { isDeepStrictEqual } from 'node:util'
import { SEVERITIES, type Level } from '../../model/finding.js'
import { code } from '../../model/text.js'
import { ENVIRONMENT_IDS } from './defaults.js'
import type { Settings } from './schema.js'

const rank = (level: Level): number => [...SEVERITIES, 'off'].indexOf(level)

/** Settings that decide what is looked at, so that any new value may hide something. */
const DECISIVE = [
  'public',
  'flags',
  'language',
  'prelude',
  'compiler',
  'compile-commands',
  'paths',
  'released',
  'accept-label',
  'api-snapshot',
] as const

const secondsOf = ({ 'time-limit': seconds = 0 }: Settings): number => (seconds === 0 ? Infinity : seconds)

/** The ways in which new settings let more pass than the old ones. */
export function loosenings(before: Settings, after: Settings, defaultLevel: (id: string) => Level): string[] {
  const gained = <T>(old: readonly T[], now: readonly T[]): T[] =>
    now.filter((item) => !old.some((other) => isDeepStrictEqual(item, other)))
  return [
    ...Object.keys({ ...before.rules, ...after.rules }).flatMap((id) => {
      const [old, now] = [before.rules[id] ?? defaultLevel(id), after.rules[id] ?? defaultLevel(id)]
      return rank(now) > rank(old) ? `${code(id)} goes from ${old} to ${now}` : []
    }),
    ...gained(before.exclude, after.exclude).map((glob) => `${code(glob)} is excluded`),
    ...gained(before.accept, after.accept).map(({ symbol }) => `a break of ${code(symbol)} is accepted`),
    ...gained(before.unstable, after.unstable).map((name) => `${code(name)} is declared unstable`),
    ...gained(before.sealed, after.sealed).map((name) => `${code(name)} is declared sealed`),
    ...gained(before.includes.ignore, after.includes.ignore).map((glob) => `includes of ${code(glob)} are ignored`),
    ...gained(after.configurations, before.configurations).map(
      ({ name }) => `the configuration ${code(name)} is dropped or altered`,
    ),
    ...gained(after.clients, before.clients).map((glob) => `${code(glob)} is no longer among the clients`),
    ...ENVIRONMENT_IDS.filter((id) => before.environments[id] !== false && after.environments[id] === false).map(
      (id) => `the environment ${code(id)} is turned off`,
    ),
    ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
    ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
    ...(secondsOf(after) < secondsOf(before) ? ['`time-limit` is lowered'] : []),
    ...DECISIVE.filter((key) => !isDeepStrictEqual(before[key], after[key])).map((key) => `${code(key)} is changed`),
  ]
}
