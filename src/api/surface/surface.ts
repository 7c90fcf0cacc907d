import type { Conventions } from '../../conventions/conventions.js'
import type { PrivateNames } from '../../conventions/declaration-names.js'
import { groupBy, lazy, memoize, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { code } from '../../model/text.js'
import type {
  Access,
  Declaration,
  EnumDeclaration,
  FieldDeclaration,
  FunctionDeclaration,
  MacroDeclaration,
  RecordDeclaration,
  Type,
} from '../../toolchain/clang/declarations.js'
import { argumentsOf, instantiated, withArguments } from './base-templates.js'
import type { FileTokens } from '../../project/scan/tokens.js'

const ACCESS_ORDER: Access[] = ['public', 'protected', 'private']
export const isNarrower = (a: Access, b: Access): boolean => ACCESS_ORDER.indexOf(a) > ACCESS_ORDER.indexOf(b)

export const fieldsOf = (record: RecordDeclaration): FieldDeclaration[] =>
  record.members.filter((member) => member.kind === 'field')
export const functionsOf = (record: RecordDeclaration): FunctionDeclaration[] =>
  record.members.filter((member) => member.kind === 'function')

export const requiredArguments = ({ parameters }: FunctionDeclaration): number =>
  parameters.filter(({ type, default: fallback }) => fallback === undefined && !type.canonical.endsWith('...')).length

/** The name that a member is looked up by; constructors keep it when their class is renamed. */
export function memberKey(declaration: Declaration): string {
  const isSpecial =
    declaration.kind === 'function' && (declaration.role === 'constructor' || declaration.role === 'destructor')
  return isSpecial ? `(${declaration.role})` : declaration.name
}

/** Declarations with the enumerators that they put into the same scope. */
export const withEnumerators = (declarations: readonly Declaration[]): Declaration[] =>
  declarations.concat(
    declarations
      .filter((one): one is EnumDeclaration => one.kind === 'enum' && !one.isScoped)
      .flatMap(({ enumerators }) => enumerators),
  )

const isPlainConstant = ({ parameters, body }: MacroDeclaration): boolean => !parameters && /^[-~( ]*[\d"']/.test(body)

export interface Visibility {
  isHiddenFile: (path: string) => boolean
  /** Vendored or generated: not compared, but clients do write its types. */
  isForeignFile: (path: string) => boolean
  guardOf: (path: string) => string | undefined
  names: PrivateNames
  tokensOf: (path: string) => FileTokens
}

/** What a client reaches by including one header. */
export class Surface {
  constructor(
    readonly declarations: readonly Declaration[],
    readonly language: Language,
    private readonly visibility: Visibility,
    private readonly conventions: Conventions,
  ) {}

  /** Every declaration, members included. */
  readonly all = lazy(() => {
    const all: Declaration[] = []
    const add = (declaration: Declaration): void => {
      all.push(declaration)
      if (declaration.kind === 'record') declaration.members.forEach(add)
      if (declaration.kind === 'enum') declaration.enumerators.forEach(add)
    }
    this.declarations.forEach(add)
    return all
  })

  private readonly byName = lazy(() => groupBy(this.all(), ({ qualified }) => qualified))
  readonly symbols = lazy(
    () => new Set(this.all().flatMap((declaration) => ('symbol' in declaration ? (declaration.symbol ?? []) : []))),
  )

  readonly namespaces = lazy(() => {
    const scopes = unique(this.declarations.map(({ scope }) => scope)).map((scope) => scope.split('::'))
    return new Set(scopes.flatMap((parts) => parts.map((_, index) => parts.slice(0, index + 1).join('::'))))
  })

  lookup(qualified: string): Declaration[] {
    return this.byName().get(qualified) ?? []
  }

  private readonly bySimpleName = lazy(() => groupBy(this.all(), ({ name }) => name))

  /** The declarations of a name, in any scope. */
  named(name: string): Declaration[] {
    return this.bySimpleName().get(name) ?? []
  }

  private readonly owners = lazy(
    () =>
      new Map(
        this.all().flatMap((one) => (one.kind === 'record' ? one.members.map((member) => [member, one] as const) : [])),
      ),
  )

  ownerOf(member: Declaration): RecordDeclaration | undefined {
    return this.owners().get(member)
  }

  tokensOf(path: string): FileTokens {
    return this.visibility.tokensOf(path)
  }

  /** The tokens that a declaration is written with, body included. Those of a record leave out its members, fields aside. */
  readonly codeOf = memoize((declaration: Declaration): string[] => {
    if (declaration.kind === 'macro') return declaration.body.split(' ')
    if (declaration.kind === 'enumerator') return []
    const inner = declaration.kind === 'record' ? declaration.members.filter(({ kind }) => kind !== 'field') : []
    return (declaration.places ?? []).flatMap(({ path, offset }) =>
      this.tokensOf(path).declarationAt(
        offset,
        inner.flatMap(({ places = [] }) => places.filter((place) => place.path === path)),
      ),
    )
  })

  /** Whether the name is the library's own business. A public declaration can still expose what it names. */
  isHidden(declaration: Declaration): boolean {
    const { name, scope, path } = declaration
    const { names } = this.visibility
    if (
      this.visibility.isHiddenFile(path) ||
      scope
        .replace(/<.*>/, '')
        .split('::')
        .some((part) => this.conventions.isDetailName(part))
    )
      return true
    if (names.isPrivate(name, declaration.kind)) return true
    return (
      declaration.kind === 'macro' &&
      (names.isPrivateMacro(name, isPlainConstant(declaration)) || name === this.visibility.guardOf(path))
    )
  }

  /** The part of its name that suggests that it is private. */
  privateMarkOf({ name, kind, scope }: Declaration): string | undefined {
    const marked = /^(?:\w+::)*?(_\w*)/.exec(scope)
    if (marked && this.namespaces().has(marked[0])) return `the namespace ${code(marked[1] ?? '')}`
    return this.visibility.names.doubtAbout(name, kind)
  }

  /** Whether a client has no business writing this type. */
  mentionsHidden(type: Type): boolean {
    return type.mentions.some((name) => {
      const found = this.lookup(name).filter(({ kind }) => kind !== 'function')
      const isSecret = (declaration: Declaration): boolean =>
        declaration.access === 'private' ||
        (this.isHidden(declaration) && !this.visibility.isForeignFile(declaration.path))
      return found.length > 0 && found.every(isSecret)
    })
  }

  readonly offered = lazy(() => this.declarations.filter((declaration) => !this.isHidden(declaration)))

  /** The record or enum of the tree that a type is. */
  definitionOf(type: Type): RecordDeclaration | EnumDeclaration | undefined {
    const candidates = [...this.lookup(type.canonical.replace(/^const /, '')), ...this.lookup(type.names ?? '\0')]
    return candidates.find((declaration) => declaration.kind === 'record' || declaration.kind === 'enum')
  }

  recordOf(type: Type): RecordDeclaration | undefined {
    const definition = this.definitionOf(type)
    return definition?.kind === 'record' ? definition : undefined
  }

  /** A record's bases in the tree, nearest first, each with the access that it is inherited with. */
  readonly ancestorsOf = memoize((record: RecordDeclaration) => {
    const found = [{ record, access: 'public' as Access, args: [] as string[] }]
    for (const { record: derived, access, args } of found) {
      for (const base of derived.bases) {
        const ancestor = this.recordOf(base.type)
        if (!ancestor || found.some((other) => other.record === ancestor)) continue
        found.push({
          record: ancestor,
          access: isNarrower(base.access, access) ? base.access : access,
          args: ancestor.template && !ancestor.isSpecialisation ? argumentsOf(withArguments(base.type, args)) : [],
        })
      }
    }
    return found.slice(1)
  })

  private readonly byBase = lazy(() =>
    groupBy(
      this.all().flatMap((record) => (record.kind === 'record' ? record.bases.map((base) => ({ record, base })) : [])),
      ({ base }) => (base.access === 'public' ? this.recordOf(base.type) : undefined),
    ),
  )

  derivedFrom(base: RecordDeclaration): RecordDeclaration[] {
    return (this.byBase().get(base) ?? []).map(({ record }) => record)
  }

  /** The members that a record inherits from the chosen bases and does not hide. */
  inheritedBy(record: RecordDeclaration, from: (base: RecordDeclaration) => boolean = () => true): Declaration[] {
    const taken = new Set(withEnumerators(record.members).map(memberKey))
    return this.ancestorsOf(record).flatMap(({ record: base, access, args }) => {
      const members = base.members.filter(
        (member) => !taken.has(memberKey(member)) && !/^\(|^operator=$/.test(memberKey(member)),
      )
      for (const member of members) if (member.name !== '') taken.add(member.name)
      return from(base)
        ? members
            .map((member) => instantiated(member, args))
            .map((member) => (isNarrower(access, member.access) ? { ...member, access } : member))
        : []
    })
  }

  /** The members that are API of this record; those of a public base are that base's. */
  offeredMembers(record: RecordDeclaration): Declaration[] {
    const { names } = this.visibility
    return [...record.members, ...this.inheritedBy(record, (base) => this.isHidden(base))].filter((member) => {
      const canBeOverridden =
        member.kind === 'function' && member.isVirtual === true && !member.overrides && !record.isFinal
      if (member.access === 'private') return canBeOverridden
      if (member.kind === 'field' && (names.isPlaceholder(member.name) || names.marksPrivate(member.wrapper ?? '')))
        return false
      return (member.access === 'public' || !record.isFinal) && !names.isPrivate(member.name, member.kind)
    })
  }
}
