import type { Conventions } from '../../conventions/conventions.js'
import { lazy, memoize, unique } from '../../model/collections.js'
import { baseName, folderOf, isBuildFile, isWithin, stemOf } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import type { Files } from '../scan/files.js'

const DRAFT_NAMES: Record<string, string> = {
  '0x': '11',
  '1y': '14',
  '1z': '17',
  '2a': '20',
  '2b': '23',
  '2c': '26',
  '98': '03',
}

export interface StandardEvidence {
  /** Years, ascending: 11, 17. */
  years: number[]
  /** The build asks for these, not just for at least these. */
  exact: boolean
  buildFile: string
}

/** What the build files say. They are read as text and never run. */
export class BuildFiles {
  constructor(
    private readonly files: Files,
    readonly conventions: Conventions,
  ) {}

  readonly paths = lazy(() =>
    [...this.files.tree.entries.keys()].filter(
      (path) => isBuildFile(path) && !this.conventions.isVendored(path) && !this.files.isAmbient(path),
    ),
  )

  readonly textOf = memoize((path: string) =>
    this.files
      .text(path)
      .replace(/\r\n?/g, '\n')
      .replace(/(^|[ \t])#.*/gm, '$1'),
  )

  private readonly wordsOf = memoize(
    (path: string) => new Set(identifiersIn(this.textOf(path).replace(/[-/]D(?=\w)/g, ' '))),
  )

  /** The first build file that holds this text, in any letter case. */
  mentioning(text: string): string | undefined {
    return this.paths().find((path) => this.textOf(path).toLowerCase().includes(text.toLowerCase()))
  }

  namesFolder(buildFile: string, folder: string): boolean {
    return this.textOf(buildFile)
      .split(/[\s"'(),;]+/)
      .some(
        (word) =>
          word
            .replace(/^-I|\/$/g, '')
            .split('/')
            .at(-1) === baseName(folder),
      )
  }

  /** The build file that makes the compiler read this header first. A precompiled header does not count. */
  forcing(header: string): string | undefined {
    return this.paths().find((path) =>
      [...this.textOf(path).matchAll(/(?<=[\s"'=:])(?:-include[\s"',;]+|[-/]FI\s*)([^\s"',;]+\.h\w*)/g)].some(
        ([, named = '']) => baseName(named) === baseName(header),
      ),
    )
  }

  /** The build files that may apply to a file, nearest first. */
  private governing(file: string): string[] {
    return this.paths()
      .filter(
        (path) =>
          isWithin(file, folderOf(path)) || (/\.(cmake|mk|bzl)$/.test(path) && !this.conventions.isAuxiliary(path)),
      )
      .sort((a, b) => Number(isWithin(file, folderOf(b))) - Number(isWithin(file, folderOf(a))) || b.length - a.length)
  }

  private readonly standardsIn = memoize((path: string) => {
    const years = (pattern: RegExp): number[] =>
      [...this.textOf(path).matchAll(pattern)].map(([, year = '']) => Number(DRAFT_NAMES[year] ?? year))
    return {
      exact: years(
        /(?:CXX_STANDARD[ \t"]+|std\s*[=:][ \t'"]*(?:c|gnu)\+\+|AX_CXX_COMPILE_STDCXX[_([ ]+)(\d[\da-z])\b/g,
      ),
      least: years(/\bcxx_std_(\d\d)/g),
    }
  })

  cppStandard(file: string): StandardEvidence | undefined {
    const found = this.governing(file)
      .map((path) => ({ path, ...this.standardsIn(path) }))
      .filter(({ exact, least }) => exact.length + least.length > 0)
    if (!found[0]) return undefined
    return {
      years: unique(found.flatMap(({ exact, least }) => [...exact, ...least])).sort((a, b) => a - b),
      exact: found.some(({ exact, path }) => exact.length > 0 && isWithin(file, folderOf(path))),
      buildFile: found[0].path,
    }
  }

  /** The only language that the nearest `project()` declares. */
  soleLanguage(file: string): 'c' | 'c++' | undefined {
    const declaration =
      this.governing(file)
        .map((path) => /\bproject\s*\(\s*\S+([^)]*)\)/i.exec(this.textOf(path))?.[1])
        .find(Boolean) ?? ''
    const hasC = /(^|\s)C(\s|$)|'c'/.test(declaration)
    const hasCpp = /\bCXX\b|'cpp'/.test(declaration) || (hasC && this.mentioning('enable_language') !== undefined)
    return hasC === hasCpp ? undefined : hasC ? 'c' : 'c++'
  }

  /** How the build seems to define a macro: its value if that is plain, and where. */
  definitionOf(macro: string): { value?: string; buildFile: string } | undefined {
    const buildFile = this.paths().find((path) => this.wordsOf(path).has(macro))
    if (!buildFile) return undefined
    const value = new RegExp(`(?:[-/]D|[\\s("'])${macro}=([\\w.]*)(?=[\\s)"']|$)`).exec(this.textOf(buildFile))?.[1]
    return { buildFile, ...(value !== undefined && { value }) }
  }

  /** The file that a header of this spelling is generated from. */
  readonly templateOf = memoize((spelling: string): string | undefined => {
    const name = baseName(spelling)
    const stem = stemOf(name)
    const extension = name.slice(stem.length)
    const origins = [
      ...this.conventions.templateEndings.map((ending) => name + ending),
      ...[`.in${extension}`, `${extension}in`, '.in', '.cmake.in'].map((ending) => stem + ending),
      `${stem.replace(/(\.grpc)?\.pb(-c)?$/, '')}.proto`,
      `${stem.replace(/_generated$/, '')}.fbs`,
      `${stem.replace(/^ui_/, '')}.ui`,
      ...['.y', '.yy', '.ypp'].map((ending) => stem.replace(/\.tab$/, '') + ending),
      stem.endsWith('.capnp') ? stem : '',
    ]
    return origins.flatMap((origin) => this.files.named(origin))[0]
  })
}
