export const id = 4522;
export const ids = [4522];
export const modules = {

/***/ 240:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b1: () => (/* binding */ LIMITS),
  d9: () => (/* binding */ LIMIT_TABLE),
  Uo: () => (/* reexport */ inMiB),
  zl: () => (/* binding */ withinLimit)
});

;// CONCATENATED MODULE: ./src/limits/limit.ts
const KIB = 1024;
const MIB = 1024 * KIB;
const inMiB = (bytes) => `${Math.round(bytes / MIB)} MiB`;

;// CONCATENATED MODULE: ./src/limits/api.ts

const FEWER_HEADERS = 'Check fewer headers at a time: `headerproof check PATH`.';
/** Comparing declarations, and proving breaks with client code. */
const API_LIMITS = {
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
};

;// CONCATENATED MODULE: ./src/limits/build-files.ts

/** Past these, a value or the rest of a build is unknown. That is a gap where it bears on a finding. */
const UNKNOWN = {
    beyond: 'gap',
    remedy: 'Name the public headers under `public`, or let the build tool answer with `--configure`.',
};
/** Reading build files. They come from the change, so they are not trusted. */
const BUILD_FILE_LIMITS = {
    buildSteps: { most: 3_000_000, what: 'Steps in reading the files of one build system', ...UNKNOWN },
    buildText: { most: 256 * MIB, unit: 'bytes', what: 'Text that those steps handle', ...UNKNOWN },
    // A last resort, for a regular expression that backtracks without end.
    buildSeconds: { most: 20, unit: 'seconds', what: 'Reading the files of one build system', ...UNKNOWN },
    buildValueLength: { most: 2 * MIB, unit: 'bytes', what: 'One value in a build file', ...UNKNOWN },
    buildDepth: { most: 64, what: 'Nesting of calls, blocks and includes in build files', ...UNKNOWN },
    buildLoopRounds: { most: 2000, what: 'Rounds of a loop in a build file', ...UNKNOWN },
    uncertainLoopRounds: { most: 100, what: 'Rounds of a `while` whose condition is uncertain', ...UNKNOWN },
    arithmeticTokens: { most: 200, what: "Tokens in an expression of CMake's `math`", ...UNKNOWN },
    buildFileLoads: { most: 8, what: 'Rounds of loading the files that a build reads from git', ...UNKNOWN },
    configureChecks: { most: 2000, what: 'Checks of a build that the compiler answers', ...UNKNOWN },
    checkPrograms: { most: 16, what: 'Checks with a test program of their own', ...UNKNOWN },
    fillingCandidates: { most: 50, what: 'Headers that are searched for a guessed value', ...UNKNOWN },
    fillingHeaders: { most: 2, what: 'Headers on which other guessed values are compiled', ...UNKNOWN },
    configureSeconds: {
        most: 600,
        unit: 'seconds',
        what: 'Running `configure` on one side',
        beyond: 'gap',
        remedy: 'Configure in an earlier step, and leave `configure` out.',
    },
    responseFiles: { most: 64, what: 'Response files in one command of the database', beyond: 'ends-run' },
    configureMessageLength: { most: 500, what: "Characters in a build tool's message", beyond: 'shortens-text' },
    listedBuildFailures: { most: 3, what: 'Unreadable build files that a report names', beyond: 'shortens-text' },
};

;// CONCATENATED MODULE: ./src/limits/commands.ts
/** Git, the configuration and the commands. */
const COMMAND_LIMITS = {
    movedLines: {
        most: 4000,
        what: 'Edits among the lines that both versions of a file have; past this, every line counts as changed',
        beyond: 'costs-time',
    },
    gitSilenceSeconds: { most: 300, unit: 'seconds', what: 'A git command that prints nothing', beyond: 'ends-run' },
    blobsPerFetch: {
        most: 450,
        what: 'Files in one fetch of a partial clone, whose ids must fit on a command line of Windows',
        beyond: 'costs-time',
    },
    configurationProblems: { most: 20, what: 'Mistakes in the configuration that are listed', beyond: 'shortens-text' },
    includeChains: { most: 50, what: 'Chains of includes that `why` lists', beyond: 'shortens-text' },
    includeChainSteps: { most: 100_000, what: 'Includes that `why` follows', beyond: 'shortens-text' },
    repairRounds: {
        most: 4,
        what: 'Rounds of adding includes to the files that a fix breaks; past this, the fix is withheld',
        beyond: 'loses-advice',
    },
};

