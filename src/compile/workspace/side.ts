import fs from 'node:fs'
import path from 'node:path'
import type { Abort } from '../../model/abort.js'
import { unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { Edit } from '../../model/finding.js'
import { folderOf, isInTree } from '../../model/paths.js'
import { editedFiles } from '../../project/edits/edits.js'
import type { Project } from '../../project/project.js'
import { macroNameOf } from '../../project/scan/directives.js'
import type { TemporaryFolder } from '../../system/cleanup.js'
import { realPath, statOf, toPosix } from '../../system/files.js'
import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import { parserArguments } from '../../toolchain/parsers.js'
import type { Compilation, Toolchain } from '../../toolchain/toolchain.js'
import { preludeOf, searchFolders, shadowsIn, type FileFlags } from '../flags/file-flags.js'
import { stubFiles } from '../flags/stubs.js'
import { readsOutside, refusalFor, withoutOutsideText, type Folders } from './outside-reads.js'
import { STUB_FOLDER, writeStubs } from './stub-folder.js'
import type { Tools } from './tools.js'

/** Generated code to compile with the flags of a file. */
export interface GeneratedSource {
  fileFlags: FileFlags
  source: string
  /** Files of the tree that it includes, besides that file. */
  alsoReads?: string[]
  /** For `compile`: run just the preprocessor, which also lists the pragmas that switch state. */
  onlyPreprocesses?: boolean
  /** For `compile`: another than the project's. */
  compiler?: Toolchain
}

interface Result {
  errors: Diagnostic[]
  aborted?: Abort
}

/** A project where a compiler can see it: the work tree itself, or a copy of just the files that are needed. */
export class Side {
  private copy?: TemporaryFolder
  private readonly copied = new Set<string>()

  constructor(
    readonly project: Project,
    readonly tools: Tools,
    /** For the head of a change, and its edited copies. */
    readonly base?: Side,
  ) {}

  /** Runs `work` on this side as it would be with the files rewritten. */
  async rewritten<T>(contents: ReadonlyMap<string, Buffer>, work: (side: Side) => Promise<T>): Promise<T> {
    const side = new Side(this.project.edited(contents), this.tools, this.base)
    try {
      return await work(side)
    } finally {
      side.copy?.remove()
    }
  }

  edited<T>(edits: readonly Edit[], work: (side: Side) => Promise<T>): Promise<T> {
    return this.rewritten(editedFiles(this.project.tree, edits), work)
  }

  private layOut(files: readonly string[]): string {
    const { tree, files: index } = this.project
    if (tree.isWorkTree) return tree.root
    const isNew = !this.copy
    const root = (this.copy ??= this.tools.newFolder()).path
    const create = (file: string, write: (at: string) => void): void => {
      if (this.copied.has(file) || file.split('/').includes('..')) return
      this.copied.add(file)
      fs.mkdirSync(path.join(root, folderOf(file)), { recursive: true })
      write(path.join(root, file))
    }
    for (const file of files) {
      create(file, (at) => {
        fs.writeFileSync(at, tree.read(file) ?? '')
      })
    }
    // Only links that stay inside, so that nothing is ever written or read through one.
    for (const [link, target] of isNew ? index.links() : []) {
      if (!isInTree(target) || fs.existsSync(path.join(root, link))) continue
      create(link, (at) => {
        fs.symlinkSync(path.join(root, target), at)
      })
    }
    return root
  }

  /** Runs a compiler or a parser through the cache, and keeps foreign text out of what it says. */
  private async run<T extends Result>(
    { fileFlags, alsoReads = [] }: GeneratedSource,
    toolchain: Toolchain,
    flags: string[],
    step: {
      inputs: (footprint: string[]) => unknown
      execute: (cwd: string, footprint: string[], stubFlags: string[]) => Promise<T | undefined>
      filesOf: (result: T) => string[]
      refuse: (aborted: Abort) => T
    },
  ): Promise<T | undefined> {
    const { project, tools } = this
    const facts = await toolchain.facts(fileFlags.dialect.language.value, flags)
    const searched = searchFolders(fileFlags)
    const { dialect } = fileFlags
    const stubs = dialect.stubs && stubFiles(dialect.stubs, dialect.language.value)
    const folders: Folders = {
      toolchain: [...facts.includeFolders, ...(stubs ? [STUB_FOLDER] : [])],
      named: searched.filter((folder) => !isInTree(folder)).map((folder) => toPosix(realPath(folder))),
    }
    const entries = [fileFlags.file, ...alsoReads, ...fileFlags.prelude.map(({ value }) => value)].filter((file) =>
      project.tree.has(file),
    )
    const refusal = refusalFor(project, entries, folders)
    if (refusal) return step.refuse(refusal)

    const footprint = project.graph
      .footprint([...entries, ...searched.filter(isInTree).flatMap((folder) => shadowsIn(project, folder))])
      .sort()
    const compute = async (): Promise<T | undefined> => {
      const written = stubs && writeStubs(tools, stubs)
      const raw = await tools.onCore(() => step.execute(this.layOut(footprint), footprint, written?.flags ?? []))
      const result = raw && written ? written.renameIn(raw) : raw
      if (result?.aborted?.kind === 'crashed') tools.crashed.set(fileFlags.file, result.aborted.wasKilled === true)
      if (!result || result.aborted) return result
      const files = step.filesOf(result)
      return readsOutside(project, files, folders)
        ? step.refuse({ kind: 'reads-outside' })
        : { ...result, errors: withoutOutsideText(project, result.errors, files, folders) }
    }
    if (!tools.cache) return compute()
    const inputs = [
      toolchain.identity(),
      facts.name,
      flags,
      fileFlags.dialect.language.value,
      stubs,
      step.inputs(footprint),
      footprint.map((file) => [file, project.files.digest(file)]),
    ]
    return tools.cache.obtain(
      inputs,
      { project, folders: [...folders.named, ...folders.toolchain] },
      compute,
      step.filesOf,
    )
  }

  async compile(generated: GeneratedSource): Promise<Compilation> {
    const { fileFlags } = generated
    const toolchain = generated.compiler ?? this.tools.compilerFor(fileFlags.dialect)
    const flags = await this.tools.flagsFor(toolchain, fileFlags)
    const source = preludeOf(fileFlags) + generated.source
    const refuse = (aborted: Abort): Compilation => ({ errors: [], files: [], aborted })
    const result = await this.run(generated, toolchain, flags, {
      inputs: () => [source, generated.onlyPreprocesses ?? false],
      execute: (cwd, _, stubFlags) =>
        this.tools.compile(toolchain, {
          cwd,
          language: fileFlags.dialect.language.value,
          flags: [...stubFlags, ...flags],
          source,
          seconds: this.tools.seconds,
          ...(generated.onlyPreprocesses && { onlyPreprocesses: true }),
        }),
      filesOf: ({ files }) => files,
      refuse,
    })
    return result ?? refuse({ kind: 'cancelled' })
  }

  /** Undefined without libclang. */
  async parse(generated: GeneratedSource, wants: Wants): Promise<Unit | undefined> {
    const { fileFlags } = generated
    const parser = await this.tools.parserFor(fileFlags.dialect)
    if (!parser) return undefined
    const language = fileFlags.dialect.language.value
    const flags = await this.tools.flagsFor(parser.clang, fileFlags)
    const args = await parserArguments(parser.clang, language, flags)
    const source = preludeOf(fileFlags) + generated.source
    const directivesIn = (footprint: string[]) =>
      footprint.flatMap((file) => this.project.files.source(file).directives)
    return this.run<Unit>(generated, parser.clang, flags, {
      inputs: () => [source, wants, realPath(parser.library), statOf(parser.library)?.mtimeMs],
      execute: (cwd, footprint, stubFlags) =>
        this.tools.parse(parser, {
          ...wants,
          cwd,
          language,
          args: args.toSpliced(1, 0, ...stubFlags),
          source,
          transientMacros: wants.declarations
            ? unique(
                directivesIn(footprint)
                  .filter(({ name }) => name === 'undef')
                  .map(macroNameOf),
              ).filter((name) => /^[A-Za-z]/.test(name))
            : [],
          posesAsSystem:
            directivesIn(footprint).some(({ argument }) => argument.includes('system_header')) ||
            flags.some((flag) => flag.startsWith('-idirafter')),
        }),
      filesOf: ({ files }) => files.map((file) => file.path),
      refuse: (aborted) => ({ errors: [], files: [], inclusions: [], aborted }),
    })
  }
}
