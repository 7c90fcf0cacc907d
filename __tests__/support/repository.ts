import { execFileSync, spawn, type ChildProcess } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Report } from '../../src/model/report.js'
import type * as Engine from './engine.js'
import { need, needProgram } from './needs.js'

/** Loaded once for all test files of a process, by jest/environment.mjs. */
declare const engine: typeof Engine

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = path.join(ROOT, 'dist/cli.js')

/** `null` deletes a file. */
export type Files = Record<string, string | Buffer | { link: string } | null>

export interface Result {
  status: number | null
  stdout: string
  stderr: string
}

const scratchFolders: string[] = []

export function scratchFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hp-test-')))
  scratchFolders.push(folder)
  return folder
}

export function removeScratchFolders(): void {
  for (const folder of scratchFolders.splice(0)) fs.rmSync(folder, { recursive: true, force: true })
}

export function finished(child: ChildProcess): Promise<Result> {
  const result = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream]?.setEncoding('utf8').on('data', (text: string) => (result[stream] += text))
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => {
      resolve({ status, ...result })
    }),
  )
}

/** For the shell scripts and links that stand in front of a program. */
export function whereIs(program: string): string {
  need('a POSIX system')
  return needProgram(program)
}

/** A PATH that has only these programs. */
export function pathWith(...programs: string[]): string {
  const folder = scratchFolder()
  for (const program of programs) fs.symlinkSync(whereIs(program), path.join(folder, program))
  return folder
}

export class TestRepository {
  constructor(readonly root = scratchFolder()) {
    if (!fs.existsSync(this.path('.git'))) this.git('init', '-q', '-b', 'main')
  }

  /** A repository whose first commit has these files. */
  static with(files: Files): TestRepository {
    const repository = new TestRepository()
    repository.commit(files)
    return repository
  }

  path(file: string): string {
    return path.join(this.root, file)
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'protocol.file.allow=always']
    return execFileSync('git', [...identity, ...args], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
      env: process.env,
    }).trim()
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8')
  }

  write(files: Files): this {
    for (const [file, content] of Object.entries(files)) {
      fs.rmSync(this.path(file), { force: true })
      if (content === null) continue
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true })
      if (typeof content === 'object' && 'link' in content) fs.symlinkSync(content.link, this.path(file))
      else fs.writeFileSync(this.path(file), content)
    }
    return this
  }

  commit(files: Files = {}): string {
    this.write(files).git('add', '-A')
    this.git('commit', '-q', '--allow-empty', '-m', 'change')
    return this.git('rev-parse', 'HEAD')
  }

  start(args: string[], env: NodeJS.ProcessEnv = {}, folder = ''): ChildProcess {
    return spawn(process.execPath, [CLI, ...args], {
      cwd: this.path(folder),
      env: { ...process.env, XDG_CACHE_HOME: this.path('.git/cache'), ...env },
    })
  }

  /** Runs the bundled CLI. */
  cli(args: string[], env?: NodeJS.ProcessEnv, folder?: string): Promise<Result> {
    return finished(this.start(args, env, folder))
  }

  async json<T>(command: string, ...args: string[]): Promise<T> {
    const { stdout, stderr } = await this.cli([command, '--format', 'json', ...args])
    if (stdout === '') throw new Error(stderr)
    return JSON.parse(stdout) as T
  }

  /** The report on what is not committed yet. A finding's absence proves nothing unless all was looked at. */
  async check(...args: string[]): Promise<Report> {
    const report = await this.checkPartly(...args)
    const { incomplete, findings } = report
    // A header that the report calls broken has no API to compare.
    const isBroken = findings.some(
      ({ rule, preexisting }) => /^(not-self-contained|breaks-dependent)$/.test(rule) && !preexisting,
    )
    const unchecked = report.unchecked.filter(({ kind }) => !(isBroken && (kind === 'api' || kind === 'blocked')))
    if (unchecked.length > 0 || incomplete !== undefined)
      throw new Error(`Not all was checked: ${JSON.stringify({ unchecked, incomplete }, null, 2)}`)
    return report
  }

  /** The same, for a test that expects something to go unchecked. TEST_COMPILER picks another compiler. */
  async checkPartly(...args: string[]): Promise<Report> {
    // A compiler that is named by its path is a shell script.
    if (args.some((arg, index) => args[index - 1] === '--compiler' && path.isAbsolute(arg))) need('a POSIX system')
    const compiler = process.env.TEST_COMPILER
    return this.checkWith(
      '--base',
      'HEAD',
      ...(args.includes('--cache-dir') ? [] : ['--no-cache']),
      ...(compiler ? ['--compiler', compiler] : []),
      ...args,
    )
  }

  /** The report for just these arguments of `check`. */
  async checkWith(...args: string[]): Promise<Report> {
    return JSON.parse(await engine.check(this.root, args)) as Report
  }
}

/** The report on going from `base` to `base` with `change` made. */
export const review = (base: Files, change: Files, ...args: string[]): Promise<Report> =>
  TestRepository.with(base)
    .write(change)
    .check(...args)

export const reviewPartly = (base: Files, change: Files, ...args: string[]): Promise<Report> =>
  TestRepository.with(base)
    .write(change)
    .checkPartly(...args)

/** Saves the compiles with other compilers, standards and targets, in a test that does not look at their warnings. */
export const NO_PORTABILITY: Files = { '.headerproof.yml': 'rules: { not-portable: off }\n' }

/** A header with `#pragma once` as line 1. */
export const header = (...lines: string[]): string => `#pragma once\n${lines.map((line) => `${line}\n`).join('')}`

/** "error not-self-contained a.h:3" for each finding of the rules; of all but additions if none is named. */
export const outline = ({ findings }: Report, ...rules: string[]): string[] =>
  findings
    .filter(({ rule, impact }) => (rules.length > 0 ? rules.includes(rule) : impact !== 'addition'))
    .map(
      ({ severity, preexisting, rule, path: file, line }) =>
        `${preexisting ? 'preexisting' : severity} ${rule} ${file}:${line}`,
    )
