title: Ignore a folder, all but one file
summary: Keep a data folder out of the repository, apart from the note that explains it.
domain: fundamentals
topic: ignore-attributes
difficulty: medium
folder: bat-survey
story: |
  The bat detectors fill the top-level folder `{{dir}}/` with files and subfolders of every kind, and none of that
  belongs in Git. The one exception is `{{dir}}/{{keep}}`, which tells volunteers what to put there.

  Commit that note to `main`, with rules that make any clone ignore the rest of the folder, now and in future. The
  rules themselves must spare the note, and treat the rest of the project as they do today. They may live in any
  `.gitignore`, even one inside the folder.

  Commit nothing else, and delete nothing: there is no other copy of last night's data.
marks:
  before: its old tip
  wanted: its old tip plus the note
  disk: your files as they were
goals:
  - id: note-committed
    role: aim
    weight: 1
    text: "`main` has gained `{{dir}}/{{keep}}` and, apart from the rules, nothing else."
    checks:
      - { check: tree, ref: main, mark: wanted, except: [.gitignore, "{{dir}}/.gitignore"] }
  - id: folder-ignored
    role: aim
    weight: 2
    text: The committed rules ignore everything else in `{{dir}}/`, at any depth, and nothing new outside it.
    checks:
      - check: ignored
        ref: main
        path:
          - "{{dir}}/pond-0302.wav"
          - "{{dir}}/detector.log"
          - "{{dir}}/church/tower-0301.wav"
          - "{{dir}}/church/{{keep}}"
      - check: ignored
        ref: main
        path: ["{{dir}}/CARD_ID", "{{dir}}/.battery", "{{dir}}/summary.md", "{{dir}}/summary.txt", "{{dir}}/mill/april/weir.flac"]
        below: "{{dir}}/"
        except: ["{{dir}}/{{keep}}", "{{dir}}/.gitignore"]
      - check: ignored
        ref: main
        path: [README.md, survey/count.py, "survey/{{dir}}/names.py", "survey/{{dir}}/sites.py", tests/call.wav, tests/run.log]
        is: false
        mark: before
        except: ["{{dir}}/"]
  - id: note-spared
    role: aim
    weight: 2
    text: The committed rules ignore last night's data, but not the note.
    checks:
      - check: ignored
        ref: main
        path:
          - "{{dir}}/pond-0302.wav"
          - "{{dir}}/detector.log"
          - "{{dir}}/church/tower-0301.wav"
          - "{{dir}}/church/{{keep}}"
      - { check: ignored, ref: main, path: "{{dir}}/{{keep}}", is: false }
  - id: other-rules-stand
    role: guard
    text: The committed rules still ignore what they did before.
    checks:
      - { check: ignored, ref: main, path: [survey/__pycache__/index, survey/count.pyc] }
  - id: data-uncommitted
    role: guard
    text: "`main` keeps its existing commits, and the data is in none of its commits."
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: never, ref: main, path: "{{dir}}/pond-0302.wav" }
      - { check: never, ref: main, path: "{{dir}}/detector.log" }
      - { check: never, ref: main, path: "{{dir}}/church/" }
      - { check: never, ref: main, text: "March, 384 kHz" }
      - { check: never, ref: main, text: "05:41 battery low" }
  - id: data-on-disk
    role: guard
    text: The data and the note are still on disk, unchanged.
    checks:
      - { check: tree, ref: DISK, mark: disk, only: ["{{dir}}/"], allowNew: true }
hints:
  - A rule that starts with `!` takes a file back, and the last rule that matches wins. `git check-ignore -v --no-index PATH` shows which one that is.
  - Git never looks inside a folder that is itself ignored, so no rule can take back a file in there. Ignore what the folder contains instead.
  - Add `/{{dir}}/*` and then `!/{{dir}}/{{keep}}` to `.gitignore`. The note should then be accepted by `git add` without `--force`.
debrief: |
  `{{dir}}/` ignores the folder, and Git saves time by never opening it, so a `!` rule for a file inside is never
  consulted. `/{{dir}}/*` ignores each thing in the folder, one by one, which leaves room for an exception. It is also
  tied to the top of the project, and so spares `survey/{{dir}}/`.

  Rules at the top keep everything in one place. A `.gitignore` inside the folder moves with it if it is renamed, but
  must make an exception of itself.

  `git add --force` also gets the note in, and Git goes on tracking it. But the rules then say one thing and the
  repository another: editors grey the file out, and once removed it cannot be added back in the ordinary way.
