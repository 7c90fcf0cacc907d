import path from 'node:path'
import { UsageError } from '../model/errors.js'
import { isInTree } from '../model/paths.js'
import { isFile, listFolder, realPath, treePath } from '../system/files.js'
import { gccNamesFor } from './cross.js'

/** The only programs that a repository may ask for, and only from PATH. */
export const COMPILER_NAME = /^(\w[\w.]*-)*(clang(\+\+)?|gcc|g\+\+|cc|c\+\+)(-\d[\d.]*)?(-posix|-win32)?$/

export const INSTALL_CLANG =
  'Install clang 14 or later: `sudo apt-get install clang` (Debian, Ubuntu), `xcode-select --install` (macOS) or `winget install LLVM.LLVM` (Windows).'

const EXTENSION = process.platform === 'win32' ? '.exe' : ''

/** Finds programs on PATH, but never inside the repository: npm puts `node_modules/.bin` there. */
export class Programs {
  private readonly folders: string[]

  constructor(private readonly root: string) {
    this.folders = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder))
  }

  find(name: string): string | undefined {
    return this.folders
      .map((folder) => path.join(folder, name.endsWith(EXTENSION) ? name : name + EXTENSION))
      .find((file) => isFile(file) && !isInTree(treePath(this.root, realPath(file))))
  }

  /** `clang`, then the versioned ones, newest first. */
  clangs(): string[] {
    const versions = this.folders.flatMap(listFolder).flatMap((name) => /^clang-(\d+)(?:\.exe)?$/.exec(name)?.[1] ?? [])
    const names = versions.sort((a, b) => Number(b) - Number(a)).map((version) => `clang-${version}`)
    return ['clang', ...names].flatMap((name) => this.find(name) ?? [])
  }

  gccFor(triple: string): string | undefined {
    return gccNamesFor(triple).flatMap((name) => this.find(name) ?? [])[0]
  }

  /** The compiler that the user named, as a program on PATH or by its path. */
  named(name: string): string {
    const found = /[\\/]/.test(name)
      ? [path.resolve(name), path.resolve(name + EXTENSION)].find(isFile)
      : this.find(name)
    if (found) return found
    throw new UsageError(`The compiler "${name}" was not found.`, 'Install it, or name one that is on PATH.')
  }

  fallback(): string {
    const found = this.find('clang') ?? this.clangs()[0] ?? this.find('cc') ?? this.find('gcc')
    if (found) return found
    throw new UsageError('No C or C++ compiler was found on PATH (looked for clang, cc and gcc).', INSTALL_CLANG)
  }
}

/** The libclang that was installed together with this clang. Windows keeps libraries beside the programs. */
export function libclangBeside(clang: string): string | undefined {
  const prefix = path.dirname(path.dirname(realPath(clang)))
  return ['lib', 'lib64', 'bin']
    .map((name) => path.join(prefix, name))
    .flatMap((folder) =>
      listFolder(folder)
        .filter((name) => /^libclang(-\d+)?\.(so(\.[\d.]+)?|dylib|dll)$/.test(name))
        .map((name) => path.join(folder, name)),
    )
    .find(isFile)
}
