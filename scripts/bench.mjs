// Times the bundled CLI beside the floor (one `clang++ -fsyntax-only` a header, on all cores) and other tools.
//   npm run bench [-- leveldb yaml-cpp abseil tree]
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { git } from './sample.mjs'

const CLANG = 'clang++-19'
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
  const folder = path.join(scratch, name)
  fs.mkdirSync(folder)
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

/** Runs the commands in turn, several times over, so that a slow spell of the machine hits them all. */
function measure(title, cwd, rounds, commands) {
  const samples = Object.keys(commands).map(() => [])
  for (let round = 0; round < rounds; round++) {
    Object.values(commands).forEach((command, index) => {
      const started = performance.now()
      const { status, stderr } = spawnSync(
        '/usr/bin/time',
        ['-f', '%M', 'sh', '-c', `{ ${command}; } >/dev/null 2>&1`],
        { cwd, env, encoding: 'utf8' },
      )
      if (command.startsWith(CLI) && status > 1) throw new Error(`${command} could not run.`)
      samples[index].push({
        seconds: (performance.now() - started) / 1000,
        megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
      })
    })
  }
  const medians = samples.map((runs) => runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1])
  Object.keys(commands).forEach((name, index) => {
    const { seconds, megabytes } = medians[index]
    console.log(
      `| ${index === 0 ? title : ''} | ${name} | ${seconds.toFixed(2)} | ${(seconds / medians[0].seconds).toFixed(2)} | ${Math.round(megabytes)} |`,
    )
  })
}

const forEach = (headers, command) => `printf '%s\\n' ${headers.join(' ')} | xargs -P${CORES} -I{} ${command}`
const floor = (headers) => forEach(headers, `${CLANG} -x c++ -std=gnu++17 -Iinclude -fsyntax-only {}`)

function peers(name, folder, headers) {
  const build = path.join(scratch, `${name}-cmake`)
  const files = headers.map((header) => `${folder}/${header}`).join(' ')
  write(
    build,
    'CMakeLists.txt',
    `cmake_minimum_required(VERSION 3.24)\nproject(p CXX)\nset(CMAKE_VERIFY_INTERFACE_HEADER_SETS ON)\nadd_library(p INTERFACE)\ntarget_sources(p INTERFACE FILE_SET HEADERS BASE_DIRS ${folder}/include FILES ${files})\n`,
  )
  execFileSync('cmake', ['-S', build, '-B', build, `-DCMAKE_CXX_COMPILER=${CLANG}`, '-DCMAKE_CXX_STANDARD=17'])
  const describe = (version, root) => {
    write(
      build,
      `${version}.xml`,
      `<version>${version}</version><headers>${root}/${name}</headers><include_paths>${root}</include_paths>`,
    )
    return `${build}/${version}.xml`
  }
  return {
    'CMake header verification': `cmake --build ${build} --clean-first -j${CORES} --target all_verify_interface_header_sets -- -k`,
    'clang-include-cleaner': forEach(
      headers,
      'clang-include-cleaner-19 --print=changes {} -- -x c++ -std=gnu++17 -Iinclude',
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

const SUITES = {
  leveldb: () => everyHeaderGains('leveldb'),
  'yaml-cpp': () => everyHeaderGains('yaml-cpp'),
  abseil,
  tree,
}
try {
  console.log(
    `${CORES} cores, Node ${process.versions.node}\n\n| Work | Tool | Seconds | Ratio | Largest process, MB |\n| --- | --- | --: | --: | --: |`,
  )
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) SUITES[name]()
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
