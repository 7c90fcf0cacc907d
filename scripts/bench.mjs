// Times the bundled CLI beside the floor (one `clang++ -fsyntax-only` a header, on all cores) and other tools.
//   npm run bench -- [ROW...] [--rounds N] [--compiler CXX] [--peers none|cmake|all] [--clone FOLDER]... [--commits N]
// The rows are the keys of ROWS below; without any, all of them run.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { SIZES } from './bench-sizes.mjs'
import { git } from './sample.mjs'

const { values: options, positionals: chosenRows } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string' },
    compiler: { type: 'string', default: 'clang++' },
    peers: { type: 'string', default: 'cmake' },
    clone: { type: 'string', multiple: true, default: [] },
    commits: { type: 'string', default: '15' },
  },
})
const CLANG = options.compiler
const CORES = os.availableParallelism()
const CLI = `${process.execPath} ${path.join(import.meta.dirname, '../dist/cli.js')} check --compiler ${CLANG}`
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'headerproof-bench-'))
// Loading extra certificates would double the start-up time of Node, which is a yardstick here.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }

function write(folder, file, text) {
  fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
  fs.writeFileSync(path.join(folder, file), text)
}

function repository(name, fill) {
  const folder = fs.mkdtempSync(path.join(scratch, name))
  fill(folder)
  git(folder, 'init', '-q', '-b', 'main')
  git(folder, 'add', '-A')
  git(folder, '-c', 'gc.auto=0', 'commit', '-q', '-m', 'base')
  return folder
}

function debianHeaders(name) {
  const folder = repository(name, (root) =>
    fs.cpSync(`/usr/include/${name}`, `${root}/include/${name}`, { recursive: true }),
  )
  return { folder, headers: git(folder, 'ls-files', '*.h').split('\n') }
}

function time(command, cwd) {
  const started = performance.now()
  const { status, stderr } = spawnSync(
    '/usr/bin/time',
    ['-f', '%U %S %M', 'sh', '-c', `{ ${command}; } >/dev/null 2>&1`],
    { cwd, env, encoding: 'utf8' },
  )
  if (command.includes(CLI) && status > 1) throw new Error(`${command} could not run.`)
  const [user, system, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number)
  return { seconds: (performance.now() - started) / 1000, cpu: user + system, megabytes: kilobytes / 1024 }
}

const medianBy = (items, valueOf) => items.toSorted((a, b) => valueOf(a) - valueOf(b))[items.length >> 1]

function printRow(title, name, { seconds, cpu, megabytes }, ratio) {
  console.log(
    `| ${title} | ${name} | ${seconds.toFixed(2)} | ${cpu.toFixed(2)} | ${ratio.toFixed(2)} | ${Math.round(megabytes)} |`,
  )
}

/** Runs the commands in turn, several times over, so that a slow spell of the machine hits them all. */
function measure(title, cwd, usualRounds, commands) {
  const rounds = Array.from({ length: Number(options.rounds ?? usualRounds) }, () =>
    Object.values(commands).map((command) => time(command, cwd)),
  )
  const medians = Object.keys(commands).map((_, index) =>
    medianBy(
      rounds.map((round) => round[index]),
      ({ seconds }) => seconds,
    ),
  )
  Object.keys(commands).forEach((name, index) => {
    printRow(index === 0 ? title : '', name, medians[index], medians[index].seconds / medians[0].seconds)
  })
}

const forEach = (headers, command) => `printf '%s\\n' ${headers.join(' ')} | xargs -P${CORES} -I{} ${command}`
const floor = (headers) => forEach(headers, `${CLANG} -x c++ -std=gnu++17 -Iinclude -fsyntax-only {}`)

