import { expect, it } from '@jest/globals'
import { header, outline, TestRepository } from '../support/repository.js'

const LIBRARY = [
  '#define LIB_LIMIT 4',
  'namespace lib {',
  'namespace detail { int hash(int); }',
  '/** Opens it. */',
  'inline int open(int mode = 0) { return mode; }',
  'enum Mode { Read, Write };',
  'class File {',
  ' public:',
  '  virtual int read();',
  '  int size;',
  ' private:',
  '  void secret();',
  '};',
  '}',
]

it('lists declarations with their comments, and nothing private', async () => {
  const { stdout } = await TestRepository.with({ 'include/lib.hpp': header(...LIBRARY) }).cli(['api', '--abi'])
  expect(stdout.replace(/clang \d+/, 'clang N')).toBe(`// headerproof api, format 1, clang N, with ABI
// Update with: headerproof api --write --abi

//// include/lib.hpp
#define LIB_LIMIT 4
namespace lib {
class File { // size 16, alignment 8
public:
  virtual int read(); // slot 0
  int size; // offset 8
};
enum Mode { // size 4
  Read = 0,
  Write = 1,
};
/// Opens it.
int open(int mode = 0);
}
`)
})

it('saves a listing that check reports only when the interface has moved on', async () => {
  const repository = TestRepository.with({ 'include/lib.hpp': header(...LIBRARY) })
  await repository.cli(['api', '--write'])
  repository.commit()
  const staleAfter = async (from: string, to: string): Promise<string[]> =>
    outline(
      await repository.write({ 'include/lib.hpp': header(...LIBRARY).replace(from, to) }).check(),
      'stale-api-snapshot',
    )
  expect(await staleAfter('return mode', 'return 1')).toEqual([])
  expect(await staleAfter('int size;', 'int size; void close();')).toEqual([
    'warning stale-api-snapshot headerproof.api:4',
  ])
  await repository.cli(['api', '--write'])
  expect(outline(await repository.check(), 'stale-api-snapshot')).toEqual([])
})

it('reads a listing of format 1, and neither reads nor overwrites a newer one', async () => {
  const saved = '// headerproof api, format 1, clang 19\r\n\r\n//// include/a.h\r\nint a(int n);\r\n'
  const repository = TestRepository.with({ 'include/a.h': header('int a(int n);'), 'headerproof.api': saved })
  expect((await repository.check('--all')).findings).toEqual([])
  repository.write({ 'headerproof.api': saved.replace('format 1', 'format 2') })
  expect(await repository.cli(['api', '--write'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Upgrade headerproof'),
  })
})

it('lists legacy text as UTF-8 and without escape codes, and still matches a listing that did not', async () => {
  const text = header(
    '#define CLEAR "\x1b[2J"',
    '#define LIB_ERR_INTERNAL 2',
    '/** Größe */',
    'int private_size(int n);',
  )
  const repository = TestRepository.with({ 'a.c': '#include "a.h"\n', 'include/a.h': Buffer.from(text, 'latin1') })
  const { stdout } = await repository.cli(['api'])
  expect(stdout.split('//// include/a.h\n')[1]).toBe('#define CLEAR "\ufffd[2J"\n/// Größe\nint private_size(int n);\n')
  repository.commit({ 'headerproof.api': stdout.replace('\ufffd', '\x1b').replace('öß', '\ufffd\ufffd') })
  expect(outline(await repository.check('--all'), 'stale-api-snapshot')).toEqual([])
})
