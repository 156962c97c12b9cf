title: Clear out what is gone
summary: Remove the branches that were merged and deleted on the remote, without losing any work.
domain: remotes
topic: managing-remotes
difficulty: medium
folder: museum-guide
repositories:
  origin: remotes/origin.git
story: |
  You are back from leave. Meanwhile, several of your branches were merged and deleted on `origin`, but your clone
  still lists them all.

  Clear away the remote-tracking branches that no longer stand for anything. Then delete each local branch whose
  upstream is gone, provided that every commit on it is in `main` on `origin`. You do not remember whether you pushed
  everything before you left.

  Keep all your other branches as they are, though you may update `main`. Change nothing on `origin`.
marks:
  main: where the team left it
  own-main: its old tip
  unfinished: its old tip
  live: its old tip
  private: its old tip
goals:
  - id: pruned
    role: aim
    weight: 1
    text: Your remote-tracking branches for `origin` are just those of the branches that still exist there.
    checks:
      - { check: only, ref: "remotes/origin/*", names: [main, "{{live}}"] }
      - { check: exists, ref: remotes/origin/main }
      - { check: exists, ref: "remotes/origin/{{live}}" }
  - id: finished-deleted
    role: aim
    weight: 2
    text: Every local branch whose upstream is gone, and whose commits are all in `main` on `origin`, is deleted.
    checks:
      - { check: exists, ref: "{{done_a}}", is: false, otherwise: &left "You still have a branch that is gone from `origin` and wholly merged." }
      - { check: exists, ref: "{{done_b}}", is: false, otherwise: *left }
      - { check: exists, ref: "{{done_c}}", is: false, otherwise: *left }
      # A renamed branch keeps its upstream, so it still counts.
      - check: probe
        met: No branch is left that is gone from `origin` and wholly merged.
        script: |
          server() { git --git-dir="$HOME/remotes/origin.git" "$@"; }
          while read -r tip remote upstream; do
            if [[ $remote == origin ]] && ! server show-ref -q --verify "$upstream" &&
              server merge-base --is-ancestor "$tip" refs/heads/main; then
              miss 'You still have a branch that is gone from `origin` and wholly merged.'
            fi
          done < <(git for-each-ref --format='%(objectname) %(upstream:remotename) %(upstream:remoteref)' refs/heads)
  - id: others-kept
    role: guard
    text: Every local branch that is not both gone from `origin` and wholly merged is still where it was, except that `main` may be updated from `origin`.
    checks:
      - { check: at, ref: "{{unfinished}}", mark: unfinished }
      - { check: at, ref: "{{live}}", mark: live }
      - { check: at, ref: "{{private}}", mark: private }
      - { check: descends, ref: main, mark: own-main }
      - check: excludes
        ref: main
        marks: [unfinished, private]
        otherwise: "`main` has gained commits of another local branch that are not in `main` on `origin`."
  - id: origin-untouched
    role: guard
    text: No branch on `origin` has been added, moved or deleted.
    checks:
      - { check: only, ref: "origin:*", names: [main, "{{live}}"] }
      - { check: at, ref: "origin:main", mark: main }
      - { check: at, ref: "origin:{{live}}", mark: live }
hints:
  - A plain fetch adds and updates remote-tracking branches, but removes none. Removing them still leaves your own branches alone.
  - After `git fetch --prune`, `git branch -vv` says `gone` beside some branches. That tells you about the name on the remote, not about the commits.
  - Delete the branches that are both marked `gone` and listed by `git branch --merged origin/main`. If you update `main` first, `git branch -d` refuses the unsafe one for you.
debrief: |
  Pruning deletes remote-tracking branches, which are only your clone's record of the remote. Your own branches stay,
  marked `gone`. Setting `fetch.prune` makes every fetch do this.

  Gone does not mean merged. `{{unfinished}}` had a commit that you never pushed, and the popular one-liner that feeds
  every gone branch to `git branch -D` would have deleted it. Merged does not mean gone either: `{{live}}` is still in use.

  You can ask for both conditions yourself, or update `main` and let `git branch -d` refuse what is unsafe. Where a team
  squashes or rebases its pull requests, neither will see a branch as merged, and you must compare the changes instead.
