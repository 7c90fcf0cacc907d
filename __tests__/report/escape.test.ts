import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { marked } from 'marked'
import {
  fence,
  markdownCode,
  markdownMessage,
  mermaidLabel,
  printable,
  withoutCommands,
} from '../../src/report/escape.js'

const hostile = fc
  .array(
    fc.constantFrom(
      '<img src=x>',
      '@octocat',
      '#1',
      '|',
      '\\',
      '`',
      '```',
      '\n',
      '\r',
      '**',
      '_',
      '[a](b)',
      'http://x.example',
      'www.x.example',
      '::error::',
      '##[error]',
      ' ',
      '&lt;',
      '\x1b[2J',
      '"',
      'a',
      '~~',
      '</details>',
    ),
  )
  .map((parts) => parts.join(''))

const tagsIn = (markdown: string): string[] =>
  [...marked.parse(markdown, { async: false }).matchAll(/<(\w+)/g)].map(([, tag = '']) => tag)

it('keeps a message and a path inside their table cells, as text or code', () => {
  fc.assert(
    fc.property(hostile, hostile, (path, message) => {
      const table = `| a | b | c |\n|-|-|-|\n| ${markdownCode(path, true)} | ${markdownMessage(message, true)} | end |`
      const html = marked.parse(table, { async: false })
      expect(tagsIn(table).filter((tag) => tag !== 'code')).toEqual([
        'table',
        'thead',
        'tr',
        'th',
        'th',
        'th',
        'tbody',
        'tr',
        'td',
        'td',
        'td',
      ])
      expect(html).toContain('<td>end</td>')
      expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@\w/)
    }),
    { seed: 13, numRuns: 1000 },
  )
})

it('keeps any text inside its fence', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(tagsIn(`${fence('diff', text)}\n\nafter`)).toEqual(['pre', 'code', 'p'])
    }),
    { seed: 14, numRuns: 500 },
  )
})

it('leaves a runner and a terminal nothing to obey, and Mermaid nothing to parse', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const logged = withoutCommands(printable(text))
      expect(
        logged
          .split(/[\r\n]/)
          .filter((line) => line.trim().startsWith('::') || line.includes('##[') || line.includes('\x1b')),
      ).toEqual([])
      expect(mermaidLabel(text)).toMatch(/^"[\w ./+#;-]*"$/)
    }),
    { seed: 15, numRuns: 500 },
  )
})

it.each(['GH-1', 'see gh-22', 'octo/lib#3'])('makes no link to an issue of "%s"', (text) => {
  expect(markdownMessage(text).replaceAll('&#8203;', '\u200b')).not.toMatch(/(GH-|#)\d/i)
})
