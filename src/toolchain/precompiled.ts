import path from 'node:path'
import { lazy, unique } from '../model/collections.js'
import type { Compilation, Job, Toolchain } from './toolchain.js'

const LEADING_INCLUDES = /^(?:#include .*\n)+/

/** Precompiling costs a little more than one compile, so it waits until the same text has been parsed this often. */
const PLAIN_COMPILES = 2

interface Precompiled {
  file: string
  /** Every file that it holds. */
  files: string[]
}

type Compile = (job: Job) => Promise<Compilation | undefined>

/**
 * Precompiles the includes with which many generated sources begin, as the probes of one header do. It stands for
 * exactly those lines, under the same flags and in the same folder, so it supplies nothing that they do not.
 */
export class PrecompiledHeaders {
  private readonly known = new Map<string, { uses: number; precompiled: () => Promise<Precompiled | undefined> }>()
  private readonly folder: () => string

  constructor(newFolder: () => string) {
    this.folder = lazy(newFolder)
  }

  private async precompile(clang: Toolchain, job: Job, name: string): Promise<Precompiled | undefined> {
    const file = path.join(this.folder(), name)
    const { errors, aborted, files } = await clang.compile({ ...job, precompilesTo: file })
    return errors.length === 0 && !aborted ? { file, files } : undefined
  }

  /** What `compile` makes of the job. It must be this clang, or its own library. */
  async compile(clang: Toolchain, job: Job, compile: Compile): Promise<Compilation | undefined> {
    const [lead = ''] = LEADING_INCLUDES.exec(job.source) ?? []
    if (lead === '' || lead === job.source) return compile(job)
    const key = JSON.stringify([clang.program, job.cwd, job.language, job.flags, lead])
    const name = `${this.known.size}.pch`
    const entry = this.known.get(key) ?? {
      uses: 0,
      precompiled: lazy(() => this.precompile(clang, { ...job, source: lead }, name)),
    }
    this.known.set(key, entry)
    const precompiled = ++entry.uses > PLAIN_COMPILES ? await entry.precompiled() : undefined
    const result =
      precompiled &&
      (await compile({
        ...job,
        flags: [...job.flags, '-include-pch', precompiled.file],
        // Empty lines keep the numbers of the others.
        source: lead.replace(/.+/g, '') + job.source.slice(lead.length),
      }))
    return result ? { ...result, files: unique([...precompiled.files, ...result.files]) } : compile(job)
  }
}
