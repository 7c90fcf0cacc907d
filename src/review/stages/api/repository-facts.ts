import type { LibraryFacts } from '../../../api/diff/comparison.js'
import { readExportList } from '../../../api/surface/export-list.js'
import { ClientHabits, type CodeFile } from '../../../api/surface/samples/client-habits.js'
import { LIMITS } from '../../../limits/index.js'
import { lazy, memoize, memoizeWeakly } from '../../../model/collections.js'
import { isCSource, isInTree, isSource } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import type { Project } from '../../../project/project.js'
import { conditionOf, lineCounter } from '../../../project/scan/directives.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import { isInactive, type Unit } from '../../../toolchain/clang/unit.js'

/** One header, parsed on one side. */
export interface Parsed {
  project: Project
  header: string
  unit: Unit
}

/** Tests and examples first. */
function codeFilesOf(project: Project): CodeFile[] {
  const paths = project.graph.codeFiles().filter((path) => !project.isLeftOut(path))
  const isClient = (path: string): boolean => project.conventions.isAuxiliary(path)
  const files: CodeFile[] = []
  let characters = 0
  for (const path of [...paths.filter(isClient), ...paths.filter((one) => !isClient(one))]) {
    if (characters > LIMITS.searchedCharacters) break
    const text = project.files.text(path)
    characters += text.length
    files.push({ text, code: () => project.files.source(path).code, isClient: isClient(path) })
  }
  return files
}

export const habitsOf = memoizeWeakly((project: Project) => new ClientHabits(() => codeFilesOf(project)))

function externTemplatesIn({ project, unit }: Parsed): ReturnType<LibraryFacts['externTemplates']> {
  return unit.files
    .filter(({ path }) => isInTree(path) && project.files.source(path).code.includes('extern template'))
    .flatMap(({ path }) => {
      const { code } = project.files.source(path)
      const lineAt = lineCounter(code)
      return [...code.matchAll(/^[^#\n]*?\bextern template\b([^;\\]{1,500});/gm)]
        .map(({ 1: text = '', index }) => ({ path, line: lineAt(index), text: text.replace(/\s+/g, ' ').trim() }))
        .filter(({ line }) => !isInactive(unit, path, line))
    })
}

const exportListsOf = (project: Project) =>
  project.build
    .exportLists()
    .map((list) => ({ ...list, exports: readExportList(project.files.text(list.path), list.format) }))

/** Each format serves its own platforms, and a symbol may move from one library's list to another's. */
function droppedFromLists(base: Parsed, head: Parsed): LibraryFacts['listThatDropped'] {
  const [old, now] = [lazy(() => exportListsOf(base.project)), lazy(() => exportListsOf(head.project))]
  const servesThisHeader = memoize(({ exports }: ReturnType<typeof now>[number]) =>
    (head.unit.declarations ?? []).some(
      (one) => 'symbol' in one && one.symbol !== undefined && one.path === head.header && exports(one),
    ),
  )
  return (before, after) =>
    now().find((list) => {
      const [earlier = [], later = []] = [old(), now()].map((lists) =>
        lists.filter(({ format }) => format === list.format),
      )
      const isFirstList =
        old().length === 0 && now().length === 1 && list.format === 'version-script' && servesThisHeader(list)
      const wasExported = isFirstList || earlier.some(({ exports }) => exports(before))
      return wasExported && !later.some(({ exports }) => exports(after))
    })?.path
}

const statementsIn = ({ graph, conventions, files }: Project, pattern: RegExp): string[] =>
  graph
    .codeFiles()
    .filter((path) => isSource(path) && !conventions.isAuxiliary(path))
    .flatMap((path) => [...files.source(path).code.matchAll(pattern)].map(([, statement = '']) => statement))

function testIn(
  { graph, files }: Project,
  { name, path: home, line }: Declaration,
): ReturnType<LibraryFacts['testOf']> {
  for (const path of graph.reaching([home]).keys()) {
    const file = files.text(path).includes(name) ? files.source(path) : undefined
    // A file that defines the macro itself, or a header that tests it before it declares the name, allows an override.
    const test = file?.hasMacro(name)
      ? undefined
      : file?.directives.find(
          (one) =>
            /^(el)?if(n?def)?$/.test(one.name) &&
            (path !== home || one.line > line) &&
            identifiersIn(one.argument).includes(name),
        )
    if (!test) continue
    const asksIfDefined = test.name.endsWith('def') || new RegExp(`\\bdefined[\\s(]+${name}\\b`).test(test.argument)
    return { path, line: test.line, asksIfDefined }
  }
  return undefined
}

export function libraryFacts(base: Parsed, head: Parsed): LibraryFacts {
  const sides = { base, head }
  return {
    hidesSymbolsIn: (side) => sides[side].project.build.hidesSymbols(sides[side].header),
    listThatDropped: droppedFromLists(base, head),
    externTemplates: (side) => externTemplatesIn(sides[side]),
    statementsInSources: (pattern, side = 'head') => statementsIn(sides[side].project, pattern),
    testOf: (declaration) => testIn(head.project, declaration),
    isIncludedByC: (path) => base.project.graph.edgesTo(path).some(({ from }) => isCSource(from)),
    isGenerated: (path) => base.project.isStandIn(path),
    conditionsAround: ({ path, line }, side) =>
      sides[side].project.files.source(path).branchesAt(line).map(conditionOf),
  }
}
