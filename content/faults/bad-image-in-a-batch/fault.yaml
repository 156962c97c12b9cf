summary: >-
  For bad-deploy, whose helpers it uses. One of three images that the bot promoted together is bad, and the bot undoes a
  plain rollback.
needs: [overlay, bot, skip_list]
usual: bisect-and-skip
cause: >-
  {{bot}} promoted three images in one commit, "Promote 3 images to {{production}}" ({{bad_commit}}). One of them, {{bad_app}}
  {{bad_version}}, fails with the real backends, and {{production}} ran {{old_version}} before. The bot promotes that release
  again after every push, unless `{{skip_list}}` lists it.
debrief: |
  Bisect between the two tags with the canary as the test. It ends at {{bad_commit}}, in which the bot promoted three images.
  Put back one at a time, and the canary passes when {{bad_app}} has {{old_version}}. Take that number from the diff, and
  not from the history of {{staging}}: {{production}} can skip a release.

  If you push only that, the bot sees that {{production}} is behind a tested release, and promotes {{bad_version}} again within
  seconds. It is doing what it was told. `git log -- {{skip_list}}` shows that this has happened before, and what the team
  did about it. Add the line `{{bad_app}} {{bad_version}}` in the same commit as the rollback.

  When a bot writes to a file, change the bot's input as well as the file. One commit for each promotion would also have
  made the search shorter.
goals:
  - id: only-that-image
    role: aim
    weight: 2
    topic: delivery/flux-images
    text: Only {{bad_app}} is rolled back, and the bot is told to skip {{bad_version}}.
    checks:
      - check: probe
        ref: origin:main
        met: The bad release is rolled back and skipped, and the other two are still in {{production}}.
        script: |
          {{probe_tools}}
          build '{{restored}}' '{{siblings}}'
          gets '{{restored}}' 'what it had at `{{last_tag}}`'
          gets '{{siblings}}' 'the new one, which did no harm'
          awk '$1 == "{{bad_app}}" && $2 == "{{bad_version}}" { found = 1 } END { exit !found }' {{skip_list}} ||
            miss '`{{skip_list}}` does not list the bad release, so the bot may promote it again.'
hints:
  - The first bad commit changes three apps. Put back one of them at a time, and ask the canary.
  - The bot promotes a tested release again after each push. `{{bot_config}}` names a file that stops it for one release.
