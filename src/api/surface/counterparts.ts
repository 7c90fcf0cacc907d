import type {
  Declaration,
  EnumDeclaration,
  FunctionDeclaration,
  RecordDeclaration,
  Type,
} from '../../toolchain/clang/declarations.js'
import type { Surface } from './surface.js'

export const isTag = (declaration: Declaration): declaration is RecordDeclaration | EnumDeclaration =>
  declaration.kind === 'record' || declaration.kind === 'enum'

/** A specialisation is named by its arguments, but not by what it calls its parameters or by those left to default. */
export function specialisationKey(
  key: string,
  { kind, qualified, template = [] }: Declaration,
  surface: Surface,
): string {
  if (kind !== 'record' || !key.endsWith('>')) return key
  const names = template.map(({ name }) => name)
  const primary = surface.lookup(qualified.replace(/<.*/s, ''))[0]?.template ?? []
  return primary
    .reduceRight(
      (rest, { default: fallback }) =>
        fallback === undefined ? rest : rest.replace(new RegExp(`, ${fallback.replace(/\W/g, '\\$&')} ?>$`), '>'),
      key,
    )
    .replaceAll(' >', '>')
    .replace(/(?<=<.*)\b\w+/g, (word) => (names.includes(word) ? `$${names.indexOf(word)}` : word))
}

/** Tells whether a type or function of the base is the same as one of the head, where types may have new names. */
export class Counterparts {
  /** Types that live on under another name. */
  protected readonly renames = new Map<string, string>()

  constructor(
    readonly base: Surface,
    readonly head: Surface,
  ) {
    this.findRenames()
  }

  private findRenames(): void {
    for (const before of this.base.all()) {
      const old = before.kind === 'alias' ? this.base.definitionOf(before.type) : before
      if (!old || !isTag(old) || old.template || this.head.lookup(old.qualified).some(isTag)) continue
      const [name] = this.head.lookup(before.qualified).flatMap((now) => this.typeNamedBy(now) ?? [])
      if (name !== undefined) this.renames.set(old.qualified, name)
    }
  }

  /** The record or enum that an alias or a macro of the head stands for. */
  private typeNamedBy(now: Declaration): string | undefined {
    if (now.kind === 'macro') return this.head.lookup(now.body).some(isTag) ? now.body : undefined
    return now.kind === 'alias' && now.type.names ? now.type.canonical : undefined
  }

  /** A canonical type of the base, as the head would spell it. */
  translate(canonical: string): string {
    return this.renames.size === 0
      ? canonical
      : canonical.replace(/\w+(::\w+)*/g, (name) => this.renames.get(name) ?? name)
  }

  isSameType(before: Type, after: Type): boolean {
    return this.translate(before.canonical) === after.canonical
  }

  hasSameParameters(before: FunctionDeclaration, after: FunctionDeclaration): boolean {
    return (
      before.parameters.length === after.parameters.length &&
      Boolean(before.isVariadic) === Boolean(after.isVariadic) &&
      before.parameters.every(
        ({ type }, index) => this.translate(type.canonical) === after.parameters[index]?.type.canonical,
      )
    )
  }

  /** From 1000 on, it is the same overload. */
  protected likeness(before: Declaration, after: Declaration): number {
    if (before.kind !== 'function' || after.kind !== 'function') return Number(before.text === after.text)
    const isSameOverload =
      this.hasSameParameters(before, after) &&
      before.qualifiers === after.qualifiers &&
      before.specialisation === after.specialisation &&
      !before.template === !after.template
    const shared = before.parameters.filter(
      ({ type }, index) => this.translate(type.canonical) === after.parameters[index]?.type.canonical,
    ).length
    const details = Number(before.text === after.text) * 2 + Number(this.isSameType(before.result, after.result))
    return isSameOverload
      ? 1000 + details
      : shared * 2 - Math.abs(before.parameters.length - after.parameters.length) + details
  }
}
