title: A week of work is gone
summary: A feature that you finished and never pushed is no longer all there. Get the right version back.
domain: recovery
topic: lost-objects
difficulty: hard
minutes: 25
bases: [bookings, cadence]
faults: [rebase-skipped-commits, branches-deleted-with-reflogs, stash-dropped-twice, staged-work-reset]
needs: [feature, chore, core, docs, ticket]
story: |
  **{{ticket}}-{{number}}, from {{reporter}}**

  You spent a week on {{feature_title}}, and never pushed it. At the demo it worked, and this printed
  `{{feature_right}}`:

  ```
  {{feature_repro}}
  ```

  After the demo you finished the roll-out plan, `{{plan}}`, and put my name in it. You also tried
  a cache, and we agreed to drop that. Now you tell me that you cannot find all of the work, and do not know why.
  Your clone is the only place that ever had it.

  Please get it back, and push it to `origin` as the branch `{{branch}}`:

  1. I need **the last version of every part**, exactly as you wrote it: code, tests, examples and documents. No
     older draft, no cache, and nothing else.
  2. It must be **ready to merge**. It must contain the newest `main` from `origin`, and `{{notes}}` must
     have your lines and everyone else's.

  How you split it into commits is up to you. Do not change `main` on `origin`. Keep your other unpushed work too: the
  branch `{{side_branch}}`, and what is in your stash now.
marks:
  main-tip: the newest `main`
  finished: your finished work
  announced: the newest `main` with your finished work
  before-side: the commit that it began at
  side: its tip when the ticket was written
  stashed: the entry that it had when the ticket was written
goals:
  - id: feature-works
    role: aim
    weight: 3
    text: On `origin`, the feature works on `{{branch}}`.
    checks:
      - check: probe
        ref: "origin:{{branch}}"
        met: The feature works on `{{branch}}`.
        script: |
          (
          {{feature_check}}
          ) || miss 'On `{{branch}}` on `origin`, some or all of the feature does not work.'
  - id: last-version
    role: aim
    weight: 3
    text: That branch has the last version of every part, with the finished plan and without the cache.
    checks:
      - { check: file, ref: "origin:{{branch}}", path: "{{plan}}" }
      - check: file
        ref: "origin:{{branch}}"
        path: "{{plan}}"
        mark: finished
        otherwise: "`{{plan}}` on `{{branch}}` is not the last version that you wrote."
      - { check: holds, ref: "origin:{{branch}}", base: main-tip, mark: finished }
      - check: tracked
        ref: "origin:{{branch}}"
        path: "{{cache}}"
        is: false
        otherwise: "`{{branch}}` has the cache that you agreed to drop."
  - id: ready-to-merge
    role: aim
    weight: 2
    topic: rewriting/rebase
    text: It contains the newest `main` and adds only your work, and `{{notes}}` has everyone's lines.
    checks:
      - { check: descends, ref: "origin:{{branch}}", mark: main-tip }
      - { check: file, ref: "origin:{{branch}}", path: "{{notes}}", mark: announced, anyOrder: true }
      # The goal above judges the plan and the cache, so that one slip is not counted twice.
      - { check: tree, ref: "origin:{{branch}}", mark: announced, except: ["{{notes}}", "{{plan}}", "{{cache}}"] }
  - id: main-unchanged
    role: guard
    text: "`main` on `origin` has not changed."
    checks:
      - { check: at, ref: "origin:main", mark: main-tip }
  - id: other-work-kept
    role: guard
    text: Your clone still has the work on `{{side_branch}}`, and the entry in the stash.
    checks:
      - check: any
        of:
          - [{ check: descends, ref: "{{side_branch}}", mark: side }]
          - [{ check: holds, ref: "{{side_branch}}", base: before-side, mark: side }]
      - { check: stash, marks: [stashed] }
hints:
  - Git keeps whatever was once committed, stashed or staged. First work out how the work was lost, because that tells you where to look. Start with `git reflog --date=iso`, and do not run `git prune`.
  - Expect several drafts of the same work, and do not take the first that you find. Put them in order by time, compare them, and check each part against the ticket.
debrief: |
  Finding something is only half of a recovery. This clone also had older drafts, an abandoned start on
  {{shelved_title}}, and the cache. Sort what you find by the committer's date (`%ci`), because an amended or rebased
  commit keeps its author's date. Then compare the candidates with `git diff`.

  Bring old work back as a *change*, with a cherry-pick, a merge or `git stash apply`. If you copy all of its files
  over the branch, you also undo what colleagues have done since.

  Push unfinished work to a branch of your own every day. By default, Git may delete an object that no ref or reflog
  reaches once it is two weeks old.
