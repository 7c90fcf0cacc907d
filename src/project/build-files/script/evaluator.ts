import { LIMITS } from '../../../limits/index.js'
import { sum } from '../../../model/collections.js'
import { Control } from '../control.js'
import { UnreadableBuild, type Reading } from '../reading.js'
import { UNKNOWN, type Truth, type Value } from '../facts/values.js'
import { callMethod, flat, isThing, isUnknown, operate, textOf, thing, type Data, type Thing } from './data.js'
import type { Expression, Statement } from './parser.js'

export interface Call {
  name: string
  receiver?: Thing
  args: Data[]
  named: Map<string, Data>
  /** The line of each named argument; under '', that of the call. */
  lines: ReadonlyMap<string, number>
}

type Jump = 'break' | 'continue' | 'done' | undefined

/** Runs the statements of a script. A build system adds its functions. */
export abstract class Evaluator {
  buildFile = ''
  protected variables = new Map<string, { data: Data; isCertain: boolean }>()
  readonly control: Control
  private readonly sizes = new WeakMap<Data[], { length: number; depth: number }>()

  constructor(readonly reading: Reading) {
    this.control = new Control(reading)
  }

  /** Undefined if it is no function or method of the build system. */
  protected abstract call(call: Call): Data | undefined

  get isCertain(): boolean {
    return this.control.isCertain
  }

  /** Makes whatever the current statement does uncertain. */
  unsure<T>(data: T): T {
    this.control.hasReadUncertain = true
    return data
  }

  placeOf({ lines }: Call, key: string): { buildFile: string; line: number } {
    return { buildFile: this.buildFile, line: lines.get(key) ?? lines.get('') ?? 1 }
  }

  textIn({ text, isCertain }: Value): string {
    return isCertain ? text : this.unsure(text)
  }

  variable(name: string): Data | undefined {
    const { data, isCertain } = this.variables.get(name) ?? {}
    return isCertain === false ? this.unsure(data) : data
  }

  assign(name: string, data: Data): void {
    const before = this.variables.get(name)?.data
    const isMerged = this.control.isAlternative && Array.isArray(before) && Array.isArray(data)
    this.variables.set(name, {
      data: isMerged ? this.bounded([...new Set([...before, ...data])]) : data,
      isCertain: this.isCertain,
    })
  }

  unset(name: string): void {
    if (this.isCertain) this.variables.delete(name)
  }

  /** Lists share their items, so a short script can make one that is huge when flattened. */
  private sizeOf(data: Data): { length: number; depth: number } {
    if (!Array.isArray(data))
      return { length: isThing(data) ? data.fields.size + 1 : String(data).length + 8, depth: 0 }
    const known = this.sizes.get(data)
    if (known) return known
    const parts = data.map((item) => this.sizeOf(item))
    const size = {
      length: sum(parts.map(({ length }) => length)) + 8,
      depth: parts.reduce((most, { depth }) => Math.max(most, depth), 0) + 1,
    }
    this.sizes.set(data, size)
    return size
  }

  private bounded(data: Data): Data {
    const { length, depth } = this.sizeOf(data)
    if (depth > LIMITS.buildDepth) throw new UnreadableBuild('it nests too deeply')
    this.reading.reserve(length)
    return data
  }

  private truthOf(expression: Expression): Truth {
    const before = this.control.hasReadUncertain
    this.control.hasReadUncertain = false
    const data = this.evaluate(expression)
    const truth = { holds: data === true, isCertain: this.isCertainHere(data) }
    this.control.hasReadUncertain = before
    return truth
  }

  private isCertainHere(data: Data): boolean {
    return !this.control.hasReadUncertain && !isUnknown(data)
  }

  private logical(deciding: boolean, sides: Expression[]): Data {
    let [holds, isCertain] = [!deciding, true]
    for (const side of sides) {
      const truth = this.reading.nested(() => this.truthOf(side))
      if (truth.holds === deciding && truth.isCertain) return deciding
      if (truth.holds === deciding) holds = deciding
      isCertain &&= truth.isCertain
    }
    return isCertain ? holds : this.unsure(holds)
  }

  private evaluateCall({ name, receiver, args, named, lines }: Expression & { kind: 'call' }): Data {
    const object = receiver && this.reading.nested(() => this.evaluate(receiver))
    const call = {
      name,
      lines,
      args: args.map((each) => this.evaluate(each)),
      named: new Map(named.map(([key, each]) => [key, this.evaluate(each)])),
    }
    const more = call.named.get('kwargs')
    for (const [key, data] of isThing(more) ? more.fields : []) call.named.set(key, data)
    if (object === undefined) return this.call(call) ?? UNKNOWN
    if (isThing(object) && object.type !== 'dict') return this.call({ ...call, receiver: object }) ?? UNKNOWN
    if (typeof object === 'string') this.reading.spend((object.length * this.sizeOf(call.args).length) / 16)
    return callMethod(object, name, call.args)
  }