;// CONCATENATED MODULE: ./src/limits/compile.ts
/** Making a file compile, and finding whose fault a failure is. */
const COMPILE_LIMITS = {
    setupHeaders: { most: 16, what: 'Changed headers that the set-up of a project is learnt from', beyond: 'costs-time' },
    setupRounds: { most: 4, what: 'Failing headers of the base that add to that set-up', beyond: 'costs-time' },
    defineGuesses: {
        most: 12,
        what: 'Defines of the build that a failing header is compiled with',
        beyond: 'gap',
        remedy: 'Fix the error, or put the defines that the header needs under `flags`.',
    },
    searchedDependents: {
        most: 24,
        what: 'Dependents that fail on both sides and are compiled with other standards, defines and includes',
        beyond: 'gap',
        remedy: 'Give the flags of the build with `compile-commands`, `flags` or `prelude`.',
    },
    // The header fails either way, and an API that is not compared is a gap of its own.
    includeRounds: { most: 6, what: 'Rounds of looking for the includes that a header lacks', beyond: 'loses-advice' },
    errorsForIncludes: { most: 200, what: 'Errors that are read in one such round', beyond: 'loses-advice' },
    absentHeaders: {
        most: 24,
        what: 'Rounds of stubbing the missing includes of a file',
        beyond: 'gap',
        remedy: 'Install the libraries that it needs in an earlier step.',
    },
    stubRounds: { most: 10, what: 'Rounds of declaring names in those stubs', beyond: 'loses-advice' },
    fruitlessStubRounds: { most: 2, what: 'Such rounds that may fix no error', beyond: 'loses-advice' },
    errorsForStubs: { most: 1000, what: 'Errors that are read in one such round', beyond: 'loses-advice' },
    usesOfStubName: { most: 50, what: 'Uses of a name that are read to guess what it is', beyond: 'loses-advice' },
    textAroundStubName: { most: 160, what: 'Characters that are read around such a use', beyond: 'loses-advice' },
    linesBeforeError: { most: 20, what: 'Lines searched for the code before an error', beyond: 'loses-advice' },
    // Declaring names takes several compiles a file, and the coverage is partial with or without.
    // Counted by `weightOf`: about twenty C headers, or two of a large C++ library.
    dependentsWithStubs: {
        most: 600,
        what: 'Includes of the dependents that are compiled with stubs',
        beyond: 'gap',
        remedy: 'Install the libraries that they need in an earlier step.',
    },
    // The header has a gap for its API either way.
    pruningRounds: {
        most: 5,
        what: 'Rounds of leaving out the declarations that fail on both sides',
        beyond: 'loses-advice',
    },
    unexplainedErrors: { most: 5, what: 'Errors reported for one header that no include fixes', beyond: 'shortens-text' },
    // An includer that is a header, or in the compilation database, is also checked as a dependent.
    includersCompiled: { most: 8, what: 'Includers compiled to see whether they provide a name', beyond: 'loses-advice' },
    sampledHeaders: { most: 6, what: 'Headers of the base compiled to learn a convention', beyond: 'costs-time' },
    hostsOfPart: {
        most: 3,
        what: 'Includers that a fragment is compiled through',
        beyond: 'gap',
        remedy: 'Add a configuration with the defines under which one of them includes it.',
    },
};

;// CONCATENATED MODULE: ./src/limits/inputs.ts

