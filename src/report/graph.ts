import type { IncludeMap, IncludeTree, MapEdge } from '../model/include-map.js'
import { mermaidLabel, oneLine } from './escape.js'
import type { Colours } from './text.js'

export const EDGE_COLOURS = { plain: '#57606a', cycle: '#cf222e', redundant: '#9a6700', hidden: '#8250df' }

export const kindOf = ({ cycle, hidden, redundant }: MapEdge): keyof typeof EDGE_COLOURS =>
  hidden ? 'hidden' : cycle ? 'cycle' : redundant ? 'redundant' : 'plain'

export function renderDot({ nodes, edges }: IncludeMap): string {
  const quote = (text: string): string => `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`
  const shapes = {
    header: '',
    source: ' [shape=ellipse]',
    external: ' [shape=plaintext]',
    missing: ' [style=dashed, xlabel="missing"]',
  }
  const arrows = edges.map((edge) => {
    const kind = kindOf(edge)
    const style =
      kind === 'plain'
        ? ''
        : ` [color="${EDGE_COLOURS[kind]}", label="${kind}"${kind === 'cycle' ? '' : ', style=dashed'}]`
    return `  ${quote(edge.from)} -> ${quote(edge.to)}${style};`
  })
  return [
    'digraph includes {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...nodes.map(({ name, kind }) => `  ${quote(name)}${shapes[kind]};`),
    ...arrows,
    '}',
    '',
  ].join('\n')
}

export function renderMermaid({ nodes, edges }: IncludeMap): string {
  const ids = new Map(nodes.map(({ name }, index) => [name, `n${index}`]))
  const lines = [
    ...nodes.map(
      ({ name, kind }, index) => `n${index}[${mermaidLabel(kind === 'missing' ? `${name} missing` : name)}]`,
    ),
    ...edges.map(
      (edge) =>
        `${ids.get(edge.from) ?? ''} ${kindOf(edge) === 'plain' ? '-->' : `${edge.cycle ? '==>' : '-.->'}|${kindOf(edge)}|`} ${ids.get(edge.to) ?? ''}`,
    ),
    ...edges.flatMap((edge, index) =>
      kindOf(edge) === 'plain' ? [] : `linkStyle ${index} stroke:${EDGE_COLOURS[kindOf(edge)]}`,
    ),
  ]
  return `${['flowchart LR', ...lines].join('\n  ')}\n`
}

export function renderTree(tree: IncludeTree, colours: Colours, indent = '', branch = ''): string {
  const name = tree.highlighted ? `${colours.bold(colours.yellow(oneLine(tree.name)))} ◀` : oneLine(tree.name)
  const marks = `${tree.repeat ? colours.dim(` (${tree.repeat})`) : ''}${tree.kind === 'missing' ? colours.red(' (missing)') : ''}`
  const below = indent + (branch === '' ? '' : branch.startsWith('└') ? '    ' : '│   ')
  const children = tree.includes.map((child, index) =>
    renderTree(child, colours, below, index === tree.includes.length - 1 ? '└── ' : '├── '),
  )
  return `${indent}${branch}${name}${marks}\n${children.join('')}`
}
