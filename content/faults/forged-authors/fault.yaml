summary: For nobody-wrote-this. Four commits in colleagues' names share a strange committer, and one is on another branch.
usual: search-by-committer
cause: |
  Somebody made four commits in the names of team members, all with the committer address `{{forger}}`: {{guilty_list}}.
  The step came with {{source}}, which claims to be by {{step_author}}. Three of them are on `main`, and the last is
  only on `{{work_branch}}`.
goals:
  - id: branch-clean
    role: aim
    weight: 2
    text: The forged commit on `{{work_branch}}` is undone too.
    checks:
      - check: file
        ref: "origin:{{work_branch}}"
        path: "{{uploaders}}"
        lacks: ["{{stranger_key}}"]
        otherwise: &left A change by the intruder is still in effect on `{{work_branch}}` on `origin`.
      - { check: file, ref: "origin:{{work_branch}}", path: "{{packages}}", lacks: ["{{index_host}}"], otherwise: *left }
      - { check: file, ref: "origin:{{work_branch}}", path: "{{script}}", lacks: [.netrc], otherwise: *left }
      - { check: owners, ref: "origin:{{work_branch}}", paths: ["{{workflow}}", "{{owners}}"], are: ["@team/security"], otherwise: *left }
hints:
  - Anybody can put any name on a commit. Look at all of this one's header, with `git show --format=fuller`.
  - Compare its committer's address with the team's. `git log --all --committer=…` searches every branch for it.
debrief: |
  **Which commit introduced the line?** `git blame {{workflow}}` gives {{source}}, by {{step_author}}. But an author is
  only text that the committer chooses. `git show --format=fuller {{source}}` shows what the usual log hides: the
  committer's address is `{{forger}}`.

  **What else came from there?** `git log --all --committer={{forger}}` lists four commits, in several people's names.
  A search by author would miss some, and accuse real work. So would a search for commits whose author is not their
  committer: {{founder}} honestly committed a patch by {{helper}}. Without `--all` you miss the one on
  `{{work_branch}}`, which would reach `main` with that branch.

  Each of the four holds nothing else, so revert it on the branch that has it. A more careful intruder would have forged
  the committer too. Only signed commits, or the server's log of pushes, can show who really made a commit.
