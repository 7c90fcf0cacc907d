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

export interface Usage {
  references: Reference[]
  /** The records that the file itself declares, and the namespaces that it names. */
  ownNames: string[]
  /** What every including translation unit would define again. */
  definitions: { name: string; line: number; kind: 'function' | 'variable' }[]
  /** Using-directives at global scope. */
  usingDirectives: { namespace: string; line: number }[]
}