function peers(name, folder, headers) {
  if (options.peers === 'none') return {}
  const build = path.join(scratch, `${name}-cmake`)
  const files = headers.map((header) => `${folder}/${header}`).join(' ')
  write(
    build,
    'CMakeLists.txt',
    `cmake_minimum_required(VERSION 3.24)\nproject(p CXX)\nset(CMAKE_VERIFY_INTERFACE_HEADER_SETS ON)\nadd_library(p INTERFACE)\ntarget_sources(p INTERFACE FILE_SET HEADERS BASE_DIRS ${folder}/include FILES ${files})\n`,
  )
  execFileSync('cmake', ['-S', build, '-B', build, `-DCMAKE_CXX_COMPILER=${CLANG}`, '-DCMAKE_CXX_STANDARD=17'])
  const cmake = {
    'CMake header verification': `cmake --build ${build} --clean-first -j${CORES} --target all_verify_interface_header_sets -- -k`,
  }
  if (options.peers === 'cmake') return cmake
  const describe = (version, root) => {
    write(
      build,
      `${version}.xml`,
      `<version>${version}</version><headers>${root}/${name}</headers><include_paths>${root}</include_paths>`,
    )
    return `${build}/${version}.xml`
  }
  return {
    ...cmake,
    'clang-include-cleaner': forEach(
      headers,
      `${CLANG.replace('clang++', 'clang-include-cleaner')} --print=changes {} -- -x c++ -std=gnu++17 -Iinclude`,
    ),
    'abi-compliance-checker': `cd ${build} && abi-compliance-checker -headers-only -l p -old ${describe(1, '/usr/include')} -new ${describe(2, `${folder}/include`)}`,
    'g++ alone, then twice': forEach(
      headers,
      `sh -c 'g++ -x c++ -Iinclude -fsyntax-only {}; g++ -x c++ -Iinclude -fsyntax-only -include {} -include {} /dev/null'`,
    ),
  }
}