const SIMPLIFY = 'Simplify the header, or list it under `exclude`.';
/** What the repository's files, and the programs that read them, may cost. */
const INPUT_LIMITS = {
    fileBytes: { most: 16 * MIB, unit: 'bytes', what: 'Size of a file', beyond: 'gap', remedy: SIMPLIFY },
    conditionalDepth: { most: 256, what: 'Nesting of `#if`', beyond: 'gap', remedy: SIMPLIFY },
    memoryBytes: {
        most: 2048 * MIB,
        unit: 'bytes',
        what: 'Memory of a compiler or parser, on Linux',
        beyond: 'gap',
        remedy: SIMPLIFY,
    },
    compilerOutputBytes: {
        most: 8 * MIB,
        unit: 'bytes',
        what: 'Messages of one compile',
        beyond: 'gap',
        remedy: SIMPLIFY,
    },
    preprocessedBytes: {
        most: 64 * MIB,
        unit: 'bytes',
        what: 'Output of the preprocessor',
        beyond: 'gap',
        remedy: SIMPLIFY,
    },
    stubLevelsUp: {
        most: 8,
        what: 'Leading `../` in an include that gets a stub',
        beyond: 'gap',
        remedy: 'Install the library.',
    },
    databaseBytes: { most: 256 * MIB, unit: 'bytes', what: 'Size of the compilation database', beyond: 'ends-run' },
    commandBytes: { most: 256 * KIB, unit: 'bytes', what: 'Size of one command in the database', beyond: 'ends-run' },
    configurationBytes: { most: 256 * KIB, unit: 'bytes', what: 'Size of the configuration', beyond: 'ends-run' },
    globSeconds: { most: 2, unit: 'seconds', what: 'Matching one path against a glob', beyond: 'ends-run' },
    // GitHub kills a cancelled step after ten seconds.
    cancellationSeconds: {
        most: 5,
        unit: 'seconds',
        what: 'Time to print the report of a cancelled run',
        beyond: 'ends-run',
    },
    pathLength: {
        most: 4096,
        what: 'Characters in the path of a source in the database; no file has more',
        beyond: 'costs-time',
    },
    cacheBytes: { most: 256 * MIB, unit: 'bytes', what: 'Size of the cache', beyond: 'costs-time' },
    messageLength: { most: 2000, what: 'Characters in the message of a finding', beyond: 'shortens-text' },
    diagnosticLength: { most: 600, what: "Characters in a compiler's message", beyond: 'shortens-text' },
    diagnosticLineLength: { most: 4000, what: "Characters in a line of a compiler's output", beyond: 'shortens-text' },
    instantiationNotes: { most: 32, what: 'Inner instantiations that are kept with an error', beyond: 'shortens-text' },
    includeStackDepth: { most: 256, what: 'Includes that are kept with an error', beyond: 'shortens-text' },
    instantiationIncludes: { most: 512, what: 'Includes that are kept with its instantiations', beyond: 'shortens-text' },
    comparedNameLength: {
        most: 1000,
        what: 'Characters in names that are compared for likeness',
        beyond: 'loses-advice',
    },
};

;// CONCATENATED MODULE: ./src/limits/lint.ts
const AUDIT = 'Run `headerproof check --all` once.';
const NAME_CONFIGURATION = 'Name the defines that those lines need under `configurations`.';
/** Reading C text, the file rules, and inactive lines. */
const LINT_LIMITS = {
    // As many as Linux follows.
    linkHops: { most: 40, what: 'Symbolic links on the way to a file', beyond: 'gap', remedy: 'Shorten the chain.' },
    // Past these three, a file or statement counts as unknown, and all that includes it is compiled.
    braceDepth: { most: 64, what: 'Nesting of namespaces and classes that is outlined', beyond: 'costs-time' },
    bracketDepth: { most: 32, what: 'Nesting of brackets in a declaration that is outlined', beyond: 'costs-time' },
    outlinedBranches: { most: 200, what: 'Branches above a statement that is outlined', beyond: 'costs-time' },
    declaratorLength: {
        most: 1000,
        what: 'Characters in which the name of a declaration is looked for',
        beyond: 'loses-advice',
    },
    computedIncludeExpansions: {
        most: 256,
        what: 'Expansions of the macro in an `#include`',
        beyond: 'gap',
        remedy: AUDIT,
    },
    computedIncludeLength: { most: 1000, what: 'Characters in such an expansion', beyond: 'gap', remedy: AUDIT },
    namesInOnePattern: { most: 200, what: 'New names that are searched for with one pattern', beyond: 'costs-time' },
    // Keeps the compiler's memory small.
    pairsPerUnit: { most: 48, what: 'Pairs of headers in one search for conflicts', beyond: 'costs-time' },
    pairsPerHeader: {
        most: 144,
        what: 'Other headers that a header is compiled with to find a conflict',
        beyond: 'gap',
        remedy: 'Give the new names a prefix, or set `rules: {headers-conflict: off}`.',
    },
    conflictsPerHeader: {
        most: 8,
        what: 'Conflicts that are reported for one header',
        beyond: 'gap',
        remedy: 'Fix those that are reported.',
    },
    pragmaIncluders: {
        most: 64,
        what: 'Other headers that are checked for a leaked pragma',
        beyond: 'gap',
        remedy: AUDIT,
    },
    portableSiblings: {
        most: 8,
        what: 'Headers that show where a new one is expected to compile',
        beyond: 'loses-advice',
    },
    guardStyleSamples: { most: 30, what: 'Headers that show the style of a new guard', beyond: 'loses-advice' },
    relyingIncluders: {
        most: 300,
        what: 'Includers that a fix gives the includes they relied on',
        beyond: 'loses-advice',
    },
    fixDependents: { most: 16, what: 'Other files that are compiled to prove a fix', beyond: 'loses-advice' },
    fixDependentsInAudit: { most: 4, what: 'The same in an audit', beyond: 'loses-advice' },
    largeAudit: { most: 50, what: 'Headers in an audit that proves every fix without `--fix`', beyond: 'loses-advice' },
    variants: {
        most: 4,
        what: 'Sets of defines for the inactive lines of a header',
        beyond: 'gap',
        remedy: NAME_CONFIGURATION,
    },
    forcedBranches: {
        most: 8,
        what: 'Branches of a header that are forced on in a copy',
        beyond: 'gap',
        remedy: NAME_CONFIGURATION,
    },
    exposedDependents: {
        most: 48,
        what: 'Untouched files whose conditional code is compiled for what it uses',
        beyond: 'gap',
        remedy: 'Split the change.',
    },
    // Past these, no defines are found, and the lines are reported as inactive.
    conditionDepth: { most: 16, what: 'Nesting of operators in an `#if`', beyond: 'gap', remedy: NAME_CONFIGURATION },
    conditionLength: { most: 2000, what: 'Characters in an `#if`', beyond: 'gap', remedy: NAME_CONFIGURATION },
    earlierBranches: { most: 64, what: 'Branches before an `#elif`', beyond: 'gap', remedy: NAME_CONFIGURATION },
    conditionAtoms: {
        most: 400,
        what: 'Tests of macros that the compiler is asked about',
        beyond: 'gap',
        remedy: NAME_CONFIGURATION,
    },
    switchWays: { most: 4, what: 'Ways to make one condition true', beyond: 'gap', remedy: NAME_CONFIGURATION },
    switchDepth: { most: 4, what: 'Macros that a switch is derived through', beyond: 'gap', remedy: NAME_CONFIGURATION },
    switchSteps: { most: 5000, what: 'Steps in the search for defines', beyond: 'gap', remedy: NAME_CONFIGURATION },
};

