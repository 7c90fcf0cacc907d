- id: headerproof
  name: headerproof
  description: Checks the C and C++ headers that a commit changes.
  entry: headerproof check --pre-commit
  language: node
  files: '(?i)\.(h|hh|hpp|hxx|h\+\+|inl|ipp|tpp|tcc|inc|def)$'
  always_run: true # A commit that only deletes a header passes no file name.
  require_serial: true
