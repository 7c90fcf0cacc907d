import { expect, it } from '@jest/globals'
import { review, type Files } from '../../support/repository.js'

const STRICT = 'strict: true\n'

it.each<[string, Files, Files, string]>([
  ['deletes it', { '.headerproof.yml': STRICT }, { '.headerproof.yml': null }, '`strict` is turned off'],
  [
    'deletes it, in the other spelling',
    { '.headerproof.yaml': STRICT },
    { '.headerproof.yaml': null },
    '`strict` is turned off',
  ],
  [
    'moves it away',
    { '.headerproof.yml': STRICT },
    { '.headerproof.yml': null, 'ci/.headerproof.yml': STRICT },
    'is deleted or moved',
  ],
  [
    'renames it and edits it',
    { '.headerproof.yml': STRICT },
    { '.headerproof.yml': null, '.headerproof.yaml': '' },
    '`strict` is turned off',
  ],
  ['outranks it', { '.headerproof.yaml': STRICT }, { '.headerproof.yml': '' }, '`strict` is turned off'],
])('notes a change to the configuration that %s', async (_, base, change, words) => {
  const { notes } = await review(base, change)
  expect(notes).toEqual([expect.stringMatching(/^This change loosens \.headerproof\.ya?ml/)])
  expect(notes[0]).toContain(words)
})

it('has no note for a change that tightens it', async () => {
  expect((await review({ '.headerproof.yml': '' }, { '.headerproof.yml': STRICT })).notes).toEqual([])
})
