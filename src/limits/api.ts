import { MIB, type LimitTable } from './limit.js'

const FEWER_HEADERS = 'Check fewer headers at a time: `headerproof check PATH`.'

/** Comparing declarations, and proving breaks with client code. */
export const API_LIMITS = {
  // The probe budget of a run.
  changedDeclarations: {
    most: 250,
    what: 'Changed templates and macros that get probes',
    beyond: 'gap',
    remedy: FEWER_HEADERS,
  },
  indirectDeclarations: { most: 24, what: 'Unchanged users of those that get probes', beyond: 'hides-finding' },
  probesPerRun: { most: 1500, what: 'Probes that these declarations share', beyond: 'hides-finding' },
  probesEach: { most: 6, what: 'Probes that each gets when the shared ones are used up', beyond: 'hides-finding' },

  // Compiling the probes of one header.
  probesPerCompile: { most: 600, what: 'Probes in one compile', beyond: 'costs-time' },
  probeCompiles: { most: 24, what: 'Compiles that sort out one batch of probes', beyond: 'gap', remedy: FEWER_HEADERS },
  headRounds: {
    most: 3,
    what: 'Compiles of probes at the head, each without those that failed',
    beyond: 'hides-finding',
  },
  baseRounds: { most: 12, what: 'The same at the base', beyond: 'costs-time' },
  witnessesAlone: {
    most: 12,
    what: 'Witnesses of a header that are compiled again as files of their own',
    beyond: 'loses-advice',
  },
  witnessCandidates: {
    most: 3,
    what: 'Probes of one change that are compiled alone to find a witness',
    beyond: 'hides-finding',
  },

  // Writing probes.
  templateInstances: { most: 40, what: 'Argument lists that a template is probed with', beyond: 'hides-finding' },
  thoroughInstances: { most: 6, what: 'Those of them that get every kind of call', beyond: 'hides-finding' },
  measuredInstances: { most: 6, what: 'Those of them whose layout is compared', beyond: 'hides-finding' },
  repositoryInstances: { most: 4, what: 'Argument lists that are taken from the repository', beyond: 'hides-finding' },
  conversionSources: {
    most: 2,
    what: 'Derived or converting types that are passed for a parameter',
    beyond: 'hides-finding',
  },
  tupleElements: { most: 6, what: 'Names in a structured binding of a tuple-like class', beyond: 'hides-finding' },
  macroGuesses: { most: 12, what: 'Argument lists that a macro is probed with', beyond: 'hides-finding' },
  nestedMacros: { most: 20, what: 'Macros that are followed from the body of one', beyond: 'hides-finding' },
  macroArgumentDepth: { most: 3, what: 'Macros that an argument is followed through', beyond: 'hides-finding' },
  initialisedTypes: { most: 3, what: 'Types that a braced macro is probed with', beyond: 'hides-finding' },
  capturedNames: {
    most: 4,
    what: 'Declarations that are probed for a macro that captures their name',
    beyond: 'hides-finding',
  },
  nominatedNames: { most: 5, what: 'Names that are probed for a removed `using namespace`', beyond: 'hides-finding' },
  relatedConstants: {
    most: 16,
    what: 'Neighbours that show whether a constant is a flag or a code',
    beyond: 'hides-finding',
  },

  // How the repository uses a name.
  searchedCharacters: {
    most: 16 * MIB,
    unit: 'bytes',
    what: 'Code that is searched for uses of a name',
    beyond: 'hides-finding',
  },
  mentions: { most: 200, what: 'Uses of one name that are read', beyond: 'hides-finding' },
  mentionLength: { most: 300, what: 'Characters in the arguments of such a use', beyond: 'hides-finding' },

  // Reading and pairing declarations.
  declarationLength: { most: 1000, what: 'Characters in the text of a declaration', beyond: 'hides-finding' },
  declarationLead: { most: 200, what: 'Tokens before the name of a declaration', beyond: 'hides-finding' },
  baseUnitMembers: {
    most: 48,
    what: 'Headers that only gain declarations and are parsed together at the base',
    beyond: 'costs-time',
  },
  parseErrors: { most: 50, what: 'Errors that are kept from a parse', beyond: 'shortens-text' },
  renameNeighbours: {
    most: 8,
    what: 'Additions on either side that may be the new name of a removal',
    beyond: 'loses-advice',
  },
  unfoldedChanges: { most: 3, what: 'Changes with one cause that are reported one by one', beyond: 'shortens-text' },
  unfoldedAdditions: { most: 100, what: 'Additions to a header that are reported one by one', beyond: 'shortens-text' },

  // The repository's own tests and examples, as clients.
  clientFiles: { most: 8, what: 'Client files that are compiled', beyond: 'hides-finding' },
  indirectClientFiles: { most: 3, what: 'Those of them that use no changed name themselves', beyond: 'hides-finding' },
  clientFilesPerName: { most: 2, what: 'Client files that are compiled for one name', beyond: 'hides-finding' },
  clientErrors: { most: 20, what: 'Errors of a client file that are traced to a declaration', beyond: 'hides-finding' },
  clientStatementLines: {
    most: 6,
    what: 'Lines of a statement on either side of such an error',
    beyond: 'hides-finding',
  },
  untrackedClientEntries: {
    most: 20_000,
    what: 'Untracked files and folders that `clients` is matched with',
    beyond: 'hides-finding',
  },
} satisfies LimitTable
