import type { Pairing } from '../surface/pairing.js'
import type { Surface } from '../surface/surface.js'
import type { Suspicion } from './comparison.js'

/** Older libclangs print `f(void)` as `f()`, which in C is another declaration. Stored listings keep that spelling. */
export function withEmptyPrototypes({ base, head }: Pairing, suspicion: Suspicion): Suspicion {
  if (base.language !== 'c') return suspicion
  const spelled = (surface: Surface, text: string | undefined): string | undefined =>
    text?.replace(/\b(\w+)\(\)/, (call, name: string) =>
      surface.lookup(name).some((one) => one.kind === 'function' && !one.isUnprototyped) ? `${name}(void)` : call,
    )
  return { ...suspicion, before: spelled(base, suspicion.before), after: spelled(head, suspicion.after) }
}