;// CONCATENATED MODULE: ./src/limits/plan.ts
/** Choosing what to compile, and what to compile together. */
const PLAN_LIMITS = {
    // More would not fit on a command line everywhere.
    namesInGrep: {
        most: 200,
        what: 'Changed files that are looked for in includes before the engine loads',
        beyond: 'costs-time',
    },
    // Keeps the compiler's memory within a few hundred megabytes.
    unitMembers: { most: 100, what: 'Headers in one joint unit', beyond: 'costs-time' },
    unitsTried: { most: 12, what: 'Joint units that a header is compiled in', beyond: 'costs-time' },
    // Counted by `weightOf`: about a hundred C headers, or five of a large C++ library.
    usersCompiledApart: {
        most: 1500,
        what: 'Includes of the users of an altered declaration that are compiled one by one',
        beyond: 'costs-time',
    },
    unreachedCompiled: {
        most: 300,
        what: 'Includes of the dependents that are compiled although the change cannot reach them',
        beyond: 'costs-time',
    },
    pastedNames: { most: 200, what: 'Changed names that are looked for in pasted tokens', beyond: 'costs-time' },
    pastedNameLength: { most: 200, what: 'Characters in such a name', beyond: 'costs-time' },
};

;// CONCATENATED MODULE: ./src/limits/reports.ts
/** Reports, and their way to GitHub. */
const REPORT_LIMITS = {
    excerptLength: { most: 240, what: 'Characters of a quoted source line', beyond: 'shortens-text' },
    placesPerRow: { most: 4, what: 'Places in one row of findings', beyond: 'shortens-text' },
    separateRows: { most: 2, what: 'Related API changes that each get a row', beyond: 'shortens-text' },
    namesPerRow: { most: 8, what: 'Further names in the row of related changes', beyond: 'shortens-text' },
    replayedGapCauses: { most: 5, what: 'Causes of partial coverage that `replay` lists', beyond: 'shortens-text' },
    openApiChanges: { most: 12, what: 'API changes that are listed without being collapsed', beyond: 'shortens-text' },
    commentFindings: { most: 30, what: 'Rows of findings in the comment', beyond: 'shortens-text' },
    rowsWhenCut: { most: 20, what: 'Rows of each list in a report that is too long', beyond: 'shortens-text' },
    graphEdges: { most: 16, what: 'Includes in the diagram of a report', beyond: 'shortens-text' },
    reasonsPerGap: { most: 5, what: 'Reasons that are listed under one remedy', beyond: 'shortens-text' },
    pathsPerReason: { most: 6, what: 'Files that are listed for one reason', beyond: 'shortens-text' },
    commentBytes: {
        most: 65_000,
        unit: 'bytes',
        what: 'Size of the comment, without its marker',
        beyond: 'shortens-text',
    },
    checkSummaryBytes: { most: 65_535, unit: 'bytes', what: "Size of the check run's summary", beyond: 'shortens-text' },
    jobSummaryBytes: { most: 1_000_000, unit: 'bytes', what: 'Size of the job summary', beyond: 'shortens-text' },
    releaseNotesBytes: { most: 500_000, unit: 'bytes', what: 'Size of the release notes in it', beyond: 'shortens-text' },
    annotationsPerRequest: { most: 50, what: 'Annotations in one request', beyond: 'costs-time' },
    annotationLength: {
        most: 16_000,
        what: 'Characters in an annotation, which GitHub limits to 64 KB',
        beyond: 'shortens-text',
    },
    logAnnotations: { most: 10, what: 'Annotations of each level in the log', beyond: 'shortens-text' },
    logAnnotationLength: { most: 4000, what: 'Characters in an annotation in the log', beyond: 'shortens-text' },
    jobNameLength: { most: 100, what: "Characters in the name of a matrix job's report", beyond: 'shortens-text' },
    suggestions: { most: 30, what: "Suggestions in one run; more trip GitHub's abuse limits", beyond: 'loses-advice' },
    writesWithoutPause: {
        most: 40,
        what: 'Writes to GitHub before they are spaced out, as it allows 80 a minute',
        beyond: 'costs-time',
    },
    actionSeconds: {
        most: 600,
        unit: 'seconds',
        what: 'A check in the Action, unless `time-limit` is set',
        beyond: 'gap',
        remedy: 'Raise `time-limit`.',
    },
    requestSeconds: { most: 15, unit: 'seconds', what: 'Wait for an answer from GitHub', beyond: 'loses-advice' },
    retrySeconds: {
        most: 150,
        unit: 'seconds',
        what: "Failed requests and waits, with room for two of GitHub's one-minute rate limits",
        beyond: 'loses-advice',
    },
    retries: { most: 6, what: 'Retries of one request', beyond: 'loses-advice' },
    suggestionBytes: { most: 60_000, unit: 'bytes', what: 'Size of a suggestion', beyond: 'loses-advice' },
};

