import { includeFolderOf } from '../../conventions/include-folder.js'
import { folderOf, hasCppName, isCppSource, isSource } from '../../model/paths.js'
import { code, listOf } from '../../model/text.js'
import { addBlock, extendBlocks, type Model } from '../../project/edits/linkage-edits.js'
import { changedCode } from '../../project/includes/changed-code.js'
import { isInBlock, linkageOf, type Linkage } from '../../project/includes/linkage-blocks.js'
import type { Project } from '../../project/project.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import type { Prototype } from '../../toolchain/clang/usage.js'
import type { Compiler, Draft, Facts, FileRule, ProposedFix } from '../rule.js'

/** A line that may open or close a block, or decide whether one is there. */
const BLOCK_LINE = /extern\s*"C"|^[ \t]*(#[ \t]*(if|endif|define)|\}[ \t]*$|\w+[ \t]*$)/m

const hasLinkage = ({ blocks, marks }: Linkage): boolean => blocks.length + marks.length > 0

const seemsToDeclareFunctions = (file: SourceFile): boolean =>
  /\w\s*\((?!\s*\*)[^{};]{0,2000};/.test(file.body().replace(/\{[^{}]*\}/g, ';'))

/** A macro that expands to nothing in C may stand on the line above the declaration. */
function isMarked(file: SourceFile, { marks }: Linkage, { first, line }: Prototype): boolean {
  const from = file.codeLines()[first - 2]?.includes(';') ? first : first - 1
  return marks.some((mark) => from <= mark && mark <= line)
}

/** A function can be declared again only with the linkage that it has. */
const haveLinkage = (
  compiler: Compiler,
  prototypes: Prototype[],
  linkage: 'C' | 'C++',
): Promise<boolean[] | undefined> =>
  compiler.accepts(
    prototypes.map(({ name }) => ({ after: `extern "${linkage}" { __typeof__(${name}) ${name}; }` })),
    { language: 'c++' },
  )

/** Those that C sees too, and that C++ looks for under another symbol. */
async function mangledAmong({ compiler, language }: Facts, prototypes: Prototype[]): Promise<Prototype[]> {
  const probes = prototypes.map(({ name }) => ({ after: `__typeof__(${name}) ${name};` }))
  const isInC = language === 'c' ? probes.map(() => true) : await compiler.accepts(probes, { language: 'c' })
  const forC = prototypes.filter((_, index) => isInC?.[index])
  const isMangled = await haveLinkage(compiler, forC, 'C++')
  return forC.filter((_, index) => isMangled?.[index])
}

const fixWith = (edits: ProposedFix['edits'], prototypes: Prototype[], advice: string): ProposedFix => ({
  edits,
  advice,
  altersMeaning: true,
  provedBy: async (compiler) => (await haveLinkage(compiler, prototypes, 'C'))?.every(Boolean) ?? false,
})

/** The nearest other C headers that declare functions. */
function siblingsOf(project: Project, path: string): string[] {
  const within = (placeOf: (file: string) => string | undefined): string[] =>
    project
      .headers()
      .filter((other) => other !== path && placeOf(other) !== undefined && placeOf(other) === placeOf(path))
      .filter((other) => !hasCppName(other) && project.isPublic(other) === project.isPublic(path))
      .filter((other) => seemsToDeclareFunctions(project.files.source(other)))
  const beside = within(folderOf)
  return beside.length > 0 ? beside : within(includeFolderOf)
}

/** An umbrella that includes its headers inside its own block gives them their linkage. */
const isIncludedInBlock = (project: Project, path: string): boolean =>
  [...project.graph.reaching([path], ({ from }) => !isSource(from)).keys()]
    .flatMap((file) => project.graph.edgesTo(file))
    .filter(({ from }) => !isSource(from))
    .some(({ from, include }) => isInBlock(linkageOf(project, from), include.line))

async function withoutBlock(facts: Facts, prototypes: Prototype[]): Promise<Draft[]> {
  const { project, path, earlier } = facts
  const isOldHabit =
    earlier && seemsToDeclareFunctions(earlier.file) && !hasLinkage(linkageOf(earlier.project, earlier.path))
  const isOffered = project.isPublic(path) && !project.isPublicGuessed()
  if (isOldHabit || !(isOffered || [...project.graph.reaching([path]).keys()].some(isCppSource))) return []
  const siblings = siblingsOf(project, path).map((sibling) => ({ path: sibling, linkage: linkageOf(project, sibling) }))
  const having = siblings.filter(({ linkage }) => hasLinkage(linkage))
  if (having.length === 0 || having.length * 2 < siblings.length || isIncludedInBlock(project, path)) return []
  const mangled = await mangledAmong(facts, prototypes)
  const [first] = mangled
  if (!first) return []
  const [model] = having.flatMap(({ path: sibling, linkage: { blocks } }): Model[] =>
    blocks.map((block) => ({ path: sibling, block })),
  )
  return [
    {
      line: first.line,
      key: '',
      message: `This C header has no ${code('extern "C"')} block, unlike ${having[0]?.path ?? ''}, so C++ clients cannot link ${listOf(mangled.map(({ name }) => code(name)))}.`,
      fix: fixWith(addBlock(project, path, mangled, model), mangled, 'Add the block.'),
    },
  ]
}

async function outsideBlock(facts: Facts, linkage: Linkage, prototypes: Prototype[]): Promise<Draft[]> {
  const { project, path } = facts
  const { blocks } = linkage
  const mangled = await mangledAmong(facts, prototypes)
  if (mangled.length === 0) return []
  const [block] = blocks
  const edits =
    (block && extendBlocks(project, path, blocks, mangled)) ??
    addBlock(project, path, mangled, block && { path, block })
  const fix = fixWith(edits, mangled, 'Put it inside a block.')
  return mangled.map(({ name, line }) => ({
    line,
    key: name,
    message: `${code(name)} is outside the ${code('extern "C"')} of its header, so C++ clients cannot link it.`,
    fix,
  }))
}

export const missingExternC: FileRule = {
  id: 'missing-extern-c',
  level: 'warning',
  summary: 'A C header declares a function that C++ clients cannot link.',
  needsParse: true,
  isOptional: true,
  coversEveryBranch: true,
  check(facts) {
    const { project, path, file, earlier, role, unit } = facts
    const prototypes = unit?.usage?.prototypes ?? []
    if (prototypes.length === 0 || role || hasCppName(path)) return []
    const linkage = linkageOf(project, path)
    const outside = prototypes.filter(
      (prototype) => !isInBlock(linkage, prototype.line) && !isMarked(file, linkage, prototype),
    )
    const isNew = ({ line }: Prototype): boolean => earlier?.lines.added.includes(line) ?? true
    const mayMoveBlock = BLOCK_LINE.test(changedCode(file, earlier))
    if (outside.length === 0 || !(outside.some(isNew) || mayMoveBlock)) return []
    return hasLinkage(linkage) ? outsideBlock(facts, linkage, outside) : withoutBlock(facts, outside)
  },
}
