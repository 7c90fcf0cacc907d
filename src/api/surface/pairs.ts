import type { Declaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { Instance } from './samples/template-samples.js'

/** Where two declarations were met. */
export interface Site {
  /** The public name of the record or enum that holds them; '' at namespace scope. */
  owner: string
  /** The ways to write that type, made when they are first asked for. */
  readonly holders: readonly Instance[]
  /** It is a template, or lies in one. */
  isTemplate: boolean
  record?: { before: RecordDeclaration; after: RecordDeclaration }
}

export interface Kept<D extends Declaration = Declaration> {
  before: D
  after: D
  site: Site
  /** The name that clients know it by. */
  symbol: string
  /** Clients cannot write its name; only its layout is exposed. */
  isUnnameable?: boolean
  /** For a type: the ways to write it. */
  readonly instances: readonly Instance[]
}

export interface Removed<D extends Declaration = Declaration> {
  before: D
  site: Site
  symbol: string
  /** What bears the name now: other overloads, or a declaration of another kind. */
  namesakes: Declaration[]
  /** What it was probably renamed to. */
  successor?: Declaration
}

export interface Added {
  after: Declaration
  site: Site
  symbol: string
  /** What bore the name before, and still does. */
  namesakes: Declaration[]
}
