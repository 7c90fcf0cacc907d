import type { Location } from '../../model/finding.js'

export type Access = 'public' | 'protected' | 'private'

export interface Type {
  /** Equal for equal types, however they were spelled. Template parameters read `$depth_index`. */
  canonical: string
  /** How a client would declare `@` with this type, keeping the library's aliases. */
  declarator: string
  category: 'void' | 'arithmetic' | 'enum' | 'pointer' | 'callback' | 'lvalue' | 'rvalue' | 'array' | 'record' | 'other'
  /** As the header spells it, if the declarator holds template parameters. */
  written?: string
  /** The qualified names that the declarator uses. */
  mentions: string[]
  /** For an integer or an enum. An enum has no sign of its own: a negative enumerator can change it. */
  integer?: { size: number; isSigned?: boolean }
  /** The record, enum or class template that it is. */
  names?: string
  /** For a function or a pointer to one. */
  signature?: { result: Type; parameters: Type[] }
}

export interface TemplateParameter {
  name: string
  kind: 'type' | 'value' | 'template'
  isPack: boolean
  /** The type of a value parameter. */
  type?: string
  default?: string
}

/** Where a name is written, in bytes. */
export interface NamePlace {
  path: string
  offset: number
}

export interface Common extends Location {
  /** Where it is declared, and where it is defined if that is elsewhere. */
  places?: NamePlace[]
  name: string
  /** Without inline namespaces. */
  qualified: string
  /** The qualified name of what holds it; '' at global scope. */
  scope: string
  /** The enclosing namespaces up to the last inline one, if there is any. */
  abiNamespace?: string
  access: Access
  /** The declaration as the compiler prints it, without a body. */
  text: string
  deprecated?: boolean
  /** For a function or a record. */
  isNodiscard?: boolean
  doc?: string
  template?: TemplateParameter[]
}

export interface Parameter {
  type: Type
  default?: string
  /** The default, evaluated. */
  value?: string
}

export interface FunctionDeclaration extends Common {
  kind: 'function'
  role: 'free' | 'friend' | 'method' | 'constructor' | 'destructor' | 'conversion' | 'guide'
  parameters: Parameter[]
  result: Type
  /** Of `this`: "const", "const &", "&&". */
  qualifiers: string
  /** The arguments of an explicit specialisation, with their angle brackets. */
  specialisation?: string
  isVariadic?: boolean
  /** C's `f()`, which says nothing about the parameters. */
  isUnprototyped?: boolean
  isStatic?: boolean
  isVirtual?: boolean
  isPure?: boolean
  isFinal?: boolean
  /** The classes whose functions it overrides. */
  overrides?: string[]
  isDeleted?: boolean
  isExplicit?: boolean
  isConstexpr?: boolean
  isNoexcept?: boolean
  /** Named by a using-declaration. */
  isBorrowed?: boolean
  /** The symbol that clients link against; none for inline functions and templates. */
  symbol?: string
  /** Its signature has a type that no other translation unit can name. */
  hasLocalType?: boolean
  isHidden?: boolean
  /** An attribute or pragma makes it visible even where the build hides symbols. */
  isExported?: boolean
  convention: number
}

export interface VariableDeclaration extends Common {
  kind: 'variable'
  type: Type
  value?: string
  isConst?: boolean
  isConstexpr?: boolean
  isThreadLocal?: boolean
  isExported?: boolean
  symbol?: string
}

export interface FieldDeclaration extends Common {
  kind: 'field'
  type: Type
  /** In bits. */
  offset?: number
  bitWidth?: number
  size?: number
  initializer?: string
  /** The macro that writes its name. */
  wrapper?: string
}

export interface Base {
  type: Type
  access: Access
  isVirtual: boolean
}

export interface RecordDeclaration extends Common {
  kind: 'record'
  tag: 'struct' | 'class' | 'union'
  /** How a client names the type: in C, with its keyword. */
  spelling: string
  isComplete: boolean
  isFinal?: boolean
  isSpecialisation?: boolean
  bases: Base[]
  members: Declaration[]
  size?: number
  alignment?: number
}

export interface EnumeratorDeclaration extends Common {
  kind: 'enumerator'
  /** Unknown inside a template. */
  value?: string
  isExplicit: boolean
}

export interface EnumDeclaration extends Common {
  kind: 'enum'
  spelling: string
  isScoped: boolean
  underlying: string
  size?: number
  enumerators: EnumeratorDeclaration[]
}

export interface AliasDeclaration extends Common {
  kind: 'alias'
  type: Type
  size?: number
}

export interface MacroDeclaration extends Common {
  kind: 'macro'
  /** Absent for an object-like macro. */
  parameters?: string[]
  /** Tokens, separated by one space. */
  body: string
}

/** Known by name and text alone. `using` covers namespace aliases and using-declarations of templates. */
export interface OpaqueDeclaration extends Common {
  kind: 'concept' | 'variable-template' | 'using'
  /** The namespace or enum whose names a `using namespace` or `using enum` brings in, as it is written there. */
  nominates?: string
}

export type Declaration =
  | FunctionDeclaration
  | VariableDeclaration
  | FieldDeclaration
  | RecordDeclaration
  | EnumDeclaration
  | EnumeratorDeclaration
  | AliasDeclaration
  | MacroDeclaration
  | OpaqueDeclaration
