import type { IncludeMap } from '../model/include-map.js'
import { EDGE_COLOURS, kindOf } from './graph.js'

const STYLE = `
body { margin: 0; display: grid; grid-template-columns: 22rem 1fr; height: 100vh; font: 14px/1.5 system-ui, sans-serif; color: #1f2328 }
nav { display: flex; flex-direction: column; min-height: 0; border-right: 1px solid #d1d9e0; background: #f6f8fa }
input { margin: 12px; padding: 6px 10px; font: inherit; border: 1px solid #d1d9e0; border-radius: 6px }
ul { margin: 0; padding: 0; list-style: none; overflow: auto }
a { display: block; padding: 3px 12px; color: inherit; text-decoration: none; overflow-wrap: anywhere; font-family: ui-monospace, monospace }
a:hover, a[aria-current] { background: #ddf4ff }
main { padding: 8px 28px; overflow: auto }
h1 { font: 600 20px ui-monospace, monospace; overflow-wrap: anywhere }
h2 { font-size: 14px; color: #59636e }
section { display: grid; grid-template-columns: 1fr 1fr; gap: 28px; align-items: start }
main a { margin-bottom: 6px; border: 1px solid #d1d9e0; border-left-width: 4px; border-radius: 6px }
small { display: block; font-family: system-ui, sans-serif }
${Object.entries(EDGE_COLOURS)
  .map(([kind, colour]) => `main a.${kind} { border-left-color: ${colour} } .${kind} small { color: ${colour} }`)
  .join('\n')}`

// Names reach the page through textContent only.
const SCRIPT = `
const { nodes, edges } = JSON.parse(document.getElementById('data').textContent)
const search = document.querySelector('input')
const selected = () => nodes.find(({ name }) => '#' + encodeURIComponent(name) === location.hash) ?? nodes[0]
function item(name, kind, note) {
  const link = Object.assign(document.createElement('a'), { href: '#' + encodeURIComponent(name), textContent: name, className: kind ?? '' })
  if (note) link.append(Object.assign(document.createElement('small'), { textContent: note }))
  else if (name === selected().name) link.setAttribute('aria-current', 'true')
  const row = document.createElement('li')
  row.append(link)
  return row
}
function describe({ kind, line, name }) {
  const notes = { plain: '', cycle: ', part of a cycle', redundant: ', redundant', hidden: ', hidden: uses ' + name + ' without an include' }
  return 'line ' + line + notes[kind]
}
function draw() {
  const node = selected()
  if (!node) return
  const matches = nodes.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase()))
  document.getElementById('files').replaceChildren(...matches.map(({ name }) => item(name)))
  document.querySelector('h1').textContent = node.name + (node.kind === 'missing' ? ' (missing)' : '')
  document.getElementById('includers').replaceChildren(...edges.filter(({ to }) => to === node.name).map((edge) => item(edge.from, edge.kind, describe(edge))))
  document.getElementById('includes').replaceChildren(...edges.filter(({ from }) => from === node.name).map((edge) => item(edge.to, edge.kind, describe(edge))))
}
search.addEventListener('input', draw)
addEventListener('hashchange', draw)
draw()`

/** One page that needs nothing else: a searchable list of files, and the neighbours of the chosen one. */
export function renderGraphPage({ nodes, edges }: IncludeMap): string {
  const data = JSON.stringify({ nodes, edges: edges.map((edge) => ({ ...edge, kind: kindOf(edge) })) }).replaceAll(
    '<',
    '\\u003c',
  )
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Include graph</title>
<style>${STYLE}</style>
<nav><input type="search" placeholder="Search ${nodes.length} files" aria-label="Search files" autofocus><ul id="files"></ul></nav>
<main><h1>No files</h1><section><div><h2>Included by</h2><ul id="includers"></ul></div><div><h2>Includes</h2><ul id="includes"></ul></div></section></main>
<script type="application/json" id="data">${data}</script>
<script>${SCRIPT}</script>
</html>
`
}