function everyHeaderGains(name) {
  const { folder, headers: all } = debianHeaders(name)
  const headers = all.filter((header) => !header.includes('helpers/'))
  if (name === 'leveldb')
    measure('No header changed', folder, 11, { '`node -e 0`': `${process.execPath} -e 0`, headerproof: CLI })
  headers.forEach((header, index) => {
    const text = fs.readFileSync(path.join(folder, header), 'utf8')
    write(folder, header, text.replace(/#endif(?![^]*#endif)/, `int added_${index}(void);\n$&`))
  })
  const warm = `${CLI} --cache-dir ${scratch}/${name}-cache`
  spawnSync('sh', ['-c', warm], { cwd: folder, env })
  measure(`${name}: ${headers.length} headers each gain a declaration`, folder, 3, {
    floor: floor(headers),
    'headerproof, cold': `${CLI} --no-cache`,
    'headerproof, warm': warm,
    ...peers(name, folder, headers),
  })
}

/** Three everyday edits to the header that most of abseil includes. */
function muchIncluded() {
  const core = 'include/absl/strings/string_view.h'
  const { folder, headers } = debianHeaders('absl')
  const original = fs.readFileSync(path.join(folder, core), 'utf8')
  const [include, unused] = ['#include <bitset>\n', 'int unused_function(int);\n']
  const withLines = (top, bottom) =>
    original.replace(/^#include </m, `${top}$&`).replace(/#endif(?![^]*#endif)/, `${bottom}$&`)
  const commit = (text) => {
    write(folder, core, text)
    git(folder, 'commit', '-qam', 'edit')
    return git(folder, 'rev-parse', 'HEAD').trim()
  }
  const base = commit(withLines(include, unused))
  const edits = {
    'one declaration added': withLines(include, `${unused}int added_function(int);\n`),
    'one unused function removed': withLines(include, ''),
    'one include removed': withLines('', unused),
  }
  const runs = Object.entries(edits).map(([name, text]) => [
    `headerproof, cold: ${name}`,
    `${CLI} --no-cache --no-merge-base --base ${base} --head ${commit(text)}`,
  ])
  const { stdout } = spawnSync('sh', ['-c', `${runs[0][1]} --format json`], { cwd: folder, env, encoding: 'utf8' })
  const affected = JSON.parse(stdout)
    .headers.map((header) => header.path)
    .filter((file) => headers.includes(file))
  measure(`abseil: string_view.h, which reaches ${affected.length} headers`, folder, 1, {
    floor: floor(affected),
    ...Object.fromEntries(runs),
    ...peers('absl', folder, affected),
  })
}

/** The latest commits of a clone that edit a header, each beside one compile of the largest header that it edits. */
function realCommits(clone) {
  const folder = path.join(scratch, `clone-${path.basename(clone)}`)
  git(scratch, 'clone', '-q', '--shared', path.resolve(clone), folder)
  const HEADERS = ['*.h', '*.hh', '*.hpp']
  const commits = git(
    folder,
    'log',
    '--no-merges',
    '--diff-filter=M',
    '--format=%H',
    `-${options.commits}`,
    '--',
    ...HEADERS,
  )
  const runs = commits
    .trim()
    .split('\n')
    .map((commit) => {
      git(folder, 'checkout', '-q', commit)
      const edited = git(folder, 'diff', '--name-only', '--diff-filter=AM', 'HEAD^', 'HEAD', '--', ...HEADERS)
        .trim()
        .split('\n')
      const sizeOf = (file) => fs.statSync(path.join(folder, file)).size
      const [largest] = edited.sort((a, b) => sizeOf(b) - sizeOf(a))
      const quoted = `'${largest.replaceAll("'", "'\\''")}'`
      const compile = time(`${CLANG} -x c++ -std=gnu++17 -Iinclude -I. -Isrc -fsyntax-only ./${quoted}`, folder)
      const run = time(`${CLI} --no-cache --base HEAD^`, folder)
      return { ...run, ratio: run.seconds / compile.seconds }
    })
  const title = `${path.basename(clone)}: median of ${runs.length} commits`
  printRow(
    title,
    'headerproof, cold',
    medianBy(runs, ({ seconds }) => seconds),
    medianBy(runs, ({ ratio }) => ratio).ratio,
  )
}

function abseil() {
  const { folder, headers } = debianHeaders('absl')
  measure(`abseil: audit of ${headers.length} headers`, folder, 1, {
    floor: floor(headers),
    'headerproof, cold': `${CLI} --all --no-cache`,
  })
}

/** Modules of ten headers and ten sources, which include their module's first header. */
function tree() {
  const commands = [5000, 50_000].map((size) => {
    const folder = repository(`tree-${size}`, (root) => {
      for (let index = 0; index < size / 2; index++) {
        const module = `m${Math.floor(index / 10)}`
        const first = index % 10 === 0 ? '' : `#include "${module}/f${index - (index % 10)}.h"\n`
        write(root, `include/${module}/f${index}.h`, `#pragma once\n${first}int f${index}(void);\n`)
        write(
          root,
          `src/${module}/f${index}.c`,
          `#include "${module}/f${index}.h"\nint f${index}(void) { return 0; }\n`,
        )
      }
    })
    fs.appendFileSync(`${folder}/include/m0/f9.h`, 'int more(void);\n')
    return [`${size.toLocaleString('en')} files`, `${CLI} --no-cache`.replace(/^/, `cd ${folder} && `)]
  })
  measure('One leaf header changed', scratch, 3, Object.fromEntries(commands))
}

/** Ten times the size should take at most about ten times as long. */
function scaling() {
  for (const [title, { usual, command = 'check', base, head = () => ({}) }] of Object.entries(SIZES)) {
    const writeAll = (root, files) => Object.entries(files).forEach(([file, text]) => write(root, file, text))
    const commands = [usual, usual * 10].map((size) => {
      const folder = repository('size', (root) => writeAll(root, base(size)))
      writeAll(folder, head(size))
      return [size.toLocaleString('en'), `cd ${folder} && ${CLI.replace(' check ', ` ${command} `)} --no-cache`]
    })
    measure(title, scratch, 1, Object.fromEntries(commands))
  }
}

const ROWS = {
  'much-included': muchIncluded,
  leveldb: () => everyHeaderGains('leveldb'),
  'yaml-cpp': () => everyHeaderGains('yaml-cpp'),
  abseil,
  tree,
  scaling,
  commits: () => options.clone.forEach(realCommits),
}
try {
  const unknown = chosenRows.find((name) => !Object.hasOwn(ROWS, name))
  if (unknown) throw new Error(`There is no row "${unknown}". Choose from: ${Object.keys(ROWS).join(', ')}.`)
  if (!/^[1-9]\d*$/.test(options.rounds ?? '1')) throw new Error('--rounds takes a positive whole number.')
  console.log(`${CORES} cores, Node ${process.versions.node}, ${CLANG}\n`)
  console.log(
    '| Work | Tool | Seconds | CPU seconds | Ratio | Largest process, MB |\n| --- | --- | --: | --: | --: | --: |',
  )
  for (const name of chosenRows.length > 0 ? chosenRows : Object.keys(ROWS)) ROWS[name]()
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
