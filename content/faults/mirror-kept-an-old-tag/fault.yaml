summary: The tag was made twice before the release. One machine fetches from a mirror that kept the first, and origin is right.
needs: [regression, last_tag]
cause: >-
  {{releaser}} first pushed `{{last_tag}}` at {{first_attempt}}, then reverted "{{bad_subject}}", made the tag again at {{published}} and
  published that. So `origin` was right. `{{wrong}}` fetches from the mirror `{{mirror}}`, which never changes a tag and
  still has the first one. The learner's own clone had the first one too.
usual: point-the-machine-at-origin
goals:
  - id: fetches-from-origin
    role: aim
    weight: 3
    text: "`{{wrong}}` fetches from the real repository, and no longer from the mirror."
    checks:
      - check: probe
        met: Both machines fetch from the real repository.
        script: |
          for machine in build-1 build-2; do
            address=$(git -C ~/builders/$machine ls-remote --get-url origin) || address=
            [[ $address =~ git\.example\.com[:/]+team/{{project}}(\.git)?/?$ ]] ||
              miss "The machine $machine does not fetch from the real repository, so it can get a different tag again."
          done
  - id: own-clone-right
    role: aim
    weight: 2
    topic: branching/tags
    text: In your own clone, `{{last_tag}}` names the published commit.
    checks:
      - { check: at, ref: "tags/{{last_tag}}", mark: published }
  - id: revert-stays
    role: guard
    topic: recovery/revert
    text: '"{{bad_subject}}", which the team reverted, stays out of `main`.'
    checks:
      - check: probe
        ref: origin:main
        met: The bug that the revert removed has not come back.
        script: |
          bash <<'CHECK' || miss 'On origin, main has the bug that the team had reverted on purpose.'
          {{bad_check}}
          CHECK
hints:
  - The older tag need not be the published one. Compare the archive with `git ls-remote origin`, and not with your own tag.
  - Run `git ls-remote origin {{last_tag}}` on each machine. If the answers differ, are they asking the same server?
debrief: |
  **Which is right?** Your clone agrees with `{{wrong}}`, their tag is the older one, and it is on the release commit. So it
  looks as if somebody moved the tag on `origin`, and somebody did. But the archive was made from {{published}}, the newer
  one. Forcing the old tag back would have replaced a published release with one that has a known bug.

  **What differs?** `git log {{first_attempt}}..{{published}}` shows the revert of {{bad_commit}}, with its reason. So the wrong build has
  nothing that `main` needs.

  **Why does a forced fetch not help?** On `{{wrong}}`, `git fetch --force --tags` changes nothing, and a deleted tag comes
  back as it was. `git remote -v` explains that: its `origin` is a mirror, which kept the first tag.

  **The repair.** Give that machine the real address, and fetch the tag with force there and in your own clone. Nothing on
  `origin` has to change.

  Once a tag has been pushed, even for minutes, its name is used. Release the correction under the next number.
