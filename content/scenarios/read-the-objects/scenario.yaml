title: From a tag down to a blob
summary: Follow a release through Git's four kinds of object, and note the id of each.
domain: internals
topic: objects
difficulty: easy
folder: kiln-controller
story: |
  A safety auditor wants evidence of which firing schedule shipped in the release `{{tag}}`. Git can give it: the tag
  names a commit, the commit names a tree, and trees name further trees and, at last, the blob that holds
  `{{folder}}/{{file}}`.

  Walk down that chain; `git cat-file -p` shows any object. Write the four ids below to files in `~/audit`, each in
  full (40 characters) and with nothing else in its file.
goals:
  - id: tag
    role: aim
    weight: 1
    text: "`~/audit/tag.txt` holds the id of the tag object `{{tag}}` itself."
    checks:
      - { check: answer, path: ~/audit/tag.txt, is: ["{{tag_id}}"] }
  - id: commit
    role: aim
    weight: 1
    text: "`~/audit/commit.txt` holds the id of the commit that it names."
    checks:
      - { check: answer, path: ~/audit/commit.txt, is: ["{{commit_id}}"] }
  - id: tree
    role: aim
    weight: 1
    text: "`~/audit/tree.txt` holds the id of the tree for the folder `{{folder}}` in that commit."
    checks:
      - { check: answer, path: ~/audit/tree.txt, is: ["{{tree_id}}"] }
  - id: blob
    role: aim
    weight: 1
    text: "`~/audit/blob.txt` holds the id of the blob for `{{folder}}/{{file}}` in that commit."
    checks:
      - { check: answer, path: ~/audit/blob.txt, is: ["{{blob_id}}"] }
hints:
  - An annotated tag is an object of its own, so its id is not the commit's. `git cat-file -t ID` tells you which kind of object an id names.
  - "`git rev-parse {{tag}}` gives the first id. Show that object with `git cat-file -p`, and its first line gives the next."
  - The commit's `tree` line names the top folder of the project. Show that tree to find `{{folder}}`, then show that one to find the file. Save each with `echo ID > ~/audit/NAME.txt`.
debrief: |
  Each object's id is a hash of its content, and that content includes the ids one step down. Change one byte of the
  schedule and the blob, both trees, the commit and the tag would all need new ids. That is why the tag object's id
  alone vouches for every file in the release.

  Reading each object shows how it all fits together, and that a file's name lives in the tree and not in the blob.
  Day to day, let `git rev-parse` do the walk: `TAG^{commit}` steps through the tag, and `TAG:PATH` goes down to a
  folder or a file. Neither route needs the release to be checked out.
