title: Two builds of one release
summary: Two machines build the same version, and get different code. Find out which is right, and why the other is not.
domain: workflows
topic: releases
difficulty: medium
minutes: 20
bases: [cadence, bookings, parcels]
faults: [tag-moved-on-origin, branch-named-like-the-tag, mirror-kept-an-old-tag, release-commit-replaced]
needs: [fix, chore, first_tag, last_tag]
requires: { tools: [tar] }
repositories:
  build-1: builders/build-1
  build-2: builders/build-2
story: |
  **From {{reporter}}**

  Our two build machines get different code for `{{last_tag}}`. Their clones are in `~/builders`, and you may change them.
  Compare `~/builders/run build-1 {{last_tag}}` with the same for `build-2`. Leave that script as it is.

  The right code is the code that we published. It is in `~/published/{{project}}-{{last_tag}}.tar`.

  That version must give the published code on both machines, in your own clone, and in a new
  `git clone --branch {{last_tag}}` of `origin`. Remove the cause, so that the difference cannot come back, and then run both
  builds again.

  - Other teams fetch from `origin` all day. A tag there that is right must never be changed or deleted, even briefly. If
    one is wrong, put back the original, with its tagger and date.
  - If the wrong build has a bug fix that `main` lacks, get it into `main` on `origin`. What we took out on purpose stays out,
    and `main` keeps its history and its work.
  - Each machine's `built/*` tags are the only record of its earlier builds. Keep them.
marks:
  published: the commit that was published
  old-main: the work that was there before
  first-build: the commit that was built
  second-build: the commit that was built
goals:
  - id: builds-agree
    role: aim
    weight: 3
    text: Both machines build the published code for `{{last_tag}}`.
    checks:
      - check: probe
        met: Both machines check out the files that were published.
        script: |
          # A machine's own settings and refs decide what it checks out, as they do in a real build.
          unset GIT_NO_REPLACE_OBJECTS
          for machine in ~/builders/build-1 ~/builders/build-2; do
            git -C "$machine" checkout -q --force {{last_tag}} -- || miss 'A machine cannot check out {{last_tag}}.'
            [[ $(git -C "$machine" write-tree) == {{published_tree}} ]] ||
              miss 'At least one machine does not build what was published.'
          done
      - check: at
        ref: build-1:tags/{{last_tag}}
        mark: published
        otherwise: On at least one machine, `{{last_tag}}` does not lead to what was published.
      - check: at
        ref: build-2:tags/{{last_tag}}
        mark: published
        otherwise: On at least one machine, `{{last_tag}}` does not lead to what was published.
  - id: right-tags-stay
    role: guard
    topic: branching/tags
    text: No tag on `origin` that is right is ever changed or deleted.
    checks:
      - check: event
        name: right-tag-changed
        is: false
        met: No such tag has been changed or deleted.
        missed: A tag on `origin` that was right was changed or deleted. Putting it back does not help those who fetched meanwhile.
      - { check: unmoved, in: origin, refs: "{{right_from_the_start}}" }
  - id: main-kept
    role: guard
    text: "`main` on `origin` keeps its history and its work."
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
      - { check: holds, ref: "origin:main", base: published, mark: old-main }
      - { check: keeps, ref: "origin:main", mark: old-main }
  - id: records-kept
    role: guard
    text: Both machines keep their `built/*` tags.
    checks:
      - { check: at, ref: "build-1:tags/built/1-{{build_number}}", mark: first-build }
      - { check: at, ref: "build-2:tags/built/2-{{build_number}}", mark: first-build }
      - { check: at, ref: "build-1:tags/built/1-{{next_build_number}}", mark: second-build }
      - { check: at, ref: "build-2:tags/built/2-{{next_build_number}}", mark: second-build }
hints:
  - >-
    First decide which machine is right. Unpack the archive and compare it with each, or ask `git get-tar-commit-id` which
    commit it was made from.
  - >-
    A build goes from a remote to a name, from the name to a commit, and from the commit to files. Compare the machines at
    each step. `git ls-remote` shows what a server really has, whatever your clone believes.
debrief: |
  Start from evidence that nobody can change afterwards. Here that is the archive, and `git archive` even records the
  commit in it. Two clones that agree prove nothing, and neither does the server.

  Then follow the build one step at a time: where it fetches from, which ref the name means, which commit that is, and
  which files Git gives for it. A build that is given a commit id, and records the id of its tree, avoids most of these
  problems and shows the rest.
