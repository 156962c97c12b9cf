title: Correct the author's address
summary: Several commits carry the wrong email address. Mend yours without claiming a colleague's.
domain: rewriting
topic: amend
difficulty: medium
folder: gallery-guide
story: |
  You are on `{{branch}}`, which has not been pushed. Your four commits there name their author as
  `{{wrong}}`, and the museum accepts only staff addresses. Among them is a commit by Amara, which is fine.

  Make the author of your four `Alex Learner <{{right}}>`, in the commits themselves. Amara must remain the author
  of hers. Dates and committers do not matter. See to it that your next commit here gets the right address too, and
  leave `main` where it is.
marks:
  base: the commit you branched from
  corrected: the branch as it should be
goals:
  - id: right-authors
    role: aim
    weight: 3
    text: On `{{branch}}`, your four commits have the author `Alex Learner <{{right}}>`, and Amara's is still hers.
    checks:
      - { check: series, ref: "{{branch}}", base: base, mark: corrected, same: [author] }
  - id: address-set
    role: aim
    weight: 1
    text: Your next commit in this repository would have the author address `{{right}}`.
    checks:
      - check: probe
        met: A new commit here would have the author address `{{right}}`.
        script: |
          ident=$(git var GIT_AUTHOR_IDENT) || miss 'Git cannot work out who you are.'
          [[ ${ident,,} == *'<{{right}}> '* ]] || miss "A new commit here would have the author \`${ident%>*}>\`."
  - id: same-work
    role: guard
    text: "`{{branch}}` is still five commits on top of `main`, with the same order, files and messages."
    checks:
      - { check: series, ref: "{{branch}}", base: base, mark: corrected, same: [tree, message] }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: base }
hints:
  - There are two jobs. A setting affects only commits made from now on, and the existing ones have to be made again. `git config --show-origin user.email` says where the wrong address comes from.
  - Amending or rebasing keeps a commit's author unless you ask for another. `git log --format='%h %ae %s' main..` shows which commits need that.
  - Set `user.email` in this repository. Then run `git rebase -i main`, and under each of your own commits, but not Amara's, add the line `exec git commit --amend --no-edit --reset-author`.
debrief: |
  The author is written into each commit, and Git takes care to preserve it through amends and rebases. Changing it
  takes `--author`, or `--reset-author`, which uses your current identity and also resets the author date.

  The well-known one-liner runs that after every commit, and would have made Amara's work yours. Test each commit's
  address first, or stop only at the commits you choose. For hundreds of commits, `git filter-repo` with a mailmap is
  the better tool.

  A `.mailmap` file alone changes what `git log` shows, and not what the commits say. That makes it the right answer
  for published history, and no use against a server that checks addresses.
