import type { Declaration, FunctionDeclaration, RecordDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { ClientHabits } from '../surface/samples/client-habits.js'
import type { Site } from '../surface/pairs.js'
import type { Surface } from '../surface/surface.js'
import { substitute, type Instance } from '../surface/samples/template-samples.js'
import { pureFunctionsOf } from '../surface/vtable.js'
import { probes, probesFor, type Probe } from './probe.js'

// Constraint violations that older C compilers let pass with a warning.
const STRICT_C =
  '#pragma GCC diagnostic error "-Wincompatible-pointer-types"\n#pragma GCC diagnostic error "-Wint-conversion"\n'

/** Clients take an array, or a reference to one, as a pointer or with `auto`: they do not repeat its length. */
export const decayed = (type: Type): Type => ({
  ...type,
  declarator: type.declarator.replace(/(?:@|\(&@\))\[\w*\](\[)?/, (_, next?: string) => (next ? '(*@)[' : '*@')),
})

/** Writes client code against the declarations of the base. */
export class Client {
  readonly isC: boolean

  constructor(
    readonly surface: Surface,
    readonly habits: ClientHabits,
    /** The year of the C++ standard. */
    readonly standard: number,
    /** Whether the project says that users never derive from a class. */
    readonly isSealed: (type: string) => boolean,
  ) {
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

  private overriderOf(method: FunctionDeclaration, holder: Instance): string {
    const tail = `${method.qualifiers ? ` ${method.qualifiers}` : ''}${method.isNoexcept ? ' noexcept' : ''}`
    if (method.role === 'destructor') return '~Witness() override;'
    const signature = `${method.name}(${method.parameters.map(({ type }) => this.declare(type, '', holder)).join(', ')})${tail}`
    return `${method.role === 'conversion' ? signature : this.declare(method.result, signature, holder)} override;`
  }

  overrides(method: FunctionDeclaration, site: Site): Probe[] {
    if (!method.isVirtual || method.isFinal || !site.record || !this.canDeriveFrom(site.record.before)) return []
    return probesFor(
      'overrides',
      site.holders,
      (holder) => `struct Witness : ${holder.type} {\n  ${this.overriderOf(method, holder)}\n};`,
    )
  }

  canDeriveFrom(record: RecordDeclaration): boolean {
    const constructors = record.members.filter(
      (member) => member.kind === 'function' && member.role === 'constructor' && !member.isDeleted,
    )
    return (
      !record.isFinal &&
      !this.isSealed(record.qualified) &&
      (constructors.length === 0 || constructors.some(({ access }) => access !== 'private'))
    )
  }

  /** A class that implements all that the old one demanded. */
  implementations(record: RecordDeclaration, instances: readonly Instance[]): Probe[] {
    const members = (holder: Instance): string =>
      pureFunctionsOf(this.surface, record)
        .map((method) => `\n  ${this.overriderOf(method, holder)}`)
        .join('')
    return probesFor(
      'derived classes',
      instances,
      (holder) =>
        `struct Witness : ${holder.type} {${members(holder)}\n};\n${this.assertion('!__is_abstract(Witness)')}`,
    )
  }

  /** Reading a field, variable or enumerator, and writing it where that was allowed. */
  accesses(declaration: Declaration & { type?: Type }, site: Site): Probe[] {
    return probesFor('uses', site.holders, (holder) => {
      const { type } = declaration
      const at = (object: string): string =>
        object && declaration.kind === 'field' ? object + declaration.name : this.nameOf(declaration, holder)
      const within = (use: (place: string) => string, parameters: string[] = []): string =>
        this.inScopeOf(declaration, holder, parameters, (object) => use(at(object)))
      const mention = within((place) => `(void)${place};`)
      if (!type || this.surface.mentionsHidden(type) || type.canonical.includes('(unnamed)')) return mention
      if (type.category === 'array') {
        const pointer = this.declare(decayed(type), 'first', holder)
        return [mention, this.strictly(within((place) => `${pointer} = ${place};`))]
      }
      const value = this.declare(type, 'value', holder)
      return [
        mention,
        this.strictly(within((place) => `${value} = ${place};`)),
        this.strictly(within((place) => `${place} = value;`, [value])),
      ]
    })
  }

  /** A use of the name alone, which needs no arguments. */
  mentions(declaration: Declaration, site: Site): Probe[] {
    const name = declaration.name.replace(/(?<=\w)<.*/s, '')
    if (this.isC) return probes('uses', [this.body([], `(void)${name};`)])
    if (declaration.text.startsWith('namespace '))
      return probes('uses', [`namespace witness = ${declaration.qualified};`])
    const hasNoName =
      /^operator\W/.test(name) ||
      ('role' in declaration && declaration.role !== 'free' && declaration.role !== 'method')
    return probesFor('uses', hasNoName ? [] : site.holders, ({ type }) =>
      type
        ? `struct Witness : ${type} { using ${type}::${name}; };`
        : `namespace witness { using ${declaration.scope}::${name}; }`,
    )
  }
}
