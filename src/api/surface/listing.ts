import { LIMITS } from '../../limits/index.js'
import { compareText, groupBy, reach } from '../../model/collections.js'
import { truncate } from '../../model/text.js'
import type { Declaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { Surface } from './surface.js'
import { overloadKey, slotsOf } from './vtable.js'

const indent = (lines: string[]): string[] => lines.map((line) => (line ? `  ${line}` : line))

/** The order of fields and virtual functions is part of the interface; any other order is not. */
const isPositional = (declaration: Declaration): boolean =>
  declaration.kind === 'field' || (declaration.kind === 'function' && declaration.isVirtual === true)

function inStableOrder(declarations: readonly Declaration[]): Declaration[] {
  const rank = ({ kind }: Declaration): number =>
    kind === 'macro' ? 0 : kind === 'function' ? 3 : kind === 'variable' ? 2 : 1
  const free = declarations.filter((declaration) => !isPositional(declaration))
  return [
    ...free.sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name) || compareText(a.text, b.text)),
    ...declarations.filter(isPositional),
  ]
}

function docLines({ doc }: Declaration): string[] {
  const lines = (doc ?? '').split(/\r?\n/).map((line) =>
    line
      .replace(/^\s*(\/\/[/!]?<?|\/\*[*!]?<?|\*(?!\/))? ?/, '')
      .replace(/\s*\*+\/\s*$/, '')
      .replace(/\\$/, '')
      .trimEnd(),
  )
  return lines
    .join('\n')
    .trim()
    .split('\n')
    .filter((_, __, all) => all.join('') !== '')
    .map((line) => `/// ${line}`.trimEnd())
}

/** Prints public declarations the way a header would, without bodies. */
export class Listing {
  constructor(
    private readonly surface: Surface,
    private readonly withAbi: boolean,
  ) {}

  /** The hidden records and enums that these declarations expose. */
  private exposedBy(offered: readonly Declaration[]): Declaration[] {
    const { surface } = this
    const isExposed = (declaration: Declaration): boolean =>
      surface.isHidden(declaration) && surface.declarations.includes(declaration)
    const next = (declaration: Declaration): Declaration[] => {
      if (declaration.kind === 'record') return surface.offeredMembers(declaration)
      const target =
        declaration.kind === 'alias' || declaration.kind === 'field'
          ? surface.definitionOf(declaration.type)
          : undefined
      return target && isExposed(target) ? [target] : []
    }
    return [...reach(offered, next).keys()].filter(isExposed)
  }

  lines(belongs: (path: string) => boolean): string[] {
    const offered = this.surface.offered().filter(({ path }) => belongs(path))
    const scopes = groupBy(
      [...offered, ...this.exposedBy(offered)],
      (declaration) => (this.withAbi ? declaration.abiNamespace : undefined) ?? declaration.scope,
    )
    return [...scopes]
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([, declarations]) =>
        [...groupBy(declarations, ({ scope }) => scope)].flatMap(([scope, members]) => {
          const body = inStableOrder(members).flatMap((declaration) => this.print(declaration))
          const abi = this.withAbi && members[0].abiNamespace ? ` // inline: ${members[0].abiNamespace}` : ''
          return scope ? [`namespace ${scope} {${abi}`, ...body, '}'] : body
        }),
      )
  }

  private print(declaration: Declaration, owner?: RecordDeclaration): string[] {
    const mark = declaration.deprecated ? '[[deprecated]] ' : ''
    const facts = this.withAbi ? this.abiFacts(declaration, owner) : ''
    const note = facts && ` // ${facts}`
    const head = [...docLines(declaration)]
    switch (declaration.kind) {
      case 'macro':
        return [
          declaration.parameters
            ? `#define ${declaration.name}(${declaration.parameters.join(', ')})`
            : declaration.text,
        ]
      case 'enum': {
        const enumerators = declaration.enumerators.flatMap((one) => [
          ...docLines(one),
          `${this.withAbi ? one.text : one.name},`,
        ])
        return [...head, `${mark}${declaration.text} {${note}`, ...indent(enumerators), '};']
      }
      case 'record':
        return declaration.isComplete
          ? [...head, `${mark}${declaration.text} {${note}`, ...this.members(declaration), '};']
          : [...head, `${declaration.text};`]
      default: {
        const isNested = declaration.kind === 'field' && declaration.name.includes('.')
        const text = isNested
          ? declaration.type.declarator.replace('@', declaration.name)
          : truncate(declaration.text, LIMITS.declarationLength)
              .replace(/^(inline|extern) /, '')
              .replace(/ \/\* (requires .*) … \*\/$/, ' /* $1 */')
        return [
          ...head,
          `${mark}${declaration.kind === 'function' && declaration.role === 'friend' ? 'friend ' : ''}${text};${note}`,
        ]
      }
    }
  }

  private members(record: RecordDeclaration): string[] {
    const members = this.surface.offeredMembers(record)
    return (['public', 'protected'] as const).flatMap((access) => {
      const section = inStableOrder(members.filter((member) => member.access === access)).flatMap((member) =>
        this.print(member, record),
      )
      const label = section.length > 0 && (access === 'protected' || record.tag === 'class') ? [`${access}:`] : []
      return [...label, ...indent(section)]
    })
  }

  private abiFacts(declaration: Declaration, owner?: RecordDeclaration): string {
    if (declaration.kind === 'record' && declaration.size !== undefined)
      return `size ${declaration.size}, alignment ${declaration.alignment ?? 1}`
    if (declaration.kind === 'enum') return declaration.size === undefined ? '' : `size ${declaration.size}`
    if (declaration.kind === 'field' && declaration.offset !== undefined) {
      return declaration.bitWidth === undefined
        ? `offset ${declaration.offset / 8}`
        : `bit offset ${declaration.offset}`
    }
    const slot =
      declaration.kind === 'function' && owner
        ? slotsOf(this.surface, owner).map(overloadKey).indexOf(overloadKey(declaration))
        : -1
    return slot < 0 ? '' : `slot ${slot}`
  }
}