;// CONCATENATED MODULE: ./src/limits/index.ts









/** Every bound of the program. */
const LIMIT_TABLE = {
    ...INPUT_LIMITS,
    ...COMMAND_LIMITS,
    ...BUILD_FILE_LIMITS,
    ...PLAN_LIMITS,
    ...COMPILE_LIMITS,
    ...LINT_LIMITS,
    ...API_LIMITS,
    ...REPORT_LIMITS,
};
/** The numbers alone. */
const LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([id, { most }]) => [id, most]));
/** The items that fit a limit, and the rest. Put the likeliest first. */
const withinLimit = (id, items) => ({
    kept: items.slice(0, LIMITS[id]),
    beyond: items.slice(LIMITS[id]),
});


/***/ }),

/***/ 6644:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   AP: () => (/* binding */ halves),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   bE: () => (/* binding */ best),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   jB: () => (/* binding */ partition),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   qe: () => (/* binding */ memoizeWeakly),
/* harmony export */   yz: () => (/* binding */ lowerBound)
/* harmony export */ });
const unique = (items) => [...new Set(items)];
const isDefined = (value) => value !== undefined;
/** Keeps the first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The items that pass a test, and the others. */
function partition(items, test) {
    const groups = groupBy(items, test);
    return [groups.get(true) ?? [], groups.get(false) ?? []];
}
function memoize(compute) {
    const known = new Map();
    return (key) => {
        const found = known.get(key);
        if (found !== undefined || known.has(key))
            return found;
        const value = compute(key);
        known.set(key, value);
        return value;
    };
}
function lazy(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}
/** Breadth-first search. Maps each node, nearest first, to the one it was reached from. */
function reach(starts, next) {
    const cameFrom = new Map([...starts].map((start) => [start, undefined]));
    for (const node of cameFrom.keys()) {
        for (const neighbour of next(node))
            if (!cameFrom.has(neighbour))
                cameFrom.set(neighbour, node);
    }
    return cameFrom;
}
/** The shortest way from a start of `reach` to `end`; empty if there is none. */
function routeTo(cameFrom, end) {
    const route = [];
    for (let node = cameFrom.has(end) ? end : undefined; node !== undefined; node = cameFrom.get(node)) {
        route.push(node);
    }
    return route.reverse();
}
/** The item with the highest score; the first on a tie. */
function best(items, score) {
    let winner;
    for (const item of items) {
        const value = score(item);
        if (!winner || value > winner.score)
            winner = { item, score: value };
    }
    return winner?.item;
}
const sum = (numbers) => [...numbers].reduce((total, value) => total + value, 0);
/** Orders by code unit, so the result does not depend on the locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** Keeps a result for as long as its key lives. The further arguments must not matter once the key is known. */
function memoizeWeakly(compute) {
    const known = new WeakMap();
    return (key, ...rest) => {
        if (!known.has(key))
            known.set(key, compute(key, ...rest));
        return known.get(key);
    };
}
const halves = (items) => [
    items.slice(0, items.length >> 1),
    items.slice(items.length >> 1),
];
/** The index of the first item that is not below `bound`, in a list that is sorted. */
function lowerBound(sorted, bound) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((sorted[middle] ?? bound) < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}


