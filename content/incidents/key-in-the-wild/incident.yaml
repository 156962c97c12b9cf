title: A key in the wild
summary: A provider says that one of your live keys is public. Find it, remove it, and keep it out of the repository.
domain: security
topic: leaked-secrets
difficulty: hard
minutes: 40
ownTools: true
requires: { tools: [git-filter-repo] }
bases: [bookings, cadence, parcels]
faults: [key-in-a-settings-file, key-encoded-in-a-script, key-on-side-refs]
events: [history-may-be-rewritten]
needs: [docs, config, last_tag]
told: [leak_branch]
story: |
  **From {{reporter}}**

  Pingwren, our alerting provider, has found one of our live keys on a public mirror that copies every ref of `origin`.
  They say only that it begins `wren-live-` and ends `{{key_end}}`. I have replaced all our Pingwren credentials, but the
  auditors want the old ones gone too.

  - Nothing that `origin` serves may hold that key, in any form, or any secret that leaked with it. The examples and
    test keys in our documentation are not secrets, and must stay.
  - A file that was committed by accident may go. Anywhere else, put a placeholder of your choice where the secret was,
    and keep the rest of the text.
  - Every branch and tag stays, with all its other work, commit by commit, and gains no commits from other branches.
    Release tags stay annotated.
  - Rewrite no more than you must. Our build records refer to commit ids, so a commit with no secret in it or in its
    history must keep its id.

  You may force-push today. I have asked everyone to stop pushing. If someone pushes anyway, their new work must stay on
  its branch. The host will delete unreachable objects for us afterwards.
goals:
  - id: branch-clean
    role: aim
    weight: 1
    hidden: true
    text: The history of `{{leak_branch}}` does not have the key.
    checks: [{ check: never, ref: "origin:{{leak_branch}}", text: "{{key}}", messages: true }]
  - id: key-purged
    role: aim
    weight: 3
    text: You have taken the key out of everything that `origin` serves.
    checks:
      - check: event
        name: old-history-pushed
        met: One of your pushes left `origin` with no ref that led to the key.
        missed: So far, at least one ref on `origin` has always led to the key.
  - id: clean-again
    role: aim
    weight: 3
    after: old-history-pushed
    text: After {{straggler}}'s push, `origin` is free of the key again.
    checks: [{ check: never, ref: "origin:*", text: "{{key}}", messages: true }]
  - id: late-work-kept
    role: guard
    after: old-history-pushed
    topic: remotes/force-push
    text: "{{straggler}}'s new work is still on `{{leak_branch}}`."
    checks:
      - check: file
        ref: "origin:{{leak_branch}}"
        path: "{{late_path}}"
        contains: ["{{late_text}}"]
        otherwise: "`{{leak_branch}}` on `origin` does not have `{{late_path}}` as {{straggler}} wrote it."
hints:
  - Find every copy before you rewrite anything. Work in a mirror clone, which has every ref, and remember that files are not the only objects with text in them.
  - After each push, search a new mirror clone. If someone merges the old history back, keep their own commits and drop the merge. `git filter-repo` is installed.
debrief: |
  **The second leak.** A clone that was made before the rewrite still has the old commits. There, `git pull` merges the
  two histories, and the push that follows is a fast-forward, so the server takes it. `git log --graph` shows the merge:
  one parent is your clean tip, and the other is {{straggler}}'s commit on the old history. A revert would leave the old
  commits reachable, and forcing your tip back would lose the new work. Copy that one commit onto the clean tip, and push
  with a lease. Then search a new mirror clone with `git --no-replace-objects`: some versions of filter-repo leave replace
  refs, which show the new commits in place of the old ones.

  **Next time.** Revoke first, as {{reporter}} did: no rewrite reaches the copies that others have. Before you let people
  push again, make the server refuse the first bad commit, and ask everyone to clone again. Scan pushes for secrets.
