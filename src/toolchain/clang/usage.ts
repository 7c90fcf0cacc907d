export interface Reference {
  name: string
  line: number
  column: number
  /** The files that declare it, its definition first. */
  declaredIn: string[]
  /** Not spelled in this file: the type of an expression, or part of a macro from elsewhere. */
  implicit?: boolean
  /** The declaration that would be enough for this use. */
  forward?: string
}

/** A function at global scope that the file declares for the linker to find elsewhere. */
export interface Prototype {
  name: string
  line: number
  /** The first and last line of the declaration. */
  first: number
  last: number
}

export interface Definition {
  name: string
  line: number
  /** A C function that is only `inline` has no definition for the linker; the others have one in every unit. */
  kind: 'function' | 'variable' | 'extern-inline' | 'only-inline'
  /** Tells overloads apart. */
  type: string
  /** What stands before the name. */
  leader: string
}

export interface Usage {
  references: Reference[]
  /** The records that the file itself declares, and the namespaces that it names. */
  ownNames: string[]
  /** Those that will not link. */
  definitions: Definition[]
  /** For a source file: the symbols of all the functions that it defines. */
  definedSymbols: string[]
  prototypes: Prototype[]
  /** Using-directives at global scope. */
  usingDirectives: { namespace: string; line: number }[]
}
