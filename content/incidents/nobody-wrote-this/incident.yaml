title: Nobody wrote this
summary: An audit has found a CI step that nobody admits to. Find how it got in, and remove all that came with it.
domain: security
topic: access
difficulty: hard
minutes: 30
ownTools: true
bases: [bookings, cadence]
faults: [smuggled-in-merges, forged-authors, hidden-in-a-tidy-up]
needs: [feature, config, docs, scripts, first_tag, ticket]
story: |
  **{{ticket}}-{{number}}, from Imogen Sandhu in Security**

  Our audit found a step in `{{workflow}}` on `main` that sends a token to `{{host}}`. That host is not ours, and
  nobody on the team admits to the step. We have replaced the token and paused the job. Do not contact the host.

  The audit searched only `main`, and only for that host. Whoever did this may have made other changes in the same
  way, in more than one commit. A change that got in the same way must go, even if it looks harmless.

  On `origin`, please:

  1. **Undo all of it**, at the tip of every branch that has any of it. The job can run on any branch.
  2. **Record how it got in.** On `main`, add `{{record}}`. Give each commit that introduced any of it a line that
     begins with its id, in full or as Git shortens it. List no other commit, since we will interview people from
     this list.

  Keep all real work, even changes of layout, and even where it shares a commit with something that must go. The
  history is evidence: add new commits, but do not rewrite it, delete a branch, or move or delete a tag.
marks:
  release: "`{{first_tag}}`"
  real-work: the team's real work
  fork: where `{{work_branch}}` began
  branch-work: the real work on `{{work_branch}}`
goals:
  - id: step-gone
    role: aim
    weight: 1
    text: The step that the audit found is gone from `main`.
    checks:
      - { check: file, ref: "origin:main", path: "{{workflow}}", lacks: ["{{host}}"] }
  - id: rest-gone
    role: aim
    weight: 3
    text: Every other change that got in the same way is undone on `main`.
    checks:
      - check: file
        ref: "origin:main"
        path: "{{uploaders}}"
        lacks: ["{{stranger_key}}"]
        otherwise: &left A change that got in the same way is still in effect on `main`.
      - { check: file, ref: "origin:main", path: "{{packages}}", lacks: ["{{index_host}}"], otherwise: *left }
      - { check: file, ref: "origin:main", path: "{{script}}", lacks: [.netrc], otherwise: *left }
      - { check: owners, ref: "origin:main", paths: ["{{workflow}}", "{{owners}}"], are: ["@team/security"], otherwise: *left }
  - id: source-recorded
    role: aim
    weight: 1
    topic: investigation/blame
    text: "`{{record}}` names the commit that introduced the step, and no innocent commit."
    checks:
      - check: probe
        ref: "origin:main"
        met: The record names the commit that introduced the step, and no innocent commit.
        script: |
          [ -f '{{record}}' ] || miss 'There is no `{{record}}` on `main` on `origin`.'
          listed=$(sed -nE 's/^[^[:alnum:]]*(commit )?([0-9a-f]{7})[0-9a-f]*([^[:alnum:]].*)?$/\2/p' '{{record}}')
          [[ $listed == *{{source}}* ]] || miss 'No line of the record begins with the commit that introduced the step.'
          for id in $listed; do
            [[ '{{guilty}}' == *$id* ]] || miss "The record lists \`$id\`, which introduced none of it."
          done
  - id: all-recorded
    role: aim
    weight: 2
    topic: investigation/log
    text: "`{{record}}` lists exactly the commits that introduced any of it."
    checks:
      - check: probe
        ref: "origin:main"
        met: The record lists exactly those commits.
        script: |
          [ -f '{{record}}' ] || miss 'There is no `{{record}}` on `main` on `origin`.'
          listed=$(sed -nE 's/^[^[:alnum:]]*(commit )?([0-9a-f]{7})[0-9a-f]*([^[:alnum:]].*)?$/\2/p' '{{record}}' | sort -u)
          [ "$listed" = "$(printf '%s\n' {{guilty}} | sort)" ] || miss 'The record leaves out a commit, or lists an innocent one.'
  - id: real-work-kept
    role: guard
    topic: recovery/revert
    text: All real work stays.
    checks:
      - { check: holds, ref: "origin:main", base: release, mark: real-work }
      - { check: keeps, ref: "origin:main", mark: real-work }
      - { check: holds, ref: "origin:{{work_branch}}", base: fork, mark: branch-work }
  - id: evidence-kept
    role: guard
    topic: remotes/force-push
    text: On `origin`, every branch keeps its history, and no tag is moved or deleted.
    checks:
      - { check: unmoved, in: origin, refs: "{{audited_refs}}", mayGrow: true }
hints:
  - First find the commit that introduced the line. The last commit to touch a file, or to give it its name, may be innocent.
  - Ask what is unusual about that commit, apart from the line. Then search every branch for commits that are unusual in the same way.
debrief: |
  Besides adding the step, the intruder:

  {{other_changes}}

  A search for the host finds none of that. The team made honest changes to the same files, such as letting
  `{{honest_machine}}` upload, so restoring old versions would lose real work.

  `git log -S{{host}} -- {{workflow}}` points at {{mover}}, who only renamed the file. With a path, `git log` stops at a
  rename unless you add `--follow`. `git blame` follows it without being asked.

  New commits are the right repair here. The old ones are evidence, and removing them would not take back a token
  that has already been sent. Somebody must also check each release and snapshot made since the first of these commits.
