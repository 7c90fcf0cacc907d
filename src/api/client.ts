import type { Declaration, FunctionDeclaration, RecordDeclaration, Type } from '../clang/declarations.js'
import { unique } from '../model/collections.js'
import { bind, instancesOf, substitute, type Binding, type Instance } from './instances.js'
import type { Site } from './pairing.js'
import type { Surface } from './surface.js'
import { pureFunctionsOf } from './vtable.js'

/** A few lines that a user of the old declaration could have written. Every name they declare begins with "witness". */
export interface Probe {
  code: string
  /** What stops compiling if this does: "calls", "overrides". */
  stands: string
}

// Constraint violations that older C compilers let pass with a warning.
const STRICT_C =
  '#pragma GCC diagnostic error "-Wincompatible-pointer-types"\n#pragma GCC diagnostic error "-Wint-conversion"\n'
const BINARY_OPERATOR = /^operator ?([-+*/%^&|<>=!]{1,3}|<=>)$/

export const probes = (stands: string, codes: string[]): Probe[] => unique(codes).map((code) => ({ code, stands }))

/** Writes client code against the declarations of the base. */
export class Client {
  readonly isC: boolean

  constructor(private readonly surface: Surface) {
    this.isC = surface.language === 'c'
  }

  declare(type: Type, name: string, instance: Instance): string {
    return substitute(type.declarator, instance).replace(name ? '@' : / ?@/, name)
  }

  /** A function that holds the statements. */
  body(parameters: string[], statements: string): string {
    return `void witness(${parameters.join(', ') || (this.isC ? 'void' : '')}) { ${statements} }`
  }

  strictly(code: string): string {
    return this.isC ? STRICT_C + code : code
  }

  assertion(condition: string): string {
    return `${this.isC ? '_Static_assert' : 'static_assert'}(${condition}, "");`
  }

  /** Statements with the access that a member needs; `use` gets the way to reach a non-static one. */
  inScopeOf(
    member: Declaration,
    holder: Instance,
    parameters: string[],
    use: (object: string) => string,
    self = `${holder.type} &self`,
  ): string {
    if (member.access === 'protected')
      return `struct Witness : ${holder.type} {\n  ${this.body(parameters, use('this->'))}\n};`
    const isStatic =
      member.kind === 'function'
        ? member.isStatic === true || member.role === 'friend' || member.role === 'constructor'
        : member.kind !== 'field'
    if (!holder.type || isStatic) return this.body(parameters, use(''))
    return this.isC
      ? this.body([`${holder.type} *self`, ...parameters], use('self->'))
      : this.body([self, ...parameters], use('self.'))
  }

  /** How a client writes the name of something that is not a type. */
  nameOf(declaration: Declaration, holder: Instance): string {
    return holder.type ? `${holder.type}::${declaration.name}` : declaration.qualified
  }

  private parametersOf(callee: FunctionDeclaration, instance: Instance, count = callee.parameters.length): string[] {
    return callee.parameters.slice(0, count).map(({ type }, index) => this.declare(type, `a${index}`, instance))
  }

  /** The template arguments that a call must spell because they cannot be deduced. */
  private explicitArguments(callee: FunctionDeclaration, binding: Binding): string {
    const isDeduced = (name: string, index: number): boolean =>
      callee.parameters.some(
        ({ type }) =>
          type.canonical.includes(`$${binding.depth - 1}_${index}`) ||
          (name !== '' && new RegExp(`\\b${name}\\b`).test(type.canonical)),
      )
    const needed = (callee.template ?? []).findLastIndex(
      (parameter, index) => parameter.default === undefined && !parameter.isPack && !isDeduced(parameter.name, index),
    )
    return callee.specialisation ?? (needed < 0 ? '' : `<${binding.values.slice(0, needed + 1).join(', ')}>`)
  }

  /** A call as an expression. Operators are written as operators, so it does not matter where they are declared. */
  callOf(callee: FunctionDeclaration, binding: Binding, object: string, args: string[]): string {
    const self =
      object === 'self.' && callee.qualifiers.endsWith('&&')
        ? 'std::move(self)'
        : object === 'self.'
          ? 'self'
          : '(*this)'
    const operands = object ? [self, ...args] : args
    const operator = BINARY_OPERATOR.exec(callee.name)?.[1]
    if (operator && operands.length === 2 && !/^(\+\+|--)$/.test(operator)) return `(${operands.join(` ${operator} `)})`
    if (operator && operands.length === 1 && operator !== '->') return `(${operator}${operands.join()})`
    if (callee.role === 'constructor') return `${binding.type}(${args.join(', ')})`
    if (callee.role === 'conversion') return `static_cast<${this.declare(callee.result, '', binding)}>(${self})`
    const name = object
      ? `${object === 'self.' ? `${self}.` : object}${callee.name}`
      : callee.role === 'friend'
        ? callee.name
        : this.nameOf(callee, binding)
    return `${name}${this.explicitArguments(callee, binding)}(${args.join(', ')})`
  }

