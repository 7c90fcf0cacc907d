import { inMiB, LIMITS } from '../../limits/index.js'
import { groupBy, lazy } from '../../model/collections.js'
import { blankComments, blankLiterals, DIRECTIVE, LITERAL, withoutSplices } from '../../model/lexical.js'
import { identifiersIn } from '../../model/text.js'
import { decode, encodingOf } from '../../system/files.js'
import { readBraces } from './braces.js'
import {
  depthOf,
  directiveBefore,
  lineCounter,
  macroNameOf,
  opensBranch,
  scanDirectives,
  type Directive,
} from './directives.js'
import { findGuard, type Guard } from './guard.js'

// This scan only proposes: where to look, what to try, which files to lay out. Compilers decide.

export interface Include {
  /** Undefined when a macro gives the name. */
  spelling?: string
  angled: boolean
  line: number
  lastLine: number
  /** False if it is certain that only directives come before it. */
  mayFollowCode: boolean
  /** The branches that hold it, outermost first, the guard left out. */
  branches: Directive[]
}

/** One `#define`. */
export interface Define {
  name: string
  /** Undefined for a macro that takes none. */
  parameters?: string[]
  body: string
  directive: Directive
}

function defineOf(directive: Directive): Define {
  const [, name = '', parameters, body = ''] = /^(\w*)(?:\(([^)]*)\))?([^]*)/.exec(directive.argument) ?? []
  return { name, parameters: parameters?.split(',').map((one) => one.trim()), body: body.trim(), directive }
}

export interface Comment {
  line: number
  text: string
}

export const asWritten = ({ spelling = '', angled }: Pick<Include, 'spelling' | 'angled'>): string =>
  angled ? `<${spelling}>` : `"${spelling}"`

interface Scan {
  text: string
  code: string
  comments: Comment[]
  directives: Directive[]
  defect?: { reason: string; remedy: string }
}

const tooLarge = (reason: string): Scan => ({
  text: '',
  code: '',
  comments: [],
  directives: [],
  defect: { reason, remedy: 'Split it, or list it under `exclude`.' },
})

function scanText(text: string): Scan {
  const comments: Comment[] = []
  const lineAt = lineCounter(text)
  try {
    const code = blankComments(text, (comment, offset) => comments.push({ line: lineAt(offset), text: comment }))
    return { text, code, comments, directives: scanDirectives(code) }
  } catch (error) {
    // A pattern runs out of stack on millions of backslashes in one token.
    if (error instanceof RangeError) return tooLarge('has a comment, literal or directive that is too long to read')
    throw error
  }
}

function scan(bytes: Buffer): Scan {
  if (bytes.length > LIMITS.fileBytes) return tooLarge(`is larger than ${inMiB(LIMITS.fileBytes)}`)
  const scanned = scanText(decode(bytes).replace(/\r\n?/g, '\n'))
  if (depthOf(scanned.directives) > LIMITS.conditionalDepth)
    return tooLarge(`nests conditionals more than ${LIMITS.conditionalDepth} deep`)
  const defect = { reason: 'is saved as UTF-16, which gcc and clang do not read', remedy: 'Save it as UTF-8.' }
  return encodingOf(bytes).startsWith('utf16') ? { ...scanned, defect } : scanned
}

export class SourceFile {
  readonly text: string
  /** The text without comments; lines and columns are kept. */
  readonly code: string
  readonly comments: Comment[]
  readonly directives: Directive[]
  /** Why no compiler can be given this file. */
  readonly defect?: Scan['defect']

  constructor(bytes: Buffer) {
    const { text, code, comments, directives, defect } = scan(bytes)
    this.text = text
    this.code = code
    this.comments = comments
    this.directives = directives
    this.defect = defect
  }

  readonly lines = lazy(() => this.text.split('\n'))
  readonly codeLines = lazy(() => this.code.split('\n'))

  /** The code with empty strings: a word in one is no use of a name. */
  unquoted(): string {
    return blankLiterals(this.code)
  }

  readonly unquotedLines = lazy(() => this.unquoted().split('\n'))

  readonly braces = lazy(() => readBraces(this.code, this.directives))

  /** The code without directives, literals and `extern "C"` wrappers. */
  body(): string {
    return this.braces().body
  }

