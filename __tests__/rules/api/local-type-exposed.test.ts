import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('local-type-exposed', {
  'fails old and new functions that the library must define': {
    base: 'enum class Format { text };\nint load(Format);',
    head: lines(
      'namespace { enum class Format { text }; }',
      'int load(Format);',
      'struct File { void save(const Format *); };',
    ),
    finds: ['source load', 'addition File::save'],
    level: 'error',
    failsToLink: true,
  },
  'passes those that the header defines, and local constants': {
    base: 'int load(int);',
    head: lines(
      'namespace { enum Format { text }; constexpr int usual = 1; }',
      'int load(int format = usual);',
      'inline int open(Format f);\ninline int open(Format f) { return load(f); }',
      'static int close(Format) { return 0; }',
    ),
  },
})