  /** Calls with every argument, with the fewest, with temporaries, and with the result put to use. */
  calls(callee: FunctionDeclaration, site: Site): Probe[] {
    if (callee.access === 'private' || callee.isDeleted) return []
    const required = callee.parameters.filter((parameter) => parameter.default === undefined).length
    // Clients pass such a type only by conversion, which we cannot imitate.
    const firstHidden = callee.parameters.findIndex(({ type }) => this.surface.mentionsHidden(type))
    const counts = unique([firstHidden < 0 ? callee.parameters.length : firstHidden, required]).filter(
      (count) => count >= required && (firstHidden < 0 || count <= firstHidden),
    )
    const bindings = site.holders.flatMap((holder) => bind(holder, callee.template))
    return probes(
      'calls',
      bindings.flatMap((binding) => counts.flatMap((count) => this.callsWith(callee, binding, count))),
    )
  }

  private callsWith(callee: FunctionDeclaration, binding: Binding, count: number): string[] {
    const parameters = this.parametersOf(callee, binding, count)
    const passed = callee.parameters.slice(0, count)
    const argumentLists = [
      passed.map(({ type }, index) => (type.category === 'rvalue' ? `std::move(a${index})` : `a${index}`)),
      passed.map(({ type }, index) => (this.isC || type.category === 'lvalue' ? `a${index}` : `std::move(a${index})`)),
      passed.map(({ type }, index) =>
        /^(const )?std::basic_string(_view)?<char\b[^*&]*>( &)?$/.test(type.canonical) &&
        (type.category !== 'lvalue' || type.canonical.startsWith('const'))
          ? '"text"'
          : `a${index}`,
      ),
    ].map((list) => (callee.isVariadic ? [...list, '0'] : list))
    const self = `${callee.qualifiers.startsWith('const') ? 'const ' : ''}${binding.type} &self`
    const within = (use: (object: string) => string): string => this.inScopeOf(callee, binding, parameters, use, self)
    // Naming a template's call does not instantiate its body, which may not suit our sample types.
    const isTemplate = binding.depth > 0
    const statement = (call: string): string =>
      isTemplate
        ? `typedef decltype(${call}) WitnessResult;`
        : `${call.startsWith('(') || callee.role === 'constructor' ? '(void)' : ''}${call};`

    if (callee.role === 'destructor')
      return [
        this.body([`${binding.type} *self`], 'delete self;'),
        `struct Witness : ${binding.type} { ~Witness() {} };`,
      ].slice(callee.access === 'public' ? 0 : 1)
    const derived =
      callee.role === 'constructor' && !isTemplate
        ? [
            `struct Witness : ${binding.type} {\n  Witness(${parameters.join(', ')}) : ${binding.type}(${argumentLists[0]?.join(', ') ?? ''}) {}\n};`,
          ]
        : []
    if (callee.role === 'constructor' && callee.access === 'protected') return derived
    const braced = (args: string[]): string => `${binding.type}{${args.join(', ')}}`
    // With one argument, `T(a)` would be a cast, which allows more than a construction.
    const call = (object: string, args: string[]): string =>
      callee.role === 'constructor' && args.length === 1 && isTemplate
        ? braced(args)
        : this.callOf(callee, binding, object, args)
    const plain = argumentLists.map((args) => within((object) => statement(call(object, args))))
    const usesResult =
      callee.result.category !== 'void' && callee.role !== 'constructor' && !this.surface.mentionsHidden(callee.result)
    const result = (object: string): string => {
      const value = call(object, argumentLists[0] ?? [])
      return isTemplate
        ? `void (*take)(${this.declare(callee.result, '', binding)}); ${statement(`take(${value})`)}`
        : `${this.declare(callee.result, 'result', binding)} = ${value};`
    }
    return [...plain, ...(usesResult ? [within(result)] : []), ...derived]
  }

  /** Uses of a constructor or conversion function that never name it. */
  implicitConversions(callee: FunctionDeclaration, site: Site): Probe[] {
    if (
      callee.isExplicit ||
      callee.access !== 'public' ||
      (callee.role !== 'constructor' && callee.role !== 'conversion')
    )
      return []
    const codes = site.holders
      .flatMap((holder) => bind(holder, callee.template))
      .flatMap((binding) => {
        const isConversion = callee.role === 'conversion'
        const required = Math.max(
          callee.parameters.filter((parameter) => parameter.default === undefined).length,
          Math.min(1, callee.parameters.length),
        )
        const args = callee.parameters
          .slice(0, required)
          .map(({ type }, index) => (type.category === 'rvalue' ? `std::move(a${index})` : `a${index}`))
        const parameters = isConversion ? [`${binding.type} &self`] : this.parametersOf(callee, binding, required)
        const target = isConversion ? this.declare(callee.result, '', binding) : binding.type
        const value = isConversion ? 'self' : args.length === 1 ? args.join() : `{${args.join(', ')}}`
        if (callee.parameters.some(({ type }) => this.surface.mentionsHidden(type))) return []
        return this.body(
          parameters,
          binding.depth > 0
            ? `void (*take)(${target}); typedef decltype(take(${value})) WitnessResult;`
            : `${target} value = ${value};`,
        )
      })
    return probes('implicit conversions', codes)
  }

