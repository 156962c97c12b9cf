title: Clear out the litter
summary: Delete untracked clutter, but not your local settings or your new work.
domain: fundamentals
topic: staging-committing
difficulty: easy
folder: weather-station
story: |
  A week of tinkering with the school's weather station has left stray files and folders all over the project. Get rid
  of everything that Git lists as untracked, except `sensors/{{draft}}`: that is your new driver.

  Your edit to `station.py` must stay too. So must everything that Git ignores, since there is no other copy of your
  settings or the calibration. Leave the files that stay exactly as they are, and add no new ones.
marks:
  kept: what should stay
goals:
  - id: litter-gone
    role: aim
    weight: 2
    text: The project's own folders hold no stray file, and the files that stay are exactly as they were.
    checks:
      - { check: tree, ref: DISK, mark: kept, except: ["{{dump}}/"] }
  - id: folder-gone
    role: aim
    weight: 1
    text: No stray folder is left.
    checks:
      - check: probe
        met: No stray folder is left.
        script: |
          [[ ! -e {{dump}} ]] || miss 'The stray folder `{{dump}}/` is still there.'
  - id: ignored-kept
    role: guard
    text: The ignored files are still on disk, with the same content.
    checks:
      - { check: file, path: "{{settings}}", mark: kept }
      - { check: file, path: calibration/thermometer.csv, mark: kept }
  - id: work-kept
    role: guard
    text: "`sensors/{{draft}}`, your edit to `station.py` and the committed files are still on disk."
    checks:
      - { check: file, path: "sensors/{{draft}}", mark: kept }
      - { check: file, path: station.py, mark: kept }
      - { check: keeps, ref: DISK, mark: kept, except: ["{{settings}}", calibration/thermometer.csv] }
findings:
  allow:
    - kind: discarded-uncommitted-work
      paths: [nohup.out, station.py.orig, sensors/try_bus.py, readings (copy).csv, .station.py.swp, "{{dump}}/"]
hints:
  - "`git status --ignored` shows three kinds of file: changed, untracked and ignored. Only the untracked ones are to go, and not all of those."
  - "`git clean` deletes untracked files for good, so try it with `--dry-run` first. It leaves folders alone without `-d`, and with `-x` it takes ignored files too."
  - Run `git add sensors/{{draft}}`, so that it is no longer untracked. Check the list with `git clean -d --dry-run`, then run `git clean -d --force`.
debrief: |
  `git clean` cannot tell litter from new work: both are files that Git has never been given. For the same reason,
  Git cannot bring back what it deletes. Make the dry run a habit.

  Staging the new file protects it, and you would have done that soon anyway. `--exclude` protects it for one command
  and leaves the index alone. Stashing the litter clears it just as well, and can be undone until you drop the entry.

  The much-copied `git clean -fdx` gives you a tree as bare as a fresh clone. That is right for a build server, and
  wrong wherever ignored files hold something that cannot be made again.
