- id: headerproof
  name: headerproof
  description: Checks the C and C++ headers that a commit changes.
  entry: headerproof check --base HEAD
  language: node
  files: '(?i)\.(h|hh|hpp|hxx|h\+\+|inl|ipp|tpp|tcc|inc|def)$'
  require_serial: true
