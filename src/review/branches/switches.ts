import { LIMITS } from '../../limits/index.js'
import { uniqueBy } from '../../model/collections.js'
import { atomsOf, COMPARISONS, numberIn, type Atom, type Condition } from './condition.js'
import { atomBehind, type MacroDefinition, type MacroFacts } from './macro-facts.js'
import { standardValuesOf } from './standards.js'

/** Macros to define with a value or, for null, to undefine. */
export type Switches = ReadonlyMap<string, string | null>

/** Stands for a header of the user's own. Every compiler has it, and it declares nothing. */
export const HARMLESS_HEADER = '<float.h>'
const AS_IT_IS: Switches[] = [new Map()]

/** Both at once, unless they contradict each other. `1` is how a macro is merely defined, so it yields to a value. */
export function joinSwitches(a: Switches, b: Switches): Switches | undefined {
  const joined = new Map(a)
  for (const [macro, value] of b) {
    const other = a.has(macro) ? a.get(macro) : value
    if (other === value || (other === '1' && value !== null)) joined.set(macro, value)
    else if (value !== '1' || other === null) return undefined
  }
  return joined
}

/** Works out, from the text of a condition, what might make it true. The compiler then shows whether it did. */
export class SwitchFinder {
  private steps = 0

  constructor(
    private readonly facts: MacroFacts,
    /** Lower is better. */
    private readonly costOf: (switches: Switches) => number,
  ) {}

  /** The ways to give a condition this value, best first. */
  waysTo(condition: Condition, wanted = true, depth = 0): Switches[] {
    if (this.steps++ > LIMITS.switchSteps) return []
    if (condition.kind === 'not') return this.waysTo(condition.of, !wanted, depth)
    if (condition.kind === 'atom')
      return this.facts.holds(condition) === wanted
        ? AS_IT_IS
        : this.cheapest(this.waysToFlip(condition, wanted, depth))
    const parts = condition.of.map((part) => this.waysTo(part, wanted, depth))
    return (condition.kind === 'all') === wanted ? this.allOf(parts) : this.cheapest(parts.flat())
  }

  private cheapest(ways: Switches[]): Switches[] {
    return uniqueBy(ways, (way) => JSON.stringify([...way].sort()))
      .sort((a, b) => this.costOf(a) - this.costOf(b))
      .slice(0, LIMITS.switchWays)
  }

  private allOf(parts: Switches[][]): Switches[] {
    return parts.reduce(
      (ways, next) => this.cheapest(ways.flatMap((way) => next.flatMap((other) => joinSwitches(way, other) ?? []))),
      AS_IT_IS,
    )
  }

  private valueOf(operand: string): number | undefined {
    return numberIn(operand) ?? numberIn(this.facts.definitionsOf(operand)[0]?.body ?? '')
  }

  private waysToFlip(atom: Atom, wanted: boolean, depth: number): Switches[] {
    const { macro } = atom
    // Every compiler has `__has_attribute` and its like, and what follows the test relies on that.
    if (macro === undefined || macro.startsWith('__has_') || depth > LIMITS.switchDepth) return []
    const definitions = this.facts.definitionsOf(macro)
    const direct =
      definitions.length === 0 || definitions.some(({ isDefault }) => isDefault)
        ? this.byCommandLine(macro, atom, wanted)
        : []
    // A macro that the project derives from others is turned on through those, as it would be for a user.
    const derived = definitions.flatMap((definition) => {
      const isRead = this.conditionHolds(definition.condition)
      if (!atom.comparison && !wanted)
        return isRead || definition.isDefault ? this.waysTo(definition.condition, false, depth + 1) : []
      const behind = atomBehind(atom, definition)
      const gives = behind
        ? this.waysTo(behind, wanted, depth + 1)
        : this.satisfies(atom, numberIn(definition.body) ?? 1) === wanted
          ? AS_IT_IS
          : []
      return this.allOf([gives, this.waysToReach(definition, macro, depth + 1)])
    })
    return [...derived, ...direct].filter((way) => way.size > 0)
  }

  /** A default is read only while its macro is undefined, which is not what holds after the header. */
  private waysToReach({ condition }: MacroDefinition, macro: string, depth: number): Switches[] {
    const parts = condition.kind === 'all' ? condition.of : [condition]
    return this.waysTo(
      { kind: 'all', of: parts.filter((part) => atomsOf(part).every((atom) => atom.macro !== macro)) },
      true,
      depth,
    )
  }

  private conditionHolds(condition: Condition): boolean {
    if (condition.kind === 'atom') return this.facts.holds(condition)
    if (condition.kind === 'not') return !this.conditionHolds(condition.of)
    return condition.of[condition.kind === 'all' ? 'every' : 'some']((part) => this.conditionHolds(part))
  }

  private satisfies({ comparison }: Atom, value: number): boolean | undefined {
    if (!comparison) return true
    const operand = this.valueOf(comparison.operand)
    return operand === undefined ? undefined : COMPARISONS[comparison.operator](value, operand)
  }

  private byCommandLine(macro: string, atom: Atom, wanted: boolean): Switches[] {
    const setting = this.facts.namesHeader(macro) ? HARMLESS_HEADER : '1'
    if (!atom.comparison) return [new Map([[macro, wanted ? setting : null]])]
    const operand = this.valueOf(atom.comparison.operand) ?? 0
    const candidates = standardValuesOf(macro) ?? [operand, operand + 1, operand - 1]
    const value = candidates.find((candidate) => this.satisfies(atom, candidate) === wanted)
    return value === undefined ? [] : [new Map([[macro, String(value)]])]
  }
}