/***/ }),

/***/ 84229:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ blankComments),
/* harmony export */   Eq: () => (/* binding */ DIRECTIVE),
/* harmony export */   Lk: () => (/* binding */ MODULE_IMPORT),
/* harmony export */   ak: () => (/* binding */ LITERAL),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   mY: () => (/* binding */ withoutSplices),
/* harmony export */   v1: () => (/* binding */ blankLiterals)
/* harmony export */ });
/** Backslashes at the ends of lines, which may stand anywhere, even inside a token. */
const SPLICES = /(?:\\[ \t]*\n)*/.source;
// One alternative per token that can hide a comment opener, the comments themselves, and the other spellings of `#`.
const TOKEN = new RegExp([
    String.raw `/${SPLICES}/(?:[^\n\\]+|\\[ \t]*\n|\\)*`,
    String.raw `/${SPLICES}\*[^]*?(?:\*${SPLICES}/|$)`,
    /\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)/.source,
    /"(?:[^"\\\n]+|\\[^])*"?/.source,
    /\b\d\w*(?:'\w+)+/.source,
    /'(?:[^'\\\n]+|\\[^])*'?/.source,
    /(?:#|%:|\?\?=)[ \t]*(?:include(?:_next)?|import)[ \t]*<[^>\n]*>?/.source,
    String.raw `%:%:|%${SPLICES}:|\?\?=|\v`,
].join('|'), 'g');
const blank = (text) => text.includes('\n') ? text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length)) : ' '.repeat(text.length);
const withoutSplices = (text) => text.replace(/\\[ \t]*\n/g, '').replace(/\v\n+/g, ' ');
/** Whether something comes before this offset on its line, or on a line that is spliced to it. */
function followsCode(text, offset) {
    const skipBlanks = (from) => {
        let at = from;
        while (text[at] === ' ' || text[at] === '\t')
            at--;
        return at;
    };
    const before = skipBlanks(offset - 1);
    return text[before] === '\n' ? text[skipBlanks(before - 1)] === '\\' : before >= 0;
}
/** A digraph or trigraph as the `#` that it stands for, at the same length. */
function withHash(token) {
    if (token === '%:%:')
        return '##  ';
    return token.replace(/^(?:\?\?=|%[^:]*:)/, (spelling) => `#${spelling.slice(1).replace(/[?=:]/g, ' ')}`);
}
/**
 * Replaces comments and the insides of raw strings by spaces, and spells `#` in one way, keeping every line and
 * column. A directive goes on past the line ends inside a comment, so a vertical tab is left before those. The text
 * must use `\n` line ends.
 */
function blankComments(text, onComment) {
    return text.replace(TOKEN, (token, delimiter, offset) => {
        if (delimiter !== undefined)
            return `"${blank(token.slice(1)).replace(/ $/, '"')}`;
        if (token === '\v')
            return ' ';
        if (!token.startsWith('/'))
            return withHash(token);
        onComment?.(token, offset);
        return followsCode(text, offset) ? blank(token).replaceAll(' \n', '\v\n') : blank(token);
    });
}
/** A string or character literal in text from `blankComments`, where a raw string is blanks over any number of lines. */
const LITERAL = /"(?:\s*"|(?:[^"\\\n]+|\\[^])*"?)|'(?:[^'\\\n]|\\.\w*)'/.source;
/** A literal, with what leads it if it names a file, a linkage, a macro or a symbol. */
const LED_LITERAL = new RegExp(String.raw `((?:include\w*|INCLUDE\w*|import|embed|extern|_Pragma|_macro|alias_*|asm_*)\s*(?:\(\s*)?)?(?:${LITERAL})`, 'g');
/** Empties the literals that are only data, keeping every line and column. */
const blankLiterals = (code) => code.replace(LED_LITERAL, (token, lead) => lead === undefined ? token.replace(/(?<=^.)[^]*(?=.$)/, blank) : token);
/** A line of C++ that imports a module. */
const MODULE_IMPORT = /^\s*(export\s+)?import\s+[\w<"]/;
/** A preprocessor directive with its continuation lines, in text from `blankComments`. */
const DIRECTIVE = /^[ \t\f]*#(?:[^\n\\\v]+|\v\n*|\\[ \t]*\n|\\)*/gm;


/***/ }),

