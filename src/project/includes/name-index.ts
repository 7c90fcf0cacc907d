import { isSource } from '../../model/paths.js'
import type { Project } from '../project.js'

/** Up to this many names, a search for them is faster than cutting the text into words. */
const MAX_ALTERNATION = 200

export interface NameIndex {
  /** The headers whose text holds a name, be it in a comment. */
  mentioning: (name: string) => string[]
  /** The headers that make a macro of a word. */
  defining: (word: string) => string[]
}

/** Looks for some names in the raw text of all headers, in one pass. */
export function indexNames(
  { graph, files }: Project,
  names: ReadonlySet<string>,
  words: ReadonlySet<string>,
): NameIndex {
  const pattern = names.size > MAX_ALTERNATION ? /\w+/g : new RegExp(`\\b(?:${[...names].join('|') || '(?!)'})\\b`, 'g')
  const mentions = new Map([...names].map((name): [string, Set<string>] => [name, new Set()]))
  const definitions = new Map([...words].map((word): [string, Set<string>] => [word, new Set()]))
  const headers = names.size + words.size > 0 ? graph.codeFiles().filter((path) => !isSource(path)) : []
  for (const header of headers) {
    const text = files.text(header)
    for (const name of text.match(pattern) ?? []) mentions.get(name)?.add(header)
    for (const [, word = ''] of text.matchAll(/#[ \t]*define[ \t]+(\w+)/g)) definitions.get(word)?.add(header)
  }
  return {
    mentioning: (name) => [...(mentions.get(name) ?? [])],
    defining: (word) => [...(definitions.get(word) ?? [])],
  }
}
