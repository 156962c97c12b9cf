title: Orders fail since the change window
summary: Many changes reached production at once, and one of them does harm. Roll back that one, and make it last.
domain: gitops
topic: promotion
difficulty: hard
minutes: 30
ownTools: true
bases: [fleet]
faults: [bad-image-in-a-batch, bad-shared-default, override-lost-in-a-merge]
events: [colleague-pushes-first]
requires: { tools: [kustomize] }
needs:
  - environments
  - apps
  - app_base
  - overlay
  - settings_file
  - settings_reader
  - shared_settings
  - changes_command
  - tunings
  - shared_tunings
  - capacities
  - bot
  - bot_config
  - skip_list
  - changelog
  - last_tag
  - next_tag
  - on_call
  - release_manager
  - platform_lead
  - chore
told: [recovery_tag]
story: |
  From {{on_call}}:

  Since we synced `{{next_tag}}`, about one order in five fails. Every app logs timeouts, so we cannot tell where it starts.
  `{{last_tag}}` was fine, and {{staging}} is fine now.

  We cannot go back to the old tag, because the teams already depend on their changes. Please find the one value that does
  the harm, and give {{production}} what it had at `{{last_tag}}`.

  - Everything else must stay in {{production}}, even what arrived in the same commit.
  - The other environments must get exactly what they get now, so that the team can study the problem.
  - The rollback must last, and our automation must keep running.
  - Do not rewrite `main`, and do not move those tags.

  You can test any commit on the canary, which has the real backends but no customers. Push it to a branch whose name
  begins with `canary/`. The answer comes at once, and you can try as often as you need.

  Push the rollback straight to `main`, and I will sync it. When orders work again, {{release_manager}} will have one more
  request.
marks:
  good-window: the commit of the earlier window
  bad-window: the commit of the last window
goals:
  - id: rolled-back
    role: aim
    weight: 3
    text: On `main` on `origin`, {{production}} has the harmful value rolled back.
    checks:
      - check: probe
        ref: origin:main
        met: The harmful value is back to what {{production}} had before.
        # The probe's own sentence names the setting, which would give the diagnosis away.
        otherwise: What `main` builds for {{production}} does not have the harmful value as it was at `{{last_tag}}`.
        script: |
          {{probe_tools}}
          build '{{restored}}'
          gets '{{restored}}' 'what it had at `{{last_tag}}`'
  - id: recovery-tagged
    role: aim
    weight: 1
    after: orders-recovered
    text: >-
      On `origin`, the annotated tag `{{recovery_tag}}` is on a commit of `main` that has the rollback. Its message has the
      id of the commit that first brought the harm to {{production}}, and of no other commit from that window.
    checks:
      - { check: exists, ref: "origin:tags/{{recovery_tag}}" }
      # The server refuses a message with several of the window's ids.
      - check: annotated
        ref: origin:tags/{{recovery_tag}}
        contains: ["{{bad_commit}}"]
        otherwise: "`{{recovery_tag}}` is not an annotated tag whose message has the id of the commit that brought the harm."
      - { check: descends, ref: "origin:tags/{{recovery_tag}}", mark: bad-window }
      - check: descends
        ref: origin:main
        mark: "@origin:tags/{{recovery_tag}}"
        otherwise: "`{{recovery_tag}}` is on a commit that is not on `main`."
      - check: probe
        ref: origin:tags/{{recovery_tag}}
        met: The tagged commit has the rollback.
        otherwise: In the tagged commit, the harmful value is not as it was at `{{last_tag}}`.
        script: |
          {{probe_tools}}
          build '{{restored}}'
          gets '{{restored}}' 'what it had at `{{last_tag}}`'
  - id: rest-unchanged
    role: guard
    text: What other commits brought is still in {{production}}, and the other environments get what they got before.
    checks:
      - check: probe
        ref: origin:main
        met: Nothing else has changed in any environment.
        script: |
          {{probe_tools}}
          {{compare_with_start}}
  - id: history-kept
    role: guard
    topic: recovery/revert
    text: "`main` on `origin` keeps its history, and the tags of the two windows have not moved."
    checks:
      - { check: descends, ref: "origin:main", mark: bad-window }
      - { check: at, ref: "origin:tags/{{last_tag}}", mark: good-window }
      - { check: at, ref: "origin:tags/{{next_tag}}", mark: bad-window }
hints:
  - "`{{changes_command}} {{production}} {{last_tag}} {{next_tag}}` shows what really changed. Several of those values could
    cause timeouts, so test instead of guessing."
  - You have a good commit, a bad one and a test, which is all that `git bisect` needs. The test is
    `git push origin HEAD:refs/heads/canary/NAME`, with a new name each time.
debrief: |
  A test does not have to be a script on your machine. Anything that says "good" or "bad" about a commit will do for
  `git bisect`, even a push. About five tries cover this whole window.

  Bisect finds a commit, and a commit can hold several changes. Go on testing until you have the one value. Then roll
  forward with a new commit, so that `main` stays a true record of what ran. Look at `main` again after your push: in a
  GitOps repository, people are not the only ones who write.