  readonly bodyLines = lazy(() => this.body().split('\n'))
  readonly guard: () => Guard = lazy(() => findGuard(this))
  readonly identifiers = lazy(() => new Set(identifiersIn(this.unquoted().replace(/^[ \t]*#[ \t]*include.*/gm, ''))))

  /** Equal for two versions that differ only in comments and layout. */
  readonly essence = lazy(() =>
    this.code
      .replace(DIRECTIVE, (directive) => `${withoutSplices(directive)}\0`)
      .replace(new RegExp(`(${LITERAL})|\\s+`, 'g'), (_, literal: string | undefined) => literal ?? ' ')
      .replace(/ ?\0 ?/g, '\0')
      .trim()
      .concat(this.text.match(/R"[^\s()\\]{0,16}\(/) ? this.text : ''),
  )

  private readonly firstCodeLine = lazy(() => {
    const offset = this.code.search(/^(?![ \t]*(#|extern[ \t]*"C"[ \t]*\{[ \t]*$)).*[;{]/m)
    return offset < 0 ? Infinity : lineCounter(this.code)(offset)
  })

  /** The operands of `#embed`, in any spelling of it; undefined for one that a macro gives. */
  readonly embeds = lazy(() =>
    [...withoutSplices(this.code).matchAll(/embed\b(?<=#\s*embed)\s*(?:[<"]([^>"\n]+))?/g)].map(([, name]) => name),
  )

  readonly includes = lazy((): Include[] =>
    this.directives
      .filter(({ name }) => /^(include(_next)?|import)$/.test(name))
      .map(({ argument, line, lastLine, parent }) => {
        const [, angled, quoted] = /^(?:<([^>]+)>|"([^"]+)")/.exec(argument) ?? []
        return {
          spelling: angled ?? quoted,
          angled: angled !== undefined,
          mayFollowCode: line >= this.firstCodeLine(),
          line,
          lastLine,
          branches: this.branchesUpFrom(parent),
        }
      }),
  )

  private readonly allDefines = lazy(() => this.directives.filter(({ name }) => name === 'define').map(defineOf))
  private readonly definesByName = lazy(() => groupBy(this.allDefines(), ({ name }) => name))

  /** In any branch, without the one that closes the guard. */
  readonly defines = lazy(() => this.allDefines().filter(({ directive }) => directive !== this.guard().definition))

  /** In any branch, the guard's too. */
  definitionsOf(macro: string): Define[] {
    return this.definesByName().get(macro) ?? []
  }

  hasMacro(macro: string): boolean {
    return this.definesByName().has(macro)
  }

  /** The names after `#undef`, from a line on. */
  undefines(fromLine = 1): string[] {
    return this.directives.filter(({ name, line }) => name === 'undef' && line >= fromLine).map(macroNameOf)
  }

  /** The innermost conditional branch that holds a line, be it the guard. */
  branchAt(line: number): Directive | undefined {
    const last = directiveBefore(this.directives, line)
    return last && opensBranch(last) ? last : last?.parent
  }

  /** The conditional branches that hold a line. */
  branchesAt(line: number): Directive[] {
    return this.branchesUpFrom(this.branchAt(line))
  }

  /** Whether it has `#pragma once` or tests a guard macro, soundly or not. */
  attemptsGuard(): boolean {
    return this.guard().pragmaOnce || this.guard().macro !== undefined
  }

  /** Whether it has `#pragma once` or a guard that also defines a macro. */
  completesGuard(): boolean {
    return this.guard().pragmaOnce || this.guard().definition !== undefined
  }

  private branchesUpFrom(innermost: Directive | undefined): Directive[] {
    const branches: Directive[] = []
    for (let branch = innermost; branch; branch = branch.parent) {
      if (branch !== this.guard().opening) branches.push(branch)
    }
    return branches.reverse()
  }

  private readonly commentsByLine = lazy(() => groupBy(this.comments, ({ line }) => line))

  readonly iwyuComments = lazy(() => this.comments.filter(({ text }) => text.includes('IWYU pragma:')))

  /** The comments that begin on a line. */
  commentAt(line: number): string {
    return (this.commentsByLine().get(line) ?? []).map(({ text }) => text).join(' ')
  }
}

/** The operands of `__has_include`; undefined for one that a macro gives. */
export const probedHeaders = (code: string): (string | undefined)[] =>
  [...code.matchAll(/(?:has_include|HAS_INCLUDE)\w*\s*\(\s*(?:[<"]([^>"\n]+)[>"])?/g)].map(([, name]) => name)
