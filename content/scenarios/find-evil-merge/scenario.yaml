title: The change that no commit made
summary: A line has vanished, and no patch in the log removes it. Find where it went.
domain: investigation
topic: search
difficulty: hard
folder: school-network
story: |
  At the tag `audited`, `access.rules` had the line `{{rule}}`. On `main` it is gone. Moira has read every
  patch that the log prints for that file, and none of them removes it.

  Find the commit that dropped the line: the one that lacks it although every one of its parents has it. Put a tag named
  `culprit` on that commit.

  Moira will put the rule back herself, so leave `main` where it is.
marks:
  culprit: the commit that dropped the line
  main: its old tip
goals:
  - id: culprit-tagged
    role: aim
    weight: 1
    text: A tag `culprit` names the commit that lacks `{{rule}}` although all its parents have it.
    checks:
      - { check: at, ref: tags/culprit, mark: culprit, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - A merge is a snapshot like any other commit, and can hold a change that neither parent has. By default, `git log -p` prints no patch for a merge, and `-S` does not search one.
  - "`git log -m` compares a merge with each parent in turn. Take care: a merge that only passed the loss along also differs from one of its parents."
  - Run `git log -m -p -S'{{rule}}'`, and look for the merge that is listed against both of its parents. `git show` on it confirms the loss, with a minus sign in both columns.
debrief: |
  Whatever is staged when a merge is committed becomes part of it, conflict or no conflict. A change that comes from
  neither parent makes an "evil merge", though most are accidents. They hide well: the log shows no patch for a merge
  unless asked, and blame cannot annotate a line that is gone.

  `-m` makes the search look at merges, and also reports the innocent one that carried the loss into `main`. That is the
  only one that `--first-parent` shows. Bisecting reads no patches at all, so merges cannot fool it. Testing each merge
  against its parents asks the exact question. From Git 2.36, `git log --merges --remerge-diff` shows how every merge
  differs from what Git would have made alone, which is the way to audit when you do not know what to look for.
