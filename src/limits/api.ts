import { MIB, type LimitTable } from './limit.js'

const FEWER_HEADERS = 'Check fewer headers at a time: `headerproof check PATH`.'

/** Comparing declarations, and proving breaks with client code. */
export const API_LIMITS = {
  // The probe budget.
  probedDeclarations: {
    most: 400,
    what: 'Changed templates and macros, and their nearest public users, that get probes',
    beyond: 'gap',
    remedy: FEWER_HEADERS,
  },
  // These only add sample arguments for a declaration that has probes of its own.
  remoteUsers: {
    most: 24,
    what: 'Indirect users of a changed template or macro that get probes',
    beyond: 'narrows-search',
  },
  sharedProbes: { most: 1500, what: 'Probes that changed declarations share', beyond: 'narrows-search' },
  probesEach: { most: 6, what: 'Probes that each gets when the shared ones are used up', beyond: 'narrows-search' },

  // Compiling the probes of one header.
  probesPerCompile: { most: 600, what: 'Probes in one compile', beyond: 'costs-time' },
  probeCompiles: { most: 24, what: 'Compiles that sort out one batch of probes', beyond: 'gap', remedy: FEWER_HEADERS },
  searchRounds: { most: 3, what: 'Compiles of probes, each without those that failed', beyond: 'narrows-search' },
  clearingRounds: {
    most: 12,
    what: 'Compiles of probes to reach one without errors',
    beyond: 'gap',
    remedy: FEWER_HEADERS,
  },
  witnessCandidates: {
    most: 6,
    what: 'Failing probes of one change that are checked as its witness',
    beyond: 'gap',
    remedy: FEWER_HEADERS,
  },

  // Writing probes.
  templateInstances: { most: 40, what: 'Argument lists that a template is probed with', beyond: 'narrows-search' },
  thoroughInstances: { most: 6, what: 'Those of them that get every kind of call', beyond: 'narrows-search' },
  measuredInstances: { most: 6, what: 'Those of them whose layout is compared', beyond: 'narrows-search' },
  repositoryInstances: { most: 4, what: 'Argument lists that are taken from the repository', beyond: 'narrows-search' },
  conversionSources: {
    most: 2,
    what: 'Derived or converting types that are passed for a parameter',
    beyond: 'narrows-search',
  },
  tupleElements: { most: 6, what: 'Names in a structured binding of a tuple-like class', beyond: 'narrows-search' },
  macroGuesses: { most: 12, what: 'Argument lists that a macro is probed with', beyond: 'narrows-search' },
  nestedMacros: { most: 20, what: 'Macros that are followed from the body of one', beyond: 'narrows-search' },
  macroArgumentDepth: { most: 3, what: 'Macros that an argument is followed through', beyond: 'narrows-search' },
  initialisedTypes: { most: 3, what: 'Types that a braced macro is probed with', beyond: 'narrows-search' },
  relatedConstants: {
    most: 16,
    what: 'Neighbours that show whether a constant is a flag or a code',
    beyond: 'narrows-search',
  },

  // How the repository uses a name.
  searchedCharacters: {
    most: 16 * MIB,
    unit: 'bytes',
    what: 'Project code that is searched for uses of a name',
    beyond: 'narrows-search',
  },
  mentions: { most: 2000, what: 'Uses of one name that are read', beyond: 'narrows-search' },
  mentionLength: { most: 300, what: 'Characters in the arguments of such a use', beyond: 'narrows-search' },

  // Reading and pairing declarations.
  declarationLength: {
    most: 1000,
    what: 'Characters of a declaration in a finding or listing',
    beyond: 'shortens-text',
  },
  declarationLead: { most: 200, what: 'Tokens before the name of a declaration', beyond: 'narrows-search' },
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

  variantDependents: {
    most: 12,
    what: 'Headers that are compared again for a macro that changes only under other defines',
    beyond: 'gap',
    remedy: 'Name those defines under `configurations`.',
  },
  definingSources: {
    most: 24,
    what: 'Sources that are parsed to find where a deleted definition went',
    beyond: 'gap',
    remedy: 'Link a program that calls the function to make sure.',
  },

  // The repository's own tests and examples, as clients.
  clientFiles: { most: 8, what: 'Client files that are compiled', beyond: 'narrows-search' },
  indirectClientFiles: { most: 3, what: 'Those of them that use no changed name themselves', beyond: 'narrows-search' },
  clientFilesPerName: { most: 2, what: 'Client files that are compiled for one name', beyond: 'narrows-search' },
  clientStatementLines: {
    most: 20,
    what: 'Lines around an error in a client file that are searched for its cause',
    beyond: 'narrows-search',
  },
  untrackedClientEntries: {
    most: 20_000,
    what: 'Untracked files and folders that `clients` is matched with',
    beyond: 'gap',
    remedy: 'Name fewer folders under `clients`.',
  },
} satisfies LimitTable
