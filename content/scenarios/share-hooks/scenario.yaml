title: Share a hook with the team
summary: Make a hook that lives only on your machine reach every new clone, and stay up to date.
domain: automation
topic: client-hooks
difficulty: medium
folder: bike-hire
repositories:
  origin: remotes/origin.git
story: |
  Your `pre-commit` hook refuses a commit that leaves `.only(` in a file under `test/`. Nobody else has it. Publish it
  as `{{hooks}}/pre-commit` on `main` of `origin`, on top of the existing commits and deleting no file.

  Everyone runs `./{{setup}}` once, from the top of a new clone, wherever that is. From now on that must also switch
  the hook on, for that clone and none of their other repositories. It must still create `.env`, and succeed.

  When someone later changes the shared hook, a plain pull must be enough to get the new behaviour.
marks:
  before: its old tip
goals:
  - id: published
    role: aim
    weight: 1
    text: "`main` on `origin` has `{{hooks}}/pre-commit`."
    checks:
      - { check: tracked, ref: "origin:main", path: "{{hooks}}/pre-commit" }
  - id: works-in-new-clone
    role: aim
    weight: 3
    text: In a new clone, `./{{setup}}` creates `.env`, and then a commit with `.only(` in a test is refused while others are accepted.
    checks:
      - check: probe
        met: A colleague's new clone gets `.env` and a working hook.
        script: |
          # A colleague's machine has neither your clone nor your settings.
          machine=$(mktemp -d)
          git clone -q --branch main ~/remotes/origin.git "$machine/work/hire" || miss '`main` cannot be cloned from `origin`.'
          cd "$machine/work/hire"
          mv ~/bike-hire "$(mktemp -d)"
          export HOME=$machine
          ./{{setup}} || miss '`./{{setup}}` fails in a new clone.'
          cmp -s .env .env.example || miss 'In a new clone, `./{{setup}}` no longer creates `.env` from the example.'

          write test/docks.test.js 'test("a full dock takes no bicycle", () => {});'
          git add test
          git commit -q -m 'Test full docks' || miss 'After set-up, a new clone refuses a commit with an ordinary test.'
          write docs/testing.md 'Never commit `test.only(`.'
          git add docs
          git commit -q -m 'Advise on tests' || miss 'After set-up, a new clone refuses a commit with `.only(` outside `test/`.'
          write test/returns.test.js 'test.only("a late return costs extra", () => {});'
          git add test
          if git commit -q -m 'Test late returns'; then
            [[ ! -f {{hooks}}/pre-commit || -x {{hooks}}/pre-commit ]] ||
              miss 'In a new clone, `{{hooks}}/pre-commit` is not executable, so a commit with `.only(` in a test is accepted.'
            miss 'After set-up, a new clone accepts a commit with `.only(` in a test.'
          fi
          write test/returns.test.js 'test("a late return costs extra", () => {});'
          if git commit -q -m 'Test late returns'; then miss 'After set-up, a new clone accepts a commit whose `.only(` is staged but no longer on disk.'; fi
          git reset -q --hard
          write test/api/hire.mjs 'describe.only("hire", () => {});'
          git add test
          if git commit -q -m 'Test hiring'; then miss 'After set-up, a new clone accepts a commit with `.only(` in `test/api/hire.mjs`.'; fi

          git clone -q --branch main "$(git remote get-url origin)" "$machine/my work/hire"
          cd "$machine/my work/hire"
          ./{{setup}} || miss '`./{{setup}}` fails in a clone whose path has a space in it.'
          git commit -q --allow-empty -m 'Start work' || miss 'After set-up, a clone whose path has a space in it refuses an ordinary commit.'
          write test/returns.test.js 'test.only("a late return costs extra", () => {});'
          git add test
          if git commit -q -m 'Test late returns'; then miss 'After set-up, a clone whose path has a space in it does not run the hook.'; fi
  - id: follows-changes
    role: aim
    weight: 2
    text: After pulling a change to the shared hook, that clone runs the new version with no further step.
    checks:
      - check: probe
        met: A pull is enough to get a new version of the hook.
        script: |
          machine=$(mktemp -d)
          git clone -q --bare ~/remotes/origin.git "$machine/origin.git" || miss '`origin` cannot be cloned.'
          mv ~/bike-hire "$(mktemp -d)"
          export HOME=$machine
          cd
          git clone -q --branch main origin.git theirs || miss '`main` cannot be cloned from `origin`.'
          git clone -q --branch main origin.git hire
          (cd hire && ./{{setup}}) || miss '`./{{setup}}` fails in a new clone.'

          cd theirs
          [[ -f {{hooks}}/pre-commit ]] || miss 'A new clone has no `{{hooks}}/pre-commit`.'
          write {{hooks}}/pre-commit '#!/bin/sh' '! git grep --cached -n -F ".skip(" -- test'
          commit 'Refuse skipped tests'
          git push -q origin main

          cd ../hire
          git pull -q --ff-only || miss 'After set-up, a clone cannot pull a change to the hook.'
          write test/docks.test.js 'test("a full dock takes no bicycle", () => {});'
          git add test
          git commit -q -m 'Test full docks' || miss 'After the pull, the clone refuses a commit with an ordinary test.'
          write test/returns.test.js 'test.skip("a late return costs extra", () => {});'
          git add test
          if git commit -q -m 'Test late returns'; then miss 'After pulling a new version of the hook, the clone does not run it.'; fi
  - id: history-kept
    role: guard
    text: "`main` on `origin` keeps its existing commits, and has lost no file."
    checks:
      - { check: descends, ref: "origin:main", mark: before }
      - { check: keeps, ref: "origin:main", mark: before }
  - id: others-unaffected
    role: guard
    text: Running `./{{setup}}` leaves the hooks of a colleague's other repositories alone.
    checks:
      - check: probe
        met: Another repository on the same machine still runs its own hook.
        script: |
          machine=$(mktemp -d)
          git clone -q --branch main ~/remotes/origin.git "$machine/hire" || miss '`main` cannot be cloned from `origin`.'
          export HOME=$machine
          repo diary
          write .git/hooks/pre-commit '#!/bin/sh' 'touch "$HOME/own-hook-ran"'
          chmod +x .git/hooks/pre-commit
          # A set-up that fails misses the aims, but harms no other repository.
          (cd ~/hire && ./{{setup}}) || true
          git commit -q --allow-empty -m 'Start a diary' && [[ -f ~/own-hook-ran ]] ||
            miss 'After set-up, another repository on the same machine no longer runs its own hook.'
findings:
  # Testing the hook means making an edit for it to refuse, and then throwing that edit away.
  allow:
    - { kind: discarded-uncommitted-work, paths: [README.md, src/, test/] }
hints:
  - A clone gets tracked files and their executable bits. It gets nothing from your `.git`, neither hooks nor settings, so the set-up script has to make the connection.
  - A copy in `.git/hooks` would go stale. Have Git run the tracked file itself, through a setting or a link, and try it in a second clone.
  - Copy the hook to `{{hooks}}/pre-commit`, still executable. Add `git config core.hooksPath {{hooks}}` to `{{setup}}`, then commit both and push.
debrief: |
  Git never switches on a hook that arrives with a clone, since cloning would then run a stranger's code. Sharing one
  takes two parts: a tracked file, and a step by which each person opts in.

  `core.hooksPath` is one line and picks up hooks that are added later, but it replaces `.git/hooks`, so people's own
  hooks there stop running. A symbolic link leaves those alone and has to be made for each hook; its target is read
  from the folder that the link is in. A small wrapper does the same where links are awkward, as on Windows.

  All three run whatever the checked-out branch holds. Review a change to a hook as you would any code that is going
  to run on your laptop.
