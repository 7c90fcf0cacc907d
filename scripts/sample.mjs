// Makes a small library with a faulty change on the branch `topic`:  node scripts/sample.mjs FOLDER
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const BASE = {
  'include/net/socket.hpp': `#pragma once

namespace net {

struct Address {
  unsigned host;
  unsigned short port;
};

class Socket {
 public:
  void connect(const Address& to);
  int send(const char* bytes, int size);
  void close();

 private:
  int descriptor_;
};

}  // namespace net
`,
  'include/net/url.hpp': `#pragma once

namespace net {

struct Url {
  int port;
};

}  // namespace net
`,
  'src/socket.cpp': '#include "net/socket.hpp"\n',
}

const CHANGE = {
  'include/net/socket.hpp': BASE['include/net/socket.hpp']
    .replace('unsigned host', 'unsigned long long host')
    .replace('const Address& to', 'const Address& to, int timeout_ms')
    .replace('  void close();', '  void close();\n  bool is_open() const;'),
  'include/net/url.hpp': BASE['include/net/url.hpp'].replace('};\n', '};\n\nUrl parse_url(const std::string& text);\n'),
}

export const git = (folder, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=sample', '-c', 'user.email=sample@example.com', '-c', 'commit.gpgsign=false', ...args],
    { cwd: folder, encoding: 'utf8' },
  ).trim()

export function makeSample(folder) {
  const commit = (files, message) => {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
      fs.writeFileSync(path.join(folder, file), text)
    }
    git(folder, 'add', '-A')
    git(folder, 'commit', '-q', '-m', message)
    return git(folder, 'rev-parse', 'HEAD')
  }
  fs.mkdirSync(folder, { recursive: true })
  git(folder, 'init', '-q', '-b', 'main')
  const base = commit(BASE, 'Add sockets and URLs')
  git(folder, 'checkout', '-q', '-b', 'topic')
  return { base, head: commit(CHANGE, 'Add timeouts and a URL parser') }
}

if (process.argv[1] === import.meta.filename) makeSample(process.argv[2])