/***/ 91933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ isCppSource),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Mf: () => (/* binding */ relativeTo),
/* harmony export */   S6: () => (/* binding */ hasFragmentName),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   V5: () => (/* binding */ HEADER_ENDINGS),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   g8: () => (/* binding */ mayBeHeader),
/* harmony export */   jM: () => (/* binding */ isModuleUnit),
/* harmony export */   jW: () => (/* binding */ hasCppName),
/* harmony export */   lW: () => (/* binding */ hasHeaderName),
/* harmony export */   mx: () => (/* binding */ isInTree),
/* harmony export */   n4: () => (/* binding */ isCSource),
/* harmony export */   qd: () => (/* binding */ isForeignSource),
/* harmony export */   x4: () => (/* binding */ isBuildFile),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
// Paths of a tree: relative to its root, with forward slashes. The root itself is ''.
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const stemOf = (path) => baseName(path).replace(/\.[^.]*$/, '');
const isWithin = (path, folder) => folder === '' || path === folder || path.startsWith(`${folder}/`);
const relativeTo = (folder, path) => (folder ? path.slice(folder.length + 1) : path);
/** Whether a compiler's path lies in the tree; those outside it are absolute. */
const isInTree = (path) => !/^(\/|<.*>$|[A-Za-z]:\/|\.\.(\/|$))/.test(path);
/** Those of headers, and of the files that hold their inline code. */
const HEADER_ENDINGS = 'h hh hpp hxx h++ cuh inl ipp tpp tcc txx icc ii'.split(' ');
const HEADER = new RegExp(`\\.(${HEADER_ENDINGS.join('|').replaceAll('+', '\\+')})$`, 'i');
const FRAGMENT = /\.(inc|def|tbl|x|defs|list)$|(^|\/)include\/(.*\/)?[^./]+$/i;
/** As `Lib/Core` and `Lib/QR`, but not `README`, `ChangeLog` or `Dockerfile`. */
const CAPITALISED = /\/(?![A-Z\d]{4,}$|\w+file$|Change[Ll]og$|Read[Mm]e$|Licen[cs]e$)[A-Z][A-Za-z\d]+$/;
const SOURCE = /\.(c|cc|cpp|cxx|c\+\+)$/i;
const MODULE_UNIT = /\.(cppm|ccm|cxxm|c\+\+m|ixx|mpp|mxx)$/i;
const FOREIGN_SOURCE = /\.(m|mm|cu|cl|hip|metal|s|ino)$/i;
const BUILD_FILE = /(^|\/)(CMakeLists\.txt|meson\.build|(GNU)?[Mm]akefile(\.\w+)?|configure\.(ac|in)|BUILD(\.bazel|\.gn)?|premake\d\.lua|xmake\.lua|SCons\w+|\.bazelrc)$|\.(cmake|mk|bzl|gypi?|pr[oi])$/;
const hasHeaderName = (path) => HEADER.test(path);
/** Names that many languages use: such a file is a header only if C or C++ includes it. */
const hasFragmentName = (path) => (FRAGMENT.test(path) || CAPITALISED.test(path)) && !BUILD_FILE.test(path);
const mayBeHeader = (path) => hasHeaderName(path) || hasFragmentName(path);
/** The interface of a C++ module. */
const isModuleUnit = (path) => MODULE_UNIT.test(path);
const isSource = (path) => SOURCE.test(path) || isModuleUnit(path);
const isCSource = (path) => path.endsWith('.c');
/** Objective-C, CUDA, assembly: they include headers, but we cannot compile them. */
const isForeignSource = (path) => FOREIGN_SOURCE.test(path);
const isCode = (path) => mayBeHeader(path) || isSource(path) || isForeignSource(path);
const isBuildFile = (path) => BUILD_FILE.test(path);
const hasCppName = (path) => /\.(hh|hpp|hxx|h\+\+|cuh|ipp|tpp|tcc|txx|cc|cpp|cxx|c\+\+)$/i.test(path) || isModuleUnit(path);
const isCppSource = (path) => /\.(cc|cpp|cxx)$/.test(path);