  private overriderOf(method: FunctionDeclaration, holder: Instance): string {
    const tail = `${method.qualifiers ? ` ${method.qualifiers}` : ''}${method.isNoexcept ? ' noexcept' : ''}`
    if (method.role === 'destructor') return '~Witness() override;'
    const signature = `${method.name}(${method.parameters.map(({ type }) => this.declare(type, '', holder)).join(', ')})${tail}`
    return `${method.role === 'conversion' ? signature : this.declare(method.result, signature, holder)} override;`
  }

  overrides(method: FunctionDeclaration, site: Site): Probe[] {
    if (!method.isVirtual || method.isFinal || !site.record || !this.canDeriveFrom(site.record.before)) return []
    return probes(
      'overrides',
      site.holders.map((holder) => `struct Witness : ${holder.type} {\n  ${this.overriderOf(method, holder)}\n};`),
    )
  }

  canDeriveFrom(record: RecordDeclaration): boolean {
    const constructors = record.members.filter(
      (member) => member.kind === 'function' && member.role === 'constructor' && !member.isDeleted,
    )
    return !record.isFinal && (constructors.length === 0 || constructors.some(({ access }) => access !== 'private'))
  }

  /** A class that implements all that the old one demanded. */
  implementations(record: RecordDeclaration, instances: readonly Instance[]): Probe[] {
    const members = (holder: Instance): string =>
      pureFunctionsOf(this.surface, record)
        .map((method) => `\n  ${this.overriderOf(method, holder)}`)
        .join('')
    return probes(
      'derived classes',
      instances.map(
        (holder) =>
          `struct Witness : ${holder.type} {${members(holder)}\n};\n${this.assertion('!__is_abstract(Witness)')}`,
      ),
    )
  }

  /** Reading a field, variable or enumerator, and writing it where that was allowed. */
  accesses(declaration: Declaration & { type?: Type }, site: Site): Probe[] {
    const codes = site.holders.flatMap((holder) => {
      const { type } = declaration
      const at = (object: string): string =>
        object && declaration.kind === 'field' ? object + declaration.name : this.nameOf(declaration, holder)
      const within = (use: (place: string) => string, parameters: string[] = []): string =>
        this.inScopeOf(declaration, holder, parameters, (object) => use(at(object)))
      const mention = within((place) => `(void)${place};`)
      if (!type || this.surface.mentionsHidden(type) || type.canonical.includes('(unnamed)')) return mention
      if (type.category === 'array') {
        const pointer = this.declare(
          { ...type, declarator: type.declarator.replace(/@\[\w*\](?=\[)/, '(*@)').replace(/@\[\w*\]/, '*@') },
          'first',
          holder,
        )
        return [mention, this.strictly(within((place) => `${pointer} = ${place};`))]
      }
      const value = this.declare(type, 'value', holder)
      return [
        mention,
        this.strictly(within((place) => `${value} = ${place};`)),
        this.strictly(within((place) => `${place} = value;`, [value])),
      ]
    })
    return probes('uses', codes)
  }

  /** The plainest use of a declaration of any kind. */
  uses(declaration: Declaration, site: Site): Probe[] {
    const named = (write: (type: string) => string): string[] =>
      site.holders.flatMap((holder) =>
        instancesOf(declaration, [holder]).map(({ type }) =>
          declaration.access === 'protected' ? this.inScopeOf(declaration, holder, [], () => write(type)) : write(type),
        ),
      )
    switch (declaration.kind) {
      case 'function':
        return [
          ...this.calls(declaration, site),
          ...this.implicitConversions(declaration, site),
          ...this.overrides(declaration, site),
        ]
      case 'field':
      case 'variable':
      case 'enumerator':
        return this.accesses(declaration, site)
      case 'macro':
        return probes('uses', [`#ifndef ${declaration.name}\n#error "${declaration.name} is needed"\n#endif`])
      case 'record':
      case 'enum':
        return probes('uses', [
          ...named((type) => `unsigned long witness = sizeof(${type});`).filter(() => !declaration.template),
          ...named((type) => `typedef ${type} Witness;`),
        ])
      case 'alias':
        return probes(
          'uses',
          named((type) => `typedef ${type} Witness;`),
        )
      default:
        return this.mentions(declaration, site)
    }
  }

  /** A use of the name alone, which needs no arguments. */
  mentions(declaration: Declaration, site: Site): Probe[] {
    const name = declaration.name.replace(/(?<=\w)<.*/s, '')
    if (this.isC) return probes('uses', [this.body([], `(void)${name};`)])
    if (declaration.text.startsWith('namespace '))
      return probes('uses', [`namespace witness = ${declaration.qualified};`])
    const codes = site.holders.map(({ type }) =>
      type
        ? `struct Witness : ${type} { using ${type}::${name}; };`
        : `namespace witness { using ${declaration.scope}::${name}; }`,
    )
    return /^operator\W/.test(name) ||
      ('role' in declaration && declaration.role !== 'free' && declaration.role !== 'method')
      ? []
      : probes('uses', codes)
  }
}
