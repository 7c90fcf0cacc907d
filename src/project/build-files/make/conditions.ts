/** Undefined where it is unknown; both branches are then read. */
export type Outcome = boolean | undefined

const not = (outcome: Outcome): Outcome => (outcome === undefined ? undefined : !outcome)
const either = (a: Outcome, b: Outcome): Outcome => (a === true || b === true ? true : a === false ? b : undefined)

/** The conditionals that are open at a line of a Makefile or a shell script. */
export class Conditionals {
  /** `wasTaken`: whether an earlier branch of the same conditional was. */
  private readonly branches: { holds: Outcome; wasTaken: Outcome }[] = []

  get depth(): number {
    return this.branches.length
  }

  get isActive(): boolean {
    return this.branches.every(({ holds }) => holds !== false)
  }

  get isCertain(): boolean {
    return this.branches.every(({ holds }) => holds)
  }

  open(holds: Outcome): void {
    this.branches.push({ holds, wasTaken: false })
  }

  /** `else`, or with a condition, `elif`. */
  otherwise(holds: Outcome): void {
    const earlier = this.branches.pop()
    const wasTaken = either(earlier?.wasTaken, earlier?.holds)
    if (earlier) this.branches.push({ wasTaken, holds: not(either(wasTaken, not(holds))) })
  }

  closeTo(depth: number): void {
    this.branches.splice(Math.max(0, depth))
  }
}

/** The outcome of `test` commands whose variables are expanded. */
export function outcomeOfTest(line: string): Outcome {
  const text = line.replace(/\\\n/g, ' ')
  const alternatives = text.split(/\|\||\s-o\s/).map((one) => one.split(/&&|\s-a\s/))
  if (!/^\s*test\s/.test(text) || (text.includes('||') && text.includes('&&'))) return undefined
  const outcomeOf = (comparison: string): Outcome => {
    const words = (comparison.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) => word.replace(/["']/g, ''))
    const [left, operator, right, more] = words[0] === 'test' ? words.slice(1) : words
    if (right === undefined)
      return left === '-z' || left === '-n' ? ((operator ?? '') === '') === (left === '-z') : undefined
    if (more !== undefined || !/^(==?|!=|-eq|-ne)$/.test(operator ?? '')) return undefined
    return (left === right) !== (operator === '!=' || operator === '-ne')
  }
  return alternatives.map((all) => not(all.map(outcomeOf).map(not).reduce(either))).reduce(either)
}