  private evaluateOperation(expression: Expression & { kind: 'operation' }): Data {
    const { operator } = expression
    // A long chain leans to the left; it is walked without recursion.
    const operands: Expression[] = []
    let first: Expression = expression
    for (; first.kind === 'operation' && first.operator === operator; first = first.left) operands.push(first.right)
    operands.reverse()
    if (operator === 'and' || operator === 'or') return this.logical(operator === 'or', [first, ...operands])
    const start = first
    return operands.reduce<Data>(
      (left, right) => this.bounded(operate(operator, left, this.evaluate(right))),
      this.reading.nested(() => this.evaluate(start)),
    )
  }

  private valueOf(expression: Expression): Data {
    switch (expression.kind) {
      case 'literal':
        return expression.value
      case 'name':
        return this.variable(expression.text) ?? UNKNOWN
      case 'format':
        return expression.text.replace(/@(\w+)@/g, (_, name: string) =>
          textOf(this.bounded(this.variable(name) ?? UNKNOWN)),
        )
      case 'list':
        return expression.items.map((item) => this.evaluate(item))
      case 'dict':
        return {
          ...thing('dict'),
          fields: new Map(expression.entries.map(([key, value]) => [textOf(this.evaluate(key)), this.evaluate(value)])),
        }
      case 'call':
        return this.evaluateCall(expression)
      case 'operation':
        return this.evaluateOperation(expression)
      case 'choice': {
        const { holds, isCertain } = this.truthOf(expression.condition)
        const data = this.evaluate(holds ? expression.ifTrue : expression.ifFalse)
        return isCertain ? data : this.unsure(data)
      }
      case 'comprehension': {
        const over = this.evaluate(expression.over)
        return (Array.isArray(over) ? over : [UNKNOWN]).map((item) => {
          this.assign(expression.name, item)
          return this.evaluate(expression.item)
        })
      }
    }
  }

  evaluate(expression: Expression): Data {
    const data = this.bounded(this.valueOf(expression))
    return data === UNKNOWN ? this.unsure(data) : data
  }

  run(statements: readonly Statement[], isCertain = true): Jump {
    return this.control.inBlock(isCertain, () => {
      for (const statement of statements) {
        this.control.hasReadUncertain = false
        const jump = this.reading.nested(() => this.runStatement(statement))
        if (jump) return jump
      }
      return undefined
    })
  }

  private runStatement(statement: Statement): Jump {
    this.reading.spend()
    switch (statement.kind) {
      case 'expression':
        if (statement.value.kind === 'call' && statement.value.name === 'subdir_done') return 'done'
        this.evaluate(statement.value)
        return undefined
      case 'assignment': {
        const { name, isAppending, value } = statement
        const data = this.evaluate(value)
        this.assign(name, isAppending ? this.bounded(operate('+', this.variable(name) ?? UNKNOWN, data)) : data)
        return undefined
      }
      case 'if':
        return this.control.runIf(statement.branches, {
          truthOf: ({ condition }) => this.truthOf(condition),
          run: ({ body }, isCertain) => this.run(body, isCertain),
          passOver: ({ body }) => {
            this.makeUncertain(body)
          },
        })
      case 'foreach':
        return this.runForeach(statement)
      default:
        return statement.kind
    }
  }

  /** A branch that was passed over, but might have been taken, leaves what it sets uncertain. */
  private makeUncertain(statements: readonly Statement[]): void {
    for (const statement of statements) {
      this.reading.spend()
      if (statement.kind === 'if') for (const { body } of statement.branches) this.makeUncertain(body)
      else if (statement.kind === 'expression' && statement.value.kind === 'call') this.passOverCall(statement.value)
      else if (statement.kind === 'assignment') {
        const known = this.variables.get(statement.name)
        if (known && !statement.isAppending) known.isCertain = false
      }
    }
  }

  /** `conf.set('NAME', …)` may have set an entry. */
  private passOverCall({ name, receiver, args: [key] }: Expression & { kind: 'call' }): void {
    const object = receiver?.kind === 'name' ? this.variables.get(receiver.text)?.data : undefined
    if (!name.startsWith('set') || !isThing(object, 'configuration') || key?.kind !== 'literal') return
    object.fields.set(String(key.value), [flat(object.fields.get(String(key.value)))[0] ?? false, false])
  }

  private runForeach({ names, over, body }: Statement & { kind: 'foreach' }): Jump {
    const data = this.evaluate(over)
    const isCertain = this.isCertainHere(data)
    const rounds: Data[][] = isThing(data)
      ? [...data.fields]
      : (Array.isArray(data) ? data : [UNKNOWN]).map((item) => [item])
    for (const round of rounds) {
      names.forEach((name, index) => this.variables.set(name, { data: round[index] ?? UNKNOWN, isCertain: true }))
      this.reading.spend()
      const jump = this.run(body, isCertain)
      if (jump === 'done') return jump
      if (jump === 'break') break
    }
    return undefined
  }
}
