import type { Diagnostic } from '../../model/diagnostic.js'
import { mayBeHeader } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import type { Role, StubName, Stubs } from '../flags/stubs.js'
import { codeAt } from './fault.js'

const QUALIFIERS =
  '__global__ __device__ __host__ __shared__ __constant__ __managed__ __forceinline__ __grid_constant__'
const KERNEL_WORD = /\b__(global|device|host|shared|constant)__\b/

const all = (names: string, role: Role): StubName[] => names.split(' ').map((name) => ({ name, role }))

/** What nvcc gives every file before its first line. The other names of the runtime are stubbed as they are met. */
export const CUDA_RUNTIME: Stubs = {
  headers: ['cuda_runtime.h'],
  forced: 'cuda_runtime.h',
  names: [...all(QUALIFIERS, 'empty-macro'), ...all('__launch_bounds__ __align__', 'empty-function-macro')],
  includes: ['<assert.h>', '<math.h>', '<stddef.h>', '<stdio.h>', '<stdlib.h>', '<string.h>'],
}

/** Whether a header is for nvcc: by its ending, by the sources that include it or, with none, by what it fails at. */
export function isCuda(project: Project, file: string, errors: readonly Diagnostic[]): boolean {
  if (/\.cuh$/i.test(file)) return true
  const sources = [...project.graph.reaching([file]).keys()].filter((path) => !mayBeHeader(path))
  return sources.length > 0
    ? sources.every((path) => /\.(cu|hip)$/.test(path))
    : errors.some((error) => KERNEL_WORD.test(codeAt(project, error)))
}

/** `kernel<<<blocks, threads>>>(…)`, which no C++ compiler reads. It may be spread over a few lines. */
export const isAtKernelLaunch = (project: Project, error: Diagnostic): boolean =>
  [-2, -1, 0, 1].some((offset) => /<<<|>>>\s*\(/.test(codeAt(project, { ...error, line: error.line + offset })))