/***/ }),

/***/ 5086:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ areSimilar),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   UX: () => (/* binding */ identifiersIn),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   oh: () => (/* binding */ thousands),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);

const thousands = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (amount, noun, plural = `${noun}s`) => `${thousands(amount)} ${amount === 1 ? noun : plural}`;
/** Marks code inside a message. */
const code = (text) => `\`${text}\``;
/** "a, b and 3 more". */
function listOf(items, most = 4) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`;
}
const truncate = (text, length) => text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
const splitLines = (text) => text.split(/\r\n|\r|\n/);
const identifiersIn = (text) => text.match(/\b[A-Za-z_]\w*/g) ?? [];
/** Edits between two names, where swapping neighbours is one edit. Absurdly long names are equal or wholly unlike. */
function editDistance(a, b) {
    if (Math.max(a.length, b.length) > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.comparedNameLength)
        return a === b ? 0 : Math.max(a.length, b.length);
    let beforePrevious = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (beforePrevious[j - 2] ?? 0) + 1 : Infinity);
        }
        beforePrevious = previous;
        previous = row;
    }
    return previous[b.length] ?? 0;
}
const areSimilar = (a, b) => editDistance(a.toLowerCase(), b.toLowerCase()) * 2 <= Math.max(a.length, b.length);


/***/ }),

/***/ 31650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   M2: () => (/* binding */ linkStatOf),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   Wx: () => (/* binding */ homeFolder),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);





const toPosix = (file) => ((node_path__WEBPACK_IMPORTED_MODULE_4___default().sep) === '/' ? file : file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_4___default().sep), '/'));
/** `file` relative to `root` if it lies inside, else absolute. Windows does not mind the letter case of the root. */
function treePath(root, file, system = (node_path__WEBPACK_IMPORTED_MODULE_4___default())) {
    const isWindows = system.sep === '\\';
    const absolute = system.resolve(root, file);
    const prefix = root.endsWith(system.sep) ? root : root + system.sep;
    const start = (absolute + system.sep).slice(0, prefix.length);
    const isInside = isWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
    const result = isInside ? absolute.slice(prefix.length) : absolute;
    return isWindows ? result.replaceAll('\\', '/') : result;
}
const joinPath = (folder, file) => node_path__WEBPACK_IMPORTED_MODULE_4___default().posix.join(folder, file).replace(/^\.\/?$|(?<=.)\/$/, '');
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined; // Unreadable, a link loop, or below something that is no folder.
    }
}
/** Of a link itself. Undefined only if nothing is there: a lack of permission is an error. */
function linkStatOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().lstatSync(file, { throwIfNoEntry: false });
    }
    catch (error) {
        if (error.code === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
const isFile = (file) => statOf(file)?.isFile() ?? false;
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
/** For searching: a folder that is missing or closed to us holds nothing. */
function listFolder(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().readdirSync(folder);
    }
    catch {
        return [];
    }
}
const digest = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(content).digest('hex');
function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
}
/** Text as people save it, without its byte-order mark. Legacy code pages are read as Latin-1. */
function decode(bytes) {
    const encoding = encodingOf(bytes);
    const text = encoding === 'utf16be'
        ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le')
        : bytes.toString(encoding);
    return text.replace(/^(\ufeff|\xef\xbb\xbf)/, '');
}
/** Empty for a user who has neither HOME nor an account, as in some containers. */
function homeFolder() {
    try {
        return node_os__WEBPACK_IMPORTED_MODULE_3___default().homedir();
    }
    catch {
        return '';
    }
}
/** With its parents. Node's own `recursive` never returns where a file system refuses as /proc does. */
function makeFolder(folder) {
    if (statOf(folder) || folder === node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(folder))
        return;
    makeFolder(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(folder));
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdirSync(folder);
    }
    catch (error) {
        if (!statOf(folder))
            throw error; // Otherwise another run was quicker.
    }
}
/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
function writeAtomically(file, content) {
    const scratch = node_path__WEBPACK_IMPORTED_MODULE_4___default().join(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)()}.tmp`);
    makeFolder(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(file));
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(scratch, content, { flag: 'wx' });
        const mode = statOf(file)?.mode;
        if (mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().chmodSync(scratch, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().renameSync(scratch, file);
    }
    catch (error) {
        if (statOf(scratch))
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(scratch);
        throw Object.assign(error, { path: file });
    }
}


/***/ })

};
