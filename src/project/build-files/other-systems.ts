import { standardNamed, standardsIn } from './facts/compiler-flags.js'
import { inSource } from './facts/locations.js'
import type { Reading } from './reading.js'
import { tokenize } from './script/lexer.js'

/** Of GN, GYP, qmake, premake, xmake, SCons and .bazelrc, only the flags that they spell out are read. */
export function readLooseFlags(reading: Reading, buildFile: string): void {
  const text = reading.textAt(inSource(buildFile)) ?? ''
  const words = text.replace(/(^|\s)#.*/g, '').split(/[\s"',;()[\]{}]+|--\w*opt=/)
  const quoted = tokenize(text).flatMap((token) => (token.kind === 'string' ? token.text : []))
  const defines = [...quoted, ...(buildFile.match(/\.pr[oi]$/) ? words : [])].filter((word) =>
    /^[A-Z_][A-Z\d]*_\w+(=|$)/.test(word),
  )
  reading.facts.buildFiles.add(buildFile)
  reading.noteFlags([...words, ...defines.map((define) => `-D${define}`)], buildFile)
  reading.facts.standards.push(
    ...standardsIn(words, buildFile),
    ...words.flatMap((word) => (/^c\+\+/i.test(word) ? standardNamed(word.toLowerCase(), 'least', buildFile) : [])),
  )
}
